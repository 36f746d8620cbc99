// Members side by side, with their curves on one chart.
import { everyday } from "./runtime.js";
import { Charts } from "./charts.js";
import { $, fill, grid } from "./dom.js";
import { reasonFor } from "./faults.js";
import { settings, t } from "./settings.js";

const dialog = $("#comparison");
const charts = new Charts($(".charts", dialog));
let turn = 0;

export async function compare(members) {
  const mine = ++turn;
  const [tables, status] = [$(".tables", dialog), $("[role=status]", dialog)];
  fill(tables);
  charts.show([]);
  status.textContent = t("Calculating…", "Menghitung…");
  dialog.showModal();
  try {
    const typed = members.map((member) => ({ case: member.titled(), force: member.force }));
    const { names, parts, figures } = await everyday().call("side_by_side", { members: typed }, settings);
    if (mine !== turn) return;
    const tools = new Set(members.map(({ tool }) => tool));
    status.textContent =
      tools.size > 1
        ? t("Each calculator has its own chart: their axes differ.", "Grafik dipisah per kalkulator: sumbunya berbeda.")
        : "";
    fill(
      tables,
      parts.map(({ title, rows }) => grid(title, [title, ...names], rows)),
    );
    await charts.show(figures);
  } catch (error) {
    if (mine === turn) status.textContent = reasonFor(error);
  }
}

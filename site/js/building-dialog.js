// From one export to a project's columns. Python reads and groups them; this dialog shows that and takes the answers.
import { everyday } from "./runtime.js";
import { Questions } from "./building-questions.js";
import { $, declared, el, fill, onFiles, toast } from "./dom.js";
import { reasonFor } from "./faults.js";
import { Mapping } from "./import-mapping.js";
import { runJob } from "./job.js";
import { expectMany, expectNone } from "./pool.js";
import { settings, t } from "./settings.js";
import { Work } from "./work.js";

const AT_ONCE = 50; // cases in one request
const LARGE = 200_000; // bytes of an export that has some dozens of columns
const dialog = $("#building");
let open;

export const styleNow = () => ({ language: settings.language, force: settings.force });

/** `added` is called once the project has its new members. */
export function askForBuilding(project, added) {
  open = { project, added, room: declared.limits.cases - project.members().length, turn: 0 };
  clear("");
  dialog.showModal();
}

function clear(name) {
  $("#building-name").textContent = name;
  $("#building-forces").hidden = true;
  for (const id of ["#building-problem", "#building-questions"]) fill($(id));
  showCount(0);
}

function showCount(count, hint = "") {
  $("#make-columns").disabled = !count;
  $("#make-columns").textContent = count
    ? t(`Add ${count} columns`, `Tambahkan ${count} kolom`)
    : t("Add the columns", "Tambahkan kolom");
  $("#building-hint").textContent = hint;
}

/** The worker keeps the file, so it is sent only when it is new or the worker is. */
async function request(mine) {
  const onProgress = ({ fraction }) => ($("#building-progress").value = fraction);
  const send = (content) =>
    everyday().call(
      "building",
      { answers: mine.answers, choices: mine.questions.choices },
      { ...styleNow(), content, onProgress },
    );
  const fresh = !mine.sent;
  mine.sent = true;
  return (!fresh && (await send())) || send(mine.content);
}

async function preview() {
  const mine = open;
  const turn = ++mine.turn;
  const bar = $("#building-progress");
  const current = () => mine === open && turn === mine.turn && dialog.open;
  $("#make-columns").disabled = true;
  bar.removeAttribute("value");
  const slow = setTimeout(() => current() && (bar.hidden = false), 300);
  try {
    const { forces, ...plan } = await request(mine);
    if (forces && mine === open) showForces(forces);
    if (current()) showPlan(plan);
  } catch (error) {
    if (!current()) return;
    fill($("#building-problem"), el("p.error", { role: "alert" }, reasonFor(error)));
    showCount(0);
  } finally {
    clearTimeout(slow);
    if (mine !== open || turn === mine.turn) bar.hidden = true;
  }
}

function showForces(forces) {
  const focused = document.activeElement.dataset.choice;
  const box = $("#building-forces");
  fill($("div", box), new Mapping(forces, open.answers, preview).nodes());
  if (focused) $(`[data-choice="${focused}"]`, box)?.focus();
  box.open = forces.questions.length > 0 || (box.open && !box.hidden);
  box.hidden = false;
}

function showPlan(plan) {
  const { room } = open;
  const cautions = plan.cautions.map((text) => el("li", text));
  fill($("#building-problem"), cautions.length > 0 && el("ul.warnings", cautions));
  open.questions.show(plan);
  open.count = plan.count;
  if (!plan.ready) showCount(0, t("Answer what is marked ⚠.", "Lengkapi yang bertanda ⚠."));
  else if (plan.count <= room) showCount(plan.count);
  else showCount(0, t(`This project has room for ${room} more.`, `Proyek ini hanya muat ${room} elemen lagi.`));
}

/** Nothing is added unless all are. */
async function make() {
  const mine = open;
  const works = [];
  const take = async () => {
    const cases = await everyday().call("building_cases", { count: AT_ONCE }, styleNow());
    works.push(...cases.map((found) => Work.fromCase(found)));
  };
  const step = (_, n) => n < works.length || take();
  mine.making = true;
  dialog.close();
  try {
    const finished = await runJob(t("Making columns", "Membuat kolom"), [...Array(mine.count)], step);
    if (!finished) return;
    // A worker that was replaced meanwhile has lost the export.
    if (works.length !== mine.count) throw new Error("Tekuk: the export is no longer open");
    mine.project.add(works);
    mine.added();
  } catch (error) {
    toast(reasonFor(error));
  } finally {
    release(mine);
  }
}

function release(mine) {
  if (mine !== open) return;
  if (open.sent)
    everyday()
      .call("building_close")
      .catch(() => {});
  clearTimeout(typing);
  expectNone();
  open = undefined;
}

let typing;

function changed(soon) {
  open.turn++;
  $("#make-columns").disabled = true;
  clearTimeout(typing);
  typing = setTimeout(preview, soon ? 0 : 350);
}

$("#pick-building").onclick = () => $("#building-file").click();
$("#make-columns").onclick = make;
dialog.addEventListener("close", () => dialog.open || open?.making || (open && release(open)));
onFiles($("#building-file"), async ([file]) => {
  // One byte past the limit is enough for Python to refuse it by name.
  const content = new Uint8Array(await file.slice(0, declared.limits.tableFile + 1).arrayBuffer());
  if (!open) return;
  open = { ...open, content, sent: false, answers: {}, questions: new Questions($("#building-questions"), changed) };
  clear(file.name);
  preview();
  if (file.size > LARGE) expectMany();
});

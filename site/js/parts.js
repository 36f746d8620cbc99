// The parts of a result as elements.
import { button, el, grid } from "./dom.js";
import { library } from "./files.js";
import { t } from "./settings.js";

const MARKS = {
  passed: "✓",
  failed: "✕",
  not_applicable: "–",
  not_checked: "?",
  incomplete: "!",
  no_demand: "i",
  waiting: "…",
  invalid: "!",
};
const MOST_KEPT = 1500;
const typeset = new Map();
let katex;

export const loadTypesetter = async () => (katex = await library("katex.js", "katex"));

/** Typesetting is slow and most formulas do not change with a keystroke, so they are kept. */
export function maths(tex) {
  if (!katex) return el("code", tex);
  if (!typeset.has(tex)) {
    if (typeset.size > MOST_KEPT) typeset.clear();
    const node = el("span.maths");
    katex.render(`\\displaystyle ${tex}`, node, { throwOnError: false, strict: "ignore" });
    typeset.set(tex, node);
  }
  return typeset.get(tex).cloneNode(true);
}

export const mark = (status) => el(`span.mark.${status}`, { "aria-hidden": "true" }, MARKS[status]);

/** Fills a part that `outdate` had faded, and makes it current again. */
export function renew(part, change) {
  change();
  part.classList.remove("stale");
  part.inert = false;
}

/** The flag on an unconfirmed clause opens into its reason. */
export function citation({ clause, doubt }) {
  const flag = doubt && el("details.flag", el("summary", t("⚠ not confirmed", "⚠ belum dikonfirmasi")), el("p", doubt));
  return clause && [el("span.clause", clause), flag];
}

export const shortNames = (checks) => [...new Set(checks.map((check) => check.short))].join(", ");

export function verdict(view, aside = false) {
  const { governing, checks, nextStep } = view;
  const reason = governing
    ? [governing.ratioText && `${t("Ratio", "Rasio")} ${governing.ratioText}`, governing.label]
    : [view.limitState];
  if (aside) {
    const today =
      view.verdict === "no_demand" ? "" : `${t("As a design", "Sebagai desain")}: ${view.verdictText.toLowerCase()}`;
    const words = [t("Printed numbers beside ours", "Angka makalah di samping hasil Tekuk"), today];
    return [
      mark("no_demand"),
      el("strong", t("Paper's example", "Contoh makalah")),
      el("span", words.filter(Boolean).join(" · ")),
    ];
  }
  const open = checks.filter((check) => check.status === "not_checked");
  const caveat = view.verdict === "passed" && open.length && `${t("Not checked", "Belum dicek")}: ${shortNames(open)}`;
  const words = nextStep?.text ?? [...reason, caveat].filter(Boolean).join(" · ");
  return [mark(view.verdict), el("strong", view.verdictText), el("span", words)];
}

export function headline(view, paper = false) {
  const tile = ({ key, symbol, label, number, unit }) =>
    el(
      ".tile",
      { "data-value": key },
      el("dt", label),
      el("dd", symbol && [maths(symbol), " = "], el("span", el("b", number), " ", unit)),
    );
  const values = view.values.filter((value) => value.headline && value.paper === paper);
  return values.length > 0 && el("dl.tiles", values.map(tile));
}

export const actions = (items, onAction) =>
  el(
    ".buttons",
    items.map((action) => button(action.label, () => onAction(action))),
  );

export function remedy({ text, action }, onAction) {
  return el(".card.remedy", el("p", text), action && button(action.label, () => onAction(action), "button.primary"));
}

/** Inputs by their labels. A row is one line of text. */
export function listing(entries) {
  return el(
    "dl.listing",
    entries.map(({ label, value }) => el("div", el("dt", label), el("dd", value))),
  );
}

export const warnings = (view) =>
  view.warnings.length > 0 &&
  el(
    "ul.warnings",
    view.warnings.map((text) => el("li", text)),
  );

/** The markup is made by kit/drawing.py, which escapes its labels. */
export function drawing({ title, svg }) {
  return el("figure.drawing", el("figcaption", title), el("div", { innerHTML: svg }));
}

export function check(item) {
  const sums = item.demand
    ? `${item.demand} ${item.status === "failed" ? ">" : "≤"} ${item.capacity}`
    : item.capacity && `${t("Capacity", "Kapasitas")} ${item.capacity}`;
  const bar = item.ratioText && el(".bar", { "aria-hidden": "true" }, el("i"));
  if (bar) bar.firstChild.style.width = `${Math.min(item.ratio, 1) * 100}%`;
  return el(
    `li.check.${item.status}`,
    { "data-check": item.key },
    mark(item.status),
    el("div", el("b", item.label), " ", citation(item), sums && el("p", sums), item.note && el("p.help", item.note)),
    el(".outcome", item.ratioText && el("b", item.ratioText), bar, el("span", item.statusText)),
  );
}

export const assumptions = (view) =>
  el(
    "ul.assumptions",
    view.assumptions.map((text) => el("li", text)),
  );

export function tableRows(table, rows, onAction) {
  const cell = (item) => {
    if (item.action) return button(item.action.label, () => onAction(item.action));
    if (item.over) return el("td.number.over", `✕ ${item.number}`);
    return item.number ? el("td.number", item.number) : item;
  };
  return grid(
    table.title,
    table.columns,
    rows.map((row) => row.map(cell)),
  );
}

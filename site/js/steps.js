// The working: formula, numbers, result and clause of each step.
import { $, el, fill } from "./dom.js";
import { citation, maths, renew } from "./parts.js";
import { settings, t } from "./settings.js";

const INDENT = 12; // px, as in the style sheet
const SMALLEST = 0.55; // of a formula's usual size; one that is wider still scrolls

function step(item) {
  const head = el(".step-head", el("span", item.label), citation(item));
  if (item.value === undefined) return el("li.step", head);
  const piece = (tex, unit) => el("span", maths(tex), unit && ` ${unit}`);
  // A solver's equation is not a formula for the value, so it stands on a line of its own.
  const solved = item.solved && el(".sum", piece(item.formula));
  const line = el(
    ".sum",
    piece(item.symbol),
    item.formula && !item.solved && piece(`= ${item.formula}`),
    item.substitution && item.substitution !== item.value && piece(`= ${item.substitution}`),
    item.inside && piece(`= ${item.inside[0]}`, item.inside[1]),
    el("span.answer", maths(`= ${item.value}`), ` ${item.unit}`),
  );
  const conditions = item.conditions.map((condition) => piece(condition));
  const because = conditions.length > 0 && el(".sum.because", el("span", t("since", "karena")), conditions);
  return el("li.step", head, solved, line, because, item.note && el("p.help", item.note));
}

/** Sections of constants are closed. */
export function working(steps) {
  const sections = [];
  for (const item of steps) {
    if (sections.at(-1)?.title !== item.section)
      sections.push({ title: item.section, folded: item.part === "folded", items: [] });
    sections.at(-1).items.push(step(item));
  }
  const units = t(
    "Numbers in the formulas are in N, mm, MPa and radians.",
    "Angka dalam rumus bersatuan N, mm, MPa, dan radian.",
  );
  const section = ({ title, folded, items }) => {
    const [heading, list] = [title && el("h3", title), el("ol", { tabIndex: 0 }, items)];
    const ontoggle = ({ target }) => fitFormulas(target);
    return folded
      ? el("details.steps", { ontoggle }, el("summary", heading), list)
      : el("section.steps", heading, list);
  };
  return [el("p.help", units), sections.map(section)];
}

/** A root or a fraction cannot break across lines, so one that is too wide is made smaller. */
export function fitFormulas(root) {
  const pieces = [...root.querySelectorAll(".sum > span")];
  for (const piece of pieces) piece.style.fontSize = "";
  // Against the whole line: an index always juts a little out of its own box.
  const shares = pieces.map((piece) => (piece.parentElement.clientWidth - INDENT) / piece.scrollWidth);
  pieces.forEach((piece, n) => {
    if (shares[n] < 0.99) piece.style.fontSize = `${100 * Math.max(0.96 * shares[n], SMALLEST)}%`;
  });
}

export function refitOnResize(container) {
  let width;
  new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width && width && contentRect.width !== width) fitFormulas(container);
    width = contentRect.width || width;
  }).observe(container);
}

/** Laying out formulas is slow, so steps that have not changed stay where they are. */
export class StepList {
  #outline;
  #texts = [];

  constructor(container) {
    this.container = container;
    refitOnResize(container);
  }

  show(steps) {
    const outline = JSON.stringify([settings.language, steps.map((item) => item.section)]);
    const texts = steps.map((item) => JSON.stringify(item));
    const shown = this.container.querySelectorAll(".step");
    renew(this.container, () => {
      if (shown.length && outline === this.#outline && !$("code", this.container))
        steps.forEach((item, n) => texts[n] === this.#texts[n] || shown[n].replaceWith(step(item)));
      else fill(this.container, steps.length > 0 && el(".card", working(steps)));
    });
    [this.#outline, this.#texts] = [outline, texts];
    fitFormulas(this.container);
    document.fonts.ready.then(() => fitFormulas(this.container));
  }
}

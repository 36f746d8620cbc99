// A case opened as an exercise: the question first, then the givens, then the steps for each question once it is tried.
import { $, button, el, fill } from "./dom.js";
import { reasonFor } from "./faults.js";
import * as parts from "./parts.js";
import { everyday } from "./runtime.js";
import { decimal, t } from "./settings.js";
import { fitFormulas, refitOnResize, working } from "./steps.js";

const STUDENT = "tekuk:1:student";
let turn = 0;

refitOnResize($("#solution"));

/** An exercise as a link holds it, made safe to use; undefined if it asks nothing. The first links had one `value`. */
export function readExercise(given) {
  const texts = (list) => (Array.isArray(list) ? list.filter((item) => typeof item === "string") : []);
  const questions = [...new Set(texts(given?.questions ?? [given?.value]))];
  if (!questions.length || !(given.tolerance > 0)) return undefined;
  return {
    text: typeof given.text === "string" ? given.text : "",
    questions,
    tolerance: Math.min(Number(given.tolerance), 100),
    vary: texts(given.vary),
    spread: given.spread > 0 ? Math.min(Number(given.spread), 50) : 20,
  };
}

function rememberedStudent(number) {
  try {
    if (number) localStorage.setItem(STUDENT, number);
    return localStorage.getItem(STUDENT) ?? "";
  } catch {
    return "";
  }
}

function question({ key, label, symbol, unit }, tolerance, ask, before) {
  const id = `answer-${key}`;
  const input = el("input", { id, type: "text", autocomplete: "off", value: before[id] ?? "" });
  const marking = el("p.marking", { role: "status" });
  const failed = (error) => fill(marking, el("span.error", reasonFor(error)));
  const reveal = Object.assign(
    button(t("Show the steps", "Lihat langkahnya"), () => showSteps(key, label, ask).catch(failed)),
    { disabled: true },
  );
  const check = async () => {
    const right = await ask("answer", { key, tolerance, typed: input.value });
    if (right === null) return;
    const words = right
      ? t("Correct.", "Benar.")
      : t("Not yet. Try again, or see the steps.", "Belum tepat. Coba lagi, atau lihat langkahnya.");
    fill(marking, parts.mark(right ? "passed" : "failed"), " ", words);
    reveal.disabled = $("#open-calculator").disabled = false;
  };
  input.oninput = () => fill(marking);
  const onsubmit = (event) => {
    event.preventDefault();
    check().catch(failed);
  };
  const form = el(
    "form",
    { onsubmit },
    el("label", { htmlFor: id }, label, " ", parts.maths(symbol)),
    el(".buttons", el(".amount", input, el("span.unit", unit)), el("button.primary", t("Check", "Periksa")), reveal),
    marking,
  );
  return el("li", { "data-question": key }, form);
}

async function showSteps(key, label, ask) {
  const steps = await ask("steps_to", { key });
  if (!steps) return;
  const back = button(t("↑ Back to the questions", "↑ Kembali ke soal"), () => $("#questions").scrollIntoView());
  const box = $("#solution");
  fill(box, el("h2", `${t("Steps", "Langkah")}: ${label}`), working(steps), back);
  box.hidden = false;
  box.focus({ preventScroll: true });
  box.scrollIntoView();
  await document.fonts.ready;
  fitFormulas(box);
}

function givens({ given, usual, drawings }) {
  const more = el("details", el("summary", t("Usual values", "Nilai bawaan")), parts.listing(usual));
  const heading = el("h2", t("Given", "Diketahui"));
  return [heading, parts.listing(given), drawings.map(parts.drawing), usual.length > 0 && more];
}

/** Resolves false if the case cannot be an exercise. `onOpen` gets the student's own case, for the calculator. */
export async function showExercise(work, onOpen) {
  const { exercise, style } = work;
  const token = `exercise ${++turn}`;
  const python = everyday();
  const before = Object.fromEntries([...document.querySelectorAll("#questions input")].map((n) => [n.id, n.value]));
  $("#problem").textContent = exercise.text;
  $("#student").hidden = !exercise.vary.length;
  $("#student-number").value ||= rememberedStudent();
  $("#student").onsubmit = (event) => {
    event.preventDefault();
    rememberedStudent($("#student-number").value.trim());
    showExercise(work, onOpen);
  };
  const clear = (text) => {
    fill($("#questions"), text && el("p.help", text));
    $("#givens").hidden = $("#solution").hidden = $("#open-calculator").disabled = true;
  };
  $("#student-number").oninput = () => clear(++turn && "");
  clear(t("Calculating…", "Menghitung…"));
  try {
    const request = { case: work.typed(), exercise, student: $("#student-number").value, token };
    const [found] = await Promise.all([
      python.call("exercise", request, style),
      parts.loadTypesetter().catch(() => {}),
    ]);
    if (token !== `exercise ${turn}`) return true;
    const ask = (op, args) => python.call(op, { token, ...args }, style);
    const within = decimal(exercise.tolerance);
    const items = found.questions.map((asked) => question(asked, exercise.tolerance, ask, before));
    fill(
      $("#questions"),
      el("p", t(`Find, to within ${within} %:`, `Hitunglah, dengan toleransi ${within} %:`)),
      el("ol", items),
    );
    fill($("#givens"), givens(found));
    $("#givens").hidden = false;
    $("#open-calculator").onclick = () => onOpen(found.case);
    return items.length > 0;
  } catch (error) {
    if (token === `exercise ${turn}`) clear(reasonFor(error));
    return !error.errors || error.field === "student";
  }
}

export function leaveExercise() {
  turn++;
  fill($("#questions"));
}

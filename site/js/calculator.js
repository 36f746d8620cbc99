// The calculator page: it keeps the results in step with the form, and saves the work.
import { Analysis } from "./analysis.js";
import { $, declared, el, fill, toast } from "./dom.js";
import { merge, splitPath, write } from "./draft.js";
import { leaveExercise, showExercise } from "./exercise.js";
import { reasonFor } from "./faults.js";
import { Form } from "./form.js";
import { showHeading } from "./heading.js";
import { importRows } from "./importer.js";
import { loadTypesetter, verdict } from "./parts.js";
import { showProblems, showStart } from "./problems.js";
import { Results } from "./results.js";
import { answered, everyday } from "./runtime.js";
import { changes, choose, settings, t } from "./settings.js";
import * as store from "./store.js";
import { Work } from "./work.js";

/** `work` is the open case and `result` its result, if that is current. "settled" fires when either outcome is known. */
export const calculator = Object.assign(new EventTarget(), { work: undefined, result: undefined, address: "" });
let form;
let wanted = 0; // counts the changes; a reply for an older count is dropped
let busy = false;
let refusal; // why the current inputs have no result

const results = new Results({ onAction, onTap, onField: (field) => form.focus(field), onView: showVerdict });
const analysis = new Analysis({ onStart });
const isPapersExample = (work) => !work.id && work.origin?.key === "paper";

function setState(state, ...content) {
  $("#verdict").dataset.state = state;
  $("#verdict").classList.remove("aside");
  fill($("#verdict > div"), content);
}

/** A paper's member is a specimen, not a design, so beside the paper its verdict is only a remark. */
function showVerdict() {
  if (!calculator.result) return;
  const { view } = calculator.result;
  const aside = results.view === "paper" && isPapersExample(calculator.work);
  setState(view.verdict, verdict(view, aside));
  $("#verdict").classList.toggle("aside", aside);
}

export function recompute() {
  if (!calculator.work) return;
  wanted++;
  calculator.result = refusal = undefined;
  results.outdate();
  setState("pending", el("strong", t("Calculating…", "Menghitung…")));
  $("#calculator").classList.toggle("exercising", Boolean(calculator.work.exercise));
  if (calculator.work.exercise) {
    setExercise(calculator.work);
    return;
  }
  analysis.keepOnly(JSON.stringify(calculator.work.typed()));
  if (!busy) compute();
}

/** One request at a time: keystrokes that arrive meanwhile collapse into the next. */
async function compute() {
  busy = true;
  for (let token; token !== wanted && calculator.work && !calculator.work.exercise;) {
    token = wanted;
    const { style } = calculator.work;
    const typed = calculator.work.typed();
    const analyse = analysis.finishedFor(JSON.stringify(typed));
    const python = analyse ? analysis.python : everyday();
    const onProgress = ({ fraction, text }) =>
      token === wanted && setState("pending", el("strong", text), el("progress", { value: fraction, ariaLabel: text }));
    try {
      const [view] = await Promise.all([
        python.call("view", { case: typed, token, analyse }, { ...style, onProgress }),
        loadTypesetter().catch(() => {}),
      ]);
      const held = token;
      const ask = (op, args) => python.call(op, { token: held, ...args }, style);
      if (token === wanted) showResult({ view, python, token, ask });
    } catch (error) {
      if (token === wanted) showRefusal(error);
    }
  }
  busy = false;
  calculator.dispatchEvent(new Event("settled"));
}

function showResult(result) {
  form.mark([], result.view.understood);
  $("#problems").hidden = true;
  calculator.result = result;
  showVerdict();
  analysis.offer(result.view.deferred);
  results.show(result).finally(answered);
}

function showRefusal(error) {
  refusal = error;
  results.hide();
  setState(...showProblems(calculator.work, form, error));
}

async function setExercise(work) {
  const token = wanted;
  const usable = await showExercise(work, (own) => (location.hash = saved(Work.fromCase(own)).address));
  if (token !== wanted) return;
  answered();
  if (usable) {
    setState("exercise");
    calculator.dispatchEvent(new Event("settled"));
  } else {
    work.exercise = undefined;
    recompute();
  }
}

async function onStart() {
  const { work } = calculator;
  const typed = work.typed();
  if (await analysis.run(typed, JSON.stringify(typed), work.style)) recompute();
}

function saved(work) {
  work.save();
  return work;
}

function onAction({ tool, inputs }) {
  if (tool && tool !== calculator.work.tool) {
    const meta = { ...calculator.work.meta, name: undefined };
    location.hash = saved(
      Object.assign(Work.fromCase({ tool, inputs, meta }), { project: calculator.work.project }),
    ).address;
    return;
  }
  merge(calculator.work.fields, calculator.work.draft, inputs);
  form.refresh();
  edited();
  results.revealWhatIsNew();
}

function onTap(path, x) {
  write(calculator.work.draft, splitPath(path), Number(x.toPrecision(4)));
  form.refresh();
  edited();
}

function moveTo(work, move = "replaceState") {
  calculator.address = work.address;
  history[move](null, "", work.address + (location.hash.endsWith("?report") ? "?report" : ""));
}

/** Saves the open case. Its first edit gives it an address of its own, and Back still leads to where it came from. */
export function save() {
  const { work } = calculator;
  const forked = Boolean(work.id);
  if (work.save()) {
    moveTo(work, work.origin?.kind === "link" && !forked ? "pushState" : "replaceState");
    if (forked)
      toast(
        t(
          "Another tab changed this case, so yours is now a separate copy.",
          "Tab lain mengubah kasus ini, sehingga milik Anda kini salinan terpisah.",
        ),
      );
  }
  showHeading(work);
}

function edited() {
  recompute();
  save();
}

export function open(work, address) {
  close();
  Object.assign(calculator, { work, address });
  if (work.id) work.remember();
  for (const element of $("#forms").querySelectorAll("form")) element.hidden = element.dataset.tool !== work.tool;
  form = new Form($(`form[data-tool="${work.tool}"]`), work.fields, {
    draft: () => work.draft,
    force: () => work.force,
    changed: edited,
    importRows: (path, field, use) => importRows(work, path, field, use),
  });
  $("#problems").hidden = true;
  $("#tab-paper").hidden = !declared.tools[work.tool].paper;
  $("#open-paper").href = `#/${work.tool}/example/paper`;
  results.reset(work.tool, isPapersExample(work) ? "paper" : "summary");
  if (work.origin?.kind === "new") showStart(work);
  showHeading(work);
  $("#open-paper").hidden = isPapersExample(work);
  recompute();
  $("#inputs").scrollTop = 0;
  scrollTo(0, 0);
}

export function close() {
  wanted++;
  analysis.keepOnly(undefined, true);
  Object.assign(calculator, { work: undefined, result: undefined, address: "" });
  refusal = undefined;
  results.reset(undefined, "summary");
  leaveExercise();
  $("#force").value = settings.force;
}

function redisplay() {
  if (!calculator.work) return;
  form.refresh();
  showHeading(calculator.work);
  recompute();
}

$("#examples").onchange = ({ target }) => (location.hash = `#/${calculator.work.tool}/example/${target.value}`);
$("#new").onclick = () => {
  const { tool, project } = calculator.work;
  location.hash = project ? `#/${tool}?in=${project}` : `#/${tool}`;
};
$("#duplicate").onclick = () => {
  const twin = saved(calculator.work.copy());
  history.pushState(null, "", twin.address);
  open(twin, twin.address);
  $("#case-name").select();
  twin.before = undefined; // it was made to be changed
};

// Half-typed text becomes an error once the cursor has left it.
$("#forms").addEventListener("focusout", () => setTimeout(() => refusal && showRefusal(refusal), 200));

// A new name often means a new member, so the one that had the old name can still be kept.
$("#case-name").onfocus = () => calculator.work.meta.name && !calculator.work.before && calculator.work.remember();
$("#case-name").oninput = ({ target }) => {
  calculator.work.meta.name = target.value;
  save();
};

$("#keep-both").onclick = () => {
  const { work } = calculator;
  work.branchOff();
  moveTo(work, "pushState");
  showHeading(work);
  toast(t("Both are saved.", "Keduanya tersimpan."));
};

$("#revert").onclick = () => {
  calculator.work.revert();
  redisplay();
};

$("#force").onchange = async ({ target: { value } }) => {
  const { work } = calculator;
  if (!work) return choose("force", value);
  // Until the typed values are converted, the fields still show the old unit.
  $("#forms").inert = true;
  const before = JSON.stringify(work.typed());
  await work.changeForce(value).then(
    () => choose("force", value),
    (error) => toast(reasonFor(error)),
  );
  $("#forms").inert = false;
  analysis.rename(before, JSON.stringify(work.typed()));
  if (work.id && work === calculator.work) save();
  return redisplay();
};

store.watch((id) => {
  const record = id === calculator.work?.id && calculator.work.kept !== false && store.load(id);
  if (!record) return;
  Object.assign(calculator.work, record).remember();
  redisplay();
});

changes.addEventListener("language", redisplay);
changes.addEventListener("theme", () => results.redraw());

// Shows the report that Python writes, for the open member or for a project.
import { everyday } from "./runtime.js";
import { calculator, save } from "./calculator.js";
import { $, declared, el, fill, saveFile, toast } from "./dom.js";
import { reasonFor } from "./faults.js";
import { release } from "./files.js";
import { Form } from "./form.js";
import { cancelJob, runJob } from "./job.js";
import { linkToProject } from "./project-files.js";
import { Project, projectName } from "./project.js";
import { changes, settings, t } from "./settings.js";
import { linkTo, onThisDevice, qrSquares } from "./share.js";
import { nameOf } from "./work.js";

const sheet = $("#paper-sheet");
const styles = el("style");
const TYPING_PAUSE = 250; // ms
const MOST_SQUARES = 121; // a side; a denser code cannot be scanned at its printed size
let subject;
let turn = 0;
let typing;
let gathered = false; // whether Python holds every member of this report

const filled = (meta) => Object.fromEntries(Object.entries(meta ?? {}).filter(([, text]) => text?.trim()));

/** What a report is about. `gather` gives its members to Python, and is false if there is nothing to print. */
function ofMember(work) {
  const { python, token } = calculator.result ?? {};
  return {
    fields: declared.meta,
    form: $("#meta"),
    draft: () => work.meta,
    save,
    meta: () => ({ ...filled(Project.saved(work.project)?.meta), ...filled(work.meta) }),
    name: () => nameOf(work),
    back: () => calculator.address,
    link: () => linkTo(work),
    groups: [""],
    ask: python && ((op, args) => python.call(op, args, work.style)),
    gather: (ask) => ask("report_add", { case: work.titled(), token }).then(() => true),
  };
}

function ofProject(project) {
  const members = project.members();
  const add = (member) => everyday().call("report_add", { case: member.titled() }, member.style);
  return {
    project,
    fields: declared.projectMeta,
    form: $("#report-meta"),
    draft: () => project.meta,
    save: () => project.save(),
    meta: () => filled(project.meta),
    name: () => projectName(project),
    back: () => project.address,
    link: () => linkToProject(project),
    groups: members.map(({ meta }) => meta.group?.trim() ?? ""),
    ask: (op, args) => everyday().call(op, args, settings),
    gather: () => runJob(t("Writing the report", "Menyusun laporan"), members, add),
  };
}

function say(text) {
  $("#print").disabled = $("#save-report").disabled = true;
  fill(sheet, el("p.card", { role: "status" }, text));
}

async function qrCode() {
  const link = await subject.link();
  const squares = link && (await qrSquares(link));
  const caption = onThisDevice
    ? t("Opens on the author's device only", "Hanya terbuka di perangkat pembuatnya")
    : t("Scan to open in Tekuk", "Pindai untuk membuka di Tekuk");
  return squares && squares.length <= MOST_SQUARES ? [squares, caption] : undefined;
}

/** The sheet keeps its A4 width, so that the screen shows what the paper will. */
function fit() {
  const paper = $(".tk", sheet);
  if (paper) sheet.style.setProperty("--fit", Math.min(1, sheet.clientWidth / paper.offsetWidth));
}

/** With `anew`, the members are written again; without it, only what the title block changes. */
async function build(anew = true) {
  if ($("#report").hidden) return;
  const mine = ++turn;
  cancelJob(); // or an earlier report's members would run into this one
  if (!subject.project) subject = ofMember(calculator.work);
  const { ask, groups } = subject;
  const options = Object.fromEntries([...$("#report-options").elements].map(({ name, checked }) => [name, checked]));
  if (!ask) {
    const none = t("There is no result to report. Go back to the inputs.", "Tidak ada hasil. Kembali ke masukan.");
    return say($("#verdict").dataset.state === "pending" ? t("Calculating…", "Menghitung…") : none);
  }
  try {
    if (anew || !gathered || !subject.project) {
      gathered = false;
      if (anew) say(t("Preparing the report…", "Menyiapkan laporan…"));
      styles.textContent = await ask("report_start", { options, groups });
      const whole = mine === turn && (await subject.gather(ask));
      if (mine !== turn) return;
      if (!whole) return say(t("Cancelled.", "Dibatalkan."));
    }
    gathered = true;
    const code = await qrCode();
    if (mine !== turn) return;
    const markup = await ask("report", { meta: subject.meta(), release: release.id, code });
    if (mine !== turn) return;
    // page/report/markup.py escapes every text in it.
    sheet.innerHTML = markup;
    sheet.prepend(styles);
    fit();
    $("#print").disabled = $("#save-report").disabled = false;
  } catch (error) {
    if (mine === turn) say(reasonFor(error));
  }
}

/** Without a project, it is the open member's report. */
export function showReport(project) {
  subject = project ? ofProject(project) : ofMember(calculator.work);
  const { form, fields, draft } = subject;
  const changed = () => {
    subject.save();
    $("#print").disabled = $("#save-report").disabled = true;
    clearTimeout(typing);
    typing = setTimeout(() => build(false), TYPING_PAUSE);
  };
  for (const one of [$("#meta"), $("#report-meta")]) one.hidden = one !== form;
  new Form(form, fields, { draft, force: () => "kN", changed });
  // A member's blank lines are its project's.
  for (const input of form.querySelectorAll("input")) input.placeholder = subject.meta()[input.name] ?? "";
  $("#every-member").hidden = !subject.groups.some(Boolean);
  build();
}

export function leaveReport() {
  turn++;
  clearTimeout(typing);
  fill(sheet);
}

calculator.addEventListener("settled", () => build());
changes.addEventListener("force", () => subject?.project && build());
new ResizeObserver(fit).observe(sheet);
$("#report-options").onchange = () => build();
$("#print").onclick = () => print();
$("#open-report").onclick = () => (location.hash = `${calculator.address}?report`);
$("#close-report").onclick = () => (location.hash = subject.back());
$("#save-report").onclick = () =>
  subject.ask("report", { meta: subject.meta(), release: release.id, whole: true }).then(
    (page) => saveFile(`${subject.name().slice(0, 80)}.html`, page, "text/html"),
    (error) => toast(reasonFor(error)),
  );

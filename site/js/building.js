// A project's concrete columns as a whole: made from an export, designed by group, and scheduled.
import { everyday } from "./runtime.js";
import { askForBuilding, styleNow } from "./building-dialog.js";
import { $, button, el, fill, grid, saveFile, toast } from "./dom.js";
import { merge } from "./draft.js";
import { reasonFor } from "./faults.js";
import { cancelJob, runJob } from "./job.js";
import { refresh, shown } from "./project-page.js";
import { projectName } from "./project.js";
import { t } from "./settings.js";
import { Work, nameOf } from "./work.js";

const TOOL = "rc_column";
const DESIGNED = ["section", "ties"]; // the inputs that a design may change
const undoable = new Map(); // by project: what the last design replaced
let running; // the worker holds one task, so a newer one ends the last

/** A column with no group is a group of its own. */
function groupsOf(project) {
  const groups = new Map();
  for (const work of project.works().filter(({ tool }) => tool === TOOL)) {
    const name = work.meta.group?.trim();
    const key = name ? `group ${name}` : work.id;
    if (!groups.has(key)) groups.set(key, { name: name || nameOf(work), works: [] });
    groups.get(key).works.push(work);
  }
  return [...groups.values()];
}

/** Runs a task of Python's on each group, and leaves what it `found` there. False if it was cancelled. */
async function eachGroup(title, task, groups) {
  const mine = (running = groups);
  const call = (op, args) => everyday().call(`building_${op}`, args, styleNow());
  const member = (work) => ({ case: { ...work.typed(), meta: { name: nameOf(work) } }, force: work.force });
  // Python works in slices. One step for each column keeps the bar moving, and lets Cancel act within a group.
  const step = async ([group, n]) => {
    const first = group === groups[0];
    if (n === 1) await call("start", { task, group: group.name, members: group.works.map(member), first });
    while (mine === running && !group.found && (group.fraction ?? 0) < n / group.works.length)
      Object.assign(group, await call("advance"));
  };
  const steps = groups.flatMap((group) => group.works.map((_, n) => [group, n + 1]));
  return runJob(title, steps, step);
}

const designedPart = (work) => JSON.stringify(DESIGNED.map((key) => work.draft[key] ?? {}));

function use(project, groups) {
  const changes = [];
  for (const { works, found } of groups)
    for (const { id, revision } of works) {
      const work = Work.saved(id);
      // One that was changed meanwhile is not the column that was designed.
      if (!work || work.revision !== revision) continue;
      const before = designedPart(work);
      merge(work.fields, work.draft, found.inputs);
      work.save();
      changes.push({ id, before, after: designedPart(work) });
    }
  undoable.set(project.id, changes);
  $("#designs").close();
  refresh();
}

/** Bars and ties that were edited after the design are kept. */
function undo(project) {
  for (const { id, before, after } of undoable.get(project.id)) {
    const work = Work.saved(id);
    if (!work || designedPart(work) !== after) continue;
    JSON.parse(before).forEach((value, n) => (work.draft[DESIGNED[n]] = value));
    work.save();
  }
  undoable.delete(project.id);
  refresh();
}

async function designAll(project) {
  const groups = groupsOf(project);
  if (!(await eachGroup(t("Designing", "Mendesain"), "design", groups))) return;
  const designed = groups.filter(({ found }) => found.inputs);
  const headings = [
    t("Group", "Kelompok"),
    t("Bars (along b × h)", "Tulangan (sepanjang b × h)"),
    t("Ties", "Sengkang"),
    t("Worst ratio", "Rasio terbesar"),
  ];
  const rows = designed.map(({ name, works, found }) => [
    `${name} (${works.length})`,
    found.bars,
    found.ties,
    el("td.number", found.ratio),
  ]);
  const lead = (found) => (found.inputs ? "" : t("Not designed. ", "Tidak terdesain. "));
  const notes = groups
    .filter(({ found }) => found.note)
    .map(({ name, found }) => el("li", el("b", name), ": ", lead(found), found.note));
  fill(
    $("#design-list"),
    notes.length > 0 && el("ul.warnings", notes),
    rows.length > 0 && grid($("#designs-title").textContent, headings, rows),
  );
  $("#use-designs").disabled = !designed.length;
  $("#use-designs").onclick = () => use(project, designed);
  $("#designs").showModal();
}

async function saveSchedule(project) {
  const title = t("Column schedule", "Daftar kolom");
  if (!(await eachGroup(title, "schedule", groupsOf(project)))) return;
  const csv = await everyday().call("building_schedule", {}, styleNow());
  saveFile(`${projectName(project)} - ${title}.csv`, csv, "text/csv");
}

function openExport(project) {
  running = undefined;
  cancelJob();
  askForBuilding(project, refresh);
}

shown.addEventListener("shown", () => {
  const { project, members } = shown;
  const tool = (id, label, act) => {
    const onclick = async () => act(project);
    return Object.assign(
      button(label, () => onclick().catch((error) => toast(reasonFor(error)))),
      { id },
    );
  };
  fill(
    $("#building-tools"),
    tool("open-building", t("Columns from ETABS or SAP2000…", "Kolom dari ETABS atau SAP2000…"), openExport),
    members.some((member) => member.tool === TOOL) && [
      tool("design-all", t("Design all columns", "Desain semua kolom"), designAll),
      tool("save-schedule", t("Column schedule (CSV)", "Daftar kolom (CSV)"), saveSchedule),
    ],
    undoable.has(project.id) && tool("undo-design", t("Undo the design", "Urungkan desain"), undo),
  );
});

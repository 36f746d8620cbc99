// The page of one project: its title block, its members, and what can be done with them.
import { answered } from "./runtime.js";
import { compare } from "./compare.js";
import { $, button, declared, el, fill, onFiles, toast } from "./dom.js";
import { reasonFor } from "./faults.js";
import { Form } from "./form.js";
import { MemberList } from "./member-list.js";
import { linkToProject, openFiles, saveProject } from "./project-files.js";
import { Project, projectName } from "./project.js";
import { pick, t } from "./settings.js";
import { shareProject } from "./share.js";
import * as store from "./store.js";

/** `project` is the one on the page; "shown" fires whenever its list is drawn anew. */
export const shown = Object.assign(new EventTarget(), { project: undefined, members: [] });
const list = new MemberList({ onChange: refresh, onChoice });
const complain = (error) => toast(reasonFor(error));
const option = (value, text) => el("option", { value }, text);

function showName() {
  const { project } = shown;
  const others = Project.all().filter(({ id }) => id !== project.id);
  const choices = (first) => [option("", first), others.map((other) => option(other.id, projectName(other)))];
  $("#project-name").textContent = projectName(project);
  document.title = `${projectName(project)} · Tekuk`;
  fill($("#projects"), choices(t("Other projects…", "Proyek lain…")));
  fill($("#move-to"), choices(t("Move to…", "Pindahkan ke…")));
  $("#projects").hidden = $("#move-to").hidden = !others.length;
}

function onChoice() {
  const { length } = list.chosen;
  const most = declared.limits.compared;
  $("#compare").disabled = length < 2 || length > most;
  $("#move-to").disabled = !length;
  $("#compare").textContent = $("#compare").disabled
    ? t(`Tick 2 to ${most} to compare`, `Centang 2–${most} untuk dibandingkan`)
    : t(`Compare ${length}`, `Bandingkan ${length}`);
}

/** Call this after members have been added or changed. It checks them. */
export function refresh() {
  list.show(shown.project);
  const { length } = list.members;
  for (const id of ["#save-all", "#share-project", "#project-report"]) $(id).disabled = !length;
  $("#add-member").disabled = length >= declared.limits.cases;
  $("#member-tools").hidden = !length;
  shown.members = list.members;
  shown.dispatchEvent(new Event("shown"));
  return list.check().catch(complain).finally(answered);
}

export function showProject(project) {
  if (project.id !== shown.project?.id) $("#title-block").open = !project.meta.project;
  shown.project = project;
  const changed = () => {
    project.save();
    showName();
  };
  new Form($("#project-meta"), declared.projectMeta, { draft: () => project.meta, force: () => "kN", changed });
  const tools = Object.entries(declared.tools).map(([name, { title }]) => option(name, pick(title)));
  fill($("#add-member"), option("", t("+ Add a member…", "+ Tambah elemen…")), tools);
  showName();
  refresh();
}

function goTo(address) {
  if (location.hash === address) dispatchEvent(new Event("hashchange"));
  else location.hash = address;
}

$("#projects").onchange = ({ target }) => goTo(`#/project/${target.value}`);
$("#check-all").onclick = refresh;
$("#compare").onclick = () => compare(list.chosen);
$("#project-report").onclick = () => goTo(`${shown.project.address}?report`);
$("#open-file").onclick = () => $("#case-file").click();
$("#save-all").onclick = () => saveProject(shown.project).catch(complain).finally(refresh);
$("#share-project").onclick = () => linkToProject(shown.project).then(shareProject).catch(complain).finally(refresh);

$("#new-project").onclick = () => {
  const project = new Project({});
  project.save();
  goTo(project.address);
};

$("#add-member").onchange = ({ target }) => {
  shown.project.save();
  goTo(`#/${target.value}?in=${shown.project.id}`);
};

$("#move-to").onchange = ({ target }) => {
  const { chosen } = list;
  const home = Project.saved(target.value);
  target.value = "";
  home.add(chosen);
  for (const member of chosen.filter(({ tool }) => !tool)) shown.project.drop(member);
  toast(t(`Moved to “${projectName(home)}”.`, `Dipindahkan ke “${projectName(home)}”.`));
  refresh();
};

$("#delete-project").onclick = () => {
  const { project } = shown;
  const restore = project.remove();
  const undo = () => {
    restore();
    line.remove();
    goTo(project.address);
  };
  const words = el("span", t("Deleted: ", "Dihapus: "), projectName(project));
  const line = el("p.banner", words, button(t("Undo", "Urungkan"), undo));
  $("#deleted-projects").append(line);
  goTo("#/cases");
};

onFiles($("#case-file"), async (files) => {
  const address = await openFiles(files);
  if (address) goTo(address);
});

let following;
store.watchAll(() => {
  // Another tab may write hundreds of members in a row.
  clearTimeout(following);
  following = setTimeout(() => {
    const project = !$("#cases").hidden && Project.gather() && Project.saved(shown.project.id);
    if (project) showProject(project);
  }, 200);
});

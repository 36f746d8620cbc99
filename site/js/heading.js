// The member's name and state above the calculator, and the note that guards saved work.
import { $, declared, el, fill } from "./dom.js";
import { Project, projectName } from "./project.js";
import { pick, t } from "./settings.js";
import { Work, nameOf } from "./work.js";

function origin(work) {
  if (work.id) return work.kept === false ? t("Not saved", "Tidak tersimpan") : t("Saved on this device", "Tersimpan");
  return {
    new: t("New member", "Elemen baru"),
    link: t("From a link; your edits go to a copy", "Dari tautan; ubahan masuk ke salinan"),
    example: work.origin.label && `${t("Example", "Contoh")}: ${pick(work.origin.label)}`,
  }[work.origin.kind];
}

export function showHeading(work) {
  const tool = declared.tools[work.tool];
  $("#title").textContent = pick(tool.title);
  $("#origin").textContent = origin(work);
  const project = Project.saved(work.project);
  $("#in-project").hidden = !project;
  if (project) Object.assign($("#in-project"), { href: project.address, textContent: `‹ ${projectName(project)}` });
  document.title = [work.meta.name, pick(tool.title), "Tekuk"].filter(Boolean).join(" · ");
  const options = tool.examples.map(({ key, label }) => el("option", { value: key }, pick(label)));
  fill($("#examples"), el("option", { value: "" }, t("Examples…", "Contoh…")), options);
  $("#force").value = work.force;
  $("#case-name").placeholder = t("Name, such as B1", "Nama, misalnya B1");
  if ($("#case-name").value !== (work.meta.name ?? "")) $("#case-name").value = work.meta.name ?? "";
  $("#changed").hidden = !work.isChanged();
  if (!$("#changed").hidden) {
    const name = nameOf(work.before);
    $("#changed span").textContent = t(`This changes the saved “${name}”.`, `Ini mengubah “${name}” yang tersimpan.`);
  }
}

/** On a new member, the way back to the latest one. */
export function latestLink(work) {
  const latest = !work.id && Work.all().find((other) => other.tool === work.tool);
  return (
    latest && el("a.button", { id: "latest", href: latest.address }, `${t("Continue", "Lanjutkan")}: ${nameOf(latest)}`)
  );
}

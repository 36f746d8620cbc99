// Cases and projects as files and links.
import { everyday } from "./runtime.js";
import { $, declared, el, fill, saveFile, toast } from "./dom.js";
import { reasonFor } from "./faults.js";
import { runJob } from "./job.js";
import { encode } from "./link.js";
import { Project, projectName } from "./project.js";
import { settings, t } from "./settings.js";
import { Work, nameOf } from "./work.js";

const MOST_IN_A_LINK = 60; // members: more never fit, so they are not even tried

function saveJson(name, content) {
  const compact = JSON.stringify(content);
  const text = compact.length > 100_000 ? compact : JSON.stringify(content, null, 2);
  saveFile(`${name.slice(0, 80)}.json`, `${text}\n`, "application/json");
}

export async function saveCase(work) {
  try {
    saveJson(nameOf(work), await work.forFile());
  } catch (error) {
    toast(reasonFor(error));
  }
}

/** Undefined if it was cancelled. */
async function contentOf(project, members) {
  const cases = [];
  const whole = await runJob(t("Collecting", "Mengumpulkan"), members, async (one) => cases.push(await one.forFile()));
  return whole ? { format: declared.format, meta: project.meta, cases } : undefined;
}

export async function saveProject(project) {
  const content = await contentOf(project, project.members());
  if (content) saveJson(projectName(project), content);
}

/** The address that opens a copy of the project, or undefined if it is too large for one. */
export async function linkToProject(project) {
  const members = project.members();
  const content = members.length <= MOST_IN_A_LINK && (await contentOf(project, members));
  const fragment = content && (await encode(content));
  return fragment ? location.href.split(/[?#]/)[0] + fragment : undefined;
}

const read = (content) => everyday().call("open", {}, { language: settings.language, content });

/** A link that is opened twice gives one project, unless the first copy has been changed. */
export async function projectFromLink(content, text) {
  const untouched = (project) =>
    project.link?.text === text && [project, ...project.works()].every(({ updated }) => updated <= project.link.opened);
  const earlier = Project.all().find(untouched);
  if (earlier) return earlier;
  const project = Project.fromFile(await read(new TextEncoder().encode(JSON.stringify(content))));
  project.link = { text, opened: project.updated };
  project.keep();
  return project;
}

/** Gives the address of what to show next, if anything opened. */
export async function openFiles(files) {
  const [opened, problems] = [[], []];
  for (const file of files) {
    try {
      const found = await read(new Uint8Array(await file.slice(0, declared.limits.caseFile + 1).arrayBuffer()));
      opened.push(found.cases ? Project.fromFile(found) : Work.fromCase(found));
      opened.at(-1).save();
    } catch (error) {
      const field = error.field && error.field !== "file" && `: ${error.field}`;
      problems.push(el("p", el("b", file.name), field, `: ${reasonFor(error)}`));
    }
  }
  fill($("#file-problems"), problems);
  $("#file-problems").hidden = !problems.length;
  if (opened.length === 1 && !problems.length) return opened[0].address;
  if (opened.length) toast(t(`Opened ${opened.length} of the files.`, `${opened.length} berkas dibuka.`));
  return opened.length ? Project.gather().address : undefined;
}

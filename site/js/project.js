// A project: a title block, and the order of its members. Each member is a saved case that names its project.
import { declared } from "./dom.js";
import { settings, t } from "./settings.js";
import * as store from "./store.js";
import { Work, titleBlock } from "./work.js";

const unkept = new Map(); // projects that storage refused, so that they still open during this visit

export const projectName = (project) => project.meta.project?.trim() || t("Unnamed project", "Proyek tanpa nama");

/** A member of a file that no form can hold. It is kept as it came, and goes back into the file. */
class Unread {
  meta = {};
  force = "kN";

  constructor(id, raw) {
    Object.assign(this, { id, raw, revision: id });
  }

  get style() {
    return { language: settings.language, force: this.force };
  }

  titled = () => this.raw;
  forFile = () => this.raw;
}

export class Project {
  /** `order` lists ids; `unread` holds, by id, the members that are no case. */
  constructor({ id = store.newId(), meta = {}, order = [], unread = {}, updated = Date.now(), link }) {
    Object.assign(this, { id, meta, order, unread, updated, link });
  }

  static saved(id) {
    const record = id && store.loadProject(id);
    return unkept.get(id) ?? (record ? new Project(record) : undefined);
  }

  static all() {
    const stored = store.listProjects().filter(({ id }) => !unkept.has(id));
    return [...unkept.values(), ...stored.map((record) => new Project(record))].sort((a, b) => b.updated - a.updated);
  }

  /** A case in no project joins the one that its title block names, or the unnamed one. Gives the one last worked on. */
  static gather() {
    const projects = Project.all();
    const works = Work.all().sort((a, b) => a.updated - b.updated);
    for (const work of works.filter(({ project }) => !projects.some(({ id }) => id === project))) {
      const name = work.meta.project?.trim() ?? "";
      let home = projects.find(({ meta, link }) => !link && (meta.project?.trim() ?? "") === name);
      if (!home) projects.push((home = new Project({ meta: titleBlock(work.meta, declared.projectMeta), updated: 0 })));
      work.project = home.id;
      work.keep();
      home.order.push(work.id);
      home.keep();
    }
    const [latest, work] = [projects[0], works.at(-1)];
    return work && work.updated > latest.updated ? projects.find(({ id }) => id === work.project) : latest;
  }

  /** From what Python read in a file or a link. It is always a new project, so it replaces nothing. */
  static fromFile({ meta, cases }) {
    const project = new Project({ meta: titleBlock(meta, declared.projectMeta) });
    project.add(cases.map((found) => (found.tool ? Work.fromCase(found) : new Unread(store.newId(), found.unread))));
    return project;
  }

  get address() {
    return `#/project/${this.id}`;
  }

  /** Every member, in the user's order. Those that the order does not know yet come last. */
  members() {
    const unread = Object.entries(this.unread).map(([id, raw]) => new Unread(id, raw));
    const members = [...Work.all().filter(({ project }) => project === this.id), ...unread];
    const known = new Set(this.order);
    const fresh = members.filter(({ id }) => !known.has(id)).sort((a, b) => a.updated - b.updated);
    this.order.push(...fresh.map(({ id }) => id));
    if (fresh.length) this.keep();
    const places = new Map(this.order.map((id, n) => [id, n]));
    return members.sort((a, b) => places.get(a.id) - places.get(b.id));
  }

  works() {
    return this.members().filter((member) => member instanceof Work);
  }

  /** Saves each here: at the end, or behind `after`. One that was here before takes its old place. */
  add(members, after) {
    for (const member of members) {
      if (member instanceof Unread) this.unread[member.id] = member.raw;
      else Object.assign(member, { project: this.id }).save();
    }
    const known = new Set(this.order);
    const fresh = members.map(({ id }) => id).filter((id) => !known.has(id));
    this.order.splice(after ? this.order.indexOf(after.id) + 1 : this.order.length, 0, ...fresh);
    this.save();
  }

  /** Its place in the order is kept, for an undo. */
  drop(member) {
    if (member instanceof Unread) delete this.unread[member.id];
    else member.remove();
    this.save();
  }

  swap(one, other) {
    const [a, b] = [one, other].map(({ id }) => this.order.indexOf(id));
    [this.order[a], this.order[b]] = [other.id, one.id];
    this.save();
  }

  save() {
    this.updated = Date.now();
    this.keep();
  }

  keep() {
    if (store.saveProject(this)) unkept.delete(this.id);
    else unkept.set(this.id, this);
  }

  /** Deletes it with its members, and gives the function that brings all back. */
  remove() {
    const works = this.works();
    for (const work of works) work.remove();
    unkept.delete(this.id);
    store.removeProject(this.id);
    return () => this.add(works);
  }
}

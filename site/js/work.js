// One case being worked on. An example or a link becomes a new saved case at its first edit, so that opening one
// never replaces anything.
import { everyday } from "./runtime.js";
import { toDraft, toInputs, typedForces } from "./draft.js";
import { declared } from "./dom.js";
import { InputError } from "./python.js";
import { pick, settings, t } from "./settings.js";
import * as store from "./store.js";

export const nameOf = (work) => work.meta.name?.trim() || pick(declared.tools[work.tool].title);

export function titleBlock(meta, fields = declared.meta) {
  const known = fields.filter(({ key }) => typeof meta?.[key] === "string");
  return Object.fromEntries(known.map(({ key }) => [key, meta[key].slice(0, 200)]));
}

const unkept = new Map(); // cases that storage refused, so that they still open during this visit

export class Work {
  static saved(id) {
    const record = store.load(id);
    return unkept.get(id) ?? (record && new Work(record));
  }

  static all() {
    const stored = store.list().filter(({ id }) => !unkept.has(id));
    return [...unkept.values(), ...stored.map((record) => new Work(record))];
  }

  constructor(record) {
    Object.assign(this, record);
  }

  static fromCase({ tool, inputs, meta }, origin) {
    const { fields } = declared.tools[tool];
    const draft = toDraft(fields, structuredClone(inputs));
    // Text in a case is in kN, whatever this reader prefers.
    const force = typedForces(fields, draft).length ? "kN" : settings.force;
    return new Work({ tool, draft, meta: titleBlock(meta), force, origin });
  }

  static blank(tool, project) {
    return Object.assign(Work.fromCase({ tool, inputs: declared.tools[tool].new }, { kind: "new" }), { project });
  }

  #state() {
    const { tool, draft, meta, force, project } = this;
    return structuredClone({ tool, draft, meta, force, project });
  }

  /** An unsaved twin, under a name that tells the two apart. */
  copy() {
    const twin = new Work(this.#state());
    twin.meta.name = `${nameOf(this).slice(0, 180)} (${t("copy", "salinan")})`;
    return twin;
  }

  /** Notes the case as it is now, so that later changes can be undone or kept apart. */
  remember() {
    this.before = this.#state();
  }

  isChanged() {
    const { before, id, draft, meta } = this;
    if (!before || !id) return false;
    const renamed = before.meta.name && before.meta.name !== meta.name;
    return Boolean(renamed) || JSON.stringify(before.draft) !== JSON.stringify(draft);
  }

  revert() {
    Object.assign(this, structuredClone(this.before)).save();
  }

  /** Puts the remembered case back in its place, and makes this one a case of its own. */
  branchOff() {
    new Work({ ...this.before, id: this.id, updated: Date.now() }).keep();
    if (this.meta.name === this.before.meta.name) this.meta = this.copy().meta;
    this.id = this.before = undefined;
    this.save();
  }

  get fields() {
    return declared.tools[this.tool].fields;
  }

  get style() {
    return { language: settings.language, force: this.force };
  }

  get address() {
    return `#/${this.tool}/case/${this.id}`;
  }

  /** The case as it is typed. */
  typed() {
    return { format: declared.format, tool: this.tool, inputs: toInputs(this.fields, this.draft) };
  }

  titled() {
    return { ...this.typed(), meta: this.meta };
  }

  /** The case as a link or a file holds it; rejects if an input is bad. */
  clean() {
    return everyday().call("case", { case: this.titled() }, this.style);
  }

  /** For a file: unfinished work is saved too, with its bad values as they were typed. */
  async forFile() {
    try {
      return await this.clean();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const copy = new Work(this.#state());
      await copy.changeForce("kN");
      return copy.titled();
    }
  }

  /** Typed forces become numbers, which keep their meaning in any unit. */
  async changeForce(force) {
    // The same inputs in another unit are no change to the saved case.
    const unchanged = this.before && !this.isChanged();
    const places = typedForces(this.fields, this.draft);
    const texts = places.map(([object, key]) => object[key]);
    const values = texts.length ? await everyday().call("forces", { texts }, this.style) : [];
    if (places.some(([object, key], n) => object[key] !== texts[n] && typeof object[key] === "string"))
      return this.changeForce(force);
    places.forEach(([object, key], n) => {
      // Text that is not a number yet keeps its unit with it, so that it cannot be read in the new one.
      const unread = /\d[\s.,]*$/.test(texts[n]) && force !== this.force ? `${texts[n]} ${this.force}` : texts[n];
      object[key] = values[n] ?? unread;
    });
    this.force = force;
    if (unchanged) this.remember();
    return undefined;
  }

  remove() {
    if (unkept.delete(this.id) && !unkept.size) store.allKept();
    store.remove(this.id);
  }

  /** Returns true if this became a new case: on a first edit, or because another tab changed it meanwhile. */
  save() {
    const stored = this.id && store.load(this.id);
    const fresh = !this.id || (stored && stored.revision !== this.revision);
    if (fresh) this.id = store.newId();
    this.updated = Date.now();
    this.keep();
    return Boolean(fresh);
  }

  keep() {
    this.kept = store.save(this);
    if (!this.kept) unkept.set(this.id, this);
    else if (unkept.delete(this.id) && !unkept.size) store.allKept();
  }
}

// Saved cases and projects: one entry each, so that two tabs never write over each other's work.
import * as disk from "./disk.js";
import { $, declared } from "./dom.js";
import { changes, t } from "./settings.js";

const PREFIX = "tekuk:1:case:";
const PROJECT = "tekuk:1:project:";
let refusal = null;

export const newId = () =>
  [...crypto.getRandomValues(new Uint8Array(5))].map((n) => n.toString(16).padStart(2, "0")).join("");

function report(error = refusal) {
  refusal = error;
  const trouble = refusal || disk.trouble();
  $("#storage").hidden = !trouble;
  const cause =
    trouble?.name === "QuotaExceededError"
      ? t("This browser's storage is full", "Penyimpanan peramban ini penuh")
      : t("This browser blocks storage", "Peramban ini memblokir penyimpanan");
  const advice = t(
    "so your work is not being saved. Use Share to keep it as a file.",
    "sehingga pekerjaan Anda tidak tersimpan. Gunakan Bagikan untuk menyimpannya sebagai berkas.",
  );
  $("#storage").textContent = trouble ? `${cause}, ${advice}` : "";
}

changes.addEventListener("language", () => report());
disk.watchTrouble(() => report());

export const allKept = () => report(null);

function attempt(action) {
  try {
    return action();
  } catch (error) {
    report(error);
    return undefined;
  }
}

/** A record is {format, id, tool, draft, meta, force, project, updated, revision}. One that is damaged is left alone. */
export function load(id) {
  const text = attempt(() => disk.get(PREFIX + id));
  try {
    const record = JSON.parse(text);
    const whole =
      Object.hasOwn(declared.tools, record.tool) && record.draft && record.meta && record.force in declared.forces;
    return record.format === 1 && whole ? { ...record, id } : undefined;
  } catch {
    return undefined;
  }
}

function listOf(prefix, read) {
  const keys = attempt(() => disk.keys()) ?? [];
  const records = keys.filter((key) => key.startsWith(prefix)).map((key) => read(key.slice(prefix.length)));
  return records.filter(Boolean).sort((a, b) => b.updated - a.updated);
}

export const list = () => listOf(PREFIX, load);

/** True if it was kept. */
export function save(record) {
  const { id, tool, draft, meta, force, project, updated } = record;
  const stamp = { updated, revision: newId() };
  const text = JSON.stringify({ format: 1, tool, draft, meta, force, project, ...stamp });
  if (!attempt(() => !disk.set(PREFIX + id, text))) return false;
  Object.assign(record, stamp);
  return true;
}

export const remove = (id) => attempt(() => disk.remove(PREFIX + id));

/** Calls `listener` with the id of a case that another tab has changed. */
export function watch(listener) {
  disk.watch((key) => key.startsWith(PREFIX) && listener(key.slice(PREFIX.length)));
}

/** A record is {format, id, meta, order, unread, link, updated}. */
export function loadProject(id) {
  const text = attempt(() => disk.get(PROJECT + id));
  try {
    const record = JSON.parse(text);
    return record.format === 1 && record.meta && Array.isArray(record.order) ? { ...record, id } : undefined;
  } catch {
    return undefined;
  }
}

export const listProjects = () => listOf(PROJECT, loadProject);
export const removeProject = (id) => attempt(() => disk.remove(PROJECT + id));

/** True if it was kept. */
export function saveProject({ id, meta, order, unread, link, updated }) {
  const text = JSON.stringify({ format: 1, meta, order, unread, link, updated });
  return Boolean(attempt(() => !disk.set(PROJECT + id, text)));
}

/** Calls `listener` when another tab has changed any case or project. */
export const watchAll = (listener) =>
  disk.watch((key) => [PREFIX, PROJECT].some((p) => key.startsWith(p)) && listener());

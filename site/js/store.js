// Saved cases: one entry each, so that two tabs never write over each other's cases.
import * as disk from "./disk.js";
import { $, declared } from "./dom.js";
import { changes, t } from "./settings.js";

const PREFIX = "tekuk:1:case:";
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

/** A record is {format, id, tool, draft, meta, force, updated, revision}. One that is damaged is left alone. */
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

export function list() {
  const keys = attempt(() => disk.keys()) ?? [];
  const records = keys.filter((key) => key.startsWith(PREFIX)).map((key) => load(key.slice(PREFIX.length)));
  return records.filter(Boolean).sort((a, b) => b.updated - a.updated);
}

/** True if it was kept. */
export function save(record) {
  const { id, tool, draft, meta, force, updated } = record;
  const stamp = { updated, revision: newId() };
  const text = JSON.stringify({ format: 1, tool, draft, meta, force, ...stamp });
  if (!attempt(() => !disk.set(PREFIX + id, text))) return false;
  Object.assign(record, stamp);
  return true;
}

export const remove = (id) => attempt(() => disk.remove(PREFIX + id));

/** Calls `listener` with the id of a case that another tab has changed. */
export function watch(listener) {
  disk.watch((key) => key.startsWith(PREFIX) && listener(key.slice(PREFIX.length)));
}

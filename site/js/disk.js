// Named texts that the device keeps, read and written without waiting.
//
// localStorage holds about 5 MB, and a killed browser loses its last minute. So every write also goes to IndexedDB, as a
// record {key, text, stamp, local}. A null text is a deletion, the stamp is the time of the write, and `local` says
// that localStorage took it too. There the stamp has a key of its own, so that earlier releases can read the entry.
// The copy with the later stamp wins. On a tie localStorage does, since an earlier release changes only the text.
import * as database from "./database.js";

const STAMP = "tekuk:1:stamp:";
const LOCAL_ROOM = 2_400_000; // characters that fit in every browser's localStorage
const SMALL = LOCAL_ROOM / 32;
const DELETIONS_KEPT_MS = 24 * 3600 * 1000;
const [OPENING_MS, READING_MS, RETRY_MS] = [4000, 15_000, 2000];

const beyond = new Map(); // the records that localStorage lacks
const unwritten = new Set(); // those of this tab that IndexedDB does not hold yet either
const refused = new Map(); // those that it would not take, each with its error
const otherTabs = quietly(() => new BroadcastChannel("tekuk disk"));
const [watchers, troubleWatchers] = [[], []];
let databaseWorks = false;
let batch = [];
let roomLeft; // in localStorage; measured once for each batch
let retryTimer;

/** localStorage may be blocked or full while IndexedDB works. */
function quietly(action, otherwise = null) {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

const localText = (key) => quietly(() => localStorage.getItem(key));
const localStamp = (key) => Number(localText(STAMP + key)) || 0;
const localKeys = () => quietly(() => Object.keys(localStorage), []);
const latestStamp = (key) => Math.max(localStamp(key), beyond.get(key)?.stamp ?? 0);
const tell = (key) => watchers.forEach((listener) => listener(key));

/** An entry takes at most a thirty-second of the room that is left, so large ones cannot crowd out small ones. */
function suitsLocal({ key, text }) {
  if (localText(key) !== null) return text === null || text.length <= SMALL;
  if (text === null) return false;
  roomLeft ??= localKeys().reduce((room, name) => room - name.length - localText(name)?.length, LOCAL_ROOM);
  if (text.length > roomLeft / 32) return false;
  roomLeft -= text.length + 2 * key.length + 2 * STAMP.length;
  return true;
}

/** Throws, and changes nothing, where localStorage refuses. */
function putLocal({ key, text, stamp }) {
  if (text === null) localStorage.removeItem(key);
  else localStorage.setItem(key, text);
  quietly(() => localStorage.setItem(STAMP + key, stamp));
  release(key);
  return true;
}

function dropLocal(key) {
  for (const name of [key, STAMP + key]) quietly(() => localStorage.removeItem(name));
}

/** Forgets the record that stood in for localStorage. */
function release(key) {
  const record = beyond.get(key);
  unwritten.delete(record);
  refused.delete(record);
  return beyond.delete(key);
}

function hold(record) {
  release(record.key);
  beyond.set(record.key, record);
}

async function store(records) {
  const refusal = await database.write(records).catch((error) => error);
  databaseWorks = !refusal;
  for (const record of records.filter((written) => unwritten.has(written))) {
    if (refusal) {
      if (!quietly(() => putLocal(record))) refused.set(record, refusal);
      continue;
    }
    unwritten.delete(record);
    refused.delete(record);
    // The earlier text stayed until here, in case this one could not be kept.
    if (localStamp(record.key) < record.stamp) dropLocal(record.key);
  }
  for (const listener of troubleWatchers) listener();
}

/** Room may have been made since, by a deletion here or outside the browser. */
function retrySoon() {
  if (retryTimer || (databaseWorks && !refused.size)) return;
  retryTimer = setTimeout(() => store([...refused.keys()]).finally(() => (retryTimer = undefined)), RETRY_MS);
}

/** All that one piece of code wrote goes in one transaction. */
function flush() {
  const records = batch;
  [batch, roomLeft] = [[], undefined];
  store(records);
  otherTabs?.postMessage(records.map((record) => (record.local ? { ...record, text: null } : record)));
}

function write(key, text) {
  const record = { key, text, stamp: Math.max(Date.now(), latestStamp(key) + 1) };
  retrySoon();
  if (text !== null && (!databaseWorks || refused.size)) record.local = putLocal(record);
  else record.local = (!databaseWorks || suitsLocal(record)) && quietly(() => putLocal(record), false);
  if (!record.local) {
    hold(record);
    unwritten.add(record);
  }
  if (batch.push(record) === 1) queueMicrotask(flush);
}

/** Settles each difference between the two copies, and returns the keys whose text that changed. */
function reconcile(records) {
  const [changed, outdated, forgotten] = [[], [], []];
  for (const record of records) {
    const { key, text, stamp } = record;
    const standing = get(key);
    if (text === null && standing === null && latestStamp(key) <= stamp && stamp < Date.now() - DELETIONS_KEPT_MS) {
      dropLocal(key);
      forgotten.push(key);
    } else if (stamp > latestStamp(key)) {
      if (!(record.local && quietly(() => putLocal(record)))) hold(record);
      if (standing !== text) changed.push(key);
    } else if (standing !== text && !beyond.has(key)) {
      outdated.push({ key, text: standing, stamp: localStamp(key), local: true });
    }
  }
  if (outdated.length) database.write(outdated).catch(() => {});
  if (forgotten.length) database.erase(forgotten).catch(() => {});
  return changed;
}

/** Await this once before the first read. It does not wait for a database that hangs: watchers hear if it comes late. */
export const ready = new Promise((resolve) => {
  let late = false;
  const giveUpIn = (ms) => setTimeout(() => resolve(void (late = true)), ms);
  const opening = giveUpIn(OPENING_MS);
  giveUpIn(READING_MS);
  const read = async () => {
    await database.open();
    clearTimeout(opening);
    const changed = reconcile(await database.readAll());
    databaseWorks = true;
    if (late) changed.forEach(tell);
  };
  read().then(resolve, () => resolve());
});

export function get(key) {
  const record = beyond.get(key);
  return record?.stamp > localStamp(key) ? record.text : localText(key);
}

/** Throws, and changes nothing, if storage is known to refuse. A refusal that comes later shows in `trouble`. */
export const set = (key, text) => write(key, String(text));
export const remove = (key) => write(key, null);

/** Throws where all storage is blocked. */
export function keys() {
  const local = databaseWorks || beyond.size ? localKeys() : Object.keys(localStorage);
  const all = new Set([...local, ...beyond.keys()]);
  return [...all].filter((key) => !key.startsWith(STAMP) && (!beyond.has(key) || get(key) !== null));
}

/** Calls `listener` with the key of an entry that another tab has changed. */
export const watch = (listener) => void watchers.push(listener);

/** The error, while a text that `set` took is kept only until this tab closes. */
export const trouble = () => [...refused].find(([{ text }]) => text !== null)?.[1];

/** Calls `listener` whenever `trouble` may have changed. */
export const watchTrouble = (listener) => void troubleWatchers.push(listener);

otherTabs?.addEventListener("message", ({ data: records }) => {
  const changed = records.filter((record) => {
    // The browser itself tells of what went into localStorage.
    if (record.local) return record.stamp > beyond.get(record.key)?.stamp && release(record.key);
    if (record.stamp <= latestStamp(record.key)) return false;
    hold(record);
    return true;
  });
  for (const { key } of changed) tell(key);
});
addEventListener("storage", ({ key }) => key && !key.startsWith(STAMP) && tell(key));
addEventListener("beforeunload", (event) => [...unwritten].some(({ text }) => text !== null) && event.preventDefault());

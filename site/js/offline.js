// Makes the app ready for use with no network, and says how far that has come.
import { everyday, runtime } from "./runtime.js";
import { isIOS } from "./device.js";
import { $ } from "./dom.js";
import { downloadAdvice } from "./faults.js";
import { base, cache, release } from "./files.js";
import { WARM } from "./python.js";
import { changes, megabytes, t } from "./settings.js";
import { offerUpdate, register, servedRelease } from "./updates.js";

const LOCK = `tekuk ${base.pathname} `;
const TIDIED = [0, `tidied-${release.id.split("+")[1]}`];
const supported = () => {
  try {
    return Boolean(navigator.serviceWorker && window.caches);
  } catch {
    return false;
  }
};
let state = release.single ? "file" : supported() ? "waiting" : "unavailable";
let wanted = release.files;
let left = 0;
let failure;
let everything = false; // on a metered connection the largest part waits to be asked for
let pause;
let settle;
const ready = new Promise((resolve, reject) => (settle = { resolve, reject }));
ready.catch(() => {});

function show(next = state) {
  state = next;
  const size = megabytes(left);
  const [text, action] = {
    file: [t("✓ This file works with no network.", "✓ Berkas ini bekerja tanpa jaringan.")],
    ready: [t("✓ Ready to work offline, long analyses included.", "✓ Siap dipakai luring, termasuk analisis panjang.")],
    waiting: [t("Checking what is ready offline…", "Memeriksa kesiapan luring…")],
    running: [t(`Not ready offline yet: ${size} to go.`, `Belum siap luring: kurang ${size}.`), t("Pause", "Jeda")],
    paused: [
      t(`Not fully ready offline: ${size} more is needed.`, `Belum sepenuhnya siap luring: perlu ${size} lagi.`),
      t("Download", "Unduh"),
    ],
    failed: [
      t(`Not ready offline: ${size} to go. `, `Belum siap luring: kurang ${size}. `) + downloadAdvice(failure),
      t("Try again", "Coba lagi"),
    ],
    full: [
      t(
        `Not ready offline: this device has no room for ${size} more. Free some space.`,
        `Belum siap luring: perangkat tidak punya ruang untuk ${size} lagi. Kosongkan sebagian ruang.`,
      ),
      t("Try again", "Coba lagi"),
    ],
    unavailable: [
      t(
        "Offline use is not available here: it needs HTTPS and storage.",
        "Pemakaian luring tidak tersedia di sini: perlu HTTPS dan penyimpanan.",
      ),
    ],
  }[state];
  $("#offline").dataset.state = state;
  $("#offline span").textContent = text;
  Object.assign($("#offline button"), { hidden: !action, textContent: action });
  if (state === "file" || state === "ready") settle.resolve();
  if (state === "unavailable") settle.reject(new Error("Tekuk: offline use needs HTTPS and storage"));
}

function received(count) {
  left = Math.max(0, left - count);
  show();
}

async function missing() {
  const held = await cache.held();
  const files = Object.entries(wanted).filter(([path, [, sha256]]) => !held.has(sha256) && !cache.isExtra(path));
  left = files.reduce((sum, [, [size]]) => sum + size, 0);
  // The largest part comes last, so that everyday checks are ready first.
  return files.sort(([a], [b]) => a.includes("scipy") - b.includes("scipy"));
}

/** Drops older releases' files, once, when no tab still runs one and no newer one is arriving. */
async function tidy(registration, serving) {
  const { held } = await navigator.locks.query();
  const others = held.some(({ name }) => name.startsWith(LOCK) && name !== LOCK + release.id);
  if (
    others ||
    serving.id !== release.id ||
    registration.installing ||
    registration.waiting ||
    (await cache.match(TIDIED))
  )
    return;
  const needed = [...Object.values(release.files), WARM, cache.COMPLETE].map(([, sha256]) => sha256);
  await cache.removeAllBut(new Set([...needed, serving.page]));
  await cache.put(TIDIED, new Response());
}

async function stateAfter(error) {
  if (error.name === "SecurityError") return "unavailable";
  // Some steps fail on a full device without saying why.
  const { quota, usage } = (await navigator.storage?.estimate?.().catch(() => {})) ?? {};
  if (error.name === "QuotaExceededError" || quota - usage < left) return "full";
  return downloadAdvice(error) ? "failed" : "paused";
}

async function prepare(download) {
  everything ||= download;
  if (!["waiting", "paused", "failed", "full"].includes(state)) return undefined;
  pause = new AbortController();
  const { signal } = pause;
  show("running");
  try {
    await missing();
    show();
    const registration = await register();
    const serving = await servedRelease(registration);
    // A release published during the first visit is the one that will open offline, so its files are the ones to keep.
    if (serving.id !== release.id && serving.files && navigator.serviceWorker.controller) {
      wanted = serving.files;
      offerUpdate(registration.active);
    }
    for (const [path, entry] of await missing()) {
      if (!everything && path.includes("scipy")) return show("paused");
      signal.throwIfAborted();
      await cache.keep(path, entry, received, signal);
    }
    await cache.put(cache.COMPLETE, new Response());
    await tidy(registration, serving).catch(() => {});
    navigator.storage
      ?.persisted()
      .then((kept) => kept || !matchMedia("(display-mode: standalone)").matches || navigator.storage.persist());
    return show("ready");
  } catch (error) {
    await missing().catch(() => {});
    failure = error;
    return show(signal.aborted ? "paused" : await stateAfter(error));
  }
}

let begun = false;

/** Background work waits for the first answer, so that it does not compete for a slow connection. */
function begin() {
  if (begun) return;
  begun = true;
  prepare(!navigator.connection?.saveData);
  everyday()
    .keepWarm()
    .catch(() => {});
}

export function startOffline() {
  show();
  $("#home-screen").hidden = !isIOS || state !== "waiting";
  if (state === "waiting")
    navigator.locks?.request(LOCK + release.id, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
  const whenIdle = () =>
    runtime.python.ready.then(
      () => setTimeout(begin, 4000),
      () => {},
    );
  whenIdle();
  runtime.addEventListener("start", whenIdle);
  runtime.addEventListener("answered", () => setTimeout(begin, 500), { once: true });
  changes.addEventListener("language", () => show());
  addEventListener("online", () => begun && !pause?.signal.aborted && prepare(!navigator.connection?.saveData));
  $("#offline button").onclick = () => (state === "running" ? pause.abort() : prepare(true));
}

export async function offlineReady() {
  await everyday().ready;
  prepare(true);
  begin();
  return ready;
}

// The service worker as the page sees it: its installation, and the news of another release.
import { $, breathe } from "./dom.js";
import { downloadAdvice } from "./faults.js";
import { base } from "./files.js";
import { changes, t } from "./settings.js";

const SCRIPT = "service-worker.js";
let notInstalled; // why the last installation failed

function showFailedUpdate(registration) {
  // A download that was only interrupted goes on by itself at the next visit.
  const lasting = ["Refused", "Altered", "QuotaExceededError"].includes(notInstalled?.name);
  $("#update-failed").hidden = !(lasting && registration.active);
  if ($("#update-failed").hidden) return;
  const news = t(
    "A new release could not be installed, so this one stays in use.",
    "Rilis baru tidak dapat dipasang, sehingga rilis ini tetap dipakai.",
  );
  $("#update-failed span").textContent = `${news} ${downloadAdvice(notInstalled)}`;
}

/** Offers a reload, after which `worker` serves the page. */
export function offerUpdate(worker) {
  $("#update").hidden = false;
  $("#update-failed").hidden = true;
  $("#update button").onclick = () => {
    if (worker.state !== "installed") return location.reload();
    worker.addEventListener("statechange", () => worker.state === "activated" && location.reload());
    return worker.postMessage("take over");
  };
}

/** The browser gives one error for a lost connection and for a bad script. A request of our own tells which. */
async function scriptFailure() {
  const response = await fetch(new URL(SCRIPT, base), { cache: "no-store" }).catch(() => undefined);
  if (!response) return { name: "Unreachable" };
  return { name: response.ok ? "Altered" : "Refused", path: SCRIPT, status: response.status };
}

/** Returns the function that looks for an update. */
function watchUpdates(registration) {
  const offer = () => registration.waiting && registration.active && offerUpdate(registration.waiting);
  const follow = () => registration.installing?.addEventListener("statechange", offer);
  const fail = (reason) => {
    notInstalled = reason;
    showFailedUpdate(registration);
  };
  const check = async () => {
    if (document.hidden) return;
    const error = await registration.update().catch((reason) => reason);
    const reason = error?.name === "TypeError" && (await scriptFailure());
    if (reason?.name === "Altered") fail(reason);
  };
  registration.onupdatefound = follow;
  navigator.serviceWorker.onmessage = ({ data }) => data?.notInstalled && fail(data.notInstalled);
  document.onvisibilitychange = check;
  changes.addEventListener("language", () => $("#update-failed").hidden || showFailedUpdate(registration));
  $("#update-failed button").onclick = () => {
    fail(undefined);
    check();
  };
  follow();
  offer();
  return check;
}

async function install() {
  try {
    return await navigator.serviceWorker.register(new URL(SCRIPT, base));
  } catch (error) {
    throw error.name === "TypeError" ? await scriptFailure() : error;
  }
}

/** Resolves with the registration once its worker is active, or rejects with the cause. */
export async function register() {
  notInstalled = undefined;
  const known = await navigator.serviceWorker.getRegistration(base);
  const ours = known?.scope === base.href && known.active;
  const registration = ours ? known : await install();
  const check = watchUpdates(registration);
  if (ours) check();
  const worker = registration.active ?? registration.waiting ?? registration.installing;
  while (worker && !["activated", "redundant"].includes(worker.state))
    await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  if (worker?.state === "activated") return registration;
  if (!notInstalled) await breathe(1000); // its message may still be on the way
  throw notInstalled ?? new Error("the service worker was not installed");
}

/** The release that would open with no network: its id, its front page's hash and its files. */
export function servedRelease({ active }) {
  const { port1, port2 } = new MessageChannel();
  active.postMessage("which release", [port2]);
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => (data?.id ? resolve(data) : reject(data?.failed ?? new Error("no front page")));
  });
}

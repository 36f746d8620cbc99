// The banners of Python's start: how far it has come, or why it failed.
import { restart, runtime } from "./runtime.js";
import { $ } from "./dom.js";
import { downloadAdvice, reasonFor } from "./faults.js";
import { superseded } from "./files.js";
import { changes, megabytes, t } from "./settings.js";

let failure;
let outdated = false;

function showProgress() {
  const { fraction, loaded, total } = runtime.progress;
  $("#loading-bar").value = Math.max(fraction, $("#loading-bar").value);
  $("#loading-text").textContent =
    loaded < total
      ? `${t("Loading Python", "Memuat Python")}: ${megabytes(loaded)} / ${megabytes(total)}`
      : t("Starting Python…", "Menyiapkan Python…");
}

function advice() {
  if (outdated)
    return t("A new release was published while this page loaded.", "Rilis baru terbit saat halaman ini dimuat.");
  return (
    downloadAdvice(failure.cause) ??
    t(
      "This browser could not start it. Close other tabs to free memory, or try a newer browser.",
      "Peramban ini tidak dapat menjalankannya. Tutup tab lain agar memori lega, atau coba peramban yang lebih baru.",
    )
  );
}

function showFailure() {
  $("#load-failed").hidden = !failure;
  if (!failure) return;
  const kept = t("What you typed is kept.", "Isian Anda tetap tersimpan.");
  $("#load-failed span").textContent = `${reasonFor({ kind: "load" })} ${advice()} ${kept}`;
}

async function followStart() {
  const { python } = runtime;
  failure = undefined;
  $("#loading-bar").value = 0;
  $("#loading").hidden = false;
  showFailure();
  showProgress();
  const error = await python.ready.catch((reason) => reason);
  if (python !== runtime.python) return;
  failure = error;
  $("#loading").hidden = true;
  showFailure();
  if (!["Refused", "Altered"].includes(error?.cause?.name)) return;
  outdated = await superseded();
  showFailure();
}

/** `onRestart` is called when the reader has asked for another try. */
export function watchLoading(onRestart) {
  $("#retry").onclick = () => {
    if (outdated) return location.reload();
    restart();
    return onRestart();
  };
  runtime.addEventListener("progress", showProgress);
  runtime.addEventListener("start", followStart);
  changes.addEventListener("language", showFailure);
  followStart();
}

// Work on many members: one progress bar, and Cancel. Starting a job ends the one before it.
import { $ } from "./dom.js";
import { t } from "./settings.js";

const box = $("#job");
const SHOWN_AFTER = 300; // ms, so that a short job does not flash
const DRAWN_EVERY = 400; // ms: a slow device takes longer to paint the bar than to check a member
let current;

export function cancelJob() {
  current = undefined;
  box.hidden = true;
}

/** Awaits `step(item, n)` for each item. True if it reached the end, and false if it was cancelled. */
export async function runJob(title, items, step) {
  const mine = (current = {});
  const timer = setTimeout(() => current === mine && (box.hidden = false), SHOWN_AFTER);
  let drawn = -Infinity;
  try {
    for (const [n, item] of items.entries()) {
      if (performance.now() - drawn > DRAWN_EVERY) {
        drawn = performance.now();
        $("label", box).textContent = `${title}: ${n + 1} ${t("of", "dari")} ${items.length}`;
        $("progress", box).value = n / items.length;
      }
      await step(item, n);
      if (current !== mine) return false;
    }
    return true;
  } finally {
    clearTimeout(timer);
    if (current === mine) cancelJob();
  }
}

$("button", box).onclick = cancelJob;

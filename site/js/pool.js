// Keeps Python busy over a long list: requests are sent ahead, and a second worker helps where there is room for one.
import { everyday } from "./runtime.js";
import { Python } from "./python.js";

const AHEAD = 2; // requests that each worker holds, so that it never waits for the page
const WORTH_HELP = 50; // items: fewer are done before a second worker has started
const hasRoom = () => navigator.hardwareConcurrency > 1 && (navigator.deviceMemory ?? 4) >= 4;
let spare;

/** Starts the second worker early, on the core that is idle while the first reads a large file. */
export function expectMany() {
  if (hasRoom()) spare ??= new Python();
}

export function expectNone() {
  spare?.stop();
  spare = undefined;
}

/** Calls `ask(python, item)` for each item, in order. `answer(n)` waits for one of them, and `stop` drops the rest. */
export function askEach(items, ask) {
  const answers = [];
  let stopped = false;
  if (items.length >= WORTH_HELP) expectMany();
  const helper = spare;
  spare = undefined;
  const askNext = (python) => {
    const item = items[answers.length];
    const asked = ask(python, item);
    // The helper's trouble is no member's fault.
    answers.push(python === helper ? asked.catch((error) => (stopped ? error : ask(everyday(), item))) : asked);
    return answers.at(-1).catch(() => {});
  };
  const serve = async (worker) => {
    while (!stopped && answers.length < items.length && !worker().stopped) await askNext(worker());
  };
  for (let n = 0; n < AHEAD; n++) {
    serve(everyday);
    helper?.ready.then(() => serve(() => helper)).catch(() => {});
  }
  return {
    answer(n) {
      while (answers.length <= n) askNext(everyday());
      return answers[n];
    },
    stop() {
      stopped = true;
      helper?.stop();
    },
  };
}

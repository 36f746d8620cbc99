// A Python worker, as the page sees it.
import { iPadAsMac } from "./device.js";
import { base, cache, fileBlob, release, runtimeFile, sizeOf } from "./files.js";

const ALWAYS = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json", "python_stdlib.zip"];
const COLD = ["numpy.whl", "tekuk.zip"];
const SILENCE_MS = 45_000;
const STAGES = { python: 0.85, packages: 0.92, ready: 1 };
export const WARM = [0, `warm-${release.id.split("+")[1]}`];

/** Python refused the inputs; `errors` lists each field and reason. */
export class InputError extends Error {
  constructor(errors, understood = {}) {
    super(`${errors[0].field}: ${errors[0].reason}`);
    Object.assign(this, { name: "InputError", field: errors[0].field, errors, understood });
  }
}

/** `kind` is "load" (the runtime), "missing" (a part not downloaded), "fault" (our bug) or "cancelled". */
export class WorkerError extends Error {
  constructor(kind, detail = "") {
    super(`Tekuk: ${kind}`, { cause: detail });
    this.kind = kind;
  }
}

let starting = Promise.resolve();

/** PyScript tells of a new worker only through a hook shared by all, so workers are made one at a time. */
function underPyScript(onWorker) {
  const made = starting.then(async () => {
    const { PyWorker, hooks } = await import(new URL(`${release.lib}pyscript/core.js`, base));
    await customElements.whenDefined("py-script");
    const script = URL.createObjectURL(await fileBlob(`${release.app}worker.txt`));
    return new Promise((resolve, reject) => {
      const hook = (_, worker) => {
        hooks.main.onWorker.delete(hook);
        onWorker(worker);
        resolve({ ready });
      };
      hooks.main.onWorker.add(hook);
      const ready = PyWorker(script, { version: new URL(`${release.app}js/interpreter.js`, base).href, async: true });
      ready.catch(reject).finally(() => URL.revokeObjectURL(script));
    });
  });
  starting = made.catch(() => {});
  return made.then(({ ready }) => ready);
}

const alone = (entry) => async (onWorker) => {
  const source = `${await (await fileBlob(`${release.app}js/interpreter.js`)).text()}\n${entry}();`;
  const url = release.single
    ? `data:text/javascript,${encodeURIComponent(source)}`
    : URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  onWorker(new Worker(url, { type: "module" }));
  // It tells of its own start.
  return new Promise(() => {});
};

const bytesOf = async (source) => new Uint8Array(await source.arrayBuffer());

export class Python {
  #worker;
  #port;
  #calls = new Map();
  #count = 0;
  #fetching = new Map();
  #abandon;
  #warming;
  #missed; // why the last file that the worker asked for did not come
  stopped = false;

  /** `onProgress` gets the fraction of the start that is done. With `files`, the worker only makes a snapshot. */
  constructor(onProgress = () => {}, files = undefined) {
    this.onProgress = onProgress;
    this.ready = files ? this.#launch(alone("makeSnapshot"), files) : this.#start();
    this.ready.catch(() => {});
  }

  /** Tries the quickest way first, and falls back on plainer ones. */
  async #start() {
    if (window.tekukGuard?.tooOld) throw new WorkerError("load");
    let cause;
    const hosted = !release.single && isSecureContext;
    const warm = hosted && (await cache.match(WARM));
    const ways = [warm && [underPyScript, warm], hosted && [underPyScript], [alone("startAlone")]];
    for (const [launcher, pack] of ways.filter(Boolean)) {
      try {
        await this.#launch(launcher, pack);
        Object.assign(this, { host: launcher === underPyScript ? "PyScript" : "Pyodide", warm: Boolean(pack) });
        this.onProgress(1);
        return;
      } catch (error) {
        this.#worker?.terminate();
        if (error instanceof WorkerError) throw error;
        cause = this.#missed?.path ? this.#missed : error;
        // Another way would need the same file.
        if (cause.path) break;
        console.warn("The runtime did not start:", error);
        if (pack) await cache.remove(WARM).catch(() => {});
      }
    }
    throw new WorkerError("load", cause);
  }

  #launch(launcher, pack) {
    if (this.stopped) throw new WorkerError("cancelled");
    const names = pack ? ALWAYS : [...ALWAYS, ...COLD];
    const total = names.reduce((sum, name) => sum + sizeOf(name), 0);
    let loaded = 0;
    const onBytes = (count) => this.onProgress((0.75 * (loaded += count)) / total, loaded, total);
    this.#fetching = new Map([
      ["pack", pack && bytesOf(pack)],
      ...names.map((name) => [name, runtimeFile(name, onBytes)]),
    ]);
    return new Promise((resolve, reject) => {
      this.#abandon = reject;
      let abandoned = false;
      const abandon = (error) => {
        abandoned = true;
        reject(error);
      };
      this.#port = undefined;
      // The browser fetches PyScript's own scripts, and would wait for a stalled one for ever.
      const giveUpIfSilent = () => this.#port || abandon(new Error("the worker did not answer"));
      Promise.all(names.map((name) => this.#fetching.get(name))).then(
        () => setTimeout(giveUpIfSilent, SILENCE_MS),
        (error) => abandon(new WorkerError("load", error)),
      );
      const onWorker = (worker) => {
        if (this.stopped || abandoned) return worker.terminate();
        this.#worker = worker;
        worker.addEventListener("error", reject);
        // Captured and stopped, because PyScript's own listener cannot read this message.
        const connect = (event) => {
          if (!event.data?.tekukPort) return;
          event.stopImmediatePropagation();
          this.#port = event.data.tekukPort;
          this.#port.onmessage = ({ data }) => this.#receive(data, resolve, reject);
        };
        return worker.addEventListener("message", connect, { capture: true });
      };
      launcher(onWorker).then(resolve, reject);
    });
  }

  async #supply(file) {
    const port = this.#port;
    if (file === "device") return port.postMessage({ file, bytes: iPadAsMac ?? {} });
    try {
      let bytes;
      if (this.#fetching.has(file)) bytes = await this.#fetching.get(file);
      else if (file in release.runtime) {
        let loaded = 0;
        const report = (count) => this.#reportDownload((loaded += count) / sizeOf(file));
        bytes = await runtimeFile(file, report);
      } else bytes = await bytesOf(await fileBlob(release.app + file));
      this.#fetching.delete(file);
      return port.postMessage({ file, bytes }, bytes ? [bytes.buffer] : []);
    } catch (error) {
      this.#missed = error;
      return port.postMessage({ file, failed: true });
    }
  }

  #reportDownload(fraction) {
    for (const call of this.#calls.values()) call.onProgress?.({ fraction, download: true, figures: [] });
  }

  #receive(data, started, failed) {
    if (data.file) return this.#supply(data.file);
    if (data.stage) return data.stage === "ready" ? started(data.made) : this.onProgress(STAGES[data.stage]);
    if (data.crashed) {
      failed(new Error(data.crashed));
      return this.host && this.stop(new WorkerError("fault", data.crashed));
    }
    const call = this.#calls.get(data.id);
    if (data.progress) return call?.onProgress?.(JSON.parse(data.progress));
    this.#calls.delete(data.id);
    this.heap = data.heap ?? this.heap;
    if (data.blob) return call?.resolve(data.blob);
    const reply = JSON.parse(data.reply);
    if (reply.errors) return call?.reject(new InputError(reply.errors, reply.understood));
    if ("answer" in reply) return call?.resolve(reply.answer);
    if (reply.fault) console.error(reply.fault);
    if (reply.missing) return call?.reject(new WorkerError("missing", this.#missed));
    return call?.reject(new WorkerError("fault", reply.fault));
  }

  async #send(request, onProgress) {
    await this.ready;
    if (this.stopped) throw new WorkerError("cancelled");
    const id = ++this.#count;
    this.#port.postMessage({ id, ...request });
    return new Promise((resolve, reject) => this.#calls.set(id, { resolve, reject, onProgress }));
  }

  /** Calls `on_<op>` of page/api.py. */
  call(op, args = {}, { language = "en", force = "kN", content, onProgress } = {}) {
    return this.#send({ message: JSON.stringify({ op, args, language, force }), content }, onProgress);
  }

  /** Keeps a snapshot of a started Python on the device, which makes later starts quick. */
  keepWarm() {
    this.#warming ??= (async () => {
      if (this.host !== "PyScript" || (await cache.match(WARM))) return;
      await cache.held(); // rejects where nothing can be kept
      const maker = new Python(undefined, await this.#send({}));
      await cache.put(WARM, new Response(await maker.ready.finally(() => maker.stop())));
    })();
    return this.#warming;
  }

  stop(error = new WorkerError("cancelled")) {
    this.stopped = true;
    this.#worker?.terminate();
    this.#abandon?.(error);
    for (const call of this.#calls.values()) call.reject(error);
    this.#calls.clear();
  }
}

// Runs in the worker, as the interpreter that PyScript loads. The page hands it every file over a private channel,
// so the same code serves a host, the offline cache and the single HTML file. It imports nothing, for that reason.

const FOLDER = "https://runtime.invalid/"; // never contacted: fetch is answered below
const PACKAGES = "/lib/python3.14/site-packages";
const EXTENSIONS = /\/(_multiarray_umath|_umath_linalg)\.[\w-]+\.so$/; // those that `import numpy` loads
const { port1: port, port2 } = new MessageChannel();
const awaited = new Map();
const requests = [];
let python;

postMessage({ tekukPort: port2 }, [port2]);

port.onmessage = ({ data }) => {
  if (!data.file) return requests.push(data) === 1 && serve();
  const { resolve, reject } = awaited.get(data.file);
  return data.failed ? reject(new Error(`download: ${data.file}`)) : resolve(data.bytes);
};

const crash = (error) => port.postMessage({ crashed: String(error) });

function ask(file) {
  port.postMessage({ file });
  const bytes = new Promise((resolve, reject) => awaited.set(file, { resolve, reject }));
  bytes.catch(() => {}); // the page reports a failed download itself
  return bytes;
}

async function importModule(file) {
  const bytes = await ask(file);
  // A worker of the single file has no origin. It cannot import a blob, and in WebKit it cannot read one.
  if (self.origin === "null")
    return import(`data:text/javascript,${encodeURIComponent(new TextDecoder().decode(bytes))}`);
  return import(URL.createObjectURL(new Blob([bytes], { type: "text/javascript" })));
}

/**
 * Pyodide avoids a crash on iOS if it recognises the device. It knows an iPad only as a Mac with touch points,
 * and a worker is not told of those.
 */
async function learnDevice() {
  for (const [name, value] of Object.entries(await ask("device"))) Object.defineProperty(navigator, name, { value });
}

/** A pack is the length of an index, the index, and then the files, each on a 16-byte boundary. */
const padded = (size) => Math.ceil(size / 16) * 16;

function pack(files, facts) {
  const index = new TextEncoder().encode(
    JSON.stringify({ facts, sizes: [...files].map(([path, { length }]) => [path, length]) }),
  );
  const parts = [new Uint32Array([index.length]), index, ...files.values()];
  return new Blob(parts.flatMap((part) => [part, new Uint8Array(padded(part.byteLength) - part.byteLength)]));
}

function unpack(bytes) {
  const length = new Uint32Array(bytes.buffer, 0, 1)[0];
  const { facts, sizes } = JSON.parse(new TextDecoder().decode(bytes.subarray(16, 16 + length)));
  let at = 16 + padded(length);
  const take = (size) => bytes.subarray(at, (at += padded(size))).subarray(0, size);
  return { facts, files: new Map(sizes.map(([path, size]) => [path, take(size)])) };
}

function* filesUnder(folder) {
  for (const name of python.FS.readdir(folder).filter((entry) => !entry.startsWith("."))) {
    const path = `${folder}/${name}`;
    if (python.FS.isDir(python.FS.stat(path).mode)) yield* filesUnder(path);
    else if (/\.(py|so|csv|css)$/.test(name)) yield [path, python.FS.readFile(path)];
  }
}

/**
 * A snapshot holds memory but not linked code. So numpy's extensions are linked before Python starts, when addresses
 * are the same on every run. Returns those addresses, which a snapshot must agree with.
 */
function placeAndLink(module, files) {
  const addresses = [];
  for (const [path, bytes] of files) {
    if (!path.startsWith("/")) continue;
    module.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    module.FS.writeFile(path, bytes);
    if (!EXTENSIONS.test(path)) continue;
    const exports = {};
    module.loadDynamicLibrary(path, { global: false, nodelete: true }, exports);
    const entry = Object.keys(exports).find((name) => name.startsWith("PyInit"));
    addresses.push(module.addFunction(exports[entry]), module._malloc(4096));
  }
  return addresses;
}

/** Starts Pyodide, on the files of a pack if there is one. Returns the pack, and what a snapshot depends on. */
async function boot(options) {
  await learnDevice();
  const early = new Map(["pyodide.asm.wasm", "python_stdlib.zip"].map((name) => [FOLDER + name, ask(name)]));
  self.fetch = async (url) =>
    new Response(await early.get(String(url)), { headers: { "Content-Type": "application/wasm" } });
  const [loader, factory, lock, packed] = await Promise.all([
    importModule("pyodide.mjs"),
    importModule("pyodide.asm.mjs"),
    ask("pyodide-lock.json"),
    ask("pack"),
  ]);
  const { files, facts } = packed ? unpack(packed) : {};
  let addresses;
  const createPyodideModule = (settings) => {
    settings.onRuntimeInitialized = () => {
      try {
        addresses = files && placeAndLink(settings, files);
        if (facts) settings.growMemory(files.get("snapshot").length);
      } catch (error) {
        crash(error);
      }
    };
    return factory.default(settings);
  };
  python = await loader.loadPyodide({
    ...options,
    indexURL: FOLDER,
    packageBaseUrl: FOLDER,
    lockFileContents: new TextDecoder().decode(lock),
    createPyodideModule,
    _loadSnapshot: files?.get("snapshot"),
  });
  early.clear();
  // Pyodide keeps its options, and with them the snapshot; detaching the buffer frees it.
  if (facts) structuredClone(packed.buffer, { transfer: [packed.buffer] });
  const { wasmTable, freeTableIndexes } = python._module;
  const layout = () => String([addresses, wasmTable.length - freeTableIndexes.length]);
  if (facts && facts !== layout()) throw new Error(`the snapshot needs layout ${facts}, not ${layout()}`);
  return { files, layout };
}

/** Unlike loadPackage, this links only the extension modules that are imported: a few of scipy's hundred. */
async function install(file) {
  python.unpackArchive(await ask(file), "zip", { extractDir: PACKAGES });
  python.runPython("import importlib; importlib.invalidate_caches()");
}

export const version = "tekuk";

export async function loadPyodide(options = {}) {
  const { files } = await boot(options);
  port.postMessage({ stage: "python" });
  for (const file of files ? [] : ["numpy.whl", "tekuk.zip"]) await install(file);
  port.postMessage({ stage: "packages" });
  return python;
}

/** Starts without PyScript, which cannot run from a disk, on plain HTTP, or with storage blocked. */
export async function startAlone() {
  try {
    await loadPyodide();
    python.runPython(new TextDecoder().decode(await ask("worker.txt")));
    port.postMessage({ stage: "ready" });
  } catch (error) {
    crash(error);
  }
}

/** Adds a snapshot to a pack of files. Snapshots are private to Pyodide, so the page can do without one. */
export async function makeSnapshot() {
  try {
    const { files, layout } = await boot({ _makeSnapshot: true });
    python.runPython("__import__('tekuk.page.warm').page.warm.preload()");
    port.postMessage({ stage: "ready", made: pack(files.set("snapshot", python.makeMemorySnapshot()), layout()) });
  } catch (error) {
    crash(error);
  }
}

async function answer({ id, message, content }) {
  if (!message)
    return { blob: pack(new Map([...filesUnder(`${PACKAGES}/numpy`), ...filesUnder(`${PACKAGES}/tekuk`)])) };
  const report = (progress) => port.postMessage({ id, progress });
  for (let tries = 0; ; tries++) {
    const reply = self.tekukHandle(message, content ?? undefined, report);
    if (!reply.startsWith('{"needs"') || tries > 1) return { reply, heap: python._module.HEAP8.length };
    try {
      for (const file of JSON.parse(reply).needs) await install(file);
    } catch {
      return { reply: '{"missing": true}' };
    }
  }
}

async function serve() {
  for (; requests.length; requests.shift()) {
    const [request] = requests;
    await answer(request).then((answered) => port.postMessage({ id: request.id, ...answered }), crash);
  }
}

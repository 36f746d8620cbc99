// The release's files, from the offline cache, the network, or the single HTML file itself.
import "./cache.js";

export const release = JSON.parse(document.getElementById("release").textContent);
export const base = new URL(".", location.href);
export const cache = self.tekukCache(base);
const running = new Map();
const scripts = new Map();

export const sizeOf = (name) => release.runtime[name].reduce((sum, path) => sum + release.files[path][0], 0);

export function fromBase64(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let n = 0; n < bytes.length; n++) bytes[n] = binary.charCodeAt(n);
  return bytes;
}

function embedded(path, [size]) {
  const text = document.getElementById(path)?.textContent;
  if (text?.length !== 4 * Math.ceil(size / 3)) throw Object.assign(new Error(path), { name: "CutFile", path });
  return new Blob([fromBase64(text)]);
}

async function fetchBlob(path, onBytes) {
  const entry = release.files[path];
  if (release.single) return embedded(path, entry);
  let response = await cache.match(entry);
  if (response) onBytes?.(entry[0]);
  else {
    response = await cache.download(path, entry, onBytes);
    // Without storage the app still runs; the offline status says so.
    await cache.put(entry, response.clone()).catch(() => {});
  }
  return response.blob();
}

/** One file of the site, fetched once however many ask at the same time. */
export function fileBlob(path, onBytes) {
  if (!running.has(path))
    running.set(
      path,
      fetchBlob(path, onBytes).finally(() => running.delete(path)),
    );
  return running.get(path);
}

/** A large file, joined from its parts and unzipped. */
export async function runtimeFile(name, onBytes) {
  const parts = await Promise.all(release.runtime[name].map((path) => fileBlob(path, onBytes)));
  const stream = new Blob(parts).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Whether the host has another release by this time, and so may have dropped this one's files. */
export async function superseded() {
  try {
    const response = await fetch(new URL("release.json", base), { cache: "no-store" });
    const { tekuk } = await response.json();
    return Boolean(tekuk) && tekuk !== release.id;
  } catch {
    return false;
  }
}

async function runScript(name, global) {
  const script = document.createElement("script");
  script.src = URL.createObjectURL(new Blob([await runtimeFile(name)], { type: "text/javascript;charset=utf-8" }));
  return new Promise((resolve, reject) => {
    script.onload = () => resolve(window[global]);
    script.onerror = reject;
    document.head.append(script);
  }).finally(() => URL.revokeObjectURL(script.src));
}

/** A library that defines `global`, loaded on first use; a failed load is tried again next time. */
export function library(name, global) {
  if (!scripts.has(name)) {
    scripts.set(name, runScript(name, global));
    scripts.get(name).catch(() => scripts.delete(name));
  }
  return scripts.get(name);
}

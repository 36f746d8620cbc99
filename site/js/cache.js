// The offline copy of the site. A plain script as well as a module, because the service worker needs it too.
// `files` maps each address to its size and SHA-256; nothing is kept or used unless it matches.

self.tekukCache = (base) => {
  const NAME = `tekuk ${base.pathname}`;
  // Entries are named by content, so a file that moves between releases is not fetched again.
  const key = (sha256) => new URL(`.sha256/${sha256}`, base);
  const open = async () => caches.open(NAME);

  // Ours, because a host may have none for a file, or a wrong one.
  const TYPES = {
    html: "text/html; charset=utf-8",
    txt: "text/plain; charset=utf-8",
    js: "text/javascript",
    css: "text/css",
    json: "application/json",
    png: "image/png",
  };
  const IDLE_SECONDS = 20;
  let arrivals = 0; // of all downloads together, since on a slow line some wait their turn

  /** `name` is "Refused", "Altered", "Stalled" or "Unreachable". */
  const failure = (name, path, status) => Object.assign(new Error(`${path}: ${name}`), { name, path, status });

  async function matches(bytes, [size, sha256]) {
    if (bytes.length !== size) return false;
    if (!crypto.subtle) return true;
    const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
    return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("") === sha256;
  }

  async function verified(bytes, path, entry) {
    if (await matches(bytes, entry)) return bytes;
    // No text of a build has a carriage return, but git and FTP may add them.
    const unixLines = bytes.filter((byte) => byte !== 13);
    if (await matches(unixLines, entry)) return unixLines;
    throw failure("Altered", path);
  }

  /** Counts ticks rather than time, so that a device that slept is not taken for a dead line. */
  function whenIdle(action) {
    let [seen, idle] = [arrivals, 0];
    return setInterval(() => {
      [seen, idle] = [arrivals, seen === arrivals ? idle + 1 : 0];
      if (idle >= IDLE_SECONDS) action();
    }, 1000);
  }

  async function receive(path, freshness, onBytes, signal) {
    const request = new AbortController();
    const stop = () => request.abort();
    const timer = whenIdle(stop);
    signal?.addEventListener("abort", stop);
    try {
      const response = await fetch(new URL(path, base), { signal: request.signal, cache: freshness });
      if (!response.ok) throw failure("Refused", path, response.status);
      const chunks = [];
      for (let read, reader = response.body.getReader(); !(read = await reader.read()).done; arrivals++) {
        chunks.push(read.value);
        onBytes(read.value.length);
      }
      return new Uint8Array(await new Blob(chunks).arrayBuffer());
    } catch (error) {
      signal?.throwIfAborted();
      throw error.path ? error : failure(request.signal.aborted ? "Stalled" : "Unreachable", path);
    } finally {
      clearInterval(timer);
      signal?.removeEventListener("abort", stop);
    }
  }

  /** Tries twice: the second time past the browser's own cache, which may hold a spoiled copy. */
  async function download(path, entry, onBytes, signal, type = path.split(".").pop()) {
    let counted = 0;
    const count = (bytes) => {
      counted += bytes;
      onBytes?.(bytes);
    };
    const attempt = async (freshness) => verified(await receive(path, freshness, count, signal), path, entry);
    // Some addresses are shared by all releases, and the browser's own cache may hold an older one.
    const bytes = await attempt(path.includes("/") && !path.endsWith("/") ? "default" : "no-cache").catch(() => {
      signal?.throwIfAborted();
      count(-counted);
      return attempt("reload");
    });
    return new Response(bytes, { headers: { "Content-Type": TYPES[type] ?? "application/octet-stream" } });
  }

  const match = (entry) =>
    open()
      .then((cache) => cache.match(key(entry[1])))
      .catch(() => undefined);
  const put = async (entry, response) => (await open()).put(key(entry[1]), response);

  return {
    COMPLETE: [0, "complete"], // kept once this reader has downloaded everything
    /** The icons, the manifest and the licences. The app works without them, whatever a host does to them. */
    isExtra: (path) => !path.includes("/"),
    match,
    put,
    download,
    remove: async (entry) => (await open()).delete(key(entry[1])),

    /** The hashes that are held. */
    async held() {
      return new Set((await (await open()).keys()).map((request) => request.url.split("/").pop()));
    },

    /** Fetches and keeps a file unless it is held; rejects if it cannot be kept. */
    async keep(path, entry, onBytes, signal) {
      if (!(await match(entry))) await put(entry, await download(path, entry, onBytes, signal));
    },

    async removeAllBut(hashes) {
      const cache = await open();
      for (const request of await cache.keys())
        if (!hashes.has(request.url.split("/").pop())) await cache.delete(request);
    },
  };
};

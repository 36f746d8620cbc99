// Serves one release from the offline cache. The build puts `self.release` and js/cache.js in front of this file.
// A newer release installs beside it and waits until every tab is closed, or the user asks for it.

const { release } = self;
const base = new URL(".", self.location);
const cache = self.tekukCache(base);

/** Many hosts add something to the front page, so the build has a second copy under a name that they leave alone. */
async function keepPage() {
  if (await cache.match(release.page)) return;
  const from = (path) => cache.download(path, release.page, undefined, undefined, "html");
  await cache.put(release.page, await from("./").catch(() => from(release.pageCopy)));
}

const describe = ({ name, path, status }) => ({ name, path, status });

/** A page cannot see why an installation failed, unless it is told. */
async function tellPages(error) {
  for (const page of await self.clients.matchAll({ includeUncontrolled: true }))
    if (page.url.startsWith(base.href)) page.postMessage({ notInstalled: describe(error) });
  throw error;
}

async function install() {
  const large = new Set(Object.values(release.runtime).flat());
  // On a first visit the page fetches the large files, where it can show progress. An update must be whole before
  // it takes over, except for a large part that this reader has chosen not to download.
  const update = Boolean(self.registration.active);
  const wantsAll = update && (await cache.match(cache.COMPLETE));
  const optional = new Set(release.runtime["scipy.whl"]);
  for (const [path, entry] of Object.entries(release.files)) {
    if (cache.isExtra(path)) await cache.keep(path, entry).catch(() => {});
    else if (!large.has(path) || wantsAll || (update && !optional.has(path))) await cache.keep(path, entry);
  }
  await keepPage();
}

self.addEventListener("install", (event) => event.waitUntil(install().catch(tellPages)));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const url = new URL(event.request.url);
  if (event.request.method !== "GET" || !url.href.startsWith(base.href)) return;
  const path = url.pathname.slice(base.pathname.length);
  const entry = path === "" || path === "index.html" ? release.page : release.files[path];
  if (entry) event.respondWith(cache.match(entry).then((held) => held ?? fetch(event.request)));
});

self.addEventListener("message", (event) => {
  if (event.data === "take over") return self.skipWaiting();
  // The page asks which release will open offline; the browser may have evicted its front page since.
  const reply = (answer) => event.ports[0].postMessage(answer);
  return event.waitUntil(
    keepPage().then(
      () => reply({ id: release.id, page: release.page[1], files: release.files }),
      (error) => reply({ failed: describe(error) }),
    ),
  );
});

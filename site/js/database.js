// Records by key in IndexedDB, which has far more room than localStorage and reaches the disk at once.

const [NAME, STORE] = ["tekuk", "entries"];
let connection;

/** Resolves with the open database. One that the browser has closed is opened again on the next call. */
export function open() {
  connection ??= new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "key" });
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      const database = request.result;
      database.onclose = database.onversionchange = () => {
        database.close();
        connection = undefined;
      };
      resolve(database);
    };
  });
  return connection;
}

/** All of `action` is done, or none of it. */
async function transact(mode, action) {
  try {
    const transaction = (await open()).transaction(STORE, mode);
    return await new Promise((resolve, reject) => {
      transaction.onabort = () => reject(transaction.error ?? new DOMException("", "AbortError"));
      const request = action(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request?.result);
      // A closing tab has no later turn to commit in. A read must not do this: Chromium then hangs on large values.
      if (mode === "readwrite") transaction.commit();
    });
  } catch (error) {
    if (error.name !== "QuotaExceededError") connection = undefined; // Safari loses connections without saying so
    throw error;
  }
}

/** Large records are files of their own, which a cleaning program may delete. One such loss must not hide the rest. */
async function readEach() {
  const keys = await transact("readonly", (store) => store.getAllKeys());
  const reads = await Promise.allSettled(keys.map((key) => transact("readonly", (store) => store.get(key))));
  return reads.map(({ value }) => value).filter(Boolean);
}

export const readAll = () => transact("readonly", (store) => store.getAll()).catch(readEach);
export const write = (records) => transact("readwrite", (store) => records.forEach((record) => store.put(record)));
export const erase = (keys) => transact("readwrite", (store) => keys.forEach((key) => store.delete(key)));

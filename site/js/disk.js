// Named texts that the device keeps. `set` throws where the browser refuses; so may the rest, where storage is blocked.

/** Await this once before the first read. */
export const ready = Promise.resolve();

export const get = (key) => localStorage.getItem(key);
export const set = (key, text) => localStorage.setItem(key, text);
export const remove = (key) => localStorage.removeItem(key);
export const keys = () => Object.keys(localStorage);

/** Calls `listener` with the key of an entry that another tab has changed. */
export const watch = (listener) => addEventListener("storage", ({ key }) => key && listener(key));

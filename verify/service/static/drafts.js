// Keeps what was entered in the record's forms, until the service has it. A draft is a plain object, stored
// at once under its key. Its files are too large for that storage, and have a database of their own.
const PREFIX = "draft:";

const database = new Promise((done, failed) => {
  const opening = indexedDB.open("slideway");
  opening.onupgradeneeded = () => opening.result.createObjectStore("files");
  opening.onsuccess = () => done(opening.result);
  opening.onerror = () => failed(opening.error);
});

// A browser that refuses to store files loses them on a reload, and nothing else.
function inFiles(work) {
  return database.then((opened) => new Promise((done, failed) => {
    const change = opened.transaction("files", "readwrite");
    const request = work(change.objectStore("files"));
    change.oncomplete = () => done(request.result);
    change.onabort = () => failed(change.error);
  })).catch(() => undefined);
}

export const draftAt = (key) => JSON.parse(localStorage.getItem(PREFIX + key));
export const filesAt = (key) => inFiles((files) => files.get(key));
export const keepDraft = (key, draft) => localStorage.setItem(PREFIX + key, JSON.stringify(draft));
export const keepFiles = (key, kept) => inFiles((files) => files.put(kept, key));
export const keys = () => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));

export function forget(key) {
  localStorage.removeItem(PREFIX + key);
  return inFiles((files) => files.delete(key));
}

// Sends the record's forms, and accounts for each: it is on its way, saved, or refused. That is kept
// across views and reloads until the user has seen it. A retry is safe, as the record ignores a repeat.
import { draftAt, filesAt, forget, keepDraft, keepFiles, keys } from "./drafts.js";
import { $, element, json, words } from "./service.js";

const MOST_BYTES = 21e6; // of files in one request, which Base64 makes a third larger
const SENT = "sent:";

const sent = () => keys().filter((key) => key.startsWith(SENT)).sort();
const seen = new Set(); // the saves whose outcome has been on screen in this view

function encoded(file) {
  return new Promise((done, failed) => {
    const reader = new FileReader();
    reader.onload = () => done([file.name, reader.result.split(",")[1] ?? ""]);
    reader.onerror = () => failed(reader.error);
    reader.readAsDataURL(file);
  });
}

export async function post(action, form, files) {
  const size = Object.values(files).flat().reduce((sum, file) => sum + file.size, 0);
  if (size > MOST_BYTES) throw new Error(words("too-large"));
  const uploads = {};
  for (const [key, each] of Object.entries(files)) uploads[key] = await Promise.all(each.map(encoded));
  return json(`page/record/${action}`, JSON.stringify({ ...form, uploads }));
}

// Resolves to the item with its `added` or its `fault`, once the service has answered.
export async function send(item, files) {
  const key = `${SENT}${Date.now()}:${Math.random()}`;
  await keepFiles(key, files);
  keepDraft(key, { ...item, fileCount: Object.values(files).flat().length });
  forget(item.place);
  return deliver(key, files);
}

async function deliver(key, files) {
  const item = draftAt(key);
  showOutcomes();
  try {
    if (Object.values(files).flat().length < item.fileCount) throw new Error(words("files-lost"));
    item.added = await post("add", item.form, files);
  } catch ({ message, refusal, status }) {
    item.fault = { message, refusal, isUnsure: status >= 500 };
  }
  keepDraft(key, item);
  showOutcomes();
  return { key, ...item };
}

export const resume = () => sent().filter((key) => isOnItsWay(draftAt(key))).map(async (key) => deliver(key, (await filesAt(key)) ?? {}));

const isOnItsWay = (item) => !item.added && !item.fault;

// Makes a refused form a draft again, at the place where it was filled in.
export async function takeBack(key) {
  const { place, form, fault } = draftAt(key);
  await keepFiles(place, await filesAt(key));
  keepDraft(place, { form, fault });
  await forget(key);
  showOutcomes();
}

export function clearSeen() {
  for (const key of seen) forget(key);
  seen.clear();
}

export const holdOver = (key) => seen.delete(key);

export function showOutcomes() {
  $("outcome-of-event").replaceChildren(...sent().flatMap((key) => outcomeOf(key, draftAt(key))));
}

function outcomeOf(key, { title, place, form, added, fault }) {
  const line = (text, mark, ...controls) => {
    const said = element("p", `${text}: ${title}, ${form.asset}.`, mark);
    said.append(...controls);
    return said;
  };
  if (fault) {
    const reopen = button("reopen", async () => (await takeBack(key), goTo(place)));
    const why = element("span", ` ${fault.message.replaceAll("`", "")}`);
    return [line(words(fault.isUnsure ? "unsure" : "refused"), "fail", why, reopen, button("dismiss", () => (forget(key), showOutcomes())))];
  }
  if (!added) return [line(words("sending"), "warn")];
  if (document.visibilityState === "visible") seen.add(key);
  if (added.superseded_by) {
    const restore = button("restore", () => goTo(`#${new URLSearchParams({ asset: added.asset, supersedes: added.superseded_by })}`));
    return [line(words("superseded"), "fail", restore)];
  }
  const notes = added.notes.map((note) => element("p", note.replaceAll("`", ""), "warn"));
  return [line(`${words(added.is_new ? "added" : "already")} ${added.entry}`, "pass"), ...notes];
}

const button = (name, onclick) => Object.assign(element("button", words(name), ""), { onclick });

function goTo(place) {
  if (location.hash === place) dispatchEvent(new HashChangeEvent("hashchange"));
  else location.hash = place;
}

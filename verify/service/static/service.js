// What both pages share: the service and its token, the reader's language and units, and notices.
export const $ = (id) => document.getElementById(id);
export const words = (name) => $(`words:${name}`).textContent;
export const RETRY = 2000; // ms
export const pause = (ms) => new Promise((done) => setTimeout(done, ms));

let unlocking;

// Retries until the service answers. An error response is thrown, with its `status` and its `refusal`.
export async function ask(path, body, query = {}) {
  const token = sessionStorage.getItem("token");
  const headers = { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
  const url = `${path}?${new URLSearchParams({ lang: $("lang").value, units: $("units").value, paper: $("paper").value, ...query })}`;
  const response = await whole(url, { method: body === undefined ? "GET" : "POST", body, headers }).catch(() => null);
  const away = !response || [502, 503].includes(response.status);
  $("away").hidden = !away;
  if (away || response.status === 401) {
    await (away ? pause(RETRY) : (unlocking ??= unlock(token)));
    return ask(path, body, query);
  }
  if (response.ok) return response;
  const refusal = await response.clone().json().catch(() => ({}));
  if (refusal.findings) return response;
  const fault = refusal.specs?.[0].messages.find((each) => each.severity === "error");
  throw Object.assign(new Error(refusal.detail ?? fault?.text ?? `HTTP ${response.status}`), { refusal, status: response.status });
}

// An answer that is cut short counts as none.
async function whole(...request) {
  const response = await fetch(...request);
  await response.clone().arrayBuffer();
  return response;
}

export const json = async (...request) => (await ask(...request)).json();

async function unlock(rejected) {
  $("rejected").hidden = !rejected;
  $("locked").showModal();
  await new Promise((done) => $("locked").addEventListener("close", done, { once: true }));
  sessionStorage.setItem("token", $("token").value.replace(/[^ -~]/g, "").trim());
  unlocking = undefined;
}

export function notify(text = "") {
  $("notice").textContent = text;
  $("notice").hidden = !text;
}

export const attempt = (work) => work.catch((fault) => notify(fault.message));

export function element(tag, textContent, className) {
  return Object.assign(document.createElement(tag), { textContent, className });
}

export function download(blob, fileName) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// Restores and saves the language, units and paper. The service renders the language, so a change reloads.
export function followReader(unitsChanged) {
  function showLanguage() {
    if ($("lang").value !== document.documentElement.lang) location.search = `lang=${$("lang").value}`;
  }
  const asked = new URLSearchParams(location.search).get("lang");
  if (asked && !localStorage.getItem("lang")) localStorage.setItem("lang", asked);
  for (const [choice, changed] of [[$("lang"), showLanguage], [$("units"), unitsChanged], [$("paper"), () => {}]]) {
    choice.value = localStorage.getItem(choice.id) ?? choice.value;
    choice.onchange = () => (localStorage.setItem(choice.id, choice.value), changed());
  }
  showLanguage();
}

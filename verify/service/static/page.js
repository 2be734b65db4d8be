// The YAML's text is the only state. The server reads it, edits it and draws from it.
const $ = (id) => document.getElementById(id);
const yaml = $("yaml");
const PAUSE = 150; // ms without a key, before the server is asked
const AUDITS = { pass: "passes its audit", fail: "FAILS its audit", error: "could not be audited" };

let id = "spec";
let unlocking;

async function ask(path, body) {
  const token = sessionStorage.getItem("token");
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(path, { method: body === undefined ? "GET" : "POST", body, headers })
    .catch(() => Promise.reject(new Error("The service does not answer. Is it still running?")));
  if (response.status === 401) {
    await (unlocking ??= unlock());
    return ask(path, body);
  }
  if (response.ok) return response;
  const refusal = await response.clone().json().catch(() => ({}));
  if (refusal.findings) return response;
  throw new Error(refusal.detail ?? refusal.specs?.[0].messages[0].text ?? response.statusText);
}

async function unlock() {
  $("locked").showModal();
  await new Promise((done) => $("locked").addEventListener("close", done, { once: true }));
  sessionStorage.setItem("token", $("token").value.replace(/[^ -~]/g, "").trim());
  unlocking = undefined;
}

const json = async (path, body) => (await ask(path, body)).json();

function notify(text = "") {
  $("notice").textContent = text;
  $("notice").hidden = !text;
}

// Changes run one after another, each on the text that the last one left.
let queue = Promise.resolve();
const inTurn = (work) => (queue = queue.then(work).catch((fault) => notify(fault.message)));

// Asks again only when the last answer is in, and shows only an answer about the present text.
function follower(path, show, ...panes) {
  let busy = false;
  return async function follow() {
    for (const pane of panes) $(pane).classList.add("stale");
    if (busy) return;
    busy = true;
    const text = yaml.value;
    const answer = await json(path, text).catch((fault) => notify(fault.message));
    busy = false;
    if (text !== yaml.value || edits.size) return edits.size || follow();
    if (!answer) return;
    show(answer);
    for (const pane of panes) $(pane).classList.remove("stale");
  };
}

const followOutline = follower("page/outline", showOutline, "results", "badge");
const followFigures = follower("page/figures", showFigures, "sketch", "remedies", "charts");

function changed() {
  for (const store of [sessionStorage, localStorage]) store.setItem("spec", yaml.value);
  followOutline();
  followFigures();
}

function showOutline(outline) {
  id = outline.id;
  $("results").innerHTML = outline.results;
  $("badge").textContent = $("verdict").textContent;
  $("badge").className = outline.verdict;
  $("gutter").replaceChildren(...yaml.value.split("\n").map((_, index) =>
    element("div", index + 1, outline.lines.includes(index + 1) ? "error" : "")));
  showForm(outline.form);
}

function showFigures(figures) {
  for (const pane of ["remedies", "charts"]) $(pane).innerHTML = figures[pane];
  if (figures.sketch) $("sketch").innerHTML = figures.sketch; // or the form would jump at each slip
}

// The field being typed in is kept, with its caret.
function showForm(html) {
  const active = $("form").contains(document.activeElement) ? document.activeElement : null;
  const opened = [...$("form").querySelectorAll("details[open]")].map((each) => each.id);
  $("form").innerHTML = html;
  for (const each of opened) $(each)?.setAttribute("open", "");
  const twin = active && $(active.id || active.parentElement.id);
  if (!twin) return;
  twin.closest("details")?.toggleAttribute("open", opened.includes(twin.id) || twin.matches("[name]"));
  if (active.matches("input, textarea")) {
    twin.value = active.value;
    twin.setSelectionRange(active.selectionStart, active.selectionEnd);
  }
  (twin.querySelector("summary") ?? twin).focus();
}

function element(tag, textContent, className) {
  return Object.assign(document.createElement(tag), { textContent, className });
}

const edits = new Map(); // by key, until they are in the text
let timer;

function edit(action, key, value = "", pause = 0) {
  edits.set(key, { action, key, value });
  for (const pane of ["results", "badge"]) $(pane).classList.add("stale");
  clearTimeout(timer);
  timer = setTimeout(() => inTurn(applyEdits), pause);
}

async function applyEdits() {
  notify();
  try {
    for (const [key, change] of [...edits]) {
      try {
        yaml.value = (await json("page/edit", JSON.stringify({ ...change, text: yaml.value }))).text;
      } finally {
        if (edits.get(key) === change) edits.delete(key);
      }
    }
  } finally {
    changed();
  }
}

function start(text, note) {
  sessionStorage.setItem("previous", yaml.value);
  $("undo").hidden = !yaml.value;
  edits.clear();
  yaml.value = text;
  $("sketch").replaceChildren();
  notify(note);
  changed();
}

async function take(file) {
  if (!(await file.slice(0, 1024).text()).includes("%PDF-")) {
    const { text, note } = await json("page/open", file);
    return start(text, note);
  }
  notify(`Auditing ${file.name}…`);
  const { verdict, findings } = await json("api/audit", file);
  notify();
  $("audit-verdict").replaceChildren(element("span", `${file.name} ${AUDITS[verdict]}`, verdict));
  $("audit-findings").replaceChildren(...findings.map((each) =>
    element("li", `${each.status}: ${each.text}`, each.status)));
  $("audited").showModal();
}

function download(blob, suffix) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: `${id}.${suffix}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function downloadReport() {
  notify("Making the PDF…");
  const options = new URLSearchParams({ lang: $("lang").value, units: $("units").value });
  download(await (await ask(`api/report?${options}`, yaml.value)).blob(), "pdf");
  notify();
}

function showTab(tab) {
  for (const each of ["form", "yaml"]) {
    $(`show-${each}`).setAttribute("aria-pressed", each === tab);
    $(`${each}-pane`).hidden = each !== tab;
  }
  sessionStorage.setItem("tab", tab);
}

function goToLine(line) {
  const lines = yaml.value.split("\n");
  const from = lines.slice(0, line - 1).join("\n").length + (line > 1);
  showTab("yaml");
  yaml.setSelectionRange(from, from + (lines[line - 1]?.length ?? 0));
  yaml.focus();
  $("gutter").children[line - 1]?.scrollIntoView({ block: "center" });
}

const afterEdits = (work) => () => (inTurn(applyEdits), inTurn(work));
const loadExample = async (name) => start(await (await ask(`page/examples/${name}`)).text());

yaml.oninput = () => (notify(), changed());
$("form").oninput = ({ target }) => edit("set", target.name, target.value, PAUSE);
document.querySelector("main").onclick = ({ target }) => {
  const { action, key, value, line } = target.dataset;
  if (action) edit(action, key, value);
  if (line) goToLine(Number(line));
};
$("example").onchange = ({ target: { value } }) => value && inTurn(() => loadExample(value));
$("open").onclick = $("audit").onclick = ({ target }) => {
  Object.assign($("file"), { accept: target.id === "open" ? ".yaml,.yml,.json" : ".pdf", value: "" }).click();
};
$("file").onchange = ({ target: { files: [file] } }) => file && inTurn(() => take(file));
$("undo").onclick = () => start(sessionStorage.getItem("previous"));
$("save").onclick = afterEdits(() => download(new Blob([yaml.value], { type: "text/yaml" }), "yaml"));
$("report").onclick = afterEdits(downloadReport);
for (const tab of ["form", "yaml"]) $(`show-${tab}`).onclick = () => showTab(tab);
for (const choice of [$("lang"), $("units")]) {
  choice.value = localStorage.getItem(choice.id) ?? choice.value;
  choice.onchange = () => localStorage.setItem(choice.id, choice.value);
}
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  const [file] = event.dataTransfer.files;
  if (file) event.preventDefault(), inTurn(() => take(file));
};

showTab(sessionStorage.getItem("tab") ?? "form");
yaml.value = sessionStorage.getItem("spec") ?? localStorage.getItem("spec") ?? "";
if (yaml.value) changed();
else inTurn(() => loadExample("lathe-saddle-moglice"));

// The design page. Its state is the YAML text, and the form edits not yet applied to it.
// The service does all the parsing, editing and rendering.
import { History } from "./history.js";
import { $, ask, attempt, download, element, followReader, json, notify, pause, RETRY, words } from "./service.js";

const yaml = $("yaml");
const PAUSE = 150; // ms after the last keystroke before an edit is sent
const PATIENCE = 3000; // ms for which saving waits for the service
// A file's last line, if it was saved without the service. The program refuses such a file, and the page mends it.
const UNAPPLIED = /\nunapplied_edits: (\[.*\])\n?$/;
const FIGURES = ["sketch", "remedies", "charts"];

let name = "spec"; // of the file, which is also the id of a spec that has none
let edits = [];
let focused; // the id of the element to focus after an entry is added or removed
let timer, applying;

// Showing the answers

// Keeps one request in flight at a time, and discards an answer if the text has since changed.
function follower(path, show) {
  let busy = false;
  return async function follow() {
    if (busy || edits.length) return;
    busy = true;
    const asked = question();
    const answer = await json(path, yaml.value, { id: name }).catch((fault) => notify(fault.message));
    busy = false;
    if (asked !== question()) return follow();
    if (answer) show(answer);
  };
}

const followOutline = follower("page/outline", (outline) => {
  for (const pane of ["summary", "results"]) fill(pane, outline[pane]);
  Object.assign($("badge"), { textContent: $("verdict").textContent, className: outline.conclusion });
  numberLines(outline.lines);
  morph($("form"), Object.assign($("form").cloneNode(), { innerHTML: outline.form, inert: false }));
  if (focused) ($(focused)?.querySelector("[name], button") ?? $("form")).focus({ preventScroll: !$(focused) });
  focused = undefined;
});

const followFigures = follower("page/figures", (figures) => {
  // While the spec is invalid, keep the last sketch, dimmed, so that the form does not jump.
  for (const pane of FIGURES) if (figures[pane] || pane !== "sketch") fill(pane, figures[pane]);
  $("remedies").inert = false;
  light();
});

// Highlights the focused field's part of the sketch, in the first view that shows it.
function light() {
  const key = `${document.activeElement.name}.`;
  const views = [...$("sketch").children];
  for (const each of $("sketch").querySelectorAll("[data-of]")) {
    each.classList.toggle("lit", each.dataset.of.split(" ").some((own) => key.startsWith(`${own}.`)));
  }
  const across = /\.(at|force)\.1\.$/.test(key); // the side view has no y
  const lit = (across ? views.toReversed() : views).find((view) => view.querySelector(".lit"));
  const shown = lit ?? views.find((view) => view.classList.contains("shown")) ?? views[0];
  for (const view of views) view.classList.toggle("shown", view === shown);
}

function fill(pane, html) {
  $(pane).innerHTML = html;
  $(pane).classList.remove("stale");
}

// Changes elements in place, so that a field keeps its caret, its undo and its input method.
function morph(old, fresh) {
  for (const attribute of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(attribute);
    if (["open", "value"].includes(attribute) || value === old.getAttribute(attribute)) continue;
    value === null ? old.removeAttribute(attribute) : old.setAttribute(attribute, value);
  }
  if (old.name) {
    if (old.options && old.textContent !== fresh.textContent) old.innerHTML = fresh.innerHTML;
    if (old.value.trim() !== fresh.value) old.value = fresh.value;
    return;
  }
  const children = [...fresh.childNodes].map((child) => {
    const twin = child.id && $(child.id);
    if (twin?.parentNode !== old || twin.tagName !== child.tagName) return child;
    morph(twin, child);
    return twin;
  });
  for (const child of [...old.childNodes]) if (!children.includes(child)) child.remove();
  children.forEach((child, n) => old.childNodes[n] === child || old.insertBefore(child, old.childNodes[n] ?? null));
}

function numberLines(faulty = []) {
  $("gutter").replaceChildren(...yaml.value.split("\n", 20_000).map((_, n) =>
    element("div", n + 1, faulty.includes(n + 1) ? "error" : "")));
}

// Changing the spec

const state = () => JSON.stringify({ name, text: yaml.value, edits });
const history = new History($("undo"), $("redo"), () => yaml.value && state(), (past) => (notify(), restore(JSON.parse(past))));
const question = () => state() + $("units").value;

// Clears the verdict at once, so that it is never shown beside text that it was not computed from.
function changed() {
  for (const each of [$("badge"), $("verdict")]) if (each) each.textContent = "…";
  $("badge").className = "";
  $("verdict")?.parentElement.setAttribute("class", "verdict");
  for (const pane of ["summary", "results", ...FIGURES]) $(pane).classList.add("stale");
  $("remedies").inert = true;
  yaml.readOnly = edits.length > 0;
  try {
    for (const store of [sessionStorage, localStorage]) store.setItem("state", state());
  } catch {
    notify(words("unkept"));
  }
  followOutline();
  followFigures();
}

// Disables the form until it is rebuilt, since a key such as `loads.1` may now mean another entry.
function retyped() {
  $("form").inert = true;
  numberLines();
  changed();
}

// Keystrokes in one field are one step of the history.
function edit(action, key, value = "", isTyped = false) {
  history.keep(isTyped && key);
  if (action === "set" && edits.at(-1)?.action === "set" && edits.at(-1).key === key) edits.pop();
  edits.push({ action, key, value });
  notify();
  changed();
  clearTimeout(timer);
  timer = setTimeout(settle, PAUSE);
}

// Applies the queued edits in order, and resolves to whether all of them succeeded.
const settle = () => (applying ??= applyEdits().finally(() => (applying = undefined)));

async function applyEdits() {
  let whole = true;
  while (edits.length) {
    const [change] = edits;
    const { text, note, status } = await json("page/edit", JSON.stringify({ ...change, text: yaml.value }))
      .catch((fault) => ({ note: fault.message, status: fault.status }));
    if (edits[0] !== change) continue; // a newer edit has replaced it
    if (status >= 500) {
      $("away").hidden = false;
      await pause(RETRY);
      continue;
    }
    if (text === undefined) whole = false;
    else yaml.value = text;
    edits.shift();
    history.settled();
    if (note) notify(note);
    changed();
  }
  return whole;
}

function restore(spec) {
  ({ name, text: yaml.value, edits = [] } = spec);
  $("sketch").replaceChildren();
  retyped();
  settle();
}

function start(spec, note) {
  history.keep();
  $("examples").close("");
  notify(note);
  restore(spec);
}

const loadExample = async (path) => start({ name: "design", text: await (await ask(`page/${path}`)).text() });

// Files in and out

const isPdf = async (file) => (await file.slice(0, 1024).text()).includes("%PDF-");
const take = async (file) => ((await isPdf(file)) ? audit(file) : open(file));

async function open(file) {
  const { text, note } = await json("page/open", await file.arrayBuffer());
  const edits = JSON.parse(text.match(UNAPPLIED)?.[1] ?? "[]");
  start({ name: file.name.replace(/\.\w+$|\p{Cc}/gu, "") || "spec", text: text.replace(UNAPPLIED, ""), edits }, note);
}

async function save() {
  if ((await Promise.race([settle(), pause(PATIENCE)])) === false) return;
  const unapplied = edits.length ? `\nunapplied_edits: ${JSON.stringify(edits)}\n` : "";
  download(new Blob([yaml.value, unapplied], { type: "text/yaml" }), `${name}.yaml`);
  if (unapplied) notify(words("unapplied"));
}

async function audit(file) {
  if (!(await isPdf(file))) return notify(words("no-pdf"));
  notify(words("auditing"));
  const { verdict, partial, findings } = await json("api/audit", await file.arrayBuffer());
  const isPartial = verdict === "pass" && partial;
  notify();
  $("audit-verdict").replaceChildren(element("span", `${file.name} ${words(isPartial ? "partly" : verdict)}`, verdict));
  $("audit-findings").replaceChildren(...findings.map((each) => element("li", `${each.status}: ${each.text}`, each.status)));
  $("audited").showModal();
}

async function downloadReport() {
  notify(words("making"));
  const [asked, id] = [state(), name];
  download(await (await ask("api/report", yaml.value, { id })).blob(), `${id}.pdf`);
  notify(asked === state() ? "" : words("overtaken"));
}

// The controls

function showTab(tab) {
  for (const each of ["form", "yaml"]) {
    $(`show-${each}`).setAttribute("aria-pressed", each === tab);
    $(`${each}-pane`).hidden = each !== tab;
  }
  $("design").dataset.tab = tab;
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

function goToPart(key) {
  const part = $(`part:${key}`) ?? $("form");
  (part.querySelector("[name], button") ?? part).focus();
}

yaml.onbeforeinput = () => history.keep("#yaml");
yaml.oninput = () => (notify(), retyped());
$("form").oninput = ({ target }) => edit("set", target.name, target.value, !target.options);
$("form").addEventListener("focusin", light);
$("design").onclick = ({ target, detail: clicks }) => {
  const { action, key, value, line, part } = target.dataset;
  if (part !== undefined) goToPart(part);
  if (line) goToLine(Number(line));
  if (!action || clicks > 1) return; // a double click would remove the next entry too
  if (action === "set") $("outcome").focus({ preventScroll: true });
  else {
    focused = target.dataset.then;
    $("form").inert = true;
  }
  edit(action, key, value);
  settle();
};
$("choose").onclick = () => $("examples").open || Object.assign($("examples"), { returnValue: "" }).showModal();
$("examples").onclose = ({ target: { returnValue } }) => returnValue && attempt(loadExample(returnValue));
$("open").onclick = $("audit").onclick = ({ target }) => {
  const use = target.id === "open" ? take : audit;
  $("file").onchange = ({ target: { files: [file] } }) => file && attempt(use(file));
  Object.assign($("file"), { accept: target.id === "open" ? ".yaml,.yml,.json" : ".pdf", value: "" }).click();
};
$("save").onclick = () => attempt(save());
$("report").onclick = () => attempt(settle().then((whole) => whole && downloadReport()));
for (const tab of ["form", "yaml"]) $(`show-${tab}`).onclick = () => showTab(tab);
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  const [file] = event.dataTransfer.files;
  if (file) event.preventDefault(), attempt(take(file));
};

followReader(() => yaml.value && changed());
showTab(sessionStorage.getItem("tab") ?? "form");
const kept = sessionStorage.getItem("state") ?? localStorage.getItem("state");
if (kept) restore(JSON.parse(kept));
else $("examples").show(); // not modal, so that the header can be used

// The form of one event: its draft, its readings read back, and its faults.
import { draftAt, filesAt, forget, keepDraft, keepFiles } from "./drafts.js";
import { holdOver, post, send, takeBack } from "./outbox.js";
import { $, attempt, element, json } from "./service.js";

const START_OF_A_FILE = 64; // bytes, which tell its format

const openDesign = () => JSON.parse(sessionStorage.getItem("state") ?? localStorage.getItem("state"));
const own = (form) => [...form.querySelectorAll("[name]")].filter((each) => !each.closest(".way, .column"));
const valueOf = (control) => (control.type === "checkbox" && !control.checked ? "" : control.value);
const answersIn = (controls) => Object.fromEntries([...controls].map((each) => [each.name, valueOf(each)]));
const filesIn = (form) => Object.fromEntries(own(form).filter((each) => each.files).map((each) => [each.name, [...each.files]]));
const signer = (form) => form.elements.corrector ?? form.elements.by;

// `changed` is called when an event has been saved after its form was left.
export async function prepare(form, changed) {
  const place = location.hash;
  signer(form).value ||= localStorage.getItem("by") ?? "";
  if ($("open-design") && openDesign() && !openDesign().edits?.length) {
    $("open-design").hidden = false;
    $("open-design").querySelector("b").textContent = openDesign().name;
  }
  form.oninput = ({ target }) => {
    if (target.name === "table") $("columns").replaceChildren();
    if (target.name === "attachments") attempt(sayUnprinted(target));
    if (target.files) keepFiles(place, filesIn(form));
    keepDraft(place, { form: filled(form) });
    follow(form);
  };
  form.onsubmit = (event) => (event.preventDefault(), submit(form, event.submitter, place, changed));
  form.onclick = ({ target, detail: clicks }) => {
    if (target.id === "another-way" && clicks < 2) addWay().elements.way.focus();
    if (target.id === "cancel" || target.id === "discard") forget(place);
    if (target.id === "discard") dispatchEvent(new HashChangeEvent("hashchange"));
  };
  if (draftAt(place)) await restore(form, draftAt(place), filesAt(place));
}

// Shows and requires what the answers so far call for. Readings that have changed are to be checked again.
function follow(form) {
  for (const { elements } of form.querySelectorAll(".way")) {
    for (const name of ["way", "method", "step"]) elements[name].required = Boolean(elements.readings.value.trim());
  }
  if ($("open-design")) form.elements.spec.disabled = Boolean($("open-design").querySelector(":checked"));
  if ($("of-the-table")) $("of-the-table").hidden = !form.elements.table.files.length;
  if ($("read")) showReadBack();
}

function showReadBack(lines) {
  $("read-back").querySelector("ul").replaceChildren(...(lines ?? []));
  $("read-back").hidden = $("save").hidden = $("save").disabled = !lines;
  $("read").hidden = $("read").disabled = Boolean(lines);
}

function filled(form, isWithdrawal) {
  const groups = (kind) => [...form.querySelectorAll(kind)].map((each) => ({ ...each.dataset, ...answersIn(each.elements) }));
  return {
    asset: $("asset").value,
    kind: isWithdrawal ? "" : form.dataset.kind,
    supersedes: Number(form.dataset.supersedes) || null,
    today: form.dataset.today,
    answers: answersIn(own(form).filter((each) => !each.files)),
    ways: groups(".way"),
    columns: groups(".column"),
  };
}

function setAnswers(controls, answers = {}) {
  for (const control of [...controls].filter((each) => each.name in answers && !each.files)) {
    const answer = answers[control.name];
    if (control.type === "checkbox") control.checked = Boolean(answer);
    else control.value = answer;
  }
}

async function restore(form, { form: draft, fault }, kept) {
  $("restored").hidden = false;
  $("asset").value = draft.asset;
  setAnswers(own(form), draft.answers);
  draft.ways.forEach((way, n) => setAnswers((n ? addWay() : form.querySelector(".way")).elements, way));
  for (const [name, files] of Object.entries((await kept) ?? {})) {
    const chosen = new DataTransfer();
    for (const file of files) chosen.items.add(file);
    form.elements[name].files = chosen.files;
  }
  follow(form);
  if (fault) showFaults(form, fault);
}

async function sayUnprinted({ files }) {
  const ask = (file) => json("page/record/printable", file.slice(0, START_OF_A_FILE), { name: file.name });
  const [place, answers] = [$("unprinted"), await Promise.all([...files].map(ask))];
  place.textContent = answers.map((each) => each.note).filter(Boolean).join("\n");
}

async function submit(form, button, place, changed) {
  const isWithdrawal = button?.id === "withdraw";
  if (form.inert || (isWithdrawal && ![form.elements.corrector, form.elements.reason].every((each) => each.reportValidity()))) return;
  const files = isWithdrawal ? {} : filesIn(form);
  if (!isWithdrawal && form.elements.spec?.disabled) files.spec = [new File([openDesign().text], `${openDesign().name}.yaml`)];
  for (const each of form.querySelectorAll(".error")) each.textContent = "";
  localStorage.setItem("by", signer(form).value);
  form.inert = true;
  await (button?.id === "read" ? readBack(form, files) : save(form, { title: form.dataset.title, place, form: filled(form, isWithdrawal) }, files, changed));
}

async function readBack(form, files) {
  const answer = await post("read", filled(form), files).catch((fault) => ({ fault }));
  form.inert = false;
  if (!form.isConnected) return;
  if (answer.fault) return showFaults(form, answer.fault);
  const notes = answer.notes.map((note) => element("li", note.replaceAll("`", ""), "warn"));
  showReadBack([...answer.read.map((sentence) => element("li", sentence, "")), ...notes]);
  $("save").scrollIntoView({ block: "end" });
}

async function save(form, item, files, changed) {
  const { key, added, fault } = await send(item, files);
  if (!form.isConnected || location.hash !== item.place) return changed();
  if (added) {
    holdOver(key);
    location.replace(`#${new URLSearchParams({ asset: added.asset })}`);
    return;
  }
  await takeBack(key);
  form.inert = false;
  showFaults(form, fault);
}

function showFaults(form, { message, refusal }) {
  if (refusal?.columns !== undefined && !$("columns").children.length) {
    $("columns").innerHTML = refusal.columns;
    const earlier = draftAt(location.hash)?.form.columns ?? [];
    for (const each of $("columns").querySelectorAll(".column")) setAnswers(each.elements, earlier.find((x) => x.heading === each.dataset.heading));
  }
  const ways = [...form.querySelectorAll(".way")].filter((way) => way.querySelector("textarea").value.trim());
  for (const { key, text } of refusal?.faults?.length ? refusal.faults : [{ key: "", text: message }]) {
    const [name, number, part] = (key === "by" && form.elements.corrector ? "corrector" : key.replace(/^replacement\./, "")).split(".");
    const [within, wanted] = name === "ways" && ways[number] ? [ways[number], part] : [form, name];
    const fields = [...within.querySelectorAll("[data-key]")].filter((each) => within !== form || !each.closest(".way"));
    const field = fields.find((each) => each.dataset.key === wanted) ?? (within !== form && fields.at(-1));
    const spot = field ? field.querySelector(".error") : $("refusal");
    spot.textContent ||= text.replace(/^`[\w.]+: /, "").replaceAll("`", ""); // beside its field, it needs no key
  }
  form.querySelector(".error:not(:empty)").scrollIntoView({ block: "center" });
}

function addWay() {
  const last = $("ways").lastElementChild;
  const way = last.cloneNode(true);
  setAnswers(way.elements, { ...answersIn(last.elements), way: "", readings: "" });
  for (const each of way.querySelectorAll(".error")) each.textContent = "";
  $("ways").append(way);
  follow(way.form);
  return way;
}

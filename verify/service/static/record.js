// The record page. The URL's fragment selects a view, which the service renders.
import { $, ask, attempt, download, element, followReader, json, notify, words } from "./service.js";

const MOST_BYTES = 21e6; // of files in one request, which Base64 makes a third larger

let outcome = []; // messages about the event just added, shown above the next view

async function show() {
  const asked = location.hash;
  const { html } = await json("page/record/view", undefined, Object.fromEntries(new URLSearchParams(asked.slice(1))))
    .catch((fault) => (notify(fault.message), { html: "" })); // clear the view, so that nothing stale is shown
  if (asked !== location.hash) return;
  if (html) notify();
  $("view").innerHTML = html;
  $("outcome-of-event").replaceChildren(...outcome);
  outcome = [];
  $("view").focus({ preventScroll: true });
  scrollTo(0, 0);
  if ($("event")) prepare($("event"));
  for (const figure of $("view").querySelectorAll("[data-picture]")) pictures.observe(figure);
}

// An image cannot send the token, so each is fetched as it comes into view.
const pictures = new IntersectionObserver((sightings) => {
  for (const { target } of sightings.filter((each) => each.isIntersecting)) {
    pictures.unobserve(target);
    attempt(showPicture(target));
  }
});

async function showPicture(figure) {
  const blob = await (await ask("page/record/picture", undefined, { hash: figure.dataset.picture })).blob();
  const src = blob.size && URL.createObjectURL(blob);
  if (src) figure.prepend(Object.assign(new Image(), { src, alt: "", onload: () => URL.revokeObjectURL(src) }));
}

// The forms

const openDesign = () => JSON.parse(sessionStorage.getItem("state") ?? localStorage.getItem("state"));

function prepare(form) {
  form.elements.by.value ||= localStorage.getItem("by") ?? "";
  form.oninput = ({ target }) => target.name === "readings" && requireTheRest(target.closest(".way"));
  form.onsubmit = (event) => (event.preventDefault(), submit(form, event.submitter));
  if ($("open-design") && openDesign() && !openDesign().edits?.length) {
    $("open-design").hidden = false;
    $("open-design").querySelector("b").textContent = openDesign().name;
    $("open-design").onchange = ({ target }) => (form.elements.spec.disabled = target.checked);
  }
}

// A way with no readings is left out, so only one with readings needs its other answers.
function requireTheRest({ elements }) {
  for (const name of ["way", "method", "step"]) elements[name].required = Boolean(elements.readings.value.trim());
}

const answersIn = (controls) => Object.fromEntries(controls.map((each) => [each.name, each.value]));

function encoded(file) {
  return new Promise((done, failed) => {
    const reader = new FileReader();
    reader.onload = () => done([file.name, reader.result.split(",")[1] ?? ""]);
    reader.onerror = () => failed(reader.error);
    reader.readAsDataURL(file);
  });
}

async function filled(form, isWithdrawal) {
  const controls = [...form.querySelectorAll("[name]")].filter((each) => !each.closest(".way"));
  const files = Object.fromEntries(controls.filter((each) => each.files).map((each) => [each.name, [...each.files]]));
  if ($("open-design")?.querySelector(":checked")) files.spec = [new File([openDesign().text], `${openDesign().name}.yaml`)];
  if (Object.values(files).flat().reduce((sum, file) => sum + file.size, 0) > MOST_BYTES) throw new Error(words("too-large"));
  const uploads = {};
  for (const [key, each] of Object.entries(files)) uploads[key] = await Promise.all(each.map(encoded));
  return JSON.stringify({
    asset: $("asset").value,
    kind: isWithdrawal ? "" : form.dataset.kind,
    supersedes: Number(form.dataset.supersedes) || null,
    answers: answersIn(controls.filter((each) => !each.files)),
    ways: [...form.querySelectorAll(".way")].map((way) => answersIn([...way.querySelectorAll("[name]")])),
    uploads,
  });
}

// The form is disabled while it is sent. A retry is safe, as the record ignores a repeated event.
async function submit(form, button) {
  if (form.inert) return;
  form.inert = true;
  notify(words("sending"));
  for (const each of form.querySelectorAll(".error")) each.textContent = "";
  try {
    const added = await json("page/record/add", await filled(form, button?.id === "withdraw"));
    localStorage.setItem("by", form.elements.by.value);
    outcome = [
      element("p", `${words(added.is_new ? "added" : "already")} ${added.entry}.`, "pass"),
      ...added.notes.map((note) => element("p", note.replaceAll("`", ""), "warn")),
    ];
    location.hash = new URLSearchParams({ asset: added.asset });
  } catch (fault) {
    notify();
    form.inert = false;
    showFaults(form, fault.faults?.length ? fault.faults : [{ key: "", text: fault.message }]);
  }
}

function showFaults(form, faults) {
  const ways = [...form.querySelectorAll(".way")].filter((way) => way.querySelector("textarea").value.trim());
  for (const { key, text } of faults) {
    const [name, number, own] = key.replace(/^replacement\./, "").split(".");
    const [within, wanted] = name === "ways" && ways[number] ? [ways[number], own] : [form, name];
    const fields = [...within.querySelectorAll("[data-key]")];
    const field = fields.find((each) => each.dataset.key === wanted) ?? (within !== form && fields.at(-1));
    const place = field ? field.querySelector(".error") : $("refusal");
    place.textContent ||= text.replace(/^`[\w.]+: /, "").replaceAll("`", ""); // beside its field, it needs no key
  }
  form.querySelector(".error:not(:empty)").scrollIntoView({ block: "center" });
}

function addWay() {
  const last = $("ways").lastElementChild;
  const way = last.cloneNode(true);
  for (const control of way.querySelectorAll("[name]")) {
    const isOwn = ["way", "readings"].includes(control.name);
    control.value = isOwn ? "" : last.elements.namedItem(control.name).value;
  }
  for (const each of way.querySelectorAll(".error")) each.textContent = "";
  requireTheRest(way);
  $("ways").append(way);
  way.elements.namedItem("way").focus();
}

async function downloadDossier({ dataset: { asset } }) {
  notify(words("making"));
  download(await (await ask("api/dossier", undefined, { asset })).blob(), `${asset.replace(/[^\p{L}\d]+/gu, "-")}-dossier.pdf`);
  notify();
}

$("view").onclick = ({ target, detail: clicks }) => {
  if (clicks > 1) return;
  if (target.id === "another-way") addWay();
  if (target.id === "dossier") attempt(downloadDossier(target));
};
window.onhashchange = show;
followReader(() => $("event") || show()); // a form keeps what was typed
show();

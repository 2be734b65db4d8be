// The record page. The URL's fragment selects a view, which the service renders.
import { prepare } from "./event.js";
import { clearSeen, resume, showOutcomes } from "./outbox.js";
import { $, ask, attempt, download, followReader, json, notify, words } from "./service.js";

let shown = 0; // counts the views asked for, so that a late one is dropped

async function show() {
  const turn = ++shown;
  const { html } = await json("page/record/view", undefined, Object.fromEntries(new URLSearchParams(location.hash.slice(1))))
    .catch((fault) => (notify(fault.message), { html: "" })); // clear the view, so that nothing stale is shown
  if (turn !== shown) return;
  if (html) notify();
  $("view").innerHTML = html;
  showOutcomes();
  $("view").focus({ preventScroll: true });
  scrollTo(0, 0);
  if ($("event")) prepare($("event"), refresh);
  for (const figure of $("view").querySelectorAll("[data-picture]")) pictures.observe(figure);
}

// Shows what a save has changed, unless a form is open.
function refresh() {
  if (!$("event") || $("event").inert) show();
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

function search({ value }) {
  const wanted = value.toLocaleLowerCase().split(/\s+/);
  for (const asset of $("view").querySelectorAll("[data-name]")) {
    asset.hidden = !wanted.every((word) => asset.dataset.name.toLocaleLowerCase().includes(word));
  }
}

async function downloadDossier({ dataset: { asset } }) {
  notify(words("making"));
  download(await (await ask("api/dossier", undefined, { asset })).blob(), `${asset.replace(/[^\p{L}\d]+/gu, "-")}-dossier.pdf`);
  notify();
}

$("view").onclick = ({ target, detail: clicks }) => {
  if (target.id === "dossier" && clicks < 2) attempt(downloadDossier(target));
};
$("view").oninput = ({ target }) => {
  if (target.id === "search") search(target);
};
window.onhashchange = () => (clearSeen(), show());
window.onpagehide = clearSeen;
followReader(() => $("event") || show()); // a form keeps what was typed
for (const sending of resume()) sending.then(refresh);
show();

// The results of the Check page: a check that opens on its working, and the engineer's notes.

import { give, reveal } from "./form.js";
import { changed, form } from "./live.js";

const dialog = document.getElementById("note");
const words = document.getElementById("note-words");
// The height of each open check's working, by its id, so that the page holds still as it is renewed.
const opened = new Map();

async function open(id) {
  const button = document.getElementById(`open.${id}`);
  if (!button) return opened.delete(id);
  const row = document.createElement("tr");
  const cell = Object.assign(row.insertCell(), { colSpan: 5, textContent: "Working it out…" });
  cell.style.height = `${opened.get(id) ?? 0}px`;
  opened.set(id, opened.get(id) ?? 0);
  row.className = "working";
  button.closest("tr").after(row);
  button.ariaExpanded = "true";
  const response = await fetch(document.getElementById("checks").dataset.working + encodeURIComponent(id)).catch(() => null);
  if (response?.ok) cell.innerHTML = await response.text();
  else cell.textContent = "The working could not be fetched.";
  cell.style.height = "";
  if (row.isConnected) opened.set(id, cell.offsetHeight);
}

function toggle(button) {
  const row = button.closest("tr");
  if (button.ariaExpanded !== "true") return open(row.dataset.check);
  opened.delete(row.dataset.check);
  row.nextElementSibling.remove();
  button.ariaExpanded = "false";
}

function goTo(element) {
  element.focus();
  element.scrollIntoView({ block: "start" });
}

function show(button) {
  goTo(button);
  if (button.ariaExpanded !== "true") toggle(button);
}

function askForNote(link, id) {
  document.getElementById("note-title").textContent = link.dataset.title;
  document.getElementById("note-text").textContent = link.dataset.text;
  words.value = link.dataset.words;
  dialog.returnValue = "";
  dialog.onclose = async () => {
    if (!dialog.returnValue) return;
    give(id.slice("v.".length), words.value);
    await changed();
    document.querySelector(`.accept[href="${CSS.escape(link.getAttribute("href"))}"]`)?.focus();
  };
  dialog.showModal();
}

document.getElementById("content").addEventListener("click", (event) => {
  const button = event.target.closest(".opens");
  if (button) return toggle(button);
  const link = event.target.closest('a[href^="#"]');
  if (!link) return;
  event.preventDefault();
  const id = link.getAttribute("href").slice(1);
  const target = document.getElementById(id);
  if (link.matches(".accept")) askForNote(link, id);
  else if (target?.matches(".opens")) show(target);
  else if (target?.closest(".field")) reveal(target.closest(".field"));
  else if (target?.matches("button")) target.click();
  else if (target) goTo(target);
});
form.addEventListener("answered", ({ detail }) => detail.parts.results && [...opened.keys()].forEach(open));

const asked = document.getElementById(`open.${form.dataset.open}`);
if (asked) show(asked);

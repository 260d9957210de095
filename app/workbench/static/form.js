// The job's form. A field is sent only once it has a name, which it gets when it is typed in or
// confirmed. Until then its value is the server's to change.

import { extend, isInGrid, markCells, paste, setRows, store } from "./grid.js";
import { changed, follow, form } from "./live.js";

const asked = new URLSearchParams(location.search);
const side = document.getElementById("fields");
const CONTROLS = "input:not([type=hidden], [type=checkbox]), select, textarea";
const controlOf = (id) => document.getElementById(`v.${id}`);

function hidden(name, value) {
  const input = Object.assign(document.createElement("input"), { type: "hidden", name, value });
  form.append(input);
  return input;
}

// Sets a value as if it were typed, even one that has no field yet.
export function give(id, value) {
  const control = controlOf(id) ?? Object.assign(hidden("", ""), { id: `v.${id}` });
  Object.assign(control, { name: control.id, value });
}

export function reveal(field) {
  find((document.getElementById("find").value = ""));
  field.classList.remove("extra");
  field.querySelector(CONTROLS).focus();
}

function reload(focus) {
  hidden("focus", focus);
  form.requestSubmit();
}

function chooseRules() {
  form.querySelector("[type=hidden][name=rules]")?.remove();
  for (const select of form.querySelectorAll("[data-reloads=rules]")) select.name = select.id;
}

// A standard that lacks one of the list's values hands that field back to the starting values.
function fill(picker) {
  for (const [id, value] of Object.entries(JSON.parse(picker.selectedOptions[0].dataset.fills ?? "{}"))) {
    if (value) give(id, value);
    else controlOf(id).removeAttribute("name");
  }
  changed();
}

function showPicked(picker) {
  const fits = ({ dataset }) =>
    dataset.fills && Object.entries(JSON.parse(dataset.fills)).every(([id, value]) => !value || controlOf(id).value === value);
  if (!fits(picker.selectedOptions[0])) picker.selectedIndex = Math.max(0, [...picker.options].findIndex(fits));
}

function showUnit(control) {
  control.parentElement.classList.toggle("has-unit", /[a-z'"°%]/i.test(control.value || control.placeholder || ""));
}

function mark({ id, state, note, extra, value, default: fallback, grid }) {
  const control = controlOf(id);
  const field = control?.closest(".field");
  if (!field) return;
  field.dataset.state = state;
  field.querySelector(".words").textContent = note;
  if (!extra) field.classList.remove("extra");
  const isMoved = !control.name && control.value !== value;
  if (isMoved) control.value = value;
  if (grid && control.type === "hidden") {
    if (isMoved) setRows(field, grid.rows);
    return markCells(field, grid.bad);
  }
  control.setAttribute("aria-invalid", state === "error");
  if (control.options) control.options[0].text = fallback && `(${fallback})`;
  else control.placeholder = fallback;
  showUnit(control);
}

function confirm(fields) {
  const starting = fields.filter((field) => field.dataset.state === "starting");
  for (const { dataset } of starting) give(dataset.id, controlOf(dataset.id).value);
  if (starting.length) changed();
}

// As in a spreadsheet, Enter takes the value and goes on to the next.
function enter(control, backward) {
  const field = control.closest(".field");
  if (field) confirm([field]);
  const all = [...side.querySelectorAll(CONTROLS)].filter((each) => each.offsetParent);
  const next = all[all.indexOf(control) + (backward ? -1 : 1)];
  next?.focus();
  next?.select?.();
}

function find(text) {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  side.classList.toggle("finding", words.length > 0);
  for (const field of side.querySelectorAll(".field")) {
    const said = `${field.querySelector("label, caption").textContent} ${field.dataset.id}`.toLowerCase();
    field.classList.toggle("found", words.every((word) => said.includes(word)));
  }
}

// The last drawing that has the field's dimension is shown, with that dimension lit. A value that
// the places share lights that of each.
function light() {
  const id = document.activeElement.closest(".field")?.dataset.id ?? "";
  const isFor = (shown) => shown === id || shown.endsWith(`.${id}`) || id.endsWith(`.${shown}`);
  const figures = [...document.querySelectorAll("#drawings figure")];
  for (const each of document.querySelectorAll("[data-input]")) each.classList.toggle("lit", isFor(each.dataset.input));
  const lit = figures.filter((figure) => figure.querySelector(".lit"));
  const shown = lit.find((figure) => figure.id.endsWith(`-${id.split(".")[0]}`)) ?? lit.at(-1) ?? figures[0];
  for (const figure of figures) figure.hidden = figure !== shown;
}

function refresh() {
  side.querySelectorAll("[data-picker]").forEach(showPicked);
  light();
}

form.addEventListener("input", ({ target }) => {
  if (target.dataset.reloads === "rules") chooseRules();
  if (target.matches("[data-reloads]")) reload(target.id);
  else if (target.matches("[data-picker]")) fill(target);
  else if (target.id === "find") find(target.value);
  else if (isInGrid(target)) {
    extend(target);
    give(target.closest(".field").dataset.id, store(target));
  } else if (target.id.startsWith("v.")) {
    target.name = target.id;
    showUnit(target);
  }
});
form.addEventListener("answered", ({ detail }) => {
  detail.fields.forEach(mark);
  refresh();
});
side.addEventListener("paste", (event) => isInGrid(event.target) && paste(event));
side.addEventListener("focusin", light);
side.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("input:not([type=checkbox]), .field select")) return;
  event.preventDefault();
  enter(event.target, event.shiftKey);
});
side.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  const group = button?.closest("fieldset");
  if (button?.matches(".confirm")) {
    confirm([...group.querySelectorAll(".field")]);
    [...group.querySelectorAll(CONTROLS)].findLast((each) => each.offsetParent).focus();
  } else if (button?.matches(".more")) {
    button.setAttribute("aria-expanded", group.classList.toggle("whole-group"));
    if (group.matches(".whole-group")) group.querySelector(`.extra :is(${CONTROLS})`).focus();
  } else if (button?.id === "split" && document.getElementById("apart").value) {
    const id = hidden("apart", document.getElementById("apart").value).value;
    reload(`v.${button.dataset.place}.${id}`);
  }
});

side.querySelectorAll(".entry > input").forEach(showUnit);
document.getElementById(asked.get("focus"))?.focus();
follow();
refresh();

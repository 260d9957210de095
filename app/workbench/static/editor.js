// The Author page's editor: line numbers, faults at their lines, and names that complete and lead
// to their definitions. The text is a plain textarea, in a fixed-width font, that never wraps.

import { follow, form } from "./live.js";

const [text, gutter, marks, list, status] = ["text", "gutter", "marks", "names", "at-caret"].map((id) => document.getElementById(id));
const MOST_OFFERED = 8;
const PROSE = /^\s*(title|cite|via|note|review|until_given|symbol|topic|unit):|(^|\s)#(?!\d)/;
let { faults, own } = JSON.parse(form.dataset.marks);
let known = [];
let offered = [];
let chosen = -1;

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const names = () => [...own, ...known.filter(({ id }) => !own.some((each) => each.id === id))];

function caret() {
  const lines = text.value.slice(0, text.selectionStart).split("\n");
  const before = lines.at(-1);
  const typed = before.match(/[\p{L}_][\p{L}\d_.]*$/u)?.[0] ?? "";
  const rest = text.value.slice(text.selectionStart).match(/^[\p{L}\d_.]*/u)[0];
  return { lines, before, typed, word: (typed + rest).replace(/\.$/, ""), end: text.selectionStart + rest.length };
}

function drawLines() {
  const lines = text.value.split("\n");
  const at = (n) => faults.find(({ line }) => line === n + 1);
  gutter.replaceChildren(...lines.map((_, n) => element("div", { textContent: n + 1, className: at(n)?.level ?? "" })));
  marks.replaceChildren(...lines.map((line, n) => {
    const mark = element("div", { textContent: at(n)?.message ?? "", className: at(n)?.level ?? "" });
    mark.style.paddingLeft = `${line.length + 3}ch`;
    return mark;
  }));
  scroll();
}

function scroll() {
  gutter.style.translate = `0 ${-text.scrollTop}px`;
  marks.style.translate = `${-text.scrollLeft}px ${-text.scrollTop}px`;
}

// As in a formula: a short name of this file, or else an id, sought first beside the provision.
function definition() {
  const { lines, word } = caret();
  if (!word) return null;
  const all = text.value.split("\n");
  const within = own.findLast(({ line }) => line <= lines.length)?.id.split(".") ?? [];
  const scoped = within.map((_, n) => [...within.slice(0, within.length - 1 - n), word].join("."));
  const id = [...(word.includes(".") ? [word] : []), ...scoped, word].find((each) => names().some((name) => name.id === each));
  const short = all.findIndex((line, n) => line.trimStart().startsWith(`${word}:`) && isUnderWhere(all, n));
  return short >= 0 ? { id: word, title: all[short].trim(), unit: "", line: short + 1 } : names().find((name) => name.id === id);
}

function isUnderWhere(lines, n) {
  const indent = lines[n].search(/\S/);
  return lines.slice(0, n).findLast((line) => line.trim() && line.search(/\S/) < indent)?.trim() === "where:";
}

function goTo(name) {
  if (!name) return;
  // Another tab, since this text is not in the address.
  if (!name.line) return window.open(form.dataset.rules + encodeURIComponent(name.id), "definition");
  const start = text.value.split("\n").slice(0, name.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
  text.setSelectionRange(start, start);
  text.blur();
  text.focus();
  describe();
}

function describe() {
  const name = definition();
  const fault = faults.find(({ line }) => line === caret().lines.length);
  status.replaceChildren();
  if (name) {
    const link = element("button", { type: "button", textContent: "Go to its definition (F12)", onclick: () => goTo(name) });
    status.append(element("code", { textContent: name.id }), ` ${name.title}${name.unit && ` (${name.unit})`} `, link);
  }
  if (fault) status.append(element("div", { textContent: `${fault.message}: ${fault.hint}`, className: fault.level }));
}

function offer(isAsked) {
  const { lines, before, typed } = caret();
  const isKey = before.trim() === typed && !typed.includes(".");
  const isUnit = /\d ?$/.test(before.slice(0, before.length - typed.length));
  const sought = typed.toLowerCase();
  const rank = ({ id, title }) => [id.toLowerCase().startsWith(sought), id.toLowerCase().includes(sought), title.toLowerCase().includes(sought)].indexOf(true);
  const isWanted = isAsked || (typed.length > 1 && !isKey && !isUnit && !PROSE.test(before));
  const fitting = isWanted ? names().filter((name) => rank(name) >= 0) : [];
  offered = fitting.sort((a, b) => rank(a) - rank(b) || a.id.length - b.id.length).slice(0, MOST_OFFERED);
  list.style.setProperty("--column", before.length - typed.length);
  list.style.setProperty("--line", lines.length);
  list.style.translate = `0 ${-text.scrollTop}px`;
  list.classList.toggle("above", (lines.length * gutter.firstChild.offsetHeight - text.scrollTop) > text.clientHeight / 2);
  choose(-1);
}

function choose(index) {
  chosen = index;
  list.hidden = !offered.length;
  list.replaceChildren(...offered.map((name, n) => {
    const option = element("li", { id: `name-${n}`, role: "option", ariaSelected: n === chosen });
    option.append(element("code", { textContent: name.id }), element("span", { textContent: name.title }), element("span", { textContent: name.unit }));
    option.onmousedown = (event) => (event.preventDefault(), take(name));
    return option;
  }));
  if (chosen < 0) text.removeAttribute("aria-activedescendant");
  else text.setAttribute("aria-activedescendant", `name-${chosen}`);
}

function close() {
  offered = [];
  choose(-1);
}

function take(name) {
  text.setSelectionRange(text.selectionStart - caret().typed.length, caret().end);
  // Unlike setRangeText, this keeps the browser's Undo.
  document.execCommand("insertText", false, name.id);
  close();
}

text.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: chosen < 0 ? 0 : -1 }[event.key];
  if (event.key === "F12") goTo(definition());
  else if (event.key === " " && event.ctrlKey) offer(true);
  else if (!offered.length) return;
  else if (step !== undefined) choose((chosen + step + offered.length) % offered.length);
  else if (event.key === "Escape") close();
  else if ((event.key === "Tab" && !event.shiftKey) || (event.key === "Enter" && chosen >= 0)) take(offered[Math.max(chosen, 0)]);
  else return /^(Arrow|Home|End|Page)/.test(event.key) && close();
  event.preventDefault();
});
text.addEventListener("input", () => (drawLines(), offer(false)));
text.addEventListener("keyup", describe);
text.addEventListener("click", (event) => (close(), event.ctrlKey || event.metaKey ? goTo(definition()) : describe()));
text.addEventListener("scroll", scroll);
text.addEventListener("blur", close);
form.addEventListener("answered", ({ detail }) => {
  faults = detail.marks.faults;
  own = detail.marks.own ?? own;
  drawLines();
  describe();
});
// The text is not in the address, so leaving would lose it.
form.addEventListener("submit", () => delete form.dataset.edited);
addEventListener("beforeunload", (event) => form.dataset.edited && event.preventDefault());

own ??= [];
drawLines();
follow();
fetch(form.dataset.names).then((response) => (response.ok ? response.json() : [])).then((all) => (known = all));

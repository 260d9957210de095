// A list as a grid of cells. It always ends in one empty row, and takes a paste from a spreadsheet.

const cellsOf = (row) => [...row.querySelectorAll("[data-column]")];
const isFilled = (row) => cellsOf(row).some((cell) => cell.value.trim());
const filledRows = (within) => [...within.closest(".field").querySelectorAll("tbody tr")].filter(isFilled);

export const isInGrid = (element) => element.matches("[data-column]");

function addRow(body) {
  const row = body.appendChild(body.lastElementChild.cloneNode(true));
  for (const cell of cellsOf(row)) Object.assign(cell, { value: "", ariaInvalid: "false" });
  return row;
}

export function extend(cell) {
  const body = cell.closest("tbody");
  if (isFilled(body.lastElementChild)) addRow(body);
}

// The list as the server reads it. JSON is YAML too.
export function store(cell) {
  const rows = filledRows(cell).map((row) => Object.fromEntries(cellsOf(row).map((each) => [each.dataset.column, each.value.trim()])));
  return rows.length ? JSON.stringify(rows, null, " ") : "";
}

export function setRows(field, rows) {
  const body = field.querySelector("tbody");
  body.replaceChildren(addRow(body));
  for (const row of rows) {
    cellsOf(body.lastElementChild).forEach((cell, n) => put(cell, row[n]));
    addRow(body);
  }
}

export function markCells(field, bad) {
  for (const cell of field.querySelectorAll("[data-column]")) cell.ariaInvalid = "false";
  const rows = filledRows(field);
  for (const [row, column] of bad) if (rows[row]) cellsOf(rows[row])[column].ariaInvalid = "true";
}

// A spreadsheet puts quotes around a cell that holds one, such as 9'-6".
const unquoted = (text) => (/^".*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text).trim();

function put(cell, text) {
  const options = [...(cell.options ?? [])];
  const known = options.find((option) => option.value.toLowerCase() === text.toLowerCase());
  if (cell.options && !known) cell.add(new Option(text));
  cell.value = known?.value ?? text;
}

export function paste(event) {
  const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
  if (!/[\t\n\r]/.test(text)) return;
  event.preventDefault();
  const start = event.target;
  const columns = cellsOf(start.closest("tr"));
  const first = columns.indexOf(start);
  let lines = text.split(/\r\n?|\n/).map((line) => line.split("\t").map(unquoted));
  if (columns.length === 1 && lines.length === 1) lines = lines[0].map((cell) => [cell]);
  const width = Math.max(...lines.map((line) => line.findLastIndex(Boolean) + 1));
  if (first + width > columns.length) {
    const words = start.closest(".field").querySelector(".words");
    words.textContent = `Not pasted: that has ${width} columns, and there is room for ${columns.length - first}.`;
    return;
  }
  // Headings are left out only if they are the grid's own, since another's may name another unit.
  const heads = [...start.closest("table").tHead.rows[0].cells].slice(first).map((head) => head.textContent.toLowerCase());
  const isHead = (cell, n) => [heads[n], heads[n]?.replace(/ \(.*/, "")].includes(cell.toLowerCase().replaceAll("_", " "));
  if (lines[0].every(isHead)) lines.shift();
  let row = start.closest("tr");
  for (const line of lines) {
    line.slice(0, width).forEach((cell, n) => put(cellsOf(row)[first + n], cell));
    row = row.nextElementSibling ?? addRow(row.parentElement);
  }
  start.dispatchEvent(new Event("input", { bubbles: true }));
}

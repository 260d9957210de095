// Sends the sheet to have its columns listed, and again with the matches to have it checked.

const form = document.getElementById("inventory");
const [sheet, columns, tally] = ["sheet", "columns", "tally"].map((id) => document.getElementById(id));
let asking = new AbortController();

// A result never outlasts the sheet or the matches that it was for.
function forget() {
  asking.abort();
  asking = new AbortController();
  tally.replaceChildren();
}

async function ask(address, part, waiting) {
  forget();
  part.textContent = waiting;
  try {
    const response = await fetch(address, { method: "POST", body: new FormData(form), signal: asking.signal });
    if (response.ok || response.status === 422) part.innerHTML = await response.text();
    else part.textContent = response.status === 413 ? "The file is too large. Use deckrules batch." : "The sheet could not be read.";
  } catch (error) {
    if (error.name !== "AbortError") part.textContent = "The sheet could not be sent. If it has changed on disk, choose it again.";
  }
}

function describe(input) {
  const option = [...input.list.options].find((each) => each.value === input.value);
  input.nextElementSibling.textContent = option?.text ?? "";
  input.closest("tr").querySelector("[name=unit]").placeholder = option?.dataset.unit ? `${option.dataset.unit}?` : "";
}

async function read() {
  await ask(form.dataset.columns, columns, "Reading the sheet…");
  columns.querySelectorAll("[name=gives]").forEach(describe);
}

sheet.addEventListener("change", read);
columns.addEventListener("input", ({ target }) => {
  forget();
  if (target.name === "gives") describe(target);
});
form.addEventListener("submit", (event) => {
  if (event.submitter?.hasAttribute("formaction")) return;
  event.preventDefault();
  ask(form.action, tally, "Checking…");
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  sheet.files = event.dataTransfer.files;
  read();
});

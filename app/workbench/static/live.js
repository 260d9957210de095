// Sends a form to its data-live address as it is edited, and puts the answer's parts in the page.
// One request runs at a time, and the last edit always gets one.
// While the server is gone, the page is marked as lost.

const form = document.querySelector("form[data-live]");
const HEARTBEAT_MS = 3000;
let running = false;
let edited = false;

async function update() {
  edited = true;
  if (running) return;
  running = true;
  document.body.setAttribute("aria-busy", "true");
  try {
    while (edited) {
      edited = false;
      const answer = await ask();
      if (!edited) show(answer);
    }
    document.body.classList.remove("lost");
  } catch {
    document.body.classList.add("lost");
  }
  running = false;
  document.body.removeAttribute("aria-busy");
}

async function ask() {
  const values = new URLSearchParams(new FormData(form));
  const response = await (form.method === "post"
    ? fetch(form.dataset.live, { method: "POST", body: values })
    : fetch(`${form.dataset.live}?${values}`));
  return response.json();
}

function show({ address, parts, stale = [], fields = [] }) {
  if (address) history.replaceState(null, "", address);
  for (const [id, html] of Object.entries(parts)) {
    Object.assign(document.getElementById(id), { innerHTML: html, inert: false });
  }
  for (const id of stale) document.getElementById(id).inert = true;
  for (const { id, state, note, extra } of fields) {
    const input = document.getElementById(`v.${id}`);
    if (!input) continue;
    input.setAttribute("aria-invalid", state === "error");
    input.parentElement.dataset.state = state;
    input.parentElement.querySelector(".said-of").textContent = note;
    if (!extra) input.parentElement.classList.remove("extra");
  }
}

async function watch() {
  const signal = AbortSignal.timeout(10 * HEARTBEAT_MS);
  const isAlive = await fetch("/alive", { signal }).then((response) => response.ok, () => false);
  if (!isAlive) document.body.classList.add("lost");
  else if (!form) document.body.classList.remove("lost");
  else if (document.body.classList.contains("lost")) await update();
  setTimeout(watch, HEARTBEAT_MS);
}

function isAsDrawn(field) {
  if (field.options) return field.selectedIndex === Math.max(0, [...field.options].findIndex((each) => each.defaultSelected));
  return field.value === field.defaultValue || field.type === "checkbox";
}

setTimeout(watch, HEARTBEAT_MS);
if (form) {
  // The user may have typed before this script arrived.
  if ([...form.querySelectorAll("input, select, textarea")].every(isAsDrawn)) document.body.classList.remove("lost");
  else update();
  if (form.dataset.address) history.replaceState(null, "", form.dataset.address);
  form.addEventListener("input", ({ target }) => {
    if (target.matches("[data-reloads]")) return form.requestSubmit();
    if (target.matches("[data-inert]")) return;
    document.querySelectorAll(".until-edit").forEach((each) => each.remove());
    form.dataset.edited = "yes";
    update();
  });
  // The editor's text is not in the address, so leaving would lose it.
  form.addEventListener("submit", () => delete form.dataset.edited);
  addEventListener("beforeunload", (event) => {
    if (form.method === "post" && form.dataset.edited) event.preventDefault();
  });
}
document.querySelector(".side [aria-current]")?.scrollIntoView({ block: "center" });

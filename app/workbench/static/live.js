// Sends a form to its data-live address as it is edited, and puts the answer's parts in the page.
// One request runs at a time, and the last edit always gets one. The form then gets an `answered`
// event. While the server is gone, the page is marked as lost.

export const form = document.querySelector("form[data-live]");
const HEARTBEAT_MS = 3000;
let running = false;
let edited = false;

export function changed() {
  document.querySelectorAll(".until-edit").forEach((each) => each.remove());
  form.dataset.edited = "yes";
  return update();
}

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

function show(answer) {
  const { address, parts, stale = [] } = answer;
  const focused = document.activeElement.id;
  if (address) history.replaceState(null, "", address);
  for (const [id, html] of Object.entries(parts)) {
    Object.assign(document.getElementById(id), { innerHTML: html, inert: false });
  }
  for (const id of stale) document.getElementById(id).inert = true;
  if (document.activeElement === document.body) document.getElementById(focused)?.focus();
  form.dispatchEvent(new CustomEvent("answered", { detail: answer }));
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

// The page's own script calls this once it listens to the form.
export function follow() {
  form.addEventListener("input", ({ target }) => target.matches("[data-inert], [data-reloads]") || changed());
  // The user may have typed before the scripts arrived.
  const early = [...form.querySelectorAll("input, select, textarea")].filter((each) => !isAsDrawn(each));
  for (const field of early) field.dispatchEvent(new Event("input", { bubbles: true }));
  if (!running) document.body.classList.remove("lost");
  if (form.dataset.address) history.replaceState(null, "", form.dataset.address);
  setTimeout(watch, HEARTBEAT_MS);
}

// A button or link that takes seconds says so, until the next page comes or Back returns to this.
addEventListener("click", ({ target }) => {
  const slow = target.closest("[data-slow]");
  if (!slow) return;
  const label = slow.textContent;
  slow.textContent = slow.dataset.slow;
  addEventListener("pageshow", () => (slow.textContent = label), { once: true });
});
if (!form) setTimeout(watch, HEARTBEAT_MS);
document.querySelector(".side [aria-current]")?.scrollIntoView({ block: "center" });

// What is typed for a step outlives a lost connection, a reload and a closed tab.

const STORE = "pivot-tutor-typed";
const MOST = 30; // steps, the latest

function stored() {
  try {
    return JSON.parse(localStorage.getItem(STORE)) ?? {};
  } catch {
    return {};
  }
}

/** Until its first move a session has no id, and is known by its page. */
function keyOf({ state }, name) {
  return [state.id || location.pathname + location.search, state.steps, state.begun, name].join(" ");
}

export function keepTyped(workbench, name, value) {
  const key = keyOf(workbench, name);
  const others = Object.entries(stored()).filter(([other]) => other !== key).slice(-MOST);
  try {
    localStorage.setItem(STORE, JSON.stringify(Object.fromEntries(value ? [...others, [key, value]] : others)));
  } catch {} // storage can be full or switched off, and pages work without it
}

export function keptTyped(workbench, name) {
  return stored()[keyOf(workbench, name)];
}

/** For every form of the board. */
export function connectTyped(workbench) {
  const { bench } = workbench;
  const boxes = () => [...bench.querySelectorAll("[data-part] form [name]:not([readonly])")];
  const keep = () => {
    const filled = boxes().filter((box) => box.type !== "radio" || box.checked).map(({ name, value }) => [name, value]);
    if (filled.length) keepTyped(workbench, "form", filled);
  };
  bench.addEventListener("input", keep);
  bench.addEventListener("created", keep);
  bench.addEventListener("stepping", () => keepTyped(workbench, "form", null));
  bench.addEventListener("drawn", () => {
    for (const [name, value] of keptTyped(workbench, "form") ?? []) {
      const box = boxes().find((each) => each.name === name);
      if (box) box.form.elements[name].value = value;
    }
  });
}

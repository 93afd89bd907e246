import { connectDrawers } from "./drawers.js";
import { checkBeforeLeaving, offerWhatApplies } from "./fields.js";
import { element } from "./http.js";
import { Follower, Presenter } from "./live.js";
import { connectBook } from "./notation.js";
import { connectNumberBoxes } from "./number-boxes.js";
import { connectPath } from "./path.js";
import { download } from "./svg.js";
import { connectTyped } from "./typed.js";
import { Workbench } from "./workbench.js";

// A private link must not stay in the address bar, where it would be copied and shared.
if (new URLSearchParams(location.search).has("link")) history.replaceState(null, "", location.pathname);

/** The scripts that an activity's view asks for. */
function scriptsOf({ dataset }) {
  return Promise.all(dataset.scripts.split(" ").map((name) => import(`./activities/${name}.js`)));
}

document.querySelectorAll("[data-book]").forEach(connectBook);
connectPath();

const bench = document.querySelector(".workbench");
if (bench) {
  const [following, header] = ["[data-follow]", "[data-presenter]"].map((selector) => document.querySelector(selector));
  const scripts = await scriptsOf(bench);
  const workbench = new (following ? Follower : header ? Presenter : Workbench)(bench);
  if (bench.closest("#screen")) (await import("./screen.js")).fillScreen(bench);
  connectDrawers(workbench);
  connectTyped(workbench);
  for (const script of scripts) script.connect(workbench);
  connectNumberBoxes(workbench);
  if (following) workbench.follow(following);
  if (header) workbench.present(header);
  workbench.announce("drawn");
  // A page that only hosts a dictionary remembers its session in the history entry, for a reload.
  if (history.state?.session && !workbench.state.id) {
    workbench.state.id = history.state.session;
    await workbench.refresh();
  }
}

document.querySelector("[data-print]")?.addEventListener("click", () => print());

const replayed = document.querySelector(".replayed");
if (replayed) for (const script of await scriptsOf(replayed)) script.connectReplay?.({ bench: replayed });

for (const form of document.querySelectorAll("[data-lab]")) (await import("./lab.js")).connectLab(form);

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-download]");
  if (button) download(button.closest(".pane, figure").querySelector("svg"), button.dataset.download);
});

const newProblem = document.querySelector("[data-new]");
if (newProblem) (await import("./new-problem.js")).connectNewProblem(newProblem);

const check = document.querySelector("[data-check]");
if (check) (await import("./check.js")).connectCheck(check);

document.querySelectorAll("[data-checked]").forEach(checkBeforeLeaving);
document.querySelectorAll('form:has([name="kind"][data-without])').forEach(offerWhatApplies);

if (document.querySelector("[data-send]")) await (await import("./course.js")).connectCourse();

const handover = document.querySelector("[data-lms]");
if (handover) await (await import("./lms.js")).connectLms(handover);

// Going back must not show a page of someone who has signed out, or a session as it once was.
addEventListener("pageshow", (event) => event.persisted && document.querySelector(".account, .workbench, .map") && location.reload());

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-share]");
  if (!button) return;
  const address = new URL(button.dataset.share, location).href;
  try {
    await navigator.clipboard.writeText(address);
    button.textContent = "Copied";
  } catch {
    // Without HTTPS there is no clipboard to write to.
    const box = element("input", { value: address, readOnly: true, ariaLabel: "The address to copy", size: 50 });
    button.replaceWith(box);
    box.select();
  }
});

document.body.dataset.ready = "true";

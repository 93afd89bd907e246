// The picture beside the dictionary: which side shows, turning it, and the link both ways.

import { drawRegion } from "./region.js";

const TURNS = { ArrowLeft: [0.15, 0], ArrowRight: [-0.15, 0], ArrowUp: [0, -0.15], ArrowDown: [0, 0.15] };

export function connectPicture({ bench }) {
  const turn = { yaw: 0.5, pitch: 0.35 };
  let side = "primal";
  let scenes, drag;
  let lit = {};

  const draw = () => {
    const pane = bench.querySelector(".picture");
    if (!pane) return;
    side = side in scenes ? side : Object.keys(scenes)[0];
    const [scene, canvas] = [scenes[side], pane.querySelector("[data-canvas]")];
    canvas.replaceChildren(drawRegion(scene, turn, side === "dual"));
    canvas.classList.toggle("turns", scene.axes.length === 3);
    canvas.ariaLabel = scene.description + (scene.axes.length === 3 ? " The arrow keys turn the picture." : "");
    pane.querySelector("[data-description]").textContent = scene.description;
    for (const button of pane.querySelectorAll("[data-show]")) button.ariaPressed = button.dataset.show === side;
    showEdge();
  };
  const showEdge = () => {
    const places = [lit.lit, lit.chosen].map((place) => place?.[side === "dual" ? "row" : "column"] ?? null);
    const column = places.find((place) => place !== null);
    for (const edge of bench.querySelectorAll(".move")) edge.classList.toggle("shown", Number(edge.dataset.edge) === column);
  };
  const load = (source) => {
    scenes = JSON.parse(source?.dataset.scenes ?? "{}");
    draw();
  };
  const rotate = ([yaw, pitch]) => {
    Object.assign(turn, { yaw: turn.yaw + yaw, pitch: Math.max(-1.5, Math.min(1.5, turn.pitch + pitch)) });
    draw();
  };

  bench.addEventListener("drawn", () => {
    lit = {};
    load(bench.querySelector(".picture"));
  });
  bench.addEventListener("slid", () => load(bench.querySelector(".reading")));
  bench.addEventListener("painted", ({ detail: { name, place } }) => {
    lit[name] = place;
    showEdge();
  });
  bench.addEventListener("click", ({ target }) => {
    if (!target.dataset.show) return;
    side = target.dataset.show;
    draw();
  });
  bench.addEventListener("keydown", (event) => {
    if (!event.target.matches(".turns") || !(event.key in TURNS)) return;
    event.preventDefault();
    rotate(TURNS[event.key]);
  });
  bench.addEventListener("pointerdown", (event) => {
    const canvas = event.target.closest(".turns");
    if (!canvas || event.target.closest(".target")) return;
    canvas.setPointerCapture(event.pointerId);
    drag = [event.clientX, event.clientY];
    event.preventDefault(); // the focus stays where it is, and a clicker's keys with it
  });
  bench.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (!drag) return;
    rotate([(drag[0] - clientX) / 120, (clientY - drag[1]) / 120]);
    drag = [clientX, clientY];
  });
  bench.addEventListener("lostpointercapture", () => (drag = null));
  load(bench.querySelector(".picture"));
}

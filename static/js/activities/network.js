// Draws a network with its tree, lets nodes be dragged, and lights the cycle or the cut of a chosen arc.

import { Labels, across, arrowhead, between, dot, line, minus, plus, shape, unit } from "../svg.js";

const RADIUS = 19;
const MARGIN = 66;
const ruler = document.createElement("canvas").getContext("2d");

/** In the reader's own font, at a weight and size of pictures.css. */
function widthOf(text, style) {
  ruler.font = `${style} system-ui, sans-serif`;
  return ruler.measureText(text).width;
}

export { connect as connectReplay };

export function connect({ bench }) {
  const moved = new Map();
  let network, dragged;
  let lit = {};
  const canvas = () => bench.querySelector(".network [data-canvas]");

  const draw = () => {
    const marks = [...canvas().querySelectorAll(".target")].map((arc) => arc.getAttribute("class"));
    canvas().replaceChildren(drawNetwork(network, moved, canvas().clientWidth));
    canvas().querySelectorAll(".target").forEach((arc, k) => marks[k] && arc.setAttribute("class", marks[k]));
    light();
  };
  const light = () => {
    const { row = null, column = null } = [lit.chosen, lit.lit].find((place) => (place?.row ?? place?.column ?? null) !== null) ?? {};
    const chosen = network.arcs.find((arc) => (column !== null ? arc.column === column : row !== null && arc.row === row));
    const isInside = (node) => chosen?.side?.includes(node) ?? false;
    canvas().querySelectorAll(".node").forEach((node, k) => node.classList.toggle("apart", isInside(k)));
    canvas().querySelectorAll(".target").forEach((drawn) => {
      const arc = network.arcs[drawn.dataset.arc];
      const isOn = chosen?.cycle ? Boolean(chosen.cycle[arc.row]) : isInside(arc.ends[0]) !== isInside(arc.ends[1]);
      drawn.classList.toggle("involved", isOn);
      drawn.classList.toggle("aside", Boolean(chosen) && !isOn && arc !== chosen);
    });
  };
  const load = () => {
    lit = {};
    network = JSON.parse(bench.querySelector(".network")?.dataset.network ?? "null");
    if (network) draw();
  };

  bench.addEventListener("drawn", load);
  addEventListener("resize", () => network && draw());
  bench.addEventListener("painted", ({ detail: { name, place } }) => {
    lit[name] = place;
    if (network && canvas()?.firstChild) light();
  });
  bench.addEventListener("pointerdown", ({ target, pointerId }) => {
    dragged = target.closest(".node")?.dataset.name;
    if (dragged) canvas().setPointerCapture(pointerId);
  });
  bench.addEventListener("touchstart", (event) => event.target.closest(".node") && event.preventDefault(), { passive: false });
  bench.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (!dragged) return;
    const svg = canvas().firstChild;
    const [point, { x, y, width, height }] = [new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse()), svg.viewBox.baseVal];
    const within = (value, low, size) => Math.max(low + RADIUS, Math.min(low + size - RADIUS, value));
    moved.set(dragged, [within(point.x, x, width), within(point.y, y, height)]);
    draw();
  });
  bench.addEventListener("lostpointercapture", () => (dragged = null));
  load();
}

function drawNetwork({ nodes, arcs }, moved, room) {
  // On a phone the drawing stands upright, which leaves its numbers large enough to read.
  const isUpright = room < 480;
  const places = nodes.map(({ at: [x, y] }) => (isUpright ? [0.9 * y, 0.8 * x] : [x, y]));
  const [xs, ys] = [0, 1].map((k) => places.map((place) => place[k]));
  const [left, top] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  const view = [left, top, Math.max(440, Math.max(...xs) + MARGIN - left), Math.max(...ys) + MARGIN - top];
  const at = nodes.map((node, k) => moved.get(node.name) ?? places[k]);
  const widths = nodes.map(({ name }) => Math.max(RADIUS, widthOf(name, "600 19px") / 2 + 9));
  const labels = new Labels(view);
  at.forEach((place, k) => labels.avoid(place, [2 * widths[k] + 4, 2 * RADIUS + 4], 20));
  const curves = arcs.map((arc, k) => curve(arcs, k, at, widths));
  for (const points of curves) {
    points.slice(1).forEach((to, k) => labels.avoidLine(points[k], to, points));
    labels.avoid(points.at(-1), [24, 24], 2);
  }
  const drawnArcs = arcs.map((arc, k) => drawArc(arc, k, curves, labels));
  const drawnNodes = nodes.map((node, k) => drawNode(node, at[k], widths[k], labels));
  return shape("svg", { viewBox: view.join(" "), class: "net", "aria-hidden": "true" }, ...[0, 1].flatMap((layer) => drawnArcs.map((parts) => parts[layer])), ...drawnNodes);
}

/** Points from the tail's rim to the head's. Arcs with the same ends bow apart. */
function curve(arcs, k, at, widths) {
  const { ends } = arcs[k];
  const twins = arcs.filter((other) => other.ends.every((end) => ends.includes(end)));
  const bow = (twins.indexOf(arcs[k]) - (twins.length - 1) / 2) * 80 * (ends[0] < ends[1] ? 1 : -1);
  const [from, to] = ends.map((end) => at[end]);
  const pull = plus(between(from, to, 0.5), across(unit(minus(to, from))), bow);
  const rim = (end) => {
    const [x, y] = unit(minus(pull, at[end]));
    return plus(at[end], [x, y], 2 + 1 / (Math.hypot(x / widths[end], y / RADIUS) || 1));
  };
  const [start, stop] = ends.map(rim);
  return Array.from({ length: 11 }, (_, step) => between(between(start, pull, step / 10), between(pull, stop, step / 10), step / 10));
}

/** The wire and the label apart, so that all labels can lie above all wires. */
function drawArc({ row, column, value, cost, isMarked }, k, curves, labels) {
  const points = curves[k];
  const heading = minus(points.at(-1), points.at(-2));
  const size = [widthOf(value, "700 17px") + widthOf(` (${cost})`, "14px") + 8, 23];
  // Where arcs cross, a label could belong to either, so it starts from the ends.
  const isCrossed = curves.some((other) => other !== points && other.some((at) => points.slice(3, 8).some((own) => Math.hypot(...minus(at, own)) < RADIUS)));
  const steps = isCrossed ? [2, 8, 3, 7, 4, 6, 5] : [5, 4, 6, 3, 7, 2, 8];
  const beside = (step, side) => {
    const normal = across(unit(minus(points[step + 1], points[step - 1])));
    return plus(points[step], normal, side * (3 + (Math.abs(normal[0]) * size[0] + Math.abs(normal[1]) * size[1]) / 2));
  };
  // A label on its own arc cannot be taken for another's, so one beside it is a last resort.
  const spots = [...steps.map((step) => points[step]), ...steps.flatMap((step) => [beside(step, 1), beside(step, -1)])];
  const [x, y] = labels.place(spots, size, points, steps.length);
  const kind = `target ${row === null ? "outside-tree" : "in-tree"}${isMarked ? " negative" : ""}`;
  const part = (name, ...children) => shape("g", { class: `${name} ${kind}`, "data-r": row, "data-c": column, "data-arc": k }, ...children);
  return [
    part("wire", line(points, "reach"), line([...points.slice(0, -1), plus(points.at(-1), unit(heading), -10)], "arc"), arrowhead(points.at(-1), heading, row === null ? 13 : 17, "head")),
    part(
      "label",
      shape("rect", { x: x - size[0] / 2, y: y - size[1] / 2, width: size[0], height: size[1], rx: 6, class: "plate" }),
      shape("text", { x, y: y + 6 }, shape("tspan", { class: "value" }, value), shape("tspan", { class: "cost" }, ` (${cost})`)),
    ),
  ];
}

function drawNode({ name, supply, potential }, [x, y], width, labels) {
  const rows = [`b = ${supply}`, ...(potential === null ? [] : [`y = ${potential}`])];
  const size = [Math.max(...rows.map((row) => widthOf(row, "15px"))) + 2, 18 * rows.length];
  const around = (gap) => [0, 8, 4, 12, 2, 14, 6, 10, 1, 15, 3, 13, 5, 11, 7, 9].map((k) => {
    const [dx, dy] = [Math.sin((k * Math.PI) / 8), -Math.cos((k * Math.PI) / 8)];
    return [x + dx * (width + gap + size[0] / 2), y + dy * (RADIUS + gap + size[1] / 2)];
  });
  const [left, top] = labels.place([...around(5), ...around(16), ...around(32)], size);
  return shape(
    "g",
    { class: "node", "data-name": name },
    width > RADIUS ? shape("ellipse", { cx: x, cy: y, rx: width, ry: RADIUS, class: "body" }) : dot([x, y], RADIUS, "body"),
    shape("text", { x, y: y + 6, class: "title" }, name),
    ...rows.map((row, k) => shape("text", { x: left, y: top - size[1] / 2 + 14 + 18 * k, class: "facts" }, row)),
  );
}

// Sketching in a figure: points by touch or by keyboard, the side of their line, and a slider for the objective.
// The form's boxes hold the answer, and the sketch only follows them.

import { element } from "../../http.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const SIDES = { left: [-1, 0], right: [1, 0], above: [0, 1], below: [0, -1] };

function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function numberIn(text) {
  const [top, bottom = "1"] = text.replace("−", "-").split("/");
  return top.trim() ? Number(top) / Number(bottom) : NaN;
}

const shortly = (value) => String(Number(value.toPrecision(10)));

export function connectPlane(picture, form) {
  if (picture.querySelector(".sketch")) return;
  const { axes, points, side, objective } = JSON.parse(picture.dataset.tool);
  const steps = axes.map(({ step }) => numberIn(step));
  const onPaper = (point) => axes.map(({ low, high, from, to }, k) => from + ((point[k] - low) / (high - low)) * (to - from));
  const corners = [[0, 0], [1, 0], [1, 1], [0, 1]].map((ends) => axes.map((axis, k) => (ends[k] ? axis.high : axis.low)));
  const boxes = points ? [...form.querySelectorAll(`[name^="${points}"]`)] : [];
  const pairs = boxes.flatMap((box, k) => (k % 2 ? [] : [[box, boxes[k + 1]]]));
  const sketch = picture.appendChild(shape("g", { class: "sketch" }));
  const slider = objective?.slice(0, 2).some(Boolean) && sliderFor(picture, objective, corners);
  let cursor = null;
  let turn = 0;

  const outline = (tag, list, paint) => shape(tag, { points: list.map(onPaper).join(" "), ...paint });
  const ring = (point, r, fill) => shape("circle", { cx: onPaper(point)[0], cy: onPaper(point)[1], r, fill, stroke: "currentColor" });
  const pen = { stroke: "currentColor", "stroke-width": 2.5, fill: "none" };

  function draw() {
    const given = pairs.map((pair) => pair.map((box) => numberIn(box.value))).filter((point) => point.every(Number.isFinite));
    sketch.replaceChildren(...given.map((point) => ring(point, 5, "currentColor")));
    if (given.length === 2) {
      const [[x, y], [u, v]] = given;
      const way = SIDES[form.elements[side].value] ?? [0, 0];
      const sign = Math.sign((v - y) * way[0] + (x - u) * way[1]);
      const height = ([p, q]) => (sign || 1) * ((v - y) * (p - x) + (x - u) * (q - y));
      if (sign) sketch.prepend(outline("polygon", clipped(corners, height).kept, { fill: "currentColor", opacity: 0.18 }));
      if (x !== u || y !== v) sketch.append(outline("polyline", clipped(corners, height).edge, pen));
    }
    if (slider) {
      const height = ([p, q]) => objective[0] * p + objective[1] * q + objective[2] - slider.valueAsNumber;
      sketch.append(outline("polyline", clipped(corners, height).edge, { ...pen, "stroke-dasharray": "7 4" }));
      slider.previousElementSibling.textContent = shortly(slider.valueAsNumber).replace("-", "−");
    }
    if (cursor) sketch.append(ring(cursor, 9, "none"));
  }

  /** To the nearest crossing of the grid. */
  function snapped(point) {
    return axes.map(({ low, high }, k) => steps[k] * Math.min(Math.floor(high / steps[k]), Math.max(Math.ceil(low / steps[k]), Math.round(point[k] / steps[k]))));
  }

  /** Into the first empty pair of boxes, or else into each in turn. */
  function place(point) {
    const pair = pairs.find((each) => each.every((box) => !box.value.trim())) ?? pairs[turn++ % pairs.length];
    pair.forEach((box, k) => {
      box.value = shortly(point[k]);
      box.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }

  form.addEventListener("input", draw);
  draw();
  if (!pairs.length) return;
  const told = element("span", { className: "unseen", ariaLive: "polite" });
  picture.after(told);
  picture.setAttribute("tabindex", 0);
  picture.setAttribute("role", "application");
  picture.addEventListener("click", ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(picture.getScreenCTM().inverse());
    cursor = null;
    place(snapped(axes.map(({ low, high, from, to }, k) => low + (([x, y][k] - from) / (to - from)) * (high - low))));
  });
  picture.addEventListener("keydown", (event) => {
    if (!(event.key in ARROWS || event.key === "Enter" || event.key === " ")) return;
    event.preventDefault();
    cursor = snapped((cursor ?? [0, 0]).map((value, k) => value + steps[k] * (ARROWS[event.key]?.[k] ?? 0)));
    if (!(event.key in ARROWS)) place(cursor);
    told.textContent = `${event.key in ARROWS ? "At" : "Placed"} ${cursor.map(shortly).join(", ")}`;
    draw();
  });
}

function sliderFor(picture, [a, b, constant], corners) {
  const values = corners.map(([x, y]) => a * x + b * y + constant);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const step = 10 ** Math.floor(Math.log10((high - low) / 25));
  const slider = element("input", { type: "range" });
  Object.assign(slider, { step, min: shortly(Math.ceil(low / step) * step), max: shortly(Math.floor(high / step) * step) });
  slider.value = low + (high - low) / 4;
  picture.after(element("label", {}, "The dashed line has the objective", element("b", {}), slider));
  return slider;
}

/** What is left of a convex polygon where a linear function is not negative, and the edge that it cuts. */
function clipped(corners, height) {
  const [kept, edge] = [[], []];
  corners.forEach((corner, k) => {
    const next = corners[(k + 1) % corners.length];
    const [here, there] = [height(corner), height(next)];
    if (here >= 0) kept.push(corner);
    if (here >= 0 === there >= 0) return;
    const crossing = corner.map((value, axis) => value + ((next[axis] - value) * here) / (here - there));
    kept.push(crossing);
    edge.push(crossing);
  });
  return { kept, edge };
}

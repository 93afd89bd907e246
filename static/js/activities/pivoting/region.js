// Draws a scene from the server. Its coordinates run from 0 to 1 along each axis.

import { Labels, across, arrowhead, between, centre, dot, line, minus, plus, polygon, shape, unit } from "../../svg.js";

const VIEW = [0, 0, 400, 380];
const LABEL = 17;

export function drawRegion(scene, turn, isDual) {
  const isFlat = scene.axes.length === 2;
  const at = isFlat ? ([x, y]) => [48 + 340 * x, 346 - 336 * y] : projection(turn);
  const labels = new Labels(VIEW);
  const here = at(scene.path.at(-1));
  const svg = shape("svg", { viewBox: VIEW.join(" "), class: "region", "aria-hidden": "true" });
  for (const point of [...scene.vertices, ...scene.path]) labels.avoid(at(point), [16, 16], 3);
  svg.append(...(isFlat ? flat(scene, at, labels) : solid(scene, at, labels)));
  svg.append(...scene.outside.map((point) => dot(at(point), isFlat ? 3.5 : 2.5, "outside")));
  svg.append(...scene.vertices.map((point) => dot(at(point), 3, "vertex")));
  svg.append(...path(scene.path.map(at)), dot(here, 6.5, "here"));
  svg.append(...moves(scene, at, here, isDual));
  if (!scene.corners.length) svg.append(shape("text", { x: 396, y: 14, class: "tick", "text-anchor": "end" }, "No point is feasible"));
  return svg;
}

function projection({ yaw, pitch }) {
  const turned = ([x, y, z]) => {
    const depth = x * Math.cos(yaw) + y * Math.sin(yaw);
    return [y * Math.cos(yaw) - x * Math.sin(yaw), z * Math.cos(pitch) - depth * Math.sin(pitch), depth * Math.cos(pitch) + z * Math.sin(pitch)];
  };
  const at = (point) => {
    const [right, up] = turned(plus(point, [0.5, 0.5, 0.5], -1));
    return [200 + 240 * right, 195 - 240 * up];
  };
  return Object.assign(at, { facesUs: (inward) => turned(inward)[2] < 0 });
}

function name([stem, below, above], [x, y], kind = "name") {
  const parts = [below && shape("tspan", { dy: 4, class: "index" }, below), above && shape("tspan", { dy: below ? -10 : -6, class: "index" }, above)];
  return shape("text", { x, y: y + 5, class: kind }, stem, ...parts.filter(Boolean));
}

const sizeOf = (parts) => [parts.join("").length * 8 + 4, LABEL];
const tick = ([x, y], text, anchor) => shape("text", { x, y, class: "tick", "text-anchor": anchor }, text);

function flat(scene, at, labels) {
  const [ox, oy] = scene.origin;
  const drawn = [];
  for (const [share, text] of scene.axes[0].ticks) drawn.push(line([at([share, 0]), at([share, 1])], "grid"), tick(plus(at([share, 0]), [0, 15]), text, "middle"));
  for (const [share, text] of scene.axes[1].ticks) drawn.push(line([at([0, share]), at([1, share])], "grid"), tick(plus(at([0, share]), [-4, 4]), text, "end"));
  drawn.push(line([at([0, oy]), at([1, oy])], "axis"), line([at([ox, 0]), at([ox, 1])], "axis"));
  drawn.push(name(scene.axes[0].name, [218, 371]), shape("g", { transform: "rotate(-90 9 178)" }, name(scene.axes[1].name, [9, 178])));
  labels.avoid([200, 365], [400, 36], 5);
  labels.avoid([22, 190], [48, 380], 5);
  if (scene.relaxation.length) drawn.push(polygon(scene.relaxation.map(at), "relaxation"));
  if (scene.corners.length) drawn.push(polygon(scene.corners.map(at), "inside"));
  drawn.push(...scene.elsewhere.map((ends) => line(ends.map(at), "elsewhere")));
  for (const [from, to, isInside] of scene.lattice) {
    drawn.push(`${from}` === `${to}` ? dot(at(from), isInside ? 2.8 : 1.6, isInside ? "vertex" : "lattice") : line([at(from), at(to)], "elsewhere"));
  }
  const shown = scene.boundaries.filter(({ whole }) => whole.length === 2);
  for (const { whole, inward, isAdded } of shown) {
    const ends = whole.map(at);
    labels.avoidLine(...ends);
    drawn.push(line(ends, isAdded ? "boundary added" : "boundary"));
    // With no region to shade, a band shows which side each constraint wants.
    if (!scene.corners.length) drawn.push(line(ends.map((end) => plus(end, unit([inward[0], -inward[1]]), 5)), "wanted"));
  }
  drawn.push(...scene.edges.filter((edge) => edge[2]).map(([i, j]) => line([at(scene.corners[i]), at(scene.corners[j])], "edge")));
  if (scene.level.length === 2) {
    const ends = scene.level.map(at);
    const [foot, uphill] = [between(...ends, 0.5), unit([scene.uphill[0], -scene.uphill[1]])];
    labels.avoidLine(...ends);
    labels.avoidLine(foot, plus(foot, uphill, 26));
    drawn.push(line(ends, "level"), line([foot, plus(foot, uphill, 18)], "uphill"), arrowhead(plus(foot, uphill, 26), uphill, 9, "uphill"));
  }
  for (const boundary of shown) {
    const outward = unit([-boundary.inward[0], boundary.inward[1]]);
    const stretches = [boundary.face, boundary.whole].filter((ends) => ends.length === 2).map((ends) => ends.map(at));
    const size = sizeOf(boundary.name);
    const gap = 4 + (Math.abs(outward[0]) * size[0] + Math.abs(outward[1]) * size[1]) / 2;
    const spots = stretches.flatMap((ends) => [0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92].map((share) => plus(between(...ends, share), outward, gap)));
    drawn.push(name(boundary.name, labels.place(spots, size)));
  }
  return drawn;
}

function solid(scene, at, labels) {
  const drawn = scene.axes.flatMap((axis, k) => {
    const along = (share) => at(scene.origin.map((x, j) => (j === k ? share : x)));
    const [share, text] = axis.ticks.at(-1);
    const end = plus(along(1.03), unit(minus(along(1), along(0))), 16);
    const beside = (point) => [1, -1].map((side) => plus(point, across(unit(minus(along(1), along(0)))), side * (15 + 3.5 * text.length)));
    return [
      line([along(0), along(1.03)], "axis"),
      dot(along(share), 1.5, "vertex"),
      name(axis.name, labels.place([end, ...beside(along(1))], sizeOf(axis.name))),
      tick(plus(labels.place(beside(along(share)), [text.length * 7, 12]), [0, 4]), text, "middle"),
    ];
  });
  const isEmpty = !scene.corners.length;
  const faces = scene.boundaries.map((each) => ({ ...each, points: isEmpty ? each.whole : each.face, isFront: at.facesUs(each.inward) }));
  const areas = faces.filter(({ points }) => points.length > 2).sort((a, b) => a.isFront - b.isFront);
  drawn.push(...areas.map(({ points }) => polygon(points.map(at), isEmpty ? "wall" : "face")));
  for (const [i, j, isReal] of scene.edges) {
    const ends = [scene.corners[i], scene.corners[j]];
    const touching = areas.filter(({ points }) => ends.every((end) => points.some((point) => `${point}` === `${end}`)));
    const isHidden = touching.length > 1 && !touching.some((face) => face.isFront);
    if (isReal) drawn.push(line(ends.map(at), isHidden ? "edge behind" : "edge"));
    labels.avoidLine(...ends.map(at));
  }
  if (scene.level.length > 2) drawn.push(polygon(scene.level.map(at), "level"));
  for (const { points, name: parts, isFront } of faces.filter(({ points }) => points.length).sort((a, b) => b.isFront - a.isFront)) {
    const middle = centre(points.map(at));
    const nearby = points.length > 2 ? points.map((point) => between(middle, at(point), 0.4)) : [[16, -14], [-16, -14], [16, 14], [-16, 14]].map((step) => plus(middle, step));
    drawn.push(name(parts, labels.place([middle, ...nearby], sizeOf(parts)), isFront ? "name" : "name behind"));
  }
  return drawn;
}

function path(points) {
  const legs = points.slice(1).map((to, k) => [points[k], to]).filter(([from, to]) => Math.hypot(...minus(to, from)) > 24);
  return [line(points, "path"), ...legs.map(([from, to]) => arrowhead(between(from, to, 0.58), minus(to, from), 12, "path"))];
}

/** For each variable that could enter, its edge and where each row would stop it. Rows and columns count in the primal. */
function moves(scene, at, here, isDual) {
  const [own, other] = isDual ? ["data-r", "data-c"] : ["data-c", "data-r"];
  const targets = [];
  const edges = scene.moves.map(({ to, stops, beyond }, column) => {
    const end = at(to);
    const labels = new Labels(VIEW);
    const edge = shape("g", { class: "move", "data-edge": column }, line([here, ...stops.map((stop) => at(stop.at)), end], "ray"));
    if (Math.hypot(...minus(end, here)) > 14) edge.append(arrowhead(end, minus(end, here), 11, "ray"));
    for (const stop of stops) {
      const spots = [1, -1, 2, -2].map((side) => plus(at(stop.at), across(unit(minus(end, here))), 19 * side));
      edge.append(dot(at(stop.at), stop.isFirst ? 6 : 4.5, stop.isFirst ? "stop first" : "stop"), name(stop.name, labels.place(spots, sizeOf(stop.name)), "name stop"));
      const target = shape("g", { class: "target", [own]: column, [other]: stop.row }, dot(at(stop.at), 15, "reach"), dot(at(stop.at), 8, stop.isFirst ? "ring" : "ring faint"));
      // Where several pivots lead to one point, a click takes one that keeps feasibility.
      targets[stop.isFirst ? "push" : "unshift"](target);
    }
    for (const [stem, ...rest] of beyond) {
      const spots = [14, 34, 54].flatMap((back) => [1, -1].map((side) => plus(plus(end, unit(minus(end, here)), -back), across(unit(minus(end, here))), 26 * side)));
      edge.append(name([`…${stem}`, ...rest], labels.place(spots, [42, LABEL]), "name stop"));
    }
    return edge;
  });
  return [...edges, ...targets];
}

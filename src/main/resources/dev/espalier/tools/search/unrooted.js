// Small trees that have no one root, spread out so that no gene looks like their origin.
"use strict";

const SPREAD_ROUNDS = 60;

/** Names are wide and flat, so a layout is made in a space that is then flattened by this much. */
const SPREAD_FLATTENING = 0.62;

/** Copies of a tree's nodes with x and y, for `drawGraph`'s fixed layout. Long chains bend to fit the width. */
function spreadOut(nodes, edges, width) {
  const sized = nodes.map(withSize);
  const index = new Map(nodes.map((node, i) => [node.id, i]));
  const neighbors = nodes.map(() => []);
  for (const { source, target } of edges) {
    neighbors[index.get(source)].push(index.get(target));
    neighbors[index.get(target)].push(index.get(source));
  }
  const radius = (i) => Math.max(sized[i].width / 2, sized[i].height / 2 / SPREAD_FLATTENING);
  // Around a gene with many neighbors, edges need more length.
  const crowd = (i) => Math.max(0, neighbors[i].length - 4);
  const length = (a, b) => radius(a) + radius(b) + 30 + 7 * (crowd(a) + crowd(b));
  const distances = nodes.map((_, start) => {
    const row = [];
    const visit = (i, far) => {
      row[i] = far;
      neighbors[i].filter((next) => row[next] === undefined).forEach((next) => visit(next, far + length(i, next)));
    };
    visit(start, 0);
    return row;
  });
  const points = inWedges(neighbors, d3.minIndex(distances, (row) => d3.sum(row)), length);
  relax(points, distances, Infinity);
  lieFlat(points);
  const reach = Math.max(width - 50, 85 * Math.sqrt(nodes.length)) / 2;
  if (points.some((point) => Math.abs(point.x) > reach)) {
    points.forEach((point) => (point.y += point.x ** 2 / (6 * reach))); // A straight chain would not give.
    relax(points, distances, reach);
  }
  points.forEach((point, i) => (point.radius = radius(i) + 9));
  const links = edges.map(({ source, target }) =>
    ({ source: points[index.get(source)], target: points[index.get(target)] }));
  d3.forceSimulation(points).stop()
    .force("collide", d3.forceCollide((point) => point.radius))
    .force("clear", () => links.forEach((link) => clearOf(link, points)))
    .tick(60);
  return sized.map((node, i) => ({ ...node, x: points[i].x, y: SPREAD_FLATTENING * points[i].y }));
}

/** Felsenstein's equal angles: each branch has a wedge as wide as it has leaves, so none cross. */
function inWedges(neighbors, center, length) {
  const below = (i, parent) => neighbors[i].filter((next) => next !== parent);
  const leaves = (i, parent) => d3.sum(below(i, parent), (child) => leaves(child, i)) || 1;
  const step = 2 * Math.PI / leaves(center);
  const points = [];
  const place = (i, parent, point, from) => {
    points[i] = point;
    let start = from;
    for (const child of below(i, parent)) {
      const wedge = step * leaves(child, i);
      const along = { x: Math.cos(start + wedge / 2), y: Math.sin(start + wedge / 2) };
      place(child, i, moved(point, along, length(i, child)), start);
      start += wedge;
    }
  };
  place(center, undefined, { x: 0, y: 0 }, 0);
  return points;
}

/**
 * Stress majorization (Gansner, Koren and North): points get as far apart as they are along the
 * tree, while x stays within a reach of 0.
 */
function relax(points, distances, reach) {
  for (let round = 0; round < SPREAD_ROUNDS; round++) {
    points.forEach((point, i) => {
      const wishes = points.flatMap((other, j) => (i === j ? []
        : [{ ...moved(other, heading(other, point), distances[i][j]), weight: distances[i][j] ** -3 }]));
      const total = d3.sum(wishes, (wish) => wish.weight);
      point.x = Math.max(-reach, Math.min(reach, d3.sum(wishes, (wish) => wish.weight * wish.x) / total));
      point.y = d3.sum(wishes, (wish) => wish.weight * wish.y) / total;
    });
  }
}

/** Turns the points until they are a little wider than high, and centers them on x = 0. */
function lieFlat(points) {
  const turned = (angle) => points.map(({ x, y }) =>
    moved({ x: 0, y: 0 }, { x: Math.cos(angle), y: Math.sin(angle) }, x, y));
  const span = (some, axis) => d3.max(some, (p) => p[axis]) - d3.min(some, (p) => p[axis]);
  const best = d3.least(d3.range(0, Math.PI, Math.PI / 24).map(turned),
    (some) => Math.max(span(some, "x"), 1.4 * span(some, "y")));
  const middle = d3.mean(d3.extent(best, (point) => point.x));
  points.forEach((point, i) => Object.assign(point, { x: best[i].x - middle, y: best[i].y }));
}

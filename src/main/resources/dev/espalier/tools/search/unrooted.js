// Small trees that have no one root, spread out so that no gene looks like their origin.
"use strict";

const SPREAD_ROUNDS = 60;

/** Names are wide and flat, so a layout is made in a space that is then flattened by this much. */
const SPREAD_FLATTENING = 0.62;

/** Copies of a tree's nodes with x and y, for `drawGraph`'s fixed layout. Nodes are in preorder. */
function spreadOut(nodes, edges) {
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
  const length = (a, b) => radius(a) + radius(b) + 26 + 7 * (crowd(a) + crowd(b));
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
  relax(points, distances);
  lieFlat(points);
  d3.forceSimulation(points).stop().force("collide", d3.forceCollide((_, i) => radius(i) + 4)).tick(40);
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

/** Stress majorization (Gansner, Koren and North): points get as far apart as they are along the tree. */
function relax(points, distances) {
  for (let round = 0; round < SPREAD_ROUNDS; round++) {
    points.forEach((point, i) => {
      const wishes = points.flatMap((other, j) => (i === j ? []
        : [{ ...moved(other, heading(other, point), distances[i][j]), weight: distances[i][j] ** -3 }]));
      const total = d3.sum(wishes, (wish) => wish.weight);
      point.x = d3.sum(wishes, (wish) => wish.weight * wish.x) / total;
      point.y = d3.sum(wishes, (wish) => wish.weight * wish.y) / total;
    });
  }
}

/** Turns the points until they are as near to a card's shape as they get. */
function lieFlat(points) {
  const turned = (angle) => points.map(({ x, y }) =>
    moved({ x: 0, y: 0 }, { x: Math.cos(angle), y: Math.sin(angle) }, x, y));
  const span = (some, axis) => d3.max(some, (p) => p[axis]) - d3.min(some, (p) => p[axis]);
  const best = d3.least(d3.range(0, Math.PI, Math.PI / 24).map(turned),
    (some) => Math.max(span(some, "x"), 1.15 * span(some, "y")));
  points.forEach((point, i) => Object.assign(point, best[i]));
}

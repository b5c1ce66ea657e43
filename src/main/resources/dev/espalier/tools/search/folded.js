// Large trees, folded to the width of a page.
//
// A tree's spine runs from its root through the largest child of each vertex. It is set like a line
// of text, and turns back at the margin. The other children hang below their parent, in rows on
// shared lines, each as a tree of its own. Those hold at most half of the vertices, so the nesting is
// logarithmic (the heavy paths of Sleator and Tarjan). Every part has a rectangle to itself, so no
// names overlap and no edges of the tree cross.
"use strict";

/** A tree of more vertices is folded. */
const MAX_UNFOLDED = 32;

const FOLDED_CAPTION = "The root is at the top left. Genes that hang from one thin line are all " +
  "joined to the gene where that line starts.";

const FOLDED_WIDTH = 1150;
const FOLDED_GAP = { beside: 6, spine: 22, turn: 16, indent: 14, overLine: 7, underLine: 15, rows: 12 };

/** The ratios of width to height that are tried for the branches below a vertex. */
const BRANCH_SHAPES = [0.7, 1, 1.5, 2, 3, 4, 6, 9, 14, 25];

/**
 * Draws {nodes, edges, root?, maxClosing?}. Nodes and edges are as for `drawGraph`, less notes and
 * edge labels. `root` is an id, by default the first. The edges are in order of importance. Of those
 * that close a cycle with earlier ones, the first `maxClosing` are faint straight lines behind the rest.
 */
function drawFolded({ nodes, edges, root = nodes[0].id, maxClosing = 0 }) {
  const sized = nodes.map((node) => withSize({ height: 1.7 * (node.fontSize ?? FONT_SIZE), ...node }));
  const { roots, closing } = spanningForest(d3.sort(sized, (node) => node.id !== root), edges);
  const layouts = BRANCH_SHAPES.map((shape) =>
    stacked(roots.map((tree) => foldedTree(tree, FOLDED_WIDTH, shape))));
  const { spots, routes, width, height } = d3.least(layouts, (layout) => layout.height);
  const places = new Map(spots.map(({ node, x, y }) => [node.id, { ...node, x, y }]));
  const margin = 10;
  return picture({ x: -margin, y: -margin, width: width + 2 * margin, height: height + 2 * margin },
    closing.slice(0, maxClosing).map((edge) =>
      drawEdge({ ...edge, opacity: 0.4 }, places.get(edge.source), places.get(edge.target), false)),
    routes.map(drawRoute),
    nodes.map((node) => drawNode(places.get(node.id))));
}

/** By Kruskal's method. A vertex is {node, edge: to its parent, children: largest first, size}. */
function spanningForest(nodes, edges) {
  const vertices = new Map(nodes.map((node) => [node.id, { node, joined: [] }]));
  const leaderOf = (vertex) => (vertex.leader ? (vertex.leader = leaderOf(vertex.leader)) : vertex);
  const closing = [];
  for (const edge of edges) {
    const [source, target] = [vertices.get(edge.source), vertices.get(edge.target)];
    if (leaderOf(source) === leaderOf(target)) {
      closing.push(edge);
    } else {
      leaderOf(target).leader = leaderOf(source);
      source.joined.push([target, edge]);
      target.joined.push([source, edge]);
    }
  }
  const hung = ({ node, joined }, edge) => {
    const children = joined.filter(([, other]) => other !== edge).map((child) => hung(...child));
    const size = 1 + d3.sum(children, (child) => child.size);
    return { node, edge, children: d3.sort(children, (child) => -child.size), size };
  };
  const components = d3.group(vertices.values(), leaderOf);
  return { roots: [...components.values()].map(([first]) => hung(first)), closing };
}

/** A rectangle of a layout, with its corner at (0, 0). */
class Patch {
  width = 0;
  height = 0;
  /** Each {node, x, y}, the root's first. */
  spots = [];
  /** Each {points, vertex?}: the edge from a vertex's parent, or else a line that edges share. */
  routes = [];

  static of(node) {
    const { width, height } = node;
    return Object.assign(new Patch(), { width, height, spots: [{ node, x: width / 2, y: height / 2 }] });
  }

  /** Copies another patch into this one, and returns its root's spot. */
  put(patch, left, top, mirrored = false) {
    const move = (point) =>
      ({ ...point, x: left + (mirrored ? patch.width - point.x : point.x), y: top + point.y });
    this.spots.push(...patch.spots.map(move));
    this.routes.push(...patch.routes.map((route) => ({ ...route, points: route.points.map(move) })));
    this.width = Math.max(this.width, left + patch.width);
    this.height = Math.max(this.height, top + patch.height);
    return move(patch.spots[0]);
  }

  route(corners, vertex) {
    this.routes.push({ points: corners.map(([x, y]) => ({ x, y })), vertex });
    this.width = Math.max(this.width, ...corners.map(([x]) => x));
  }
}

/** Breaks patches into rows that fit the room. Each keeps its order, and has at least one. */
function inRows(patches, room, gap) {
  const rows = [];
  let used = Infinity;
  for (const patch of patches) {
    if (used + patch.width > room) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1).push(patch);
    used += patch.width + gap;
  }
  return rows;
}

function rowWidth(row, gap) {
  return d3.sum(row, (patch) => patch.width + gap) - gap;
}

/** Trees that no edge joins. */
function stacked(patches) {
  const whole = new Patch();
  for (const row of inRows(patches, FOLDED_WIDTH, FOLDED_GAP.spine)) {
    const top = whole.height && whole.height + 2 * FOLDED_GAP.rows;
    let left = 0;
    for (const patch of row) {
      whole.put(patch, left, top);
      left += patch.width + FOLDED_GAP.spine;
    }
  }
  return whole;
}

function foldedTree(root, room, shape) {
  const { spine: gap, turn } = FOLDED_GAP;
  const spine = [root];
  // A leaf stays with its siblings.
  const goesOn = ({ children }) => children.length === 1 || children[0]?.size > 1;
  while (goesOn(spine.at(-1))) {
    spine.push(spine.at(-1).children[0]);
  }
  const inner = room - 2 * turn;
  const patches = spine.map(({ node, children }, i) =>
    withBranches(node, children.slice(i + 1 < spine.length ? 1 : 0), inner, shape));
  const rows = inRows(patches, inner, gap);
  const start = rows.length > 2 ? turn : 0;
  const end = start + d3.max(rows, (row) => rowWidth(row, gap));
  const side = (spot, sign) => [spot.x + sign * spot.node.width / 2, spot.y];
  const whole = new Patch();
  let [last, next] = [null, 0];
  rows.forEach((row, r) => {
    const sign = r % 2 ? -1 : 1;
    const top = r && whole.height + FOLDED_GAP.rows;
    const tallest = d3.max(row, (patch) => patch.spots[0].y);
    let x = sign > 0 ? start : end;
    row.forEach((patch, i) => {
      const spot = whole.put(patch, sign > 0 ? x : x - patch.width, top + tallest - patch.spots[0].y, sign < 0);
      const margin = x - sign * turn;
      if (last) {
        const from = i ? [side(last, sign)] : [side(last, -sign), [margin, last.y], [margin, spot.y]];
        whole.route([...from, side(spot, -sign)], spine[next]);
      }
      [last, next, x] = [spot, next + 1, x + sign * (patch.width + gap)];
    });
  });
  return whole;
}

/** A vertex, with some of its children in rows below it. */
function withBranches(node, children, room, shape) {
  const { beside, indent, overLine, underLine } = FOLDED_GAP;
  const own = Patch.of(node);
  if (!children.length) {
    return own;
  }
  const areaOfVertex = 4000;
  const wanted = Math.sqrt(shape * areaOfVertex * d3.sum(children, (child) => child.size));
  const inner = Math.min(room - indent, wanted);
  const vertexOf = new Map(children.map((child) => [foldedTree(child, inner, shape), child]));
  const patches = d3.sort(vertexOf.keys(), (patch) => -patch.height);
  const rows = inRows(patches, Math.max(inner, d3.max(patches, (patch) => patch.width)), beside);
  // A single row begins right below the vertex. Several need a trunk down their side.
  const shift = rows.length > 1 ? 0 : patches[0].spots[0].x - node.width / 2;
  const whole = new Patch();
  const parent = whole.put(own, Math.max(0, shift), 0);
  const trunk = rows.length > 1 ? indent / 2 : parent.x;
  let from = node.height;
  for (const row of rows) {
    const y = whole.height + overLine;
    let left = rows.length > 1 ? indent : Math.max(0, -shift);
    const spots = row.map((patch) => {
      const spot = whole.put(patch, left, y + underLine);
      const top = patches.length > 1 ? y : from;
      whole.route([[spot.x, top], [spot.x, spot.y - spot.node.height / 2]], vertexOf.get(patch));
      left += patch.width + beside;
      return spot;
    });
    if (patches.length > 1) {
      whole.route([[trunk, from], [trunk, y], [spots.at(-1).x, y]]);
    }
    from = y;
  }
  return whole;
}

function drawRoute({ points, vertex }) {
  const line = (corners, style) => svg("path", { d: `M${corners.map(coordinates).join("L")}`, ...style });
  if (!vertex) {
    return line(points, strokeOf({ width: 1.2 }));
  }
  const { edge, node } = vertex;
  const corners = edge.target === node.id ? points : d3.reverse(points);
  const [bend, end] = corners.slice(-2);
  const pastBend = moved(bend, heading(bend, end), 1);
  return svg("g", { class: "edge" },
    edge.title && svg("title", {}, edge.title),
    corners.length > 2 && line([...corners.slice(0, -1), pastBend], strokeOf(edge)),
    edgeShape(edge, bend, end));
}

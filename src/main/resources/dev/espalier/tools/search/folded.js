// Large trees, folded to the width of a page.
//
// A tree's spine runs from its root through the largest child of each vertex. It is set like a line
// of text, and turns back at the margin. The other children hang below their parent, in rows on
// shared lines, each as a tree of its own. Those hold at most half of the vertices, so the nesting is
// logarithmic (the heavy paths of Sleator and Tarjan). Every part has a rectangle to itself, so no
// names overlap and no edges of the tree cross. Each part is laid out at several widths, and the
// rows that hold it choose among those, so as to be as low as they can.
"use strict";

/** A tree of more vertices is folded. */
const MAX_UNFOLDED = 32;

const SHARED_LINES = "Genes that hang from one thin line are each joined to the gene where that line starts.";
const FOLDED_CAPTION = `The root is at the top left, and hubs are bold. ${SHARED_LINES}`;

const FOLDED_WIDTH = 1150;
const FOLDED_GAP = { beside: 6, spine: 22, turn: 16, indent: 14, overLine: 10, underLine: 15, rows: 18 };

/** The widths that each part is laid out for. They are dense at the top, where parts nest. */
const FOLDED_ROOMS = [FOLDED_WIDTH, 1115, 1080, 1030, 980, 900, 800, 700, 600, 500, 420, 340, 270, 200, 140];

/** A vertex with so many edges is in bold. */
const HUB_DEGREE = 6;

/**
 * Draws {nodes, edges, root?, maxClosing?}. Nodes and edges are as for `drawGraph`, less notes and
 * edge labels. `root` is an id, by default the first. The edges are in order of importance. Of those
 * that close a cycle with earlier ones, the first `maxClosing` are faint straight lines behind the rest.
 */
function drawFolded({ nodes, edges, root = nodes[0].id, maxClosing = 0 }) {
  const degrees = d3.rollup(edges.flatMap((e) => [e.source, e.target]), (ends) => ends.length, (id) => id);
  const sized = nodes.map((node) => withSize(
    { height: 1.7 * (node.fontSize ?? FONT_SIZE), bold: degrees.get(node.id) >= HUB_DEGREE, ...node }));
  const { roots, closing } = spanningForest(d3.sort(sized, (node) => node.id !== root), edges);
  const { spots, routes, width, height } = apart(roots.map(treePatches));
  const places = new Map(spots.map(({ node, x, y }) => [node.id, { ...node, x, y }]));
  const margin = 10;
  return picture({ x: -margin, y: -margin, width: width + 2 * margin, height: height + 2 * margin },
    closing.slice(0, maxClosing).map((edge) =>
      drawEdge({ ...edge, opacity: edge.dash ? 0.6 : 0.4 }, places.get(edge.source), places.get(edge.target), false)),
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

/** A part's layouts, less those that another beats in width and height: wide and low ones first. */
function atEachWidth(layOutIn) {
  const kept = [];
  for (const patch of d3.sort(FOLDED_ROOMS.map(layOutIn), (p) => p.height, (p) => p.width)) {
    if (!kept.length || patch.width < kept.at(-1).width) {
      kept.push(patch);
    }
  }
  return kept;
}

/**
 * Breaks parts into rows, in their order, and chooses a patch for each, for the least total height.
 * A part is a list from `atEachWidth`. One that is too wide for the room gets a row to itself.
 */
function inRows(parts, room, gap, rowGap) {
  const bestFrom = [];
  bestFrom[parts.length] = { height: 0 };
  for (let first = parts.length - 1; first >= 0; first--) {
    for (let end = first + 1; end <= parts.length; end++) {
      const row = lowestRow(parts.slice(first, end), room, gap);
      if (!row) {
        break;
      }
      const height = d3.max(row, (patch) => patch.height) + rowGap + bestFrom[end].height;
      if (!bestFrom[first] || height <= bestFrom[first].height + 0.01) {
        bestFrom[first] = { height, row, end };
      }
    }
  }
  const rows = [];
  for (let rest = bestFrom[0]; rest.row; rest = bestFrom[rest.end]) {
    rows.push(rest.row);
  }
  return rows;
}

/** A patch for each part, or null if they do not fit side by side. */
function lowestRow(parts, room, gap) {
  const narrowest = parts.map((part) => part.at(-1));
  if (rowWidth(narrowest, gap) > room) {
    return parts.length === 1 ? narrowest : null;
  }
  let height = d3.max(parts, ([lowest]) => lowest.height);
  for (;;) {
    const row = parts.map((part) => part.findLast((patch) => patch.height <= height));
    if (rowWidth(row, gap) <= room) {
      return row;
    }
    height = d3.min(parts, (part) => part.find((patch) => patch.height > height)?.height);
  }
}

function rowWidth(row, gap) {
  return d3.sum(row, (patch) => patch.width + gap) - gap;
}

/** Trees that no edge joins. */
function apart(parts) {
  const whole = new Patch();
  for (const row of inRows(parts, FOLDED_WIDTH, FOLDED_GAP.spine, 2 * FOLDED_GAP.rows)) {
    const top = whole.height && whole.height + 2 * FOLDED_GAP.rows;
    let left = 0;
    for (const patch of row) {
      whole.put(patch, left, top);
      left += patch.width + FOLDED_GAP.spine;
    }
  }
  return whole;
}

/** The layouts of a vertex with all its descendants. */
function treePatches(root) {
  if (!root.children.length) {
    return [Patch.of(root.node)];
  }
  const spine = [root];
  while (spine.at(-1).children[0]?.size > 1) { // A leaf hangs below its parent.
    spine.push(spine.at(-1).children[0]);
  }
  const parts = spine.map(({ node, children }, i) => {
    const branches = children.slice(i + 1 < spine.length ? 1 : 0);
    const below = branches.map(treePatches);
    return branches.length ? atEachWidth((room) => withBranches(node, branches, below, room)) : [Patch.of(node)];
  });
  return atEachWidth((room) => alongSpine(spine, parts, room));
}

/** Rows that run left and right in turn, with a part for each vertex of the spine. */
function alongSpine(spine, parts, room) {
  const { spine: gap, turn } = FOLDED_GAP;
  const rows = inRows(parts, room - 2 * turn, gap, FOLDED_GAP.rows);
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
      if (i) {
        whole.route([side(last, sign), side(spot, -sign)], spine[next]);
      } else if (last) {
        const isBare = spine[next - 1].children.length === 1;
        const margin = x - sign * turn;
        whole.route((isBare && straightDown(last, spot)) ||
          [side(last, -sign), [margin, last.y], [margin, spot.y], side(spot, -sign)], spine[next]);
      }
      [last, next, x] = [spot, next + 1, x + sign * (patch.width + gap)];
    });
  });
  return whole;
}

/** The ends of an upright line between two spots, if one is above the other. */
function straightDown(upper, lower) {
  const left = d3.max([upper, lower], ({ x, node }) => x - node.width / 2);
  const right = d3.min([upper, lower], ({ x, node }) => x + node.width / 2);
  const x = (left + right) / 2;
  return right - left > 20 && [[x, upper.y + upper.node.height / 2], [x, lower.y - lower.node.height / 2]];
}

/** A vertex, with some of its children in rows below it, and a part for each of those. */
function withBranches(node, children, parts, room) {
  const { beside, indent, turn, overLine, underLine } = FOLDED_GAP;
  const rows = inRows(parts, room - 2 * turn - indent, beside, overLine + underLine);
  // A single row begins right below the vertex. Several need a trunk down their side.
  const shift = rows.length > 1 ? 0 : rows[0][0].spots[0].x - node.width / 2;
  const whole = new Patch();
  const parent = whole.put(Patch.of(node), Math.max(0, shift), 0);
  const trunk = rows.length > 1 ? indent / 2 : parent.x;
  let [from, next] = [node.height, 0];
  for (const row of rows) {
    const y = whole.height + overLine;
    let left = rows.length > 1 ? indent : Math.max(0, -shift);
    const spots = row.map((patch) => {
      const spot = whole.put(patch, left, y + underLine);
      const top = children.length > 1 ? y : from;
      whole.route([[spot.x, top], [spot.x, spot.y - spot.node.height / 2]], children[next++]);
      left += patch.width + beside;
      return spot;
    });
    if (children.length > 1) {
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

// Trees and small graphs as pictures.
"use strict";

const NOTE_SIZE = 10;
const NOTE_HEIGHT = 14;
const DASHES = "5 3";

/**
 * Draws {nodes, edges, layout, direction?}.
 *
 * A node is {id, label?, fill?, shape?, stroke?, strokeWidth?, dash?, bold?, opacity?, fontSize?,
 * textColor?, detail?, note?, title?, onClick?, x?, y?, width?, height?}. `fill` is a color, or several for
 * stripes. `shape` is "round" (the default), "box", "ellipse", "diamond" or "hexagon". `detail` is a
 * small second line, `note` a small text below the node, and `title` its tooltip. x and y are the
 * center. The size fits the label unless it is given; then the label shrinks to fit.
 *
 * An edge is {source, target, width?, color?, dash?, arrow?, opacity?, label?, title?, bent?}. `arrow` is
 * true, or "bar" for inhibition. A bent edge is an arc, which passes by the nodes between its ends.
 *
 * `layout` is "tree" (edges run from parent to child, and `direction` is "down" or "right"),
 * "force" (any graph of up to a few hundred nodes) or "fixed" (the nodes' own x and y).
 */
function drawGraph(graph) {
  const nodes = layOut(graph);
  const byId = d3.index(nodes, (node) => node.id);
  const pairs = new Set(graph.edges.map(({ source, target }) => JSON.stringify([source, target])));
  const edges = graph.edges.map((edge) => {
    const [source, target] = [byId.get(edge.source), byId.get(edge.target)];
    return edge.bent ? drawBentEdge(edge, source, target, nodes)
      : drawEdge(edge, source, target, pairs.has(JSON.stringify([edge.target, edge.source])));
  });
  return picture(extentOf(nodes), edges, nodes.map(drawNode));
}

/** Copies of a graph's nodes, with x, y, width and height. The same graph gives the same places. */
function layOut({ nodes, edges, layout, direction = "down" }) {
  const sized = nodes.map(withSize);
  if (layout === "tree" && nodes.length) {
    placeAsTree(sized, edges, direction);
  } else if (layout === "force") {
    placeByForces(sized, edges);
  }
  return sized;
}

function withSize(node) {
  const label = node.label ?? String(node.id);
  const size = node.fontSize ?? FONT_SIZE;
  const [wider, higher] = { ellipse: [1.15, 1.1], diamond: [1.4, 1.4], hexagon: [1.15, 1] }[node.shape] ?? [1, 1];
  const text = Math.max(textWidth(label, size, node.bold), textWidth(node.detail || "", NOTE_SIZE));
  const width = node.width ?? wider * Math.max(3 * size, text + 1.4 * size);
  const height = node.height ?? higher * (2.1 * size + (node.detail ? NOTE_SIZE : 0));
  return { ...node, label, width, height };
}

/** The width with the note. */
function breadth(node) {
  return Math.max(node.width, node.note ? textWidth(node.note, NOTE_SIZE) : 0);
}

function placeAsTree(nodes, edges, direction) {
  const parents = new Map(edges.map((edge) => [edge.target, edge.source]));
  const indices = new Map(nodes.map((node, i) => [node.id, i]));
  const root = d3.stratify().id((_, i) => i).parentId((n) => indices.get(parents.get(n.id)))(nodes);
  const down = direction === "down";
  const tall = (node) => node.height + (node.note ? NOTE_HEIGHT : 0);
  const [across, along] = down ? [breadth, tall] : [tall, breadth];
  const labelRoom = d3.max(edges, (edge) => edge.label && textWidth(edge.label, NOTE_SIZE)) ?? 0;
  const [beside, between] = down ? [18, labelRoom ? 44 : 34] : [14, 40 + labelRoom];
  const slot = (node) => Math.max(across(node.data), down ? labelRoom : 0);
  const levels = d3.rollup(root, (level) => d3.max(level, (node) => along(node.data)), (node) => node.depth);
  const ends = d3.cumsum(levels.values(), (size) => size + between);
  d3.tree().nodeSize([1, 1])
    .separation((a, b) => (slot(a) + slot(b)) / 2 + beside)(root);
  root.each(({ data: node, x, depth }) => {
    const y = ends[depth] - levels.get(depth) / 2;
    Object.assign(node, down ? { x, y } : { x: y, y: x });
  });
}

function placeByForces(nodes, edges) {
  // Labels are wide and flat. Circles in a space that is then flattened pack them more closely.
  const flattening = 0.64;
  const bodies = nodes.map((node) =>
    ({ node, radius: Math.max(breadth(node) / 2, node.height) + 8 }));
  const links = edges.filter((edge) => edge.source !== edge.target).map((edge) => ({ ...edge }));
  const degree = d3.rollup(links.flatMap((l) => [l.source, l.target]), (all) => all.length, (id) => id);
  // Edges need length to be seen, and more of it between crowded nodes.
  const length = ({ source, target }) => source.radius + target.radius +
    7 * Math.sqrt(degree.get(source.node.id) * degree.get(target.node.id));
  d3.forceSimulation(bodies).stop()
    .force("link", d3.forceLink(links).id((body) => body.node.id).distance((l) => Math.min(260, length(l))))
    .force("charge", d3.forceManyBody().strength(-480))
    .force("x", d3.forceX().strength(0.05))
    .force("y", d3.forceY().strength(0.06))
    .tick(140)
    .force("collide", d3.forceCollide((body) => body.radius).iterations(2))
    .force("clear", () => links.forEach((link) => clearOf(link, bodies)))
    .tick(80);
  bodies.forEach(({ node, x, y }) => Object.assign(node, { x, y: y * flattening }));
}

/** Pushes bodies off an edge that is not theirs, where they would seem to be joined by it. */
function clearOf({ source, target }, bodies) {
  const along = heading(source, target);
  const length = Math.hypot(target.x - source.x, target.y - source.y);
  for (const body of bodies) {
    const [dx, dy] = [body.x - source.x, body.y - source.y];
    const forward = dx * along.x + dy * along.y;
    const aside = dy * along.x - dx * along.y;
    const depth = 0.85 * body.radius - Math.abs(aside);
    if (depth > 0 && forward > 0 && forward < length && body !== source && body !== target) {
      const push = (aside < 0 ? -0.2 : 0.2) * depth;
      body.vx -= along.y * push;
      body.vy += along.x * push;
    }
  }
}

function extentOf(nodes) {
  const margin = 14;
  const least = (edge) => (d3.min(nodes, edge) ?? 0) - margin;
  const most = (edge) => (d3.max(nodes, edge) ?? 0) + margin;
  const x = least((n) => n.x - breadth(n) / 2);
  const y = least((n) => n.y - n.height / 2);
  const right = most((n) => n.x + breadth(n) / 2);
  const bottom = most((n) => n.y + n.height / 2 + (n.note ? NOTE_HEIGHT : 0));
  return { x, y, width: right - x, height: bottom - y };
}

function drawNode(node) {
  const { label, x, y, bold, onClick, fontSize = FONT_SIZE } = node;
  const size = Math.min(fontSize, fontSize * (node.width - 2) / textWidth(label, fontSize, bold));
  const inks = new Set(fillsOf(node).map(palette.textOn));
  const ink = node.textColor ?? (inks.size === 1 ? [...inks][0] : null);
  const write = (text, below, height, heavy) => (ink
    ? svgText(text, x, y + below, { ...centeredFont(height, heavy), fill: ink })
    : backedText(text, x, y + below, height, heavy));
  return svg("g", { class: onClick ? "node clickable" : "node", opacity: node.opacity, click: onClick },
    node.title && svg("title", {}, node.title),
    nodeShape(node),
    label && write(label, node.detail ? -6 : 0, size, bold),
    node.detail && write(node.detail, 8, NOTE_SIZE),
    node.note && backedText(node.note, x, y + node.height / 2 + NOTE_HEIGHT / 2 + 1.5, NOTE_SIZE));
}

function centeredFont(size, bold) {
  return { "text-anchor": "middle", "font-size": rounded(size), "font-weight": bold ? "bold" : null };
}

/** A centered text that stays legible over lines and stripes. */
function backedText(text, x, y, size, bold = false) {
  const [width, height] = [rounded(textWidth(text, size, bold) + 4), rounded(size + 1)];
  const corner = { x: rounded(x - width / 2), y: rounded(y - height / 2) };
  return [
    svg("rect", { ...corner, width, height, rx: 2, fill: palette.white, "fill-opacity": 0.88 }),
    svgText(text, x, y, centeredFont(size, bold)),
  ];
}

function fillsOf(node) {
  const fills = [node.fill ?? []].flat();
  return fills.length ? fills : [palette.pale];
}

let stripesMade = 0;

function nodeShape(node) {
  const fills = fillsOf(node);
  const style = {
    fill: fills[0],
    stroke: node.stroke ?? palette.ink,
    "stroke-width": node.strokeWidth ?? 0.8,
    "stroke-dasharray": node.dash && DASHES,
  };
  if (fills.length === 1) {
    return outline(node, style);
  }
  const id = `stripes-${stripesMade++}`;
  const stops = fills.map((color, i) =>
    [i, i + 1].map((edge) => svg("stop", { offset: edge / fills.length, "stop-color": color })));
  return [svg("linearGradient", { id }, stops), outline(node, { ...style, fill: `url(#${id})` })];
}

function outline({ shape = "round", x, y, width, height }, style) {
  const [w, h] = [width / 2, height / 2];
  const cut = Math.min(w, h) * 0.7;
  const corners = {
    diamond: [[-w, 0], [0, -h], [w, 0], [0, h]],
    hexagon: [[-w, 0], [cut - w, -h], [w - cut, -h], [w, 0], [w - cut, h], [cut - w, h]],
  }[shape];
  if (corners) {
    return polygon(corners.map(([dx, dy]) => ({ x: x + dx, y: y + dy })), style);
  }
  if (shape === "ellipse") {
    return svg("ellipse", { cx: rounded(x), cy: rounded(y), rx: rounded(w), ry: rounded(h), ...style });
  }
  return svg("rect", {
    x: rounded(x - w), y: rounded(y - h), width: rounded(width), height: rounded(height),
    rx: shape === "round" && rounded(Math.min(8, height / 3)), ...style,
  });
}

function polygon(points, style) {
  return svg("polygon", { points: points.map(coordinates).join(" "), ...style });
}

function coordinates({ x, y }) {
  return `${rounded(x)},${rounded(y)}`;
}

/** An edge with one in the other direction steps aside, so that both show. */
function drawEdge(edge, source, target, hasReverse) {
  const [from, to] = source === target
    ? loopEnds(source)
    : endsOf(source, target, edge.arrow && hasReverse ? 3.5 : 0);
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  return svg("g", { class: "edge", opacity: edge.opacity },
    edge.title && svg("title", {}, edge.title),
    source === target ? loopShape(edge, from, to) : edgeShape(edge, from, to),
    edge.label && backedText(edge.label, middle.x, middle.y, NOTE_SIZE));
}

/** Of several arcs, takes the one that runs least behind other nodes, where it would seem to end. */
function drawBentEdge(edge, source, target, nodes) {
  const length = Math.hypot(target.x - source.x, target.y - source.y);
  const others = nodes.filter((node) => node !== source && node !== target);
  const hidden = (control) => d3.sum(d3.range(0.05, 1, 0.025), (t) => {
    const [x, y] = ["x", "y"].map((axis) =>
      (1 - t) ** 2 * source[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * target[axis]);
    return others.some((n) => Math.abs(x - n.x) < n.width / 2 + 3 && Math.abs(y - n.y) < n.height / 2 + 3);
  });
  const controls = [24, -24, 42, -42, 60, -60, 76, -76]
    .map((aside) => moved(source, heading(source, target), length / 2, aside));
  const control = d3.least(controls, hidden);
  const [from, to] = [source, target].map((node) => border(node, heading(node, control)));
  const nearEnd = moved(to, heading(to, control), edge.arrow ? 7.5 : 0);
  return svg("g", { class: "edge" },
    edge.title && svg("title", {}, edge.title),
    svg("path", { d: `M${coordinates(from)}Q${coordinates(control)} ${coordinates(nearEnd)}`, ...strokeOf(edge) }),
    edge.arrow && edgeShape(edge, nearEnd, to));
}

function endsOf(source, target, aside) {
  const along = heading(source, target);
  const shifted = (point) => moved(point, along, 0, aside);
  return [shifted(border(source, along)), shifted(border(target, { x: -along.x, y: -along.y }))];
}

/** The unit vector from one point to another. */
function heading(from, to) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return length ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : { x: 1, y: 0 };
}

function moved(point, along, forward, aside = 0) {
  return {
    x: point.x + along.x * forward - along.y * aside,
    y: point.y + along.y * forward + along.x * aside,
  };
}

/** Where a ray from a node's center leaves its outline, or its note. */
function border(node, along) {
  const below = node.note && along.y > 0;
  const [dx, dy] = [Math.abs(along.x) / (node.width / 2), Math.abs(along.y) / (node.height / 2)];
  const norm = { ellipse: Math.hypot(dx, dy), diamond: dx + dy }[node.shape] ?? Math.max(dx, dy);
  const pastNote = below && Math.min(textWidth(node.note, NOTE_SIZE) / 2 / Math.abs(along.x),
    (node.height / 2 + NOTE_HEIGHT) / along.y);
  const crossesNote = below && pastNote * along.y > node.height / 2;
  return moved(node, along, Math.max(1 / norm, crossesNote ? pastNote : 0));
}

function strokeOf({ color = palette.gray, width = 1.5, dash }) {
  return { fill: "none", stroke: color, "stroke-width": rounded(width), "stroke-dasharray": dash && DASHES };
}

/** Heads are plain shapes, because drawing programs differ in how they treat markers. */
function edgeShape(edge, from, to) {
  const { color = palette.gray, width = 1.5, arrow } = edge;
  const along = heading(from, to);
  const line = (a, b, style) => svg("path", { d: `M${coordinates(a)}L${coordinates(b)}`, ...style });
  const wing = (arrow === "bar" ? 4 : 2.6) + 0.8 * width;
  const back = arrow === "bar" ? -5 : -2 * wing;
  const [left, right] = [wing, -wing].map((aside) => moved(to, along, back, aside));
  const head = arrow === "bar"
    ? line(left, right, strokeOf({ color, width: Math.max(2, width / 2) }))
    : arrow && polygon([to, left, right], { fill: color });
  return [line(from, arrow ? moved(to, along, back + 0.5) : to, strokeOf(edge)), head];
}

function loopEnds(node) {
  return [-5, 5].map((dx) => ({ x: node.x + dx, y: node.y - node.height / 2 }));
}

function loopShape(edge, from, to) {
  return svg("path", { d: `M${coordinates(from)}A7,7 0 1 1 ${coordinates(to)}`, ...strokeOf(edge) });
}

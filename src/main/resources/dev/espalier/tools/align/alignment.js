// One alignment as a picture: the query beside its match, with each node and its vertex in the same
// place and color.
"use strict";

const alignmentStyles = {
  deleted: { fill: palette.white, stroke: palette.red, strokeWidth: 1.5, dash: true },
  inserted: { fill: palette.white, stroke: palette.ink, strokeWidth: 1.5, shape: "hexagon" },
  detour: { color: palette.ink, dash: true },
};

/**
 * A figure of a query and one of its alignments, both as AlignmentJson writes them. `label` turns a
 * node's or vertex's name into the text to show.
 */
function alignmentFigure(query, alignment, { name, caption, label = (text) => text }) {
  const pairs = d3.index(alignment.pairs, (pair) => pair.node);
  const places = alignmentPlaces(query, alignment, label);
  const fillOf = (node) => pairFill(query.nodes.indexOf(node));
  const arrow = query.directed;
  const left = {
    nodes: query.nodes.map((node) => ({
      id: node, label: label(node), ...places.get(`node ${node}`),
      ...(pairs.get(node).vertex === null ? { ...alignmentStyles.deleted, note: "deleted" } : { fill: fillOf(node) }),
    })),
    edges: query.edges.map((edge) => ({ ...edge, arrow })),
  };
  const matched = alignment.pairs.filter((pair) => pair.vertex !== null).map((pair) => ({
    id: pair.vertex, label: label(pair.vertex), ...places.get(`node ${pair.node}`),
    fill: fillOf(pair.node), note: format.number(pair.similarity),
    title: `${pair.node} = ${pair.vertex}, similarity ${format.number(pair.similarity)}`,
  }));
  const inserted = alignment.paths.flatMap(insertedOn).map((vertex) => ({
    id: vertex, label: label(vertex), ...places.get(`vertex ${vertex}`),
    ...alignmentStyles.inserted, note: "inserted",
  }));
  const right = {
    nodes: [...matched, ...inserted],
    edges: alignment.paths.flatMap(({ edges }) => edges.map(({ source, target, weight }) => ({
      source, target, arrow, title: `weight ${weight}`, ...(edges.length > 1 && alignmentStyles.detour),
    }))),
  };
  const legend = [
    { label: "matched, with its similarity", fill: fillOf(query.nodes[0]) },
    alignment.deletions > 0 && { label: "deleted", ...alignmentStyles.deleted },
    alignment.insertions > 0 && { label: "inserted", ...alignmentStyles.inserted },
  ];
  return figure(sideBySide(levelled([left, right]), ["Query", "Match"]), { name, legend, caption });
}

/** A light color for the i-th node and its vertex. Hues a golden angle apart stay apart. */
function pairFill(i) {
  return d3.hcl((137.5 * i + 240) % 360, 32, 84).formatHex();
}

/** The scoring options, as AlignmentJson writes them, in the form that `facts` takes. */
function scoringFacts({ insertions, deletions, insertionPenalty, deletionPenalty, edgeFactor }) {
  return [
    ["Insertions", `up to ${insertions}, at ${insertionPenalty} each`],
    ["Deletions", `up to ${deletions}, at ${deletionPenalty} each`],
    ["Edge factor", String(edgeFactor)],
  ];
}

function insertedOn(path) {
  return path.edges.slice(1).map((edge) => edge.source);
}

/** Pictures of graphs with fixed places, of one height, so that equal places are level. */
function levelled(graphs) {
  const drawings = graphs.map((graph) => drawGraph({ ...graph, layout: "fixed" }));
  const boxes = drawings.map((drawing) => drawing.viewBox.baseVal);
  const y = d3.min(boxes, (box) => box.y);
  const height = d3.max(boxes, (box) => box.y + box.height) - y;
  return drawings.map((drawing, i) =>
    picture({ x: boxes[i].x, y, width: boxes[i].width, height }, [...drawing.childNodes]));
}

/** One layout for both sides: that of the query with the inserted vertices on its edges. */
function alignmentPlaces(query, alignment, label) {
  const longer = (a, b) => (textWidth(a) > textWidth(b) ? a : b);
  const nodes = alignment.pairs.map(({ node, vertex }) =>
    ({ id: `node ${node}`, label: longer(label(node), vertex === null ? "" : label(vertex)), note: "inserted" }));
  let edges = query.edges.map(({ source, target }) => ({ source: `node ${source}`, target: `node ${target}` }));
  const deleted = new Set(alignment.pairs.filter((p) => p.vertex === null).map((p) => `node ${p.node}`));
  for (const path of alignment.paths.filter((p) => p.edges.length > 1)) {
    const inner = insertedOn(path).map((vertex) => ({ id: `vertex ${vertex}`, label: label(vertex), note: "inserted" }));
    const [from, to] = [path.from, path.to].map((node) => `node ${node}`);
    const [first, next] = firstStep(edges, from, to, deleted, query.directed);
    const chain = [from, ...inner.map((node) => node.id), next];
    nodes.push(...inner);
    edges = [...edges.filter((edge) => edge !== first), ...d3.pairs(chain, (source, target) => ({ source, target }))];
  }
  const hung = hungAsTree(nodes, edges);
  const laidOut = layOut({ nodes, edges: hung ?? edges, layout: hung ? "tree" : "force" });
  const stretch = hung ? 1 : 1.35;
  return new Map(laidOut.map(({ id, x, y }) => [id, { x, y: y * stretch }]));
}

/** The edge by which the query leaves one node for another through deleted nodes, and its far end. */
function firstStep(edges, from, to, deleted, directed) {
  const stepsFrom = (id) => edges.flatMap((edge) =>
    (edge.source === id ? [[edge, edge.target]] : !directed && edge.target === id ? [[edge, edge.source]] : []));
  const arrives = ([edge, end]) =>
    end === to || (deleted.has(end) && stepsFrom(end).some((step) => step[0] !== edge && arrives(step)));
  return stepsFrom(from).find(arrives);
}

/** The edges from parent to child, below a source or else a center; null if they are no tree. */
function hungAsTree(nodes, edges) {
  const hang = (root) => {
    const depths = new Map([[root, 0]]);
    const links = [];
    for (const [source, depth] of depths) {
      for (const edge of edges.filter((e) => e.source === source || e.target === source)) {
        const target = edge.source === source ? edge.target : edge.source;
        if (!depths.has(target)) {
          depths.set(target, depth + 1);
          links.push({ source, target });
        }
      }
    }
    return { links, depth: d3.max(depths.values()) };
  };
  const sources = nodes.filter((node) => edges.every((edge) => edge.target !== node.id));
  const { links } = d3.least((sources.length === 1 ? sources : nodes).map((node) => hang(node.id)), (h) => h.depth);
  return edges.length === nodes.length - 1 && links.length === edges.length ? links : null;
}

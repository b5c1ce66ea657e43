// The page of a query over pathways. Genes, vertices and edges are known by their places in their
// lists. A relation is [from, to, 1 if direct], an edge is [source, target, type], and a missing
// pair is [from, to, the removed edge that is to blame, or -1].
"use strict";

/** A larger pathway without coordinates is drawn only around the result. */
const MOST_LAID_OUT = 250;

const looks = {
  query: { fill: palette.orange, bold: true, strokeWidth: 1.4 },
  gap: { fill: palette.sky },
  other: { fill: palette.white, stroke: palette.gray, textColor: "#56616d" },
  path: { color: palette.blue, width: 2.4 },
  removed: { color: palette.red, width: 1.2, dash: true },
  edge: { color: "#b4bcc5", width: 0.8 },
};

const results = data.results.map((result, i) => {
  const pathway = data.pathways[result.pathway];
  const absent = data.genes.filter((_, gene) => !pathway.places[gene].length);
  return { ...result, pathway, absent, rank: i + 1 };
});

function drawQuery() {
  const edges = data.relations.map(([source, target, direct]) =>
    ({ source, target, arrow: true, dash: !direct, color: palette.ink, width: 1.2 }));
  const nodes = data.genes.map((label, id) => ({ id, label, ...looks.query }));
  const legend = [
    { label: "an edge (=)", line: { arrow: true, color: palette.ink } },
    { label: "a path (-)", line: { arrow: true, dash: true, color: palette.ink } },
  ];
  return figure(drawGraph({ nodes, edges, layout: "force" }), { name: "query", legend });
}

/** The query's genes at each of their places. */
function genesByVertex(pathway) {
  const pairs = pathway.places.flatMap((places, gene) => places.map((v) => [v, data.genes[gene]]));
  return d3.rollup(pairs, (found) => found.map(([, gene]) => gene), ([v]) => v);
}

function pathwayNodes({ pathway, vertices }) {
  const asked = genesByVertex(pathway);
  const inResult = new Set(vertices);
  return pathway.vertices.map(({ name, label, genes }, id) => {
    const others = asked.get(id)?.filter((gene) => gene.toUpperCase() !== label.toUpperCase());
    const look = asked.has(id) ? looks.query : inResult.has(id) ? looks.gap : looks.other;
    const title = `${name}: ${genes.join(", ")}`;
    return { id, label, title, shape: "box", note: others?.join(", "), ...look };
  });
}

/** Faint ones first, so that the result lies on top. */
function pathwayEdges({ pathway, edges }) {
  const [inResult, removed] = [new Set(edges), new Set(pathway.removed)];
  const all = pathway.edges.map(([source, target, type], i) => ({
    source,
    target,
    arrow: /inhibition|repression/.test(type) ? "bar" : true,
    title: edgeText(pathway, i) + (type && ` (${type})`),
    ...(inResult.has(i) ? looks.path : removed.has(i) ? looks.removed : looks.edge),
  }));
  return d3.sort(all, (edge) => edge.width);
}

function edgeText(pathway, edge) {
  return pathway.edges[edge].slice(0, 2).map((v) => pathway.vertices[v].name).join(" → ");
}

/** The result's vertices, and as many of their neighbors as can be laid out. */
function surroundings({ pathway, vertices }) {
  const [inResult, shown] = [new Set(vertices), new Set(vertices)];
  for (const [source, target] of pathway.edges) {
    if (shown.size < MOST_LAID_OUT && (inResult.has(source) || inResult.has(target))) {
      shown.add(source).add(target);
    }
  }
  return shown;
}

function drawResult(result, whole) {
  const { pathway } = result;
  const boxes = pathway.vertices.map((vertex) => vertex.box);
  const fixed = whole && boxes.every(Boolean);
  const partial = whole && !fixed && boxes.length > MOST_LAID_OUT;
  const shown = partial ? surroundings(result) : new Set(whole ? boxes.keys() : result.vertices);
  const placeOf = ([x, y, width, height]) => ({ x, y, width, height, fontSize: 10 });
  const nodes = pathwayNodes(result).filter((node) => shown.has(node.id))
    .map((node) => (fixed ? { ...node, ...placeOf(boxes[node.id]) } : node));
  const edges = pathwayEdges(result).filter((e) => shown.has(e.source) && shown.has(e.target));
  const onTop = d3.sort(nodes, (node) => node.fill !== looks.other.fill);
  const legend = [
    { label: "query gene", shape: "box", ...looks.query },
    { label: "gap gene", shape: "box", ...looks.gap },
    whole && { label: "other gene", shape: "box", ...looks.other },
    { label: "result", line: { arrow: true, ...looks.path } },
    { label: "other edge", line: { arrow: true, ...looks.edge } },
    { label: "inhibition", line: { arrow: "bar", ...looks.edge } },
    !data.keepCycles && { label: "removed to break a cycle", line: { arrow: true, ...looks.removed } },
  ];
  const caption = fixed ? "At the coordinates of the pathway's file."
    : partial ? `${shown.size} of the pathway's ${format.count(boxes.length)} vertices.` : "";
  return figure(drawGraph({ nodes: onTop, edges, layout: fixed ? "fixed" : "force" }),
    { name: `${pathway.name}-rank-${result.rank}`, legend, caption });
}

function missingText(pathway, [from, to, cut]) {
  const pair = `${data.genes[from]} - ${data.genes[to]}`;
  return cut < 0 ? pair : `${pair} (only because ${edgeText(pathway, cut)} was removed)`;
}

const detail = el("div", { id: "detail" });
let wholePathway = true;

function showResult(result) {
  const { pathway, absent } = result;
  const choose = (whole) => {
    wholePathway = whole;
    showResult(result);
  };
  const missing = pathway.missing.map((pair) => missingText(pathway, pair));
  setChildren(detail,
    el("h3", {}, `${result.rank}. ${pathway.title ? `${pathway.title} (${pathway.name})` : pathway.name}`),
    facts([
      ["Unmapped genes", absent.length ? absent.join(", ") : null],
      ["Missing pairs", missing.length ? missing.join("; ") : null],
    ]),
    el("div", { class: "controls" },
      menu("Show", [[true, "the whole pathway"], [false, "the result alone"]], wholePathway, choose)),
    drawResult(result, wholePathway));
}

function resultTable() {
  const names = (result) => result.vertices.map((v) => result.pathway.vertices[v].name).sort();
  const count = (title, value, hint) => ({ title, value, hint, numeric: true });
  return new DataTable({
    rows: results,
    columns: [
      count("Rank", (result) => result.rank),
      { title: "Pathway", value: (result) => result.pathway.name },
      { title: "Title", value: (result) => result.pathway.title },
      count("Unmapped", (result) => result.absent.length, "Query genes that the pathway lacks"),
      count("Missing", (result) => result.pathway.missing.length, "Pairs that the pathway lacks"),
      count("Size", (result) => result.vertices.length, "Vertices in the result"),
      { title: "Vertices", value: (result) => names(result).join(", "), wide: true },
    ],
    filter: { placeholder: "Filter by pathway or gene" },
    onSelect: showResult,
    noun: "result",
  });
}

function cutTable() {
  return new DataTable({
    rows: data.cuts,
    columns: [
      { title: "Pathway", value: (cut) => cut.pathway },
      { title: "Title", value: (cut) => cut.title },
      { title: "Relation", value: (cut) => cut.relation },
      { title: "Removed edge", value: (cut) => cut.edge },
      { title: "Effect", value: (cut) => (cut.lost ? "no result" : "missing") },
    ],
    noun: "relation",
  });
}

addSection("query", "Query",
  data.warnings.map((warning) => el("p", { class: "warning" }, warning)),
  columns(facts([
    ["Query", `${format.counted(data.genes.length, "gene")}, with ${format.counted(data.pairs, "ancestor-descendant pair")}`],
    ["Searched", `${format.counted(data.searched, "pathway")} of ${data.collection}`],
    ["Cycles", data.keepCycles ? "kept" : `broken by the ${data.method} method`],
    ["Results", format.count(data.resultCount)],
    ["More ties than are shown", data.capped.length ? data.capped.join(", ") : null],
  ]), drawQuery()));

if (results.length) {
  const table = resultTable();
  addSection("results", "Results",
    results.length < data.resultCount &&
      note(`The first ${format.count(results.length)} are shown. results.tsv has all.`),
    table.element, detail);
  table.select(results[0]);
} else {
  addSection("results", "Results", note("No pathway matches the query."));
}

if (data.cuts.length) {
  addSection("cycles", "Lost to cycles",
    note("These are absent only because an edge was removed to break a cycle. --keep-cycles keeps such edges."),
    cutTable().element);
}

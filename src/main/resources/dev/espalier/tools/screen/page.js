// A screen: the heat map of hit lists against gene sets, and the best tree of the chosen pair.
"use strict";

const CELL = { width: 34, height: 15 };
const BRANCHES = 48;
const LONGEST_NAME = 48;
const ROLES = {
  x: { label: "x: in the set, and a hit", fill: palette.orange },
  g: { label: "g: in the set, no hit", fill: palette.sky },
  v: { label: "v: a hit outside the set", fill: palette.pink, shape: "box" },
  "": { label: "Neither", fill: palette.pale },
};

const isLarge = (cell) => cell.genes.length > MAX_UNFOLDED;
const hasLargeTrees = data.cells.some(isLarge);
const [lowest, highest] = d3.extent(data.cells, (cell) => cell.score);
const shade = (score) => palette.ramp(highest > lowest ? (score - lowest) / (highest - lowest) : 1);
const hitsOf = (cell) => data.hits.names[cell.hits];
const setOf = (cell) => data.sets.names[cell.set];
const placesOf = (axis) => new Map(axis.order.map((index, place) => [index, place]));
const [columnOf, rowOf] = [placesOf(data.hits), placesOf(data.sets)];
const cornerOf = (cell) => ({ x: columnOf.get(cell.hits) * CELL.width, y: rowOf.get(cell.set) * CELL.height });

function shortened(name) {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
}

/** An axis's dendrogram. `point(along, depth)` gives the coordinates. */
function branches(axis, step, point) {
  const places = placesOf(axis);
  const tallest = d3.max(axis.merges, ([, , distance]) => distance) || 1;
  const clusters = axis.names.map((_, i) => ({ along: (places.get(i) + 0.5) * step, depth: 2 }));
  const lines = axis.merges.map(([left, right, distance]) => {
    const [a, b] = [clusters[left], clusters[right]];
    const depth = 2 + ((BRANCHES - 6) * distance) / tallest;
    clusters.push({ along: (a.along + b.along) / 2, depth });
    const corners = [point(a.along, a.depth), point(a.along, depth), point(b.along, depth), point(b.along, b.depth)];
    return `M${corners.map((corner) => corner.map(rounded)).join("L")}`;
  });
  return svg("path", { d: lines.join(""), fill: "none", stroke: palette.gray });
}

function heatCell(cell, onChoice) {
  const { x, y } = cornerOf(cell);
  const fill = shade(cell.score);
  return svg("g", { class: "cell clickable", click: () => onChoice(cell) },
    svg("title", {}, `${hitsOf(cell)} and ${setOf(cell)}: ${format.number(cell.score)}`),
    svg("rect", { x, y, width: CELL.width - 1, height: CELL.height - 1, fill }),
    svgText(format.number(cell.score), x + CELL.width / 2, y + CELL.height / 2,
      { "text-anchor": "middle", "font-size": 9, fill: palette.textOn(fill) }));
}

function heatMap(marker, onChoice) {
  const width = data.hits.names.length * CELL.width;
  const height = data.sets.names.length * CELL.height;
  const room = (axis) => d3.max(axis.names, (name) => textWidth(shortened(name), 11)) + 10;
  const headings = room(data.hits);
  const columnNames = data.hits.names.map((name, i) => svgText(shortened(name), 0, 0, {
    "font-size": 11, transform: `translate(${(columnOf.get(i) + 0.5) * CELL.width} -5) rotate(-90)`,
  }));
  const rowNames = data.sets.names.map((name, i) =>
    svgText(shortened(name), width + 4, (rowOf.get(i) + 0.5) * CELL.height, { "font-size": 11 }));
  const top = headings + BRANCHES;
  return picture({ x: -BRANCHES, y: -top, width: BRANCHES + width + room(data.sets), height: top + height + 4 },
    svg("rect", { width: width - 1, height: height - 1, fill: palette.pale }),
    branches(data.hits, CELL.width, (along, depth) => [along, -headings - depth]),
    branches(data.sets, CELL.height, (along, depth) => [-depth, along]),
    columnNames, rowNames, data.cells.map((cell) => heatCell(cell, onChoice)), marker);
}

function bestTree(cell) {
  const nodes = cell.genes.map((gene, id) => ({ ...ROLES[cell.labels[id]], id, label: gene }));
  const edges = cell.parents.map((source, target) => ({ source, target })).slice(1);
  return [
    el("h3", {}, `${hitsOf(cell)} and ${setOf(cell)}: score ${format.number(cell.score)}`),
    figure(isLarge(cell) ? drawFolded({ nodes, edges }) : drawGraph({ nodes, edges, layout: "tree" }), {
      name: "best-tree",
      legend: Object.keys(ROLES).filter((role) => cell.labels.includes(role)).map((role) => ROLES[role]),
      caption: ["The best tree. Others may score the same.", isLarge(cell) && ` ${FOLDED_CAPTION}`],
    }),
  ];
}

function pairTable(onSelect) {
  return new DataTable({
    rows: d3.sort(data.cells, (cell) => -cell.score),
    noun: "pair",
    fileName: "pairs",
    filter: { placeholder: "Filter by hit list, set or gene" },
    onSelect,
    columns: [
      { title: "Hits", value: hitsOf },
      { title: "Set", value: setOf },
      { title: "Score", numeric: true, value: (cell) => cell.score },
      { title: "Tree", wide: true, brief: hasLargeTrees, value: (cell) => cell.text },
    ],
  });
}

function leftOut(axis, noun) {
  const count = axis.total - axis.names.length;
  return count > 0 && ` ${format.counted(count, noun)} with no tree, or the lowest scores, are only in results.tsv.`;
}

function showMap() {
  const marker = svg("rect", {
    class: "screen-only", width: CELL.width - 1, height: CELL.height - 1,
    fill: "none", stroke: palette.red, "stroke-width": 2.5,
  });
  const tree = el("div", { id: "tree" });
  const table = pairTable((cell) => {
    d3.select(marker).attr("x", cornerOf(cell).x).attr("y", cornerOf(cell).y);
    setChildren(tree, bestTree(cell));
  });
  const choose = (cell) => {
    table.select(cell);
    if (hasLargeTrees) {
      tree.scrollIntoView({ block: "nearest" });
    }
  };
  const map = figure(heatMap(marker, choose), {
    name: "heat-map",
    legend: [{ label: "Score", ramp: palette.ramp, from: format.number(lowest), to: format.number(highest) },
      { label: "No tree", fill: palette.pale, shape: "box" }],
  });
  addSection("map", "Heat map",
    note("Rows and columns are clustered by average linkage on Spearman's correlation. A cell opens its best tree.",
      leftOut(data.hits, "hit list"), leftOut(data.sets, "set")),
    hasLargeTrees
      ? [columns(map, table.element), tree]
      : columns(map, el("div", { style: "position: sticky; top: 8px" }, tree, table.element)));
  table.select(d3.greatest(data.cells, (cell) => cell.score));
}

setTitle(`${format.counted(data.hits.total, "hit list")} against ${format.counted(data.sets.total, "gene set")}`);
addSection("query", "Query",
  el("p", {}, `For each pair, the best tree of at most ${data.maxSize} genes that fits these rules. `,
    "A gene is x if it is in the set and a hit, g if it is only in the set, and v if it is only a hit."),
  el("pre", {}, data.rules.join("\n")),
  facts(data.summary.map((line) => line.split(/: +(.*)/s, 2))),
  data.warnings.map((warning) => el("p", { class: "warning" }, warning)));
if (data.cells.length) {
  showMap();
}

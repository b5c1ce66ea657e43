// A screen: the heat map of hit lists against gene sets, and the best tree of the chosen pair.
"use strict";

const CELL = { width: 34, height: 15 };
/** So many rows and columns fit a printed page, with their names. */
const PAGE = { sets: 40, hits: 12 };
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
const isTested = "permutations" in data;
/** What a cell's color shows. */
const strength = (cell) => (isTested ? Math.log(1 / cell.p) : cell.score);
const [lowest, highest] = isTested ? [0, Math.log(data.permutations + 1)] : d3.extent(data.cells, strength);
const shade = (cell) => ramp(highest > lowest ? (strength(cell) - lowest) / (highest - lowest) : 1);
const ramp = isTested ? d3.interpolateLab("#f4f9fd", "#08417e") : palette.ramp;
const hitsOf = (cell) => data.hits.names[cell.hits];
const setOf = (cell) => data.sets.names[cell.set];
const excess = (cell) => (isTested ? (cell.overlap - cell.expectedOverlap) / Math.sqrt(cell.expectedOverlap || 1) : 0);
const bestFirst = d3.sort(data.cells, (cell) => -strength(cell), (cell) => -cell.score, (cell) => -excess(cell));
const verdict = (cell) => (isTested ? `, p = ${format.p(cell.p)}, FDR = ${format.p(cell.fdr)}` : "");

/** An axis with only these of its names. `places` gives each one's position, by its index. */
function narrowed(axis, kept) {
  return { ...axis, places: new Map(axis.order.filter((i) => kept.has(i)).map((i, place) => [i, place])) };
}

/** The rows and columns to draw. The lists take turns at naming a set, and significant pairs go first. */
function bestPart(most) {
  const firstOf = (indices, count) => new Set([...new Set(indices)].slice(0, count));
  const hits = firstOf(bestFirst.map((cell) => cell.hits), most.hits);
  const turns = d3.groups(bestFirst.filter((cell) => hits.has(cell.hits)), (cell) => cell.hits)
    .flatMap(([, cells]) => cells.map((cell, turn) => ({ cell, turn })));
  const inTurn = d3.sort(turns, ({ cell }) => !cell.significant, ({ turn }) => turn);
  const sets = firstOf(inTurn.map(({ cell }) => cell.set), most.sets);
  return { hits: narrowed(data.hits, hits), sets: narrowed(data.sets, sets) };
}

function cornerOf(cell, { hits, sets }) {
  return hits.places.has(cell.hits) && sets.places.has(cell.set)
    ? { x: hits.places.get(cell.hits) * CELL.width, y: sets.places.get(cell.set) * CELL.height }
    : null;
}

function shortened(name) {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
}

/** An axis's dendrogram, less the branches of the names that are left out. `point(along, depth)` gives the coordinates. */
function branches(axis, step, point) {
  const { places } = axis;
  const tallest = d3.max(axis.merges, ([, , distance]) => distance) || 1;
  const clusters = axis.names.map((_, i) => places.has(i) && { along: (places.get(i) + 0.5) * step, depth: 2 });
  const lines = axis.merges.map(([left, right, distance]) => {
    const [a, b] = [clusters[left], clusters[right]];
    if (!a || !b) {
      clusters.push(a || b);
      return "";
    }
    const depth = 2 + ((BRANCHES - 6) * distance) / tallest;
    clusters.push({ along: (a.along + b.along) / 2, depth });
    const corners = [point(a.along, a.depth), point(a.along, depth), point(b.along, depth), point(b.along, b.depth)];
    return `M${corners.map((corner) => corner.map(rounded)).join("L")}`;
  });
  return svg("path", { d: lines.join(""), fill: "none", stroke: palette.gray });
}

function heatCell(cell, { x, y }, onChoice) {
  const fill = shade(cell);
  return svg("g", { class: "cell clickable", click: () => onChoice(cell) },
    svg("title", {}, `${hitsOf(cell)} and ${setOf(cell)}: score ${format.number(cell.score)}${verdict(cell)}`),
    svg("rect", { x, y, width: CELL.width - 1, height: CELL.height - 1, fill }),
    svgText(`${format.number(cell.score)}${cell.significant ? "*" : ""}`, x + CELL.width / 2, y + CELL.height / 2,
      { "text-anchor": "middle", "font-size": 9, "font-weight": cell.significant && "bold", fill: palette.textOn(fill) }));
}

function heatMap(part, marker, onChoice) {
  const { hits, sets } = part;
  const width = hits.places.size * CELL.width;
  const height = sets.places.size * CELL.height;
  const room = (axis) => d3.max(axis.places.keys(), (i) => textWidth(shortened(axis.names[i]), 11)) + 10;
  const headings = room(hits);
  const columnNames = [...hits.places].map(([i, place]) => svgText(shortened(hits.names[i]), 0, 0, {
    "font-size": 11, transform: `translate(${(place + 0.5) * CELL.width} -5) rotate(-90)`,
  }));
  const rowNames = [...sets.places].map(([i, place]) =>
    svgText(shortened(sets.names[i]), width + 4, (place + 0.5) * CELL.height, { "font-size": 11 }));
  const cells = data.cells.filter((cell) => cornerOf(cell, part));
  const top = headings + BRANCHES;
  return picture({ x: -BRANCHES, y: -top, width: BRANCHES + width + room(sets), height: top + height + 4 },
    svg("rect", { width: width - 1, height: height - 1, fill: palette.pale }),
    branches(hits, CELL.width, (along, depth) => [along, -headings - depth]),
    branches(sets, CELL.height, (along, depth) => [-depth, along]),
    columnNames, rowNames, cells.map((cell) => heatCell(cell, cornerOf(cell, part), onChoice)), marker);
}

function mapFigure(part, marker, onChoice) {
  const scale = isTested
    ? { label: "p", ramp, from: "1", to: format.p(1 / (data.permutations + 1)) }
    : { label: "Score", ramp, from: format.number(lowest), to: format.number(highest) };
  const share = (axis, noun) => `${format.count(axis.places.size)} of ${format.counted(axis.total, noun)}`;
  return figure(heatMap(part, marker, onChoice), {
    name: "heat-map",
    legend: [scale, { label: "No tree", fill: palette.pale, shape: "box" },
      isTested && { label: "Numbers are scores. * FDR ≤ 0.05" }],
    caption: `${share(part.sets, "set")}, against ${share(part.hits, "hit list")}.`,
  });
}

function bestTree(cell) {
  const nodes = cell.genes.map((gene, id) => ({ ...ROLES[cell.labels[id]], id, label: gene }));
  const edges = cell.parents.map((source, target) => ({ source, target })).slice(1);
  return [
    el("h3", {}, `${hitsOf(cell)} and ${setOf(cell)}: score ${format.number(cell.score)}${verdict(cell)}`),
    isTested && note(`The list has ${format.counted(cell.overlap, "hit")} in the set. `,
      `A random one has ${cell.expectedOverlap.toFixed(1)} on average.`),
    figure(isLarge(cell) ? drawFolded({ nodes, edges }) : drawGraph({ nodes, edges, layout: "tree" }), {
      name: "best-tree",
      legend: Object.keys(ROLES).filter((role) => cell.labels.includes(role)).map((role) => ROLES[role]),
      caption: ["The best tree. Others may score the same.", isLarge(cell) && ` ${FOLDED_CAPTION}`],
    }),
  ];
}

function chanceColumn(title, key) {
  return { title, numeric: true, value: (cell) => cell[key], show: (cell) => format.p(cell[key]) };
}

function pairTable(onSelect) {
  return new DataTable({
    rows: [...bestFirst],
    noun: "pair",
    fileName: "pairs",
    filter: { placeholder: "Filter by hit list, set or gene" },
    onSelect,
    columns: [
      { title: "Hits", value: hitsOf },
      { title: "Set", value: setOf },
      { title: "Score", numeric: true, value: (cell) => cell.score },
      ...(isTested ? [chanceColumn("p", "p"), chanceColumn("FDR", "fdr")] : []),
      { title: "Tree", wide: true, brief: hasLargeTrees, value: (cell) => cell.text },
    ],
  });
}

function leftOut(axis, noun) {
  const count = axis.total - axis.names.length;
  return count > 0 && ` ${format.counted(count, noun)} with no tree, or the weakest pairs, are only in results.tsv.`;
}

function showMap() {
  const marker = svg("rect", {
    class: "screen-only", width: CELL.width - 1, height: CELL.height - 1,
    fill: "none", stroke: palette.red, "stroke-width": 2.5,
  });
  const [map, tree] = [el("div"), el("div", { id: "tree" })];
  let [part, chosen] = [bestPart(PAGE), bestFirst[0]];
  const mark = () => {
    const corner = cornerOf(chosen, part);
    d3.select(marker).attr("x", corner?.x).attr("y", corner?.y).attr("display", corner ? null : "none");
  };
  const table = pairTable((cell) => {
    chosen = cell;
    mark();
    setChildren(tree, bestTree(cell));
  });
  const choose = (cell) => {
    table.select(cell);
    if (hasLargeTrees) {
      tree.scrollIntoView({ block: "nearest" });
    }
  };
  const draw = (most) => {
    part = bestPart(most);
    setChildren(map, mapFigure(part, marker, choose));
    mark();
  };
  const sizes = [[PAGE, "the best, to fit a page"], [{ sets: Infinity, hits: Infinity }, "all"]];
  const isCut = data.sets.names.length > PAGE.sets || data.hits.names.length > PAGE.hits;
  const left = [isCut && el("div", { class: "controls" }, menu("Show", sizes, PAGE, draw)), map];
  draw(PAGE);
  addSection("map", "Heat map",
    note("Rows and columns are clustered by average linkage on Spearman's correlation. A cell opens its best tree.",
      !isTested && " A score is no test: long lists and large sets score high by chance. --permutations adds p-values.",
      leftOut(data.hits, "hit list"), leftOut(data.sets, "set")),
    hasLargeTrees
      ? [columns(left, table.element), tree]
      : columns(left, el("div", { style: "position: sticky; top: 8px" }, tree, table.element)));
  table.select(chosen);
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

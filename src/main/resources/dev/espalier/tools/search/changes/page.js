// The report of `espalier diff`: the genes and edges that were kept, gained and lost.
"use strict";

const GENES_DRAWN = [25, 50, 100, 200];
const EDGES_PER_GENE = 1.6;
const fates = {
  kept: { fill: palette.pale, color: palette.gray },
  gained: { fill: palette.blue, color: palette.blue },
  lost: { fill: palette.red, color: palette.red, dash: true },
};

const withShares = (before, now) =>
  ({ before, now, most: Math.max(before, now), fate: before === 0 ? "gained" : now === 0 ? "lost" : "kept" });
const genes = data.geneShares.map(([name, before, now]) => ({ name, ...withShares(before, now) }));
const edges = data.edgeShares.map(([source, target, before, now]) =>
  ({ source, target, ...withShares(before, now) }));
const sharesText = ({ before, now }) => `${format.percent(before)} → ${format.percent(now)}`;

/** The most frequent edges. Those that join two parts come first, so that no gene is left adrift. */
function edgesAmong(drawn) {
  const partOf = new Map(drawn.map(({ name }) => [name, name]));
  const find = (name) => (partOf.get(name) === name ? name : find(partOf.get(name)));
  const among = d3.sort(edges.filter((e) => partOf.has(e.source) && partOf.has(e.target)), (e) => -e.most);
  const [joining, others] = [[], []];
  for (const edge of among) {
    const [one, other] = [find(edge.source), find(edge.target)];
    partOf.set(one, other);
    (one === other ? others : joining).push(edge);
  }
  return [...joining, ...others].slice(0, Math.ceil(EDGES_PER_GENE * drawn.length));
}

function changeFigure(count) {
  const drawn = d3.sort(genes, (gene) => -gene.most).slice(0, count);
  const lines = edgesAmong(drawn).map((edge) => ({
    source: edge.source,
    target: edge.target,
    color: fates[edge.fate].color,
    dash: fates[edge.fate].dash,
    width: 1 + 3 * edge.most,
    arrow: data.directed,
    title: `${edge.source}, ${edge.target}: ${sharesText(edge)}`,
  }));
  const nodes = drawn.map((gene) =>
    ({ id: gene.name, detail: sharesText(gene), fill: fates[gene.fate].fill, dash: fates[gene.fate].dash }));
  const cut = drawn.length < genes.length || lines.length < edges.length
    ? ` The most frequent are drawn: ${drawn.length} of ${format.counted(genes.length, "gene")}, `
      + `and ${lines.length} of ${format.counted(edges.length, "edge")}.`
    : "";
  return figure(drawGraph({ nodes, edges: lines, layout: "force" }), {
    name: "changes",
    caption: `Below a gene are its shares of the old and the new trees. A wider edge is in more trees.${cut}`,
    legend: Object.entries(fates).flatMap(([fate, { fill, color, dash }]) =>
      [{ label: `${fate} gene`, fill, dash }, { label: `${fate} edge`, line: { color, dash, width: 2 } }]),
  });
}

function showPicture() {
  const box = el("div", { id: "changes" });
  const show = (count) => setChildren(box, changeFigure(count));
  const choices = GENES_DRAWN.map((count) => [count, `up to ${count}`]);
  addSection("picture", "Kept, gained and lost",
    genes.length > GENES_DRAWN[0] && el("div", { class: "controls" }, menu("Genes", choices, GENES_DRAWN[1], show)),
    box);
  show(GENES_DRAWN[1]);
}

function tableOf(rows, noun, names) {
  const share = (title, value, show = format.percent) =>
    ({ title, value, show: (row) => show(value(row)), numeric: true });
  return new DataTable({
    rows,
    noun,
    fileName: `${noun}s`,
    filter: { placeholder: "Filter by gene, or by kept, gained or lost" },
    columns: [
      { title: "Change", value: (row) => row.fate,
        show: (row) => el("span", { class: "chip" }, swatch(fates[row.fate].color), row.fate) },
      ...names,
      share("Old share", (row) => row.before),
      share("New share", (row) => row.now),
      share("Difference", (row) => Number((row.now - row.before).toFixed(6)), d3.format("+.1~%")),
    ],
  }).element;
}

const sideText = ({ folder, trees, bestScore }) =>
  `${folder}: ${format.counted(trees, "tree")}${trees ? `, of which the best scores ${format.number(bestScore)}` : ""}`;
const countsText = ({ gained, lost, kept }) =>
  `${format.count(gained)} gained, ${format.count(lost)} lost, ${format.count(kept)} kept.`;

addSection("summary", "Summary", facts([
  ["Old", sideText(data.old)],
  ["New", sideText(data.new)],
  ["Genes", countsText(data.genes)],
  ["Edges", countsText(data.edges)],
  ["Trees", data.treeChanges],
]), data.warnings.map((warning) => el("p", { class: "warning" }, warning)));
if (genes.length) {
  showPicture();
  addSection("shares", "Genes and edges", columns(
    tableOf(genes, "gene", [{ title: "Gene", value: (row) => row.name }]),
    tableOf(edges, "edge", [
      { title: "Source", value: (row) => row.source },
      { title: "Target", value: (row) => row.target },
    ])));
}

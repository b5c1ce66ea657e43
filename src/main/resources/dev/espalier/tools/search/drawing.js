// How genes and edges look: labels as colors, and weights as widths.
"use strict";

const MAX_STRIPES = 4;

/** The words of a rule's test, which stands between its arrow and its children. */
function testedBy(rule) {
  const test = /->\s*("(?:[^"\\]|\\.)*"|\[(?:"(?:[^"\\]|\\.)*"|[^\]"])*\]|[^\s(:,]+)/.exec(rule);
  const words = test?.[1].match(/"(?:[^"\\]|\\.)*"|[^\s[\]()!&|"]+/g) ?? [];
  return new Set(words.map((word) => word.replace(/^"|"$/g, "").replace(/\\(.)/g, "$1")));
}

const testedLabels = new Map(data.rules.map((rule) => [rule, testedBy(rule)]));

/** Colors go to the labels that the rules ask for, or else to all, the most frequent first. */
const labelColors = (() => {
  if (builtIn?.labels) {
    return new Map([...builtIn.labels].map(([label, { fill }]) => [label, fill]));
  }
  const all = [...new Set(data.genes.flatMap((gene) => gene.labels))];
  const tested = all.filter((label) => [...testedLabels.values()].some((set) => set.has(label)));
  const chosen = tested.length ? tested : all;
  const stageOf = (label) => Number(/^t(\d+)$/.exec(label)?.[1]);
  if (chosen.length > 1 && chosen.every(stageOf)) {
    const [first, last] = d3.extent(chosen, stageOf);
    const color = (label) => palette.ramp(0.85 * (stageOf(label) - first) / (last - first));
    return new Map(d3.sort(chosen, stageOf).map((label) => [label, color(label)]));
  }
  const colored = chosen.slice(0, palette.categories.length).sort();
  return new Map([...colored, ...chosen.slice(colored.length)]
    .map((label, i) => [label, palette.category(i)]));
})();

const geneWeights = d3.extent(genes, (gene) => gene.weight);
const edgeWeights = d3.extent(edges, (edge) => edge.weight);
const weightsVary = geneWeights[0] < geneWeights[1];

/** Labels that do not tell the genes apart leave the colors to the weights. */
const colorsShowWeights = weightsVary && labelColors.size <= 1 &&
  genes.every((gene) => gene.labels.length === genes[0].labels.length);

const edgeWidth = d3.scaleLinear(edgeWeights, edgeWeights[0] < edgeWeights[1] ? [1, 5] : [2, 2]);
const weightColor = d3.scaleSequential(geneWeights, palette.ramp);

/** The most frequent types get a color, in an order that keeps lines visible on white. */
const typeColors = new Map(d3.zip(
  [...new Set(data.edges.map((edge) => edge.type).filter(Boolean))],
  [palette.ink, palette.blue, palette.red, palette.green, palette.pink, palette.orange]));

/** The labels that color a gene. Under a rule, only those that it asked for, if there are any. */
function coloringLabels(gene, rule) {
  const colored = gene.labels.filter((label) => labelColors.has(label));
  const asked = colored.filter((label) => testedLabels.get(rule)?.has(label));
  return (asked.length ? asked : colored).slice(0, MAX_STRIPES);
}

function geneNode(gene, rule) {
  const labels = coloringLabels(gene, rule);
  return {
    id: gene.id,
    label: gene.name.length > 30 ? `${gene.name.slice(0, 29)}…` : gene.name,
    labels,
    fill: colorsShowWeights ? weightColor(gene.weight) : labels.map((l) => labelColors.get(l)),
    title: [gene.name, gene.labels.join(", "), `weight ${gene.weight}`, rule].filter(Boolean).join("\n"),
  };
}

function edgeLine(edge) {
  return {
    source: edge.source,
    target: edge.target,
    arrow: arrowOf(edge),
    title: [edgeName(edge), edge.type, `weight ${edge.weight}`].filter(Boolean).join("\n"),
  };
}

function arrowOf(edge) {
  return edge.directed && (/^(inhibit|repress)/i.test(edge.type ?? "") ? "bar" : true);
}

function edgeName(edge) {
  return `${genes[edge.source].name} ${edge.directed ? "→" : "–"} ${genes[edge.target].name}`;
}

/** Legend entries for the colors of some nodes. */
function colorLegend(nodes) {
  if (colorsShowWeights) {
    const [from, to] = geneWeights.map(format.number);
    return [{ label: "Vertex weight", ramp: palette.ramp, from, to }];
  }
  const used = new Set(nodes.flatMap((node) => node.labels));
  const entries = [...labelColors].filter(([label]) => used.has(label))
    .map(([label, fill]) => builtIn?.labels?.get(label) ?? { label, fill });
  const named = entries.filter(({ fill }) => fill !== palette.gray);
  return entries.length === 0 ? [] : [
    { label: "Label" },
    ...named,
    named.length < entries.length && { label: "other", fill: palette.gray },
    nodes.some((node) => !node.labels.length) && { label: "none", fill: palette.pale },
  ];
}

/** Legend entries for the types and weights of some edges. */
function edgeLegend(some) {
  const byType = d3.group(some, (edge) => (typeColors.has(edge.type) ? edge.type : null));
  const types = [...byType].map(([type, [edge]]) => ({
    label: type ?? "other",
    line: { color: typeColors.get(type), width: 2, arrow: type !== null && arrowOf(edge) },
  }));
  const weights = [...new Set(d3.extent(some, (edge) => edge.weight))].filter(isPresent)
    .map((weight) => ({ label: format.number(weight), line: { width: edgeWidth(weight) } }));
  return [
    ...(some.some((edge) => edge.type) ? [{ label: "Edge type" }, ...types] : []),
    ...(weights.length ? [{ label: "Edge weight" }, ...weights] : []),
  ];
}

function labelChips(gene) {
  return gene.labels.map((label) => [el("span", { class: "chip" },
    !colorsShowWeights && labelColors.has(label) && swatch(labelColors.get(label)), label), " "]);
}

function treeFigure(tree) {
  const own = tree.steps;
  const large = tree.size > MAX_UNFOLDED;
  const nodes = own.map(({ gene, rule }) =>
    ({ ...geneNode(gene, rule), detail: !large && weightsVary && format.number(gene.weight) }));
  const lines = own.slice(1).map(({ gene, parent, edge }) => ({
    ...edgeLine(edge),
    source: parent.id,
    target: gene.id,
    width: edgeWidth(edge.weight),
    color: typeColors.get(edge.type),
  }));
  const legend = [...colorLegend(nodes), ...edgeLegend(own.slice(1).map((step) => step.edge))];
  const name = `tree-${tree.rank}`;
  if (large) {
    const caption = `${FOLDED_CAPTION} Point at a gene for its weight and rule.`;
    return figure(drawFolded({ nodes, edges: lines }), { name, legend, caption });
  }
  const caption = weightsVary && "The number in a vertex is its weight.";
  const drawing = bestFitting(nodes, lines);
  const scale = Math.max(1, Math.min(1.3, 1 / crowding(drawing)));
  return figure(drawing, { name, legend, caption, scale });
}

/** Drawn downward or to the right, whichever fits better. */
function bestFitting(nodes, lines) {
  const drawings = ["right", "down"].map((direction) =>
    drawGraph({ nodes, edges: lines, layout: "tree", direction }));
  return d3.least(drawings, crowding);
}

/** A picture's size, as a share of the room beside the table. */
function crowding(drawing) {
  const { width, height } = sizeOf(drawing);
  return Math.max(width / 640, height / 350);
}

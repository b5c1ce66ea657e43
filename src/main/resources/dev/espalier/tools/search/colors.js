// What the colors of genes and edges mean. A color follows from a name or a value, and not from
// what else a result holds, so that reports can be read side by side.
"use strict";

const MAX_STRIPES = 4;

/** The log fold change at which the scale ends, either way. */
const FULL_CHANGE = 4;

const UP = "#e8836b";
const DOWN = "#6bacd1";

const LABEL_COLORS = new Map([
  ["up", UP], ["down", DOWN],
  ["receptor", palette.green], ["kinase", palette.orange],
  ["tf", palette.pink], ["factor", palette.pink], ["transcription factor", palette.pink],
]);

/** For all other labels. Most are of Tol's light and muted sets, and none is near a fixed color. */
const SPARE_LABEL_COLORS = ["#99ddff", "#eedd88", "#bbcc33", "#cdbdf2", "#d9bfa0", "#882255", "#999933", "#332288"];

/** Where t1, t2, … lie on viridis. */
const STAGE_SHARES = [0, 0.22, 0.44, 0.66, 0.85, 1];

const TYPE_COLORS = [
  [/^(activat|stimulat|up-?regulat)/i, palette.green],
  [/^(inhibit|repress|down-?regulat)/i, palette.red],
  [/^(bind|complex|physical|pp$)/i, palette.ink],
  [/^(transcription|expression|pd$)/i, palette.blue],
  [/^phosphorylat/i, palette.orange],
];
const SPARE_TYPE_COLORS = [palette.pink, palette.sky, "#332288", "#999933", "#882255"];

/**
 * Maps names to colors. One without a fixed color has a spare one that its letters decide. If an
 * earlier name took that, it gets the next free one, or at last gray.
 */
function colorsOf(names, fixedColor, spare) {
  const colors = new Map();
  const unfixed = names.filter((name) => !fixedColor(name)).slice(0, spare.length).sort();
  for (const name of unfixed) {
    const first = [...name].reduce((hash, letter) => (31 * hash + letter.codePointAt(0)) % 1_000_003, 0);
    const taken = new Set(colors.values());
    colors.set(name, spare.map((_, i) => spare[(first + i) % spare.length]).find((c) => !taken.has(c)));
  }
  return new Map(names.map((name) => [name, fixedColor(name) ?? colors.get(name) ?? palette.gray]));
}

function wordsOf(text) {
  const words = text?.match(/"(?:[^"\\]|\\.)*"|<[^\s<>]*>|[^\s[\](){}!&|",:*+?<]+/g) ?? [];
  return new Set(words.map((word) => word.replace(/^"|"$/g, "").replace(/\\(.)/g, "$1")));
}

/** By rule, the words of its test, which stands between its arrow and its children. */
const testedLabels = new Map(data.rules.map((rule) => [rule,
  wordsOf(/->\s*("(?:[^"\\]|\\.)*"|\[(?:"(?:[^"\\]|\\.)*"|[^\]"])*\]|[^\s(:,]+)/.exec(rule)?.[1])]));

/** Colors go to the labels that the rules ask for, or else to all. Stages beside others would stripe every gene. */
const labelColors = (() => {
  if (builtIn?.labels) {
    return new Map([...builtIn.labels].map(([label, { fill }]) => [label, fill]));
  }
  const all = [...new Set(data.genes.flatMap((gene) => gene.labels))];
  const mentioned = wordsOf(data.rules.map((rule) => rule.slice(rule.indexOf("->") + 2)).join("\n"));
  const tested = all.filter((label) => mentioned.has(label));
  const stageOf = (label) => Number(/^t(\d+)$/.exec(label)?.[1]);
  const chosen = [tested, all.filter((label) => !stageOf(label))].find((some) => some.length) ?? all;
  const last = d3.max(chosen, stageOf);
  const stageColor = (stage) =>
    palette.ramp(last > STAGE_SHARES.length ? (stage - 1) / (last - 1) : STAGE_SHARES[stage - 1]);
  const fixed = (label) =>
    (stageOf(label) ? stageColor(stageOf(label)) : LABEL_COLORS.get(label.toLowerCase()));
  return new Map(d3.sort(colorsOf(chosen, fixed, SPARE_LABEL_COLORS),
    ([label]) => stageOf(label) || Infinity, ([label]) => label));
})();

const typeColors = new Map([...colorsOf(
  [...new Set(data.edges.map((edge) => edge.type).filter(Boolean))],
  (type) => TYPE_COLORS.find(([pattern]) => pattern.test(type))?.[1],
  SPARE_TYPE_COLORS)].filter(([, color]) => color !== palette.gray));

const geneWeights = d3.extent(genes, (gene) => gene.weight);
const weightsVary = geneWeights[0] < geneWeights[1];
const hasFoldChanges = genes.some((gene) => isPresent(gene.logFoldChange));

/** The labels that color a gene. Under a rule, only those that it asked for, if there are any. */
function coloringLabels(gene, rule) {
  const colored = gene.labels.filter((label) => labelColors.has(label));
  const asked = colored.filter((label) => testedLabels.get(rule)?.has(label));
  return (asked.length ? asked : colored).slice(0, MAX_STRIPES);
}

/** Blue at -1, white at 0 and red at 1. */
function changeColor(share) {
  return d3.interpolateRdBu(0.5 - 0.42 * Math.max(-1, Math.min(1, share)));
}

/** 1 for a gene that is labelled up, -1 for one that is down, and 0 for neither or both. */
function signOf(gene) {
  return gene.labels.includes("up") - gene.labels.includes("down");
}

/** A way to color genes by a number, which is null for a gene that has none. */
function scaleColoring(name, valueOf, colorOf, [low, high]) {
  const ramp = (share) => colorOf(low + share * (high - low));
  const end = (value, isPassed, sign) => (genes.some((gene) => isPassed(valueOf(gene) ?? value)) ? sign : "") +
    format.number(value);
  const key = { label: name, ramp, from: end(low, (v) => v < low, "≤ "), to: end(high, (v) => v > high, "≥ ") };
  return {
    name, valueOf,
    fill: (gene) => (isPresent(valueOf(gene)) ? colorOf(valueOf(gene)) : "#c9ced4"),
    legend: (nodes) => [key,
      nodes.some((node) => !isPresent(valueOf(genes[node.id]))) && { label: "no value", fill: "#c9ced4" }],
  };
}

const byLabel = {
  name: "Label",
  valueOf: (gene) => (weightsVary ? gene.weight : null),
  fill: (gene, rule) => coloringLabels(gene, rule).map((label) => labelColors.get(label)),
  legend(nodes) {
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
  },
};

/** The ways to color that suit this result. The first is the most telling. */
const colorings = (() => {
  const heaviest = d3.max(genes, (gene) => Math.abs(gene.weight));
  const byChange = hasFoldChanges && scaleColoring("Log fold change", (gene) => gene.logFoldChange,
    (change) => changeColor(change / FULL_CHANGE), [-FULL_CHANGE, FULL_CHANGE]);
  const bySignedWeight = !hasFoldChanges && weightsVary && genes.some(signOf) &&
    genes.every((gene) => !signOf(gene) || gene.weight >= 0) &&
    scaleColoring("Weight, up or down", (gene) => (signOf(gene) ? signOf(gene) * gene.weight : null),
      (weight) => changeColor(weight / heaviest), [-heaviest, heaviest]);
  const byWeight = weightsVary && scaleColoring("Weight", (gene) => gene.weight,
    (weight) => d3.interpolatePuOr(0.5 - 0.42 * weight / heaviest),
    [Math.min(0, geneWeights[0]), Math.max(0, geneWeights[1])]);
  const labelsTell = labelColors.size > 1 || genes.some((gene) => gene.labels.length !== genes[0].labels.length);
  const labelsAreSigns = [...labelColors.keys()].every((label) => label === "up" || label === "down");
  const order = labelsAreSigns && byChange ? [byChange, byLabel, byWeight]
    : labelsTell ? [byLabel, byChange, bySignedWeight, byWeight]
    : [byChange, byWeight, bySignedWeight, byLabel];
  const suited = order.filter((each) => each && (each !== byLabel || labelColors.size > 0));
  return suited.length ? suited : [byLabel];
})();

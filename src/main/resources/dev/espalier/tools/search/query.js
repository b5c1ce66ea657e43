// The query in words, and how sure its answer is.
"use strict";

const BUILT_IN = new Map([
  ["tree", { noun: "tree", meaning: "A tree may have any shape." }],
  ["path", { noun: "path", meaning: "A path has no branches." }],
  ["cascade", {
    noun: "cascade",
    meaning: "A cascade starts at a gene of the first stage, t1. Each child is of its parent's " +
      "stage or the next, and some branch reaches the last stage.",
  }],
  ["viral", {
    noun: "infection pattern",
    scoresRules: true,
    meaning: "A pattern starts at a pathway protein that the virus binds (x). It runs on through " +
      "more of those, or through single unbound ones (g), on which bound proteins from outside " +
      "the pathway (v) may hang.",
    labels: new Map([
      ["x", { label: "x: in the pathway, bound", fill: palette.orange }],
      ["g", { label: "g: in the pathway, not bound", fill: palette.sky }],
      ["v", { label: "v: outside it, bound", fill: palette.pink }],
    ]),
  }],
  ["module", {
    noun: "module",
    scoresRules: true,
    meaning: "A module joins genes that are listed or have positive weights, directly or through single linkers.",
  }],
  ["signalling", {
    noun: "signalling tree",
    scoresRules: true,
    meaning: "A tree starts at a receptor, and the signs of its edges explain why each gene is up or down.",
  }],
]);

const builtIn = inputsOf("grammar").length ? undefined : BUILT_IN.get(options.grammar);

function inputsOf(role) {
  return run.inputs.filter((input) => input.role === role);
}

function fileName(path) {
  return path.split(/[\\/]/).at(-1);
}

function inWords(items) {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

function filesOf(role) {
  return inWords(inputsOf(role).map((input) => fileName(input.path)));
}

function headline() {
  const noun = builtIn?.noun ?? "tree";
  const found = run.trees ? format.counted(run.trees, noun) : `No ${noun}`;
  return `${found} in ${filesOf("network")}`;
}

function sizeInWords() {
  const { minSize, maxSize } = options;
  const most = format.counted(maxSize, "vertex", "vertices");
  return minSize === maxSize ? most : minSize > 1 ? `${minSize} to ${most}` : `up to ${most}`;
}

function question() {
  const { top, directed, minScore, grammar } = options;
  const noun = builtIn?.noun ?? "tree";
  return [
    `The search asked for the ${top === 1 ? `best ${noun}` : `${format.count(top)} best ${noun}s`}`,
    ` of ${sizeInWords()}`,
    isPresent(minScore) && `, scoring at least ${minScore}`,
    inputsOf("labels").length > 0 && `, with labels from ${filesOf("labels")}`,
    `. ${builtIn?.meaning ?? `Each fits the grammar ${fileName(grammar)}.`}`,
    directed && " Edges run from parent to child.",
    options.require && ` Each holds ${inWords(options.require)}.`,
    ...[["least", options.atLeast], ["most", options.atMost]].flatMap(([word, counts]) =>
      (counts ?? []).map((count) => ` At ${word} ${count.replace(":", " of its vertices pass the test ")}.`)),
    isPresent(options.maxOverlap) && overlapInWords(),
  ];
}

function overlapInWords() {
  const held = `more than ${format.percent(options.maxOverlap)} of its vertices` +
    (options.require ? ", the required ones aside" : "");
  return isPresent(options.pool)
    ? ` They were to differ: going down the best ${format.count(options.pool)}, ` +
      `a tree was left out if one listed tree held ${held}.`
    : ` Each is the best of which no earlier one holds ${held}.`;
}

/** As in "the sum of the edge weights", or nothing if every score is 0. */
function scoreFormula() {
  const edgeTerm = options.edgeTransform === "log" ? "logarithms of the edge weights" : "edge weights";
  const terms = [
    [inputsOf("labels").length ? options.vertexFactor : 0, "vertex weights"],
    [options.edgeFactor, edgeTerm],
    [builtIn && !builtIn.scoresRules ? 0 : options.ruleFactor, "rule scores"],
  ].filter(([factor]) => factor !== 0)
    .map(([factor, term]) => (factor === 1 ? `the ${term}` : `${factor} times the ${term}`));
  const costs = [
    [options.vertexCost, "for each gene"],
    [options.hubPenalty, "for each neighbor that a gene has in the network"],
  ].filter(([cost]) => cost).map(([cost, what]) => `${cost} ${what}`);
  const less = costs.length ? `, less ${inWords(costs)}` : "";
  const divided = options.mean ? ", divided by the number of edges" : "";
  const sum = terms.length ? `the sum of ${inWords(terms)}` : "0";
  return terms.length || less ? `${sum}${less}${divided}` : undefined;
}

function scoreInWords() {
  return scoreFormula() ? `A score is ${scoreFormula()}.` : "Every score is 0.";
}

function samenessInWords() {
  const sameness = {
    edges: "the same vertices and edges",
    trees: "the same vertices, edges and root",
    vertices: "the same vertices",
  }[options.distinct];
  return `Trees with ${sameness} count as one.`;
}

/** Rounded up, so that it is still a bound. */
function boundInWords(chance) {
  const nearest = Number(chance.toPrecision(2));
  const step = 10 ** (Math.floor(Math.log10(chance)) - 1);
  const bound = nearest >= chance ? nearest : Number((nearest + step).toPrecision(2));
  return bound < 1e-4 ? bound.toExponential() : `${Number((100 * bound).toPrecision(2))}%`;
}

/** What a stopped search knows of the best score. The gap is rounded up to two digits. */
function gapInWords() {
  const bound = format.score(run.upperBound);
  const best = trees[0]?.score;
  if (!isPresent(best)) {
    return `No tree scores more than ${bound}.`;
  }
  if (run.upperBound <= best) {
    return `The best tree is proven, at ${bound}, but the rest of the list is not.`;
  }
  const known = `The best tree so far scores ${format.score(best)}, and none scores more than ${bound}`;
  if (best === 0) {
    return `${known}.`;
  }
  const percent = 100 * Math.round(1e6 * (run.upperBound - best)) / Math.round(1e6 * Math.abs(best));
  const unit = 10 ** (Math.floor(Math.log10(percent)) - 1);
  const roundedUp = unit * Math.ceil(percent / unit - 1e-9);
  return `${known}: a gap of ${Number(roundedUp.toPrecision(2))}%.`;
}

function certainty() {
  const { errorBound, iterations, colors } = run;
  const stopped = run.complete === false && !run.stoppedIn;
  const work = iterations
    ? `, after ${format.counted(iterations, "random coloring")} with ${colors} colors` : "";
  const [verdict, detail] = errorBound === 0 ? ["Proven exact.", "No better tree was missed."]
    : errorBound >= 1 ? ["Not sure.", "Better trees may be missing."]
    : ["Sure within a bound.",
      `The chance that a better tree was missed is at most ${boundInWords(errorBound)}${work}.`];
  return el("p", { id: "certainty", class: stopped ? "warning" : "notice" },
    el("strong", {}, stopped ? "Stopped early." : verdict), ` ${detail}`,
    stopped && errorBound > 0 && isPresent(run.upperBound) && ` ${gapInWords()}`,
    run.tiedAtCutoff && ` More trees tie at rank ${format.count(options.top)} than fit, and the ` +
      "seed chose among them.",
    !stopped && run.trees > 0 && run.trees < options.top && !isPresent(options.pool) &&
      " No other tree was found.");
}

/** Release 0.1.0, which wrote no `shuffle`, dropped the weights of genes without a label. */
function hasWrongPValues() {
  return !options.shuffle && genes.some((gene) => gene.weight && !gene.labels.length);
}

function significance() {
  const p = trees[0]?.shuffled?.p;
  const shuffles = options.permutations ? format.counted(options.permutations, "shuffle") : "shuffles";
  const isLowest = p * (options.permutations + 1) < 1.5 && options.permutations > 0;
  const close = "the labelled genes lie closer together than chance would put them";
  const matters = "it matters which labelled gene has which label or weight";
  const [among, tested, untested] = options.shuffle === "labelled"
    ? ["labelled vertices", matters, close] : ["vertices", close, matters];
  return isPresent(p) && [
    el("p", { id: "chance" }, `Against ${shuffles} of the labels among ${among} of like degree, the best tree ` +
      `has p = ${format.p(p)}`, isLowest && ", the lowest that so many can show",
    `. This tests whether ${tested}, and not whether ${untested}.`),
    hasWrongPValues() && el("p", { class: "warning" }, "These p-values are wrong. The release that made them " +
      "dropped the weights of genes without a label from its shuffles. Run the search again."),
  ];
}

function provenance() {
  const given = Object.entries(options).filter(([, value]) => isPresent(value) && String(value));
  return el("details", {}, el("summary", {}, "Rules, inputs and options"),
    data.rules.length > 0 && [note("The rules that the trees use:"),
      el("pre", {}, data.rules.join("\n"))],
    facts([
      ...run.inputs.map(({ role, path, sha256 }) =>
        [role, [path, el("br"), el("span", { class: "note" }, `SHA-256 ${sha256}`)]]),
      ["options", given.map(([name, value]) => `${name}: ${JSON.stringify(value)}`).join(", ")],
      ["seed", run.seed],
      ["plan", `${run.plan}, with epsilon ${run.epsilon}`],
      ["release", run.version],
    ]));
}

function addQuery() {
  setTitle(headline());
  addSection("query", "Query",
    el("p", { id: "question" }, question(), ` ${scoreInWords()} ${samenessInWords()}`),
    certainty(),
    significance(),
    run.whyEmpty && el("p", { class: "warning" }, run.whyEmpty),
    trees.length < run.trees && el("p", { class: "warning" },
      `This page holds the best ${format.counted(trees.length, "tree")}. The files hold all.`),
    !trees.length && (run.warnings ?? []).map((warning) => el("p", { class: "warning" }, warning)),
    provenance());
}

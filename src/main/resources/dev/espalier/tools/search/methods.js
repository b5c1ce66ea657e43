// A paragraph for a paper's methods section, with its references.
"use strict";

/** Each paper as the text cites it, and as the list of references has it. */
const PAPERS = {
  grammars: ["Smoly et al., 2016",
    "Smoly I, Carmel A, Shemer-Avni Y, Yeger-Lotem E, Ziv-Ukelson M (2016). Algorithms for regular tree " +
    "grammar network search and their application to mining human–viral infection patterns. " +
    "Journal of Computational Biology 23(3)."],
  dualAscent: ["Wong, 1984",
    "Wong RT (1984). A dual ascent approach for Steiner tree problems on a directed graph. " +
    "Mathematical Programming 28, 271–287."],
  prizes: ["Leitner et al., 2018",
    "Leitner M, Ljubić I, Luipersbeck M, Sinnl M (2018). A dual ascent-based branch-and-bound framework for " +
    "the prize-collecting Steiner tree and related problems. INFORMS Journal on Computing 30(2), 402–420."],
  colorCoding: ["Alon et al., 1995",
    "Alon N, Yuster R, Zwick U (1995). Color-coding. Journal of the ACM 42(4), 844–856."],
  parsing: ["Huang and Chiang, 2005",
    "Huang L, Chiang D (2005). Better k-best parsing. Proceedings of the Ninth International Workshop on " +
    "Parsing Technology, 53–64."],
  mixture: ["Dittrich et al., 2008",
    "Dittrich MT, Klau GW, Rosenwald A, Dandekar T, Müller T (2008). Identifying functional modules in " +
    "protein–protein interaction networks: an integrated exact approach. Bioinformatics 24(13), i223–i231."],
  pValues: ["Phipson and Smyth, 2010",
    "Phipson B, Smyth GK (2010). Permutation p-values should never be zero: calculating exact p-values when " +
    "permutations are randomly drawn. Statistical Applications in Genetics and Molecular Biology 9(1), 39."],
  fdr: ["Benjamini and Hochberg, 1995",
    "Benjamini Y, Hochberg Y (1995). Controlling the false discovery rate: a practical and powerful approach " +
    "to multiple testing. Journal of the Royal Statistical Society B 57(1), 289–300."],
  pooledFdr: ["Tusher et al., 2001",
    "Tusher VG, Tibshirani R, Chu G (2001). Significance analysis of microarrays applied to the ionizing " +
    "radiation response. PNAS 98(9), 5116–5121."],
};

/** Larger trees are searched by dual ascent alone. */
const MAX_FOREST_SIZE = 32;

const citedPapers = new Set();

function cite(...papers) {
  papers.forEach((paper) => citedPapers.add(paper));
  return `(${papers.map(([inText]) => inText).join("; ")})`;
}

/** The flags for reading that have no sentence of their own. */
function otherFlags(what, flags) {
  const given = Object.entries(flags).map(([flag, value]) => (value === "true" ? flag : `${flag} ${value}`));
  return given.length > 0 && `The ${what} read with ${inWords(given)}.`;
}

function networkMethods() {
  const { "--min-weight": minWeight, "--max-degree": maxDegree, "--drop": kinds, "--exclude NAME": names,
    "--exclude": _lists, "--map": _table, ...others } = options.networkFlags ?? {};
  const leftOut = [
    kinds && `${inWords(kinds.split(/, ?/))} interactions`,
    names && `the vertices named ${names}`,
    filesOf("exclude") && `the vertices listed in ${filesOf("exclude")}`,
    minWeight && `edges with a weight below ${minWeight}`,
    maxDegree && `vertices with more than ${maxDegree} neighbors`,
  ].filter(Boolean);
  return [
    `The network came from ${filesOf("network")}, and was searched as ${options.directed ? "" : "un"}directed.`,
    filesOf("map") && `Names were translated with ${filesOf("map")}.`,
    otherFlags("network was", others),
    leftOut.length > 0 && `We left out ${inWords(leftOut)}.`,
    isPresent(run.networkVertices) && `The searched network had ` +
      `${format.counted(run.networkVertices, "vertex", "vertices")} and ${format.counted(run.networkEdges, "edge")}.`,
  ];
}

function labelMethods() {
  const flags = options.labelFlags ?? {};
  const { "--max-p": _p, "--min-fold-change": _change, "--weight-by": _by, "--fdr": _fdr, ...others } = flags;
  const files = inputsOf("labels").map((input) => fileName(input.path));
  return [
    files.length > 0 && `The vertices' labels and any weights came from ${inWords(files)}.`,
    (run.labelSelections ?? []).map((selection, i) => selection &&
      `In ${files.length > 1 ? files[i] : "that table"}, ${selection}` +
      `${selection.includes("beta-uniform") ? ` ${cite(PAPERS.mixture)}` : ""}.`),
    otherFlags("labels were", run.labelSelections ? others : flags),
  ];
}

function grammarMethods() {
  const rules = options.rules ?? [];
  const spelled = `the ${rules.length === 1 ? "rule" : "rules"} “${rules.join("; ")}”`;
  if (builtIn) {
    // Where rules have scores, the score is not defined without them.
    const scored = builtIn.scoresRules && rules.length ? `, with ${spelled}` : "";
    return [`We used the built-in grammar “${options.grammar}”${scored}.`, builtIn.meaning];
  }
  return rules.length ? `The grammar had ${spelled}.` : `The grammar was that of ${filesOf("grammar")}.`;
}

function queryMethods() {
  const { top, minScore, require, atLeast, atMost, maxOverlap, pool } = options;
  const demands = [
    require && `hold ${inWords(require)}`,
    [["least", atLeast], ["most", atMost]].map(([word, counts]) => (counts ?? []).map((count) =>
      `have at ${word} ${count.replace(":", " of its vertices pass the test “")}”`)),
    isPresent(minScore) && `score at least ${minScore}`,
  ].flat(2).filter(Boolean);
  const share = maxOverlap === 0 ? "none" : `at most ${Number((100 * maxOverlap).toPrecision(12))}%`;
  const differs = `shared ${share} of its vertices with any one tree listed before it` +
    (require ? ", the required ones aside" : "");
  return [
    `We asked for the ${top === 1 ? "best tree" : `${format.count(top)} best trees`} of ${sizeInWords()}.`,
    scoreFormula() ? `A tree's score was ${scoreFormula()}.` : "Every tree scored 0.",
    demands.length > 0 && `Every tree had to ${inWords(demands)}.`,
    samenessInWords().replace(" count ", " counted "),
    isPresent(maxOverlap) && (isPresent(pool)
      ? `Going down the best ${format.count(pool)} trees, we listed a tree only if it ${differs}.`
      : `For each rank, we sought the best tree that ${differs}.`),
  ];
}

function algorithmMethods() {
  // Each of several trees that differ has its own search, and `finishedBy` is the last one's.
  if (run.finishedBy !== "exact" || run.iterations > 0) {
    return `The search used bounds from dynamic programming, color coding ${cite(PAPERS.colorCoding)} ` +
      `and k-best parsing ${cite(PAPERS.parsing)}.`;
  }
  // Release 0.1.0 had neither `upperBound` nor dual ascent. Later ones let the two methods take turns.
  const bounds = [
    options.maxSize <= MAX_FOREST_SIZE && "dynamic programming",
    "upperBound" in run && `dual ascent ${cite(PAPERS.dualAscent, PAPERS.prizes)}`,
  ].filter(Boolean);
  return `The search used Espalier's exact branch and bound, which takes its bounds from ${bounds.join(" or ")}.`;
}

function guaranteeMethods() {
  const { errorBound, iterations, colors } = run;
  const stopped = run.complete === false && !run.stoppedIn;
  const found = run.trees ? format.counted(run.trees, "tree") : "no tree";
  const colored = isPresent(options.maxOverlap) && !options.pool ? "" : ` with ${colors} colors`;
  const work = iterations ? `After ${format.counted(iterations, "random coloring")}${colored}, the` : "The";
  const guarantee = errorBound >= 1 ? "The result is not proven, and better trees may be missing."
    : errorBound > 0 ? `${work} chance that a better tree was missed is at most ${boundInWords(errorBound)}.`
    : run.trees ? "The result is proven optimal: no better tree that meets these conditions was missed."
    : "It is proven that none meets these conditions.";
  return [
    stopped ? `It was stopped before its end, with ${found}.` : `It found ${found}.`,
    stopped && errorBound === 0 ? "The list may be incomplete." : guarantee,
    stopped && errorBound > 0 && isPresent(run.upperBound) && gapInWords(),
    run.tiedAtCutoff && "More trees tied at the last rank than were listed.",
  ];
}

/** Only a test whose numbers the folder holds is described. */
function testMethods() {
  const among = options.shuffle === "labelled" ? "labelled vertices" : "vertices";
  const shuffles = options.permutations ? format.counted(options.permutations, "shuffle") : "shuffles";
  const { repeats, dropped, jitter } = data.stability ?? {};
  return [
    isPresent(trees[0]?.shuffled?.p) && !hasWrongPValues() && [
      `We repeated the search on ${shuffles} of the labels and weights among ${among} of similar degree.`,
      "A tree's p-value is the share of shuffles whose tree of the same rank scored at least as much, with the " +
        `real labels counted as one more shuffle ${cite(PAPERS.pValues)}.`,
      "Its family-wise p-value compares it with each shuffle's best tree."],
    data.stability && "The stability of a gene or an edge is the share of " +
      `${format.counted(repeats, "further search", "further searches")} that listed it, in each of which every ` +
      `edge was dropped with a chance of ${format.percent(dropped)}, and every weight was changed at random by ` +
      `up to ${format.percent(jitter)}.`,
    run.stoppedIn && `The run was stopped during its ${run.stoppedIn === "stability" ? "test of stability"
      : "permutation test"}, which gave no result.`,
  ];
}

function enrichmentMethods() {
  const { sets, background, backgroundSize, trees: used, tested, shuffles, findings: each, curves } = data.enrichment;
  return [
    `The genes of the best ${used === 1 ? "tree" : format.counted(used, "tree")} were tested for enrichment in ` +
      `${format.counted(tested, "gene set")} of ${fileName(sets)} by the hypergeometric test, with false ` +
      `discovery rates ${cite(PAPERS.fdr)}.`,
    `The background had ${format.counted(backgroundSize, "gene")}: ${withoutFolders(background)}.`,
    shuffles ? `Empirical false discovery rates ${cite(PAPERS.pooledFdr)} came from the trees of ${shuffles.description}.`
      : "These rates do not allow for the fact that a tree's genes are neighbors, and serve only as a ranking.",
    each?.length > 1 && `The best trees of ${each.length} distinct findings were each also tested alone` +
      `${shuffles ? ", without shuffles" : ""}.`,
    curves.length > 0 && `For ${inWords(curves.map((curve) => curve.id))}, Fisher's one-sided exact test ` +
      "compared the best tree's genes with those that only the other trees had.",
  ];
}

/** The author's folders have no place in a paper. */
function withoutFolders(text) {
  return text.replace(/(the genes of ).*[\\/]/, "$1");
}

function methodsParagraph() {
  const release = /^\d/.test(run.version) ? run.version : `(release ${run.version})`;
  return [
    `We used Espalier ${release} to find the best-scoring subtrees of a network that fit a regular tree ` +
      `grammar ${cite(PAPERS.grammars)}.`,
    networkMethods(), labelMethods(), grammarMethods(), queryMethods(), algorithmMethods(), guaranteeMethods(),
    testMethods(), `The random seed was ${run.seed}.`, data.enrichment && enrichmentMethods(),
  ].flat(Infinity).filter(Boolean).join(" ");
}

function addMethods() {
  const paragraph = methodsParagraph();
  const references = [...citedPapers].map(([, reference]) => reference).sort();
  const text = el("div", { id: "methods-text" }, [paragraph, ...references].map((line) => el("p", {}, line)));
  const plain = `${paragraph}\n\n${references.join("\n")}\n`;
  const status = el("span", { class: "note", role: "status" });
  // A notebook's frame may not use navigator.clipboard, but it may copy a selection.
  const copy = () => {
    getSelection().selectAllChildren(text);
    document.addEventListener("copy", (event) => {
      event.clipboardData.setData("text/plain", plain);
      event.preventDefault();
    }, { once: true });
    status.textContent = document.execCommand("copy") ? "Copied." : "The text is selected. Copy it with Ctrl-C or ⌘C.";
  };
  addSection("methods", "Methods",
    note("This is a draft for the methods section of a paper. Add where your files came from, with their " +
      "releases and their own citations."),
    text,
    el("div", { class: "controls" }, el("button", { class: "copy", click: copy }, "Copy"),
      el("button", { class: "download", click: () => download("methods.txt", "text/plain", plain) }, "Download text"),
      status));
}

// The distinct findings, side by side. Each unfolds into its variants.
"use strict";

const FINDINGS_AT_ONCE = 12;
const MAX_CARD_GENES = 40;
const MAX_SMALL_CARD = 14;
const FIGURE_WIDTH = 1250;
const USUAL_FDR = 0.05;

/** `links` may be filled later, but before the first click. */
function addFindings(links) {
  const cards = el("div", { class: "cards" });
  const sizes = findings.slice(0, FINDINGS_AT_ONCE).map((finding) => finding.trees[0].size);
  const isAlone = findings.length === 1;
  const isRoomy = d3.max(sizes) > MAX_SMALL_CARD && d3.max(sizes) <= MAX_UNFOLDED;
  cards.classList.toggle("roomy", isRoomy);
  cards.classList.toggle("alone", isAlone && sizes[0] <= MAX_UNFOLDED);
  const legend = el("div", { class: "keys" });
  const more = el("button", { click: () => addCards() });
  const addCards = () => {
    const shown = cards.children.length;
    cards.append(...findings.slice(shown, shown + FINDINGS_AT_ONCE).map((f) => findingCard(f, isAlone, links)));
    more.textContent = `Show more findings (${format.count(findings.length - cards.children.length)} left)`;
    more.hidden = cards.children.length === findings.length;
  };
  addCards();
  const save = () => download("findings.svg", "image/svg+xml",
    svgFile(findingsPicture(findings.slice(0, cards.children.length))));
  view.follow(() => setChildren(legend, legendKeys(findingsLegend(genes.map((gene) => geneNode(gene)), edges, findings))));
  addSection("findings", "Findings",
    el("p", {}, findingsInWords(), run.complete === false && !run.stoppedIn &&
      [" ", el("a", { href: "#certainty" }, "The search was stopped early"), ", so better trees may be missing."]),
    (run.warnings ?? []).map((warning) => el("p", { class: "warning" }, withFlags(warning))),
    view.controls(), legend, cards,
    el("div", { class: "controls" }, more, el("button", { class: "download", click: save }, "Download SVG")),
    data.enrichment?.findings?.length > 0 && el("p", { class: "note", id: "functions-caution" },
      "The functions describe each finding, and are no test of it. ", FDR_CAUTION),
    !isAlone && howToGetFunctions());
}

function howToGetFunctions() {
  return !data.enrichment?.findings?.length && el("p", { class: "note", id: "no-functions" },
    "To see each finding's functions here, run ", el("code", {}, "espalier enrich DIR --sets FILE"),
    " on this result's folder, with gene sets such as the Gene Ontology's (GMT or GAF).");
}

function findingsInWords() {
  const whole = `${format.counted(trees.length, "tree")}, with ${format.counted(genes.length, "gene")} in all`;
  if (trees.length === 1) {
    return `The search lists one tree, of ${format.counted(trees[0].size, "gene")}.`;
  }
  if (findings.length === trees.length) {
    return `Each of the ${whole}, is a finding of its own.`;
  }
  const fixed = genes.filter((gene) => gene.fixed).map((gene) => gene.name);
  return [`The ${whole}, come down to `, el("strong", {}, format.counted(findings.length, "finding")),
    ". A variant shares more than half of its genes with its finding's best tree",
    fixed.length > 0 && `, ${inWords(fixed)} aside`, "."];
}

/** Sets the flags in a text as code, so that they stand out and do not wrap. */
function withFlags(text) {
  return text.split(/((?<= )--[a-z][a-z-]+(?: \d+(?:\.\d+)?)?(?: -k \d+)?)/)
    .map((piece, i) => (i % 2 ? el("code", {}, piece) : piece));
}

function findingsLegend(nodes, someEdges, shown) {
  return [...colorLegend(nodes), ...edgeLegend(someEdges),
    shown.some(({ trees: [best] }) => marksRoots(best)) && ROOT_KEY];
}

/** One figure for a paper, with a panel for the best tree of each finding. */
function findingsPicture(shown) {
  const best = shown.map((finding) => finding.trees[0]);
  const drawn = best.map((tree) => treeDrawing(tree, cardRoom(tree, best.length === 1), false));
  const titles = best.map((tree) => `Rank ${format.count(tree.rank)}, score ${cardScore(tree)}` +
    (isPresent(tree.shuffled?.p)
      ? `, p = ${format.p(tree.shuffled.p)} (family-wise ${format.p(tree.shuffled.familywise)})` : ""));
  const used = [...unionOf(best).edges.keys()];
  return withLegend(panelRows(drawn.map(({ drawing }) => drawing), titles, FIGURE_WIDTH),
    findingsLegend(drawn.flatMap(({ nodes }) => nodes), used, shown));
}

function findingCard(finding, isAlone, links) {
  const [best] = finding.trees;
  const heading = el("div");
  const drawing = el("div", { class: "drawing" });
  let shown = best;
  const draw = () => {
    setChildren(heading,
      el("h3", {}, `Finding ${finding.number}`,
        el("span", { class: "score", title: format.score(shown.score) }, `score ${cardScore(shown)}`)),
      note(shown !== best && "A variant · ", format.counted(shown.size, "gene"), " · ",
        isPresent(shown.shuffled?.p) && `p = ${format.p(shown.shuffled.p)} · `,
        shown.roots?.length > 1 && [el("span", { title: rootsInWords(shown) },
          `${shown.roots.length === shown.size ? "all" : shown.roots.length} roots tie`), " · "],
        action(`rank ${format.count(shown.rank)} in detail`, () => links.showTree(shown))));
    setChildren(drawing, shown.size > MAX_UNFOLDED && !isAlone
      ? geneChips(shown) : el("div", { class: "picture" }, cardPicture(shown, isAlone)));
  };
  view.follow(draw);
  const choose = (tree) => {
    shown = tree;
    draw();
  };
  return el("article", { class: "card" }, heading, drawing,
    el("div", { class: "about" }, functionsOf(best, drawing), isAlone && howToGetFunctions(),
      finding.trees.length > 1 && variantsOf(finding, choose, isAlone && best.size <= MAX_UNFOLDED)));
}

function cardScore({ score }) {
  return Math.abs(score) < 10 ? format.number(score) : score.toFixed(2);
}

function cardRoom(tree, isAlone) {
  const width = isAlone ? 680 : tree.size > MAX_SMALL_CARD ? 560 : 360;
  return { width, height: 0.8 * width };
}

function cardPicture(tree, isAlone) {
  const { drawing } = treeDrawing(tree, cardRoom(tree, isAlone), isAlone);
  drawing.setAttribute("role", "img");
  drawing.setAttribute("aria-label", tree.text);
  return drawing;
}

/** A large tree's genes, the heaviest first, as its picture would not be legible on a card. */
function geneChips(tree) {
  const chips = d3.sort(tree.steps, (step) => -step.gene.weight).map(({ gene, rule }) => {
    const node = geneNode(gene, rule);
    const [fill] = fillsOf(node);
    const style = `background: ${fill}; color: ${palette.textOn(fill)}`;
    return el("span", { class: "gene", title: node.title, "data-gene": gene.id, style }, node.label);
  });
  const holder = el("div", { class: "genes" });
  const rest = chips.length - MAX_CARD_GENES;
  return setChildren(holder, chips.slice(0, MAX_CARD_GENES),
    rest > 0 && action(`and ${rest} more`, () => setChildren(holder, chips)));
}

/** Many files of gene sets have an address, or "na", where the description belongs. */
function termName({ id, name }) {
  return name && !/^(https?:|na$)/i.test(name) ? name : id;
}

/** Pointing at a function fades the genes that lack it. */
function functionsOf(best, drawing) {
  if (!data.enrichment?.findings?.length) {
    return null;
  }
  const tested = data.enrichment.findings.find((finding) => finding.rank === best.rank);
  const terms = tested?.terms.filter((term) => term.fdr <= USUAL_FDR) ?? [];
  if (!terms.length) {
    const [nearest] = tested?.terms ?? [];
    return note(tested ? `No gene set is enriched at FDR ${USUAL_FDR}.`
      : `Only the first ${data.enrichment.findings.length} findings were tested for functions.`,
    nearest && ` The nearest is “${termName(nearest)}”, at ${format.p(nearest.fdr)}.`);
  }
  const stress = (term) => drawing.querySelectorAll("[data-gene]").forEach((node) =>
    node.classList.toggle("faded", Boolean(term) && !term.genes.includes(genes[node.dataset.gene].name)));
  return el("ul", { class: "functions" }, terms.map((term) => el("li", {
    tabindex: 0, title: `${term.id}: ${term.genes.join(", ")}`,
    mouseenter: () => stress(term), focus: () => stress(term), mouseleave: () => stress(), blur: () => stress(),
  }, el("span", {}, termName(term)),
  el("span", { class: "note" }, `${term.genes.length} genes, FDR ${format.p(term.fdr)}`))));
}

/** The table is made when it is first unfolded. Choosing a row draws that tree on the card. */
function variantsOf({ trees: own }, onSelect, open) {
  const [best] = own;
  const details = el("details", { open }, el("summary", {}, format.counted(own.length - 1, "variant"),
    el("span", { class: "note" }, ` down to score ${cardScore(own.at(-1))}`)));
  details.addEventListener("toggle", () => {
    const inBest = new Set(best.steps.map((step) => step.gene));
    const counts = d3.sort(unionOf(own).genes, ([, count]) => -count);
    const named = (some) => abridged(some.map(([gene]) => gene.name).join(", "));
    const [always, added] = [counts.filter(([, n]) => n === own.length), counts.filter(([g]) => !inBest.has(g))];
    const table = new DataTable({
      rows: own,
      noun: "tree",
      onSelect,
      columns: [
        { title: "Rank", numeric: true, value: (tree) => tree.rank },
        { title: "Score", numeric: true, value: (tree) => tree.score, show: (tree) => tree.score.toFixed(3) },
        { title: "Change", wide: true, brief: true,
          value: (tree) => (tree === best ? "the best tree" : difference(tree, best) ?? "another root") },
      ],
    });
    details.append(
      facts([["In all", always.length > 0 && named(always)], ["Added", added.length > 0 && named(added)]]),
      table.element);
  }, { once: true });
  return details;
}

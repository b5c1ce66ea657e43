// The gene sets that `espalier enrich` found, and the chosen terms' curves.
"use strict";

const MAX_GENES_IN_CELL = 20;

const FDR_CAUTION = "The FDR takes the genes for independent draws. A tree's genes are neighbors, which " +
  "share functions, so random labels reach a low FDR too.";

function addEnrichment(links) {
  const { sets, background, backgroundSize, trees: used, genes: drawn, tested, shuffles, terms, curves } =
    data.enrichment;
  const byName = d3.index(genes, (gene) => gene.name);
  const geneLink = (name) =>
    (byName.has(name) ? action(name, () => links.showGene(byName.get(name))) : name);
  const geneList = (names) => [
    names.slice(0, MAX_GENES_IN_CELL).map((name) => [el("span", { class: "chip" }, geneLink(name)), " "]),
    names.length > MAX_GENES_IN_CELL && `and ${names.length - MAX_GENES_IN_CELL} more`,
  ];
  const pColumn = (title, field) =>
    ({ title, numeric: true, value: (term) => term[field], show: (term) => format.p(term[field]) });
  const table = new DataTable({
    rows: terms,
    noun: "term",
    columns: [
      { title: "Term", value: (term) => term.id },
      { title: "Name", wide: true, value: (term) => term.name },
      { title: "Overlap", numeric: true, value: (term) => term.genes.length },
      { title: "Size", numeric: true, value: (term) => term.size },
      pColumn("p", "p"),
      pColumn("FDR", "fdr"),
      shuffles && pColumn("Empirical p", "empiricalP"),
      shuffles && pColumn("Empirical FDR", "empiricalFdr"),
      { title: "Genes", wide: true, value: (term) => term.genes.join(" "),
        show: (term) => geneList(term.genes) },
    ],
    filter: { placeholder: "Filter by term or gene" },
    fileName: "enrichment",
  });
  addSection("enrichment", "Enrichment",
    el("p", {}, `Hypergeometric tests of ${format.counted(drawn, "gene")} from the best ` +
      `${format.counted(used, "tree")} against ${format.counted(tested, "set")} of ` +
      `${fileName(sets)}, with Benjamini and Hochberg's false discovery rate. The background has ` +
      `${format.counted(backgroundSize, "gene")}: ${background}. The table has the ` +
      `${format.counted(terms.length, "term")} with the lowest ${shuffles ? "empirical FDR" : "p"}.`),
    el("p", { id: "caution", class: shuffles ? "note" : "warning" }, FDR_CAUTION,
      shuffles ? " Go by the empirical FDR." : [" For a test, run ", el("code", {}, "enrich --permutations 999"), "."]),
    shuffles && el("p", { id: "empirical", class: "notice" },
      `The empirical columns compare with the trees of ${shuffles.description}. ${shuffles.meaning}`),
    table.element,
    curves.length ? columns(...curves.map(curveFigure))
      : note("To see a term's share of the genes against k, give it to enrich with --term."));
}

function curveFigure({ id, name, backgroundShare, points }, index) {
  const [bestWith, bestWithout, restWith, restWithout, p] = data.fisherTests[index];
  const shares = points.filter((at) => at.genes > 0).map((at) => [at.k, at.annotated / at.genes]);
  const stairs = shares.flatMap(([k, share], i) =>
    (i > 0 && shares[i - 1][0] < k - 1 ? [[k - 1, shares[i - 1][1]], [k, share]] : [[k, share]]));
  const last = points.at(-1)?.k ?? 1;
  const series = [
    { label: "genes of the best k trees", color: palette.blue, points: stairs },
    { label: "background", color: palette.gray, dash: true,
      points: [[1, backgroundShare], [Math.max(2, last), backgroundShare]] },
  ];
  const chart = drawChart({
    series,
    x: { label: "k, the number of trees", log: last > 30, whole: true },
    y: { label: `Genes in ${id}`, domain: [0, 1], format: d3.format(".0%") },
  });
  const caption = `The term has ${bestWith} of the best tree's ${bestWith + bestWithout} genes, ` +
    `and ${restWith} of the ${restWith + restWithout} others: one-sided p = ${format.p(p)} by ` +
    "Fisher's exact test.";
  const legend = series.map((line) => ({ label: line.label, line }));
  return [el("h3", {}, name && name !== id ? `${id}: ${name}` : id),
    figure(chart, { name: `curve-${id.replace(/\W+/g, "-")}`, legend, caption })];
}

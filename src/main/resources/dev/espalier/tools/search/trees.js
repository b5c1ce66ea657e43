// The table of trees, and the chosen one in detail.
"use strict";

function addTrees() {
  const detail = el("div", { id: "chosen" });
  const vertices = el("div", { id: "vertices" });
  const table = new DataTable({
    rows: trees,
    noun: "tree",
    columns: treeColumns(),
    filter: { placeholder: "Filter by gene: A B for both, !C for without", matcher: treeMatcher },
    onSelect(tree) {
      setChildren(detail, treeDetail(tree));
      setChildren(vertices, el("h3", {}, `The vertices of rank ${format.count(tree.rank)}`),
        stepTable(tree).element);
    },
    fileName: "trees",
  });
  const section = addSection("trees", "Trees", tableWithPicture(table.element, detail), vertices);
  table.select(trees[0]);

  // What the other sections link to.
  const filterTo = (text) => {
    table.setFilter(text);
    section.scrollIntoView();
  };
  return {
    showTree(tree) {
      filterTo("");
      table.select(tree);
    },
    showGene(gene) {
      filterTo(gene.name);
      table.select(table.shown[0] ?? trees[0]);
    },
  };
}

function treeColumns() {
  const has = (field) => isPresent(trees[0].shuffled?.[field]);
  const pColumn = (title, field, hint) => has(field) && {
    title, hint, numeric: true,
    value: (tree) => tree.shuffled?.[field],
    show: (tree) => format.p(tree.shuffled[field]),
  };
  return [
    { title: "Rank", numeric: true, value: (tree) => tree.rank },
    { title: "Score", numeric: true, value: (t) => t.score, show: (t) => format.score(t.score) },
    pColumn("p", "p", "The chance that shuffled labels reach this score at this rank"),
    pColumn("Family p", "familywise", "The chance that the best shuffled tree reaches this score"),
    { title: "Size", numeric: true, value: (tree) => tree.size },
    { title: "Module", numeric: true, value: (tree) => tree.module.number },
    hasLargeTrees && trees.length > 1 && { title: "Against rank 1", wide: true, brief: true,
      hint: "The genes in which it differs from the best tree, or else the edges", value: againstBest },
    { title: "Tree", wide: true, brief: hasLargeTrees, value: (tree) => tree.text },
  ];
}

/** Large trees of one list mostly differ in a few genes or edges, which their texts hide. */
function againstBest(tree) {
  const only = (field, one, other) => {
    const shared = new Set(other.steps.map((step) => step[field]));
    return one.steps.map((step) => step[field]).filter((item) => item && !shared.has(item));
  };
  const changes = (field, nameOf) => [
    ...only(field, tree, trees[0]).map((item) => `gains ${nameOf(item)}`),
    ...only(field, trees[0], tree).map((item) => `lacks ${nameOf(item)}`),
  ].join(", ");
  return changes("gene", (gene) => gene.name) || changes("edge", edgeName) || null;
}

function treeDetail(tree) {
  const parts = tree.parts;
  const term = (name) => `${Number(format.score(parts[name]))} from ${name}`;
  return [
    el("h3", {}, `Rank ${format.count(tree.rank)}, score ${format.score(tree.score)}`,
      isPresent(tree.shuffled?.p) && `, p = ${format.p(tree.shuffled.p)}`),
    el("p", { class: "note", id: "parts" }, ["vertices", "edges", "rules"].map(term).join(" + ")),
    treeFigure(tree),
  ];
}

function stepTable(tree) {
  return new DataTable({
    rows: tree.steps,
    noun: "gene",
    filter: tree.size > MAX_UNFOLDED && { placeholder: "Filter by gene, label or rule" },
    columns: [
      { title: "Vertex", value: (step) => step.gene.name },
      ...geneColumns((step) => step.gene),
      { title: "Parent", value: (step) => step.parent?.name },
      { title: "Edge weight", numeric: true,
        value: (step) => step.edge?.weight, show: (step) => format.number(step.edge.weight) },
      edges.some((edge) => edge.type) && { title: "Edge type", value: (step) => step.edge?.type },
      { title: "Rule that matched", value: (s) => s.rule, show: (s) => el("code", {}, s.rule) },
    ],
  });
}

/** The columns of labels and weights, where the genes have any. */
function geneColumns(geneOf) {
  return [
    genes.some((gene) => gene.labels.length) && { title: "Labels",
      value: (row) => geneOf(row).labels.join(", "), show: (row) => labelChips(geneOf(row)) },
    genes.some((gene) => gene.weight) && { title: "Weight", numeric: true,
      value: (row) => geneOf(row).weight, show: (row) => format.number(geneOf(row).weight) },
  ];
}

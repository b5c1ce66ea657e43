// The table of trees, and the chosen one in detail.
"use strict";

function addTrees() {
  const detail = el("div", { id: "chosen" });
  const vertices = el("div", { id: "vertices" });
  const others = el("div", { id: "other-edges" });
  let chosen = trees[0];
  const draw = () => {
    setChildren(detail, treeDetail(chosen));
    setChildren(vertices, el("h3", {}, `The vertices of rank ${format.count(chosen.rank)}`),
      stepTable(chosen).element);
    setChildren(others, view.otherEdges && otherEdgeTable(chosen));
  };
  const table = new DataTable({
    rows: trees,
    noun: "tree",
    columns: treeColumns(),
    filter: { placeholder: "Filter by gene: A B for both, !C for without", matcher: treeMatcher },
    onSelect(tree) {
      chosen = tree;
      draw();
    },
    fileName: "trees",
  });
  const section = addSection("trees", "Trees",
    tableWithPicture(table.element, [detail, view.controls()]), vertices, others);
  view.followers.push(draw);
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
      hint: "The genes in which it differs from the best tree, or else the edges",
      value: (tree) => difference(tree, trees[0]) },
    { title: "Tree", wide: true, brief: hasLargeTrees, value: (tree) => tree.text },
  ];
}

/** Trees of one list mostly differ in a few genes or edges, which their texts hide. */
function difference(tree, best) {
  const only = (field, one, other) => {
    const shared = new Set(other.steps.map((step) => step[field]));
    return one.steps.map((step) => step[field]).filter((item) => item && !shared.has(item));
  };
  const changes = (field, nameOf) => [["gains", only(field, tree, best)], ["lacks", only(field, best, tree)]]
    .filter(([, items]) => items.length)
    .map(([verb, items]) => `${verb} ${inWords(items.map(nameOf))}`).join(", ");
  return changes("gene", (gene) => gene.name) || changes("edge", edgeName) || null;
}

function treeDetail(tree) {
  const parts = tree.parts;
  const term = (name) => `${Number(format.score(parts[name]))} from ${name}`;
  return [
    el("h3", {}, `Rank ${format.count(tree.rank)}, score ${format.score(tree.score)}`,
      isPresent(tree.shuffled?.p) && `, p = ${format.p(tree.shuffled.p)}`),
    el("p", { class: "note", id: "parts" }, ["vertices", "edges", "rules"].map(term).join(" + ")),
    tree.roots?.length > 1 && el("p", { class: "note", id: "roots" }, rootsInWords(tree),
      " Its text starts from one of those."),
    data.roots && !tree.roots && note("At this rank, other roots were not tried. Some may tie with this one."),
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
      { title: tree.roots?.length > 1 ? "Joined to" : "Parent", value: (step) => step.parent?.name },
      { title: "Edge weight", numeric: true,
        value: (step) => step.edge?.weight, show: (step) => format.number(step.edge.weight) },
      edges.some((edge) => edge.type) && { title: "Edge type", value: (step) => step.edge?.type },
      { title: "Rule that matched", value: (s) => s.rule, show: (s) => el("code", {}, s.rule) },
    ],
  });
}

function otherEdgeTable(tree) {
  const rows = tree.otherEdges;
  return rows.length > 0 && [el("h3", {}, "The network's other edges among them"), new DataTable({
    rows,
    noun: "edge",
    fileName: `other-edges-${tree.rank}`,
    filter: { placeholder: "Filter by gene or type" },
    columns: [
      { title: "Edge", value: edgeName },
      rows.some((edge) => edge.type) && { title: "Type", value: (edge) => edge.type },
      { title: "Weight", numeric: true, value: (e) => e.weight, show: (e) => format.number(e.weight) },
    ],
  }).element];
}

/** The columns of labels, weights, fold changes and degrees, where the genes have any. */
function geneColumns(geneOf) {
  return [
    genes.some((gene) => gene.labels.length) && { title: "Labels",
      value: (row) => geneOf(row).labels.join(", "), show: (row) => labelChips(geneOf(row)) },
    genes.some((gene) => gene.weight) && { title: "Weight", numeric: true,
      value: (row) => geneOf(row).weight, show: (row) => format.number(geneOf(row).weight) },
    hasFoldChanges && { title: "Log FC", numeric: true, hint: "The log fold change",
      value: (row) => geneOf(row).logFoldChange, show: (row) => format.number(geneOf(row).logFoldChange) },
    isPresent(genes[0].degree) && { title: "Degree", numeric: true, hint: "Its neighbors in the network",
      value: (row) => geneOf(row).degree, show: (row) => format.count(geneOf(row).degree) },
  ];
}

// What recurs in the trees: their union, the modules, and the genes' and edges' frequencies.
"use strict";

/** A larger union is no longer legible, and takes seconds to lay out. */
const MAX_DRAWN_GENES = 150;
const MAX_DRAWN_EDGES = 500;
const MAX_MODULE_GENES = 18;

/** What a folded union adds to its best tree: genes, and edges that close a cycle. */
const MAX_ADDED_GENES = 50;
const MAX_CLOSING_EDGES = 25;

function addUnion(links) {
  const holder = el("div");
  const counts = [5, 10, 20, 50, 100, 1000, 10_000].filter((n) => n < trees.length);
  const choices = [...counts, trees.length].map((n) => [n, format.counted(n, "tree")]);
  const legible = trees[0].size > MAX_UNFOLDED ? trees[0].size + MAX_ADDED_GENES : 50;
  const fitting = choices.filter(([n]) => n <= 1000 && unionOf(trees.slice(0, n)).genes.size <= legible);
  const [first] = fitting.at(-1) ?? choices[0];
  let count = first;
  const draw = (n = count) => {
    count = n;
    setChildren(holder, unionFigure(trees.slice(0, n), MAX_DRAWN_GENES, `union-of-${n}`, links));
  };
  view.follow(draw);
  addSection("union", "Union",
    el("div", { class: "controls" }, menu("The genes and edges of the best", choices, first, draw)),
    holder);
}

/** Draws the best tree, and the most frequent other genes up to a limit. */
function unionFigure(someTrees, maxGenes, name, links) {
  const union = unionOf(someTrees);
  const inBest = new Set(someTrees[0].steps.flatMap(({ gene, edge }) => [gene, edge]));
  const mostFrequent = (counts, limit) =>
    d3.sort(counts, ([item]) => !inBest.has(item), ([, count]) => -count).slice(0, limit);
  const { size, steps: own } = someTrees[0];
  const large = size > MAX_UNFOLDED;
  const isTied = someTrees[0].roots?.length > 1;
  const root = isTied ? deepestGene(own) : own[0].gene;
  const drawn = new Map(mostFrequent(union.genes, Math.max(maxGenes, large ? size + MAX_ADDED_GENES : 1.5 * size)));
  const joining = [...union.edges]
    .filter(([edge]) => drawn.has(genes[edge.source]) && drawn.has(genes[edge.target]));
  const total = someTrees.length;
  const width = d3.scaleSqrt([0, total], [0.6, large ? 3.5 : 6]);
  const held = (count) => `\nin ${format.count(count)} of ${format.counted(total, "tree")}`;

  const nodes = [...drawn].map(([gene, count]) => {
    const node = geneNode(gene);
    return {
      ...node,
      title: node.title + held(count),
      fontSize: 10 + (large ? 2 : 4) * Math.sqrt(count / total),
      strokeWidth: inBest.has(gene) ? 2.2 : undefined,
      onClick: () => links.showGene(gene),
    };
  });
  const lines = mostFrequent(joining, large ? Infinity : MAX_DRAWN_EDGES).map(([edge, count]) => {
    const line = edgeLine(edge);
    const color = inBest.has(edge) ? palette.ink : "#9aa4af";
    return { ...line, title: line.title + held(count), width: width(count), color };
  });
  const drawing = large
    ? drawFolded({ nodes, edges: lines, root: root.id, maxClosing: MAX_CLOSING_EDGES })
    : drawGraph({ nodes, edges: d3.reverse(lines), layout: "force" });
  const samples = [...new Set([1, Math.ceil(total / 4), total])];
  const legend = [
    ...colorLegend(nodes),
    { label: "Trees with the edge" },
    ...samples.map((n) => ({ label: format.count(n), line: { width: width(n), color: "#9aa4af" } })),
    { label: `in the tree of rank ${someTrees[0].rank}`, line: { width: 3, color: palette.ink } },
    lines.some((line) => line.arrow === "bar") && { label: "inhibits", line: { arrow: "bar" } },
  ];
  const part = (shown, all, noun) =>
    (shown < all ? `${shown} of ` : "") + format.counted(all, noun);
  const caption = `Drawn are ${part(nodes.length, union.genes.size, "gene")} and ` +
    `${part(drawing.querySelectorAll(".edge").length, union.edges.size, "edge")}` +
    (nodes.length < union.genes.size ? ": the best tree's, and the most frequent. " : ". ") +
    "Larger genes are in more trees. Click one to list its trees." + (large ? ` ${foldedCaption(isTied)}` : "");
  return figure(drawing, { name, legend, caption });
}

function addModules(links) {
  const detail = el("div", { id: "module" });
  let chosen = modules[0];
  const draw = (module = chosen) => {
    chosen = module;
    setChildren(detail, el("h3", {}, `Module ${module.number}: ${format.counted(module.count, "tree")}`),
      unionFigure(module.trees, MAX_MODULE_GENES, `module-${module.number}`, links));
  };
  view.followers.push(draw);
  const table = new DataTable({
    rows: modules,
    noun: "module",
    columns: [
      { title: "Module", numeric: true, value: (module) => module.number },
      { title: "Trees", numeric: true, value: (m) => m.count, show: (m) => format.count(m.count) },
      rankColumn("Best rank", (module) => module.trees[0].rank, links),
      { title: "Genes", numeric: true, value: (module) => module.genes },
      { title: "Core", wide: true, brief: hasLargeTrees, hint: "The genes in at least half of its trees",
        value: (module) => module.core.map((gene) => gene.name).join(", ") },
    ],
    filter: { placeholder: "Filter by core gene" },
    onSelect: draw,
  });
  addSection("modules", "Modules",
    note("Modules are closer groups than findings. " +
      "A tree joins a module if the module's best tree holds at least two thirds of its " +
      "vertices. Otherwise it starts a new one. The core is in at least half of a module's trees."),
    tableWithPicture(table.element, detail));
  table.select(modules[0]);
}

/** A column of ranks, each a link to its tree. */
function rankColumn(title, rankOf, links) {
  const show = (row) => {
    const tree = trees[rankOf(row) - 1];
    return tree ? action(tree.rank, () => links.showTree(tree)) : rankOf(row);
  };
  return { title, numeric: true, value: rankOf, show };
}

function addFrequencies(links) {
  const shareBar = ({ trees: count }) => el("span", { class: "share" },
    el("span", { style: `width: ${100 * count / run.trees}%` }));
  const counts = [
    { title: "Trees", numeric: true, value: (item) => item.trees,
      show: (item) => [format.count(item.trees), shareBar(item)] },
    rankColumn("Best rank", (item) => item.bestRank, links),
  ];
  const geneTable = new DataTable({
    rows: data.genes,
    noun: "gene",
    columns: [
      { title: "Gene", value: (g) => g.name, show: (g) => action(g.name, () => links.showGene(g)) },
      ...geneColumns((gene) => gene),
      ...counts,
    ],
    filter: { placeholder: "Filter by gene or label" },
  });
  const edgeTable = new DataTable({
    rows: data.edges,
    noun: "edge",
    columns: [
      { title: "Edge", value: edgeName },
      edges.some((edge) => edge.type) && { title: "Type", value: (edge) => edge.type },
      { title: "Weight", numeric: true, value: (e) => e.weight, show: (e) => format.number(e.weight) },
      ...counts,
    ],
    filter: { placeholder: "Filter by gene or type" },
  });
  addSection("frequencies", "Frequencies",
    note(`How many of the ${format.counted(run.trees, "tree")} hold each gene and each edge.`,
      run.tiedAtCutoff && " The counts depend on which of the trees tied at the last rank are listed."),
    columns(geneTable.element, edges.length > 0 && edgeTable.element));
}

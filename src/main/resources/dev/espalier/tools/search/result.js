// The search's result, unpacked from the compact form that TreeData writes.
"use strict";

const run = data.run;
const options = run.options;

/** By id. `data.genes` and `data.edges` are by frequency. */
const genes = byId(data.genes);
const edges = byId(data.edges);

/** A gene as it stands in a tree. The root has no parent and no edge. */
const steps = data.steps.map(([gene, parent, edge, rule]) =>
  ({ gene: genes[gene], parent: genes[parent], edge: edges[edge], rule: data.rules[rule] }));

class Tree {
  #row;

  constructor(row, index) {
    this.#row = row;
    this.rank = index + 1;
    this.score = row[0];
    this.size = row.length - 4;
    this.module = null;
    /** {p, median, most, familywise} of shuffled labels at this rank. */
    this.shuffled = null;
  }

  get parts() {
    const [, vertices, edges, rules] = this.#row;
    return { vertices, edges, rules };
  }

  /** In preorder. */
  get steps() {
    return this.#row.slice(4).map((step) => steps[step]);
  }

  /** The genes from which it has its score, or undefined if they are not known. */
  get roots() {
    const roots = data.roots?.[this.rank - 1];
    return roots === true ? this.steps.map((step) => step.gene) : roots?.map((gene) => genes[gene]);
  }

  /** The network's edges among its genes that are not its own, the heaviest first. */
  get otherEdges() {
    const own = new Set(this.steps.flatMap(({ gene, edge }) => [gene, edge]));
    const among = [...edges, ...data.otherEdges]
      .filter((edge) => own.has(genes[edge.source]) && own.has(genes[edge.target]) && !own.has(edge));
    return d3.sort(among, (edge) => -edge.weight);
  }

  /** As in results.tsv. */
  get text() {
    const path = [];
    let text = "";
    for (const { gene, parent } of this.steps) {
      const closed = path.splice(path.indexOf(parent) + 1).length;
      text += (closed ? `${")".repeat(closed - 1)},` : parent ? "(" : "") + gene.inTree;
      path.push(gene);
    }
    return text + ")".repeat(path.length - 1);
  }
}

const trees = data.trees.map((row, index) => new Tree(row, index));

/** Large trees need the page's whole width, and their texts do not fit a table. */
const hasLargeTrees = trees.some((tree) => tree.size > MAX_UNFOLDED);
const tableWithPicture = hasLargeTrees ? stack : columns;

const modules = data.modules.map((module, index) => ({
  ...module,
  number: index + 1,
  trees: module.trees.map((tree) => trees[tree]),
  core: module.core.map((gene) => genes[gene]),
}));
modules.forEach((module) => module.trees.forEach((tree) => (tree.module = module)));

const findings = data.findings.map((own, index) => ({ number: index + 1, trees: own.map((tree) => trees[tree]) }));

for (const [rank, p, median, most, familywise] of data.permutations ?? []) {
  trees[rank - 1].shuffled = { p, median, most, familywise };
}

function byId(items) {
  return d3.sort(items, (item) => item.id);
}

/** How many of some trees hold each gene and each edge, as maps in order of first use. */
function unionOf(someTrees) {
  const union = { genes: new Map(), edges: new Map() };
  const count = (counts, item) => counts.set(item, (counts.get(item) ?? 0) + 1);
  for (const tree of someTrees) {
    for (const { gene, edge } of tree.steps) {
      count(union.genes, gene);
      if (edge) {
        count(union.edges, edge);
      }
    }
  }
  return union;
}

/** The genes that a word means: those of that name, or else all whose names hold it. */
function genesCalled(word) {
  const sought = word.toLowerCase();
  const exact = genes.filter((gene) => gene.name.toLowerCase() === sought);
  return exact.length ? exact : genes.filter((gene) => gene.name.toLowerCase().includes(sought));
}

/** A test for the trees that hold all genes that a text lists, and none of those after a "!". */
function treeMatcher(text) {
  const isOneName = genes.some((gene) => gene.name.toLowerCase() === text.toLowerCase());
  const words = isOneName ? [text] : text.split(/[\s,]+/).filter((word) => word && word !== "!");
  const demands = words.map((word) => {
    const wanted = isOneName || !word.startsWith("!");
    return { wanted, meant: new Set(genesCalled(wanted ? word : word.slice(1))) };
  });
  return (tree) => {
    const own = tree.steps;
    return demands.every(({ wanted, meant }) => own.some((s) => meant.has(s.gene)) === wanted);
  };
}

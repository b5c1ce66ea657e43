// How genes, edges and trees are drawn.
"use strict";

/** More would hide the tree. */
const MAX_OTHER_EDGES = 200;

const OTHER_EDGE = { color: "#8792a0", width: 1, dash: true };
const ROOT_KEY = { label: "can be the root", fill: palette.white, strokeWidth: 2.6 };

const edgeWeights = d3.extent(edges, (edge) => edge.weight);
const edgeWidth = d3.scaleLinear(edgeWeights, edgeWeights[0] < edgeWeights[1] ? [1, 5] : [2, 2]);

/** The reader's choices, which hold for all pictures of the page. */
const view = {
  coloring: colorings[0],
  otherEdges: false,
  followers: [],

  /** Draws now, and again after each change. */
  follow(draw) {
    this.followers.push(draw);
    draw();
  },

  change(choice) {
    Object.assign(this, choice);
    this.followers.forEach((draw) => draw());
  },

  controls() {
    const colors = colorings.length > 1 && menu("Color by", colorings.map((each) => [each, each.name]),
      this.coloring, (coloring) => this.change({ coloring }));
    const box = el("input", { type: "checkbox", change: () => this.change({ otherEdges: box.checked }) });
    this.follow(() => {
      box.checked = this.otherEdges;
      if (colors) {
        colors.lastChild.selectedIndex = colorings.indexOf(this.coloring);
      }
    });
    return el("div", { class: "controls view" }, colors,
      data.otherEdges && el("label", {}, box, " Show the network's other edges"));
  },
};

function geneNode(gene, rule) {
  return {
    id: gene.id,
    label: gene.name.length > 30 ? `${gene.name.slice(0, 29)}…` : gene.name,
    labels: coloringLabels(gene, rule),
    fill: view.coloring.fill(gene, rule),
    title: [gene.name, gene.labels.join(", "), `weight ${gene.weight}`,
      isPresent(gene.logFoldChange) && `log fold change ${format.number(gene.logFoldChange)}`,
      isPresent(gene.degree) && `${format.counted(gene.degree, "neighbor")} in the network`,
      rule].filter(Boolean).join("\n"),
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
  return view.coloring.legend(nodes);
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
    ...(weights.length && edgeWeights[0] < edgeWeights[1] ? [{ label: "Edge weight" }, ...weights] : []),
    view.otherEdges && { label: "other edge of the network", line: OTHER_EDGE },
  ];
}

function labelChips(gene) {
  return gene.labels.map((label) => [el("span", { class: "chip" },
    labelColors.has(label) && swatch(labelColors.get(label)), label), " "]);
}

/** Marks on most of the genes would say little. */
function marksRoots({ roots, size }) {
  return roots?.length > 1 && roots.length <= size / 2;
}

function rootsInWords({ roots, size }) {
  const some = roots.length > 8 ? `${roots.length} of its genes` : inWords(roots.map((gene) => gene.name));
  return `The tree scores the same from ${roots.length === size ? "each of its genes" : some}, ` +
    "so no gene is drawn as its origin.";
}

/** A tree's {drawing, nodes, others: all its other edges}, laid out to suit a room of {width, height}. */
function treeDrawing(tree, room, withNumbers) {
  const own = tree.steps;
  const large = tree.size > MAX_UNFOLDED;
  const isTied = tree.roots?.length > 1;
  const marked = new Set(marksRoots(tree) ? tree.roots : []);
  const nodes = own.map(({ gene, rule }) => {
    const value = view.coloring.valueOf(gene);
    return {
      ...geneNode(gene, rule),
      detail: withNumbers && !large && isPresent(value) && String(Number(value.toPrecision(3))),
      strokeWidth: marked.has(gene) ? ROOT_KEY.strokeWidth : undefined,
    };
  });
  const lines = own.slice(1).map(({ gene, parent, edge }) => ({
    ...edgeLine(edge),
    source: parent.id,
    target: gene.id,
    width: edgeWidth(edge.weight),
    color: typeColors.get(edge.type),
  }));
  const others = view.otherEdges ? tree.otherEdges : [];
  const extra = others.slice(0, MAX_OTHER_EDGES).map((edge) => ({ ...edgeLine(edge), ...OTHER_EDGE, bent: true }));
  const fixed = (placed) => drawGraph({ nodes: placed, edges: [...extra, ...lines], layout: "fixed" });
  const hanging = (direction) => fixed(layOut({ nodes, edges: lines, layout: "tree", direction }));
  const root = isTied ? deepestGene(own).id : undefined;
  const drawing = large ? drawFolded({ nodes, edges: [...lines, ...extra], root, maxClosing: MAX_OTHER_EDGES })
    : isTied ? fixed(spreadOut(nodes, lines, room.width))
    : d3.least(["right", "down"].map(hanging), (each) => crowding(each, room));
  drawing.querySelectorAll(".node").forEach((node, i) => (node.dataset.gene = nodes[i].id));
  return { drawing, nodes, others };
}

/** It is one end of a longest chain. */
function deepestGene(own) {
  const depths = new Map();
  own.forEach(({ gene, parent }) => depths.set(gene, (depths.get(parent) ?? 0) + 1));
  return d3.greatest(depths, ([, depth]) => depth)[0];
}

function treeFigure(tree) {
  const room = { width: 640, height: 350 };
  const large = tree.size > MAX_UNFOLDED;
  const { drawing, nodes, others } = treeDrawing(tree, room, true);
  const legend = [...colorLegend(nodes), marksRoots(tree) && ROOT_KEY,
    ...edgeLegend(tree.steps.slice(1).map((step) => step.edge))];
  const number = view.coloring === byLabel ? "weight" : view.coloring.name.toLowerCase();
  const caption = [
    large && `${foldedCaption(tree.roots?.length > 1)} Point at a gene for its weight and rule.`,
    nodes.some((node) => node.detail) && `The number in a vertex is its ${number}.`,
    view.otherEdges && `The network has ${format.counted(others.length, "other edge")} among these genes.`,
    others.length > MAX_OTHER_EDGES && `The ${MAX_OTHER_EDGES} heaviest are drawn.`,
  ].filter(Boolean).join(" ");
  const scale = large ? 1 : Math.max(1, Math.min(1.3, 1 / crowding(drawing, room)));
  return figure(drawing, { name: `tree-${tree.rank}`, legend, caption, scale });
}

function foldedCaption(isTied) {
  return isTied ? `A chain of genes winds across the page, and hubs are bold. ${SHARED_LINES}` : FOLDED_CAPTION;
}

/** A picture's size, as a share of a room. */
function crowding(drawing, room) {
  const { width, height } = sizeOf(drawing);
  return Math.max(width / room.width, height / room.height);
}

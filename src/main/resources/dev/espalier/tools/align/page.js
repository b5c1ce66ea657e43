// The report of `espalier align`.
"use strict";

const ranked = data.alignments.map((alignment, i) => ({ ...alignment, rank: i + 1 }));

function showAlignments() {
  const detail = el("div", { id: "alignment" });
  const show = (row) => setChildren(detail, alignmentFigure(data.query, row, {
    name: `alignment-${row.rank}`,
    caption: `Rank ${row.rank} scores ${format.number(row.score)}: similarity ${format.number(row.similarityPart)}, `
      + `edges ${format.number(row.edgePart)}, penalties ${format.number(row.penaltyPart)}.`,
  }));
  const table = new DataTable({
    rows: ranked,
    noun: "alignment",
    fileName: "alignments",
    filter: { placeholder: "Filter by gene" },
    columns: [
      { title: "Rank", value: (row) => row.rank, numeric: true },
      { title: "Score", value: (row) => row.score, show: (row) => format.score(row.score), numeric: true },
      { title: "Deletions", value: (row) => row.deletions, numeric: true },
      { title: "Inserted", value: (row) => row.paths.flatMap(insertedOn).join(", ") },
      { title: "Mapping", value: (row) => row.mapping, wide: true },
    ],
    onSelect: show,
  });
  addSection("alignments", "Alignments", detail, table.element,
    ranked.length < data.count && note(`The first ${format.count(ranked.length)} of `
      + `${format.count(data.count)} are shown. results.tsv has them all.`));
  table.select(ranked[0]);
}

/** For each query node, the vertices that the alignments give it, most frequent first. */
function showNodes() {
  const rows = data.query.nodes.map((node, i) => {
    const counts = d3.rollups(ranked, (same) => same.length, (row) => row.pairs[i].vertex);
    return { node, best: ranked[0].pairs[i], counts: d3.sort(counts, ([, count]) => -count) };
  });
  const named = (vertex) => vertex ?? "(deleted)";
  const shares = (row) => row.counts
    .map(([vertex, count]) => `${named(vertex)} ${format.percent(count / ranked.length)}`).join(", ");
  addSection("nodes", "Query nodes",
    note("A node that keeps its vertex through the alignments is placed with more confidence."),
    new DataTable({
      rows,
      noun: "node",
      columns: [
        { title: "Node", value: (row) => row.node },
        { title: "In the best", value: (row) => named(row.best.vertex) },
        {
          title: "Similarity", numeric: true,
          value: (row) => (row.best.vertex === null ? null : Number(format.number(row.best.similarity))),
        },
        { title: "In all that are shown", value: shares, wide: true },
      ],
    }).element);
}

function showRun() {
  const { nodes, edges } = data.query;
  const certainty = data.errorBound === 0
    ? "proven best"
    : `the chance that a better one is missing is at most ${format.p(data.errorBound)}`;
  addSection("run", "Run", facts([
    ["Query", `${data.queryFile}: ${format.counted(nodes.length, "node")}, ${format.counted(edges.length, "edge")}`],
    ["Network", data.networkFiles.join(", ")],
    ...scoringFacts(data),
    ["Found", `${format.counted(data.count, "alignment")}; ${certainty}`],
    ["Ties", data.tiedAtCutoff && "More alignments tie with the last one."],
  ]), data.warnings.map((warning) => el("p", { class: "warning" }, warning)));
}

if (ranked.length) {
  showAlignments();
  showNodes();
} else {
  const edges = data.query.edges.map((edge) => ({ ...edge, arrow: data.query.directed }));
  const drawing = drawGraph({ nodes: data.query.nodes.map((id) => ({ id })), edges, layout: "force" });
  addSection("alignments", "No alignment", el("p", { class: "notice" }, data.whyEmpty),
    figure(drawing, { name: "query", caption: "The query." }));
}
showRun();

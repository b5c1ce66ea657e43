// The report of `espalier consensus`.
"use strict";

const MOST_PROTEINS_DRAWN = 300;
const isTested = data.enriched !== undefined;

/** A GMT file has a complex's name in its second column, unless that is a link or a filler. */
function nameOf({ complex, description = "" }) {
  return description === complex || /^(na|n\/a|-|https?:.*)?$/i.test(description) ? null : description;
}

/** The complex beside its consensus. A member has the color of the protein that it stands for. */
function consensusFigure(row) {
  const matched = [...new Set(row.members.map((member) => member.node))].filter((node) => node !== null);
  const fillOf = (node) => (matched.includes(node) ? pairFill(matched.indexOf(node)) : palette.pale);
  const arrows = (edges) => edges.map((edge) => ({ ...edge, arrow: data.directed }));
  const proteins = row.proteins.map((id) => ({ id, fill: fillOf(id) }));
  const members = row.members.map(({ vertex, node, matches }) => ({
    id: vertex,
    note: `${node ?? "inserted"}, ${format.percent(matches / row.matches)}`,
    ...(node === null ? alignmentStyles.inserted : { fill: fillOf(node) }),
  }));
  const sides = [
    proteins.length <= MOST_PROTEINS_DRAWN && ["Complex", proteins, row.sourceEdges],
    members.length > 0 && ["Consensus match", members, row.edges],
  ].filter(Boolean);
  const drawings = sides.map(([, nodes, edges]) => drawGraph({ nodes, edges: arrows(edges), layout: "force" }));
  const term = row.term ? ` ${row.overlap} of ${row.annotated} annotated members have ${row.term}, ${row.termName}.` : "";
  return sides.length > 0 && figure(sideBySide(drawings, sides.map(([title]) => title)), {
    name: "consensus",
    caption: `${nameOf(row) ? `${nameOf(row)} (${row.complex})` : row.complex}: `
      + `${row.matches} of ${format.counted(row.queries, "tree")} matched.${term}`,
    legend: [
      { label: "matched; below a member, its protein and its share of the matches", fill: pairFill(0) },
      { label: "not in the consensus", fill: palette.pale },
      { label: "inserted", ...alignmentStyles.inserted },
    ],
  });
}

function showComplexes() {
  const detail = el("div", { id: "consensus" });
  const chance = (title, field) => isTested && {
    title, numeric: true,
    value: (row) => row[field] ?? null,
    show: (row) => (row[field] === undefined ? "" : format.p(row[field])),
  };
  const rows = d3.sort(data.rows, (row) => row.p ?? 2, (row) => -row.members.length);
  const table = new DataTable({
    rows,
    noun: "row",
    fileName: "consensus",
    filter: { placeholder: "Filter by complex, gene or term" },
    columns: [
      { title: "Complex", value: (row) => row.complex },
      rows.some(nameOf) && { title: "Name", value: nameOf, wide: true },
      { title: "Proteins", value: (row) => row.proteins.length, numeric: true },
      { title: "Matched trees", value: (row) => row.matches, numeric: true },
      chance("p", "p"),
      chance("FDR", "fdr"),
      isTested && { title: "Best term", value: (row) => row.termName || row.term || null },
      { title: "Consensus", value: (row) => row.members.map((member) => member.vertex).join(", "), wide: true },
    ],
    onSelect: (row) => setChildren(detail, consensusFigure(row)),
  });
  addSection("complexes", "Complexes", detail, table.element);
  table.select(rows[0]);
}

addSection("summary", "Summary", facts([
  ["Queried", `${format.count(data.queried)} of ${format.counted(data.complexes, "complex", "complexes")}, `
    + `by ${format.counted(data.distinctTrees, "distinct tree")}`],
  ["Consensus", `${format.count(data.withConsensus)} of two or more proteins`],
  ["Enriched", isTested && `${format.count(data.enriched)} `
    + `(${format.percent(data.enriched / Math.max(1, data.withConsensus))}) at an FDR below ${data.level}`],
  ["Control", isTested && `${format.percent(data.controlShare)} of random trees of the same sizes`],
  ...scoringFacts(data),
]), data.warnings.map((warning) => el("p", { class: "warning" }, warning)));
showComplexes();

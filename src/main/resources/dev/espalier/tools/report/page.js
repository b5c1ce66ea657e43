// The page of a folder that keeps no data for drawings: its inputs, and the lines of results.tsv.
"use strict";

const [headings = [], ...rows] = data.lines.map((line) => line.split("\t"));

function columnOf(title, at) {
  const numeric = rows.every((row) => Number.isFinite(Number(row[at] ?? "")));
  const value = (row) => (row[at] ? (numeric ? Number(row[at]) : row[at]) : null);
  return { title, numeric, wide: !numeric, value };
}

addSection("inputs", "Inputs",
  facts(data.inputs.map(({ role, path }) => [role, path])),
  data.warnings.map((warning) => el("p", { class: "warning" }, warning)));
addSection("results", "Results",
  note("The folder keeps no data for drawings. Run the command again to get them.",
    rows.length < data.rowCount && ` Of ${format.counted(data.rowCount, "row")}, the first are shown.`),
  new DataTable({ rows, columns: headings.map(columnOf), filter: { placeholder: "Filter" } }).element);

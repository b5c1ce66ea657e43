// Uses each shared part once.
"use strict";

const [first, second] = data.names;
const nodes = [
  { id: first, fill: palette.sky, note: "root", x: 0, y: 0 },
  { id: second, fill: [palette.orange, palette.blue], shape: "hexagon", x: 260, y: 0 },
  { id: "C", shape: "diamond", dash: true, x: 0, y: 90 },
  { id: "D", shape: "ellipse", fill: palette.blue, x: 260, y: 90 },
];
const edges = [
  { source: first, target: second, arrow: true, width: 4, label: "binds" },
  { source: first, target: "C", arrow: "bar", dash: true },
  { source: second, target: "D" },
];
const layouts = ["tree", "force", "fixed"];
const legend = [
  { label: "Keys" },
  { label: first, fill: palette.sky },
  { label: "edge", line: { arrow: true } },
  { label: "score", ramp: palette.ramp, from: "0", to: "1" },
];
const drawings = layouts.map((layout) => drawGraph({ nodes, edges, layout }));
addSection("graphs", "Graphs", figure(sideBySide(drawings, layouts), { name: "graphs", legend }));

const chosen = el("p", { id: "chosen" });
const table = new DataTable({
  rows: d3.range(100_000),
  columns: [
    { title: "Number", value: (row) => row, numeric: true },
    { title: "Name", value: (row) => `n${row}x`, wide: true },
    { title: "Half", value: (row) => (row % 2 ? null : row / 2), numeric: true },
  ],
  filter: { placeholder: "Filter" },
  onSelect: (row) => setChildren(chosen, row),
});
const points = d3.range(1, 100_000).map((x) => [x, 1 / Math.sqrt(x)]);
const chart = drawChart(
  { series: [{ points, color: palette.blue }], x: { label: "x", log: true }, y: { label: "y" } });
addSection("table", "Table", columns([table.element, chosen], figure(chart, { name: "chart" })));

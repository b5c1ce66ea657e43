// The report of `espalier motif`.
"use strict";

const MOST_GENES_DRAWN = 40;
const { query, rows: matches } = data;
const labelsOf = new Map(data.genes.map(({ name, labels }) => [name, labels]));
const nodeFill = (index) => palette.category(index);
const headOf = ({ directed, type }) => directed && (/inhibit|repress|^-\|$/i.test(type ?? "") ? "bar" : true);

/** Edges of several types between two genes become one line, since they would cover each other. */
function lines(edges, labelled) {
  const ends = ({ source, target }) => JSON.stringify([source, target]);
  const all = new Set(edges.map(ends));
  return d3.groups(edges, ends).map(([, same]) => {
    const { source, target } = same[0];
    const types = (some) => [...new Set(some.map((edge) => edge.type).filter(Boolean))].join(", ");
    const back = edges.filter((edge) => edge.source === target && edge.target === source);
    const mutual = all.has(ends({ source: target, target: source }));
    const label = mutual ? source < target && types([...same, ...back]) : types(same);
    const arrow = same.every((edge) => headOf(edge) === "bar") ? "bar" : same.some(headOf);
    return { source, target, arrow, title: types(same), label: labelled && label };
  });
}

/** The query's nodes go round a circle, each beside one of its neighbors where that can be. */
const corners = (() => {
  const names = query.nodes.map((node) => node.name);
  const joined = (a, b) => query.edges.some(({ source, target }) =>
    (source === a && target === b) || (source === b && target === a));
  const round = [];
  while (round.length < names.length) {
    const left = names.filter((name) => !round.includes(name));
    round.push(left.find((name) => joined(name, round.at(-1))) ?? left[0]);
  }
  const radius = 60 + 18 * names.length;
  return names.map((name) => {
    const angle = 2 * Math.PI * (round.indexOf(name) + (names.length % 2 ? 0 : -0.5)) / names.length;
    return { x: 1.2 * radius * Math.sin(angle), y: -0.8 * radius * Math.cos(angle) };
  });
})();

function drawQuery() {
  const nodes = query.nodes.map(({ name, tests }, i) =>
    ({ id: name, detail: tests.join(" & "), fill: nodeFill(i), ...corners[i] }));
  return drawGraph({ nodes, edges: lines(query.edges, true), layout: "fixed" });
}

function matchFigure(match) {
  const nodes = match.vertices.map(({ name, weight, degree }, i) => ({
    id: name,
    detail: weight !== 0 && format.number(weight),
    title: [...labelsOf.get(name), format.counted(degree, "neighbor")].join(", "),
    fill: nodeFill(i),
    ...corners[i],
  }));
  const drawing = drawGraph({ nodes, edges: lines(match.edges, true), layout: "fixed" });
  return figure(sideBySide([drawQuery(), drawing], ["Query", `Rank ${match.rank}`]), {
    name: `match-${match.rank}`,
    caption: `Rank ${match.rank} scores ${format.number(match.score)}.`
      + (nodes.some((node) => node.detail) ? " Below a gene is its weight." : ""),
  });
}

function showMatches() {
  const detail = el("div", { id: "match" });
  const table = new DataTable({
    rows: matches,
    noun: "row",
    fileName: "matches",
    filter: { placeholder: "Filter by gene" },
    columns: [
      { title: "Rank", value: (row) => row.rank, numeric: true },
      { title: "Score", value: (row) => row.score, show: (row) => format.score(row.score), numeric: true },
      ...query.nodes.map(({ name }, i) => ({ title: name, value: (row) => row.vertices[i].name })),
    ],
    onSelect: (row) => setChildren(detail, matchFigure(row)),
  });
  addSection("matches", "Matches",
    el("p", { class: data.complete ? "notice" : "warning" }, data.found),
    data.hub && el("p", { class: "warning" }, data.hub),
    columns(table.element, detail),
    matches.length < data.matches
      && note(`The first ${format.count(matches.length)} are shown. results.tsv has them all.`));
  table.select(matches[0]);
}

/** The best matches in one picture, as many as stay legible. */
function unionFigure() {
  const roles = new Map();
  let count = 0;
  for (const { vertices } of matches) {
    if (roles.size + vertices.filter(({ name }) => !roles.has(name)).length > MOST_GENES_DRAWN
        || count === MOST_GENES_DRAWN) {
      break;
    }
    vertices.forEach(({ name }, i) => roles.set(name, (roles.get(name) ?? new Set()).add(i)));
    count++;
  }
  const nodes = [...roles].map(([id, places]) => ({ id, fill: d3.sort(places).map(nodeFill) }));
  const edges = lines(matches.slice(0, count).flatMap((match) => match.edges), false);
  return figure(drawGraph({ nodes, edges, layout: "force" }), {
    name: "matches",
    caption: `The best ${format.counted(count, "match", "matches")} together.`,
    legend: query.nodes.map(({ name }, i) => ({ label: `stands for ${name}`, fill: nodeFill(i) })),
  });
}

function showGenes() {
  const uses = d3.groups(matches.flatMap((match) => match.vertices), (vertex) => vertex.name);
  const rows = d3.sort(uses.map(([, all]) => ({ ...all[0], all })), (row) => -row.all.length);
  const nodesOf = (row) => d3.sort(new Set(row.all.map((use) => use.node))).join(", ");
  const table = new DataTable({
    rows,
    noun: "gene",
    fileName: "genes",
    filter: { placeholder: "Filter by gene or label" },
    columns: [
      { title: "Gene", value: (row) => row.name },
      { title: "Matches", value: (row) => row.all.length, numeric: true },
      { title: "Neighbors", value: (row) => row.degree, numeric: true },
      rows.some((row) => row.weight) && {
        title: "Weight", value: (row) => row.weight, show: (row) => format.number(row.weight), numeric: true,
      },
      { title: "Stands for", value: nodesOf },
      data.genes.some((gene) => gene.labels.length)
        && { title: "Labels", value: (row) => labelsOf.get(row.name).join(", "), wide: true, brief: true },
    ],
  });
  addSection("genes", "Genes", unionFigure(), table.element);
}

function showRun() {
  const { options } = data;
  const score = [
    `vertex weights × ${options.vertexFactor}`,
    `${options.edgeTransform === "log" ? "logarithms of " : ""}edge weights × ${options.edgeFactor}`,
    options.hubPenalty !== 0 && `less ${options.hubPenalty} for each neighbor of a vertex`,
    options.vertexCost !== 0 && `less ${options.vertexCost} for each vertex`,
    options.mean && "divided by the number of edges",
  ];
  addSection("run", "Run", facts([
    ...data.inputs.map(({ role, path }) => [role[0].toUpperCase() + role.slice(1), path]),
    ["Directions", options.directed ? "followed" : "ignored"],
    ["Score", score.filter(Boolean).join(", ")],
    ["Matches differ in", options.distinct],
  ]), data.warnings.map((warning) => el("p", { class: "warning" }, warning)));
}

if (matches.length) {
  showMatches();
  showGenes();
} else {
  addSection("matches", "No match", el("p", { class: "notice" }, data.found),
    figure(drawQuery(), { name: "query", caption: "The query." }));
}
showRun();

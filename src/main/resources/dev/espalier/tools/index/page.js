// The page of `index query`: the queries, their matches by pathway and organism, and one alignment.
"use strict";

const MOST_GRID_ROWS = 60;
const symbolOf = new Map(data.symbols);
const labelOf = (gene) => symbolOf.get(gene) ?? gene;
const pathwayOf = (match) => match.title || match.network;
const cellKey = (pathway, organism) => JSON.stringify([pathway, organism]);
const heldCells = new Set(data.holdings.map(([pathway, organism]) => cellKey(pathway, organism)));
const hasOrganisms = data.queries.some((query) => query.matches.some((match) => match.organism));

const overviewBox = el("div");
const gridBox = el("div");
const matchesBox = el("div");

if (data.queries.length > 1) {
  const table = queryTable();
  addSection("queries", "Queries", note("Choose a query to see its matches below."), table.element);
  addResultSections();
  table.select(data.queries.find((query) => query.found) ?? data.queries[0]);
} else {
  addResultSections();
  showQuery(data.queries[0]);
}

function addResultSections() {
  addSection("overview", "Overview", overviewBox);
  if (hasOrganisms) {
    addSection("pathways", "By pathway and organism", gridBox);
  }
  addSection("matches", "Matches", matchesBox);
  addSection("settings", "Settings", data.warnings.map((text) => el("p", { class: "warning" }, text)), settings());
}

function queryTable() {
  return new DataTable({
    rows: data.queries, noun: "row", onSelect: showQuery, filter: { placeholder: "Filter by name" },
    columns: [
      { title: "Query", value: (query) => query.name },
      { title: "Nodes", value: (query) => query.nodes.map(labelOf).join(", "), wide: true },
      { title: "Matches", value: (query) => query.found, numeric: true },
      { title: "Best score", value: (query) => query.matches[0]?.score ?? null, numeric: true },
      { title: "Best possible", value: (query) => query.bestPossible, numeric: true },
      data.randomQueries && { title: "p", value: (query) => query.p, show: (query) => format.p(query.p), numeric: true },
    ],
  });
}

function showQuery(query) {
  setChildren(overviewBox, overview(query));
  if (!query.matches.length) {
    setChildren(gridBox, note("No network matches."));
    setChildren(matchesBox, note("No network matches."));
    return;
  }
  const drawing = el("div", { id: "alignment" });
  const table = matchTable(query, (match) => setChildren(drawing, matchFigure(query, match)));
  const open = (match) => {
    table.setFilter("");
    table.select(match);
    drawing.scrollIntoView({ block: "nearest" });
  };
  setChildren(gridBox, gridFigure(query, open));
  setChildren(matchesBox,
    query.found > query.matches.length && note(`The best ${format.count(query.matches.length)} are here; results.tsv has all.`),
    columns(table.element, drawing));
  table.select(query.matches[0]);
}

function overview(query) {
  const kinds = (of) => new Set(query.matches.map(of).filter(Boolean)).size;
  const spread = hasOrganisms && query.found
    ? `: ${format.counted(kinds(pathwayOf), "pathway")} in ${format.counted(kinds((m) => m.organism), "organism")}` : "";
  return [
    el("p", { class: query.found ? "notice" : "warning" },
      `${query.name} matches ${format.count(query.found)} of ${format.counted(data.networks, "network")}${spread}.`),
    facts([
      ["Query", `${query.nodes.map(labelOf).join(", ")}; ${format.counted(query.edges.length, "edge")}`],
      ["Best possible score", format.number(query.bestPossible)],
      ["Least score of a match", isPresent(query.threshold) && format.number(query.threshold)],
      ["P-value", isPresent(query.p) && `${format.p(query.p)}, from ${format.count(data.randomQueries)} random queries `
        + `that match ${format.number(query.randomMean)} networks on average`],
      ["Networks", `${format.count(query.filtered)} ruled out by a quick test, ${format.count(query.certain)} sure `
        + `to match, ${format.count(query.twilight)} aligned to find out`],
    ]),
  ];
}

function settings() {
  const options = data.options;
  const bounds = {
    sound: "by the genes that each network holds, which loses no match",
    paper: `by likeness to ${format.counted(data.references, "reference network")}, which may lose matches`,
    none: "none, so every network was aligned",
  };
  return facts([
    ["Index", data.inputs[0].path],
    ["Quick test", `${bounds[options.bound]} (--bound ${options.bound})`],
    ["Most matches listed", options.top],
    ["Added genes", `up to ${options.insertions}, at ${options.insertionPenalty} each`],
    ["Missing nodes", `up to ${options.deletions}, at ${options.deletionPenalty} each`],
    ["Edges", `${options.directed ? "directed" : "undirected"}, weights times ${format.number(options.edgeFactor)}`],
  ]);
}

function matchTable(query, onSelect) {
  return new DataTable({
    rows: query.matches, noun: "network", onSelect, fileName: `${query.name}-matches`,
    filter: { placeholder: "Filter by network, pathway or organism" },
    columns: [
      { title: "Network", value: (match) => match.network },
      query.matches.some((match) => match.title) && { title: "Pathway", value: (match) => match.title },
      hasOrganisms && { title: "Organism", value: (match) => match.organism },
      { title: "Score", value: (match) => match.score, show: (match) => format.number(match.score), numeric: true },
      { title: "Added", hint: "Insertions: genes that the match has beyond the query", value: (match) => match.insertions, numeric: true },
      { title: "Missing", hint: "Deletions: nodes of the query that the match lacks", value: (match) => match.deletions, numeric: true },
    ],
  });
}

function matchFigure(query, match) {
  const parts = `similarities ${format.number(match.similarityPart)}, edges ${format.number(match.edgePart)}, `
    + `penalties ${format.number(match.penaltyPart)}`;
  return [
    el("h3", {}, match.title ? `${match.network}: ${match.title}` : match.network),
    alignmentFigure(query, match,
      { name: `${query.name}-${match.network}`, label: labelOf, caption: `Score ${format.number(match.score)}: ${parts}.` }),
    el("p", { class: "note" }, el("code", {}, match.mapping)),
  ];
}

/** A row for each pathway and a column for each organism, both with the most matched first. */
function gridFigure(query, open) {
  const [worst, best] = d3.extent(query.matches, (match) => match.score);
  const shade = (share) => palette.ramp(0.1 + 0.75 * share);
  const fillOf = (match) => shade(best > worst ? (match.score - worst) / (best - worst) : 1);
  const ranked = (of) => d3.groupSort(query.matches, (group) => -d3.sum(group, (m) => m.score - worst + 1), of);
  const pathways = ranked(pathwayOf);
  const rows = pathways.slice(0, MOST_GRID_ROWS);
  const unmatched = data.holdings.filter(([pathway]) => rows.includes(pathway)).map(([, organism]) => organism);
  const organisms = [...new Set([...ranked((match) => match.organism), ...unmatched.sort()])];
  const cells = d3.rollup(query.matches, (group) => group[0], (match) => cellKey(pathwayOf(match), match.organism));
  const left = d3.max(rows, (row) => textWidth(row)) + 12;
  const texts = [...organisms, ...query.matches.map((match) => format.number(match.score))];
  const [width, height] = [Math.max(44, d3.max(texts, (text) => textWidth(text)) + 12), 22];
  const cell = (pathway, row, organism, column) => {
    const match = cells.get(cellKey(pathway, organism));
    const box = { x: rounded(left + column * width), y: (row + 1) * height, width: rounded(width - 2), height: height - 2, rx: 2 };
    if (!match) {
      return heldCells.has(cellKey(pathway, organism)) && svg("rect", { ...box, fill: palette.pale });
    }
    const ink = { "text-anchor": "middle", "font-size": 11, fill: palette.textOn(fillOf(match)) };
    return svg("g", { class: "cell clickable", click: () => open(match) },
      svg("title", {}, match.network), svg("rect", { ...box, fill: fillOf(match) }),
      svgText(format.number(match.score), box.x + box.width / 2, box.y + box.height / 2, ink));
  };
  const grid = picture({ width: left + organisms.length * width, height: (rows.length + 1) * height + 4 },
    organisms.map((organism, column) =>
      svgText(organism || "other", left + (column + 0.5) * width - 1, height / 2, { "text-anchor": "middle", "font-weight": "bold" })),
    rows.map((pathway, row) => [
      svgText(pathway, left - 8, (row + 1.5) * height - 1, { "text-anchor": "end" }),
      organisms.map((organism, column) => cell(pathway, row, organism, column)),
    ]));
  const legend = [
    best > worst ? { label: "Score", ramp: shade, from: format.number(worst), to: format.number(best) } : { label: "match", fill: shade(1) },
    { label: "in the index, but not among the matches", fill: palette.pale, stroke: palette.pale },
  ];
  const cut = pathways.length > rows.length ? ` The first ${rows.length} of ${pathways.length} pathways are shown.` : "";
  return figure(grid, { name: `${query.name}-pathways`, legend, caption: `Click a score to see its alignment.${cut}` });
}

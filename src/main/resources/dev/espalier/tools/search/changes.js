// What has changed since the result of --previous.
"use strict";

function addChanges(links) {
  const rows = data.changes.map(([kind, oldRank, newRank, oldScore, newScore, reason, text]) =>
    ({ kind, oldRank, newRank, oldScore, newScore, reason, text }));
  const since = `Since ${options.previous ?? "the previous result"}`;
  if (!rows.length) {
    addSection("changes", "Changes", el("p", {}, `${since}, every tree has kept its rank and score.`));
    return;
  }
  const { new: added = 0, gone = 0, rescored = 0, moved = 0 } = data.changeCounts;
  const counts = { new: added, gone, rescored, moved, unchanged: run.trees - added - rescored - moved };
  const colors = new Map(
    [["new", palette.blue], ["gone", palette.red], ["rescored", palette.orange]]);
  const textOf = (row) => row.text ?? trees[row.newRank - 1].text;
  const brief = hasLargeTrees || rows.some((row) => row.text?.split(/[(,]/).length > MAX_UNFOLDED);
  const scoreColumn = (title, field) =>
    ({ title, numeric: true, value: (row) => row[field], show: (row) => format.score(row[field]) });
  const table = new DataTable({
    rows,
    noun: "change",
    columns: [
      { title: "Change", value: (row) => row.kind,
        show: (row) => el("span", { class: "chip" }, swatch(colors.get(row.kind) ?? palette.gray), row.kind) },
      { title: "Old rank", numeric: true, value: (row) => row.oldRank },
      rankColumn("New rank", (row) => row.newRank, links),
      scoreColumn("Old score", "oldScore"),
      scoreColumn("New score", "newScore"),
      { title: "Tree", wide: true, brief, value: textOf },
      gone > 0 && { title: "Why it is gone", wide: true, brief, value: (row) => row.reason },
    ],
    filter: { placeholder: "Filter by gene, kind of change or reason" },
  });
  const summary = Object.entries(counts).map(([kind, count]) => `${format.count(count)} ${kind}`);
  addSection("changes", "Changes", el("p", {}, `${since}: ${inWords(summary)}.`), table.element);
}

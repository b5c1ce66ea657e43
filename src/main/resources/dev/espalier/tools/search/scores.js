// Score against rank, beside what shuffled labels reach.
"use strict";

function addScores(links) {
  const line = (label, style, scoreOf) => ({
    label, ...style,
    points: trees.map((tree) => [tree.rank, scoreOf(tree)]).filter(([, y]) => isPresent(y)),
  });
  const series = [
    line("found", { color: palette.blue }, (tree) => tree.score),
    line("shuffled: highest", { color: palette.orange, dash: true }, (t) => t.shuffled?.most),
    line("shuffled: median", { color: palette.gray }, (tree) => tree.shuffled?.median),
  ].filter(({ points }) => points.length);
  const legend = series.length > 1 ? series.map((each) => ({ label: each.label, line: each })) : [];
  const onPick = (x) => links.showTree(trees[Math.min(trees.length, Math.max(1, Math.round(x))) - 1]);
  const chart = drawChart({
    series, onPick,
    x: { label: "Rank", log: trees.length > 30, whole: true },
    y: { label: "Score" },
  });
  const caption = `From ${format.score(trees[0].score)} down to ` +
    `${format.score(trees.at(-1).score)}. Click to see the tree at a rank.`;
  addSection("scores", "Score against rank",
    figure(chart, { name: "score-against-rank", legend, caption }));
}

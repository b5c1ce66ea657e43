// Line charts as pictures.
"use strict";

/** In a narrow window, a narrower chart keeps its text legible. */
const CHART_WIDTH = Math.max(340, Math.min(620, window.innerWidth - 50));

/**
 * Draws {series, x, y, width?, height?, onPick?}.
 *
 * A series is {points: [[x, y], ...] by rising x, color, dash?, width?}. An axis is {label, log?,
 * whole?: ticks at whole numbers only, domain?, format?}. `onPick` gets the x of a click.
 */
function drawChart({ series, x, y, width = CHART_WIDTH, height = 300, onPick }) {
  const points = series.flatMap((line) => line.points);
  const yScale = scaleOf(y, points, 1).nice().range([height - 44, 12]);
  const yTicks = ticksOf(y, yScale);
  const left = 34 + (d3.max(yTicks, (tick) => textWidth(tick.text)) ?? 0);
  const xScale = scaleOf(x, points, 0).range([left, width - 26]);
  const [bottom, top] = yScale.range();
  const right = xScale.range()[1];
  const rule = (d, stroke = palette.ink) => svg("path", { d, stroke, fill: "none" });
  const centered = { "text-anchor": "middle" };
  const pick = (event) => onPick(xScale.invert(d3.pointer(event)[0]));
  return picture({ width, height },
    yTicks.map(({ at, text }) => [
      rule(`M${rounded(left)},${at}H${right}`, palette.pale),
      svgText(text, left - 7, at, { "text-anchor": "end" }),
    ]),
    ticksOf(x, xScale).map(({ at, text }) =>
      [rule(`M${at},${bottom}v5`), svgText(text, at, bottom + 14, centered)]),
    rule(`M${rounded(left)},${top}V${bottom}H${right}`),
    svgText(x.label, (left + right) / 2, height - 10, centered),
    svgText(y.label, -(top + bottom) / 2, 10, { ...centered, transform: "rotate(-90)" }),
    series.map((line) => drawSeries(line, xScale, yScale)),
    onPick && svg("rect", {
      class: "screen-only clickable", fill: "transparent", click: pick,
      x: left, y: top, width: right - left, height: bottom - top,
    }));
}

function scaleOf(axis, points, coordinate) {
  const [least = 1, most = 1] = axis.domain ?? d3.extent(points, (point) => point[coordinate]);
  const domain = least < most ? [least, most] : [axis.log ? least : least - 1, most + 1];
  return (axis.log ? d3.scaleLog() : d3.scaleLinear()).domain(domain);
}

function ticksOf(axis, scale) {
  const usual = scale.tickFormat(6, axis.log || axis.whole ? ",d" : undefined);
  return scale.ticks(6)
    .filter((value) => usual(value) && (!axis.whole || Number.isInteger(value)))
    .map((value) => ({ at: rounded(scale(value)), text: (axis.format ?? usual)(value) }));
}

/** Points that would be drawn on top of each other are left out, to keep the file small. */
function drawSeries({ points, color, dash, width = 2 }, xScale, yScale) {
  const kept = [];
  points.forEach(([x, y], i) => {
    const point = { x: xScale(x), y: yScale(y) };
    const last = kept.at(-1);
    if (!last || i === points.length - 1 || Math.hypot(point.x - last.x, point.y - last.y) > 0.5) {
      kept.push(point);
    }
  });
  const dot = ({ x, y }) => svg("circle", { cx: rounded(x), cy: rounded(y), r: 3, fill: color });
  return svg("g", { class: "series" },
    svg("polyline", { points: kept.map(coordinates).join(" "), "stroke-linejoin": "round",
      ...strokeOf({ color, width, dash }) }),
    points.length <= 30 && (!dash || points.length === 1) && kept.map(dot));
}

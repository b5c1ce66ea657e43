// Pictures, their legends and their download. A picture is an <svg> styled by attributes alone, so
// that it looks the same in a file of its own.
"use strict";

const FONT = "Helvetica, Arial, sans-serif";
const FONT_SIZE = 12;
const PANEL_GAP = 32;
const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, size = FONT_SIZE, bold = false) {
  ruler.font = `${bold ? "bold " : ""}${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

/** A picture of the region {x?, y?, width, height}. */
function picture({ x = 0, y = 0, width, height }, ...children) {
  const box = [x, y, width, height].map(rounded);
  return svg("svg", {
    viewBox: box.join(" "), width: box[2], height: box[3],
    "font-family": FONT, "font-size": FONT_SIZE, fill: palette.ink,
  }, children);
}

function rounded(length) {
  return Math.round(length * 100) / 100;
}

/** A text centered on y. Drawing programs ignore `dominant-baseline`, so it is shifted instead. */
function svgText(text, x, y, attributes = {}) {
  const size = attributes["font-size"] ?? FONT_SIZE;
  return svg("text", { x: rounded(x), y: rounded(y + 0.35 * size), ...attributes }, text);
}

function sizeOf(drawing) {
  const { width, height } = drawing.viewBox.baseVal;
  return { width, height };
}

/** A picture's content as a group with its corner at (x, y). The picture is left empty. */
function placed(drawing, x, y) {
  const box = drawing.viewBox.baseVal;
  return svg("g", { transform: `translate(${rounded(x - box.x)} ${rounded(y - box.y)})` },
    [...drawing.childNodes]);
}

/** One picture of several in a row, each under its title if titles are given. */
function sideBySide(drawings, titles = []) {
  const top = titles.length ? 24 : 0;
  let x = 0;
  const parts = drawings.map((drawing, i) => {
    const own = sizeOf(drawing).width;
    const width = Math.max(own, textWidth(titles[i] ?? "", 13, true) + 8);
    const middle = x + width / 2;
    x += width + PANEL_GAP;
    const heading = { "text-anchor": "middle", "font-size": 13, "font-weight": "bold" };
    return [titles[i] && svgText(titles[i], middle, 12, heading),
      placed(drawing, middle - own / 2, top)];
  });
  return picture({ width: x - PANEL_GAP, height: top + d3.max(drawings, (d) => sizeOf(d).height) }, parts);
}

/** One picture of several under their titles, in rows that keep to a width where they can. */
function panelRows(drawings, titles, width) {
  const gap = 24;
  const rows = [];
  let used = Infinity;
  drawings.forEach((drawing, i) => {
    const panel = sideBySide([drawing], [titles[i]]);
    if (used + sizeOf(panel).width > width) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1).push(panel);
    used += sizeOf(panel).width + PANEL_GAP;
  });
  const strips = rows.map((row) => sideBySide(row));
  const widest = d3.max(strips, (strip) => sizeOf(strip).width);
  let y = 0;
  const parts = strips.map((strip) => {
    const part = placed(strip, (widest - sizeOf(strip).width) / 2, y);
    y += sizeOf(strip).height + gap;
    return part;
  });
  return picture({ width: widest, height: y - gap }, parts);
}

/**
 * A picture with a legend below it. An entry is {label} and one of:
 * - a node's style, as for `drawGraph`: {fill, shape?, stroke?, strokeWidth?, dash?};
 * - {line: an edge's style};
 * - {ramp: share => color, from: text, to: text};
 * - nothing more, for a heading that starts a new line.
 */
function withLegend(drawing, entries) {
  const keys = entries.filter(Boolean).map(legendKey);
  if (!keys.length) {
    return drawing;
  }
  const [margin, gap, lineHeight] = [10, 14, 21];
  const size = sizeOf(drawing);
  const room = Math.max(size.width - 2 * margin, 440);
  let [x, y, widest] = [0, lineHeight / 2, 0];
  const parts = keys.map((key) => {
    if (x > 0 && (key.heading || x + key.width > room)) {
      [x, y] = [0, y + lineHeight];
    }
    const part = svg("g", { transform: `translate(${rounded(x)} ${y})` }, key.parts);
    widest = Math.max(widest, x + key.width);
    x += key.width + gap;
    return part;
  });
  const width = Math.max(size.width, widest + 2 * margin);
  const corner = `translate(${rounded((width - widest) / 2)} ${rounded(size.height + 4)})`;
  return picture({ width, height: size.height + y + lineHeight },
    placed(drawing, (width - size.width) / 2, 0),
    svg("g", { class: "legend", transform: corner }, parts));
}

/** The same entries as small pictures that wrap with the text, for a legend that pictures share. */
function legendKeys(entries) {
  return entries.filter(Boolean).map(legendKey).map(({ width, parts }) =>
    picture({ x: -2, y: -10, width: width + 8, height: 20 }, parts));
}

function legendKey(entry) {
  const { label, line, ramp, fill } = entry;
  if (ramp) {
    return rampKey(entry);
  }
  if (!line && !fill) {
    const parts = svgText(label, 0, 0, { "font-weight": "bold" });
    return { heading: true, width: textWidth(label, FONT_SIZE, true) - 4, parts };
  }
  const sample = line
    ? edgeShape(line, { x: 0, y: 0 }, { x: 26, y: 0 })
    : nodeShape({ ...entry, x: 10, y: 0, width: 20, height: 13 });
  const indent = line ? 31 : 25;
  return { width: indent + textWidth(label), parts: [sample, svgText(label, indent, 0)] };
}

function rampKey({ label, ramp, from, to }) {
  const [steps, step] = [24, 4];
  const before = `${label}: ${from}`;
  const start = textWidth(before) + 5;
  const end = start + steps * step + 5;
  const bands = d3.range(steps).map((i) => svg("rect",
    { x: rounded(start + i * step), y: -6, width: step + 0.5, height: 12, fill: ramp(i / (steps - 1)) }));
  return { width: end + textWidth(to), parts: [svgText(before, 0, 0), bands, svgText(to, end, 0)] };
}

/** A picture on the page: {name: of its file, less ".svg"; legend?: entries; caption?; scale?}. */
function figure(drawing, { name, legend = [], caption, scale = 1 }) {
  const whole = withLegend(drawing, legend);
  whole.setAttribute("role", "img");
  whole.setAttribute("aria-label", name);
  const frame = el("div", { class: "picture" }, whole);
  const magnify = (factor) => (whole.style.width = `${factor * scale * sizeOf(whole).width}px`);
  magnify(1);
  const zoom = (event) => {
    const enlarged = frame.classList.toggle("enlarged");
    magnify(enlarged ? 1.5 : 1);
    event.target.textContent = enlarged ? "Fit" : "Enlarge";
  };
  const save = () => download(`${name}.svg`, "image/svg+xml", svgFile(whole));
  return el("figure", {}, frame, el("figcaption", {}, el("span", {}, caption),
    el("button", { click: zoom }, "Enlarge"),
    el("button", { class: "download", click: save }, "Download SVG")));
}

/** The text of a picture's own file, less the parts of class "screen-only". */
function svgFile(drawing) {
  const copy = drawing.cloneNode(true);
  copy.removeAttribute("style");
  copy.querySelectorAll(".screen-only").forEach((part) => part.remove());
  const notInXml = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
  const text = new XMLSerializer().serializeToString(copy).replace(notInXml, "\ufffd");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}

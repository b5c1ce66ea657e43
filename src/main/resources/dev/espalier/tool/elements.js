// The page's data, and the building of elements. Strings only ever become text nodes.
"use strict";

const page = JSON.parse(document.getElementById("page").textContent);
const data = page.data;

setTitle(page.title);
document.querySelector("footer").textContent =
  `Written by Espalier ${page.version}. Pictures are laid out with D3.`;

function setTitle(title) {
  document.title = `${title} · Espalier`;
  document.querySelector("h1").textContent = title;
}

/**
 * An HTML element. An attribute that is a function listens to the event of its name, and one that
 * is null, undefined or false is left out. Children are nodes, texts, numbers or arrays of them.
 */
function el(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/** The same for SVG. */
function svg(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS(d3.namespaces.svg, tag), attributes, children);
}

function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name, value);
    } else if (isPresent(value)) {
      element.setAttribute(name, value);
    }
  }
  return setChildren(element, children);
}

/** Replaces all that an element holds, with children as for `el`. */
function setChildren(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity).filter(isPresent)) {
    element.append(child);
  }
  return element;
}

function isPresent(value) {
  return value !== null && value !== undefined && value !== false;
}

/** Adds a titled section to the page, and a link to it at the top. */
function addSection(id, title, ...children) {
  const section = el("section", { id }, el("h2", {}, title), children);
  document.querySelector("main").append(section);
  document.querySelector("nav").append(el("a", { href: `#${id}` }, title));
  return section;
}

/** Blocks side by side, or below each other in a narrow window. */
function columns(...blocks) {
  return el("div", { class: "columns" }, blocks.filter(isPresent).map((b) => el("div", {}, b)));
}

/** A table above a picture that needs the whole width. */
function stack(...blocks) {
  return el("div", { class: "stack" }, blocks);
}

function note(...children) {
  return el("p", { class: "note" }, children);
}

/** A list of [name, value] pairs. Those without a value are left out. */
function facts(pairs) {
  const known = pairs.filter(([, value]) => isPresent(value));
  return el("dl", { class: "facts" },
    known.map(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]));
}

/** A button that looks like a link. It does not select the table row that it is in. */
function action(text, onClick) {
  const click = (event) => {
    event.stopPropagation();
    onClick();
  };
  return el("button", { class: "action", click }, text);
}

/** A labelled menu of [value, text] pairs. */
function menu(label, choices, chosen, onChange) {
  const change = (event) => onChange(choices[event.target.selectedIndex][0]);
  const options = choices.map(([value, text]) => el("option", { selected: value === chosen }, text));
  return el("label", {}, `${label} `, el("select", { change }, options));
}

function download(fileName, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  el("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const format = {
  count: d3.format(",d"),
  /** With its noun: "1 tree", "1,000 trees". */
  counted: (n, one, many = `${one}s`) => `${format.count(n)} ${n === 1 ? one : many}`,
  /** As in the result files. */
  score: (x) => x.toFixed(6),
  /** Four significant digits at most. */
  number: (x) => String(Number(x.toPrecision(4))),
  percent: (share) => (share > 0 && share < 0.001 ? "<0.1%" : d3.format(".1~%")(share)),
  p: (p) => (p > 0 && p < 0.001 ? p.toExponential(1) : String(Number(p.toPrecision(2)))),
};

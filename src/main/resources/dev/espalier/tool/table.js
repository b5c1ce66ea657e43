// A table to sort and filter. Only one page of rows is in the document, however many there are.
"use strict";

const ROWS_PER_PAGE = 100;
const BRIEF_LENGTH = 44;

/**
 * Options:
 * - rows: an array of anything, such as objects or indices.
 * - columns: each {title, value(row), show(row)?, numeric?, wide?, brief?, hint?}. `value` gives the
 *   number or text to sort by, or null; `show` gives the cell's children, by default the value. A
 *   wide column that is `brief` shows the start of a long text, and the rest on request. A column
 *   that is false is left out.
 * - filter?: {placeholder, matcher(text)?}. `matcher` returns a test of rows; by default a row must
 *   hold each word in some column that is not numeric.
 * - onSelect(row)?: makes rows selectable, by mouse and arrow keys.
 * - fileName?: with a filter, offers the shown rows for download, under this name and ".tsv".
 * - noun?: what a row is, as in "100 trees".
 */
class DataTable {
  #options;
  #columns;
  #sorted;
  #shown;
  #order = null;
  #first = 0;
  #selected;
  #body = el("tbody");
  #pager = el("div", { class: "controls" });
  #headings;
  #box;
  #input;

  constructor(options) {
    this.#options = options;
    this.#columns = options.columns.filter(Boolean);
    this.#headings = this.#columns.map((column) => this.#heading(column));
    const placeholder = options.filter?.placeholder;
    this.#input = el("input",
      { type: "search", placeholder, "aria-label": placeholder, input: () => this.#filter() });
    this.#box = el("div", { class: "rows", tabindex: 0, keydown: (event) => this.#onKey(event) },
      el("table", { class: options.onSelect && "selectable" },
        el("thead", {}, el("tr", {}, this.#headings)), this.#body));
    this.element = el("div", {},
      options.filter && el("div", { class: "controls" }, this.#input,
        options.fileName && el("button", { click: () => this.#download() }, "Download TSV")),
      this.#box, this.#pager);
    this.setRows(options.rows);
    // The ruler has the table's width, and no height that fitting could change.
    const ruler = el("div");
    this.element.prepend(ruler);
    new ResizeObserver(() => this.#fit()).observe(ruler);
  }

  /** The rows that pass the filter, in their present order. */
  get shown() {
    return this.#shown;
  }

  setRows(rows) {
    this.#options.rows = rows;
    this.#sort();
  }

  setFilter(text) {
    this.#input.value = text;
    this.#filter();
  }

  /** Marks a row, turns to its page, and tells `onSelect`. */
  select(row) {
    this.#selected = row;
    const index = this.#shown.indexOf(row);
    if (index >= 0) {
      this.#first = index - (index % ROWS_PER_PAGE);
    }
    this.#draw();
    this.#reveal(this.#body.children[index - this.#first]);
    this.#options.onSelect(row);
  }

  #heading(column) {
    const click = () => {
      const sign = this.#order?.column === column ? -this.#order.sign : 1;
      this.#order = { column, sign };
      this.#headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      this.#sort();
    };
    const heading = el("th", { class: column.numeric && "numeric", title: column.hint },
      el("button", { click }, column.title));
    return heading;
  }

  /** Rows without a value come last either way, and ties keep their first order. */
  #sort() {
    const rows = this.#options.rows;
    this.#sorted = rows;
    if (this.#order) {
      const keys = rows.map((row) => this.#order.column.value(row) ?? null);
      const compare = this.#order.sign > 0 ? d3.ascending : d3.descending;
      const byKey = (a, b) => (keys[a] === null) - (keys[b] === null) || compare(keys[a], keys[b]);
      this.#sorted = d3.range(rows.length).sort((a, b) => byKey(a, b) || a - b).map((i) => rows[i]);
    }
    this.#filter();
  }

  #filter() {
    const text = this.#input.value.trim();
    const matcher = this.#options.filter?.matcher ?? ((words) => this.#holdsWords(words));
    this.#shown = text ? this.#sorted.filter(matcher(text)) : this.#sorted;
    this.#turnTo(0);
  }

  #holdsWords(text) {
    const words = text.toLowerCase().split(/\s+/);
    const searched = this.#columns.filter((column) => !column.numeric);
    return (row) => {
      const line = searched.map((column) => column.value(row)).join("\n").toLowerCase();
      return words.every((word) => line.includes(word));
    };
  }

  #turnTo(first) {
    this.#first = first;
    this.#draw();
    if (this.#box.isConnected) {
      this.#box.scrollTop = 0;
    }
  }

  #draw() {
    const rows = this.#shown.slice(this.#first, this.#first + ROWS_PER_PAGE);
    setChildren(this.#body, rows.map((row) => this.#row(row)));
    this.#drawPager(rows.length);
    this.#fit();
  }

  /** A table that is too wide is set more tightly, or else each row becomes a block of named values. */
  #fit() {
    for (const style of this.#box.isConnected ? ["rows", "rows tight", "rows blocks"] : []) {
      this.#box.className = style;
      if (this.#box.scrollWidth <= this.#box.clientWidth) {
        break;
      }
    }
  }

  #row(row) {
    const click = this.#options.onSelect && (() => this.select(row));
    return el("tr", { click, "aria-selected": row === this.#selected },
      this.#columns.map((column) => this.#cell(column, row)));
  }

  #cell({ title, value, show, numeric, wide, brief }, row) {
    const plain = value(row);
    const content = () => (show ? show(row) : wide ? (brief ? abridged : breakable)(plain) : plain);
    return el("td", { class: numeric ? "numeric" : wide && "wide", "data-title": title },
      isPresent(plain) && content());
  }

  #drawPager(onPage) {
    const { rows, noun = "row", filter } = this.#options;
    const count = this.#shown.length;
    const paged = count > ROWS_PER_PAGE;
    const last = count - 1 - ((count - 1) % ROWS_PER_PAGE);
    const turner = (text, first) => el("button",
      { click: () => this.#turnTo(first), disabled: first === this.#first }, text);
    const range = `${format.count(this.#first + 1)}–${format.count(this.#first + onPage)} of `;
    setChildren(this.#pager,
      el("span", { class: "note", role: "status" }, paged && range, format.counted(count, noun),
        count < rows.length && `, filtered from ${format.count(rows.length)}`),
      paged && [
        turner("First", 0),
        turner("Back", Math.max(0, this.#first - ROWS_PER_PAGE)),
        turner("Next", Math.min(last, this.#first + ROWS_PER_PAGE)),
        turner("Last", last),
      ]);
    this.#pager.hidden = !paged && !filter;
  }

  #download() {
    // An apostrophe keeps a spreadsheet from running a text as a formula.
    const cell = (value) => (typeof value === "string" ? value.replace(/^(?=[\s"]*[=+@-].)/, "'") : value);
    const lines = this.#shown.map((row) => this.#columns.map((column) => cell(column.value(row))));
    const text = d3.tsvFormatRows([this.#columns.map((column) => column.title), ...lines]);
    download(`${this.#options.fileName}.tsv`, "text/tab-separated-values", `${text}\n`);
  }

  #onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && this.#options.onSelect) {
      event.preventDefault();
      const next = this.#shown[this.#shown.indexOf(this.#selected) + step];
      if (next !== undefined) {
        this.select(next);
      }
    }
  }

  /** Scrolls the table, but not the window. */
  #reveal(line) {
    if (line && this.#box.isConnected) {
      const box = this.#box;
      const top = line.offsetTop - this.#headings[0].offsetHeight;
      const bottom = line.offsetTop + line.offsetHeight - box.clientHeight;
      box.scrollTop = Math.min(top, Math.max(bottom, box.scrollTop));
    }
  }
}

/** Lets a tree or a mapping, which has no spaces, wrap between its names. */
function breakable(text) {
  return text.split(/(?<=[,;])|(?=\()/).map((piece) => [piece, el("wbr")]);
}

/** The first names of a long text, and a button for the rest. */
function abridged(text) {
  if (text.length <= 1.25 * BRIEF_LENGTH) {
    return breakable(text);
  }
  const start = text.slice(0, BRIEF_LENGTH).replace(/(?<=[,;( ])[^,;( ]*$/, "");
  const holder = el("span");
  const close = () => setChildren(holder, breakable(start), "… ", action("more", open));
  const open = () => setChildren(holder, breakable(text), " ", action("less", close));
  return close();
}

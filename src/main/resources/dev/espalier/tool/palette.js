// Colors that stay apart under the common kinds of color blindness.
"use strict";

const palette = {
  // Okabe and Ito's set.
  blue: "#0072b2",
  orange: "#e69f00",
  green: "#009e73",
  pink: "#cc79a7",
  sky: "#56b4e9",
  red: "#d55e00",
  yellow: "#f0e442",

  ink: "#1d2630",
  gray: "#7d8894",
  pale: "#e6e9ed",
  white: "#ffffff",

  get categories() {
    return [this.sky, this.orange, this.green, this.pink, this.yellow, this.blue, this.red];
  },

  /** The color of the i-th category. Those past the seventh share a gray. */
  category: (i) => palette.categories[i] ?? palette.gray,

  /** Viridis, for ordered values: light at 0 and dark at 1. */
  ramp: (share) => d3.interpolateViridis(1 - share),

  /** A color for text on that fill. */
  textOn: (fill) => (d3.lab(fill).l < 60 ? palette.white : palette.ink),
};

/** A small square of a color, to put before a text. */
function swatch(color) {
  return el("span", { class: "swatch", style: `background: ${color}` });
}

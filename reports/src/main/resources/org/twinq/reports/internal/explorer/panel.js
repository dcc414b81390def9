/** One uPlot chart under a heading, with a readout of the values at its cursor. */

import { element, themed } from "./dom.js";
import { quantity } from "./format.js";

/** @import { Chart, Curve, Pen } from "./data.js" */

const FONT = "12px system-ui, sans-serif";

/** The curves of the traffic, which have no switch. */
const TRAFFIC = { colour: "", dashes: [], packets: false, shown: true };

/** @param {Pen} pen */
function colourOf(pen) {
  return pen.packets ? themed("--ink") : pen.colour || themed("--muted");
}

/**
 * A sample of a pen's line.
 * @param {Pen} pen
 */
export function swatch(pen) {
  const template = /** @type {HTMLTemplateElement} */ (document.getElementById("swatch"));
  const sample = /** @type {SVGElement} */ (template.content.children[0].cloneNode(true));
  sample.style.stroke = pen.packets ? "var(--ink)" : pen.colour || "var(--muted)";
  sample.style.strokeWidth = pen.packets ? "3" : "2";
  sample.style.strokeDasharray = pen.dashes.join(" ");
  return sample;
}

/**
 * @param {uPlot.Axis} more
 * @returns {uPlot.Axis}
 */
export function axis(more) {
  const line = { stroke: () => themed("--line"), width: 1 };
  return {
    font: FONT,
    labelFont: FONT,
    stroke: () => themed("--muted"),
    grid: line,
    ticks: { ...line, size: 4 },
    ...more,
  };
}

/**
 * @typedef {object} PanelOptions
 * @property {number[]} x
 * @property {Pen[]} pens
 * @property {number} height
 * @property {uPlot.Axis} xAxis
 * @property {uPlot.Scale} xScale
 * @property {boolean} marked whether every point is marked
 * @property {uPlot.Cursor} cursor
 * @property {uPlot.Hooks.Arrays} hooks
 * @property {(curve: Curve, index: number) => string} read the text for a value
 */

export class Panel {
  /**
   * @param {HTMLElement} parent
   * @param {Chart} chart
   * @param {PanelOptions} options
   */
  constructor(parent, chart, options) {
    this.chart = chart;
    this.options = options;
    this.rows = chart.curves.map((curve) => {
      const pen = options.pens.find(({ name }) => name === curve.name) ?? {
        ...TRAFFIC,
        name: curve.name,
        dashes: curve.name === "capacity" ? [6, 4] : [],
      };
      const value = element("b", { className: curve.band ? "banded" : "" });
      return { curve, pen, value, item: element("span", {}, swatch(pen), `${curve.name} `, value) };
    });
    this.readout = element("div", { className: "readout" }, ...this.rows.map(({ item }) => item));
    this.header = element("header", {}, element("h3", {}, chart.title), this.readout);
    this.frame = element("div", { className: "plot", tabIndex: 0 });
    this.frame.setAttribute("role", "application");
    this.frame.setAttribute("aria-label", `${chart.title} chart. The arrow keys move through its values.`);
    this.frame.onfocus = () => this.readout.setAttribute("aria-live", "polite");
    this.frame.onblur = () => this.readout.removeAttribute("aria-live");
    parent.append(element("div", { className: "panel" }, this.header, this.frame));
    /** The row of each of uPlot's series after the x values. */
    this.owners = this.rows.flatMap((row) => (row.curve.band ? [row, row, row] : [row]));
    this.plot = new uPlot(
      this.#settings(),
      [options.x, ...chart.curves.flatMap(({ y, band }) => [y, ...(band ?? [])])],
      this.frame,
    );
    this.applyPens();
  }

  /** @returns {uPlot.Options} */
  #settings() {
    const { height, xAxis, xScale, marked, cursor, hooks } = this.options;
    /** @type {uPlot.Series[]} */
    const series = [{}];
    /** @type {uPlot.Band[]} */
    const bands = [];
    for (const { curve, pen } of this.rows) {
      series.push({
        stroke: () => colourOf(pen),
        width: pen.packets ? 2.5 : 1.4,
        dash: pen.dashes.map((length) => length * devicePixelRatio),
        points: { size: 5, fill: () => colourOf(pen), ...(marked ? { show: true } : { space: 14 }) },
      });
      if (curve.band) {
        const edge = { stroke: "transparent", points: { show: false } };
        bands.push({ series: [series.length + 1, series.length], fill: `${pen.colour}30` });
        series.push({ ...edge }, { ...edge });
      }
    }
    const yAxis = axis({
      size: 76,
      space: 26,
      values: (_, ticks) => {
        const largest = Math.max(...ticks.map(Math.abs));
        return ticks.map((tick) => quantity(tick, this.chart.measure, 6, largest));
      },
    });
    return {
      width: this.frame.clientWidth,
      height,
      series,
      bands,
      hooks,
      padding: [8, 28, xAxis.size === 0 ? 8 : 0, 0],
      axes: [xAxis, yAxis],
      scales: { x: { time: false, ...xScale }, y: { range: (_, low, high) => fromZero(low, high) } },
      legend: { show: false },
      cursor: { y: false, points: { show: false }, ...cursor },
    };
  }

  /** Shows or hides each curve as its pen says. */
  applyPens() {
    this.owners.forEach(({ pen, item }, index) => {
      item.hidden = !pen.shown;
      if (this.plot.series[index + 1].show !== pen.shown) {
        this.plot.setSeries(index + 1, { show: pen.shown });
      }
    });
  }

  /** @param {number | null} index of the values to show */
  read(index) {
    for (const { curve, value } of this.rows) {
      value.textContent = index === null ? "" : this.options.read(curve, index);
    }
  }

  /** Follows a change in the page's width or colours. */
  refresh() {
    this.plot.setSize({ width: this.frame.clientWidth, height: this.options.height });
  }
}

/**
 * @param {number | null} low
 * @param {number | null} high
 * @returns {[number, number]}
 */
function fromZero(low, high) {
  const [from, to] = [Math.min(0, low ?? 0), Math.max(0, high ?? 0)];
  return from === to ? [0, 1] : [1.05 * from, 1.05 * to];
}

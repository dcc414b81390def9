/** One metric against the first swept key, through the point that is picked. */

import { themed } from "./dom.js";
import { quantity } from "./format.js";
import { axis, Panel } from "./panel.js";

/** @import { Chart, Column, Curve, Index, SweepAxis } from "./data.js" */

/**
 * @param {HTMLElement} parent
 * @param {Chart} chart with a value for every point
 * @param {Index} index
 * @param {SweepAxis} sweep
 * @param {number} picked
 * @param {(point: number) => void} onpick
 */
export function sweepPanel(parent, chart, { points, pens }, sweep, picked, onpick) {
  const row = [...points.keys()]
    .filter((point) => points[point].others === points[picked].others)
    .sort((a, b) => points[a].x - points[b].x);
  const own = row.indexOf(picked);
  /** @type {(column: Column) => Column} */
  const along = (column) => row.map((point) => column[point]);
  /** @type {Curve[]} */
  const curves = chart.curves.map(({ name, y, band }) => ({
    name,
    y: along(y),
    band: band && [along(band[0]), along(band[1])],
  }));
  // A logarithmic axis is drawn by hand, with ticks at the points, since uPlot's labels only decades.
  const x = row.map((point) => (sweep.log ? Math.log(points[point].x) : points[point].x));
  const margin = (x[x.length - 1] - x[0]) / 25 || Math.abs(x[0]) || 1;
  /** @type {(at: number) => string} */
  const label = (at) => {
    const value = points[row[x.indexOf(at)]].x;
    return sweep.categories[value]?.replace(/^.{2,}(.{17})$/u, "…$1") ?? quantity(value, sweep.measure);
  };
  /** @type {Panel | undefined} */
  let made;
  const panel = new Panel(
    parent,
    { ...chart, curves },
    {
      x,
      pens,
      marked: true,
      height: 260,
      xScale: { range: () => [x[0] - margin, x[x.length - 1] + margin] },
      xAxis: axis({
        size: 24,
        label: sweep.key + points[picked].others,
        labelSize: 20,
        splits: (plot) => spaced(x, ((x[x.length - 1] - x[0]) * (sweep.categories.length > 0 ? 120 : 70)) / plot.width),
        values: (_, ticks) => ticks.map(label),
      }),
      cursor: { drag: { x: false, y: false }, bind: { dblclick: () => null } },
      hooks: {
        drawClear: [(plot) => highlight(plot, x[own])],
        setCursor: [(plot) => made && readPoint(made, plot.cursor.idx ?? own)],
      },
      read: ({ y, band }, at) => {
        const [mean, high] = [y[at], band?.[1][at] ?? null];
        const spread = mean === null || high === null ? "" : ` ± ${quantity(high - mean, chart.measure, 2, mean)}`;
        return mean === null ? "n/a" : quantity(mean, chart.measure, 3) + spread;
      },
    },
  );
  /** @type {(shown: Panel, at: number) => void} */
  function readPoint(shown, at) {
    shown.read(at);
    shown.header.firstElementChild?.replaceChildren(`${chart.title} at ${points[row[at]].label}`);
  }
  made = panel;
  readPoint(panel, own);
  panel.plot.over.onclick = ({ offsetX }) => onpick(row[panel.plot.posToIdx(offsetX)]);
  panel.frame.onkeydown = (event) => {
    const next = row[own + ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? Number.NaN)];
    if (next !== undefined) {
      event.preventDefault();
      onpick(next);
    }
  };
  return panel;
}

/**
 * Those of the rising values that keep a distance from the one before.
 * @param {number[]} values
 * @param {number} distance
 */
function spaced(values, distance) {
  const kept = values.slice(0, 1);
  for (const value of values.slice(1)) {
    if (value - kept[kept.length - 1] >= distance) {
      kept.push(value);
    }
  }
  return kept;
}

/**
 * @param {uPlot} plot
 * @param {number} x
 */
function highlight(plot, x) {
  const width = 14 * devicePixelRatio;
  plot.ctx.save();
  plot.ctx.fillStyle = `${themed("--accent")}30`;
  plot.ctx.fillRect(plot.valToPos(x, "x", true) - width / 2, plot.bbox.top, width, plot.bbox.height);
  plot.ctx.restore();
}

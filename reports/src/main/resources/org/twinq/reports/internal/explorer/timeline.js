/** The charts of one run over time, which zoom together and share a cursor. */

import { button, element, themed } from "./dom.js";
import { instant, quantity, TIME_STEPS, timeTitle } from "./format.js";
import { axis, Panel } from "./panel.js";

/** @import { Curve, Pen, View } from "./data.js" */
/** @typedef {[from: number, to: number]} Span */

const LEAST_SHOWN = 4;
const SHOWN_AROUND_ERROR = 40;
const MOST_ERRORS = 10;
const LEAST_DRAG = 8;

export class Timeline {
  /** @type {number | null} */
  #cursor = null;

  /**
   * @param {HTMLElement} parent
   * @param {View} view
   * @param {Pen[]} pens
   * @param {Span | undefined} span to open with
   */
  constructor(parent, view, pens, span) {
    this.view = view;
    this.end = view.length * view.bin;
    /** The time from one value to the next. */
    this.step = view.group === 1 ? view.bin : (view.group * view.bin) / 2;
    const count = view.charts[0]?.curves[0].y.length ?? 0;
    this.x = Array.from({ length: count }, (_, index) => Math.min(this.end, (index + 1) * this.step));
    /** @type {Span} */
    this.span = [0, this.end];
    this.status = element("output", { id: "status" });
    this.reset = button("Reset zoom", "Reset zoom", () => this.show(0, this.end));
    parent.append(
      element(
        "div",
        { className: "controls zoom" },
        this.reset,
        button("+", "Zoom in", () => this.#zoom(0.5)),
        button("−", "Zoom out", () => this.#zoom(2)),
        button("←", "Earlier", () => this.#pan(-0.5)),
        button("→", "Later", () => this.#pan(0.5)),
        this.status,
      ),
    );
    if (view.group > 1) {
      const text = `This run has ${view.length.toLocaleString("en")} bins. The charts keep only the lowest and the highest value of every ${view.group} bins. The CSV files have them all.`;
      parent.append(element("p", { id: "reduced" }, text));
    }
    /** @type {Panel[]} */
    this.panels = [];
    view.charts.forEach((_, index) => {
      this.panels.push(this.#panel(parent, index, pens));
    });
    const [from, to] = span && span[0] < this.end ? span : this.span;
    this.show(from, Math.min(to, this.end));
  }

  /**
   * @param {HTMLElement} parent
   * @param {number} index
   * @param {Pen[]} pens
   */
  #panel(parent, index, pens) {
    const { charts, errors } = this.view;
    const last = index === charts.length - 1;
    const panel = new Panel(parent, charts[index], {
      x: this.x,
      pens,
      marked: false,
      height: last ? 165 : 145,
      xScale: { range: () => this.span },
      xAxis: axis({
        size: 24,
        gap: 2,
        space: this.end < 1 ? 70 : 90,
        incrs: TIME_STEPS,
        values: (_, ticks) => ticks.map((tick) => instant(tick, this.end)),
        ...(last ? { label: timeTitle(this.end), labelSize: 20 } : {}),
      }),
      cursor: { sync: { key: "time" }, drag: { x: true, y: false, setScale: false }, bind: { dblclick: () => null } },
      hooks: {
        drawClear: [(plot) => this.#shadeWarmup(plot)],
        setSelect: [(plot) => this.#zoomToSelection(plot)],
        setCursor: [(plot) => index === 0 && this.#read(plot.cursor.idx ?? null)],
      },
      read: (curve, at) => this.#text(curve, at, charts[index].measure),
    });
    panel.frame.onkeydown = (event) => this.#onKey(event);
    panel.plot.over.ondblclick = () => this.show(0, this.end);
    this.#followTouch(panel.plot);
    if (index >= charts.length - errors) {
      this.#offerErrors(panel);
    }
    return panel;
  }

  /**
   * Shows a stretch of time, moved or widened as far as it must be.
   * @param {number} from
   * @param {number} to
   */
  show(from, to) {
    const width = Math.min(this.end, Math.max(to - from, LEAST_SHOWN * this.step));
    const start = Math.max(0, Math.min((from + to - width) / 2, this.end - width));
    this.span = [start, start + width];
    for (const { plot } of this.panels) {
      plot.batch(() => plot.setScale("x", { min: start, max: start + width }));
    }
    this.#read(null);
  }

  /** The stretch shown, unless that is the whole run. */
  get zoomed() {
    return this.span[1] - this.span[0] < this.end ? this.span : undefined;
  }

  /** @param {number} factor on the width, around the cursor if there is one */
  #zoom(factor) {
    const [from, to] = this.span;
    const held = this.#cursor;
    const middle = held === null ? (from + to) / 2 : this.x[held];
    this.show(middle - ((to - from) * factor) / 2, middle + ((to - from) * factor) / 2);
    if (held !== null) {
      this.#point(held);
    }
  }

  /** @param {number} widths */
  #pan(widths) {
    const [from, to] = this.span;
    this.show(from + (to - from) * widths, to + (to - from) * widths);
  }

  /** @param {uPlot} plot */
  #zoomToSelection(plot) {
    const { left, width } = plot.select;
    if (width >= LEAST_DRAG) {
      this.show(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
    }
    for (const each of this.panels) {
      each.plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    }
  }

  /**
   * uPlot follows only a mouse. A finger drags to zoom, and a tap reaches uPlot as a move of the mouse.
   * @param {uPlot} plot
   */
  #followTouch(plot) {
    let start = 0;
    /** @type {(event: PointerEvent, done: boolean) => void} */
    const select = ({ pointerType, offsetX }, done) => {
      if (pointerType === "touch") {
        const width = Math.abs(offsetX - start);
        plot.setSelect({ left: Math.min(start, offsetX), width, top: 0, height: plot.over.clientHeight }, done);
      }
    };
    plot.over.onpointerdown = (event) => {
      start = event.offsetX;
    };
    plot.over.onpointermove = (event) => select(event, false);
    plot.over.onpointerup = (event) => select(event, true);
    plot.over.onpointercancel = () => plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    if (direction && event.shiftKey) {
      this.#pan(direction / 2);
    } else if (direction) {
      const middle = Math.round((this.span[0] + this.span[1]) / 2 / this.step) - 1;
      this.#point(Math.max(0, Math.min(this.x.length - 1, this.#cursor === null ? middle : this.#cursor + direction)));
    } else if (["+", "=", "-"].includes(event.key)) {
      this.#zoom(event.key === "-" ? 2 : 0.5);
    } else if (["0", "Escape"].includes(event.key)) {
      this.show(0, this.end);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {number} index of the value to put the cursor on */
  #point(index) {
    const time = this.x[index];
    if (time < this.span[0] || time > this.span[1]) {
      const half = (this.span[1] - this.span[0]) / 2;
      this.show(time - half, time + half);
    }
    for (const { plot } of this.panels) {
      plot.setCursor({ left: plot.valToPos(time, "x"), top: 1 }, false);
    }
    this.#read(index);
  }

  /** @param {number | null} index */
  #read(index) {
    this.#cursor = index;
    for (const panel of this.panels) {
      panel.read(index);
    }
    const { group, bin } = this.view;
    if (index === null) {
      const [from, to] = this.span.map((time) => instant(Math.round(time / bin) * bin, this.end));
      this.status.value = `Showing ${from} to ${to}`;
    } else {
      const start = (group === 1 ? index : (index >> 1) * group) * bin;
      const stop = Math.min(this.end, start + group * bin);
      this.status.value = `${group === 1 ? "Bin" : "Bins"} from ${instant(start, this.end)} to ${instant(stop, this.end)}`;
    }
  }

  /**
   * @param {Curve} curve
   * @param {number} index
   * @param {string} measure
   */
  #text({ y, band }, index, measure) {
    const pair = this.view.group === 1 ? [y[index]] : [y[index & ~1], y[index | 1]];
    const values = [...new Set(pair.filter((value) => value !== null))].sort((a, b) => a - b);
    const [low, high] = band && this.view.group === 1 ? band.map((edge) => edge[index]) : [null, null];
    const range =
      low === null || high === null ? "" : ` (${quantity(low, measure, 3)} to ${quantity(high, measure, 3)})`;
    return (values.map((value) => quantity(value, measure)).join(" to ") || "n/a") + range;
  }

  /**
   * Adds a button that visits the largest errors of the models that are shown, in turn.
   * @param {Panel} panel
   */
  #offerErrors(panel) {
    let visited = { shown: "", count: 0 };
    const jump = button("Next largest error", `Go to the next largest ${panel.chart.title.toLowerCase()}`, () => {
      const curves = panel.rows.filter(({ pen }) => pen.shown).map(({ curve }) => curve);
      const shown = JSON.stringify(curves.map(({ name }) => name));
      const peaks = largest(
        curves,
        this.x.findIndex((time) => time > this.view.warmup),
      );
      if (peaks.length === 0) {
        this.status.value = "The models that are shown have no error here";
        return;
      }
      const rank = shown === visited.shown && this.zoomed ? visited.count % peaks.length : 0;
      visited = { shown, count: rank + 1 };
      const { index, name } = peaks[rank];
      this.show(this.x[index] - SHOWN_AROUND_ERROR * this.step, this.x[index] + SHOWN_AROUND_ERROR * this.step);
      this.#point(index);
      this.status.value += `: peak ${rank + 1} of the ${peaks.length} largest, by ${name}`;
    });
    panel.readout.before(jump);
  }

  /** @param {uPlot} plot */
  #shadeWarmup(plot) {
    const { left, top, width, height } = plot.bbox;
    const edge = Math.min(left + width, plot.valToPos(this.view.warmup, "x", true));
    plot.ctx.save();
    plot.ctx.fillStyle = themed("--shade");
    plot.ctx.fillRect(left, top, Math.max(0, edge - left), height);
    plot.ctx.restore();
  }
}

/**
 * The values furthest from zero, largest first. Those within 1% of the run, and within one view, count as one peak.
 * @param {Curve[]} curves
 * @param {number} from the first index to search
 */
function largest(curves, from) {
  const apart = Math.min(SHOWN_AROUND_ERROR, Math.floor((curves[0]?.y.length ?? 0) / 100));
  /** @type {{index: number, name: string}[]} */
  const peaks = [];
  while (peaks.length < MOST_ERRORS) {
    let best = { index: -1, name: "", size: 0 };
    for (const { name, y } of curves) {
      for (let index = from; index < y.length; index++) {
        const size = Math.abs(y[index] ?? 0);
        if (size > best.size && peaks.every((peak) => Math.abs(peak.index - index) > apart)) {
          best = { index, name, size };
        }
      }
    }
    if (best.index < 0) {
      break;
    }
    peaks.push(best);
  }
  return peaks;
}

/** The controls of the section "Explore", and the charts that follow from them. */

import { readIndex, readView } from "./data.js";
import { element, list, picker } from "./dom.js";
import { swatch } from "./panel.js";
import { sweepPanel } from "./sweep.js";
import { Timeline } from "./timeline.js";

/** @import { View } from "./data.js" */
/** @import { Panel } from "./panel.js" */

class Explorer {
  index = readIndex();
  /** What the reader has picked. */
  choice = { scope: this.index.first, point: 0, metric: "" };
  span = this.index.window;
  /** @type {Panel[]} */
  panels = [];
  /** @type {Timeline | undefined} */
  timeline;
  scopes = picker("scope", this.index.scopes, (scope) => this.pick({ scope }));
  points = picker("point", this.index.points, (point) => this.pick({ point }));
  metrics = list("metric", (metric) => this.pick({ metric }));
  sweep = element("div", { className: "sweep" });
  series = element("div", { className: "series" });
  mapLinks = [...document.querySelectorAll("button")].filter((link) => link.dataset.scope);

  /** @param {HTMLElement} section */
  constructor(section) {
    this.section = section;
    const { scopes, sweep, pens, complete } = this.index;
    const pickers = element("div", { className: "controls" });
    if (scopes.length > 1) {
      pickers.append(element("label", {}, "Show", this.scopes));
    }
    if (sweep) {
      pickers.append(element("label", {}, "Metric", this.metrics), element("label", {}, "Point", this.points));
    }
    const switches = pens.map((pen) => {
      const box = element("input", { type: "checkbox", checked: pen.shown, value: pen.name });
      box.onchange = () => {
        pen.shown = box.checked;
        for (const panel of this.panels) {
          panel.applyPens();
        }
      };
      return element("label", {}, box, swatch(pen), pen.name);
    });
    if (!complete) {
      pickers.append(element("p", {}, "Only the 200 busiest of each kind are listed. The CSV files have them all."));
    }
    section.append(pickers, element("div", { className: "controls" }, ...switches), this.sweep, this.series);
    section.hidden = false;
    for (const link of this.mapLinks) {
      link.hidden = false;
      link.onclick = () => this.pick({ scope: Number(link.dataset.scope) });
    }
    const refresh = () => {
      for (const panel of this.panels) {
        panel.refresh();
      }
    };
    addEventListener("resize", refresh);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", refresh);
  }

  /** @param {Partial<Explorer["choice"]>} change */
  async pick(change) {
    const choice = { ...this.choice, ...change };
    this.choice = choice;
    this.section.setAttribute("aria-busy", "true");
    this.scopes.value = String(choice.scope);
    this.points.value = String(choice.point);
    for (const link of this.mapLinks) {
      link.setAttribute("aria-pressed", String(Number(link.dataset.scope) === choice.scope));
    }
    const [sweep, series] = await Promise.all([
      readView(`sweep-${choice.scope}`),
      readView(`series-${choice.point}-${choice.scope}`),
    ]);
    // Another pick may have overtaken this one.
    if (this.choice === choice) {
      this.#draw(sweep, series);
      this.section.setAttribute("aria-busy", "false");
    }
  }

  /**
   * @param {View | undefined} sweep
   * @param {View | undefined} series
   */
  #draw(sweep, series) {
    const hadFocus = this.sweep.contains(document.activeElement);
    this.span = this.timeline ? this.timeline.zoomed : this.span;
    // Holding its height keeps the page from scrolling while the section is empty.
    this.section.style.minHeight = `${this.section.offsetHeight}px`;
    for (const { plot } of this.panels) {
      plot.destroy();
    }
    this.panels = [];
    this.sweep.replaceChildren();
    this.series.replaceChildren();
    this.#drawSweep(sweep);
    if (hadFocus) {
      this.panels[0]?.frame.focus({ preventScroll: true });
    }
    this.#drawSeries(series);
    this.section.style.minHeight = "";
  }

  /** @param {View | undefined} view */
  #drawSweep(view) {
    const charts = view?.charts ?? [];
    const chart = charts.find(({ title }) => title === this.choice.metric) ?? charts[0];
    this.metrics.replaceChildren(...charts.map(({ title }) => new Option(title, title, false, title === chart.title)));
    const { sweep } = this.index;
    if (sweep && chart) {
      const means =
        sweep.replications > 1
          ? ` Each value is the mean of ${sweep.replications} runs, with its 95% confidence interval.`
          : "";
      this.sweep.append(element("p", {}, `Click a point to pick it.${means}`));
      this.panels.push(
        sweepPanel(this.sweep, chart, this.index, sweep, this.choice.point, (point) => this.pick({ point })),
      );
    }
  }

  /** @param {View | undefined} view */
  #drawSeries(view) {
    const { label, seed } = this.index.points[this.choice.point];
    this.timeline = undefined;
    if (view?.charts.length) {
      const text = [
        `These charts show the run with seed ${seed}${label && ` and ${label}`}.`,
        view.errors > 0 ? "An error is the model's value minus the simulated one." : "",
        view.warmup > 0 ? "The warm-up is shaded." : "",
        "Drag across a chart to zoom, and point at it to read the values.",
        "On the keyboard, ← and → move the cursor, + and − zoom, and 0 resets.",
      ];
      this.series.append(element("p", {}, text.join(" ")));
      this.timeline = new Timeline(this.series, view, this.index.pens, this.span);
      this.panels.push(...this.timeline.panels);
    } else if (document.querySelector("[id^=series-]")) {
      this.series.append(
        element(
          "p",
          {},
          `The results hold no series over time for this choice.${label && "  Only the first points of a large sweep keep theirs; to get them, run this point alone."}`,
        ),
      );
    }
  }
}

const explorerSection = document.getElementById("explorer");
if (explorerSection) {
  await new Explorer(explorerSection).pick({});
}

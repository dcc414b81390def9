/** Reads the blocks that Explorer.java and Panels.java put in the page. */

/**
 * @typedef {(number | null)[]} Column null where a value is undefined
 * @typedef {{name: string, y: Column, band?: [low: Column, high: Column]}} Curve
 * @typedef {{title: string, measure: string, curves: Curve[]}} Chart
 * @typedef {{name: string, colour: string, dashes: number[], packets: boolean, shown: boolean}} Pen
 * @typedef {{label: string, seed: number, x: number, others: string}} Point
 * @typedef {{key: string, measure: string, log: boolean, replications: number, categories: string[]}} SweepAxis
 *
 * @typedef {object} Index
 * @property {{label: string, kind: string}[]} scopes
 * @property {boolean} complete whether every scope is listed
 * @property {number} first the scope to open with
 * @property {Point[]} points
 * @property {Pen[]} pens
 * @property {SweepAxis} [sweep]
 * @property {[from: number, to: number]} [window]
 *
 * @typedef {object} View
 * @property {Chart[]} charts
 * @property {number} length its bins, or its points
 * @property {number} group above 1, a column has the two extremes of each so many bins
 * @property {number} bin
 * @property {number} warmup
 * @property {number} errors how many of the last charts are errors
 *
 * @typedef {Omit<View, "charts"> & {values: string, panels: {title: string, measure: string, curves: {name: string, band: boolean}[]}[]}} Block
 */

/** @returns {Index} */
export function readIndex() {
  return JSON.parse(document.getElementById("index")?.textContent ?? "");
}

/**
 * @param {string} id
 * @returns {Promise<View | undefined>} undefined if the page has no such block
 */
export async function readView(id) {
  const text = document.getElementById(id)?.textContent;
  if (!text) {
    return undefined;
  }
  /** @type {Block} */
  const block = JSON.parse(text);
  const bytes = await inflate(block.values);
  const count = block.group === 1 ? block.length : 2 * Math.ceil(block.length / block.group);
  let read = 0;
  const next = () => column(bytes.subarray(4 * count * read++), count);
  const charts = block.panels.map((panel) => ({
    ...panel,
    curves: panel.curves.map(
      /** @returns {Curve} */
      ({ name, band }) => ({ name, y: next(), band: band ? [next(), next()] : undefined }),
    ),
  }));
  return { ...block, charts };
}

/** @param {string} base64 */
async function inflate(base64) {
  const text = atob(base64);
  const packed = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * @param {Uint8Array} planes the lowest byte of every float, then the next, and so on
 * @param {number} count
 * @returns {Column}
 */
function column(planes, count) {
  const bits = new Uint32Array(count).map(
    (_, i) => planes[i] | (planes[count + i] << 8) | (planes[2 * count + i] << 16) | (planes[3 * count + i] << 24),
  );
  return Array.from(new Float32Array(bits.buffer), (value) => (Number.isFinite(value) ? value : null));
}

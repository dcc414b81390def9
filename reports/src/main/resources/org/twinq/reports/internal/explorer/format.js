/** Numbers with their units, as the report's tables have them. */

/** @typedef {[symbol: string, size: number]} Unit */

/** @type {(base: string) => Unit[]} */
const decimal = (base) => ["", "k", "M", "G", "T"].map((prefix, power) => [` ${prefix}${base}`, 1000 ** power]);

/** @type {Record<string, Unit[]>} */
const UNITS = {
  TIME: [
    [" ns", 1e-9],
    [" µs", 1e-6],
    [" ms", 1e-3],
    [" s", 1],
  ],
  SIZE: decimal("b"),
  RATE: decimal("b/s"),
  FRACTION: [["%", 0.01]],
};

/** Runs longer than this many seconds have their times written as on a clock. */
const CLOCK_FROM = 600;
const DAYS_FROM = 4 * 86_400;

/** The steps between ticks of a time axis, in seconds. */
export const TIME_STEPS = [
  ...Array.from({ length: 10 }, (_, power) => [1, 2, 5].map((digit) => Number(`${digit}e${power - 9}`))).flat(),
  ...[10, 15, 30, 60, 120, 300, 600, 900, 1800],
  ...[1, 2, 3, 6, 12, 24, 48, 120, 240, 480, 1200, 2400, 4800, 12000, 24000, 48000, 120000].map(
    (hours) => 3600 * hours,
  ),
];

/**
 * @param {number} value in seconds, bits or bits per second
 * @param {string} measure
 * @param {number} digits
 * @param {number} scale the value that picks the unit
 */
export function quantity(value, measure, digits = 4, scale = value) {
  const units = UNITS[measure] ?? [["", 1]];
  const magnitude = Math.abs(scale) || 1;
  const [symbol, size] = units.filter(([, each]) => magnitude >= each).pop() ?? units[0];
  const rounded = Number((value / size).toPrecision(measure === "COUNT" ? Math.max(9, digits) : digits));
  return (rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded)) + symbol;
}

/**
 * A time since the start of a run.
 * @param {number} seconds
 * @param {number} end of the run
 */
export function instant(seconds, end) {
  if (end < CLOCK_FROM) {
    return quantity(seconds, "TIME", 9, end);
  }
  const micros = Math.round(seconds * 1e6);
  const [hours, minutes] = [Math.floor(micros / 3.6e9), Math.floor(micros / 6e7) % 60];
  const rest = (micros % 6e7) / 1e6;
  const start = end < DAYS_FROM ? hours : `${Math.floor(hours / 24)}d ${hours % 24}`;
  return `${start}:${String(minutes).padStart(2, "0")}:${rest < 10 ? "0" : ""}${rest}`;
}

/** @param {number} end of the run */
export function timeTitle(end) {
  return end < CLOCK_FROM ? "Time" : "Time (h:mm:ss)";
}

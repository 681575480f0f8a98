// Numbers for people: a few significant digits, with an SI prefix where the unit takes one.

const PREFIXES = ["a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T"];
const SMALLEST_EXPONENT = -18;
/** A prefix binds to the first symbol, so `m^3` cannot take one, and `kg` has one already. */
const TAKES_PREFIX = /^(A|C|F|H|Hz|J|N|Ohm|Pa|S|T|V|W|Wb|cd|lm|m|rad|s|Ω)($|[/* ·])/;

function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(Math.min(Math.max(digits, 1), 15)));
}

function plain(value: number, digits: number): string {
  const short = rounded(value, digits);
  const size = Math.abs(short);
  return size === 0 || (size >= 1e-4 && size < 1e7)
    ? String(short)
    : short.toExponential().replace("+", "");
}

/** As in `4.91 mV`. The prefix suits `magnitude`, so that the ticks of an axis can share one. */
export function withUnit(value: number, unit: string, digits = 4, magnitude?: number): string {
  const size = Math.abs(magnitude ?? rounded(value, digits));
  const exponent = Math.floor((Math.log10(size) + 1e-9) / 3) * 3;
  // Nobody counts in kiloseconds.
  const wanted = TAKES_PREFIX.test(unit) && !(unit === "s" && exponent > 0);
  const prefix = wanted ? PREFIXES[(exponent - SMALLEST_EXPONENT) / 3] : undefined;
  const number = plain(prefix ? value / 10 ** exponent : value, digits);
  return unit === "" || unit === "°" ? number + unit : `${number} ${prefix ?? ""}${unit}`;
}

/** How many significant digits tell apart numbers near `value` that differ by `step`. */
export function digitsFor(value: number, step: number): number {
  const digits = Math.ceil(Math.log10(Math.abs(value) / step)) + 1;
  return Number.isFinite(digits) ? Math.max(digits, 3) : 3;
}

/** A vector in hexadecimal, as VHDL writes it, where that is shorter. */
export function busText(bits: string): string {
  if (!/^[01]{5,}$/.test(bits)) {
    return bits;
  }
  const digits = BigInt(`0b${bits}`).toString(16).toUpperCase();
  return `x"${digits.padStart(Math.ceil(bits.length / 4), "0")}"`;
}

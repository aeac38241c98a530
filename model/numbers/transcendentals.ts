/**
 * The C library gives the float nearest to the true result, all but always. JavaScript's Math is
 * often one off in the last digit, so it decides only zeros, infinities and NaNs.
 */
import Decimal from "decimal.js";

const Precise = Decimal.clone({ precision: 30 });

/** Beyond it the reduction of an angle needs more digits of pi than the library holds. */
const LARGEST_OPERAND = 1e22;

/** Every float has a finite decimal expansion, and this many digits of it are as good as all. */
const exactly = (value: number): Decimal => new Precise(value.toPrecision(60));

function nearest<Operands extends number[]>(
  rough: (...operands: Operands) => number,
  precise: (...operands: Decimal[]) => Decimal,
  largest = Number.MAX_VALUE,
): (...operands: Operands) => number {
  return (...operands) => {
    const estimate = rough(...operands);
    const isOrdinary = (value: number): boolean => value !== 0 && Math.abs(value) <= largest;
    if (estimate === 0 || !Number.isFinite(estimate) || !operands.every(isOrdinary))
      return estimate;
    return precise(...operands.map(exactly)).toNumber();
  };
}

export const TRANSCENDENTALS = {
  exp: nearest(Math.exp, (x) => x.exp()),
  log: nearest(Math.log, (x) => x.ln()),
  log2: nearest(Math.log2, (x) => x.log(2)),
  log10: nearest(Math.log10, (x) => x.log(10)),
  pow: nearest(Math.pow, (x, y) => x.pow(y)),
  sin: nearest(Math.sin, (x) => x.sin(), LARGEST_OPERAND),
  cos: nearest(Math.cos, (x) => x.cos(), LARGEST_OPERAND),
  tan: nearest(Math.tan, (x) => x.sin().div(x.cos()), LARGEST_OPERAND),
  asin: nearest(Math.asin, (x) => x.asin()),
  acos: nearest(Math.acos, (x) => x.acos()),
  atan2: nearest(Math.atan2, (y, x) => Precise.atan2(y, x)),
};

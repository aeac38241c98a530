/** (calc) Basic Arithmetic: whole powers and factorials of numbers. */
import { unsupported, type Value } from "../../lisp/kernel";
import { is, partsOf, withParts } from "../formula";
import { componentsOf, divideNumbers, multiplyNumbers } from "./complex";
import { decimalOf, magnitude, makeFloat } from "./decimal";
import { withGuardDigits } from "./modes";
import { isFloat, multiplyReals, toFloat, wholeValue } from "./reals";

export function roundReal(real: Value): Value {
  if (!isFloat(real)) return real;
  const { mantissa, exponent } = decimalOf(real);
  return makeFloat(mantissa, exponent);
}

function roundThroughout(formula: Value): Value {
  if (is(formula, "cplx", "vec"))
    return withParts(formula, ...partsOf(formula).map(roundThroughout));
  return roundReal(formula);
}

/** Works with more digits, then rounds once. */
export const guarded = (digits: number, compute: () => Value): Value =>
  roundThroughout(withGuardDigits(digits, compute));

/** By repeated squaring. The order of the multiplications shows in the last digit of a float. */
export function repeatedProduct(
  base: Value,
  count: bigint,
  multiply: (a: Value, b: Value) => Value,
): Value {
  if (count === 1n) return base;
  const even = repeatedProduct(multiply(base, base), count / 2n, multiply);
  return count % 2n === 0n ? even : multiply(base, even);
}

export function integerPower(base: Value, exponent: bigint): Value {
  if (exponent === 0n) return componentsOf(base).some(isFloat) ? toFloat(1) : 1;
  return guarded(2, () => {
    const factor = exponent < 0n ? divideNumbers(1, base) : base;
    return repeatedProduct(factor, magnitude(exponent), multiplyNumbers);
  });
}

const MAX_FACTORIAL = 5000n;
/** Beyond this, Emacs approximates the factorial of a float. */
const MAX_FLOAT_FACTORIAL = 99n;
/** Up to this, the factorial of a float is rounded only once. */
const MAX_EXACT_FACTORIAL = 20n;

/** n × (n - step) × (n - 2 × step) …, multiplied from the smallest factor up. */
export function factorial(number: Value, step: bigint): Value {
  const last = wholeValue(number) ?? unsupported("the factorial of a number that is not whole");
  if (last > (isFloat(number) ? MAX_FLOAT_FACTORIAL : MAX_FACTORIAL))
    unsupported("a factorial this large");
  if (isFloat(number) && last <= MAX_EXACT_FACTORIAL) return toFloat(factorial(Number(last), step));
  return guarded(1, () => {
    let product = isFloat(number) ? toFloat(1) : 1;
    for (let factor = step + (last % step); factor <= last; factor += step)
      product = multiplyReals(product, factor);
    return product;
  });
}

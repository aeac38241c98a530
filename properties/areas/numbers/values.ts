/** Numbers near the edges of the hosts' types, and a few anywhere. */
import fc from "fast-check";
import { anyOf, between } from "../../generators";

const nearPowerOfTwo = fc
  .tuple(fc.constantFrom(31n, 32n, 53n, 61n, 62n, 63n, 64n, 100n), fc.bigInt(-2n, 2n), fc.boolean())
  .map(([bits, offset, negative]) => String(((1n << bits) + offset) * (negative ? -1n : 1n)));

export const integer = fc.oneof(
  { weight: 2, arbitrary: between(-9, 9) },
  between(-100_000, 100_000),
  nearPowerOfTwo,
  fc.bigInt(-(10n ** 30n), 10n ** 30n).map(String),
);

const written = (value: number): string => value.toExponential();

export const finiteFloat = fc.oneof(
  fc.integer({ min: -40, max: 40 }).map((quarters) => written(quarters / 4)),
  fc.integer({ min: -99_999, max: 99_999 }).map((thousandths) => written(thousandths / 1000)),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(written),
  nearPowerOfTwo.map((digits) => `${digits}.0`),
);

export const float = fc.oneof(
  { weight: 6, arbitrary: finiteFloat },
  anyOf("0.0", "-0.0", "1.0e+INF", "-1.0e+INF", "0.0e+NaN", "5e-324"),
);

export const number = fc.oneof(integer, float);

/** All that a double is sure to hold. The digits after these are the noise of binary arithmetic. */
const SIGNIFICANT_DIGITS = 15;

/** Numbers as whole multiples of one power of ten, so that sums are exact and 0.1 + 0.2 equals 0.3. */
export interface Decimals {
  readonly multiples: readonly bigint[];
  readonly exponent: number;
}

export function toDecimals(values: readonly number[]): Decimals {
  const parts = values.map(digitsAndExponent);
  const exponent = parts.reduce((least, [, own]) => Math.min(least, own), 0);
  return { multiples: parts.map(([digits, own]) => digits * 10n ** BigInt(own - exponent)), exponent };
}

function digitsAndExponent(value: number): [digits: bigint, exponent: number] {
  if (Number.isSafeInteger(value)) return [BigInt(value), 0];
  const [mantissa, exponent] = value.toExponential(SIGNIFICANT_DIGITS - 1).split('e');
  return [BigInt(mantissa.replace('.', '')), Number(exponent) - (SIGNIFICANT_DIGITS - 1)];
}

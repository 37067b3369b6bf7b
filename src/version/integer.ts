/**
 * A whole number of any size: a `number` up to 2^53 - 1, a `bigint` above that.
 * Each value has one form, so `===`, `<` and `>` are exact on any pair.
 */
export type Integer = number | bigint

/** A run of this many digits always fits a `number`. */
export const SAFE_DIGITS = 15

function narrow(value: bigint): Integer {
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value
}

export function toInteger(digits: string): Integer {
  return digits.length <= SAFE_DIGITS ? Number(digits) : narrow(BigInt(digits))
}

export function successor(value: Integer): Integer {
  return narrow(BigInt(value) + 1n)
}

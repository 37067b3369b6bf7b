/** A run of this many digits always fits a `number`. */
export const SAFE_DIGITS = 15;
function narrow(value) {
    return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}
export function toInteger(digits) {
    return digits.length <= SAFE_DIGITS ? Number(digits) : narrow(BigInt(digits));
}
export function successor(value) {
    return narrow(BigInt(value) + 1n);
}

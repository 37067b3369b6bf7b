// Character codes for the scanners, which read text without slicing it.

export const PLUS = 0x2b
export const HYPHEN = 0x2d
export const DOT = 0x2e
export const ZERO = 0x30
export const UNDERSCORE = 0x5f

/** The code at `index`, or -1 past the end: reading out of bounds would throw the caller out of optimised code. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : -1
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39
}

export function isLetter(code: number): boolean {
  return (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a)
}

/** Where a version's first number stands: after the optional `v` or `V`. */
export function startOfNumbers(text: string): number {
  const code = codeAt(text, 0)
  return code === 0x76 || code === 0x56 ? 1 : 0
}

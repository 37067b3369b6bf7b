import { quote } from '../text/quote.js'
import type { Scheme } from './version.js'

export const LONGEST_VERSION = 256

export type VersionErrorKind =
  'empty' | 'too-long' | 'missing-number' | 'leading-zero' | 'empty-identifier' | 'unexpected-character'

export type VersionPart =
  'major number' | 'minor number' | 'patch number' | 'label' | 'prerelease label' | 'build metadata'

/** Why a scanner gave up. Most tags that are no version end here, so it is plain data, with no stack to capture. */
export interface Fault {
  readonly kind: VersionErrorKind
  readonly position: number
  readonly part: VersionPart
}

export function fault(kind: VersionErrorKind, position: number, part: VersionPart): Fault {
  return { kind, position, part }
}

/** The cause of a fault, as a clause: "the minor number has a leading zero". */
export function describeFault(text: string, { kind, position, part }: Fault): string {
  switch (kind) {
    case 'empty':
      return 'it is empty'
    case 'too-long':
      return `it has ${text.length} characters, and the limit is ${LONGEST_VERSION}`
    case 'missing-number':
      return `the ${part} is missing`
    case 'leading-zero':
      return `${part === 'prerelease label' ? 'a number in ' : ''}the ${part} has a leading zero`
    case 'empty-identifier':
      return `the ${part} has an empty part`
    case 'unexpected-character': {
      const character = String.fromCodePoint(text.codePointAt(position) ?? 0)
      return `${quote(character)} (character ${position + 1}) does not belong in the ${part}`
    }
  }
}

/** A text that is no version of its scheme. */
export class VersionError extends Error {
  override readonly name = 'VersionError'
  readonly kind: VersionErrorKind
  /** The index in the text, from 0, at which reading stopped. */
  readonly position: number

  /** @internal */
  constructor(text: string, scheme: Scheme, cause: Fault) {
    super(`${quote(text)} is not a ${scheme} version: ${describeFault(text, cause)}.`)
    this.kind = cause.kind
    this.position = cause.position
  }
}

// The two tables that each dialect's test file fills in.
import { expect, test } from '@jest/globals'
import type { Dialect } from '../../src/range/dialect.js'
import { RangeSyntaxError, type RangeErrorKind } from '../../src/range/error.js'
import { parseRange, type RangeOptions } from '../../src/range/parse.js'
import type { MatchOptions } from '../../src/range/range.js'
import { quote } from '../../src/text/quote.js'

/** Versions are parted by spaces. */
type Verdicts = [range: string, admitted: string, refused: string]
type Refusal = [range: string, kind: RangeErrorKind, position: number, cause: string]

const words = (list: string): string[] => list.split(' ').filter(Boolean)

export function testVerdicts(options: RangeOptions & MatchOptions, rows: Verdicts[]): void {
  test.each(rows)('%j admits [%s] and refuses [%s]', (text, admitted, refused) => {
    const range = parseRange(text, options)
    expect(words(`${admitted} ${refused}`).filter((version) => range.test(version, options))).toEqual(words(admitted))
  })
}

export function errorOf(text: string, dialect: Dialect): RangeSyntaxError | undefined {
  try {
    parseRange(text, { dialect })
    return undefined
  } catch (error) {
    if (error instanceof RangeSyntaxError) return error
    throw error
  }
}

export function testRefusals(dialect: Dialect, rows: Refusal[]): void {
  test.each(rows)('%j is refused: %s at %i', (text, kind, position, cause) => {
    const message = `${quote(text)} is not a valid ${dialect} range: ${cause}`
    expect(errorOf(text, dialect)).toMatchObject({ name: 'RangeSyntaxError', kind, position, message })
  })
}

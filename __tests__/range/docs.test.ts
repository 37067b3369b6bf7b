import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { DIALECTS, type Dialect } from '../../src/range/dialect.js'
import { satisfies } from '../../src/range/parse.js'
import { errorOf } from './tables.js'

const page = readFileSync(new URL('../../docs/ranges.md', import.meta.url), 'utf8')
const section = page.split(/^## /m).find((text) => text.startsWith('Side by side')) ?? ''
const [header, , ...rows] = (section.match(/^\|.*\|/gm) ?? []).map(cellsOf)

function cellsOf(line: string): string[] {
  const cells = line.split(/(?<!\\)\|/).slice(1, -1)
  return cells.map((cell) => cell.trim().replace(/[`\\]/g, ''))
}

function verdict(range: string, version: string, dialect: Dialect): string {
  if (errorOf(range, dialect)) return 'error'
  return satisfies(version, range, { dialect }) ? 'yes' : 'no'
}

test('the side-by-side table has a column for each dialect', () => {
  expect(header).toEqual(['range', 'version', ...DIALECTS])
})

test.each(rows)('the table is right about %s and %s', (range, version, ...verdicts) => {
  expect(DIALECTS.map((dialect) => verdict(range, version, dialect))).toEqual(verdicts)
})

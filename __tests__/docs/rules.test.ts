// The examples of the rules, each run on a real repository. The page on learning has the rows of the code's own tables.
import { describe, expect, test } from '@jest/globals'
import { readdirSync } from 'node:fs'
import { MAIN_PACKAGE_RULES } from '../../src/conventions/main-prefix.js'
import { FOLDER_RULES } from '../../src/conventions/package-prefix.js'
import { FIRST_RULES } from '../../src/conventions/prefix.js'
import { SCHEME_RULES } from '../../src/conventions/scheme.js'
import { HIGHER_SERIES_RULES, LOWER_SERIES_RULES } from '../../src/conventions/succession.js'
import { NEW_PREFIX_RULES } from '../../src/conventions/written-prefix.js'
import { rowsWith, tableUnder } from '../support/markdown.js'
import { events, runBundle } from '../support/runner.js'
import { claimsOf, outcomeOf, runExample } from './example.js'

const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => [name, rowsWith(`docs/${name}`, 'Tags so far').filter((row) => row.Result)])
  .filter(([, rows]) => rows.length > 0)

describe.each(PAGES)('%s', (_, rows) => {
  test.each(rows.map((row) => [`${row['Tags so far']}, then ${row['You push'] ?? row['You check']}`, row]))(
    '%s',
    async (_, row) => {
      const rules = { prefixRule: row['Prefix rule'], schemeRule: row['Scheme rule'] }
      const named = Object.entries(rules).flatMap(([field, cell]) => (cell ? [[field, cell.slice(1, -1)]] : []))
      expect(outcomeOf(await runExample(row))).toMatchObject({ ...claimsOf(row), ...Object.fromEntries(named) })
    },
  )
})

test.each(tableUnder('docs/runs.md', 'Drafts'))('the drafts %s, in a run on %s', async (drafts, branch, checked) => {
  const pattern = /`([^`]+)`(?: for `([^`]+)`)?(?: with the title `([^`]+)`)?/g
  const releases = Array.from(drafts.matchAll(pattern), ([, tag, target = 'main', name = tag]) => ({
    tag_name: tag,
    target_commitish: target,
    name,
    draft: true,
  }))
  const { valid, tag, json } = await runBundle({
    history: ['v1.4.2', 'v2.0.0', '', { on: 'release/1.4', from: 'v1.4.2' }],
    event: events.push(branch.slice(1, -1)),
    api: { releases },
    inputs: { version: 'draft' },
  })
  const said = [tag, ...outcomeOf(JSON.parse(json)).warnings].map((word) => `\`${word}\``)
  expect([valid, said]).toEqual(['true', checked.match(/`[^`]+`/g)])
})

test('every page of rules has examples', () => {
  expect(PAGES.map(([name]) => name)).toEqual(
    expect.arrayContaining(['commits.md', 'learning.md', 'tags.md', 'verdict.md']),
  )
})

test.each([
  ['Any version', FIRST_RULES],
  ['A new prefix', NEW_PREFIX_RULES],
  ['A package in a folder', FOLDER_RULES],
  ['The main package', MAIN_PACKAGE_RULES],
  ['A series with higher numbers', HIGHER_SERIES_RULES],
  ['A series with lower numbers', LOWER_SERIES_RULES],
  ['The scheme', SCHEME_RULES],
])('the table "%s" has the rules of the code, in their order', (heading, rules) => {
  expect(tableUnder('docs/learning.md', heading).map(([id]) => id)).toEqual(rules.map(({ id }) => `\`${id}\``))
})

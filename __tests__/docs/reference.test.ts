// The manual, action.yml and the code must say the same.
import { expect, test } from '@jest/globals'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { kebabCase, OPTIONS } from '../../src/options/options.js'
import * as library from '../../src/index.js'
import { FAILING_STATUSES, PASSING_STATUSES, WARNING_IDS } from '../../src/rules/status.js'
import { rowsWith, tableUnder } from '../support/markdown.js'
import { ACTION, events, runBundle } from '../support/runner.js'
import { verdictOn } from '../support/verdict.js'

const code = (text) => (text ? `\`${text}\`` : '')

test('action.yml declares the options, with their defaults and keywords', () => {
  const declared = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default])
  expect(declared).toEqual(
    Object.entries(OPTIONS).map(([key, option]) => [
      kebabCase(key),
      key === 'token' ? '${{ github.token }}' : option.default,
    ]),
  )
  for (const [key, { values = [], default: fallback }] of Object.entries(OPTIONS)) {
    // The ids of the warnings have a table of their own, which is tested below.
    if (values === WARNING_IDS) continue
    for (const value of values) expect(ACTION.inputs[kebabCase(key)].description + fallback).toContain(value)
  }
  expect(ACTION.description.length).toBeLessThan(125)
})

test('the reference lists the inputs and outputs of action.yml', () => {
  expect(tableUnder('docs/reference.md', 'Inputs')).toEqual(
    Object.entries(ACTION.inputs).map(([name, input]) => [code(name), code(input.default), input.description]),
  )
  expect(tableUnder('docs/reference.md', 'Outputs')).toEqual(
    Object.entries(ACTION.outputs).map(([name, output]) => [code(name), output.description]),
  )
})

test('the failure in the README is real', async () => {
  const shown = readFileSync('README.md', 'utf8')
    .match(/^> .*/gm)
    .map((line) => line.slice(2))
  const run = await runBundle({
    history: ['v1.9.0', 'v1.10.0', 'v1.9.1'],
    event: events.tag('v1.9.1'),
    checkout: 'none',
  })
  expect(run.errors.map(({ message }) => message.split('%0A')[0])).toEqual([shown.join(' ')])
})

test('the statuses and the warnings are listed in their order', () => {
  const listed = (heading) => tableUnder('docs/statuses.md', heading).map(([status]) => status)
  expect(listed('Passing')).toEqual(PASSING_STATUSES.map(code))
  expect(listed('Failing')).toEqual(FAILING_STATUSES.map(code))
  expect(listed('Warnings')).toEqual(WARNING_IDS.map(code))
})

test('the messages that are to be looked up are the product’s own words', () => {
  const source = readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => readFileSync(join('src', path), 'utf8').replace(/^\s*(\/\/|\/?\*).*/gm, ''))
    .join('')
  const quoted = rowsWith('docs/troubleshooting.md', 'The message says').flatMap((row) =>
    row['The message says'].split(/ ?… ?/).filter(Boolean),
  )
  expect(quoted).not.toEqual([])
  expect(quoted.filter((words) => !source.includes(words))).toEqual([])
})

test.each(tableUnder('docs/verdict.md', 'Prerelease policy'))(
  'the policies on %s to %s',
  async (baseline, version, ...shown) => {
    const verdicts = await Promise.all(
      ['tiebreaker', 'strict', 'forbid'].map((prereleasePolicy) => verdictOn(baseline, version, { prereleasePolicy })),
    )
    expect(verdicts.map(({ status }) => (status === 'ok' ? 'passes' : 'refused'))).toEqual(shown)
  },
)

test('every export is in the reference', () => {
  const reference = readFileSync('docs/library.md', 'utf8')
  expect(Object.keys(library).filter((name) => !reference.includes(`\`${name}`))).toEqual([])
})

const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

test('the README lists every page', () => {
  const listed = tableUnder('README.md', 'Manual').map(([link]) => /\((.*)\)/.exec(link)[1])
  expect(listed.sort()).toEqual(PAGES.toSorted())
})

test('every field of a result is an output, or is in the reference', async () => {
  const reference = readFileSync('docs/library.md', 'utf8')
  const fields = Object.keys(await library.checkRelease({ version: '1.0.1', previousVersion: '1.0.0' }))
  expect(fields.filter((key) => !(kebabCase(key) in ACTION.outputs) && !reference.includes(code(key)))).toEqual([])
})

test.each(['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...PAGES])('the links in %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    readFileSync(path, 'utf8')
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
  const broken = Array.from(readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)).filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

// The limits on text, just below and just above, through the built command. Each run has a small heap, and is killed
// if it does not end by itself.
import { expect, test } from '@jest/globals'
import { cli, scratch } from '../support/process.js'
import { saying } from '../support/runner.js'

const env = { NODE_OPTIONS: '--max-old-space-size=64' }
const check = (args, files) => cli([...args, '--previous-version', '0.1.0'], { cwd: scratch(files), env })
const read = (name, text) => check(['--version-file', name], { [name]: text })
const lists = (levels) => '['.repeat(levels - 1) + ']'.repeat(levels - 1)

test.each([
  ['a version', 256, (size) => check(['1.0.0+'.padEnd(size, 'a')]), { code: 1, stdout: saying('256') }],
  [
    'a range',
    4096,
    (size) => check(['1.0.0', '--constraint', `>=1${' '.repeat(size - 5)}<2`]),
    { code: 2, stderr: saying('4,096') },
  ],
  ...[
    ['a.json', (levels) => `{"version":"1.0.0","a":${lists(levels)}}`],
    ['a.toml', (levels) => `version = "1.0.0"\na = ${lists(levels)}`],
    ['a.yaml', (levels) => `version: 1.0.0\na: ${lists(levels)}`],
    [
      'pom.xml',
      (levels) => `<project><version>1.0.0</version>${'<a>'.repeat(levels - 1)}${'</a>'.repeat(levels - 1)}</project>`,
    ],
  ].map(([name, nested]) => [
    `nesting in ${name}`,
    200,
    (size) => read(name, nested(size)),
    { code: 2, stderr: saying('200') },
  ]),
])('%s may reach %i and no more', async (_, limit, run, refusal) => {
  expect(await run(limit)).toMatchObject({ code: 0 })
  expect(await run(limit + 1)).toMatchObject(refusal)
})

const doublings = (line) => Array.from({ length: 60 }, (_, n) => line(n + 1, n)).join('\n')

test.each([
  ['a.yaml', `a0: &a0 [x]\n${doublings((n, before) => `a${n}: &a${n} [*a${before}, *a${before}]`)}\nversion: 1.0.0`],
  [
    'pom.xml',
    `<!DOCTYPE project [<!ENTITY a0 "x">${doublings((n, before) => `<!ENTITY a${n} "&a${before};&a${before};">`)}]><project><version>&a60;</version></project>`,
  ],
])('%s that expands without end is an error', async (name, text) => {
  expect(await read(name, text)).toMatchObject({ code: 2, stderr: saying(name, 'without end') })
})

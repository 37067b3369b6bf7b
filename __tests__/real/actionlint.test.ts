import { expect, test } from '@jest/globals'
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { start } from '../support/process.js'
import { WORKFLOWS } from '../support/recipes.js'

/** As `./`, the action's inputs and outputs are checked too. */
function lint(text) {
  const input = text.replaceAll('OWNER/version-ratchet@v1', './')
  return start('actionlint', ['-no-color', '-stdin-filename', '.github/workflows/ci.yml', '-'], {
    cwd: resolve('.'),
    input,
  })
}

const OWN = readdirSync('.github/workflows').map((name) => [name, readFileSync(`.github/workflows/${name}`, 'utf8')])

test.each([...Object.entries(WORKFLOWS), ...OWN])('actionlint accepts %s', async (_, text) => {
  expect(await lint(text)).toEqual({ code: 0, stdout: '', stderr: '' })
})

test.each([
  ['version-file:', 'version-fil:'],
  ['steps.ratchet.outputs.status', 'steps.ratchet.outputs.state'],
])('it refuses %s misspelt', async (right, wrong) => {
  expect((await lint(WORKFLOWS['Check a tag before publishing'].replace(right, wrong))).code).toBe(1)
})

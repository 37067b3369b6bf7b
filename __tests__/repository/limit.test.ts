import { expect, test } from '@jest/globals'
import { appendFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { send, startGitHub, TOKEN } from '../support/github.js'
import { cli } from '../support/process.js'
import { git, makeOrigin } from '../support/repository.js'

const MILLION = Array.from(
  { length: 1_000_000 },
  (_, n) => `refs/tags/v1.${1000 + Math.floor(n / 1000)}.${1000 + (n % 1000)}`,
)
const ONE_MORE = 'refs/tags/v1.9999.0'
const passes = { code: 0, stdout: expect.stringContaining('v1.1999.1999') }
const isRefused = { code: 2, stderr: expect.stringContaining('1,000,000') }

test('a clone may have 1,000,000 tags and no more, in a heap of 256 MB', async () => {
  const cwd = makeOrigin([''])
  const id = git(cwd, 'rev-parse', 'main')
  const check = () => cli('2.0.0 --tags-from local', { cwd, env: { NODE_OPTIONS: '--max-old-space-size=256' } })
  writeFileSync(
    join(cwd, 'packed-refs'),
    `# pack-refs with: peeled fully-peeled sorted \n${id} ${MILLION.join(`\n${id} `)}\n`,
  )
  expect(await check()).toMatchObject(passes)
  appendFileSync(join(cwd, 'packed-refs'), `${id} ${ONE_MORE}\n`)
  expect(await check()).toMatchObject(isRefused)
})

test.each([
  ['1,000,000 tags', MILLION, passes],
  ['no more', [...MILLION, ONE_MORE], isRefused],
])('the API may list %s', async (_, refs, expected) => {
  const body = Buffer.from(`[{"ref":"${refs.join('"},{"ref":"')}"}]`)
  const github = await startGitHub(makeOrigin(['']), { fault: (response) => send(response, 200, body) })
  const env = { ...github.env, GH_TOKEN: TOKEN, NODE_OPTIONS: '--max-old-space-size=256' }
  expect(await cli('2.0.0 --tags-from github', { env }).finally(github.stop)).toMatchObject(expected)
})

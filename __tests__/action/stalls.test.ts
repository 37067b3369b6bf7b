// The built action when the other side goes silent. These wait out real deadlines, so they run side by side.
// A run that did not give up by itself would be killed, and so lose its outputs.
import { expect, test } from '@jest/globals'
import { createServer } from 'node:http'
import { faultyGit } from '../repository/open.js'
import { listen } from '../support/github.js'
import { git, packageJson } from '../support/repository.js'
import { runAction, saying } from '../support/runner.js'

const check = (setup) => runAction({ history: ['v1.5.0', ''], inputs: { version: '1.0.0' }, ...setup })

test.concurrent('the API and origin both stall', async () => {
  const origin = await listen(createServer(() => {}))
  const run = await check({
    api: { fault: (response) => response.writeHead(200).write('[') || true },
    prepare: (clone) => git(clone, 'remote', 'set-url', 'origin', `${origin.url}/app.git`),
  }).finally(origin.stop)
  expect(run).toMatchObject({ status: 'error', message: saying('did not answer in time', 'origin') })
})

test.concurrent('only the single request stalls, so the pages are read', async () => {
  const run = await check({ api: { fault: (_, path) => path.includes('matching-refs') } })
  expect(run).toMatchObject({ status: 'regression', warnings: [] })
})

test.concurrent('a slow reply that keeps coming is waited for', async () => {
  const pieces = ['[', '{"ref":', '"refs/tags/v3.0.0"', '}', ']']
  const drip = (response) => {
    const timer = setInterval(
      () => (pieces.length > 1 ? response.write(pieces.shift()) : (clearInterval(timer), response.end(pieces[0]))),
      3000,
    )
    return true
  }
  const run = await check({ api: { fault: (response, path) => path.includes('matching-refs') && drip(response) } })
  expect(run).toMatchObject({ status: 'regression', 'previous-tag': 'v3.0.0' })
})

test.concurrent('a git that stalls over a name is not taken to lack it', async () => {
  const run = await runAction({
    history: [{ tags: 'v1.5.0', files: packageJson('1.5.0') }],
    inputs: { base: 'HEAD', 'tags-from': 'local' },
    env: faultyGit(`*'HEAD^{commit}'*`, 'exec sleep 100'),
  })
  expect(run).toMatchObject({ status: 'error', message: saying('no answer in time') })
})

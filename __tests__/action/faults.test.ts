// The built action when GitHub or git fails. 1.0.0 is a regression throughout, so a pass would be a fault read as "no tags".
import { describe, expect, test } from '@jest/globals'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { listen, send, TOKEN } from '../support/github.js'
import { refuseFetches } from '../support/network.js'
import { git, loseOrigin } from '../support/repository.js'
import { events, runAction, saying } from '../support/runner.js'

const check = (setup) =>
  runAction({ history: ['v1.5.0', ''], prepare: loseOrigin, ...setup, inputs: { version: '1.0.0', ...setup.inputs } })
const answering = (status, body, headers) => (response) => send(response, status, body, headers)
const rateLimited = answering(
  403,
  { message: 'API rate limit exceeded' },
  { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${Math.floor(Date.now() / 1000) + 3000}` },
)
const cutOff = (response) =>
  response.writeHead(200, { 'content-length': 999 }).write('[{"ref":', () => response.destroy()) || true

describe('the API', () => {
  test.concurrent.each([
    ['is down', answering(500, {}), '500', 'more than once'],
    ['cuts its reply off', cutOff, 'cut off', 'more than once'],
    [
      'ends a long list early',
      answering(200, Buffer.from(`[${'{"ref":"refs/tags/v0.1.0"},'.repeat(9000)}{"ref":"refs/tags/v0.2.0"}`)),
      'cut off',
      'more than once',
    ],
    ['is a sign-in page', answering(200, Buffer.from('<html>')), 'proxy', 'more than once'],
    ['gives no list', answering(200, { message: 'Hello' }), 'not from GitHub', 'more than once'],
    ['gives a list of something else', answering(200, [1]), 'not from GitHub', 'more than once'],
    ['drops the connection', (response) => response.destroy(), 'could not be reached', 'more than once'],
    [
      'pages without end',
      answering(200, [], { link: '<http://127.0.0.1/x?page=2>; rel="next"' }),
      'cut off',
      'more than once',
    ],
    ['has no repository yet', answering(409, {}), '409', 'once'],
    ['hides the repository', answering(404, {}), 'token', 'once'],
    ['refuses access', answering(403, { message: `Not for ${TOKEN}` }), 'contents: read', 'once'],
    ['is rate limited for long', rateLimited, 'rate limit', 'once'],
  ])('%s', async (_, fault, cause, asked) => {
    const run = await check({ api: { fault }, inputs: { 'warn-only': true } })
    expect(run).toMatchObject({ code: 1, status: 'error', message: saying(cause) })
    // How often a passing fault is retried depends on the clock, so only its bound is fixed.
    expect(run.requests.length === 1 ? 'once' : 'more than once').toBe(asked)
    expect(run.requests.length).toBeLessThanOrEqual(6)
  })

  test('does not accept the token', async () => {
    expect(await check({ token: 'ghs_expired000', inputs: { 'tags-from': 'github' } })).toMatchObject({
      status: 'error',
      message: saying('401', 'expired'),
    })
  })

  test.each([
    ['fails twice', (response, _, count) => count <= 2 && send(response, 502, {})],
    ['asks for a pause', (response, _, count) => count === 1 && send(response, 429, {}, { 'retry-after': '1' })],
  ])('%s, and then answers', async (_, fault) => {
    expect(await check({ api: { fault } })).toMatchObject({ status: 'regression', warnings: [] })
  })

  test('redirects for a renamed repository, and compresses its reply', async () => {
    const fault = (response, _, count) =>
      count === 1
        ? send(response, 301, {}, { location: '/api/v3/repositories/1/git/matching-refs/tags' })
        : send(response, 200, gzipSync('[{"ref":"refs/tags/v3.0.0"}]'), { 'content-encoding': 'gzip' })
    expect(await check({ api: { fault } })).toMatchObject({
      status: 'regression',
      'previous-tag': 'v3.0.0',
      warnings: [],
    })
  })

  test('cannot list all tags at once, so every page is read', async () => {
    const many = Array.from({ length: 250 }, (_, n) => `v1.${n}.0`).join(' ')
    const run = await check({
      history: [many, '+v9.0.0'],
      api: { fault: (response, path) => path.includes('matching') && send(response, 502, {}) },
    })
    expect(run['previous-tag']).toBe('v9.0.0')
  })

  test('fails on a later page', async () => {
    const many = Array.from({ length: 150 }, (_, n) => `v0.${n}.0`).join(' ')
    const fault = (response, path) =>
      /matching|page=2/.test(path) && send(response, path.includes('page=2') ? 409 : 502, {})
    expect(await check({ history: [many, 'v9.0.0'], api: { fault } })).toMatchObject({ status: 'error' })
  })

  test('lists no tags, not even the one that was pushed', async () => {
    const run = await runAction({
      history: ['v1.5.0', 'v1.0.0'],
      event: events.tag('v1.0.0'),
      api: { fault: answering(200, []) },
    })
    expect(run).toMatchObject({ status: 'error', message: saying('not among the tags') })
  })

  test('fails, and git takes over with a warning', async () => {
    expect(await check({ api: { fault: rateLimited }, prepare: undefined })).toMatchObject({
      status: 'regression',
      warnings: [{ message: saying('rate limit', 'git instead') }],
    })
  })

  test('fails, and a clone with no origin cannot vouch for a first release', async () => {
    const prepare = (clone) => git(clone, 'remote', 'remove', 'origin')
    expect(await check({ history: [''], checkout: 'full', prepare, api: { fault: rateLimited } })).toMatchObject({
      status: 'error',
      message: saying('rate limit', 'no origin'),
    })
  })

  test('fails for a moment on the history, so the first cure is to try again', async () => {
    const history = ['v1.0.0', 'v1.5.0', { on: 'fix', from: 'v1.0.0', tags: 'v1.0.1' }]
    const api = { fault: (response, path) => path.startsWith('compare') && rateLimited(response) }
    expect((await runAction({ history, event: events.tag('v1.0.1'), api, prepare: refuseFetches })).message).toContain(
      'first run the check again',
    )
  })

  test('cannot show the history', async () => {
    const history = ['v1.0.0', 'v1.5.0', { on: 'fix', from: 'v1.0.0', tags: 'v1.0.1' }]
    const api = { fault: (response, path) => path.startsWith('compare') && send(response, 403, {}) }
    expect(await runAction({ history, event: events.tag('v1.0.1'), api, prepare: refuseFetches })).toMatchObject({
      status: 'regression',
      message: saying('403', 'fetch-depth', 'backports'),
    })
    expect(await runAction({ history, event: events.tag('v1.0.1'), api, checkout: 'full' })).toMatchObject({
      status: 'backport',
    })
  })
})

describe('git', () => {
  test.each([
    ['no token and no checkout', { checkout: 'none', prepare: undefined }, ['token', 'checkout']],
    ['a shallow clone whose origin is gone', {}, ['origin', 'shallow']],
    [
      'a full clone with no release, whose origin is gone',
      { checkout: 'full', history: [''] },
      ['origin', 'cannot be trusted'],
    ],
    ['a shallow clone alone', { inputs: { 'tags-from': 'local' } }, ['shallow', 'fetch-depth']],
    [
      'a remote that is not named origin',
      { checkout: 'full', history: [''], prepare: (clone) => git(clone, 'remote', 'rename', 'origin', 'up') },
      ['none named origin'],
    ],
    ['no git', { env: { PATH: '/nonexistent' } }, ['Install git']],
  ])('%s is an error', async (_, setup, causes) => {
    expect(await check({ token: '', ...setup })).toMatchObject({ status: 'error', message: saying(...causes) })
  })

  test('a tag whose ref is damaged still counts, though git is set to hide it', async () => {
    const prepare = (clone) => writeFileSync(join(clone, '.git/refs/tags/v1.5.0'), 'junk\n')
    const setup = { checkout: 'full', prepare, inputs: { 'tags-from': 'local' } }
    expect(await check({ ...setup, env: { GIT_REF_PARANOIA: '0' } })).toMatchObject({
      status: 'regression',
      'previous-tag': 'v1.5.0',
    })
  })

  test('a shallow clone asks origin for the tags', async () => {
    expect(await check({ token: '', prepare: undefined })).toMatchObject({ status: 'regression', warnings: [] })
  })

  test('a full clone whose origin is gone goes on with a warning, in another user’s workspace too', async () => {
    const run = await check({ token: '', checkout: 'full', env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } })
    expect(run).toMatchObject({ status: 'regression', warnings: [{ message: saying('origin') }] })
  })

  test('is not needed when the API answers', async () => {
    expect(await check({ env: { PATH: '/nonexistent' } })).toMatchObject({ status: 'regression', warnings: [] })
  })

  test('a shallow clone with no token cannot tell a backport, and says so', async () => {
    const history = ['v1.0.0', 'v1.5.0', { on: 'fix', from: 'v1.0.0', tags: 'v1.0.1' }]
    const run = await runAction({ history, event: events.tag('v1.0.1'), token: '', prepare: refuseFetches })
    expect(run).toMatchObject({
      status: 'regression',
      message: saying('history cannot be seen', 'fetch-depth', 'backports'),
    })
  })

  test('an origin that wants credentials gets the token, and only if it is GitHub', async () => {
    const seen = []
    const id = 'a'.repeat(40)
    const origin = await listen(
      createServer((request, response) => {
        seen.push(request.headers.authorization)
        if (!request.headers.authorization) return send(response, 401, {}, { 'www-authenticate': 'Basic realm="git"' })
        send(response, 200, Buffer.from(request.url.includes('info/refs') ? `${id}\trefs/tags/v7.0.0\n` : `${id}\n`), {
          'content-type': 'text/plain',
        })
      }),
    )
    const setup = {
      prepare: (clone) => git(clone, 'remote', 'set-url', 'origin', `${origin.url}/acme/app`),
      inputs: { 'tags-from': 'git' },
    }
    const elsewhere = await check(setup)
    const sentElsewhere = seen.filter(Boolean)
    const onGitHub = await check({ ...setup, env: { GITHUB_SERVER_URL: origin.url } }).finally(origin.stop)

    expect([elsewhere.status, sentElsewhere]).toEqual(['error', []])
    expect(onGitHub['previous-tag']).toBe('v7.0.0')
    expect(seen).toContain(`Basic ${btoa(`x-access-token:${TOKEN}`)}`)
  })
})

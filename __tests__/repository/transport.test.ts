// The way to GitHub's API, in the built action and the built library.
import { afterAll, describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { REPOSITORY, send, TOKEN } from '../support/github.js'
import { makeAuthority, PROXIED_HOST, startProxy, startServer } from '../support/network.js'
import { scratch, start } from '../support/process.js'
import { runAction, saying } from '../support/runner.js'

const TAGS = [{ ref: 'refs/tags/v1.5.0' }]
const ARRIVED = { status: 'ok', message: saying('v1.5.0') }
const failing = (...parts) => ({ status: 'error', message: saying(...parts) })

const authority = makeAuthority()
const TRUSTING = { NODE_EXTRA_CA_CERTS: authority.file }
const API_TLS = authority.issue('IP:127.0.0.1,IP:::ffff:127.0.0.1,DNS:localhost')
// It does not name the API's host, so a check of the one against the other fails.
const PROXY_TLS = authority.issue('IP:127.0.0.1,DNS:localhost')
const OTHER_TLS = authority.issue('DNS:other.test')

const running = []
afterAll(() => running.forEach(({ stop }) => stop()))
const kept = (started) => (running.push(started), started)
const serve = async (answer, tls) => kept(await startServer(answer, tls))
const proxyWith = async (options) => kept(await startProxy(options))

const listing = (response) => send(response, 200, TAGS)
const twoPages = (response, { url }) =>
  url.includes('page=2')
    ? listing(response)
    : send(response, 200, [{ ref: 'refs/tags/v0.1.0' }], { link: '<http://127.0.0.1/x?page=2>; rel="next"' })
const redirect = (response, location, status = 302) => send(response, status, {}, { location })
const tokens = (server) => server.requests.map(({ headers }) => headers.authorization)

function action(url, env) {
  const inputs = { version: '1.6.0', 'tags-from': 'github', allow: 'wrong-commit, same-commit' }
  return runAction({ history: [''], checkout: 'none', inputs, env: { GITHUB_API_URL: url, ...env } })
}

/** The host never calls `process.exit`, and prints what still holds it open as the result comes in. */
async function library(url, env) {
  const input = `
    const { checkRelease } = await import(${JSON.stringify(pathToFileURL(resolve('dist/lib/index.js')).href)})
    const result = await checkRelease({ version: '1.6.0', tagsFrom: 'github', token: '${TOKEN}' })
    const holding = () => process.getActiveResourcesInfo().filter((kind) => /TCP|TLS|Timeout/.test(kind))
    // A socket that was destroyed is let go at the end of a turn of the event loop.
    for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate)
    console.log(JSON.stringify({ ...result, holding: holding() }))`
  const { code, stdout, stderr } = await start(process.env.ACTION_NODE ?? process.execPath, ['--input-type=module'], {
    input,
    env: { GITHUB_API_URL: url, GITHUB_REPOSITORY: REPOSITORY, ...env },
  })
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  const result = JSON.parse(stdout)
  expect(result.holding).toEqual([])
  return { ...result, log: stdout }
}

describe.each([
  ['the action', action],
  ['the library', library],
])('%s', (_, check) => {
  test.each([
    ['http', undefined, '127.0.0.1'],
    ['https', API_TLS, '127.0.0.1'],
    ['https, by name', API_TLS, 'localhost'],
  ])('reads two pages on one connection over %s', async (_, tls, host) => {
    const api = await serve(twoPages, tls)
    expect(await check(api.at(host), TRUSTING)).toMatchObject(ARRIVED)
    expect(tokens(api)).toEqual([`token ${TOKEN}`, `token ${TOKEN}`])
    expect(api.sockets).toHaveLength(1)
  })

  test.each([
    ['http', 'http://127.0.0.1', undefined, undefined],
    ['http', 'https://127.0.0.1', undefined, PROXY_TLS],
    ['https', 'http://127.0.0.1', API_TLS, undefined],
    ['https', 'https://127.0.0.1', API_TLS, PROXY_TLS],
    ['https', 'https://localhost', API_TLS, PROXY_TLS],
    ['https', 'localhost', API_TLS, undefined],
  ])('reaches an %s API through one tunnel of a proxy at %s', async (scheme, address, apiTls, tls) => {
    const [api, proxy] = [await serve(twoPages, apiTls), await proxyWith({ tls })]
    const env = { ...TRUSTING, [`${scheme}_proxy`]: `${address}:${proxy.port}` }
    expect(await check(api.at(PROXIED_HOST), env)).toMatchObject(ARRIVED)
    expect(proxy.requests.map(({ url }) => url)).toEqual([`${PROXIED_HOST}:${api.port}`])
    expect(proxy.requests[0].rawHeaders.join()).not.toMatch(/authorization/i)
  })

  test('loads no other HTTP client, and neither TLS nor zlib until they are needed', async () => {
    const probe = `process.on('exit', () => require('fs').writeFileSync(__dirname + '/loaded', [...process.moduleLoadList, ...Object.keys(require.cache)].join('\\n')))`
    const loaded = async (url, env) => {
      const folder = scratch({ 'probe.cjs': probe })
      expect(await check(url, { ...env, NODE_OPTIONS: `--require "${join(folder, 'probe.cjs')}"` })).toMatchObject(
        ARRIVED,
      )
      return readFileSync(join(folder, 'loaded'), 'utf8')
    }
    expect(await loaded((await serve(listing)).at())).not.toMatch(/undici|tunnel|^NativeModule (https|tls|zlib)$/m)

    const gzipped = (response) => send(response, 200, gzipSync(JSON.stringify(TAGS)), { 'content-encoding': 'gzip' })
    const [api, proxy] = [await serve(gzipped, API_TLS), await proxyWith()]
    const all = await loaded(api.at(PROXIED_HOST), { ...TRUSTING, https_proxy: `127.0.0.1:${proxy.port}` })
    expect(all).toMatch(/^NativeModule zlib$/m)
    expect(all).not.toContain('undici')
    expect(api.requests[0].headers['accept-encoding']).toBe('gzip')
  })
})

describe('a certificate', () => {
  test.each([
    ['from an unknown authority', API_TLS, {}, ['not trusted', 'NODE_EXTRA_CA_CERTS']],
    ['for another name', OTHER_TLS, TRUSTING, ['not valid', 'GITHUB_API_URL']],
  ])('%s is named, directly and in a tunnel, and is not tried again', async (_, tls, env, parts) => {
    const [api, proxy] = [await serve(listing, tls), await proxyWith()]
    for (const host of ['127.0.0.1', PROXIED_HOST]) {
      const run = await library(api.at(host), { ...env, https_proxy: `127.0.0.1:${proxy.port}` })
      expect(run).toMatchObject(failing("certificate of GitHub's API", ...parts))
    }
    expect([api.sockets.length, proxy.requests.length, api.requests.length]).toEqual([2, 1, 0])
  })

  test('of a proxy must be trusted before it is given its password', async () => {
    const [api, proxy] = [await serve(listing), await proxyWith({ tls: PROXY_TLS })]
    const run = await library(api.at(PROXIED_HOST), { http_proxy: `https://me:secret@127.0.0.1:${proxy.port}` })
    expect(run).toMatchObject(failing('certificate of the proxy', 'NODE_EXTRA_CA_CERTS'))
    expect([proxy.sockets.length, proxy.requests.length]).toEqual([1, 0])
  })
})

describe('a proxy', () => {
  const through = async (options, credentials = '', check = library) => {
    const [api, proxy] = [await serve(listing, API_TLS), await proxyWith(options)]
    const env = { ...TRUSTING, https_proxy: `http://${credentials}127.0.0.1:${proxy.port}` }
    return { api, proxy, run: await check(api.at(PROXIED_HOST), env) }
  }

  test.each([
    ['me:secret', 'me:secret'],
    ['corp%5Cme:p%40ss%3Aw%2Frd%C3%A9', 'corp\\me:p@ss:w/rdé'],
    ['me:100%', 'me:100%'],
    ['me', 'me:'],
  ])('is given the credentials %s, and the API is not', async (written, meant) => {
    const { api, proxy, run } = await through({}, `${written}@`)
    expect(run).toMatchObject(ARRIVED)
    expect(proxy.requests[0].headers['proxy-authorization']).toBe(`Basic ${Buffer.from(meant).toString('base64')}`)
    expect(api.requests[0].headers).not.toHaveProperty('proxy-authorization')
  })

  test.each([
    [407, '', ['asks for a user name and password (407)', 'https_proxy']],
    [407, 'me:secret@', ['does not accept the user name and password (407)']],
    [403, 'me:secret@', ['refuses to connect', '403', 'no_proxy']],
    [404, '', ['refuses to connect', '404']],
  ])('that answers %d to %j is named, and asked once', async (status, credentials, parts) => {
    for (const check of [action, library]) {
      const { proxy, run } = await through({ refuse: () => status }, credentials, check)
      expect(run).toMatchObject(failing('the proxy', ...parts))
      expect(JSON.stringify(run)).not.toMatch(new RegExp(`secret|${btoa('me:secret')}`))
      expect(proxy.requests).toHaveLength(1)
    }
  })

  test('that fails for a moment is asked again', async () => {
    expect((await through({ refuse: (_, count) => count === 1 && 502 })).run).toMatchObject(ARRIVED)
  })

  test('that stalls is given up on, and does not hold the host open', async () => {
    expect((await through({ refuse: (_, count) => count === 1 && 'stall' })).proxy.requests).toHaveLength(2)
  })

  test.each([
    ['loopback', '127.0.0.1', ''],
    ['a host in no_proxy', PROXIED_HOST, `other.test, ${PROXIED_HOST}`],
  ])('is not used for %s', async (_, host, noProxy) => {
    const [api, proxy] = [await serve(listing), await proxyWith()]
    const run = await action(api.at(host), { http_proxy: `127.0.0.1:${proxy.port}`, no_proxy: noProxy })
    expect(run).toMatchObject(ARRIVED)
    expect(proxy.sockets).toEqual([])
  })

  test.each([
    ['http://me:secret@127.0.0.1:0', ['the proxy', 'refused the connection', 'http_proxy']],
    ['socks5://me:secret@127.0.0.1:0', ['http_proxy is not the address']],
    ['me:secret@no such host', ['http_proxy is not the address']],
  ])('at %s is not gone around', async (value, parts) => {
    const api = await serve(listing)
    const run = await library(api.at(PROXIED_HOST), { http_proxy: value })
    expect(run).toMatchObject(failing(...parts))
    expect(run.log).not.toContain('secret')
    expect(api.sockets).toEqual([])
  })
})

describe('a redirect', () => {
  test.each([301, 302, 303, 307, 308])(
    'with %d keeps the token and the connection within the origin',
    async (status) => {
      const api = await serve((response, _, count) =>
        count === 1 ? redirect(response, '/new', status) : listing(response),
      )
      expect(await library(api.at())).toMatchObject(ARRIVED)
      expect([tokens(api), api.sockets.length]).toEqual([[`token ${TOKEN}`, `token ${TOKEN}`], 1])
    },
  )

  test('to another port drops the token, also for the way back', async () => {
    const other = await serve((response) => redirect(response, `${api.at()}/back`))
    const api = await serve((response, { url }) =>
      url === '/back' ? listing(response) : redirect(response, other.at()),
    )
    expect(await action(api.at())).toMatchObject(ARRIVED)
    expect([tokens(api), tokens(other)]).toEqual([[`token ${TOKEN}`, undefined], [undefined]])
  })

  test('to another host drops the token, and chooses the proxy anew', async () => {
    const proxy = await proxyWith()
    const moved = (response, _, count) => (count === 1 ? redirect(response, api.at(PROXIED_HOST)) : listing(response))
    const api = await serve(moved, API_TLS)
    expect(await action(api.at(), { ...TRUSTING, https_proxy: `127.0.0.1:${proxy.port}` })).toMatchObject(ARRIVED)
    expect([tokens(api), proxy.requests.length]).toEqual([[`token ${TOKEN}`, undefined], 1])
  })

  test('from https to http is not followed', async () => {
    const plain = await serve(listing)
    const api = await serve((response) => redirect(response, plain.at()), API_TLS)
    expect(await action(api.at(), TRUSTING)).toMatchObject(failing('from https to plain http'))
    expect([api.requests.length, plain.sockets.length]).toEqual([1, 0])
  })

  test.each([
    ['/again', 'more than 10 times', 11],
    ['ftp://127.0.0.1:0/', 'no web address', 1],
    ['http://[', 'no web address', 1],
  ])('to %s is an error', async (location, cause, asked) => {
    const api = await serve((response) => redirect(response, location))
    expect(await library(api.at())).toMatchObject(failing(cause))
    expect(api.requests).toHaveLength(asked)
  })
})

describe('the real cause is named', () => {
  const GAVE_UP = 'Sorry, this diff is taking too long to generate.'
  const GZIP = { 'content-encoding': 'gzip' }
  const endless = (response) => response.writeHead(404).write(' '.repeat(2 ** 18))
  const upgrading = ({ socket }) => socket.write('HTTP/1.1 101 OK\r\nconnection: upgrade\r\nupgrade: other\r\n\r\n')

  test.concurrent.each([
    ['a 422', (response) => send(response, 422, { message: GAVE_UP }), `answered 422 ("${GAVE_UP}")`],
    ['a 422 with no reason', (response) => send(response, 422, null), 'answered 422.'],
    ['a 503', (response) => send(response, 503, { message: 'Maintenance' }), 'answered 503 ("Maintenance")'],
    ['an error page', (response) => response.writeHead(502, { 'content-type': 'x/y' }).end('<p>'), 'answered 502.'],
    ['a compressed refusal', (response) => send(response, 403, gzipSync('{"message":"No"}'), GZIP), '403, "No"'],
    ['a refusal without end', endless, '404'],
    ['a 407 from a proxy that nobody named', (response) => send(response, 407, {}), 'a proxy on the way'],
    ['gzip that is cut off', (response) => send(response, 200, gzipSync('[]').subarray(0, -4), GZIP), 'cut off'],
    ['no content', (response) => response.writeHead(204).end(), 'not from GitHub'],
    ['another protocol', upgrading, 'could not be reached'],
  ])('of %s', async (_, answer, cause) => {
    expect(await library((await serve(answer)).at())).toMatchObject(failing(cause))
  })

  test('of a refused connection, with no advice to try again', async () => {
    const run = await library('http://127.0.0.1:0')
    expect(run).toMatchObject(failing('"127.0.0.1:0" refused the connection', 'GITHUB_API_URL'))
    expect(run.message).not.toContain('again')
  })

  test('of https spoken to a plain server', async () => {
    const api = await serve(listing)
    expect(await library(`https://127.0.0.1:${api.port}`)).toMatchObject(failing('does not speak TLS'))
    expect(api.sockets).toHaveLength(1)
  })

  test('of an address that is none', async () => {
    expect(await library('http://127.0.0.1:port')).toMatchObject(failing('GITHUB_API_URL is not a valid address'))
  })
})

test('the library leaves the event to its host, whatever the toolkit would make of it', async () => {
  const GITHUB_EVENT_PATH = join(scratch({ event: 'not JSON' }), 'event')
  expect(await library((await serve(listing)).at(), { GITHUB_EVENT_PATH })).toMatchObject(ARRIVED)
})

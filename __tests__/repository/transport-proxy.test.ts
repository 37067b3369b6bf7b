// The choice of a proxy, beside the toolkit's own. Nothing here connects to anything.
import { checkBypass } from '@actions/http-client/lib/proxy'
import { afterEach, expect, test } from '@jest/globals'
import { proxyFor } from '../../src/repository/github/proxy.js'

const PROXY = 'http://127.0.0.1:3128'
const choose = (url, env) => proxyFor(new URL(url), env)?.url.href

afterEach(() => delete process.env.no_proxy)

test.each([
  ['https://api.git.test', '', false],
  ['https://api.git.test', ' , ', false],
  ['https://api.git.test', '*', true],
  ['https://api.git.test', 'other.test, API.git.test ', true],
  ['https://api.git.test', 'git.test', true],
  ['https://api.git.test', '.git.test', true],
  ['https://api.git.test', 'it.test', false],
  ['https://api.git.test', '*.git.test', false],
  ['https://git.test', '.git.test', false],
  ['https://git.test', 'git.test:443', true],
  ['http://git.test', 'git.test:443', false],
  ['http://git.test', 'git.test:80', true],
  ['https://api.git.test:8443', 'git.test:8443', true],
  ['https://api.git.test:8443', 'git.test', true],
  ['https://LOCALHOST', '', true],
  ['https://127.0.0.2', '', true],
  ['https://[0:0:0:0:0:0:0:1]', '', true],
])('%s with no_proxy=%j goes directly: %s', (url, noProxy, isDirect) => {
  process.env.no_proxy = noProxy
  expect(checkBypass(new URL(url))).toBe(isDirect)
  for (const name of ['no_proxy', 'NO_PROXY'])
    expect(choose(url, { http_proxy: PROXY, https_proxy: PROXY, [name]: noProxy }) === undefined).toBe(isDirect)
})

test.each([
  ['https', { https_proxy: '127.0.0.1:1', HTTPS_PROXY: '127.0.0.1:2' }, 'http://127.0.0.1:1/'],
  ['https', { https_proxy: '', HTTPS_PROXY: 'HTTPS://127.0.0.1:2' }, 'https://127.0.0.1:2/'],
  ['https', { https_proxy: 'me:secret@localhost:1' }, 'http://me:secret@localhost:1/'],
  ['https', { http_proxy: PROXY }, undefined],
  ['http', { https_proxy: PROXY }, undefined],
  ['http', { HTTP_PROXY: 'localhost:1' }, 'http://localhost:1/'],
])('%s with %j', (scheme, env, proxy) => {
  expect(choose(`${scheme}://git.test`, env)).toBe(proxy)
})

test.each(['socks5://127.0.0.1:1080', 'http://', 'http://me:se/cret@127.0.0.1', 'http://me:123#4@127.0.0.1'])(
  '%s is refused, and not shown',
  (value) => {
    expect(() => choose('https://git.test', { https_proxy: value })).toThrow(
      /^https_proxy is not the address of an http or https proxy$/,
    )
  },
)

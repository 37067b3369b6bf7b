// A stand-in for GitHub's REST API on loopback. It answers from a real repository.
import { createServer } from 'node:http'
import { git, gitBytes } from './repository.js'

export const TOKEN = 'ghs_thisTokenMustNeverBeShown0123456789'
export const REPOSITORY = 'acme/app'
const ROOT = `/api/v3/repos/${REPOSITORY}/`

export async function listen(server) {
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready))
  const stop = () => {
    server.closeAllConnections()
    server.close()
  }
  return { port: server.address().port, url: `http://127.0.0.1:${server.address().port}`, stop }
}

export function send(response, status, body, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers })
  response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body))
  return true
}

function endpoints(origin, releases) {
  const commit = (ref) => git(origin, 'rev-parse', '--verify', `${ref}^{commit}`)
  const refs = (start) =>
    git(origin, 'for-each-ref', '--format=%(refname) %(objecttype) %(objectname) %(*objectname)')
      .split('\n')
      .map((line) => line.split(' '))
      .filter(([ref]) => ref.startsWith(start))
      .map(([ref, type, sha, peeled]) => ({ ref, object: { type, sha }, commit: { sha: peeled || sha } }))
  const page = (items, { url, headers }) => {
    const [size, number] = [Number(url.searchParams.get('per_page') ?? 30), Number(url.searchParams.get('page') ?? 1)]
    // GitHub's own links name the repository by its id.
    if (number * size < items.length)
      headers.link = `<${url.origin}/repositories/1/x?per_page=${size}&page=${number + 1}>; rel="next"`
    return items.slice((number - 1) * size, number * size)
  }

  return {
    'git/matching-refs/': (start) => refs(`refs/${start}`).map(({ ref, object }) => ({ ref, object })),
    'git/ref/': (name) => refs(`refs/${name}`).find(({ ref }) => ref === `refs/${name}`),
    'git/tags/': (id) => {
      const [, sha, type] = /^object (\w+)\ntype (\w+)/.exec(git(origin, 'cat-file', 'tag', id))
      return { object: { sha, type } }
    },
    'commits/': (ref) => Buffer.from(commit(ref)),
    'compare/': (ends) => {
      const [base, head] = ends.split('...').map(commit)
      const sha = git(origin, 'merge-base', base, head)
      const status = base === head ? 'identical' : sha === base ? 'ahead' : sha === head ? 'behind' : 'diverged'
      return { status, merge_base_commit: { sha } }
    },
    contents: (rest, { url, accept }) => {
      const at = commit(url.searchParams.get('ref'))
      const name = `${at}:${rest.slice(1)}`
      const found = gitBytes(origin, ['cat-file', '--batch-check', '--follow-symlinks'], `${name}\n`).toString()
      const [id, type] = found.split(' ')
      if (id === 'symlink') return { type: 'symlink' }
      if (type === 'tree')
        return git(origin, 'ls-tree', '--name-only', id)
          .split('\n')
          .map((entry) => ({ name: entry }))
      const bytes = gitBytes(origin, ['cat-file', 'blob', id])
      if (accept.includes('raw')) return bytes
      const isSmall = bytes.length <= 2 ** 20
      return {
        type: 'file',
        size: bytes.length,
        encoding: isSmall ? 'base64' : 'none',
        content: isSmall ? bytes.toString('base64') : '',
      }
    },
    tags: (_, request) =>
      page(
        refs('refs/tags/').map(({ ref, commit }) => ({ name: ref.slice(10), commit })),
        request,
      ),
    releases: (_, request) => page(releases, request),
  }
}

/** `fault(response, path, count)` sees each request first, and returns true if it has dealt with it. */
export async function startGitHub(origin, { fault = () => false, releases = [] } = {}) {
  const routes = Object.entries(endpoints(origin, releases))
  const requests = []
  const server = createServer((request, response) => {
    const url = new URL(request.url, `http://${request.headers.host}`)
    const path = decodeURIComponent(url.pathname.slice(ROOT.length))
    requests.push(path + url.search)
    if (request.headers.authorization !== `token ${TOKEN}`) return send(response, 401, { message: 'Bad credentials' })
    if (fault(response, path + url.search, requests.length)) return

    const headers = {}
    let body
    try {
      const [start, answer] = routes.find(
        ([each]) => request.method === 'GET' && url.pathname.startsWith(ROOT) && path.startsWith(each),
      )
      body = answer(path.slice(start.length), { url, headers, accept: request.headers.accept })
    } catch {
      // No such endpoint or object; GitHub also answers so for unrelated histories.
    }
    send(response, body ? 200 : 404, body ?? { message: 'Not Found' }, headers)
  })
  const { url, port, stop } = await listen(server)
  return {
    env: { GITHUB_API_URL: `${url}/api/v3`, GITHUB_SERVER_URL: url, GITHUB_REPOSITORY: REPOSITORY },
    port,
    requests,
    stop,
  }
}

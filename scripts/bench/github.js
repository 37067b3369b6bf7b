// A stand-in on loopback for the parts of GitHub's API that a pull request needs. It answers from a clone.
import { createServer } from 'node:http'

const REPOSITORY = 'acme/app'
const NODE_ID = 'R'.repeat(40)

/** Each route gives its reply. The URLs and ids that nobody reads give a listing the size that GitHub's has. */
function routesOf({ git }) {
  const lines = (...args) => git(args).toString().split('\n').filter(Boolean)
  const url = (path) => `https://api.github.com/repos/${REPOSITORY}/git/${path}`
  const refs = (start) =>
    lines('for-each-ref', '--format=%(refname) %(objecttype) %(objectname)')
      .map((line) => line.split(' '))
      .filter(([ref]) => ref.startsWith(`refs/${start}`))
      .map(([ref, type, sha]) => ({
        ref,
        node_id: NODE_ID,
        url: url(ref),
        object: { sha, type, url: url(`${type}s/${sha}`) },
      }))
  const blob = (name) => {
    const bytes = git(['cat-file', 'blob', name])
    return { type: 'file', encoding: 'base64', size: bytes.length, content: bytes.toString('base64') }
  }
  return {
    'git/matching-refs/': refs,
    'git/ref/': (name) => refs(name).find(({ ref }) => ref === `refs/${name}`),
    'git/tags/': (id) => ({ object: { type: 'commit', sha: lines('rev-parse', `${id}^{}`)[0] } }),
    'git/blobs/': blob,
    'git/trees/': (id, query) => ({
      truncated: false,
      tree: lines('ls-tree', '--long', ...(query.has('recursive') ? ['-r', '-t'] : []), id)
        .map((line) => line.split(/\s+/))
        .map(([mode, type, sha, size, path]) => ({
          path,
          mode,
          type,
          sha,
          size: Number(size) || undefined,
          url: url(`${type}s/${sha}`),
        })),
    }),
    contents: (rest, query) => {
      const [ref, path] = [query.get('ref'), rest.slice(1)]
      const [, type] = path === '' ? ['', 'tree'] : (lines('ls-tree', ref, path)[0]?.split(' ') ?? [])
      if (type === 'tree') return lines('ls-tree', '--name-only', `${ref}:${path}`).map((name) => ({ name }))
      return type && blob(`${ref}:${path}`)
    },
    'compare/': (range) => {
      const [base, head] = range.split('...').map((ref) => lines('rev-parse', `${ref}^{}`)[0])
      const [fork] = lines('merge-base', base, head)
      return {
        status: base === head ? 'identical' : fork === base ? 'ahead' : fork === head ? 'behind' : 'diverged',
        merge_base_commit: { sha: fork },
        files: lines('diff', '--name-only', fork, head).map((filename) => ({ filename, status: 'modified' })),
      }
    },
  }
}

/** `env` points the action at it, and `requests` grows by each URL that is asked for. */
export async function serveClone(clone) {
  const routes = Object.entries(routesOf(clone))
  const answer = (address) => {
    const { pathname, searchParams } = new URL(address, 'http://127.0.0.1')
    const path = decodeURIComponent(pathname).slice(`/repos/${REPOSITORY}/`.length)
    const [start, route] = routes.find(([each]) => path.startsWith(each)) ?? []
    if (!route) throw new Error(`The stand-in has no route for ${address}.`)
    return JSON.stringify(route(path.slice(start.length), searchParams))
  }
  const bodies = new Map()
  const requests = []
  const server = createServer(({ url }, response) => {
    requests.push(url)
    if (!bodies.has(url)) bodies.set(url, answer(url))
    const body = bodies.get(url)
    response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' }).end(body ?? '{"message":"Not Found"}')
  })
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready))
  server.unref()
  const env = {
    GITHUB_API_URL: `http://127.0.0.1:${server.address().port}`,
    GITHUB_SERVER_URL: 'http://127.0.0.1:0',
    GITHUB_REPOSITORY: REPOSITORY,
    INPUT_TOKEN: 'for-the-benchmark',
  }
  return { env, requests }
}

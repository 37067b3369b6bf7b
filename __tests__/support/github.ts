// A stand-in for GitHub's REST API on loopback. It answers from a real repository.
import { spawn } from 'node:child_process'
import { createServer } from 'node:http'
import { plainEnvironment } from './process.js'
import { git, gitBytes } from './repository.js'

export const TOKEN = 'ghs_thisTokenMustNeverBeShown0123456789'
export const REPOSITORY = 'acme/app'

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

/** Answers git itself, through `git http-backend`. With `protocol` 0 it is a server that gives no object by its id. */
export function serveGit(origin, request, response, { protocol = 2 } = {}) {
  const { pathname, search } = new URL(request.url, 'http://127.0.0.1')
  const backend = spawn('git', ['http-backend'], {
    env: {
      ...plainEnvironment(),
      GIT_PROJECT_ROOT: origin,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: protocol === 2 ? request.headers['git-protocol'] : undefined,
      PATH_INFO: pathname.replace(/.*(?=\/info\/refs$|\/git-upload-pack$)/, ''),
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'],
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
    },
    stdio: ['pipe', 'pipe', 'ignore'],
  })
  request.pipe(backend.stdin.on('error', () => {}))
  const chunks = []
  backend.stdout
    .on('data', (chunk) => chunks.push(chunk))
    .on('end', () => {
      const output = Buffer.concat(chunks)
      const end = output.indexOf('\r\n\r\n')
      const type = /^Content-Type: (.*)/m.exec(output.toString('latin1', 0, end))?.[1] ?? 'text/plain'
      send(response, 200, output.subarray(end + 4), { 'content-type': type })
    })
  return true
}

const answers = new Map()

/** For questions about objects, whose answers stay true. Starting git is most of what a test costs. */
function aboutObject(origin, id, ...args) {
  if (!/^[\da-f]{40}$/.test(id)) return git(origin, ...args)
  const key = JSON.stringify([origin, args])
  if (!answers.has(key)) answers.set(key, git(origin, ...args))
  return answers.get(key)
}

/** Each file that `head` changes since it left `base`. */
function comparedFiles(origin, base, head) {
  const fields = git(origin, 'diff', '-z', '--name-status', '--find-renames', `${base}...${head}`).split('\0')
  const files = []
  for (let at = 0; fields[at];) {
    const letter = fields[at++][0]
    const status = { A: 'added', D: 'removed', R: 'renamed' }[letter] ?? 'modified'
    files.push({ status, ...(letter === 'R' && { previous_filename: fields[at++] }), filename: fields[at++] })
  }
  return files
}

function objectEndpoints(origin, commit, mostEntries) {
  const entries = (...args) =>
    aboutObject(
      origin,
      args.find((arg) => !arg.startsWith('-')),
      '--literal-pathspecs',
      'ls-tree',
      '-z',
      '--long',
      ...args,
    )
      .split('\0')
      .filter(Boolean)
      .map((record) => /^(\d+) (\w+) (\w+) +(\S+)\t(.*)/s.exec(record))
      .map(([, mode, type, sha, size, path]) => ({ path, mode, type, sha, ...(type === 'blob' && { size: +size }) }))
  // In a folder's listing GitHub calls a submodule a file.
  const listed = (folder, { path, mode, type, sha, size = 0 }) => ({
    name: path,
    path: folder === '' ? path : `${folder}/${path}`,
    sha,
    size,
    type: type === 'tree' ? 'dir' : mode === '120000' ? 'symlink' : 'file',
  })
  const blob = (sha, accept, mostInline = Infinity) => {
    const bytes = gitBytes(origin, ['cat-file', 'blob', sha])
    if (accept.includes('raw')) return bytes
    const isInline = bytes.length <= mostInline
    const content = isInline ? bytes.toString('base64').replace(/.{60}/g, '$&\n') : ''
    return { type: 'file', sha, size: bytes.length, encoding: isInline ? 'base64' : 'none', content }
  }

  return {
    'git/trees/': (name, { url }) => {
      const tree = entries(...(url.searchParams.has('recursive') ? ['-r', '-t'] : []), name)
      return { tree: tree.slice(0, mostEntries), truncated: tree.length > mostEntries }
    },
    'git/blobs/': (sha, { accept }) => blob(sha, accept),
    // It follows a link that ends at a file of the repository, and no linked folder.
    contents: (rest, { url, accept }) => {
      const [at, path] = [commit(url.searchParams.get('ref')), rest.slice(1)]
      const [{ mode, type, sha }] = path === '' ? [{ type: 'tree', sha: at }] : entries(at, '--', path)
      if (type === 'commit') return { type: 'submodule', sha }
      if (type === 'tree')
        return entries(sha)
          .slice(0, 1000)
          .map((entry) => listed(path, entry))
      if (mode !== '120000') return blob(sha, accept, 2 ** 20)
      const found = gitBytes(origin, ['cat-file', '--batch-check', '--follow-symlinks'], `${at}:${path}\n`)
      const [id, kind] = found.toString().split(' ')
      if (kind === 'blob') return blob(id, accept, 2 ** 20)
      return { type: 'symlink', sha, target: git(origin, 'cat-file', 'blob', sha) }
    },
  }
}

function endpoints(origin, { releases = [], verified = [], reasons = {}, mostEntries = 100_000 }) {
  const commit = (ref) => aboutObject(origin, ref, 'rev-parse', '--verify', `${ref}^{commit}`)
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
  const named = (start) => (_, request) =>
    page(
      refs(start).map(({ ref, commit }) => ({ name: ref.slice(start.length), commit })),
      request,
    )

  return {
    ...objectEndpoints(origin, commit, mostEntries),
    'git/matching-refs/': (start) => refs(`refs/${start}`).map(({ ref, object }) => ({ ref, object })),
    'git/ref/': (name) => refs(`refs/${name}`).find(({ ref }) => ref === `refs/${name}`),
    'git/tags/': (id) => {
      const [, sha, type, tag] = /^object (\w+)\ntype (\w+)\ntag (.*)/.exec(git(origin, 'cat-file', 'tag', id))
      const reason = verified.includes(tag) ? 'valid' : (reasons[tag] ?? 'unsigned')
      return { tag, object: { sha, type }, verification: { verified: reason === 'valid', reason } }
    },
    'commits/': (ref) => Buffer.from(commit(ref)),
    'compare/': (ends, { url }) => {
      const [base, head] = ends.split('...').map(commit)
      let sha
      try {
        sha = aboutObject(origin, base, 'merge-base', base, head)
      } catch {
        throw { said: `No common ancestor between ${ends.replace('...', ' and ')}.` }
      }
      const status = base === head ? 'identical' : sha === base ? 'ahead' : sha === head ? 'behind' : 'diverged'
      const files = url.searchParams.get('page') > 1 ? undefined : comparedFiles(origin, base, head).slice(0, 300)
      return { status, merge_base_commit: { sha }, files }
    },
    tags: named('refs/tags/'),
    branches: named('refs/heads/'),
    releases: (_, request) => page(releases, request),
    '': (rest, { url }) =>
      rest === '' && !url.pathname.endsWith('/')
        ? { full_name: REPOSITORY, default_branch: git(origin, 'symbolic-ref', '--short', 'HEAD') }
        : undefined,
  }
}

/** Of GitHub's endpoints, Gitea has these. Its verdict on a tag is that on the tag's commit, which here is always signed. */
function asGitea({ releases, 'git/tags/': annotation }) {
  const verification = { verified: true, reason: 'test / SHA256:key', payload: `tree ${'0'.repeat(40)}\n` }
  return { releases, 'git/tags/': (id) => ({ ...annotation(id), verification }) }
}

/**
 * `fault(response, path, count)` sees each request first, and returns true if it has dealt with it. `verified` lists the
 * tags whose signature is good, and `reasons` gives the verdict on others. A tree is cut short after `mostEntries`.
 * With `servesGit` the server's address gives the repository to a git that has the token; `gitRequests` has what git asked.
 */
export async function startGitHub(
  origin,
  { fault = () => false, isGitea = false, servesGit = isGitea, ...options } = {},
) {
  const api = isGitea ? '/api/v1' : '/api/v3'
  const ROOT = `${api}/repos/${REPOSITORY}/`
  const routes = Object.entries(isGitea ? asGitea(endpoints(origin, options)) : endpoints(origin, options))
  const requests = []
  const targets = []
  const gitRequests = []
  const server = createServer((request, response) => {
    if (request.url.startsWith(`/${REPOSITORY}/`)) {
      gitRequests.push(request.url)
      if (!servesGit) return send(response, 404, {})
      if (request.headers.authorization === `Basic ${btoa(`x-access-token:${TOKEN}`)}`)
        return serveGit(origin, request, response)
      return send(response, 401, {}, { 'www-authenticate': 'Basic realm="git"' })
    }
    const url = new URL(request.url, `http://${request.headers.host}`)
    const path = decodeURIComponent(url.pathname.slice(ROOT.length))
    requests.push(path + url.search)
    targets.push(request.url.slice(ROOT.length))
    if (request.headers.authorization !== `token ${TOKEN}`) return send(response, 401, { message: 'Bad credentials' })
    if (fault(response, path + url.search, requests.length)) return

    const headers = {}
    let body
    let message = 'Not Found'
    try {
      const [start, answer] = routes.find(
        ([each]) => request.method === 'GET' && `${url.pathname}/`.startsWith(ROOT) && path.startsWith(each),
      )
      body = answer(path.slice(start.length), { url, headers, accept: request.headers.accept })
    } catch (error) {
      // No such endpoint or object.
      message = error.said ?? message
    }
    send(response, body ? 200 : 404, body ?? { message }, headers)
  })
  const { url, port, stop } = await listen(server)
  return {
    env: { GITHUB_API_URL: url + api, GITHUB_SERVER_URL: url, GITHUB_REPOSITORY: REPOSITORY },
    port,
    requests,
    /** The requests as they were sent, still encoded. */
    targets,
    gitRequests,
    stop,
  }
}

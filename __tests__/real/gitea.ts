// A real Gitea on loopback, with SQLite. The test is also its runner, and so gets each job's own event and token.
import { execFileSync, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { cpSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { listen } from '../support/github.js'
import { scratch, start } from '../support/process.js'

const USER = 'acme'
const NOBODY = 65534

const settings = (home, port) => `RUN_MODE = prod
WORK_PATH = ${home}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
OFFLINE_MODE = true
DISABLE_SSH = true
[repository]
ROOT = ${home}/repositories
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
SQLITE_TIMEOUT = 20000
[security]
INSTALL_LOCK = true
[cron.update_checker]
ENABLED = false
[log]
LEVEL = Warn
`

/** Asks until the answer is truthy. */
async function until(what, ask) {
  for (const end = Date.now() + 60_000; Date.now() < end; await sleep(100)) {
    const answer = await ask()
    if (answer) return answer
  }
  throw new Error(`Gave up waiting for ${what}.`)
}

async function request(method, url, headers, body) {
  const response = await fetch(url, {
    method,
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  })
  const text = await response.text()
  if (!response.ok) throw new Error(`${method} ${url}: ${response.status} ${text}`)
  return text && JSON.parse(text)
}

/** Speaks the runner's protocol, which is Connect, in JSON. */
async function registerRunner(url, token) {
  const call = (method, body, headers) =>
    request('POST', `${url}/api/actions/runner.v1.RunnerService/${method}`, headers, body)
  const { runner } = await call('Register', { name: 'test', token, labels: ['ubuntu-latest'] })
  const identity = { 'x-runner-uuid': runner.uuid, 'x-runner-token': runner.token }

  /** Waits for Gitea to start a job for `ref`, and hands it to `work`. Its token holds until that is done. */
  return async (ref, work) => {
    const end = ({ id }) => call('UpdateTask', { state: { id, result: 'RESULT_SUCCESS' } }, identity)
    const task = await until(`a job for ${ref}`, async () => {
      const { task } = await call('FetchTask', {}, identity)
      return task && (task.context.ref === ref ? task : void (await end(task)))
    })
    const { event_name: name, event: payload, token, ...context } = task.context
    const variables = ['api_url', 'repository', 'ref', 'sha', 'base_ref', 'head_ref']
    const env = Object.fromEntries(variables.map((key) => [`GITHUB_${key.toUpperCase()}`, context[key]]))
    // Gitea's runner drops the slash that ends the server's address.
    const own = { GITHUB_SERVER_URL: context.server_url.replace(/\/$/, ''), GITEA_ACTIONS: 'true' }
    return work({ name, payload, token, env: { ...env, ...own } }).finally(() => end(task))
  }
}

export async function startGitea() {
  const home = scratch()
  const { port, url, stop: freePort } = await listen(createServer())
  freePort()
  writeFileSync(join(home, 'app.ini'), settings(home, port))
  // Gitea does not run as root.
  const isRoot = process.getuid() === 0
  const handOver = (path) => isRoot && execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, path])
  handOver(home)
  const as = isRoot ? [`--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'] : ['--ambient-caps=-all']
  const command = (...args) => [...as, 'gitea', '--config', join(home, 'app.ini'), '--work-path', home, ...args]
  const options = { cwd: home, env: { PATH: process.env.PATH, HOME: home, USER: 'git' } }
  const gitea = async (...args) => {
    const { code, stdout, stderr } = await start('setpriv', command(...args), options)
    if (code !== 0) throw new Error(`gitea ${args.join(' ')} failed: ${stdout}${stderr}`)
    return stdout.trim().split('\n').at(-1)
  }

  await gitea('migrate')
  const account = ['--username', USER, '--password', randomBytes(12).toString('hex'), '--email', 'test@example.com']
  await gitea('admin', 'user', 'create', '--admin', ...account, '--must-change-password=false')
  const token = await gitea('admin', 'user', 'generate-access-token', '--username', USER, '--raw', '--scopes', 'all')
  const server = spawn('setpriv', command('web'), { ...options, stdio: 'ignore' })
  const ended = once(server, 'close')
  const api = (method, path, body) =>
    request(method, `${url}/api/v1/${path}`, { authorization: `token ${token}` }, body)
  await until('Gitea to start', () => api('GET', 'version').catch(() => undefined))

  return {
    api,
    /** Takes in a copy of a bare repository. A push would start Gitea's program once for each ref. */
    async adopt(name, origin) {
      cpSync(origin, join(home, 'repositories', USER, `${name}.git`), { recursive: true })
      handOver(join(home, 'repositories'))
      await api('POST', `admin/unadopted/${USER}/${name}`)
      return api('PATCH', `repos/${USER}/${name}`, { private: true, has_actions: true, default_branch: 'main' })
    },
    /** Gitea records a pushed tag in a queue, and until then answers 404. */
    deleteTag: (name, tag) =>
      until(`Gitea to delete ${tag}`, () =>
        api('DELETE', `repos/${USER}/${name}/tags/${tag}`).then(
          () => true,
          () => false,
        ),
      ),
    /** With the owner's credentials. */
    remote: (name) => `http://${USER}:${token}@127.0.0.1:${port}/${USER}/${name}.git`,
    onJob: await registerRunner(url, (await api('POST', 'admin/actions/runners/registration-token')).token),
    stop: () => (server.kill('SIGKILL'), ended),
  }
}

// A temporary repository that holds what is fetched from origin, so that the user's clone is never changed.
import { spawn, type ChildProcessByStdio } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { devNull } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import type { Writable } from 'node:stream'
import { quote } from '../../text/quote.js'
import type { Origin } from './origin.js'
import { runGit, type Clone, type Config, type GitResult } from './process.js'
import { GitSource } from './source.js'
import { ifReadable, RepositoryError } from '../repository.js'

/** Commits alone; or trees, and of the files only those that are named. */
export type Filter = 'tree:0' | 'blob:none'

/** A hook is given these, and they would lead git to the user's clone. */
const PLACES =
  /^GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|SHALLOW_FILE|GRAFT_FILE|NAMESPACE|QUARANTINE_PATH|CONFIG|\w*OBJECT_DIRECTOR\w+)$/
/** How the clone reaches origin, and whose signatures it trusts. */
const CARRIED =
  /^(?:(?:http|credential|url|ssh|protocol|gpg)\.|core\.(?:sshcommand|askpass|gitproxy)$|remote\.origin\.(?:url|proxy\w*|uploadpack|vcs)$)/
const PARTIAL = /^(?:extensions\.partialclone|remote\..*\.promisor)$/m
const FETCHING: Config = [
  // Only the second version of the protocol lets any object be asked for.
  ['protocol.version', '2'],
  ['core.hooksPath', devNull],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
  ['fetch.writeCommitGraph', 'false'],
  ['fetch.fsckObjects', 'false'],
  // Git shows the progress of a pack only if it keeps it.
  ['fetch.unpackLimit', '1'],
]
const FETCH = ['fetch', '--progress', '--no-tags', '--no-recurse-submodules']
const EVERYTHING = ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*']
const REMOVAL = { recursive: true, force: true, maxRetries: 5 }

/**
 * A process that outlives ours, however that ends, and learns of it by the end of its input. It stops the fetch that it
 * was last told of, and removes the folder. So no handler for a signal is needed, which would be the host's business.
 */
const WATCHER = `let told = ''
process.stdin.on('data', (text) => (told += text)).on('close', () => {
  const target = Number(told.trim().split('\\n').pop())
  try { if (target) process.kill(target, 'SIGKILL') } catch {}
  require('node:fs').rmSync(process.argv[1], ${JSON.stringify(REMOVAL)})
})`

function watch(folder: string, env: NodeJS.ProcessEnv): ChildProcessByStdio<Writable, null, null> {
  const watcher = spawn(process.execPath, ['-e', WATCHER, folder], {
    cwd: dirname(process.execPath),
    env: { ...env, NODE_OPTIONS: '', NODE_EXTRA_CA_CERTS: '', ELECTRON_RUN_AS_NODE: '1' },
    detached: true,
    windowsHide: true,
    // Whoever reads our output to its end then finds the folder gone.
    stdio: ['pipe', 'ignore', 'inherit'],
  })
  watcher.on('error', () => undefined).unref()
  watcher.stdin.on('error', () => undefined)
  return watcher
}

/** By hand, as `git init` would bring in the user's templates and hooks. */
function makeRepository(folder: string, isSha256: boolean, lenders: readonly string[]): void {
  for (const name of ['objects/info', 'objects/pack', 'refs']) mkdirSync(join(folder, name), { recursive: true })
  const format = isSha256 ? '1\n[extensions]\nobjectformat = sha256' : '0'
  writeFileSync(join(folder, 'config'), `[core]\nbare = true\nrepositoryformatversion = ${format}\n`)
  writeFileSync(join(folder, 'HEAD'), 'ref: refs/heads/none\n')
  writeFileSync(join(folder, 'objects/info/alternates'), lenders.map((path) => `${path}\n`).join(''))
}

async function listConfig(clone: Clone): Promise<string[]> {
  return (await runGit(clone, ['config', '-z', '--list'])).stdout.toString().split('\0')
}

/** Those of a clone's settings that git would not have in `elsewhere` too. Some add up, so none may come twice. */
async function ownConfig(settings: readonly string[], elsewhere: Clone): Promise<Config> {
  const entries = settings.filter((entry) => CARRIED.test(entry.replace(/\n.*/s, '')))
  for (const ambient of await listConfig(elsewhere))
    if (entries.includes(ambient)) entries.splice(entries.indexOf(ambient), 1)
  return entries.map((entry) => {
    const [key = '', value = 'true'] = entry.split(/\n(.*)/s)
    return [key, value]
  })
}

function isUnknownId({ stderr }: GitResult): boolean {
  return stderr.includes('not our ref')
}

/**
 * It is three repositories. One takes the filtered fetches. One takes the plain ones, as from a server that refuses a
 * filter: for the first, git would ask for nothing that it seems to have. The third is read, and borrows from both and from the clone.
 */
export class Scratch {
  readonly #folder: string
  readonly #clone: GitSource
  #watcher: ReturnType<typeof watch> | undefined
  #reader: Promise<GitSource> | undefined
  #isCloneWhole = false
  #hasEverything = false
  #isFetching = false
  #lastFetch: Promise<unknown> = Promise.resolve()

  constructor(parent: string, clone: GitSource) {
    this.#folder = resolve(parent, `version-ratchet-${randomUUID()}`)
    this.#clone = clone
  }

  /** Made on first use. `id` is any object's, and tells the repository's hash function. */
  open(origin: Origin, id: string): Promise<GitSource> {
    return (this.#reader ??= this.#make(origin, id.length > 40))
  }

  async #make(origin: Origin, isSha256: boolean): Promise<GitSource> {
    const { clone } = await origin.require()
    const objects = await ifReadable(this.#clone.line('read the clone', ['rev-parse', '--git-path', 'objects']))
    const borrowed = objects === undefined ? [] : [resolve(clone.root, objects)]
    const settings = await listConfig(clone)
    // A fetch takes a commit that it finds for one with all its history and files.
    this.#isCloneWhole =
      objects !== undefined && !settings.some((entry) => PARTIAL.test(entry)) && !(await this.#clone.isShallow())
    const at = (...names: string[]): string => join(this.#folder, ...names)
    this.#watcher = watch(this.#folder, clone.env)
    try {
      mkdirSync(this.#folder, { mode: 0o700 })
      makeRepository(at('filtered'), isSha256, [])
      makeRepository(at('plain'), isSha256, this.#isCloneWhole ? borrowed : [])
      makeRepository(at('reader'), isSha256, [at('filtered', 'objects'), at('plain', 'objects'), ...borrowed])
    } catch (error) {
      throw new RepositoryError(
        `Cannot make a folder in ${quote(dirname(this.#folder))} to fetch into (${(error as NodeJS.ErrnoException).code ?? ''}).`,
        'Set TMPDIR to a folder that can be written.',
      )
    }
    const env = Object.fromEntries(Object.entries(clone.env).filter(([name]) => !PLACES.test(name)))
    // Git still runs in the clone's folder, where a relative path in its settings means the same.
    const reader: Clone = { ...clone, env, gitFolder: at('reader'), config: [] }
    return new GitSource({ ...reader, config: await ownConfig(settings, reader) }, { exists: true, isLeftOver: false })
  }

  /** Resolves to git's complaint if origin does not have one of the objects, and rejects if it cannot be fetched from. */
  fetch(origin: Origin, ids: readonly string[], filter: Filter, doing: string): Promise<RepositoryError | undefined> {
    const fetch = this.#lastFetch.then(async () => {
      const result = await this.#fetch(origin, ids, filter)
      if (result.status === 0) return undefined
      const failure = await origin.failure(doing, result)
      // Servers word it in many ways, but one that gave all its branches is within reach.
      const isRefusal = isUnknownId(result) || (this.#hasEverything && result.status !== 'timeout')
      if (isRefusal) return new RepositoryError(failure.message, 'Check its name, and push it.')
      throw failure
    })
    this.#lastFetch = fetch.catch(() => undefined)
    return fetch
  }

  async #fetch(origin: Origin, ids: readonly string[], filter: Filter): Promise<GitResult> {
    const { clone } = await this.open(origin, ids[0] ?? '')
    const run = (name: string, args: readonly string[], more: Config = []): Promise<GitResult> =>
      origin.run(
        { ...clone, gitFolder: join(this.#folder, name), config: [...(clone.config ?? []), ...FETCHING, ...more] },
        [...FETCH, ...args],
        (target) => {
          this.#isFetching = target !== 0
          this.#watcher?.stdin.write(`${target}\n`)
        },
      )
    // A commit gets a ref, by which the next fetch tells origin what it need not send.
    const isHistory = filter === 'tree:0'
    const wanted = ids.map((id) => (isHistory ? `${id}:refs/fetched/${id}` : id))
    if (!this.#hasEverything) {
      const unasked: Config = isHistory ? [] : [['fetch.negotiationAlgorithm', 'noop']]
      // Beside a whole clone, only what is new comes. With a filter, git from 2.48 on would copy all that it borrows.
      const first = this.#isCloneWhole
        ? await run('plain', ['origin', ...wanted])
        : await run('filtered', [`--filter=${filter}`, 'origin', ...wanted], unasked)
      if (first.status === 0 || first.status === 'timeout' || isUnknownId(first)) return first
      const plain = await run('plain', ['origin', ...EVERYTHING])
      if (plain.status !== 0) return plain
      this.#hasEverything = true
    }
    // This finds them there, unless they are on no branch, as a pull request's commits are.
    return run('plain', ['origin', ...wanted])
  }

  close(): void {
    try {
      if (this.#watcher) rmSync(this.#folder, REMOVAL)
      if (!this.#isFetching) this.#watcher?.kill('SIGKILL')
    } catch {
      // The watcher tries again.
    }
    this.#watcher?.stdin.destroy()
  }
}

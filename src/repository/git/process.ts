// How git is started: always with an argument array, never through a shell, and never to write in the user's clone.
import { dirname } from 'node:path'
import { quote, shellWord } from '../../text/quote.js'
import type { Cures } from '../cures.js'
import { LARGEST_LISTING, RepositoryError, tooManyTags } from '../repository.js'

export const LOCAL_MS = 40_000
/** The lines by which a fetch shows that it is alive. */
const PROGRESS =
  /^(?:(?:remote: )?(?:[A-Z][a-z]+ (?:objects|deltas|connectivity):|Total \d)|warning: filtering|From | \* ).*[\r\n]+/gm

/** Settings of git. They can hold a secret, so they go through the environment, which other users cannot read. */
export type Config = readonly (readonly [key: string, value: string])[]

export interface GitResult {
  readonly status: number | 'timeout'
  readonly stdout: Buffer
  readonly stderr: string
}

export interface Clone {
  readonly root: string
  /**
   * Given for a repository that is trusted whoever owns it, as a job's checkout is in a container: git checks the owner
   * only of one that it has to look for. Before 2.38, nothing else lifts that check for a single command.
   */
  readonly gitFolder?: string | undefined
  readonly env: NodeJS.ProcessEnv
  readonly config?: Config
  readonly cures: Cures
}

export interface Feed {
  readonly input?: string
  /** For a long call, beside which other work is to go on. It takes no input. */
  readonly isAside?: boolean
}

export interface Watch {
  /** Git is stopped when it has said nothing for so long. */
  readonly silenceMs: number
  /** And after so long in any case. */
  readonly mostMs?: number
  /** Is told what `process.kill` takes to end git with all that it started, and 0 once it has ended. */
  readonly onRun?: (target: number) => void
}

export class GitMissingError extends RepositoryError {}

export function noClone({ root, cures }: Clone): RepositoryError {
  return new RepositoryError(`There is no git clone at ${quote(root)}.`, cures.findClone)
}

/** As git hands `-c` on to its children. Unlike GIT_CONFIG_COUNT, this is read before 2.31 too. */
function parameterOf([key, value]: Config[number]): string {
  const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`
  return key.includes('=') ? `${quoted(key)}=${quoted(value)}` : quoted(`${key}=${value}`)
}

interface Call {
  readonly words: string[]
  readonly options: { cwd: string; env: NodeJS.ProcessEnv; windowsHide: true }
}

function callOf({ root, gitFolder, env: given, config = [] }: Clone, args: readonly string[]): Call {
  const env: NodeJS.ProcessEnv = {
    ...given,
    LC_ALL: 'C',
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
    GIT_NO_LAZY_FETCH: '1',
    // Else `status` writes the index.
    GIT_OPTIONAL_LOCKS: '0',
    // Else a tag whose ref is damaged may be left out of a listing in silence.
    GIT_REF_PARANOIA: '1',
    // GitHub does not honour replace refs, and both must see one history.
    GIT_NO_REPLACE_OBJECTS: '1',
  }
  if (config.length > 0)
    env.GIT_CONFIG_PARAMETERS = [given.GIT_CONFIG_PARAMETERS, ...config.map(parameterOf)].filter(Boolean).join(' ')
  return {
    words: ['-C', root, ...(gitFolder === undefined ? [] : [`--git-dir=${gitFolder}`]), ...args],
    // Windows looks for a program in the current folder first, so that folder must not be a pull request's.
    options: { cwd: dirname(process.execPath), env, windowsHide: true },
  }
}

/** It is barred from the network, since a partial clone would fetch what it lacks and so be changed. */
export function offlineCall(clone: Clone, args: readonly string[]): Call {
  // Without GIT_FLUSH, git writes a history to a pipe one line at a time.
  return callOf({ ...clone, env: { ...clone.env, GIT_ALLOW_PROTOCOL: 'none', GIT_FLUSH: '0' } }, args)
}

export function startFailure({ code, message }: NodeJS.ErrnoException): RepositoryError {
  return code === 'ENOBUFS'
    ? tooManyTags()
    : new GitMissingError(`git could not be started (${code ?? message}).`, 'Install git.')
}

/** Runs git on the clone alone. It blocks: these calls take milliseconds, less than it takes to set up streams for them. */
export async function runGit(clone: Clone, args: readonly string[], { input, isAside }: Feed = {}): Promise<GitResult> {
  // The usual check, of a tag through the API, starts no process.
  const { execFile, spawnSync } = await import('node:child_process')
  const call = offlineCall(clone, args)
  const options = { ...call.options, maxBuffer: LARGEST_LISTING, timeout: LOCAL_MS, killSignal: 'SIGKILL' } as const
  if (isAside) {
    const result = await new Promise<GitResult | undefined>((resolve) => {
      execFile('git', call.words, { ...options, encoding: 'buffer' }, (failure, stdout, stderr) => {
        resolve(failure ? undefined : { status: 0, stdout, stderr: stderr.toString() })
      })
    })
    // A failure is met again below, where its kinds are told apart.
    if (result) return result
  }
  const { status, stdout, stderr, error } = spawnSync('git', call.words, { ...options, input })
  const code = error && 'code' in error ? error.code : undefined
  // A git that exits early closes its input, and its exit status tells why.
  if (error && code !== 'ETIMEDOUT' && code !== 'EPIPE') throw startFailure(error)
  return { status: code === 'ETIMEDOUT' ? 'timeout' : (status ?? -1), stdout, stderr: stderr.toString() }
}

/** Runs git against a remote, until it ends or its time is up. */
export async function runGitOnline(clone: Clone, args: readonly string[], watch: Watch): Promise<GitResult> {
  const { spawn } = await import('node:child_process')
  const { words, options } = callOf(clone, args)
  // In a group of its own, ssh has no terminal to prompt on, and a stalled transport can be ended along with git.
  const detached = process.platform !== 'win32'
  const child = spawn('git', words, { ...options, detached, stdio: ['ignore', 'pipe', 'pipe'] })
  const target = (child.pid ?? 0) * (detached ? -1 : 1)
  const deadline = Date.now() + (watch.mostMs ?? Infinity)
  watch.onRun?.(target)
  let silence: NodeJS.Timeout | undefined

  return new Promise<GitResult>((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    let stderr = ''
    const stop = (): void => {
      try {
        if (target !== 0) process.kill(target, 'SIGKILL')
      } catch {
        // It ended by itself in the meantime.
      }
      child.stdout.destroy()
      child.stderr.destroy()
    }
    silence = setTimeout(() => {
      stop()
      resolve({ status: 'timeout', stdout: Buffer.alloc(0), stderr })
    }, watch.silenceMs)
    const noteProgress = (): unknown => Date.now() + watch.silenceMs < deadline && silence?.refresh()

    child.stdout.on('data', (chunk: Buffer) => {
      noteProgress()
      chunks.push(chunk)
      size += chunk.length
      if (size <= LARGEST_LISTING) return
      stop()
      reject(tooManyTags())
    })
    child.stderr.on('data', (chunk: Buffer) => {
      const [said, before] = [chunk.toString(), stderr]
      stderr = (before + said).replace(PROGRESS, '').slice(-4000)
      if (stderr.length < Math.min(before.length + said.length, 4000)) noteProgress()
    })
    child.on('error', (error) => {
      reject(startFailure(error))
    })
    child.on('close', (status) => {
      resolve({ status: status ?? -1, stdout: Buffer.concat(chunks), stderr })
    })
  }).finally(() => {
    clearTimeout(silence)
    watch.onRun?.(0)
  })
}

/** What git said, as a clause, less any password in a URL. */
export function gitComplaint({ status, stderr }: GitResult): string {
  if (status === 'timeout') return 'it gave no answer in time'
  const [line] = stderr.split(/[\r\n]/).filter(Boolean)
  if (line === undefined) return `git ended with status ${status}`
  return `git said ${quote(line.replace(/^(fatal|error|warning): /, '').replace(/\/\/[^/\s]*@/g, '//'))}`
}

export function gitFailure(clone: Clone, doing: string, result: GitResult): RepositoryError {
  if (result.stderr.includes('not a git repository')) return noClone(clone)
  if (/dubious ownership|unsafe repository/.test(result.stderr)) {
    return new RepositoryError(
      `git refuses to read the clone at ${quote(clone.root)}, which belongs to another user.`,
      `If you trust it, allow it (git config --global --add safe.directory ${shellWord(clone.root)}).`,
    )
  }
  if (/promisor remote|lazy fetch/.test(result.stderr))
    return new RepositoryError(
      `Cannot ${doing}: the clone has not fetched all that this takes.`,
      clone.cures.fetchFiles,
    )
  return new RepositoryError(`Cannot ${doing}: ${gitComplaint(result)}.`, 'Repair the clone, or make a new one.')
}

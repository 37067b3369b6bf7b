// The one place that starts git: always with an argument array, never through a shell, and never to write.
import { dirname } from 'node:path'
import { quote, shellWord } from '../../text/quote.js'
import { LARGEST_LISTING, RepositoryError, tooManyTags } from '../repository.js'

/** The API gets 25 seconds before git takes over, and the two together must end within 45. */
const NETWORK_SILENCE_SECONDS = 18
const LOCAL_SECONDS = 40

/** Settings that hold a secret. They go through the environment, which other users cannot read. */
export type SecretConfig = readonly (readonly [key: string, value: string])[]

export interface GitResult {
  readonly status: number | 'timeout' | 'overflow'
  readonly stdout: Buffer
  readonly stderr: string
}

export interface Clone {
  readonly root: string
  /** A job's own checkout, which in a container belongs to another user. Elsewhere git's ownership check stands. */
  readonly isTrusted: boolean
  readonly env: NodeJS.ProcessEnv
}

export interface Feed {
  readonly input?: string
  /** With more output than this, git is stopped and the status is `overflow`. */
  readonly mostBytes?: number
  /** For a long call, beside which other work is to go on. It takes no input. */
  readonly isAside?: boolean
}

export class GitMissingError extends RepositoryError {}

export function noClone(root: string): RepositoryError {
  return new RepositoryError(
    `There is no git clone at ${quote(root)}.`,
    'Run the check in a clone (in a workflow, after actions/checkout), or set "working-directory".',
  )
}

function spawnOptions(clone: Clone, secrets: SecretConfig): { cwd: string; env: NodeJS.ProcessEnv; windowsHide: true } {
  const env: NodeJS.ProcessEnv = {
    ...clone.env,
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
  for (const [key, value] of secrets) {
    const index = Number(env.GIT_CONFIG_COUNT ?? 0)
    env[`GIT_CONFIG_KEY_${index}`] = key
    env[`GIT_CONFIG_VALUE_${index}`] = value
    env.GIT_CONFIG_COUNT = String(index + 1)
  }
  // Windows looks for a program in the current folder first, so that folder must not be a pull request's.
  return { cwd: dirname(process.execPath), env, windowsHide: true }
}

function commandLine({ root, isTrusted }: Clone, args: readonly string[]): string[] {
  return ['-C', root, ...(isTrusted ? ['-c', `safe.directory=${root.replaceAll('\\', '/')}`] : []), ...args]
}

function startFailure({ code, message }: NodeJS.ErrnoException): RepositoryError {
  return code === 'ENOBUFS'
    ? tooManyTags()
    : new GitMissingError(`git could not be started (${code ?? message}).`, 'Install git.')
}

/**
 * Runs git on the clone alone. It is barred from the network, since a partial clone would fetch what it lacks and so
 * be changed. It blocks: these calls take milliseconds, less than it takes to set up streams for them.
 */
export async function runGit(
  clone: Clone,
  args: readonly string[],
  { input, mostBytes, isAside }: Feed,
): Promise<GitResult> {
  // The usual check, of a tag through the API, starts no process.
  const { execFile, spawnSync } = await import('node:child_process')
  const words = commandLine(clone, ['-c', 'protocol.allow=never', ...args])
  const options = {
    // Else git writes a history to a pipe one line at a time.
    ...spawnOptions({ ...clone, env: { ...clone.env, GIT_FLUSH: '0' } }, []),
    maxBuffer: mostBytes ?? LARGEST_LISTING,
    timeout: LOCAL_SECONDS * 1000,
    killSignal: 'SIGKILL',
  } as const
  if (isAside) {
    const result = await new Promise<GitResult | undefined>((resolve) => {
      execFile('git', words, { ...options, encoding: 'buffer' }, (failure, stdout, stderr) => {
        resolve(failure ? undefined : { status: 0, stdout, stderr: stderr.toString() })
      })
    })
    // A failure is met again below, where its kinds are told apart.
    if (result) return result
  }
  const { status, stdout, stderr, error } = spawnSync('git', words, { ...options, input })
  const code = error && 'code' in error ? error.code : undefined
  if (code === 'ENOBUFS' && mostBytes !== undefined) return { status: 'overflow', stdout, stderr: '' }
  // A git that exits early closes its input, and its exit status tells why.
  if (error && code !== 'ETIMEDOUT' && code !== 'EPIPE') throw startFailure(error)
  return { status: code === 'ETIMEDOUT' ? 'timeout' : (status ?? -1), stdout, stderr: stderr.toString() }
}

/** Runs git against a remote, until it ends or falls silent. */
export async function runGitOnline(clone: Clone, args: readonly string[], secrets: SecretConfig): Promise<GitResult> {
  const { spawn } = await import('node:child_process')
  // In a group of its own, ssh has no terminal to prompt on, and a stalled transport can be ended along with git.
  const detached = process.platform !== 'win32'
  const child = spawn('git', commandLine(clone, args), {
    ...spawnOptions(clone, secrets),
    detached,
    stdio: ['ignore', 'pipe', 'pipe'],
  })

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    let stderr = ''
    const stop = (): void => {
      clearTimeout(silence)
      try {
        if (child.pid !== undefined) process.kill(detached ? -child.pid : child.pid, 'SIGKILL')
      } catch {
        // It ended by itself in the meantime.
      }
      child.stdout.destroy()
      child.stderr.destroy()
    }
    const silence = setTimeout(() => {
      stop()
      resolve({ status: 'timeout', stdout: Buffer.alloc(0), stderr })
    }, NETWORK_SILENCE_SECONDS * 1000)

    child.stdout.on('data', (chunk: Buffer) => {
      silence.refresh()
      chunks.push(chunk)
      size += chunk.length
      if (size <= LARGEST_LISTING) return
      stop()
      reject(tooManyTags())
    })
    child.stderr.on('data', (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(0, 4000)))
    child.on('error', (error) => {
      clearTimeout(silence)
      reject(startFailure(error))
    })
    child.on('close', (status) => {
      clearTimeout(silence)
      resolve({ status: status ?? -1, stdout: Buffer.concat(chunks), stderr })
    })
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
  if (result.stderr.includes('not a git repository')) return noClone(clone.root)
  if (/dubious ownership|unsafe repository/.test(result.stderr)) {
    return new RepositoryError(
      `git refuses to read the clone at ${quote(clone.root)}, which belongs to another user.`,
      `If you trust it, allow it (git config --global --add safe.directory ${shellWord(clone.root)}).`,
    )
  }
  return new RepositoryError(`Cannot ${doing}: ${gitComplaint(result)}.`, 'Repair the clone, or make a new one.')
}

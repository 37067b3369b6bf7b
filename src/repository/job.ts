// Which files are this job's. A self-hosted runner keeps the workspace between jobs, so only their times tell.
import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs'
import { join, resolve } from 'node:path'

/** Some file systems keep times to two seconds. The runner needs longer than that between two jobs. */
const COARSEST_CLOCK_MS = 2_000

function orNothing<T>(look: () => T): T | undefined {
  try {
    return look()
  } catch {
    return undefined
  }
}

export function statsOf(path: string): Stats | undefined {
  return orNothing(() => statSync(path, { throwIfNoEntry: false }))
}

function entriesOf(folder: string): Stats[] {
  return (orNothing(() => readdirSync(folder)) ?? []).flatMap((name) => statsOf(join(folder, name)) ?? [])
}

/** Where a file system keeps no birth time, Node gives zero or the time of the last change. */
function birthOf({ birthtimeMs, ctimeMs }: Stats): number | undefined {
  return birthtimeMs > 0 && birthtimeMs !== ctimeMs ? birthtimeMs : undefined
}

/** When the job began, in milliseconds: the runner empties RUNNER_TEMP at that moment. */
export function findJobStart(env: NodeJS.ProcessEnv): number | undefined {
  const { RUNNER_TEMP, RUNNER_ENVIRONMENT } = env
  // GitHub's own runners are new for each job. act, and the runners that Gitea and Forgejo made of it, make a workspace
  // for each, and may fill it with copies that keep their dates.
  const isAct = [env.ACT, env.GITEA_ACTIONS, env.FORGEJO_ACTIONS].includes('true')
  if (!RUNNER_TEMP || RUNNER_ENVIRONMENT === 'github-hosted' || isAct) return undefined
  // What a container wrote as root outlives the emptying. This folder never does: the runner makes it for the first
  // step, and adds files to it for each.
  const commands = join(RUNNER_TEMP, '_runner_file_commands')
  const stats = statsOf(commands)
  const birth = stats && birthOf(stats)
  if (birth !== undefined) return birth
  // Another runner may leave RUNNER_TEMP empty until a step writes there, so the folder's own birth counts too.
  const folder = stats ? undefined : statsOf(RUNNER_TEMP)
  const times = [...entriesOf(stats ? commands : RUNNER_TEMP), ...(folder ? [folder] : [])].map(
    (entry) => birthOf(entry) ?? entry.mtimeMs,
  )
  return times.length === 0 ? undefined : times.reduce((a, b) => Math.min(a, b))
}

export function isWrittenSince(stats: Stats | undefined, jobStart: number): boolean {
  return stats !== undefined && stats.mtimeMs >= jobStart - COARSEST_CLOCK_MS
}

function textOf(path: string): string | undefined {
  return orNothing(() => readFileSync(path, 'utf8'))
}

/** In a submodule or a linked working tree, .git is a file that names the folder. */
export function gitFolderOf(root: string): string {
  const path = join(root, '.git')
  const pointer = statsOf(path)?.isFile() ? textOf(path) : undefined
  return pointer === undefined ? path : resolve(root, pointer.replace(/^gitdir:/, '').trim())
}

/** A checkout writes HEAD or, where that stays, fetches and writes the index. `git fetch` or `git status` alone is none. */
export function isOldClone(root: string, jobStart: number): boolean {
  const isNew = (name: string): boolean => isWrittenSince(statsOf(join(gitFolderOf(root), name)), jobStart)
  return !isNew('HEAD') && !(isNew('index') && ['FETCH_HEAD', 'ORIG_HEAD'].some(isNew))
}

/** A job, and which refs of its clone are its own. actions/checkout keeps the tags and origin's branches of earlier ones. */
export class Job {
  /** In milliseconds. It is `undefined` where no earlier job can have left anything. */
  readonly start: number | undefined
  readonly #root: string
  #state: { readonly folder: string; readonly fetched: ReadonlySet<string> } | undefined

  constructor(root: string, start: number | undefined) {
    this.#root = root
    this.start = start
  }

  /** Whether this job fetched or made the ref. */
  hasWritten(ref: string): boolean {
    if (this.start === undefined) return true
    const { folder, fetched } = this.#read()
    if (fetched.has(ref)) return true
    const own = statsOf(join(folder, ref))
    if (own) return isWrittenSince(own, this.start)
    // A packed ref has no time of its own, and any deletion rewrites the pack. It is this job's if the clone is.
    const refs = statsOf(join(folder, 'refs'))
    return isWrittenSince(refs, this.start) && ((refs && birthOf(refs)) ?? Infinity) >= this.start - COARSEST_CLOCK_MS
  }

  hasMade(ref: string): boolean {
    return !this.#read().fetched.has(ref) && this.hasWritten(ref)
  }

  /** A fetch leaves alone a ref that is up to date, but names it in FETCH_HEAD. */
  #read(): { readonly folder: string; readonly fetched: ReadonlySet<string> } {
    if (this.#state) return this.#state
    const own = gitFolderOf(this.#root)
    const record = join(own, 'FETCH_HEAD')
    const text = isWrittenSince(statsOf(record), this.start ?? 0) ? textOf(record) : undefined
    const refs = Array.from((text ?? '').matchAll(/\t(branch|tag) '(\S+)' of /g), ([, kind, name = '']) =>
      kind === 'tag' ? `refs/tags/${name}` : `refs/remotes/origin/${name}`,
    )
    return (this.#state = {
      folder: resolve(own, textOf(join(own, 'commondir'))?.trim() ?? '.'),
      fetched: new Set(refs),
    })
  }
}

export function hasOldFiles(folder: string, jobStart: number): boolean {
  // Without git, actions/checkout unpacks an archive. Its files are new, but bear the commit's date.
  const wasFilled = isWrittenSince(statsOf(folder), jobStart)
  const isUnpacked = (entry: Stats): boolean => wasFilled && (birthOf(entry) ?? entry.ctimeMs) >= jobStart
  return entriesOf(folder).some((entry) => !isWrittenSince(entry, jobStart) && !isUnpacked(entry))
}

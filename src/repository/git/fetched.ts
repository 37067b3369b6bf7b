// Origin as a source: each question first fetches what it takes into the scratch repository, and is then put to git.
import { CommittedFiles } from '../files/committed.js'
import type { Memory } from '../memory.js'
import { ObjectReader } from './batch.js'
import { GitObjects } from './objects.js'
import type { Origin } from './origin.js'
import { gitComplaint } from './process.js'
import { Scratch, type Filter } from './scratch.js'
import { gitNameOf, type GitSource } from './source.js'
import {
  asRepositoryError,
  commitOf,
  isContained,
  OBJECT_ID,
  RepositoryError,
  shortId,
  type Lineage,
  type Relation,
  type Revision,
} from '../repository.js'

/** So many fit a command line on Windows. */
const IDS_AT_ONCE = 200

async function idOf(revision: Revision): Promise<string> {
  const name = gitNameOf(revision) ?? ''
  const id = OBJECT_ID.test(name) ? name : await commitOf(revision)
  if (OBJECT_ID.test(id)) return id
  throw new RepositoryError('Only a commit whose whole id is known can be fetched.', 'Name it by its whole id.')
}

export class FetchedSource implements Lineage {
  readonly #origin: Origin
  readonly #memory: Memory
  readonly #scratch: Scratch
  /** The commits that are here with all their history. */
  readonly #whole: Set<string>
  #files: CommittedFiles | undefined
  /** Once a fetch has failed, another would only wait again. */
  #failure: RepositoryError | undefined

  /** The scratch repository is made in the folder `parent`. */
  constructor(clone: GitSource, origin: Origin, parent: string, memory: Memory) {
    this.#origin = origin
    this.#memory = memory
    this.#scratch = memory.closing('scratch', () => new Scratch(parent, clone))
    this.#whole = memory.shared('whole commits', () => new Set<string>())
  }

  async relate(a: Revision, b: Revision): Promise<Relation> {
    const ids = [await idOf(a), await idOf(b)] as const
    return (await this.withHistory(ids)).relate(...ids)
  }

  async isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean> {
    return isContained(await this.relate(ancestor, descendant))
  }

  /** Those of the tips that contain the commit. */
  async containing(revision: Revision, tips: readonly string[]): Promise<Set<string>> {
    const id = await idOf(revision)
    const git = await this.withHistory([id, ...tips])
    const input = [`^${id}`, ...tips, ''].join('\n')
    const result = await git.attempt(['rev-list', '--ancestry-path', '--stdin'], { input })
    if (result.status !== 0) throw unreadable(gitComplaint(result))
    const descendants = new Set(result.stdout.toString().split('\n'))
    return new Set(tips.filter((tip) => descendants.has(tip)))
  }

  async files(commit: string): Promise<CommittedFiles> {
    const git = await this.#scratch.open(this.#origin, await idOf(commit))
    const reader = this.#memory.closing('scratch objects', () => new ObjectReader(git))
    const supply = async (ids: readonly string[], areCommits: boolean): Promise<void> => {
      const refusal = await this.#fetch(ids, areCommits ? 'tree:0' : 'blob:none')
      if (refusal) throw refusal
    }
    return (this.#files ??= new CommittedFiles(new GitObjects(git, reader, supply), this.#memory, 'fetched'))
  }

  /** The scratch repository, once it has these commits or tags and all that came before them. */
  async withHistory(ids: readonly string[]): Promise<GitSource> {
    const git = await this.#scratch.open(this.#origin, ids[0] ?? '')
    const wanted = [...new Set(ids)].filter((id) => !this.#whole.has(id))
    let gap = await this.#findGap(git, wanted)
    if (gap !== undefined) await this.#fetch(wanted, 'tree:0')
    // A commit that was made in a shallow clone is not on origin, but what the clone lacks below it is.
    for (
      const tried = new Set<string>();
      gap !== undefined && (gap = await this.#findGap(git, wanted));
      tried.add(gap)
    ) {
      const refusal = tried.has(gap) ? unreadable(`it lacks ${shortId(gap)}`) : await this.#fetch([gap], 'tree:0')
      if (refusal) throw refusal
    }
    for (const id of wanted) this.#whole.add(id)
    return git
  }

  /** A commit that is missing from their history. */
  async #findGap(git: GitSource, ids: readonly string[]): Promise<string | undefined> {
    if (ids.length === 0) return undefined
    const input = [...ids, ...Array.from(this.#whole, (id) => `^${id}`), ''].join('\n')
    const result = await git.attempt(['rev-list', '--quiet', '--stdin'], { input })
    if (result.status === 0) return undefined
    const missing = /\b[0-9a-f]{40,64}\b/.exec(result.stderr)?.[0]
    if (missing === undefined) throw unreadable(gitComplaint(result))
    return missing
  }

  /** Resolves to an error if origin does not have one of them. */
  async #fetch(ids: readonly string[], filter: Filter): Promise<RepositoryError | undefined> {
    const doing = `fetch the ${filter === 'tree:0' ? 'history' : 'files'} from origin`
    for (let start = 0; start < ids.length; start += IDS_AT_ONCE) {
      const some = ids.slice(start, start + IDS_AT_ONCE)
      const refusal = await this.#memory.answers<RepositoryError | undefined>('fetches').get(some.join(), () => {
        if (this.#failure) return Promise.reject(this.#failure)
        return this.#scratch.fetch(this.#origin, some, filter, doing).catch((error: unknown) => {
          throw (this.#failure = asRepositoryError(error))
        })
      })
      if (refusal) return refusal
    }
    return undefined
  }
}

function unreadable(cause: string): RepositoryError {
  return new RepositoryError(
    `Cannot read the history that was fetched from origin: ${cause}.`,
    'Check that origin has the whole history.',
  )
}

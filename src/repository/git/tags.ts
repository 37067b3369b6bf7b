// Tags, from a clone and from its origin. Nothing is fetched: origin is only asked for its list.
import { quote } from '../../text/quote.js'
import type { Job } from '../job.js'
import type { Origin } from './origin.js'
import type { GitSource } from './source.js'
import {
  asRepositoryError,
  ifReadable,
  OBJECT_ID,
  MOST_TAGS,
  RepositoryError,
  tooManyTags,
  type TagList,
  type TagObject,
} from '../repository.js'

const TRUST_CLONE = 'or set "tags-from" to local to trust the clone alone'
/** After this many tags were looked up one by one, all are read at once. */
const FEW_LOOKUPS = 8

export interface CloneTags extends TagList {
  /** Whether origin's tags are in it. */
  readonly hasOrigin: boolean
}

interface Local {
  readonly names: string[]
  readonly isShallow: boolean
  /** What some of them point at, where that was learnt on the way. */
  readonly targets?: ReadonlyMap<string, string>
}

/**
 * Names alone, from one process: this is the cheapest listing that git has, and few tags are ever looked up. The tag
 * `expected` is certain to be, so the same process peels it.
 */
async function listClone(git: GitSource, expected?: string): Promise<Local> {
  const peeled = expected === undefined ? [] : [`refs/tags/${expected}^{}`]
  const args = ['rev-parse', ...peeled, '--symbolic', '--tags', '--is-shallow-repository']
  const asked = git.ask('list the tags of the clone', args)
  const output = await (expected === undefined ? asked : ifReadable(asked))
  const names = output?.toString().trimEnd().split('\n') ?? []
  if (expected !== undefined && !OBJECT_ID.test(names[0] ?? '')) return listClone(git)
  const targets = new Map(expected === undefined ? [] : [[expected, names.shift() ?? '']])
  const isShallow = names.pop() !== 'false'
  git.noteShallowness(isShallow)
  return { names, isShallow, targets }
}

/** The commit of each tag. Git follows an annotated tag's line with one for its commit, which so replaces it. */
export function readCommits(output: Buffer): Map<string, string> {
  const commits = new Map<string, string>()
  for (const [, id = '', name = ''] of output.toString().matchAll(/^(\w+)\srefs\/tags\/([^\n^]+)/gm))
    commits.set(name, id)
  return commits
}

function readObject(output: Buffer, name: string): TagObject | undefined {
  const end = output.indexOf(`\trefs/tags/${name}\n`)
  if (end < 0) return undefined
  const id = output.toString('utf8', output.lastIndexOf('\n', end) + 1, end)
  return { id, isAnnotated: output.includes(`\trefs/tags/${name}^{}\n`, end) }
}

async function peelAllTags(git: GitSource): Promise<Map<string, string>> {
  const output = await git.ask('read the tags of the clone', ['show-ref', '--tags', '--dereference'])
  return readCommits(output ?? Buffer.alloc(0))
}

/** Finds what a tag of the clone points at, through any annotated tags. That need not be a commit. */
function targetFinder(git: GitSource): (tag: string) => Promise<string> {
  const asked = new Set<string>()
  let all: Map<string, string> | undefined
  return async (tag) => {
    if (!all && asked.add(tag).size > FEW_LOOKUPS) all = await peelAllTags(git)
    const doing = `read the tag ${quote(tag)}`
    return all?.get(tag) ?? (await git.line(doing, ['rev-parse', '--verify', `refs/tags/${tag}^{}`])) ?? ''
  }
}

/** `listing` is what origin gave, if it was asked. */
function tagList(
  git: GitSource,
  local: Local,
  listing: Buffer | undefined,
  doubt?: RepositoryError,
  job?: Job,
): CloneTags {
  const remote = listing && readCommits(listing)
  const targetOf = targetFinder(git)
  let localNames: Set<string> | undefined
  // In a job, a tag that only the clone has was deleted from origin, unless this job made it.
  const isUnpushed = (name: string): boolean => !remote?.has(name) && (job?.hasMade(`refs/tags/${name}`) ?? true)
  const names = remote ? [...remote.keys(), ...local.names.filter(isUnpushed)] : local.names
  if (names.length > MOST_TAGS) throw tooManyTags()
  return {
    names,
    source: remote ? (git.hasRefs ? 'the clone and its origin' : 'origin') : 'the clone',
    warnings: [],
    doubt,
    hasOrigin: remote !== undefined,
    hasRemote: true,
    objectOf: (name) => listing && readObject(listing, name),
    gitNameOf: (name) => remote?.get(name) ?? `refs/tags/${name}`,
    // Where the two disagree, origin's tag is the one that was published.
    commitOf: async (name) => remote?.get(name) ?? local.targets?.get(name) ?? targetOf(name),
    isUnpushed: (name) => remote !== undefined && !remote.has(name),
    isMoved: async (name) =>
      remote?.has(name) === true &&
      (localNames ??= new Set(local.names)).has(name) &&
      job?.hasWritten(`refs/tags/${name}`) !== false &&
      remote.get(name) !== (await targetOf(name)),
  }
}

/** `expected` is the tag of the workflow's event, if it has one. */
export async function listLocalTags(git: GitSource, expected?: string): Promise<CloneTags> {
  git.requireOwnRefs()
  // Any other name could be a range to git, which would print more than one line.
  const local = await listClone(git, /^(?!.*\.\.)[\w./+-]+$/.test(expected ?? '') ? expected : undefined)
  const doubt = local.isShallow
    ? new RepositoryError('The clone is shallow, so it may not have all the tags.', git.clone.cures.fetchHistory)
    : undefined
  return tagList(git, local, undefined, doubt)
}

export async function listTagsWithOrigin(git: GitSource, origin: Origin, job: Job | undefined): Promise<CloneTags> {
  if (!(await origin.find())) {
    const { hasAny } = await git.remotes()
    const tags = await listLocalTags(git)
    if (!hasAny || tags.doubt) return { ...tags, hasRemote: hasAny }
    const cure = `Name its remote origin, ${TRUST_CLONE}.`
    return {
      ...tags,
      doubt: new RepositoryError(
        'The clone has a remote, but none named origin, so it may not have all the tags.',
        cure,
      ),
    }
  }

  const local = git.hasRefs ? await listClone(git) : { names: [], isShallow: false }
  const listing = await origin.list('tags').catch(asRepositoryError)
  if (!(listing instanceof RepositoryError)) return tagList(git, local, listing, undefined, job)

  const { message, cure } = listing
  if (!git.hasRefs) throw listing
  if (local.isShallow)
    throw new RepositoryError(`${message} The clone is shallow, so its own tags prove nothing.`, cure)
  const doubt = new RepositoryError(
    `${message} The clone may not have all the tags.`,
    cure.replace(/\.$/, `, ${TRUST_CLONE}.`),
  )
  return tagList(git, local, undefined, doubt)
}

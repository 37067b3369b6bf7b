// A clone's tags and all their history, read from git once.
import { CommitGraph } from './graph.js'
import type { GitSource } from './source.js'
import { MOST_TAGS, RepositoryError, shortId, tooManyTags, type DatedTag, type TaggedHistory } from '../repository.js'

const DOING = 'read the history'
const TIPS = ['--tags', '--branches', '--remotes=origin']
const LIST_COMMITS = ['rev-list', '--timestamp', '--parents', '--date-order', '--reverse', ...TIPS, '--']

interface Commits {
  readonly ids: string[]
  readonly numbers: Map<string, number>
  readonly dates: number[]
  readonly parents: number[][]
}

function numberOf({ numbers }: Commits, id: string): number {
  const number = numbers.get(id)
  if (number !== undefined) return number
  throw new RepositoryError(`Commit ${shortId(id)} is on no tag or branch of the clone.`, 'Fetch it, or name another.')
}

async function listCommits(git: GitSource): Promise<Commits> {
  const commits: Commits = { ids: [], numbers: new Map(), dates: [], parents: [] }
  for (const line of await git.records(DOING, LIST_COMMITS, '\n')) {
    // "DATE ID PARENT…". To destructure would take twice as long.
    const words = line.split(' ')
    const id = words[1] ?? ''
    commits.numbers.set(id, commits.ids.push(id) - 1)
    commits.dates.push(Number(words[0]))
    commits.parents.push(words.slice(2).map((parent) => numberOf(commits, parent)))
  }
  return commits
}

interface Refs {
  /** What each tag's ref holds, and what that is once peeled. */
  readonly tags: Map<string, { readonly id: string; readonly target: string }>
  readonly branches: Map<string, string>
}

/** `show-ref` peels from the packed refs, where `for-each-ref` would open every commit a second time. */
async function listRefs(git: GitSource): Promise<Refs> {
  const refs: Refs = { tags: new Map(), branches: new Map() }
  const output = (await git.ask(DOING, ['show-ref', '--dereference']))?.toString() ?? ''
  // The refs are sorted, so origin's branch replaces the clone's own, and a peeled line follows its tag's.
  for (const [, id = '', place, name = ''] of output.matchAll(
    /^(\w+) refs\/(tags|heads|remotes\/origin)\/([^\n^]+)/gm,
  )) {
    if (place === 'tags') refs.tags.set(name, { id: refs.tags.get(name)?.id ?? id, target: id })
    else if (name !== 'HEAD') refs.branches.set(name, id)
  }
  if (refs.tags.size > MOST_TAGS) throw tooManyTags()
  return refs
}

/** By name. It is empty for a lightweight tag, and for the oldest annotated ones, which have no tagger. */
async function listTaggerDates(git: GitSource): Promise<Map<string, string>> {
  const args = ['for-each-ref', '--format=%(refname:strip=2) %(taggerdate:unix)', 'refs/tags/']
  return new Map((await git.records(DOING, args, '\n')).map((line) => line.split(' ') as [string, string]))
}

export async function readHistory(git: GitSource): Promise<TaggedHistory> {
  git.requireOwnRefs()
  git.startAside(LIST_COMMITS)
  await git.requireHistory()
  const refs = await listRefs(git)
  const hasAnnotated = [...refs.tags.values()].some(({ id, target }) => id !== target)
  const taggerDates = hasAnnotated ? await listTaggerDates(git) : undefined
  const commits = await listCommits(git)
  const tags: DatedTag[] = []
  for (const [name, { id, target }] of refs.tags) {
    const number = commits.numbers.get(target)
    if (number === undefined) continue
    const date = Number(taggerDates?.get(name) || commits.dates[number])
    tags.push({ name, commit: target, date, isAnnotated: id !== target })
  }
  const graph = new CommitGraph(commits.parents)
  const at = (id: string): number => numberOf(commits, id)
  return {
    tags,
    branches: refs.branches,
    isAncestor: (a, b) => graph.isAncestor(at(a), at(b)),
    mergeBase: (a, b) => commits.ids[graph.mergeBase(at(a), at(b)) ?? -1],
  }
}

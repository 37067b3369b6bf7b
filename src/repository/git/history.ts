// A clone's tags and all their history, read from git once.
import { listCloneBranches } from './branches.js'
import { CommitGraph } from './graph.js'
import type { GitSource } from './source.js'
import { peelAllTags } from './tags.js'
import { MOST_TAGS, RepositoryError, shortId, tooManyTags, type DatedTag, type TaggedHistory } from '../repository.js'

const DOING = 'read the history'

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
  const tips = ['--tags', '--branches', '--remotes=origin']
  const args = ['rev-list', '--timestamp', '--parents', '--date-order', '--reverse', ...tips, '--']
  for (const line of await git.records(DOING, args, '\n')) {
    const [date, id = '', ...parents] = line.split(' ')
    commits.numbers.set(id, commits.ids.push(id) - 1)
    commits.dates.push(Number(date))
    commits.parents.push(parents.map((parent) => numberOf(commits, parent)))
  }
  return commits
}

async function listTags(git: GitSource, { numbers, dates }: Commits): Promise<DatedTag[]> {
  const format = '--format=%(refname:strip=2) %(objectname) %(type) %(object) %(taggerdate:unix)'
  const lines = await git.records(DOING, ['for-each-ref', format, 'refs/tags/'], '\n')
  if (lines.length > MOST_TAGS) throw tooManyTags()
  const tags: DatedTag[] = []
  let peeled: Map<string, string> | undefined
  for (const line of lines) {
    // The last three are empty for a lightweight tag.
    const [name = '', id = '', type, object, tagged] = line.split(' ')
    // The format peels one level, and a tag on a tag is rare.
    if (type === 'tag') peeled ??= await peelAllTags(git)
    const commit = type === 'tag' ? (peeled?.get(name) ?? '') : object || id
    const number = numbers.get(commit)
    if (number !== undefined)
      tags.push({ name, commit, date: Number(tagged || dates[number]), isAnnotated: type !== '' })
  }
  return tags
}

export async function readHistory(git: GitSource): Promise<TaggedHistory> {
  await git.requireHistory()
  const { branches } = await listCloneBranches(git)
  const commits = await listCommits(git)
  const graph = new CommitGraph(commits.parents)
  const at = (id: string): number => numberOf(commits, id)
  return {
    tags: await listTags(git, commits),
    branches: new Map(branches.map(({ name, tip }) => [name, tip])),
    isAncestor: (a, b) => graph.isAncestor(at(a), at(b)),
    mergeBase: (a, b) => commits.ids[graph.mergeBase(at(a), at(b)) ?? -1],
    depthOf: (commit) => graph.depthOf(at(commit)),
  }
}

// What the check of one tag asks of its files, the checks of the next tags with its prefix are likely to ask of theirs.
// Asked side by side, git answers all of them at once.
import { remember } from '../../memory/memory.js'
import type { DatedTag, Files, Repository } from '../../repository/repository.js'
import { shownPrefixOf } from '../../rules/catalog.js'

/** A question is put for so many commits at most. It starts with one, and doubles. */
const MOST_AHEAD = 64

/** The commits of one prefix, in order, and the latest answers to each question about them. */
interface Run {
  readonly commits: string[]
  readonly answers: Map<string, Map<string, Promise<unknown>>>
}

export function readingAhead(tags: readonly DatedTag[], clone: Pick<Repository, 'filesAt'>): Repository['filesAt'] {
  const runs = new Map<string, Run>()
  const places = new Map<string, { run: Run; at: number }>()
  for (const { name, commit } of tags) {
    const run = remember(runs, shownPrefixOf(name), (): Run => ({ commits: [], answers: new Map() }))
    remember(places, commit, () => ({ run, at: run.commits.push(commit) - 1 }))
  }

  function ask<Answer>(commit: string, question: string, lookUp: (files: Files) => Promise<Answer>): Promise<Answer> {
    const place = places.get(commit)
    if (!place) return lookUp(clone.filesAt(commit))
    const { run, at } = place
    let answers = run.answers.get(question)
    if (!answers?.has(commit)) {
      const next = run.commits.slice(at, at + (answers ? Math.min(2 * answers.size, MOST_AHEAD) : 1))
      answers = new Map(next.map((each) => [each, lookUp(clone.filesAt(each))]))
      // A failure counts only for the check that asks.
      void Promise.allSettled(answers.values())
      run.answers.set(question, answers)
    }
    return answers.get(commit) as Promise<Answer>
  }

  const known = new Map<string, Files>()
  return (commit) =>
    remember(known, commit, () => ({
      ...clone.filesAt(commit),
      read: (path) => ask(commit, `read ${path}`, (files) => files.read(path)),
      list: (path) => ask(commit, `list ${path}`, (files) => files.list(path)),
    }))
}

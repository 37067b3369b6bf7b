// A clone's history, held in memory, on which the steps of a check run for one tag after another.
import { anyVersionIn } from '../../conventions/given.js'
import { once, remember } from '../../memory/memory.js'
import type { Settings } from '../../options/settings.js'
import type { Outcome } from '../../report/outcome.js'
import type { Opened } from '../../repository/open.js'
import {
  commitOf,
  relationOf,
  type DatedTag,
  type Repository,
  type TaggedHistory,
  type TagList,
} from '../../repository/repository.js'
import { Catalog } from '../../rules/catalog.js'
import { SortedGroup } from '../../rules/sorted-group.js'
import { compare, compareCores } from '../../version/compare.js'
import type { Version } from '../../version/version.js'
import { contextOf } from '../context.js'
import { gather } from '../outcome.js'
import { tagProposal } from '../proposals.js'
import { setUp } from '../setup.js'
import { runSteps } from '../steps.js'

export type Tag = Pick<DatedTag, 'name' | 'commit'>

export interface Replayed extends TaggedHistory {
  readonly filesAt: Repository['filesAt']
}

/** By date. Tags of one moment are taken as they would best have been pushed: the lowest first, and moving tags last. */
export function inOrderOfMaking({ tags }: TaggedHistory): DatedTag[] {
  const versions = new Map<string, Version | undefined>()
  const read = ({ name }: Tag): Version | undefined => remember(versions, name, () => anyVersionIn(name, undefined))
  const isShort = ({ rank }: Version): number => Number((rank?.numbers.length ?? 3) < 3)
  const tiebreak = (a: Tag, b: Tag): number => {
    const [x, y] = [read(a), read(b)]
    if (!x || !y) return Number(!x) - Number(!y)
    return (
      isShort(x) - isShort(y) ||
      Number(x.scheme === 'natural') - Number(y.scheme === 'natural') ||
      (x.scheme === y.scheme ? compare(x, y) : compareCores(x, y) || Number(y.isPrerelease) - Number(x.isPrerelease))
    )
  }
  return tags.toSorted((a, b) => a.date - b.date || tiebreak(a, b) || (a.name < b.name ? -1 : 1))
}

/** The clone, with its ancestry answered from memory and its tags as they were. */
function asItWas(clone: Repository, history: Replayed, tags: TagList): Repository {
  return {
    workspace: clone.workspace,
    disk: clone.disk,
    hasApi: false,
    hasHost: false,
    get optional() {
      return this
    },
    name: once(() => clone.name()),
    defaultBranch: once(() => clone.optional.defaultBranch()),
    listTags: () => Promise.resolve(tags),
    isAncestor: async (a, b) => history.isAncestor(await commitOf(a), await commitOf(b)),
    mergeBase: async (a, b) => history.mergeBase(await commitOf(a), await commitOf(b)),
    relate: async (a, b) => {
      const [ours, theirs] = [await commitOf(a), await commitOf(b)]
      return relationOf(ours, theirs, history.mergeBase(ours, theirs))
    },
    branchTip: async (branch) => history.branches.get(branch) ?? clone.branchTip(branch),
    findBranch: async (revision, { matches }) => {
      const commit = await commitOf(revision)
      const candidates = [...history.branches.keys()].filter(matches).sort()
      return {
        found: candidates.find((branch) => history.isAncestor(commit, history.branches.get(branch) ?? '')),
        candidates,
      }
    },
    head: () => clone.head(),
    resolve: (ref) => clone.resolve(ref),
    resolveBase: (ref) => clone.resolveBase(ref),
    checkedOut: () => clone.checkedOut(),
    close: () => undefined,
    filesAt: history.filesAt,
    changedFiles: (base, head) => clone.changedFiles(base, head),
    uncommittedFiles: () => clone.uncommittedFiles(),
    listDrafts: () => clone.listDrafts(),
    signatureOf: (tag, listing) => clone.signatureOf(tag, listing),
    readHistory: () => clone.readHistory(),
  }
}

export interface Replay {
  /** Makes the tag exist. */
  add(tag: Tag): void
  /** Checks a tag that was added, as on its push. */
  check(tag: Tag): Promise<Outcome>
}

/** It starts with no tags. */
export async function startReplay(settings: Settings, opened: Opened, history: Replayed): Promise<Replay> {
  const commits = new Map<string, string>()
  const names: string[] = []
  const tags: TagList = {
    names,
    source: 'the clone',
    warnings: [],
    hasRemote: true,
    commitOf: (name) => Promise.resolve(commits.get(name) ?? ''),
    isUnpushed: () => false,
    isMoved: () => Promise.resolve(false),
  }
  const start = await setUp(settings, { ...opened, repository: asItWas(opened.repository, history, tags) })
  const catalog = new Catalog([], start.tags.isIgnored, SortedGroup)
  const listing = Promise.resolve({ tags, catalog })
  const setup = { ...start, tags: { ...start.tags, list: () => listing } }

  return {
    add({ name, commit }) {
      commits.set(name, commit)
      names.push(name)
      catalog.add(name)
    },
    check({ name, commit }) {
      const run = { commit, isReplay: true, ignoresCheckout: true, tag: { name } }
      const context = contextOf(setup, run)
      const proposal = tagProposal(context)
      return gather({ proposal, findings: [] }, setup.policy, (note) => runSteps(proposal, context, note))
    },
  }
}

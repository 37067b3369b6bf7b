// `version: draft`: the pending draft release of the series.
import { ifReadable, type Draft } from '../repository/repository.js'
import { Halted, type Step } from '../rules/finding.js'
import { prefixOf } from '../rules/series.js'
import { releasesAmong, survey } from '../rules/survey.js'
import { unreadTags, warnOfUnread } from '../rules/unread-tags.js'
import type { Scheme } from '../version/version.js'
import type { Context } from './context.js'
import { schemeFor } from './series.js'

function commonPrefix(tags: readonly string[], scheme: Scheme): string {
  const prefixes = [...new Set(tags.flatMap((tag) => prefixOf(tag, scheme) ?? []))].sort()
  if (prefixes.length < 2) return prefixes[0] ?? ''
  throw new Halted({ id: 'error', why: 'several-drafts', prefixes })
}

/** The highest draft. Its tag is made only when it is published. */
export async function findDraft(context: Context): Promise<Step<{ draft: Draft }>> {
  const { repository, settings, isIgnored } = context
  const { drafts, isWhole } = await repository.listDrafts()
  const names = drafts.map(({ tag }) => tag)
  const heeded = names.filter((name) => !isIgnored(name))
  const scheme = schemeFor(context)
  const series = {
    prefix: settings.tagPrefix === '*' ? commonPrefix(heeded, scheme) : settings.tagPrefix,
    scheme,
    isIgnored,
  }
  const strays = new Set<string>()
  const { highest } = survey(releasesAmong(names, series, [], strays), undefined)
  const draft = drafts.find(({ tag }) => tag === highest?.tag)
  if (!draft) throw new Halted({ id: 'error', why: 'no-draft', drafts: names })

  const findings = warnOfUnread(unreadTags([...strays], [], series), highest?.version, series)
  return { draft, findings: isWhole ? findings : [...findings, { id: 'tag-source', doubt: 'drafts-cut-off' }] }
}

/** A backport is told by the run's commit, while the draft's tag will be made on its target. */
export async function warnOfTarget({ target }: Draft, { repository, run }: Context): Promise<Step> {
  if (target === '') return { findings: [] }
  const commit = await ifReadable(repository.resolve(target))
  const isHere = commit === (run.commit ?? (await ifReadable(repository.head())))
  return { findings: isHere ? [] : [{ id: 'draft-target', target }] }
}

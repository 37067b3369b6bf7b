// `version: draft`: the pending draft release of the series.
import type { Draft } from '../repository/repository.js'
import { ifReadable } from '../repository/repository.js'
import { warning, type Finding } from '../rules/finding.js'
import { prefixOf } from '../rules/series.js'
import { unreadTags, warnOfUnread } from '../rules/strays.js'
import { releasesAmong, survey } from '../rules/survey.js'
import { listOf } from '../text/choices.js'
import { quote } from '../text/quote.js'
import type { Scheme } from '../version/version.js'
import type { Context } from './context.js'
import { InputError } from './error.js'

const MOST_NAMED = 3

function examples(names: readonly string[]): string {
  return listOf(names.slice(0, MOST_NAMED).map(quote), 'and')
}

function commonPrefix(tags: readonly string[], scheme: Scheme): string {
  const prefixes = [...new Set(tags.flatMap((tag) => prefixOf(tag, scheme) ?? []))].sort()
  if (prefixes.length < 2) return prefixes[0] ?? ''
  throw new InputError(
    `There are drafts of several packages, with the prefixes ${examples(prefixes)}.`,
    'Set "tag-prefix" to one of them.',
  )
}

function noDraft(names: readonly string[]): InputError {
  if (names.length === 0) {
    return new InputError(
      'No draft release is visible.',
      'GitHub shows drafts only to a token with "contents: write": grant the job that, and create the draft before this step.',
    )
  }
  return new InputError(
    `No draft release is in this series: there is only ${examples(names)}.`,
    'Give the draft a tag that is a version, or correct "tag-prefix", "scheme" or "ignore-tags". Drafts show only with "contents: write".',
  )
}

/** The highest draft. Its tag is made only when it is published. */
export async function findDraft({ sources, settings, isIgnored, findings }: Context, scheme: Scheme): Promise<Draft> {
  const { drafts, isWhole } = await sources.listDrafts()
  const names = drafts.map(({ tag }) => tag)
  const prefix =
    settings.tagPrefix === '*'
      ? commonPrefix(
          names.filter((name) => !isIgnored(name)),
          scheme,
        )
      : settings.tagPrefix
  const series = { prefix, scheme, isIgnored }
  const strays = new Set<string>()
  const { highest } = survey(releasesAmong(names, series, [], strays), undefined)
  const draft = drafts.find(({ tag }) => tag === highest?.tag)
  if (!draft) throw noDraft(names)

  findings.push(...warnOfUnread(unreadTags([...strays], [], series), highest?.version, series))
  if (!isWhole) {
    const message = 'GitHub ended the list of releases early, so an old draft may not have been seen.'
    findings.push(warning('tag-source', message, 'To check a certain draft, pass its tag as "version".'))
  }
  return draft
}

/** A backport is told by the run's commit, while the draft's tag will be made on its target. */
export async function warnOfTarget({ target }: Draft, { sources, run }: Context): Promise<Finding[]> {
  if (target === '') return []
  const commit = await ifReadable(sources.resolve(target))
  if (commit === (run.commit ?? (await ifReadable(sources.head())))) return []
  const message = `The draft will be tagged on ${quote(target)}, but whether it is a backport was judged by the commit of this run.`
  return [warning('draft-target', message, `Run the check on ${quote(target)}, or change the target of the draft.`)]
}

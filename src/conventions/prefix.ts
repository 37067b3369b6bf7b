// The prefix, when `tag-prefix` is not set: which tables of rules are tried, and in what order.
import { prefixIn } from '../rules/prefix.js'
import { canStartTag } from '../rules/series.js'
import { BARE, type PrefixChoice, type VersionEvidence } from './choice.js'
import type { Evidence } from './evidence.js'
import { MAIN_PACKAGE_RULES } from './main-prefix.js'
import { NUMBERED_RULES } from './numbered-prefix.js'
import { FOLDER_RULES } from './package-prefix.js'
import { firstOf, type Decided, type Rule } from './rule.js'
import { KNOWN_PREFIX_RULES, NEW_PREFIX_RULES, writtenOf } from './written-prefix.js'

export const FIRST_RULES: readonly Rule<Evidence, PrefixChoice>[] = [
  ...NUMBERED_RULES,
  {
    // `v1.3.0` after `v1.1.0` and `v1.2.0`, and no other tags.
    id: 'no-prefixes',
    choose: ({ member, catalog, text, leftOut }) =>
      !member && catalog.prefixes.all.every((prefix) => prefix === '') && ![text, ...leftOut].some(prefixIn) && BARE,
  },
  ...KNOWN_PREFIX_RULES,
  {
    // `nightly`, which is then refused for its spelling.
    id: 'no-version',
    choose: (evidence) => (!evidence.version || !canStartTag(writtenOf(evidence).prefix)) && BARE,
  },
]

export function choosePrefix(evidence: Evidence): Decided<PrefixChoice> {
  const isInFolder = evidence.directory !== '' || evidence.member?.isMain === false
  const forBare = isInFolder ? [...FOLDER_RULES, ...MAIN_PACKAGE_RULES] : MAIN_PACKAGE_RULES
  // `no-version` comes before all rules that need one.
  const table = [...FIRST_RULES, ...(writtenOf(evidence).prefix === '' ? forBare : NEW_PREFIX_RULES)]
  return firstOf(table, evidence as VersionEvidence)
}

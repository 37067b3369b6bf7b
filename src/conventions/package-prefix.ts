// The rules for a bare version of a package in a folder: its series bears its name, or is one that it shares with others.
import { posix } from 'node:path'
import { ecosystemOf } from '../manifest/formats.js'
import { remember } from '../memory/memory.js'
import type { Member, Package } from '../packages/package.js'
import { nameIn, subjectIn, wordsOf } from '../rules/prefix.js'
import { vOf } from '../rules/series.js'
import { survey } from '../rules/survey.js'
import { compareCores } from '../version/compare.js'
import { chosen, type PrefixChoice, type PrefixRule } from './choice.js'
import type { Evidence, TagSeries } from './evidence.js'
import { releaseBeforeHighest, tookPartIn, wasReleasedUnder } from './released.js'
import { inferred } from './rule.js'

/** How the release tools of an ecosystem part the name from the version. The others write `name-v1.0.0`. */
const ENDINGS: Readonly<Partial<Record<string, string>>> = { npm: '@', deno: '@', helm: '-' }

/** Each may take two requests. */
const MOST_NAMESAKES = 3

/** A name has as many shortenings as words, and each is nearly as long. No registry takes a longer one. */
const LONGEST_SHORTENED = 256

/** `api` and `kit` for `kit-api`. */
function shortenings(name: string): string[] {
  const words = name.length > LONGEST_SHORTENED ? [] : wordsOf(name)
  return words.slice(1).flatMap((_, at) => [words.slice(at + 1).join('-'), words.slice(0, at + 1).join('-')])
}

/** `kit-chart`, `chart-kit` and `chart`, for a chart beside the program that it installs. */
function kindsOf({ name, manifest = '' }: Package): string[] {
  const ecosystem = ecosystemOf(manifest)
  const kinds = ecosystem === 'helm' ? ['helm', 'chart', 'helm-chart'] : ecosystem ? [ecosystem] : []
  return kinds.flatMap((kind) => [`${nameIn(name)}-${kind}`, `${kind}-${nameIn(name)}`, kind])
}

/** Whether another package declares the name of the series. Only one in a folder of that name is looked at. */
function isAnothers({ prefix }: TagSeries, { member, packageIn }: Evidence): boolean {
  const name = nameIn(prefix)
  if (!member || name === '' || name === nameIn(member.name)) return false
  return member.siblings
    .filter((folder) => folder !== member.directory && `-${name}`.endsWith(`-${nameIn(posix.basename(folder))}`))
    .slice(0, MOST_NAMESAKES)
    .map(packageIn)
    .some((other) => other.isPublished && nameIn(other.name) === name)
}

/** The series that has the package's very name, or its folder's. */
const namedSeries = inferred((evidence: Evidence): TagSeries | undefined => {
  const { catalog, series, ownPackage } = evidence
  const spelling = (name: string): string[] => catalog.prefixes.naming(name).filter((prefix) => nameIn(prefix) === name)
  const [first] = ownPackage().names.flatMap((name) => series(spelling(nameIn(name))))
  return first && !isAnothers(first, evidence) ? first : undefined
})

/** A series above the named one under which the package was released: the bare tags, or a shorter or a later name. */
function sharedSeries(evidence: Evidence): TagSeries | undefined {
  const [own, named, repository] = [evidence.ownPackage(), namedSeries(evidence), subjectIn(evidence.repositoryName())]
  const alike = [...own.names.map(subjectIn), ...own.names.flatMap(shortenings), ...kindsOf(own), repository, '']
  return evidence.series(alike.flatMap((name) => evidence.catalog.prefixes.naming(name))).find((series) => {
    if (named && compareCores(series.highest.version, named.highest.version) <= 0) return false
    if (!wasReleasedUnder(series, own.versionFile, evidence)) return false
    const mayBeChance = subjectIn(series.prefix) !== repository && isAnothers(series, evidence)
    return !mayBeChance || tookPartIn(releaseBeforeHighest(series), own.versionFile, evidence)
  })
}

const models = new WeakMap<readonly string[], TagSeries | undefined>()

/** A sibling's series, to spell tags by: one that is named after a package's folder, or else any that has a name. */
function modelAmong({ siblings }: Member, { catalog, series }: Evidence): TagSeries | undefined {
  return remember(models, siblings, () => {
    const folders = new Set(siblings.map((folder) => wordsOf(posix.basename(folder)).at(-1)))
    const all = series(catalog.prefixes.all.filter((prefix) => subjectIn(prefix) !== '' && /[/@_-]$/.test(prefix)))
    return all.find(({ prefix }) => folders.has(wordsOf(prefix).at(-1))) ?? all[0]
  })
}

/** A package that is in no series is held against its base alone. The prefix only spells its first tag. */
function untagged(prefix: string, firstV: string): PrefixChoice {
  return { prefix, basis: 'new', firstV }
}

function speltLike(model: TagSeries, { name, directory, siblings }: Member): PrefixChoice {
  const [stem, ending] = [model.prefix.slice(0, -1), model.prefix.slice(-1)]
  const isByFolder = stem.includes('/') && siblings.includes(stem)
  const isScoped = ending === '@' || stem.includes('/')
  const spelt = isByFolder ? directory : isScoped ? name : name.slice(name.lastIndexOf('/') + 1)
  return untagged(spelt + ending, vOf(model.highest.tag, model.prefix))
}

/** Where none applies to the repository's only package, the rules for the main package go on. */
export const FOLDER_RULES: readonly PrefixRule[] = [
  {
    // `kit-api` had 2.0.0 at `v2.0.0`, so its 2.1.0 follows that tag, and not the older `kit-api@1.0.0`.
    id: 'released-together',
    choose(evidence) {
      const series = sharedSeries(evidence)
      return series && chosen(series, 'manifest')
    },
  },
  {
    // `packages/ui` follows `ui@2.0.0`.
    id: 'package-name',
    choose(evidence) {
      const series = namedSeries(evidence)
      return series && chosen(series, 'name')
    },
  },
  {
    // `ui` had no changes for `v2.1.0` and stayed at 2.0.0, so it is held against the bare tags up to `v2.0.0`.
    id: 'sat-out',
    choose(evidence) {
      const { member, version, series, versionAt } = evidence
      const [bare] = member ? series(['']) : []
      const last = bare && versionAt(member?.versionFile, bare.highest)
      if (!last || compareCores(version, last) > 0) return undefined
      const tookPart = tookPartIn(survey(bare.releases, last).same, member?.versionFile, evidence)
      return tookPart && { prefix: '', basis: 'manifest', last }
    },
  },
  {
    // A new package `api` beside `ui-v5.0.0` gets the tag `api-v1.0.0`.
    id: 'like-siblings',
    choose(evidence) {
      const { member } = evidence
      const model = member?.isMain === false && modelAmong(member, evidence)
      return model && speltLike(model, member)
    },
  },
  {
    // A new package at 2.1.0 beside `v2.0.0` joins those that are released together, as their tags have not used its number.
    id: 'joins-bare-tags',
    // The tags of a root that is released are joined only at the root's own version.
    choose({ member, text, version, series }) {
      const [bare] = member?.isMain === false && (member.rootVersion ?? text) === text ? series(['']) : []
      return bare && compareCores(version, bare.highest.version) > 0 && untagged('', vOf(bare.highest.tag, ''))
    },
  },
  {
    // With no tags to go by, the npm package `api` gets `api@1.0.0`, and a crate `api-v1.0.0`.
    id: 'like-its-ecosystem',
    choose({ member }) {
      const ending = ENDINGS[ecosystemOf(member?.manifest ?? '') ?? '']
      return member?.isMain === false && untagged(member.name + (ending ?? '-'), ending ? '' : 'v')
    },
  },
]

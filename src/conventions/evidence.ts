// What the tags, the history and the manifests show. Of the learning, only this file asks the repository. Each answer is
// remembered with the listing or the files that it is about, and so serves every package and every tag of an audit.
import type { Trees } from '../commit/trees.js'
import { unlessBroken } from '../manifest/error.js'
import type { VersionFile } from '../manifest/version-file.js'
import { remember } from '../memory/memory.js'
import { readFileVersion } from '../packages/manifests.js'
import { describePackage, identifyPackage, workspacesIn, type Member, type Package } from '../packages/package.js'
import { findPackageNamed, type Wanted } from '../packages/search.js'
import type { Tree } from '../packages/tree.js'
import { areOnOneCommit, type Relation } from '../repository/repository.js'
import type { Catalog } from '../rules/catalog.js'
import { orUnseen, Unseen, type History } from '../rules/history.js'
import { lenientSeries, readLeniently } from '../rules/series.js'
import { highestOf, type Release, type Releases } from '../rules/survey.js'
import { compare } from '../version/compare.js'
import type { Scheme, Version } from '../version/version.js'
import type { Listing } from './listing.js'
import { knownOf, recall, type Known } from './rule.js'

/** The releases that have one prefix. Their scheme is not yet known, so they are read leniently. */
export interface TagSeries {
  readonly prefix: string
  readonly releases: Releases
  readonly highest: Release
}

/** What holds whatever version is being checked. */
export interface TagEvidence {
  readonly catalog: Catalog
  /** False under `previous-version`. */
  readonly hasTags: boolean
  /** The tag under check, which is no evidence of any habit. */
  readonly leftOut: readonly string[]
  /** Those of the prefixes that have a release, the highest first. */
  readonly series: (prefixes: Iterable<string>) => TagSeries[]
  readonly repositoryName: () => string
  readonly areOnOneCommit: (a: string, b: string) => boolean
  /** The version that a manifest had at a release. */
  readonly versionAt: (manifest: VersionFile | undefined, release: Release) => Version | undefined
}

/** The version that the series is learnt for. */
export interface Proposed {
  /** As written, with any prefix. */
  readonly text: string
  /** Read leniently. */
  readonly version: Version | undefined
  /** The version on the base, as it is written. */
  readonly onBase: string | undefined
  readonly isFromFile: boolean
  /** The file that holds the version, or that `version-file` names first. */
  readonly versionFile: VersionFile | undefined
  /** The folder of its package. */
  readonly directory: string
  readonly member: Member | undefined
  /** The input `scheme`. */
  readonly setScheme: Scheme | 'auto'
}

/** A question about the history gives `undefined` where that cannot be seen. */
export interface Evidence extends TagEvidence, Proposed {
  /** Of this check alone. */
  readonly known: Known
  /** Whether `later` contains `earlier`. */
  readonly precedes: (earlier: Release, later: Release | undefined) => boolean | undefined
  readonly commitContains: (release: Release) => boolean | undefined
  /** Whether the commit contains the release, and is not its own. */
  readonly commitFollows: (release: Release) => boolean
  readonly commitIsRelatedTo: (release: Release) => boolean | undefined
  readonly ownPackage: () => Package
  readonly packageIn: (folder: string) => Package
  readonly packageNamed: (prefix: string, wanted?: Wanted) => Package | undefined
  readonly declaresWorkspace: (folder: string) => boolean
  readonly hasFile: (path: string) => boolean
  /** The names in the package's folder, or else in the working directory. */
  readonly fileNames: () => readonly string[]
}

/** Where the answers come from. */
export interface Witnesses {
  readonly treeAt: Trees['at']
  readonly repositoryName: () => Promise<string | undefined>
}

export function tagEvidence({ tags, catalog }: Listing, leftOut: readonly string[], from: Witnesses): TagEvidence {
  const known = new Map<string, TagSeries[]>()
  const seriesOf = (prefix: string): TagSeries[] =>
    remember(known, prefix, () => {
      const releases = catalog.shown(prefix).releases(lenientSeries(prefix), leftOut)
      const highest = highestOf(releases)
      return highest ? [{ prefix, releases, highest }] : []
    })
  return {
    catalog,
    hasTags: tags !== undefined,
    leftOut,
    series: (prefixes) =>
      [...new Set(prefixes)]
        .flatMap(seriesOf)
        .sort((a, b) => compare(b.highest.version, a.highest.version) || (a.prefix < b.prefix ? 1 : -1)),
    repositoryName: () => recall(knownOf(catalog), 'name', from.repositoryName) ?? '',
    areOnOneCommit: (a, b) =>
      tags !== undefined && catalog.has(a) && recall(knownOf(tags), `same ${a} ${b}`, () => areOnOneCommit(tags, a, b)),
    versionAt: (manifest, { tag }) =>
      manifest &&
      tags &&
      recall(
        knownOf(tags),
        `version ${tag} ${manifest.path}#${manifest.key ?? ''} ${manifest.isFurther ? '+' : ''}`,
        async () => {
          const { files } = from.treeAt(await tags.commitOf(tag))
          return readLeniently((await unlessBroken(readFileVersion(manifest, files)))?.text ?? '')
        },
      ),
  }
}

async function ifSeen<Answer>(question: Promise<Answer>): Promise<Answer | undefined> {
  const answer = await orUnseen(question)
  return answer instanceof Unseen ? undefined : answer
}

/** `history` and `findTree` are those of the commit being checked. */
export function gatherEvidence(
  proposed: Proposed,
  ofTags: TagEvidence,
  history: History,
  findTree: () => Promise<Tree>,
): Evidence {
  const { member, directory, versionFile } = proposed
  const known: Known = new Map()
  const inFiles = <Answer>(question: string, lookUp: (tree: Tree) => Promise<Answer>): Answer => {
    const tree = recall(known, 'tree', findTree)
    return recall(knownOf(tree.files), question, () => lookUp(tree))
  }
  const relationTo = ({ tag }: Release): Relation | undefined =>
    recall(known, `relation ${tag}`, () => ifSeen(history.relateTo(tag)))
  const asked: Omit<Evidence, keyof TagEvidence | keyof Proposed> = {
    known,
    precedes: (earlier, later) =>
      later !== undefined &&
      recall(knownOf(ofTags.catalog), `precedes ${earlier.tag} ${later.tag}`, () =>
        ifSeen(history.isAncestor({ tag: earlier.tag }, { tag: later.tag })),
      ),
    commitContains: ({ tag }) => recall(known, `contains ${tag}`, () => ifSeen(history.contains(tag))),
    commitFollows: (release) => relationTo(release)?.order === 'before',
    commitIsRelatedTo(release) {
      const relation = relationTo(release)
      return relation && relation.mergeBase !== undefined
    },
    ownPackage: () => member ?? inFiles(`own ${directory}`, (tree) => describePackage(directory, tree, versionFile)),
    packageIn: (folder) => inFiles(`package ${folder}`, ({ files }) => identifyPackage(folder, files)),
    packageNamed: (prefix, wanted) =>
      inFiles(`named ${JSON.stringify([prefix, wanted])}`, (tree) => findPackageNamed(prefix, tree, wanted)),
    declaresWorkspace: (folder) =>
      inFiles(
        `workspace ${folder}`,
        async ({ files }) => (await unlessBroken(workspacesIn(folder, files)))?.length !== 0,
      ),
    hasFile: (path) => inFiles(`file ${path}`, async ({ files }) => (await files.read(path)) !== undefined),
    fileNames: () =>
      inFiles(`list ${member ? `/${member.directory}` : ''}`, (tree) =>
        tree.files.list(member?.directory ?? tree.directory),
      ),
  }
  // An audit comes here for each tag, and a spread would take several times as long.
  return Object.assign(asked, proposed, ofTags)
}

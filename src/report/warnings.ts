// The words for warnings.
import type { PrefixUse } from '../rules/facts.js'
import type { Doubt, Warning } from '../rules/finding.js'
import { prefixOfLoneNumber } from '../rules/prefix.js'
import type { Series } from '../rules/series.js'
import { listOf } from '../text/choices.js'
import { quote } from '../text/quote.js'
import { searchLimit, staleFile, unmatchedItems, unseenChanges } from './manifests.js'
import { bigJump, sameCommit, unseenCommit, wrongCommit } from './commit.js'
import { goModule, schemeToRead } from './spelling.js'
import { describeOrigin, type Words } from './words.js'

export const MOST_NAMED = 3

const MOST_LISTED = 10

function andMore({ length }: readonly string[]): string {
  return length > MOST_LISTED ? ` (and ${length - MOST_LISTED} more)` : ''
}

export function prefixesOf(uses: readonly (PrefixUse | string)[]): string {
  const prefixes = uses.slice(0, MOST_NAMED).map((use) => (typeof use === 'string' ? use : use.prefix))
  return listOf(prefixes.map((prefix) => (prefix === '' ? 'none' : quote(prefix))))
}

export function otherPrefix(others: readonly PrefixUse[], { prefix, scheme }: Series): Words {
  const own = prefix === '' ? 'without a prefix' : `with the prefix ${quote(prefix)}`
  const theirs = others[0]?.version.scheme ?? scheme
  return {
    message: `No release has a tag ${own}, but there are tags such as ${quote(others[0]?.tag ?? '')}.`,
    cure: `Set "tag-prefix" to ${prefixesOf(others)}${theirs === scheme ? '' : `, and "scheme" to ${theirs}`}. If those tags are not this package's, list them in "ignore-tags".`,
  }
}

export function describeDoubt(doubt: Doubt): Words {
  if (!('lacks' in doubt)) return { message: doubt.message, cure: doubt.cure }
  return {
    message: `The tag ${quote(doubt.lacks)} started this run, but is not among the tags in ${doubt.source}.`,
    cure: 'If it has not been deleted since, run the check again.',
  }
}

function unusedPrefix(finding: Extract<Warning, { id: 'unused-prefix' }>): Words {
  if (finding.why === 'second-try') {
    return {
      message: `Only ${finding.first.tag} has this prefix, and it may be a slip: the version is not above ${finding.above.tag}, which came before it.`,
      cure: `If they are one package's, choose a version above that one and spell it alike. If not, set "tag-prefix".`,
    }
  }
  const theirs = prefixesOf(finding.others)
  switch (finding.why) {
    case 'skipped':
      return {
        message: `No release has a tag with the prefix ${quote(finding.series.prefix)}.`,
        cure: 'If this package is not new, correct "tag-prefix".',
      }
    case 'new':
      return {
        ...otherPrefix(finding.others, finding.series),
        cure: `If this package is not new, correct the tag or "tag-prefix": other tags have ${theirs}.`,
      }
    case 'own-tags':
      return {
        ...otherPrefix(finding.others, finding.series),
        message: "The version was compared with the tags that have no prefix, but others may be this package's.",
      }
    case 'new-prefix':
      return {
        message: `No release has a tag ${finding.prefix === '' ? 'without a prefix' : `with the prefix ${quote(finding.prefix)}`}, so this one starts a series.`,
        cure:
          theirs === ''
            ? 'Give later tags the same prefix.'
            : `If this package is not new, correct the tag or set "tag-prefix": other tags have ${theirs}.`,
      }
    case 'undecided':
      return {
        message: "It cannot be told which tags are this package's. The version is above all that may be.",
        cure: `Set "tag-prefix", for instance to ${theirs}.`,
      }
  }
}

function unusedInput(finding: Extract<Warning, { id: 'unused-input' }>): Words {
  switch (finding.why) {
    case 'base':
      return {
        message: `"base" was not used, as the version comes from ${describeOrigin(finding.origin)} and not from a file.`,
        cure: 'Leave "base" out.',
      }
    case 'signed':
      return {
        message: '"signed" was not used, as there is no tag under check.',
        cure: 'Set it on the check of a tag push, or pass "tag".',
      }
    case 'packages':
    case 'paths':
      return unmatchedItems(finding)
    case 'version-file':
      if (finding.limit) return searchLimit(finding.limit)
      return {
        message:
          '"version-file" is auto, but no manifest of this package holds a version, so it was held against none.',
        cure: 'Name the file in "version-file", or leave that out if the version lives only in tags.',
      }
    case 'idle-paths':
      return {
        message: 'No file matches "paths", so no change would call for a bump.',
        cure: `Correct "paths": its globs start at ${finding.directory === '' ? "the repository's root" : quote(finding.directory)}.`,
      }
  }
}

export function warning(finding: Warning): Words {
  switch (finding.id) {
    case 'wrong-commit':
      return wrongCommit(finding)
    case 'same-commit':
      return sameCommit(finding)
    case 'big-jump':
      return bigJump(finding)
    case 'already-released':
      return {
        message: `The change sets the version to ${finding.version.toString()}, which was released from other code${finding.same.tag && `, as ${finding.same.tag}`}.`,
        cure: 'If these changes are to be released, choose a higher version.',
      }
    case 'below-placeholder':
      return {
        message: `${finding.version.toString()} is above the releases, but below ${finding.base.version.toString()}, the placeholder on ${finding.base.name}.`,
        cure: `See that ${finding.base.name} holds nothing that calls for the larger step.`,
      }
    case 'other-drafts':
      return {
        message: `The draft ${quote(finding.tag)} was checked, and not ${listOf(finding.others.slice(0, MOST_LISTED).map(quote))}${andMore(finding.others)}.`,
        cure: 'Delete the drafts that are not to be published. A release whose tag is deleted becomes a draft too.',
      }
    case 'draft-title':
      return {
        message: `The draft's title is ${quote(finding.title)}, but its tag is ${quote(finding.tag)}, and publishing makes the tag.`,
        cure: 'Edit the draft so that both name the same version.',
      }
    case 'unread-tag': {
      if (finding.why === 'listed') {
        return {
          message: `"released-versions" lists ${listOf(finding.texts.slice(0, MOST_LISTED).map(quote), 'and')}${andMore(finding.texts)}, which ${finding.scheme} does not read, so the version was not compared with that.`,
          cure: 'Correct the list, or set "scheme".',
        }
      }
      const { first, count, scheme } = finding
      if (first.version.scheme === scheme && first.readable && !first.isLone) {
        return {
          message: `The tag ${quote(first.tag)} looks like a higher version, but was not taken for a release of this series.`,
          cure: `If it is one, set "scheme" to ${scheme}; if not, list it in "ignore-tags".`,
        }
      }
      const prefix = first.isLone && prefixOfLoneNumber(first.tag)
      const other = schemeToRead(first.readable ?? first.tag.slice(first.tag.lastIndexOf(first.version.original)))
      return {
        message: `The tag ${quote(first.tag)} looks like a ${finding.isHigher ? 'higher version' : 'release'}, but it is not ${scheme}, so it was not compared.${count > 1 ? ` The same goes for ${count - 1} more.` : ''}`,
        cure: `If it is a release, ${other ? `set "scheme" to ${other}${prefix ? ` and "tag-prefix" to ${quote(prefix)}` : ''}` : 'no "scheme" reads it, so give it a second tag that is a version'}; if not, list it in "ignore-tags".`,
      }
    }
    case 'stale-file':
      return staleFile(finding)
    case 'unseen-history':
      return finding.why === 'commit' ? unseenCommit(finding.unseen) : unseenChanges(finding.failure)
    case 'unread-file':
      if (finding.why === 'search-limit') return searchLimit(finding.limit)
      return finding.why === 'computed'
        ? {
            message: `${finding.error.message} ${finding.instead === undefined ? 'That package was not checked.' : `The version was taken from ${quote(finding.instead)} instead.`}`,
            cure:
              finding.instead === undefined
                ? 'Check it on its tag pushes, or in a step of its own with "version-file".'
                : 'Name the file that counts in "version-file".',
            file: finding.error.file,
            line: finding.error.line,
          }
        : {
            message: `${quote(finding.path)} holds no valid version on ${finding.base}, so it was not compared with that.`,
            cure: 'See for yourself that the version does not go back.',
          }
    case 'off-branch':
      return {
        message: `This commit does not contain ${finding.baseline.tag}, the release before it, though both are on one maintenance line.`,
        cure: `See that it has all the changes of ${finding.baseline.tag}.`,
      }
    case 'abandoned-prerelease':
      return {
        message: `${finding.release.tag} was left out as abandoned, since three lower stable releases contain it.`,
        cure: `To say so for good, list the prereleases of ${finding.release.version.core().toString()} in "ignore-tags".`,
      }
    case 'unused-prefix':
      return unusedPrefix(finding)
    case 'tag-source':
      if (finding.doubt !== 'drafts-cut-off') return describeDoubt(finding.doubt)
      return {
        message: 'GitHub ended the list of releases early, so an old draft may not have been seen.',
        cure: 'To check a certain draft, pass its tag as "version".',
      }
    case 'moved-tag':
      return {
        message: `The tag ${quote(finding.tag)} ${finding.why === 'pushed' ? 'existed before, and this push moved it' : 'has moved since this run was started, and is no longer on its commit'}.`,
        cure: 'If something was published from it, release a new version instead.',
      }
    case 'prerelease-flag': {
      const [is, marked] = finding.version.isPrerelease ? ['a prerelease', 'is not'] : ['a stable version', 'is']
      return {
        message: `${finding.version.toString()} is ${is}, but its release ${marked} marked as a prerelease.`,
        cure: 'Edit the release on GitHub to match.',
      }
    }
    case 'unused-input':
      return unusedInput(finding)
    case 'go-module': {
      const words = goModule(finding)
      return { ...words, cure: `${words.cure} A program that nobody imports or installs with Go may leave it.` }
    }
    case 'store-build':
      return {
        message: `The version ${finding.isSameVersion ? `stays, but ${finding.key} goes back` : `rises, but ${finding.key} does not`}: it is ${finding.text || 'missing'}, and was ${finding.before}.`,
        cure: `Raise it ${finding.isSameVersion ? 'again' : 'too'}, or the store will refuse the upload.`,
        file: finding.file,
        line: finding.line,
      }
  }
}

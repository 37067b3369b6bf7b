// The words for a check that could not run to its end.
import type { Halt } from '../rules/finding.js'
import { prefixOfLoneNumber } from '../rules/prefix.js'
import { listOf } from '../text/choices.js'
import { quote } from '../text/quote.js'
import { unseenCommit } from './commit.js'
import { schemeToRead, unreadable } from './spelling.js'
import { describeDoubt, MOST_NAMED, otherPrefix, prefixesOf } from './warnings.js'
import { sentences, type Words } from './words.js'

function examples(names: readonly string[]): string {
  return listOf(names.slice(0, MOST_NAMED).map(quote), 'and')
}

function noDraft({ drafts, isJob }: Extract<Halt, { why: 'no-draft' }>): Words {
  const token = isJob ? 'a token with "contents: write"' : 'a token that may push'
  if (drafts.length === 0) {
    return {
      message: 'No draft release is visible.',
      cure: `GitHub shows drafts only to ${token}: ${isJob ? 'grant the job that' : 'put one in GITHUB_TOKEN'}, and create the draft before the check.`,
    }
  }
  return {
    message: `No draft release is in this series: there is only ${examples(drafts)}.`,
    cure: `Give the draft a tag that is a version, or correct "tag-prefix", "scheme" or "ignore-tags". Drafts show only to ${token}.`,
  }
}

function noManifest({ directory, without, isPull, needsCheckout }: Extract<Halt, { why: 'no-manifest' }>): Words {
  const folder = directory === '' ? 'the working directory' : quote(directory)
  return {
    message: sentences(
      `There is no version to check: no tag was given, and no manifest in ${folder}, or of a package below it, holds one.`,
      ...without.map(({ message }) => message),
    ),
    cure: sentences(
      isPull && 'If the version lives only in tags, run the check on tag pushes and not on pull requests.',
      without.find(({ kind }) => kind === 'computed')?.cure ?? 'Set "version", "tag" or "version-file".',
      isPull && without.length === 0 && 'If the manifest is newer than this pull request, update its branch.',
      needsCheckout && 'Files can be read only after actions/checkout, or with a "token".',
    ),
  }
}

export function halt(finding: Halt): Words {
  switch (finding.why) {
    case 'failure': {
      const { message, cure, file, line } = finding.failure
      return { message, cure, file, line }
    }
    case 'bug':
      return {
        message: `The check stopped on an unexpected fault: ${quote(String(finding.error))}.`,
        cure: 'Run it again, and if the fault stays, report it to Version Ratchet with this message.',
      }
    case 'empty-version':
      return {
        message: '"version" is empty, and there is no tag and no "version-file" to take it from.',
        cure: 'Check the expression or variable that should give it. To use the manifest, leave "version" out.',
      }
    case 'no-manifest':
      return noManifest(finding)
    case 'no-draft':
      return noDraft(finding)
    case 'several-drafts':
      return {
        message: `There are drafts of several packages, with the prefixes ${examples(finding.prefixes)}.`,
        cure: 'Set "tag-prefix" to one of them.',
      }
    case 'no-such-tag':
      return {
        message: `The tag ${quote(finding.tag)} does not exist in ${finding.source}.`,
        cure: 'Check its name. For a tag that is still to be made, pass "version" instead.',
      }
    case 'moved-tag':
      return {
        message: `The tag ${quote(finding.tag)} is on one commit in the clone, and on another in origin.`,
        cure: 'Release a new version rather than move a published tag. To take back the tags of origin, run "git fetch --tags --force".',
      }
    case 'moved-since':
      return {
        message: `The tag ${quote(finding.tag)} has moved since this run was started, so "branches" and "signed" cannot vouch for this commit.`,
        cure: 'See the run that was started for its new commit.',
      }
    case 'unseen-commit': {
      const { message, cure } = unseenCommit(finding.unseen)
      return {
        message,
        cure: sentences(cure, 'To go on without knowing, take wrong-commit and same-commit off "fail-on".'),
      }
    }
    case 'previous-version': {
      const { message, cure } = unreadable(finding.unreadable)
      return { message: `"previous-version" cannot be read: ${message}`, cure }
    }
    case 'base':
      return {
        message: `The version on the base cannot be read. ${finding.failure.message}`,
        cure: finding.failure.cure,
      }
    case 'changes':
      return { message: `The changed files cannot be listed. ${finding.failure.message}`, cure: finding.failure.cure }
    case 'lost-ref':
      return {
        message: `The first workflow ran for ${quote(finding.name)}, ${finding.isMoved ? 'a tag that is now on another commit' : 'and no tag or branch of that name can be found'}.`,
        cure: 'See the run that was started for its replacement. To check a certain tag, pass it as "tag".',
      }
    case 'glob':
      return {
        message: `The glob ${quote(finding.glob)} has more than ${finding.longest} characters or ${finding.limit} alternatives.`,
        cure: 'Split it, or use "*" in place of braces.',
      }
    case 'too-many-globs':
      return {
        message: `A list has more than ${finding.limit} globs with wildcards, counting each alternative in braces.`,
        cure: 'Use fewer and wider globs, or spell the names out: there may be any number of those.',
      }
    case 'too-many-packages':
      return {
        message: `More than ${finding.limit.toLocaleString('en')} folders hold a manifest, which is the limit for packages.`,
        cure: 'Check them in several steps, each with its own globs in "packages".',
      }
    case 'too-many-manifests':
      return {
        message: `"version-file" is auto, and more than ${finding.limit} manifests would have to be fetched one by one.`,
        cure: 'Run the check in a clone, or name the file in "version-file".',
      }
    case 'no-packages':
      return {
        message: `No folder that "packages" matches (${examples(finding.globs)}) holds a package that has a version and is not private.`,
        cure: 'Give globs of folders, from "working-directory", such as charts/*. A private package counts if its folder is named in full.',
      }
    case 'no-go-module':
      return {
        message: `There is no file ${quote(finding.file)}.`,
        cure: 'Set "version-file" to its path from "working-directory".',
      }
    case 'doubted-listing': {
      const { message, cure } = describeDoubt(finding.doubt)
      const causes = finding.before.map((failure) => failure.message)
      return {
        message: sentences(...causes, message, 'No earlier release was seen, and that cannot be trusted.'),
        cure,
      }
    }
    case 'other-scheme':
      return {
        message: `No tag is a ${finding.scheme} version, but ${quote(finding.example.tag)} is one of another scheme, so this may not be the first release.`,
        cure: `Set "scheme" to ${schemeToRead(finding.example.readable ?? '') ?? 'loose'}. If such tags are not releases, list them in "ignore-tags".`,
      }
    case 'lone-numbers': {
      const prefix = prefixOfLoneNumber(finding.example.tag) ?? ''
      return {
        message: `The only releases are lone numbers, such as ${quote(finding.example.tag)}, and ${finding.version.toString()} lies among them.`,
        cure: `Set "scheme" to natural, which reads a lone number${prefix && `, and "tag-prefix" to ${quote(prefix)}`}. If such tags are not releases, list them in "ignore-tags".`,
      }
    }
    case 'which-series':
      return {
        message: `It cannot be told which tags are this package's, and ${finding.version.toString()} is not above ${quote(finding.tag)}.`,
        cure: `Set "tag-prefix", for instance to ${prefixesOf(finding.others)}. If its tags have no prefix, list the others in "ignore-tags".`,
      }
    case 'other-prefix':
      return otherPrefix(finding.others, finding.series)
  }
}

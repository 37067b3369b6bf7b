// The words for what is found among a repository's manifests, and the files that ship with them.
import type { Failure, FindingOf } from '../rules/finding.js'
import { listOf } from '../text/choices.js'
import { quote } from '../text/quote.js'
import { sentences, type Words } from './words.js'

const MOST_ITEMS = 5

/** The command that brings each up to date. */
const REFRESHERS: Readonly<Partial<Record<string, string>>> = {
  'Cargo.lock': 'cargo update --workspace',
  'uv.lock': 'uv lock',
  'package-lock.json': 'npm install --package-lock-only',
}

export function staleFile({ found: { text, file, line }, manifest }: FindingOf<'stale-file'>): Words {
  const command = REFRESHERS[file.slice(file.lastIndexOf('/') + 1)]
  return {
    message: `${quote(file)} has ${quote(text)} for this package, but ${quote(manifest.file)} has ${quote(manifest.text)}.`,
    cure: command
      ? `Run "${command}", commit the file, and release that commit.`
      : 'Write the same version there, commit the file, and release that commit.',
    file,
    line,
  }
}

export function unmatchedItems({
  why,
  items,
  directory,
}: Extract<FindingOf<'unused-input'>, { items: unknown }>): Words {
  const more = items.length > MOST_ITEMS ? [`${items.length - MOST_ITEMS} more`] : []
  const named = listOf([...items.slice(0, MOST_ITEMS).map(quote), ...more])
  const start = directory === '' ? "the repository's root" : quote(directory)
  const [message, from] =
    why === 'paths'
      ? [
          `No file matches ${named} in "paths", so no change there would call for a bump.`,
          `the package's folder, such as ${start}`,
        ]
      : [`No folder with a manifest matches ${named} in "packages", so nothing was checked there.`, start]
  return {
    message,
    cure: `Correct or remove ${items.length > 1 ? 'those items' : 'that item'}: globs start at ${from}.`,
  }
}

export function searchLimit(limit: number): Words {
  return {
    message: `The search for the package that the tag names ended at ${limit} manifests, the limit with no checkout.`,
    cure: 'Run actions/checkout first, or name the package\'s manifest in "version-file" and its prefix in "tag-prefix".',
  }
}

export function unseenChanges({ message, cure }: Failure): Words {
  return {
    message: sentences(
      'The changed files could not be seen, so a step back in another manifest would go unnoticed.',
      message,
    ),
    cure: sentences(cure, 'To check one file alone, name it in "version-file".'),
  }
}

export function unfetchable(finding: Extract<FindingOf<'mismatch'>, { why: 'go-tag' | 'go-twins' }>): Words {
  if (finding.why === 'go-twins') {
    const { module, file, line, other } = finding
    return {
      message: `${quote(file)} and ${quote(other)} both have the major of ${quote(module)}, so Go cannot fetch this release.`,
      cure: 'Remove one of them, or give the outer one the path of another major; commit, and tag that commit.',
      file,
      line,
    }
  }
  const reason = finding.hasMajor
    ? "a major's folder is no part of its tags"
    : 'its versions start with a lower-case "v"'
  return {
    message: `Go cannot fetch the tag ${quote(finding.tag)}: ${reason}.`,
    cure: `Write ${quote(finding.wanted)}.`,
  }
}

// What the files that have an entry for each package share: lock files, and release-please's manifest.
import { posix } from 'node:path'
import { quote } from '../../text/quote.js'
import type { ManifestError } from '../error.js'
import { pathsUpwards } from '../paths.js'
import type { Reading } from '../reader.js'
import type { Source } from '../source.js'

/**
 * The folders whose entry is wanted, from that of the file, which is itself `.`. A named file such as
 * src/kit/version.py may lie deep in its package, so the folders above it follow.
 */
export function routesOf({ directory }: Source, { owner = directory, isNamed }: Reading): string[] {
  const route = posix.relative(`/${directory}`, `/${owner}`)
  if (!isNamed) return [route || '.']
  return pathsUpwards(route.startsWith('..') ? '' : route, '.').map((path) => posix.dirname(path))
}

export function noEntry(source: Source, name: string): ManifestError {
  const cure = 'Bring it up to date, or name the manifest of its package beside it in "version-file".'
  return source.refuse('no-version', `holds no version: it has none for the package ${quote(name)}`, cure)
}

/** One lock file is asked about each member of a workspace in turn, and is parsed for the first alone. */
export function parsedOnce<Parsed>(parse: (source: Source) => Parsed): (source: Source) => Parsed {
  let last: { source: Source; parsed: Parsed } | undefined
  return (source) => {
    if (last?.source.path !== source.path || last.source.text !== source.text) last = { source, parsed: parse(source) }
    return last.parsed
  }
}

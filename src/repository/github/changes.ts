// The files that a change touches, from GitHub's API.
import { comparePath } from './paths.js'
import { comparisonOf, json, text, type Json } from './replies.js'
import type { GitHubSource } from './source.js'
import { ifReadable, shortId, type Relation } from '../repository.js'

/** A comparison stops at this many files, and does not say so. */
const MOST_COMPARED_FILES = 300

function pathsOf({ filename, previous_filename: previous, status }: Json): string[] {
  // A copy also names its source, which it leaves alone.
  return status === 'renamed' ? [text(filename), text(previous)] : [text(filename)]
}

function decode(body: Buffer): { comparison: Relation; paths: string[] | undefined } {
  const reply = json(body)
  const { files } = reply
  const isWhole = Array.isArray(files) && files.length < MOST_COMPARED_FILES
  return { comparison: comparisonOf(reply), paths: isWhole ? (files as Json[]).flatMap(pathsOf) : undefined }
}

/** `undefined` when one comparison does not give them all. */
export async function listChanges(github: GitHubSource, base: string, head: string): Promise<string[] | undefined> {
  const doing = `list the changes of ${shortId(head)}`
  const reply = await ifReadable(github.client.get({ doing, path: comparePath(base, head), decode, hasFallback: true }))
  if (reply) github.noteComparison(base, head, reply.comparison)
  return reply?.paths
}

// A re-run keeps the commit of its event, while the tag may have been moved since.
import { ifReadable, type TagList } from '../repository/repository.js'
import { Halted, type Step } from '../rules/finding.js'
import type { EventTag } from './run.js'

async function isElsewhere({ name, object }: EventTag, commit: string, tags: TagList): Promise<boolean> {
  const now = tags.objectOf?.(name)
  // Only an annotated tag that the event does not name takes a request.
  if (now && (now.id === commit || now.id === object)) return false
  return now?.isAnnotated === false || (await tags.commitOf(name)) !== commit
}

/** A gate vouches for what the tag holds now, so under one the check of another commit is an error. */
export async function holdTagAgainstRun(tag: EventTag, commit: string, tags: TagList, isGated: boolean): Promise<Step> {
  const hasMoved = isElsewhere(tag, commit, tags)
  if (isGated && (await hasMoved)) throw new Halted({ id: 'error', why: 'moved-since', tag: tag.name })
  return { findings: (await ifReadable(hasMoved)) ? [{ id: 'moved-tag', why: 'since', tag: tag.name }] : [] }
}

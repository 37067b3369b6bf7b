// The audit: the steps of a check for each of a clone's tags, in the order in which they were made. It changes nothing.
import { readAuditOptions } from '../../options/audit-options.js'
import { tokenIn } from '../../options/settings.js'
import { auditedRelease, auditOf, failedAudit, type AuditedRelease, type AuditResult } from '../../report/audit.js'
import type { Opened } from '../../repository/open.js'
import type { Open } from '../check.js'
import { onDemand } from '../on-demand.js'
import { reportHalt, wordsFor } from '../outcome.js'
import { readingAhead } from './read-ahead.js'
import { inOrderOfMaking, startReplay } from './replay.js'
import { suggest } from './suggestion.js'

export type Progress = (done: number, total: number) => void

/** It starts once there is nothing to do but to wait for git. */
async function loadRules(): Promise<unknown> {
  await new Promise(setImmediate)
  return Promise.all([onDemand.words(), onDemand.learning(), onDemand.files()])
}

/** `options` is checked here, as in `check`. It never rejects. */
export async function audit(options: unknown, open: Open, onProgress?: Progress): Promise<AuditResult> {
  let opened: Opened | undefined
  try {
    const { settings, last, given } = readAuditOptions(options)
    opened = open(settings)
    const [read] = await Promise.all([opened.repository.readHistory(), loadRules()])
    const tags = inOrderOfMaking(read)
    const history = { ...read, tags, filesAt: readingAhead(tags, opened.repository) }
    const replay = await startReplay(settings, opened, history)

    const releases: AuditedRelease[] = []
    for (const [index, tag] of tags.entries()) {
      replay.add(tag)
      if (index < tags.length - last) continue
      const outcome = await replay.check(tag)
      releases.push(auditedRelease(tag, outcome, await wordsFor(outcome)))
      onProgress?.(releases.length, Math.min(last, tags.length))
    }
    const { added, next } = await suggest(releases, settings, opened, history)
    return auditOf(releases, { ...given, ...added }, next)
  } catch (error) {
    return failedAudit(await reportHalt(error, { token: tokenIn(options), warnOnly: false }))
  } finally {
    opened?.repository.close()
  }
}

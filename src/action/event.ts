// The event that started the workflow, reduced to what a check needs. Any field of a payload may be missing.
import { readFileSync } from 'node:fs'
import { InputError } from '../options/error.js'
import type { EventTag, Pull, Run } from '../commit/run.js'
import { tagOfRef } from '../repository/repository.js'

interface Named {
  readonly id?: number
  readonly url?: string
}

interface Payload {
  readonly action?: string
  readonly before?: string
  readonly after?: string
  readonly ref?: string
  readonly ref_type?: string
  readonly deleted?: boolean
  readonly created?: boolean
  readonly repository?: Named & { readonly default_branch?: string }
  readonly release?: { readonly tag_name?: string; readonly prerelease?: boolean }
  readonly merge_group?: { readonly head_sha?: string; readonly base_sha?: string; readonly base_ref?: string }
  readonly workflow_run?: {
    readonly event?: string
    readonly head_sha?: string
    readonly head_branch?: string | null
    readonly repository?: Named
    readonly pull_requests?: readonly { readonly base?: { readonly ref?: string; readonly repo?: Named } }[] | null
  }
  readonly pull_request?: {
    readonly merged?: boolean
    readonly merged_at?: string | null
    readonly merge_commit_sha?: string | null
    readonly head?: { readonly sha?: string }
    readonly base?: { readonly ref?: string }
  }
}

function unusableEvent(cause: string): InputError {
  return new InputError(
    `The event that started this run ${cause}.`,
    'Run the workflow again. Outside a workflow, use the version-ratchet command.',
  )
}

function readPayload(path: string | undefined): Payload {
  try {
    return path ? { ...(JSON.parse(readFileSync(path, 'utf8')) as Payload) } : {}
  } catch {
    throw unusableEvent('cannot be read from GITHUB_EVENT_PATH')
  }
}

function eventTag(event: string, payload: Payload, ref: string | undefined): EventTag | undefined {
  const tag = (name: string | undefined, details?: Partial<EventTag>): EventTag | undefined =>
    name ? { name, ...details } : undefined
  switch (event) {
    case 'push': {
      // After a deletion GITHUB_REF is the default branch, and only the payload names the tag.
      const existed = payload.created === false || /[^0]/.test(payload.before ?? '')
      return tag(tagOfRef(payload.ref ?? ref), {
        change: payload.deleted ? 'deleted' : existed ? 'moved' : undefined,
        object: payload.after,
      })
    }
    case 'create':
    case 'delete':
      return tag(
        payload.ref_type === 'tag' ? payload.ref : tagOfRef(ref),
        event === 'delete' ? { change: 'deleted' } : {},
      )
    case 'release':
      // GITHUB_REF is sometimes empty here.
      return tag(payload.release?.tag_name ?? tagOfRef(ref), {
        change: payload.action === 'deleted' ? 'deleted' : undefined,
        release: { isPrerelease: payload.release?.prerelease },
      })
    default:
      return tag(tagOfRef(ref))
  }
}

function branchOf(ref: string | undefined): string | undefined {
  return /^refs\/heads\/(.+)/s.exec(ref ?? '')?.[1]
}

function deletedBranch(event: string, { deleted, ref, ref_type: type }: Payload): string | undefined {
  return event === 'push' && deleted ? branchOf(ref) : event === 'delete' && type === 'branch' ? ref : undefined
}

function mergeGroup({ merge_group: group }: Payload, commit: string | undefined): Pull {
  const head = group?.head_sha ?? commit
  if (!head || !group?.base_sha) throw unusableEvent('does not name the base of its merge group')
  return {
    head,
    merge: undefined,
    baseBranch: branchOf(group.base_ref) ?? group.base_ref ?? 'the base',
    baseCommit: group.base_sha,
  }
}

function pullRequest({ pull_request: request }: Payload, merge: string | undefined, env: NodeJS.ProcessEnv): Pull {
  const head = request?.head?.sha ?? merge
  const baseBranch = request?.base?.ref ?? env.GITHUB_BASE_REF
  if (!head || !baseBranch) throw unusableEvent('does not name the head and the base of its pull request')
  return { head, merge, baseBranch, baseCommit: undefined }
}

/** GitHub also lists the pull requests that forks have opened from this branch into their own. */
function basesIn({ workflow_run: first, repository }: Payload, fullName: string | undefined): string[] {
  const ownId = first?.repository?.id ?? repository?.id
  const isOurs = ({ id, url }: Named = {}): boolean => {
    if (id !== undefined && ownId !== undefined) return id === ownId
    return !url || !fullName || url.toLowerCase().endsWith(`/${fullName.toLowerCase()}`)
  }
  return [...new Set(first?.pull_requests?.flatMap(({ base }) => (base?.ref && isOurs(base.repo) ? base.ref : [])))]
}

/** GITHUB_SHA and GITHUB_REF are then the default branch's. A fork's pull request is not named, and its branch may have any name. */
function chainedRun(payload: Payload, run: Run, fullName: string | undefined): Run {
  const { event = '', head_sha: commit, head_branch: name } = payload.workflow_run ?? {}
  if (!commit) throw unusableEvent('does not name the commit of the first workflow')
  const chained = { ...run, commit, defaultCheckout: run.commit }
  if (!/^(pull_request|merge_group)/.test(event))
    return { ...chained, branch: name ?? undefined, startedBy: name ?? undefined }
  // The branch of a merge group is named after its base, and the commit that it stands on.
  const [, queue, baseCommit] =
    (event === 'merge_group' && /^gh-readonly-queue\/(.+)\/pr-\d+-(?:([\da-f]{40,})|\w+)$/.exec(name ?? '')) || []
  const [pull, ...otherPulls] = (queue ? [queue] : basesIn(payload, fullName)).map((baseBranch): Pull => ({
    head: commit,
    merge: undefined,
    baseBranch,
    baseCommit,
  }))
  return { ...chained, pull, otherPulls }
}

export function readRun(env: NodeJS.ProcessEnv): Run {
  const event = env.GITHUB_EVENT_NAME ?? ''
  const payload = readPayload(env.GITHUB_EVENT_PATH)
  const run = {
    workspace: env.GITHUB_WORKSPACE || process.cwd(),
    commit: env.GITHUB_SHA || undefined,
    defaultBranch: payload.repository?.default_branch,
  }

  if (event === 'workflow_run') return chainedRun(payload, run, env.GITHUB_REPOSITORY)
  if (event === 'merge_group') return { ...run, pull: mergeGroup(payload, run.commit) }
  if (!event.startsWith('pull_request')) {
    const tag = eventTag(event, payload, env.GITHUB_REF)
    return { ...run, tag, branch: branchOf(env.GITHUB_REF), deletedBranch: deletedBranch(event, payload) }
  }

  const ignoresCheckout = event === 'pull_request_target'
  // Once merged, the base holds the change itself. The run is then one on the base branch, held against the tags alone.
  const { merged, merged_at: mergedAt, merge_commit_sha: merge, base } = payload.pull_request ?? {}
  if (merged ?? mergedAt) return { ...run, commit: merge ?? run.commit, branch: base?.ref, ignoresCheckout }
  return { ...run, pull: pullRequest(payload, ignoresCheckout ? undefined : run.commit, env), ignoresCheckout }
}

// What a tag's signature is worth, as the host or git judges it.
import { quote } from '../text/quote.js'
import { gitComplaint, type GitResult } from './git/process.js'
import type { GitSource } from './git/source.js'
import { idOf, type Json } from './github/replies.js'
import type { GitHubTags } from './github/tags.js'
import { ifReadable, RepositoryError, type Signature, type TagObject } from './repository.js'

/** The reasons by which GitHub says that it could not check, and not that the signature is bad. */
const UNDECIDED = ['gpgverify_error', 'gpgverify_unavailable', 'ocsp_error', 'ocsp_pending']
const SIGNATURE_START = /^-----BEGIN (?:PGP SIGNATURE|PGP MESSAGE|SSH SIGNATURE|SIGNED MESSAGE)-----/m

/** What gpg and ssh-keygen say of a signature that they checked and found wanting. */
const REFUSALS: readonly (readonly [RegExp, string])[] = [
  [/^\[GNUPG:\] BADSIG |incorrect signature/m, 'the signature does not match the tag'],
  [/^\[GNUPG:\] EXP(KEY)?SIG |key has expired/m, 'the key or the signature has expired'],
  [/^\[GNUPG:\] REVKEYSIG |key is revoked/im, 'the key was revoked'],
  [/^\[GNUPG:\] NODATA |Couldn't parse signature|sig_\w+: .*(invalid format|missing)/m, 'the signature is malformed'],
]

/** What they lack to check one, and how to supply it. */
const LACKS: readonly (readonly [RegExp, string, string])[] = [
  [
    /cannot (run|spawn|exec)/,
    'the program that checks it is missing',
    'Install gpg, or ssh-keygen for an SSH signature',
  ],
  [
    /allowedSignersFile|Unable to open allowed keys/,
    'git has no list of allowed signers',
    'Point the git setting gpg.ssh.allowedSignersFile at a file of the keys that may sign',
  ],
  [
    /No principal matched/,
    'its key is not among the allowed signers',
    'If you trust the key, add it to the file that gpg.ssh.allowedSignersFile names',
  ],
  [/^\[GNUPG:\] NO_PUBKEY /m, "gpg does not have the signer's key", 'If you trust the key, import it (gpg --import)'],
]

/** A signature covers the name inside the tag, so a signed tag that is pushed under another name proves nothing. */
function misnamed(name: string): Signature {
  return { kind: 'refused', reason: `it was made as the tag ${quote(name)}` }
}

function unchecked(tag: string, cause: string, cure: string, isPassing = false): RepositoryError {
  return new RepositoryError(`Cannot check the signature of ${quote(tag)}: ${cause}.`, cure, isPassing)
}

/**
 * `listed` is what the listing of tags showed, if it did. `undefined` leaves it to git: Gitea and Forgejo give the verdict
 * on the tag's commit in its place. What was signed tells the two apart, as a tag starts with "object".
 */
export async function signatureByHost(
  tags: GitHubTags,
  tag: string,
  listed: TagObject | undefined,
  isGitHub: boolean,
): Promise<Signature | undefined> {
  const target = listed ? { sha: listed.id, type: 'tag' } : await tags.targetOf(tag)
  if (target.type !== 'tag') return { kind: 'lightweight' }
  const annotation = tags.annotation(tag, idOf(target))
  const { tag: name, verification } = (await (isGitHub ? annotation : ifReadable(annotation))) ?? {}
  const { verified, reason, payload } = (verification ?? {}) as Json
  if (typeof payload === 'string' && payload !== '' ? !payload.startsWith('object ') : !isGitHub) return undefined
  if (typeof name !== 'string' || typeof reason !== 'string')
    throw unchecked(tag, 'GitHub gave no verdict on it', 'Set "tags-from" to local, so that git checks it.')
  if (name !== tag) return misnamed(name)
  if (verified === true) return { kind: 'verified' }
  if (reason === 'unsigned') return { kind: 'unsigned' }
  if (UNDECIDED.includes(reason))
    throw unchecked(tag, `GitHub said ${quote(reason)}`, 'Run the check again later.', true)
  return { kind: 'refused', reason: `GitHub said ${quote(reason)}` }
}

function verdictOf(tag: string, result: GitResult, otherCure: string): Signature {
  if (result.status === 0) return { kind: 'verified' }
  const [, reason] = REFUSALS.find(([sign]) => sign.test(result.stderr)) ?? []
  if (reason !== undefined) return { kind: 'refused', reason }
  const [, cause = gitComplaint(result), cure = 'Make "git verify-tag" work in this clone'] =
    LACKS.find(([sign]) => sign.test(result.stderr)) ?? []
  throw unchecked(tag, cause, `${cure}${otherCure}.`)
}

interface TagText {
  /** The repository that has it. */
  readonly git: GitSource
  readonly id: string
  readonly type: string
  readonly text: string
}

/** Where origin has the tag, it is origin's object that is read, whatever the clone has under that name. */
export async function readTag(git: GitSource, tag: string, listed: TagObject | undefined): Promise<TagText> {
  if (!listed) git.requireOwnRefs()
  const { stdout } = await git.attempt(['cat-file', '--batch'], { input: `${listed?.id ?? `refs/tags/${tag}`}\n` })
  const text = stdout.toString()
  const [, id, type = ''] = /^(\w+) (\w+) \d+\n/.exec(text) ?? []
  if (id !== undefined) return { git, id, type, text }
  throw unchecked(
    tag,
    listed ? 'the clone lacks the annotated tag that origin has' : 'the clone does not have that tag',
    `Fetch it (${git.clone.cures.fetchAnnotation}).`,
  )
}

export async function signatureByGit(
  { git, id, type, text }: TagText,
  tag: string,
  hasApi: boolean,
): Promise<Signature> {
  if (type !== 'tag') return { kind: 'lightweight' }
  const name = /\ntag ([^\n]*)/.exec(text)?.[1] ?? ''
  if (name !== tag) return misnamed(name)
  if (!SIGNATURE_START.test(text)) return { kind: 'unsigned' }
  const otherCure = hasApi ? '' : `, or ${git.clone.cures.giveToken}, so that GitHub is asked`
  return verdictOf(tag, await git.attempt(['verify-tag', '--raw', id]), otherCure)
}

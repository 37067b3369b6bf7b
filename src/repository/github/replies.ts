// Decoders for the API's replies. Each throws on a body of another shape, which the client takes for a failed request.
import type { Relation } from '../repository.js'

export type Json = Partial<Record<string, unknown>>

export function json(body: Buffer): Json {
  return JSON.parse(body.toString()) as Json
}

export function text(value: unknown): string {
  if (typeof value !== 'string') throw new TypeError('The reply lacks a field.')
  return value
}

/** The id in a `{ sha }` object. It goes into URLs and into git's arguments. */
export function idOf(object: unknown): string {
  const id = text((object as Json).sha)
  if (!/^[0-9a-f]{40,64}$/.test(id)) throw new TypeError('The reply has no object id.')
  return id
}

type Item<Key extends string> = Json & Record<Key, string>

function parseList<Key extends string>(source: string, key: Key): Item<Key>[] {
  const list: unknown = JSON.parse(source)
  if (!Array.isArray(list)) throw new TypeError('The reply is no list.')
  for (const item of list as Json[]) text(item[key])
  return list as Item<Key>[]
}

/** A decoder for a list in which every item has the text field `key`. */
export function listWith<Key extends string>(key: Key): (body: Buffer) => Item<Key>[] {
  return (body) => parseList(body.toString(), key)
}

/** What a tag points at. The paged listing gives only commits. */
export interface Target {
  readonly sha?: unknown
  readonly type?: unknown
}

export interface Ref extends Target {
  readonly ref: string
}

/** Quotes inside a JSON string are escaped, so this can only stand between two items. */
const BETWEEN_REFS = ',{"ref":'
const BATCH_BYTES = 2 ** 16

/** A list of refs can be tens of megabytes, mostly URLs. It is parsed in batches, so that those never pile up. */
export function refList(body: Buffer): Ref[] {
  const refs: Ref[] = []
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = body.indexOf(BETWEEN_REFS, start + BATCH_BYTES)
    const batch = end < 0 ? body.toString('utf8', start) : `${body.toString('utf8', start, end)}]`
    for (const { ref, object } of parseList(start === 0 ? batch : `[${batch}`, 'ref')) {
      const target = object as Target | undefined
      refs.push({ ref, sha: target?.sha, type: target?.type })
    }
  }
  return refs
}

/** The `status` of a comparison describes its head, and the order its base. */
const ORDERS = new Map<unknown, Relation['order']>([
  ['identical', 'same'],
  ['ahead', 'before'],
  ['behind', 'after'],
  ['diverged', 'apart'],
])

/** How the base stands to the head. */
export function comparisonOf({ status, merge_base_commit: mergeBase }: Json): Relation {
  const order = ORDERS.get(status)
  if (!order) throw new TypeError('The status is unknown.')
  return { order, mergeBase: idOf(mergeBase) }
}

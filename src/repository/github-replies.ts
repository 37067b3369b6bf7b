// Decoders for the API's replies. Each throws on a body of another shape, which the client takes for a failed request.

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

/** A decoder for a list in which every item has the text field `key`. */
export function listWith<Key extends string>(key: Key): (body: Buffer) => (Json & Record<Key, string>)[] {
  return (body) => {
    const list: unknown = json(body)
    if (!Array.isArray(list)) throw new TypeError('The reply is no list.')
    for (const item of list as Json[]) text(item[key])
    return list as (Json & Record<Key, string>)[]
  }
}

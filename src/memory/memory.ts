// Keeping what was worked out once.

/** What `memory` has for `key`, made on first use. A failure is kept too: asking again would only wait again. */
export function remember<K, V>(
  memory: Pick<Map<K, V>, 'has' | 'get'> & { set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  if (!memory.has(key)) memory.set(key, make())
  return memory.get(key) as V
}

/** Computes on the first call, and gives the same answer, or the same failure, from then on. */
export function once<T>(compute: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined
  return () => (result ??= compute())
}

/** Adds an item to the list that `lists` has for `key`. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item])
}

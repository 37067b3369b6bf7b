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

/** What is derived from an object, worked out once and kept for as long as that lives. */
export function derived<From extends object, Value>(derive: (from: From) => Value): (from: From) => Value {
  const values = new WeakMap<From, Value>()
  return (from) => remember(values, from, () => derive(from))
}

/** For a pure function that is asked about one text many times in a row, as each rule reads the tag under check. */
export function keepingLast<Value>(compute: (text: string) => Value): (text: string) => Value {
  let lastText: string | undefined
  let lastValue: Value
  return (text) => {
    if (text !== lastText) {
      lastValue = compute(text)
      lastText = text
    }
    return lastValue
  }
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

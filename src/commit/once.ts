/** Computes on the first call, and gives the same answer, or the same failure, from then on. */
export function once<T>(compute: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined
  return () => (result ??= compute())
}

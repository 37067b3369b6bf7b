/** A seeded generator (xorshift32), so that a run can be repeated. */
export function seededRandom(seed) {
  let state = seed >>> 0 || 1
  const below = (bound) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % bound
  }
  return { below, pick: (items) => items[below(items.length)] }
}

/** Computes on the first call, and gives the same answer, or the same failure, from then on. */
export function once(compute) {
    let result;
    return () => (result ??= compute());
}

// Globs over tag names. `*` is any run of characters, `/` included, and `?` is one character. All else is literal.
/** Whether `piece`, which holds no `*`, matches at `start`. */
function matchesAt(piece, name, start) {
    return piece.every((character, index) => character === '?' || character === name[start + index]);
}
/** Each piece between two stars takes the first place where it fits. That is always right, so nothing backtracks. */
function matchesPieces([first = [], ...rest], name) {
    const last = rest.pop();
    if (last === undefined)
        return first.length === name.length && matchesAt(first, name, 0);
    const end = name.length - last.length;
    if (first.length > end || !matchesAt(first, name, 0) || !matchesAt(last, name, end))
        return false;
    let at = first.length;
    for (const piece of rest) {
        while (at + piece.length <= end && !matchesAt(piece, name, at))
            at++;
        at += piece.length;
        if (at > end)
            return false;
    }
    return true;
}
/** A test for names that match any of the globs. */
export function globMatcher(globs) {
    const literals = new Set(globs);
    const patterns = globs
        .filter((glob) => /[*?]/.test(glob))
        .map((glob) => ({
        start: glob.slice(0, glob.search(/[*?]/)),
        pieces: glob.split('*').map((piece) => Array.from(piece)),
    }));
    if (globs.length === 0)
        return () => false;
    return (name) => literals.has(name) ||
        patterns.some(({ start, pieces }) => name.startsWith(start) && matchesPieces(pieces, Array.from(name)));
}

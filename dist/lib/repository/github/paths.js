// Names, as parts of the API's URLs.
/** Slashes stay plain, as GitHub documents them. A URL would take `.` and `..` between them for steps, so those do not. */
export function encodeRef(ref) {
    const encoded = encodeURIComponent(ref);
    return /(^|\/)\.{0,2}(\/|$)/.test(ref) ? encoded : encoded.replaceAll('%2F', '/');
}
/** The refs that start with `refs/START`, and perhaps others: a closing slash is left off, as no route ends in one. */
export function matchingRefsPath(start) {
    return `git/matching-refs/${encodeRef(start.replace(/\/$/, ''))}`;
}
export function comparePath(base, head) {
    return `compare/${encodeRef(base)}...${encodeRef(head)}?per_page=1`;
}

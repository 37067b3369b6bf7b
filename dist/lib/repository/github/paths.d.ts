/** Slashes stay plain, as GitHub documents them. A URL would take `.` and `..` between them for steps, so those do not. */
export declare function encodeRef(ref: string): string;
/** The refs that start with `refs/START`, and perhaps others: a closing slash is left off, as no route ends in one. */
export declare function matchingRefsPath(start: string): string;
export declare function comparePath(base: string, head: string): string;

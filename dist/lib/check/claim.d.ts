import type { Draft } from '../repository/github-tags.js';
import { type Series } from '../rules/series.js';
import type { Context } from './context.js';
import type { FileVersion, VersionFiles } from './files.js';
export interface Claim {
    readonly kind: 'input' | 'draft' | 'tag' | 'file';
    /** As written, with any prefix. */
    readonly text: string;
    /** For people: "package.json, line 3". */
    readonly source: string;
    readonly series: Series;
    /** The `tag` input, else the event's tag, else empty. */
    readonly tag: string;
    /** Whether that is the event's tag, and the event its deletion. */
    readonly isTagDeleted: boolean;
    /** Only for the kind `file`. The others have no need to read files until the claim turns out to be a version. */
    readonly files?: VersionFiles;
    readonly draft?: Draft;
}
export declare function describeFile({ file, line }: FileVersion): string;
export declare function readFiles(context: Context, tag: string): Promise<VersionFiles>;
export declare function findClaim(context: Context): Promise<Claim>;

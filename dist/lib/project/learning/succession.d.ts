import type { Version } from '../../version/version.js';
import type { Package } from '../packages/package.js';
import type { Evidence } from './series.js';
import { type Sighting } from './sighting.js';
export interface Inquiry extends Evidence {
    readonly version: Version;
    readonly own: Package;
    /** Whether the working directory holds a package, so that the version cannot be that of one in a folder. */
    readonly isOwnKnown: boolean;
    /** The package's names and the repository's, the most telling first, and last the empty name of a generic prefix. */
    readonly names: readonly string[];
}
/** `after`: it has taken over. `beside`: it is another package's. `open`: that cannot be told. */
type Relation = 'after' | 'beside' | 'open';
export declare function isNamed({ prefix }: Sighting, { names }: Inquiry): boolean;
export declare function relationOf(rival: Sighting, home: Sighting, inquiry: Inquiry): Promise<Relation>;
/** A manifest that was not released under `home` is there for tools. It tells nothing against a series that carries on. */
export declare function carriesOnBesideTools(rival: Sighting, home: Sighting, inquiry: Inquiry): Promise<boolean>;
export declare function beginsAfter(rival: Sighting, home: Sighting): boolean;
/** Whether the rival took over, and only began once `home` had ended. */
export declare function hasReplaced(rival: Sighting, home: Sighting, inquiry: Inquiry): Promise<boolean>;
/** Whether `home` holds only the candidates of what is then released under the rival, as where a release is voted on. */
export declare function finishes({ prefix, highest: { version } }: Sighting, home: Sighting): boolean;
/**
 * For a version that is written with the prefix of `own`: whether its package has gone on under `other`, which took up
 * its numbers, or of which its one tag was a misspelling. A backport below that, and a twin tag, may keep the old prefix.
 */
export declare function hasMovedTo(other: Sighting, own: Sighting, version: Version, evidence: Evidence): Promise<boolean>;
export {};

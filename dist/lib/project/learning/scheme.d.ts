import type { TagGroup } from '../../rules/catalog.js';
import type { Version } from '../../version/version.js';
import { type Evidence, type SchemeChoice } from './series.js';
/** For a version that differs from a release only in its build metadata, as Dart's 1.2.0+1 after 1.2.0 does. */
export declare function learnFromBuilds(group: TagGroup, { leftOut }: Evidence): SchemeChoice;
/** `plain` is set when the version itself is SemVer: only tags above its `floor` can then call for another scheme. */
export declare function learnScheme(group: TagGroup, plain: {
    floor: Version | undefined;
} | undefined, evidence: Evidence): Promise<SchemeChoice>;

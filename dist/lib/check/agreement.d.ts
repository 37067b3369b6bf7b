import { type Finding } from '../rules/finding.js';
import { Version } from '../version/version.js';
import { type Claim } from './claim.js';
import type { Context } from './context.js';
import type { VersionFiles } from './files.js';
import type { EventTag } from './run.js';
/** The proposed version, or the finding that there is none. */
export declare function readClaim({ kind, text, series, files }: Claim): Version | Finding;
/** The tag that names the proposed version. It is no earlier release, but the one being made. */
export declare function tagUnderCheck({ kind, tag, isTagDeleted, series }: Claim, version: Version): string | undefined;
/** The event's tag may be any release, but a tag that the user names must be the proposed version's. */
export declare function tagDisagreements(claim: Claim, version: Version, { settings }: Context): Finding[];
export declare function fileDisagreements(claim: Claim, version: Version, { versions }: VersionFiles): Finding[];
/** What the event says of the tag under check, where that is at odds with a release of this version. */
export declare function eventWarnings({ name, change, isMarkedPrerelease }: EventTag, version: Version): Finding[];

import type { Version } from '../version/version.js';
import { type History } from './history.js';
import { type Release, type Releases, type Survey } from './survey.js';
/** In a version file such a label only says "not yet released". In a tag or a typed version it is a prerelease's. */
export declare function hasPlaceholderLabel({ prerelease }: Version): boolean;
export declare function arePrereleasesOfOneXyz(a: Version, b: Version): boolean;
export declare function withoutPrereleasesOf(releases: Releases, prerelease: Version): Releases;
/** The last of a run of prereleases above the version, if that run was abandoned. Whoever takes it up again is held to it. */
export declare function abandonedAbove(version: Version, { highest, above }: Survey, releases: Releases, history: History): Promise<Release | undefined>;

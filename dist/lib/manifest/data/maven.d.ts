import type { Files } from '../files.js';
import type { Identity } from '../reader.js';
import type { Located, Source } from '../source.js';
export declare function readMaven(source: Source, files: Files): Promise<Located>;
export declare function readMavenKey(source: Source, key: string, files: Files): Promise<Located>;
/**
 * Only the pom's own word counts. A parent often skips Maven's deployment for all its modules because another plugin
 * publishes them.
 */
export declare function identifyMaven(source: Source): Identity;

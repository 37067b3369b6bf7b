import type { Files } from '../repository/repository.js';
import type { Finding } from '../rules/finding.js';
import type { Version } from '../version/version.js';
import type { FileVersion } from './version-files.js';
interface Side {
    readonly version: Version;
    readonly files: Files;
}
/** For a change that raises the version. */
export declare function warnOfStoreBuild(found: FileVersion, before: Side, after: Side): Promise<Finding[]>;
export {};

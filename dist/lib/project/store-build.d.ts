import type { Files } from '../repository/repository.js';
import type { Finding } from '../rules/finding.js';
import { type VersionFiles } from './version-files.js';
/** For a change that raises the version. */
export declare function warnOfStoreBuilds({ versions, source }: VersionFiles, before: Files): Promise<Finding[]>;

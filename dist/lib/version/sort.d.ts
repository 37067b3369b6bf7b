import { type SchemeOptions, type VersionLike } from './parse.js';
import { Version } from './version.js';
/** A new list, lowest first. Equal versions keep their order. An item that is no version throws a VersionError. */
export declare function sortVersions(list: Iterable<VersionLike>, options?: SchemeOptions): Version[];
/** The highest version, or the first of several equal ones. Items that are no version are passed over. */
export declare function maxVersion(list: Iterable<VersionLike>, options?: SchemeOptions): Version | undefined;

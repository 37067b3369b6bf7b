import { type Source } from '../source.js';
import { Definitions } from './definitions.js';
import { type Syntax } from './scanner.js';
/** Versions that are not the project's own, and a variable that hides it. They are kept under these names. */
export declare const SUBPROJECTS_VERSION = "subprojects version";
export declare const ANDROID_VERSION = "android versionName";
export declare const ANDROID_CODE = "android versionCode";
export declare const LOCAL_VERSION = "local version";
/** Ways to say "of this project". */
export declare const OWNER: RegExp;
export declare function syntaxOf(source: Source): Syntax;
export declare function definitionsOf(source: Source): Definitions;

import { type OptionKey } from '../options/options.js';
import { type Call, type Command } from './command.js';
export declare const FLAG_KEYS: ("scheme" | "version" | "tag" | "versionFile" | "versionPattern" | "packages" | "paths" | "previousVersion" | "base" | "prereleasePolicy" | "backports" | "unchanged" | "tagPrefix" | "ignoreTags" | "constraint" | "constraintDialect" | "allowedBumps" | "sequential" | "branches" | "signed" | "tagsFrom" | "warnOnly" | "workingDirectory")[];
export declare function flagsFor(keys: readonly OptionKey[]): Command['flags'];
export declare function optionsIn({ flags }: Call, keys: readonly OptionKey[]): Partial<Record<string, string>>;
export declare const checkCommand: Command;

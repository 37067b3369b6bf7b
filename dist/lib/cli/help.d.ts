import type { Command } from './command.js';
export declare function commandHelp({ name, usage, summary, details, flags, example }: Command): string[];
export declare function generalHelp(commands: readonly Command[], main: Command): string[];

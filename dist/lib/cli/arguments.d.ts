import { type Call, type Command } from './command.js';
export declare function parseArguments(args: readonly string[], command: Command): Call;
export declare function isSet({ flags }: Call, name: string): boolean;

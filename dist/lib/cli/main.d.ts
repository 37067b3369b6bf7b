import { type ExitCode } from './command.js';
export declare function main(args: readonly string[]): Promise<ExitCode>;

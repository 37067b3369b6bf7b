import { type Command } from './command.js';
export declare const compareCommand: Command;
export declare const satisfiesCommand: Command;
export declare const sortCommand: Command;
export declare const bumpCommand: Command;

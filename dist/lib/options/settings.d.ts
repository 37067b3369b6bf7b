import { OPTIONS, type OptionKey } from './options.js';
type Word<Entry> = Entry extends {
    values: readonly (infer Value)[];
} ? Value : string;
type Setting<Entry> = Entry extends {
    kind: 'boolean';
} ? boolean : Entry extends {
    kind: 'list';
} ? Word<Entry>[] : Word<Entry>;
export type Settings = {
    readonly [Key in OptionKey]: Setting<(typeof OPTIONS)[Key]>;
} & {
    /** `version` was given but empty, as a failed expression leaves it. It is then `auto`, but no manifest is guessed. */
    readonly isVersionEmpty: boolean;
    /** `version-file` has the item `auto`, which is then not among `versionFile`. */
    readonly findsVersionFile: boolean;
};
/** The token is to be hidden even when the options around it are wrong. */
export declare function tokenIn(options: unknown): string;
export declare function readSettings(options: unknown): Settings;
export {};

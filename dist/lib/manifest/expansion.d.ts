import type { Located, Source } from './source.js';
/** The work that one version may take. Definitions that refer to themselves, or multiply each other, use it up. */
export declare class Budget {
    private readonly source;
    private readonly what;
    private steps;
    private characters;
    /** `what` names the definitions in the refusal: "properties", "constants". */
    constructor(source: Source, what: string);
    /** Pays for one step that reads so many characters. */
    spend(characters: number): void;
    /** Pays for a search, which is no step of its own. */
    scan(characters: number): void;
    /**
     * The pieces as one text. Its place is the one to edit: that of the piece which is all of it or looks like a version
     * by itself (`revision` in `${revision}${changelist}`), or else `whole`, where they are put together.
     */
    join(pieces: readonly Located[], whole: Located): Located;
    /** `template` with each match of the global `reference` replaced by what `resolve` gives for its group. */
    expand(template: Located, reference: RegExp, resolve: (name: string) => Promise<Located>): Promise<Located>;
}

import { successor } from '../version/integer.js';
import { schemeFor, toVersion } from '../version/parse.js';
import { admits } from './alternative.js';
/** A parsed range. It is frozen; `parseRange` makes one. */
export class Range {
    // Parsed ranges are cached and shared, so no caller may reach what they are made of.
    #byOwnRule;
    #withPrereleases;
    /** @internal `expand` gives the alternatives without or with `includePrerelease`. */
    constructor(dialect, text, isExact, expand) {
        this.dialect = dialect;
        this.isExact = isExact;
        this.text = text;
        this.#byOwnRule = expand(false);
        this.#withPrereleases = expand(true);
        Object.freeze(this);
    }
    /** Whether the range admits the version. Text that is no version throws a VersionError. */
    test(version, options) {
        const parsed = toVersion(version, schemeFor(options, version));
        const includePrerelease = options?.includePrerelease ?? false;
        if (typeof includePrerelease !== 'boolean')
            throw new TypeError('includePrerelease is true or false.');
        for (const alternative of includePrerelease ? this.#withPrereleases : this.#byOwnRule)
            if (admits(alternative, parsed))
                return true;
        return false;
    }
    /**
     * @internal The lowest stable x.y.z at or just above each lower bound, equality and exclusion, in the order written.
     * These are where the range may start to admit versions; the rest of it may still refuse them.
     */
    lowerEnds() {
        const comparators = this.#withPrereleases.flatMap((alternative) => alternative.comparators);
        return [...new Set(comparators.flatMap(lowerEndOf))];
    }
    /** The range as written, without the spaces around it. It reads back the same in its own `dialect`. */
    toString() {
        return this.text;
    }
    toJSON() {
        return this.text;
    }
}
function lowerEndOf({ relation, bound: { core, label } }) {
    if (relation === '<' || relation === '<=')
        return [];
    const excludesCore = (relation === '>' || relation === '!=') && label === '';
    return [[core.major, core.minor, excludesCore ? successor(core.patch) : core.patch].join('.')];
}

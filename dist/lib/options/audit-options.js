// An audit takes the options of a check, less those that name one version, and `last`.
import { InputError } from './error.js';
import { kebabCase, OPTION_KEYS, OPTIONS } from './options.js';
import { readSettings } from './settings.js';
/** @internal */
export const OF_ONE_VERSION = ['version', 'tag', 'previousVersion', 'base'];
/** These say where the audit runs, or would keep a step from failing, so they are no part of the step to paste. */
const NOT_SUGGESTED = ['token', 'tagsFrom', 'workingDirectory', 'warnOnly', 'packages', 'paths'];
function lastOf(value) {
    if (value === undefined || value === '')
        return Infinity;
    if ((typeof value === 'number' || typeof value === 'string') && /^[1-9]\d*$/.test(String(value)))
        return Number(value);
    throw new InputError('"last" is not a whole number above zero.', 'Give the number of tags to check, such as 100.');
}
function changedIn(settings) {
    return OPTION_KEYS.filter((key) => {
        const option = OPTIONS[key];
        return [settings[key]].flat().join(', ') !== (option.default ?? '');
    });
}
/** @internal `given` has the options that differ from their defaults, and belong in a workflow. */
export function readAuditOptions(options) {
    const isObject = typeof options === 'object' && options !== null && !Array.isArray(options);
    const { last, ...rest } = (isObject ? options : {});
    const settings = readSettings(isObject ? rest : options);
    const shown = { ...settings, versionFile: [...(settings.findsVersionFile ? ['auto'] : []), ...settings.versionFile] };
    const changed = changedIn(shown);
    const misplaced = changed.find((key) => OF_ONE_VERSION.includes(key));
    if (misplaced)
        throw new InputError(`An audit takes no "${kebabCase(misplaced)}": it checks every tag against the earlier ones.`, 'Leave it out, or run a check instead.');
    const given = Object.fromEntries(changed.filter((key) => !NOT_SUGGESTED.includes(key)).map((key) => [key, shown[key]]));
    return { settings: { ...settings, tagsFrom: 'local' }, last: lastOf(last), given };
}

// Python's versions (https://packaging.python.org/en/latest/specifications/version-specifiers/).
//
// The grammar is that of @renovatebot/pep440. Its comparison is not used: it rounds numbers past 2^53, and reads
// a local segment such as `1e5` as a number.
import { VERSION_PATTERN } from '@renovatebot/pep440/lib/version.js';
import { fault } from './error.js';
import { toInteger } from './integer.js';
import { rankedVersion, STABLE_LABEL } from './version.js';
const WHOLE = new RegExp(`^${VERSION_PATTERN}$`, 'i');
const START = new RegExp(`^${VERSION_PATTERN}`, 'i');
const PHASES = { a: 'a', alpha: 'a', b: 'b', beta: 'b' };
export function scanPep440(text) {
    const groups = WHOLE.exec(text)?.groups;
    if (!groups)
        return faultIn(text);
    const { epoch = '0', release = '', pre = '', post = '', dev = '', local = '' } = groups;
    // A post-release is not a prerelease, unless it is also a development release.
    const prerelease = pre || dev ? (pre + post + dev).replace(/^[-_.]/, '') : '';
    return rankedVersion('pep440', text, prerelease, local, {
        epoch: toInteger(epoch),
        numbers: release.split('.').map(toInteger),
        label: labelKey(groups),
        build: local === '' ? [] : local.toLowerCase().split(/[-_.]/).flatMap(localKey),
    });
}
/** 1.0.dev1 < 1.0a1.dev1 < 1.0a1 < 1.0a1.post1 < 1.0rc1 < 1.0 < 1.0.post1.dev1 < 1.0.post1 */
function labelKey(groups) {
    const post = groups.post ? toInteger(groups.post_n1 ?? groups.post_n2 ?? '0') : -1;
    const dev = groups.dev ? toInteger(groups.dev_n ?? '0') : Infinity;
    if (groups.pre_l)
        return [PHASES[groups.pre_l.toLowerCase()] ?? 'rc', toInteger(groups.pre_n ?? '0'), post, dev];
    if (groups.post)
        return [...STABLE_LABEL, post, dev];
    return groups.dev ? [dev] : STABLE_LABEL;
}
/** In a local version, words rank below numbers. */
function localKey(segment) {
    return /^\d+$/.test(segment) ? [1, toInteger(segment)] : [0, segment];
}
function faultIn(text) {
    const start = START.exec(text);
    if (!start) {
        const at = /^v/i.test(text) ? 1 : 0;
        return fault(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number');
    }
    const end = start[0].length;
    const part = text.slice(0, end + 1).includes('+') ? 'build metadata' : 'prerelease label';
    const next = /[-_.+]/.test(text.charAt(end)) ? end + 1 : end;
    return fault(next < text.length ? 'unexpected-character' : 'empty-identifier', next, part);
}

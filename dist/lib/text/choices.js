// Words from a fixed list: reading one, listing them, and guessing which one a typo meant.
import { quote } from './quote.js';
/** `a`, `a or b`, `a, b or c`. */
export function listOf(items, conjunction = 'or') {
    return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}
/** The choice that `value` names, in any letter case. Throws a TypeError that lists the choices when it names none. */
export function choose(what, value, choices) {
    if (choices.includes(value))
        return value;
    const text = String(value);
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (choice === undefined)
        throw new TypeError(`${quote(text)} is not a ${what}. Use ${listOf(choices)}.`);
    return choice;
}
/** A bare `'loose'` in place of `{ scheme: 'loose' }` would else be ignored, and give the answer of the default. */
export function checkOptions(options) {
    if (typeof options === 'string')
        throw new TypeError(`Options are an object, not the string ${quote(options)}.`);
}
/** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
export function editDistance(a, b) {
    const width = b.length + 1;
    const table = [];
    const cell = (i, j) => table[i * width + j] ?? Infinity;
    for (let i = 0; i <= a.length; i++) {
        for (let j = 0; j <= b.length; j++) {
            if (i === 0 || j === 0) {
                table.push(i + j);
                continue;
            }
            const replaced = cell(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
            const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(i - 2, j - 2) + 1 : Infinity;
            table.push(Math.min(replaced, swapped, cell(i - 1, j) + 1, cell(i, j - 1) + 1));
        }
    }
    return cell(a.length, b.length);
}
/** The choice that a mistyped word most likely meant, if one is close. Case, `-` and `_` are no difference. */
export function closest(word, choices) {
    const plain = (text) => text.toLowerCase().replace(/[-_]/g, '');
    const typed = plain(word);
    let best;
    let tolerance = typed.length > 5 ? 2 : 1;
    for (const choice of choices) {
        if (Math.abs(plain(choice).length - typed.length) > tolerance)
            continue;
        const distance = editDistance(typed, plain(choice));
        if (distance <= tolerance)
            [best, tolerance] = [choice, distance - 1];
    }
    return best;
}

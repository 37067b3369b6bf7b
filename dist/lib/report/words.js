import { quote } from '../text/quote.js';
export function sentences(...parts) {
    return parts.filter(Boolean).join(' ');
}
/** A full stop inside quotes ends no sentence. */
export function splitSentences(text) {
    const parts = [''];
    for (const [piece] of text.matchAll(/"(?:\\"|[^"])*"|\. (?=[A-Z"])|[^".]+|./gs)) {
        parts.push((parts.pop() ?? '') + (piece === '. ' ? '.' : piece));
        if (piece === '. ')
            parts.push('');
    }
    return parts.filter(Boolean);
}
export function describeOrigin(origin) {
    if (origin.kind === 'file')
        return `${origin.file}, line ${origin.line}`;
    if (origin.kind === 'input')
        return 'the "version" input';
    return `the ${origin.kind === 'tag' ? 'tag' : 'draft release'} ${quote(origin.tag)}`;
}

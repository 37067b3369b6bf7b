import { quote } from '../text/quote.js';
export function sentences(...parts) {
    return parts.filter(Boolean).join(' ');
}
export function describeOrigin(origin) {
    if (origin.kind === 'file')
        return `${origin.file}, line ${origin.line}`;
    if (origin.kind === 'input')
        return 'the "version" input';
    return `the ${origin.kind === 'tag' ? 'tag' : 'draft release'} ${quote(origin.tag)}`;
}

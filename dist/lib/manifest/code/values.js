const FORMAT_FIELD = /(%[sdi]|\{\d*\})/;
export function isScalar(value) {
    return value.kind === 'text' || value.kind === 'number';
}
export function asText(value) {
    return value && isScalar(value) ? { ...value, kind: 'text' } : undefined;
}
export function concatenate(pieces, whole, budget) {
    return pieces.every(isScalar) ? { ...budget.join(pieces, whole), kind: 'text' } : undefined;
}
/** Ruby's `list.join(".")`, and Python's `".".join(list)`. */
export function join(self, [argument], budget) {
    const [list, separator] = self.kind === 'list' ? [self, argument] : [argument, self];
    if (list?.kind !== 'list' || separator?.kind !== 'text')
        return undefined;
    return concatenate(list.items.flatMap((item) => [separator, item]).slice(1), list, budget);
}
/** Python's `"%d.%d" % numbers` and `"{}.{}".format(...)`. */
export function format(template, args, budget) {
    const parts = template.text.split(FORMAT_FIELD, 2 * args.length + 2);
    if (template.kind !== 'text' || parts.length !== 2 * args.length + 1)
        return undefined;
    const pieces = parts.map((part, index) => {
        if (index % 2 === 0)
            return /[%{}]/.test(part) ? undefined : { ...template, text: part };
        return args[Number(/\d+/.exec(part)?.[0] ?? (index - 1) / 2)];
    });
    return pieces.every((piece) => piece !== undefined) ? concatenate(pieces, template, budget) : undefined;
}
const same = (self, args) => (args.length === 0 ? self : undefined);
const text = (self, args) => (args.length === 0 ? asText(self) : undefined);
const trim = (self, args) => (args.length === 0 ? asText({ ...self, text: self.text.trim() }) : undefined);
const compact = (self) => self.kind === 'list' ? { ...self, items: self.items.filter(({ kind }) => kind !== 'none') } : undefined;
export const METHODS = new Map([
    ['freeze', same],
    ['dup', same],
    ['get', same],
    ['to_s', text],
    ['toString', text],
    ['strip', trim],
    ['trim', trim],
    ['chomp', trim],
    ['compact', compact],
    ['join', join],
    ['format', format],
]);
/** Functions that give their one argument as text. */
export const CONVERSIONS = ['str', 'Gem::Version.new', 'Gem::Version.create'];

/** One line in which a terminal or GitHub's runner finds nothing to obey. The runner obeys `##[` anywhere in a line. */
export declare function printable(text: string): string;
/** A value as messages show it: in double quotes, printable, and cut when it is long. */
export declare function quote(text: string): string;
/** One word for a POSIX shell. */
export declare function shellWord(text: string): string;

// What a workflow run tells a check beyond its options. A check from a terminal or a program has none of it.
export {};

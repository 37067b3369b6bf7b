/** They stand in order of precedence: a result's status is the first of them among the findings that fail it. */
export declare const KINDS: {
    readonly ok: {
        readonly level: "pass";
        readonly headline: "moves forward";
    };
    readonly 'first-release': {
        readonly level: "pass";
        readonly headline: "is the first release";
    };
    readonly backport: {
        readonly level: "pass";
        readonly headline: "is a backport";
    };
    readonly unchanged: {
        readonly level: "pass";
        readonly headline: "is unchanged";
    };
    readonly skipped: {
        readonly level: "pass";
        readonly headline: "was not checked";
    };
    readonly 'invalid-version': {
        readonly level: "error";
        readonly headline: "is not a valid version";
    };
    readonly mismatch: {
        readonly level: "error";
        readonly headline: "is not the same everywhere";
    };
    readonly 'not-bumped': {
        readonly level: "error";
        readonly headline: "was not bumped";
    };
    readonly duplicate: {
        readonly level: "error";
        readonly headline: "is already released";
    };
    readonly regression: {
        readonly level: "error";
        readonly headline: "goes backwards";
    };
    readonly 'prerelease-refused': {
        readonly level: "error";
        readonly headline: "is a prerelease that the policy refuses";
    };
    readonly 'bump-refused': {
        readonly level: "error";
        readonly headline: "is a step that is not allowed";
    };
    readonly gap: {
        readonly level: "error";
        readonly headline: "skips numbers";
    };
    readonly 'out-of-range': {
        readonly level: "error";
        readonly headline: "is outside the constraint";
    };
    readonly 'wrong-branch': {
        readonly level: "error";
        readonly headline: "is on the wrong branch";
    };
    readonly unsigned: {
        readonly level: "error";
        readonly headline: "is not signed";
    };
    readonly error: {
        readonly level: "error";
        readonly headline: "could not be checked";
    };
    readonly 'wrong-commit': {
        readonly level: "warning";
        readonly headline: "holds older code";
    };
    readonly 'same-commit': {
        readonly level: "warning";
        readonly headline: "is on the previous release's commit";
    };
    readonly 'big-jump': {
        readonly level: "warning";
        readonly headline: "jumps far ahead";
    };
    readonly 'unseen-history': {
        readonly level: "warning";
        readonly headline: "was checked without all of the history";
    };
    readonly 'already-released': {
        readonly level: "warning";
        readonly headline: "was released from other code";
    };
    readonly 'below-placeholder': {
        readonly level: "warning";
        readonly headline: "is below the base's placeholder";
    };
    readonly 'other-drafts': {
        readonly level: "warning";
        readonly headline: "is not the only draft";
    };
    readonly 'draft-title': {
        readonly level: "warning";
        readonly headline: "has another version in its title";
    };
    readonly 'moved-tag': {
        readonly level: "warning";
        readonly headline: "has a tag that was moved";
    };
    readonly 'off-branch': {
        readonly level: "warning";
        readonly headline: "lacks the release before it";
    };
    readonly 'abandoned-prerelease': {
        readonly level: "warning";
        readonly headline: "is below an abandoned prerelease";
    };
    readonly 'prerelease-flag': {
        readonly level: "warning";
        readonly headline: "has the wrong prerelease flag";
    };
    readonly 'go-module': {
        readonly level: "warning";
        readonly headline: "cannot be fetched by Go";
    };
    readonly 'store-build': {
        readonly level: "warning";
        readonly headline: "has no new build number";
    };
    readonly 'stale-file': {
        readonly level: "warning";
        readonly headline: "is not in every file that ships with it";
    };
    readonly 'unread-tag': {
        readonly level: "warning";
        readonly headline: "may be below a tag that was not read";
    };
    readonly 'unread-file': {
        readonly level: "warning";
        readonly headline: "was not held against every manifest";
    };
    readonly 'unused-prefix': {
        readonly level: "warning";
        readonly headline: "may have been held against the wrong tags";
    };
    readonly 'unused-input': {
        readonly level: "warning";
        readonly headline: "was checked without one of the inputs";
    };
    readonly 'tag-source': {
        readonly level: "warning";
        readonly headline: "may not have been held against all tags";
    };
};
type Kinds = typeof KINDS;
type IdAt<Level> = {
    [Id in keyof Kinds]: Kinds[Id]['level'] extends Level ? Id : never;
}[keyof Kinds];
export declare const PASSING_STATUSES: IdAt<"pass">[];
export declare const FAILING_STATUSES: IdAt<"error">[];
export declare const WARNING_IDS: IdAt<"warning">[];
/** The warnings that blame the release itself, and not the way in which it was checked. */
export declare const OF_THE_RELEASE: readonly ["wrong-commit", "same-commit", "big-jump"];
export type PassingStatus = IdAt<'pass'>;
export type FailingStatus = IdAt<'error'>;
export type WarningKind = IdAt<'warning'>;
/** A warning's id is the status where `fail-on` lists it. */
export type Status = PassingStatus | FailingStatus | WarningKind;
/** `draft-target` is no longer given. It stays for the programs that name it. */
export type WarningId = WarningKind | 'draft-target';
export {};

"use strict";
exports.id = 577;
exports.ids = [577];
exports.modules = {

/***/ 577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wordFinding: () => (/* binding */ wordFinding),
  wordFindings: () => (/* binding */ wordFindings)
});

// EXTERNAL MODULE: ./.build/src/proposals/proposal.js
var proposals_proposal = __webpack_require__(5109);
// EXTERNAL MODULE: ./.build/src/rules/levels.js
var levels = __webpack_require__(56);
// EXTERNAL MODULE: ./.build/src/rules/series.js
var rules_series = __webpack_require__(4266);
// EXTERNAL MODULE: ./.build/src/rules/status.js
var rules_status = __webpack_require__(4945);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __webpack_require__(3875);
// EXTERNAL MODULE: ./.build/src/report/words.js
var report_words = __webpack_require__(1827);
;// CONCATENATED MODULE: ./.build/src/report/gates.js



const MOST_GLOBS_NAMED = 10;
function wrongBranch({ wanted, base, isNoneThere }) {
    const allowed = (0,choices/* listOf */.c3)(wanted.slice(0, MOST_GLOBS_NAMED).map(quote/* quote */.hD));
    if (base !== undefined) {
        return {
            message: `The base of this change is ${(0,quote/* quote */.hD)(base)}, and "branches" allows only ${allowed}.`,
            cure: 'Make one of those its base, or add the base to "branches".',
        };
    }
    return isNoneThere
        ? { message: `No branch matches ${allowed}, which is all that "branches" allows.`, cure: 'Correct "branches".' }
        : {
            message: `The commit is on no branch that "branches" allows: ${allowed}.`,
            cure: 'Merge and push it first, and release from that branch. If its own branch may release, add that to "branches".',
        };
}
function unsigned({ tag, isLightweight, reason }) {
    const cure = 'Make the tag again with "git tag --sign"';
    if (reason === undefined)
        return {
            message: `The tag ${(0,quote/* quote */.hD)(tag)} ${isLightweight ? 'is lightweight, and so has' : 'has'} no signature, and "signed" asks for one.`,
            cure: `${cure}.`,
        };
    return {
        message: `The signature of the tag ${(0,quote/* quote */.hD)(tag)} was not accepted (${(0,quote/* quote */.hD)(reason)}).`,
        cure: (0,report_words/* sentences */.hC)(`${cure}, and a key that is trusted.`, "GitHub trusts a signing key of the account that has verified the tagger's address."),
    };
}

// EXTERNAL MODULE: ./.build/src/rules/prefix.js
var rules_prefix = __webpack_require__(2959);
// EXTERNAL MODULE: ./.build/src/rules/calendar.js
var calendar = __webpack_require__(6221);
// EXTERNAL MODULE: ./.build/src/rules/policy.js
var policy = __webpack_require__(9561);
;// CONCATENATED MODULE: ./.build/src/report/commit.js





function wrongCommit(finding) {
    if (finding.why === 'moving') {
        return {
            message: `The moving tag ${(0,quote/* quote */.hD)(finding.tag)} is on a commit that contains ${finding.contained.tag}, which is of a later line.`,
            cure: 'Move it back to the latest release of its own line.',
        };
    }
    const { version, lacking, why } = finding;
    const where = why === 'ancestor' ? 'comes before it' : 'is on an older branch';
    return {
        message: `${version.toString()} lacks the changes of ${lacking.tag}, the release before it: its commit ${where}.`,
        cure: `Fetch, and release from a commit that contains ${lacking.tag}. If going back to older code is meant, nothing is wrong.`,
    };
}
function sameCommit({ version, previous }) {
    return {
        message: `${version.toString()} is on the same commit as ${previous.tag}, so it releases the same code again.`,
        cure: 'If changes are missing, commit and pull them first, and release from there. If this is meant, add same-commit to "allow".',
    };
}
function unseenCommit({ message, cure, isPassing }) {
    return {
        message: `It could not be seen whether the commit holds older code. ${message}`,
        cure: (0,report_words/* sentences */.hC)(isPassing && 'Run the check again.', cure),
    };
}
function bigJump({ version, baseline, part }) {
    const steps = (0,policy/* stepsFrom */.i6)(baseline)
        .filter(({ major }) => !(0,calendar/* startsWithYear */.f)(baseline) || major === baseline.major)
        .map(String);
    return {
        message: `${version.toString()} jumps far ahead of ${baseline.toString()} in its ${part} number.`,
        cure: `If that is a slip, choose ${(0,choices/* listOf */.c3)([...new Set(steps)])}: once it is released, every later version has to be above it.`,
    };
}

// EXTERNAL MODULE: ./.build/src/report/spelling.js
var spelling = __webpack_require__(9858);
// EXTERNAL MODULE: ./.build/src/report/manifests.js
var manifests = __webpack_require__(1492);
;// CONCATENATED MODULE: ./.build/src/report/warnings.js







const MOST_NAMED = 3;
const MOST_LISTED = 10;
function andMore({ length }) {
    return length > MOST_LISTED ? ` (and ${length - MOST_LISTED} more)` : '';
}
function prefixesOf(uses) {
    const prefixes = uses.slice(0, MOST_NAMED).map((use) => (typeof use === 'string' ? use : use.prefix));
    return (0,choices/* listOf */.c3)(prefixes.map((prefix) => (prefix === '' ? 'none' : (0,quote/* quote */.hD)(prefix))));
}
function otherPrefix(others, { prefix, scheme }) {
    const own = prefix === '' ? 'without a prefix' : `with the prefix ${(0,quote/* quote */.hD)(prefix)}`;
    const theirs = others[0]?.version.scheme ?? scheme;
    return {
        message: `No release has a tag ${own}, but there are tags such as ${(0,quote/* quote */.hD)(others[0]?.tag ?? '')}.`,
        cure: `Set "tag-prefix" to ${prefixesOf(others)}${theirs === scheme ? '' : `, and "scheme" to ${theirs}`}. If those tags are not this package's, list them in "ignore-tags".`,
    };
}
function describeDoubt(doubt) {
    if (!('lacks' in doubt))
        return { message: doubt.message, cure: doubt.cure };
    return {
        message: `The tag ${(0,quote/* quote */.hD)(doubt.lacks)} started this run, but is not among the tags in ${doubt.source}.`,
        cure: 'If it has not been deleted since, run the check again.',
    };
}
function unusedPrefix(finding) {
    if (finding.why === 'second-try') {
        return {
            message: `Only ${finding.first.tag} has this prefix, and it may be a slip: the version is not above ${finding.above.tag}, which came before it.`,
            cure: `If they are one package's, choose a version above that one and spell it alike. If not, set "tag-prefix".`,
        };
    }
    const theirs = prefixesOf(finding.others);
    switch (finding.why) {
        case 'skipped':
            return {
                message: `No release has a tag with the prefix ${(0,quote/* quote */.hD)(finding.series.prefix)}.`,
                cure: 'If this package is not new, correct "tag-prefix".',
            };
        case 'new':
            return {
                ...otherPrefix(finding.others, finding.series),
                cure: `If this package is not new, correct the tag or "tag-prefix": other tags have ${theirs}.`,
            };
        case 'own-tags':
            return {
                ...otherPrefix(finding.others, finding.series),
                message: "The version was compared with the tags that have no prefix, but others may be this package's.",
            };
        case 'new-prefix':
            return {
                message: `No release has a tag ${finding.prefix === '' ? 'without a prefix' : `with the prefix ${(0,quote/* quote */.hD)(finding.prefix)}`}, so this one starts a series.`,
                cure: theirs === ''
                    ? 'Give later tags the same prefix.'
                    : `If this package is not new, correct the tag or set "tag-prefix": other tags have ${theirs}.`,
            };
        case 'undecided':
            return {
                message: "It cannot be told which tags are this package's. The version is above all that may be.",
                cure: `Set "tag-prefix", for instance to ${theirs}.`,
            };
    }
}
function unusedInput(finding) {
    switch (finding.why) {
        case 'base':
            return {
                message: `"base" was not used, as the version comes from ${(0,report_words/* describeOrigin */.uN)(finding.origin)} and not from a file.`,
                cure: 'Leave "base" out.',
            };
        case 'signed':
            return {
                message: '"signed" was not used, as there is no tag under check.',
                cure: 'Set it on the check of a tag push, or pass "tag".',
            };
        case 'packages':
        case 'paths':
            return (0,manifests/* unmatchedItems */.og)(finding);
        case 'version-file':
            if (finding.limit)
                return (0,manifests/* searchLimit */.cX)(finding.limit);
            return {
                message: '"version-file" is auto, but no manifest of this package holds a version, so it was held against none.',
                cure: 'Name the file in "version-file", or leave that out if the version lives only in tags.',
            };
        case 'idle-paths':
            return {
                message: 'No file matches "paths", so no change would call for a bump.',
                cure: `Correct "paths": its globs start at ${finding.directory === '' ? "the repository's root" : (0,quote/* quote */.hD)(finding.directory)}.`,
            };
    }
}
function warning(finding) {
    switch (finding.id) {
        case 'wrong-commit':
            return wrongCommit(finding);
        case 'same-commit':
            return sameCommit(finding);
        case 'big-jump':
            return bigJump(finding);
        case 'already-released':
            return {
                message: `The change sets the version to ${finding.version.toString()}, which was released from other code${finding.same.tag && `, as ${finding.same.tag}`}.`,
                cure: 'If these changes are to be released, choose a higher version.',
            };
        case 'below-placeholder':
            return {
                message: `${finding.version.toString()} is above the releases, but below ${finding.base.version.toString()}, the placeholder on ${finding.base.name}.`,
                cure: `See that ${finding.base.name} holds nothing that calls for the larger step.`,
            };
        case 'other-drafts':
            return {
                message: `The draft ${(0,quote/* quote */.hD)(finding.tag)} was checked, and not ${(0,choices/* listOf */.c3)(finding.others.slice(0, MOST_LISTED).map(quote/* quote */.hD))}${andMore(finding.others)}.`,
                cure: 'Delete the drafts that are not to be published. A release whose tag is deleted becomes a draft too.',
            };
        case 'draft-title':
            return {
                message: `The draft's title is ${(0,quote/* quote */.hD)(finding.title)}, but its tag is ${(0,quote/* quote */.hD)(finding.tag)}, and publishing makes the tag.`,
                cure: 'Edit the draft so that both name the same version.',
            };
        case 'unread-tag': {
            if (finding.why === 'listed') {
                return {
                    message: `"released-versions" lists ${(0,choices/* listOf */.c3)(finding.texts.slice(0, MOST_LISTED).map(quote/* quote */.hD), 'and')}${andMore(finding.texts)}, which ${finding.scheme} does not read, so the version was not compared with that.`,
                    cure: 'Correct the list, or set "scheme".',
                };
            }
            const { first, count, scheme } = finding;
            if (first.version.scheme === scheme && first.readable && !first.isLone) {
                return {
                    message: `The tag ${(0,quote/* quote */.hD)(first.tag)} looks like a higher version, but was not taken for a release of this series.`,
                    cure: `If it is one, set "scheme" to ${scheme}; if not, list it in "ignore-tags".`,
                };
            }
            const prefix = first.isLone && (0,rules_prefix/* prefixOfLoneNumber */.pG)(first.tag);
            const other = (0,spelling/* schemeToRead */.rG)(first.readable ?? first.tag.slice(first.tag.lastIndexOf(first.version.original)));
            return {
                message: `The tag ${(0,quote/* quote */.hD)(first.tag)} looks like a ${finding.isHigher ? 'higher version' : 'release'}, but it is not ${scheme}, so it was not compared.${count > 1 ? ` The same goes for ${count - 1} more.` : ''}`,
                cure: `If it is a release, ${other ? `set "scheme" to ${other}${prefix ? ` and "tag-prefix" to ${(0,quote/* quote */.hD)(prefix)}` : ''}` : 'no "scheme" reads it, so give it a second tag that is a version'}; if not, list it in "ignore-tags".`,
            };
        }
        case 'stale-file':
            return (0,manifests/* staleFile */.Ck)(finding);
        case 'unseen-history':
            return finding.why === 'commit' ? unseenCommit(finding.unseen) : (0,manifests/* unseenChanges */.Qi)(finding.failure);
        case 'unread-file':
            if (finding.why === 'search-limit')
                return (0,manifests/* searchLimit */.cX)(finding.limit);
            return finding.why === 'computed'
                ? {
                    message: `${finding.error.message} ${finding.instead === undefined ? 'That package was not checked.' : `The version was taken from ${(0,quote/* quote */.hD)(finding.instead)} instead.`}`,
                    cure: finding.instead === undefined
                        ? 'Check it on its tag pushes, or in a step of its own with "version-file".'
                        : 'Name the file that counts in "version-file".',
                    file: finding.error.file,
                    line: finding.error.line,
                }
                : {
                    message: `${(0,quote/* quote */.hD)(finding.path)} holds no valid version on ${finding.base}, so it was not compared with that.`,
                    cure: 'See for yourself that the version does not go back.',
                };
        case 'off-branch':
            return {
                message: `This commit does not contain ${finding.baseline.tag}, the release before it, though both are on one maintenance line.`,
                cure: `See that it has all the changes of ${finding.baseline.tag}.`,
            };
        case 'abandoned-prerelease':
            return {
                message: `${finding.release.tag} was left out as abandoned, since three lower stable releases contain it.`,
                cure: `To say so for good, list the prereleases of ${finding.release.version.core().toString()} in "ignore-tags".`,
            };
        case 'unused-prefix':
            return unusedPrefix(finding);
        case 'tag-source':
            if (finding.doubt !== 'drafts-cut-off')
                return describeDoubt(finding.doubt);
            return {
                message: 'GitHub ended the list of releases early, so an old draft may not have been seen.',
                cure: 'To check a certain draft, pass its tag as "version".',
            };
        case 'moved-tag':
            return {
                message: `The tag ${(0,quote/* quote */.hD)(finding.tag)} ${finding.why === 'pushed' ? 'existed before, and this push moved it' : 'has moved since this run was started, and is no longer on its commit'}.`,
                cure: 'If something was published from it, release a new version instead.',
            };
        case 'prerelease-flag': {
            const [is, marked] = finding.version.isPrerelease ? ['a prerelease', 'is not'] : ['a stable version', 'is'];
            return {
                message: `${finding.version.toString()} is ${is}, but its release ${marked} marked as a prerelease.`,
                cure: 'Edit the release on GitHub to match.',
            };
        }
        case 'unused-input':
            return unusedInput(finding);
        case 'go-module': {
            const words = (0,spelling/* goModule */.f4)(finding);
            return { ...words, cure: `${words.cure} A program that nobody imports or installs with Go may leave it.` };
        }
        case 'store-build':
            return {
                message: `The version ${finding.isSameVersion ? `stays, but ${finding.key} goes back` : `rises, but ${finding.key} does not`}: it is ${finding.text || 'missing'}, and was ${finding.before}.`,
                cure: `Raise it ${finding.isSameVersion ? 'again' : 'too'}, or the store will refuse the upload.`,
                file: finding.file,
                line: finding.line,
            };
    }
}

;// CONCATENATED MODULE: ./.build/src/report/halts.js







function examples(names) {
    return (0,choices/* listOf */.c3)(names.slice(0, MOST_NAMED).map(quote/* quote */.hD), 'and');
}
function noDraft({ drafts, isJob }) {
    const token = isJob ? 'a token with "contents: write"' : 'a token that may push';
    if (drafts.length === 0) {
        return {
            message: 'No draft release is visible.',
            cure: `GitHub shows drafts only to ${token}: ${isJob ? 'grant the job that' : 'put one in GITHUB_TOKEN'}, and create the draft before the check.`,
        };
    }
    return {
        message: `No draft release is in this series: there is only ${examples(drafts)}.`,
        cure: `Give the draft a tag that is a version, or correct "tag-prefix", "scheme" or "ignore-tags". Drafts show only to ${token}.`,
    };
}
function noManifest({ directory, without, isPull, needsCheckout }) {
    const folder = directory === '' ? 'the working directory' : (0,quote/* quote */.hD)(directory);
    return {
        message: (0,report_words/* sentences */.hC)(`There is no version to check: no tag was given, and no manifest in ${folder}, or of a package below it, holds one.`, ...without.map(({ message }) => message)),
        cure: (0,report_words/* sentences */.hC)(isPull && 'If the version lives only in tags, run the check on tag pushes and not on pull requests.', without.find(({ kind }) => kind === 'computed')?.cure ?? 'Set "version", "tag" or "version-file".', isPull && without.length === 0 && 'If the manifest is newer than this pull request, update its branch.', needsCheckout && 'Files can be read only after actions/checkout, or with a "token".'),
    };
}
function halt(finding) {
    switch (finding.why) {
        case 'failure': {
            const { message, cure, file, line } = finding.failure;
            return { message, cure, file, line };
        }
        case 'bug':
            return {
                message: `The check stopped on an unexpected fault: ${(0,quote/* quote */.hD)(String(finding.error))}.`,
                cure: 'Run it again, and if the fault stays, report it to Version Ratchet with this message.',
            };
        case 'empty-version':
            return {
                message: '"version" is empty, and there is no tag and no "version-file" to take it from.',
                cure: 'Check the expression or variable that should give it. To use the manifest, leave "version" out.',
            };
        case 'no-manifest':
            return noManifest(finding);
        case 'no-draft':
            return noDraft(finding);
        case 'several-drafts':
            return {
                message: `There are drafts of several packages, with the prefixes ${examples(finding.prefixes)}.`,
                cure: 'Set "tag-prefix" to one of them.',
            };
        case 'no-such-tag':
            return {
                message: `The tag ${(0,quote/* quote */.hD)(finding.tag)} does not exist in ${finding.source}.`,
                cure: 'Check its name. For a tag that is still to be made, pass "version" instead.',
            };
        case 'moved-tag':
            return {
                message: `The tag ${(0,quote/* quote */.hD)(finding.tag)} is on one commit in the clone, and on another in origin.`,
                cure: 'Release a new version rather than move a published tag. To take back the tags of origin, run "git fetch --tags --force".',
            };
        case 'moved-since':
            return {
                message: `The tag ${(0,quote/* quote */.hD)(finding.tag)} has moved since this run was started, so "branches" and "signed" cannot vouch for this commit.`,
                cure: 'See the run that was started for its new commit.',
            };
        case 'unseen-commit': {
            const { message, cure } = unseenCommit(finding.unseen);
            return {
                message,
                cure: (0,report_words/* sentences */.hC)(cure, 'To go on without knowing, take wrong-commit and same-commit off "fail-on".'),
            };
        }
        case 'previous-version': {
            const { message, cure } = (0,spelling/* unreadable */.O$)(finding.unreadable);
            return { message: `"previous-version" cannot be read: ${message}`, cure };
        }
        case 'base':
            return {
                message: `The version on the base cannot be read. ${finding.failure.message}`,
                cure: finding.failure.cure,
            };
        case 'changes':
            return { message: `The changed files cannot be listed. ${finding.failure.message}`, cure: finding.failure.cure };
        case 'lost-ref':
            return {
                message: `The first workflow ran for ${(0,quote/* quote */.hD)(finding.name)}, ${finding.isMoved ? 'a tag that is now on another commit' : 'and no tag or branch of that name can be found'}.`,
                cure: 'See the run that was started for its replacement. To check a certain tag, pass it as "tag".',
            };
        case 'glob':
            return {
                message: `The glob ${(0,quote/* quote */.hD)(finding.glob)} has more than ${finding.longest} characters or ${finding.limit} alternatives.`,
                cure: 'Split it, or use "*" in place of braces.',
            };
        case 'too-many-globs':
            return {
                message: `A list has more than ${finding.limit} globs with wildcards, counting each alternative in braces.`,
                cure: 'Use fewer and wider globs, or spell the names out: there may be any number of those.',
            };
        case 'too-many-packages':
            return {
                message: `More than ${finding.limit.toLocaleString('en')} folders hold a manifest, which is the limit for packages.`,
                cure: 'Check them in several steps, each with its own globs in "packages".',
            };
        case 'too-many-manifests':
            return {
                message: `"version-file" is auto, and more than ${finding.limit} manifests would have to be fetched one by one.`,
                cure: 'Run the check in a clone, or name the file in "version-file".',
            };
        case 'no-packages':
            return {
                message: `No folder that "packages" matches (${examples(finding.globs)}) holds a package that has a version and is not private.`,
                cure: 'Give globs of folders, from "working-directory", such as charts/*. A private package counts if its folder is named in full.',
            };
        case 'no-go-module':
            return {
                message: `There is no file ${(0,quote/* quote */.hD)(finding.file)}.`,
                cure: 'Set "version-file" to its path from "working-directory".',
            };
        case 'doubted-listing': {
            const { message, cure } = describeDoubt(finding.doubt);
            const causes = finding.before.map((failure) => failure.message);
            return {
                message: (0,report_words/* sentences */.hC)(...causes, message, 'No earlier release was seen, and that cannot be trusted.'),
                cure,
            };
        }
        case 'other-scheme':
            return {
                message: `No tag is a ${finding.scheme} version, but ${(0,quote/* quote */.hD)(finding.example.tag)} is one of another scheme, so this may not be the first release.`,
                cure: `Set "scheme" to ${(0,spelling/* schemeToRead */.rG)(finding.example.readable ?? '') ?? 'loose'}. If such tags are not releases, list them in "ignore-tags".`,
            };
        case 'lone-numbers': {
            const prefix = (0,rules_prefix/* prefixOfLoneNumber */.pG)(finding.example.tag) ?? '';
            return {
                message: `The only releases are lone numbers, such as ${(0,quote/* quote */.hD)(finding.example.tag)}, and ${finding.version.toString()} lies among them.`,
                cure: `Set "scheme" to natural, which reads a lone number${prefix && `, and "tag-prefix" to ${(0,quote/* quote */.hD)(prefix)}`}. If such tags are not releases, list them in "ignore-tags".`,
            };
        }
        case 'which-series':
            return {
                message: `It cannot be told which tags are this package's, and ${finding.version.toString()} is not above ${(0,quote/* quote */.hD)(finding.tag)}.`,
                cure: `Set "tag-prefix", for instance to ${prefixesOf(finding.others)}. If its tags have no prefix, list the others in "ignore-tags".`,
            };
        case 'other-prefix':
            return otherPrefix(finding.others, finding.series);
    }
}

// EXTERNAL MODULE: ./.build/src/rules/left-out.js
var left_out = __webpack_require__(579);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var survey = __webpack_require__(7933);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __webpack_require__(9211);
// EXTERNAL MODULE: ./.build/src/version/natural.js
var version_natural = __webpack_require__(8297);
// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __webpack_require__(104);
;// CONCATENATED MODULE: ./.build/src/report/surprises.js



function isHigherUnder(scheme, version, obstacle) {
    const [ours, theirs] = [version, obstacle].map((each) => (0,parse/* toVersionOrNothing */.oG)(each, scheme));
    return ours !== undefined && theirs !== undefined && (0,compare/* compare */.UD)(ours, theirs) > 0;
}
function labelsAsText(version, obstacle) {
    const dotted = version.prerelease.replace(/(?<=[a-z])-?(?=\d+(\.|$))/gi, '.');
    const habit = dotted === version.prerelease ? '' : ` From the next x.y.z on, write the number after a dot, as in ${dotted}.`;
    return {
        cause: `SemVer compares these labels as text, in which ${version.prerelease} comes before ${obstacle.prerelease}.`,
        cure: `To keep such labels, set "scheme" to loose, which ignores case and reads digits as numbers.${habit}`,
    };
}
function explainSurprise(version, obstacle) {
    if ((0,compare/* compareCores */.Ou)(version, obstacle) !== 0)
        return {};
    if ((0,compare/* compare */.UD)(version, obstacle) === 0) {
        if (version.build === obstacle.build || version.scheme !== 'semver')
            return {};
        const cure = isHigherUnder('loose', version, obstacle)
            ? 'To make build metadata count, set "scheme" to loose.'
            : undefined;
        return { cause: 'Build metadata does not make a new version.', cure };
    }
    if (!version.isPrerelease)
        return {};
    if (!obstacle.isPrerelease) {
        return {
            cause: `Its label makes it a prerelease, which comes before ${obstacle.core().toString()} itself.`,
            cure: isHigherUnder('natural', version, obstacle)
                ? `If it is meant as a post-release, set "scheme" to ${isHigherUnder('pep440', version, obstacle) ? 'pep440 for Python, or else set "scheme" to ' : ''}natural.`
                : undefined,
        };
    }
    if (isHigherUnder('loose', version, obstacle) && version.scheme === 'semver')
        return labelsAsText(version, obstacle);
    return {
        cause: `The label ${version.prerelease} comes before ${obstacle.prerelease}.`,
        cure: isHigherUnder('natural', version, obstacle)
            ? 'If its label is a revision, set "scheme" to natural.'
            : undefined,
    };
}
function variantSuffix(version, { above }) {
    const natural = above && (0,compare/* compareCores */.Ou)(version, above.version) === 0 ? (0,parse/* toVersionOrNothing */.oG)(version, 'natural') : undefined;
    const label = natural ? (0,version_natural/* naturalShape */.jO)(natural).revision : '';
    return /^[a-z]{2}/i.test(label) ? version.toString().slice(version.core().toString().length) : undefined;
}

;// CONCATENATED MODULE: ./.build/src/report/order.js







const TRY_AGAIN = 'That fault may pass, so first run the check again.';
function noBackport(reason) {
    return {
        cure: `For a backport, release it from its maintenance branch (this commit ${reason}), or set "backports" to allow.`,
    };
}
function explain(obstacle) {
    switch (obstacle.kind) {
        case 'own-line':
        case 'lowest':
            return {};
        case 'other-major':
            return {
                cause: `It is not a backport, as the release before it, ${(0,survey/* nameOf */.Vb)(obstacle.release)}, has another major number.`,
                cure: `If it is meant to follow that one, set "previous-version" to ${obstacle.release.version.toString()}.`,
            };
        case 'denied':
            return { cure: 'If it is a backport, set "backports" to auto: it is now deny.' };
        case 'contains':
            return noBackport(`already contains ${(0,survey/* nameOf */.Vb)(obstacle.release)}`);
        case 'lacks':
            return noBackport(`does not descend from ${(0,survey/* nameOf */.Vb)(obstacle.release)}`);
        case 'cut-from':
            return noBackport(`is on ${obstacle.branch}, from which ${(0,survey/* nameOf */.Vb)(obstacle.release)} was cut`);
        case 'unseen':
            return {
                cause: `It may be a backport, but the history cannot be seen. ${obstacle.message}`,
                cure: (0,report_words/* sentences */.hC)(obstacle.isPassing && TRY_AGAIN, obstacle.cure, 'If it is a backport, you can also set "backports" to allow.'),
            };
    }
}
function belowBase(version, base) {
    const there = base.version.toString();
    const { cause, cure } = explainSurprise(version, base.version);
    return {
        message: (0,report_words/* sentences */.hC)(`${version.toString()} is lower than ${there}, the version on ${base.name}.`, cause),
        cure: cure ?? 'If it is meant as a backport, make its maintenance branch the base.',
    };
}
function inWayOfListed({ id, version, inTheWay }) {
    const [text, listed] = [version.toString(), inTheWay.toString()];
    const mistake = `If ${listed} is itself a mistake, list that tag in "ignore-tags".`;
    if (id === 'duplicate' && (0,compare/* compare */.UD)(inTheWay, version) > 0)
        return { message: `${text} is already released, and "released-versions" lists the later ${listed}.`, cure: mistake };
    return id === 'duplicate'
        ? {
            message: `${text} is already released: "released-versions" lists it.`,
            cure: 'If a run with nothing new to release should succeed, set "unchanged" to pass.',
        }
        : {
            message: `${text} is lower than ${listed}, which "released-versions" lists.`,
            cure: `If it is a backport, give ${listed} its tag. ${mistake}`,
        };
}
function belowStray(version, { stray, after, fault }) {
    const why = fault === 'jump' ? `jumped far ahead of ${(0,survey/* nameOf */.Vb)(after)}` : `is not spelt like ${(0,survey/* nameOf */.Vb)(after)}`;
    return {
        message: `${stray.tag} looks like a mistake, as it ${why}, and it stands in the way of ${version.toString()}.`,
        cure: '',
    };
}
function regression(finding) {
    if (finding.why === 'base')
        return belowBase(finding.version, finding.base);
    const { version, inTheWay, highest, obstacle } = finding;
    const name = (0,survey/* nameOf */.Vb)(inTheWay);
    const role = inTheWay.tag === '' ? 'the previous version' : 'the latest release';
    const what = inTheWay.tag === highest.tag
        ? `${role}, ${name}`
        : `${name}, the latest release of its line (the highest is ${(0,survey/* nameOf */.Vb)(highest)})`;
    const { cause, cure } = { ...explainSurprise(version, inTheWay.version), ...explain(obstacle) };
    return {
        message: (0,report_words/* sentences */.hC)(`${version.toString()} is lower than ${what}.`, cause),
        cure: (0,report_words/* sentences */.hC)(cure, inTheWay.tag !== '' && `If ${name} is itself a mistake, list it in "ignore-tags".`),
        leads: obstacle.kind === 'unseen' || (obstacle.kind === 'own-line' && cure !== undefined),
    };
}
function duplicate(finding) {
    const text = finding.version.toString();
    if (finding.why === 'ignored') {
        return {
            message: `${text} would get the tag ${finding.tag}, which exists, though it is on "ignore-tags".`,
            cure: 'To use that name again, first delete the tag, unless something was published from it.',
        };
    }
    const { version, same, unchanged, whyNot } = finding;
    if (finding.isRespelling) {
        return {
            message: `${text} is already released, as ${same.tag}, which is on the same commit and differs only by a "v".`,
            cure: `If this tag is to replace that one, list ${same.tag} in "ignore-tags".`,
            leads: true,
        };
    }
    const surprise = explainSurprise(version, same.version);
    const reasons = {
        superseded: `"unchanged" is ${unchanged}, but a later release has replaced it.`,
        'other-commit': `"unchanged" is ${unchanged}, but it was not released from this commit.`,
    };
    return {
        message: (0,report_words/* sentences */.hC)(same.tag === '' ? `${text} is the same as the previous version.` : `${text} is already released, as ${same.tag}.`, surprise.cause, typeof whyNot === 'string' ? reasons[whyNot] : whyNot && `The history cannot be seen. ${whyNot.message}`),
        cure: (0,report_words/* sentences */.hC)(surprise.cure, ['fail', 'pass-until-released'].includes(unchanged) &&
            'If a run with nothing new to release should succeed, set "unchanged" to pass.', same.tag !== '' &&
            (0,rules_series/* abbreviationIn */.IU)(same.version.original) !== undefined &&
            `If ${same.tag} is a moving tag, list it in "ignore-tags".`, typeof whyNot === 'object' && whyNot.cure),
    };
}
function notBumped(finding) {
    if (finding.why === 'unread') {
        const { text, name, changedFile } = finding;
        return {
            message: (0,report_words/* sentences */.hC)(`The version was not bumped: it is still ${(0,quote/* quote */.hD)(text)}, as it was on ${name}.`, changedFile && `The change touches ${(0,quote/* quote */.hD)(changedFile)}.`),
            cure: 'Raise it, and write it in full, such as 1.2.3. If not every change needs a new version, set "unchanged" to pass.',
        };
    }
    const { version, base, unchanged } = finding;
    const [here, there] = [version.toString(), base.version.toString()];
    const { cause, cure } = base.isUntouched ? {} : explainSurprise(version, base.version);
    return {
        message: (0,report_words/* sentences */.hC)(here === there
            ? `The version is still ${here}, as on ${base.name}.`
            : `The version was not bumped: it is ${here} here, and ${there} on ${base.name}.`, unchanged === 'pass-until-released' && `${there} is released, so the next change needs a new version.`, base.changedFile && `The change touches ${(0,quote/* quote */.hD)(base.changedFile)}.`, cause),
        cure: (0,report_words/* sentences */.hC)(cure, base.hasMembers && 'If the change is to another package of the workspace, set "packages" to all.', base.changedFile &&
            `If that file needs no release, exclude it in "paths", by its path from the package's folder.`, 'If not every change needs a new version, set "unchanged" to pass.'),
        leads: (0,left_out/* hasPlaceholderLabel */.Q)(version),
    };
}

// EXTERNAL MODULE: ./.build/src/version/bump.js
var bump = __webpack_require__(7702);
;// CONCATENATED MODULE: ./.build/src/report/policies.js



function prereleaseRefused({ why, version, baseline }) {
    if (why === 'forbid') {
        return {
            message: `${version.toString()} is a prerelease, and "prerelease-policy" is forbid.`,
            cure: 'To release prereleases, set "prerelease-policy" to tiebreaker.',
        };
    }
    return {
        message: `${version.toString()} ${baseline ? `follows ${baseline.toString()}` : 'would be the first release'}, and under the strict policy a prerelease may only follow another prerelease of ${version.core().toString()}.`,
        cure: 'To start a run of prereleases, set "prerelease-policy" to tiebreaker.',
    };
}
function bumpRefused({ version, baseline, bump, allowed }) {
    return {
        message: `${version.toString()} is a ${bump} step from ${baseline.toString()}, and only ${(0,choices/* listOf */.c3)(allowed, 'and')} steps are allowed.`,
        cure: `If this step is meant, add ${bump} to "allowed-bumps".`,
    };
}
function gap({ version, baseline }) {
    return {
        message: `${version.toString()} skips numbers after ${baseline.toString()}.`,
        cure: 'If the gap is meant, set "sequential" to false.',
    };
}
function outOfRange({ version, range, isForItsLabel }) {
    return {
        message: `${version.toString()} does not satisfy the constraint ${(0,quote/* quote */.hD)(range.toString())} (${range.dialect} dialect).`,
        cure: isForItsLabel
            ? 'Under the strict policy the range has to name a prerelease of the same x.y.z: change "constraint", or set "prerelease-policy" to tiebreaker.'
            : 'If this version is meant, change "constraint".',
    };
}
function noWayOut({ range, allowedBumps, sequential }) {
    const limits = [
        range && '"constraint"',
        allowedBumps.length < bump/* NUMBER_PARTS */.zT.length && '"allowed-bumps"',
        sequential && '"sequential"',
    ].filter((limit) => typeof limit === 'string');
    return limits.length === 0
        ? 'Choose a higher version.'
        : `No next version would pass until you change ${(0,choices/* listOf */.c3)(limits)}.`;
}
function describeAdvice(advice) {
    switch (advice.kind) {
        case 'stable':
            return `The stable version ${(0,choices/* listOf */.c3)(advice.versions)} would pass.`;
        case 'steps':
            return `Choose ${(0,choices/* listOf */.c3)(advice.versions)}.`;
        case 'lowest':
            return `The lowest stable version that would pass is ${advice.version}${advice.backport ? `, or ${advice.backport} as a backport from this commit` : ''}.`;
        case 'none':
            return noWayOut(advice.policy);
    }
}

;// CONCATENATED MODULE: ./.build/src/report/findings.js













const LONGEST_TAG = 1024;
function wordsFor(finding) {
    switch (finding.id) {
        case 'invalid-version':
            return (0,spelling/* invalidVersion */.CC)(finding);
        case 'mismatch':
            return (0,spelling/* mismatch */.J4)(finding);
        case 'not-bumped':
            return notBumped(finding);
        case 'duplicate':
            return finding.why === 'listed' ? inWayOfListed(finding) : duplicate(finding);
        case 'regression':
            return finding.why === 'listed' ? inWayOfListed(finding) : regression(finding);
        case 'prerelease-refused':
            return prereleaseRefused(finding);
        case 'bump-refused':
            return bumpRefused(finding);
        case 'gap':
            return gap(finding);
        case 'out-of-range':
            return outOfRange(finding);
        case 'wrong-branch':
            return wrongBranch(finding);
        case 'unsigned':
            return unsigned(finding);
        case 'error':
            return halt(finding);
        default:
            return warning(finding);
    }
}
function wordFinding(finding, advice = '', more = '') {
    const { leads, cure, ...words } = wordsFor(finding);
    const last = (0,report_words/* sentences */.hC)(more, finding.level && `To let it pass, take ${finding.id} off "fail-on".`);
    return {
        level: (0,levels/* fails */.c6)(finding) ? 'error' : 'warning',
        id: finding.id,
        ...words,
        cure: leads ? (0,report_words/* sentences */.hC)(cure, advice, last) : (0,report_words/* sentences */.hC)(advice, cure, last),
    };
}
function unpushedInTheWay(finding, { tags }) {
    const release = finding.id === 'regression' && finding.why === 'release' ? finding.inTheWay : 'same' in finding && finding.same;
    return release && release.tag !== '' && tags?.isUnpushed(release.tag) ? release.tag : undefined;
}
function asVariant({ series, version, verdict, underCheck }) {
    const suffix = version && verdict && !series?.formats && variantSuffix(version, verdict.survey);
    if (!suffix || !series)
        return undefined;
    const format = `${series.prefix}${(0,rules_series/* vOf */.eW)(underCheck ?? verdict.previous?.tag ?? '', series.prefix)}{version}${suffix}`;
    return `If it is a variant with releases of its own, check it in a second step with "tag-format" set to ${(0,quote/* quote */.hD)(format)}, and list ${(0,quote/* quote */.hD)(`*${suffix}`)} in "ignore-tags" of the first.`;
}
function furtherCures(finding, outcome) {
    const { proposal, verdict, learnt, series, version } = outcome;
    if (!proposal || !series || !version)
        return '';
    const { member, files } = proposal;
    const isOutOfOrder = finding.id === 'duplicate' || finding.id === 'regression';
    const isInferred = !member && ['only', 'name', 'took-over'].includes(learnt?.prefix.basis ?? '');
    const model = verdict?.previous;
    const onBase = 'base' in finding && finding.id === 'regression' && finding.base.version;
    const withdrawn = onBase && (0,proposals_proposal/* tagOf */.cO)({ proposal, series, version: onBase, underCheck: undefined }, model);
    return (0,report_words/* sentences */.hC)(withdrawn &&
        `If ${onBase.toString()} is itself a mistake and was never published, list ${(0,quote/* quote */.hD)(withdrawn)} in "ignore-tags"${verdict?.survey.same ? ', and set "unchanged" to pass' : ''}.`, isOutOfOrder && isInferred && 'If those tags are another package\'s, set "tag-prefix".', isOutOfOrder &&
        series.scheme === 'natural' &&
        learnt?.scheme.basis !== 'input' &&
        'If the project now numbers its releases otherwise, set "scheme".', !member &&
        files?.versions[0].request.discovered &&
        verdict?.survey.hasStableAbove &&
        'If the version is kept in another file, name that in "version-file".');
}
function wordInPlace(finding, outcome) {
    const { proposal, verdict, advice, version } = outcome;
    const isMisspelt = finding.id === 'invalid-version' && finding.why === 'spelling' && finding.written === proposal?.text;
    const meant = isMisspelt && verdict?.baseline && (0,spelling/* withDroppedDots */.zT)(finding, verdict.baseline);
    if (meant)
        return wordFinding(finding, `A dot may be missing: write ${(0,quote/* quote */.hD)(meant)}.`);
    if (!proposal || !verdict || !(verdict.refusals.includes(finding) || finding.id === 'not-bumped'))
        return wordFinding(finding);
    const { origin, tag } = proposal;
    const place = origin.kind === 'file' && { file: origin.file, line: origin.line };
    if (!advice || !version || finding !== verdict.refusals[0])
        return { ...wordFinding(finding), ...place };
    const unpushed = unpushedInTheWay(finding, outcome);
    const onlyHere = unpushed && `Only this clone has ${unpushed}: origin does not.`;
    if (advice.kind === 'stray') {
        const { message, cure } = belowStray(version, advice);
        const stray = { ...wordFinding(finding), ...place, message: (0,report_words/* sentences */.hC)(message, onlyHere), cure };
        return withDeletion(stray, advice.stray.tag, outcome, true);
    }
    const mayMeanTag = finding.id === 'duplicate' && origin.kind === 'input' && tag === '' && Boolean(verdict.survey.same?.tag);
    const advised = (0,report_words/* sentences */.hC)(describeAdvice(advice), mayMeanTag && 'To check that tag itself, pass it as "tag".');
    const leftOver = unpushed && `If it is left over, delete ${unpushed} from the clone.`;
    const worded = wordFinding(finding, advised, (0,report_words/* sentences */.hC)(leftOver, furtherCures(finding, outcome)));
    const cure = (0,report_words/* sentences */.hC)(finding.id === 'regression' && asVariant(outcome), worded.cure);
    return { ...worded, message: (0,report_words/* sentences */.hC)(worded.message, onlyHere), cure, ...place };
}
function withDeletion(finding, tag, { tags, publishedTag }, isNamed = false) {
    if (tag.length > LONGEST_TAG || !/\d/.test(tag) || tag === publishedTag)
        return finding;
    const name = isNamed ? tag : 'the tag';
    const isUnpushed = tags?.isUnpushed(tag) === true;
    const isLocal = isUnpushed || tags?.hasRemote === false;
    const cure = isUnpushed
        ? `Delete ${name} before it is pushed, or list it in "ignore-tags":`
        : `Unless something was published from ${name}, delete it${isLocal ? '' : ' (in your clone too)'}, or where that is forbidden list it in "ignore-tags":`;
    const [here, there] = [
        `git tag --delete -- ${(0,quote/* shellWord */.r7)(tag)}`,
        `git push origin --delete ${(0,quote/* shellWord */.r7)(`refs/tags/${tag}`)}`,
    ];
    const command = isLocal ? here : isNamed ? `${there}; ${here}` : there;
    return { ...finding, cure: (0,report_words/* sentences */.hC)(finding.cure, cure), command };
}
function isExcused(finding, outcome) {
    if (unpushedInTheWay(finding, outcome) !== undefined && !outcome.tags?.isUnpushed(outcome.underCheck ?? ''))
        return true;
    if ('obstacle' in finding)
        return finding.obstacle.kind === 'unseen';
    return 'whyNot' in finding
        ? typeof finding.whyNot === 'object'
        : finding.id === 'duplicate' && finding.why === 'listed';
}
function wordFindings(outcome) {
    const { underCheck, advice, skip } = outcome;
    const findings = (0,levels/* inOrder */.al)(outcome.findings);
    const worded = findings.map((finding) => wordInPlace(finding, outcome));
    if (underCheck === undefined || skip || advice?.kind === 'stray' || findings.some((each) => isExcused(each, outcome)))
        return worded;
    const last = findings.findLastIndex((each) => each.level ? rules_status/* OF_THE_RELEASE */.we.some((id) => id === each.id) : (0,levels/* fails */.c6)(each) && each.id !== 'error');
    return worded.map((finding, index) => (index === last ? withDeletion(finding, underCheck, outcome) : finding));
}


/***/ }),

/***/ 1492:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ staleFile),
/* harmony export */   KZ: () => (/* binding */ unfetchable),
/* harmony export */   Qi: () => (/* binding */ unseenChanges),
/* harmony export */   cX: () => (/* binding */ searchLimit),
/* harmony export */   og: () => (/* binding */ unmatchedItems)
/* harmony export */ });
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3875);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(983);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1827);



const MOST_ITEMS = 5;
const REFRESHERS = {
    'Cargo.lock': 'cargo update --workspace',
    'uv.lock': 'uv lock',
    'package-lock.json': 'npm install --package-lock-only',
};
function staleFile({ found: { text, file, line }, manifest }) {
    const command = REFRESHERS[file.slice(file.lastIndexOf('/') + 1)];
    return {
        message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(file)} has ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} for this package, but ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(manifest.file)} has ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(manifest.text)}.`,
        cure: command
            ? `Run "${command}", commit the file, and release that commit.`
            : 'Write the same version there, commit the file, and release that commit.',
        file,
        line,
    };
}
function unmatchedItems({ why, items, directory, }) {
    const more = items.length > MOST_ITEMS ? [`${items.length - MOST_ITEMS} more`] : [];
    const named = (0,_text_choices_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)([...items.slice(0, MOST_ITEMS).map(_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD), ...more]);
    const start = directory === '' ? "the repository's root" : (0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(directory);
    const [message, from] = why === 'paths'
        ? [
            `No file matches ${named} in "paths", so no change there would call for a bump.`,
            `the package's folder, such as ${start}`,
        ]
        : [`No folder with a manifest matches ${named} in "packages", so nothing was checked there.`, start];
    return {
        message,
        cure: `Correct or remove ${items.length > 1 ? 'those items' : 'that item'}: globs start at ${from}.`,
    };
}
function searchLimit(limit) {
    return {
        message: `The search for the package that the tag names ended at ${limit} manifests, the limit with no checkout.`,
        cure: 'Run actions/checkout first, or name the package\'s manifest in "version-file" and its prefix in "tag-prefix".',
    };
}
function unseenChanges({ message, cure }) {
    return {
        message: (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sentences */ .hC)('The changed files could not be seen, so a step back in another manifest would go unnoticed.', message),
        cure: (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sentences */ .hC)(cure, 'To check one file alone, name it in "version-file".'),
    };
}
function unfetchable(finding) {
    if (finding.why === 'go-twins') {
        const { module, file, line, other } = finding;
        return {
            message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(file)} and ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(other)} both have the major of ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(module)}, so Go cannot fetch this release.`,
            cure: 'Remove one of them, or give the outer one the path of another major; commit, and tag that commit.',
            file,
            line,
        };
    }
    const reason = finding.hasMajor
        ? "a major's folder is no part of its tags"
        : 'its versions start with a lower-case "v"';
    return {
        message: `Go cannot fetch the tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(finding.tag)}: ${reason}.`,
        cure: `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(finding.wanted)}.`,
    };
}


/***/ }),

/***/ 9858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ invalidVersion),
/* harmony export */   IM: () => (/* binding */ misspelt),
/* harmony export */   J4: () => (/* binding */ mismatch),
/* harmony export */   O$: () => (/* binding */ unreadable),
/* harmony export */   f4: () => (/* binding */ goModule),
/* harmony export */   rG: () => (/* binding */ schemeToRead),
/* harmony export */   zT: () => (/* binding */ withDroppedDots)
/* harmony export */ });
/* harmony import */ var _rules_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9561);
/* harmony import */ var _rules_prefix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2959);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4266);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(983);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9211);
/* harmony import */ var _version_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9922);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(104);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1492);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1827);









const EXAMPLES = {
    semver: '1.2.3 or 1.3.0-rc.1',
    loose: '17.1 or 3.0.0.beta1',
    pep440: '1.2.3 or 1.3.0rc1',
    natural: '62, 2025-11-05 or 1.5.7-15',
};
function respell(text, scheme) {
    const [, v = '', numbers = '', label = '', build = ''] = /^(v?)(\d+(?:\.\d+){0,2})(?!\.?\d)[-._]?([^+]*)(\+.*)?$/i.exec(text.trim()) ?? [];
    const isStamp = !numbers.includes('.') && (label !== '' || numbers.length > 3);
    if (numbers === '' || isStamp || /^(?:post|[a-z]$|p\d+$)/i.test(label))
        return undefined;
    const unpadded = (part) => part.replace(/^0+(?=\d+$)/, '');
    const core = [...numbers.split('.').map(unpadded), '0', '0'].slice(0, 3).join('.');
    const identifiers = label.split(/[._]/).filter(Boolean).map(unpadded).join('.');
    const spelling = `${v}${core}${identifiers && '-'}${identifiers}${build}`;
    return (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(spelling, scheme) && spelling;
}
function schemeToRead(text) {
    if ((0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(text, 'semver'))
        return 'semver';
    const [loose, python] = [(0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(text, 'loose'), (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(text, 'pep440')];
    const natural = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(text, 'natural');
    const isPythons = python?.isPrerelease === false && text.includes('.');
    if (natural && !natural.isPrerelease && (!loose || loose.isPrerelease) && !isPythons)
        return loose ? 'natural (if its label marks a prerelease, loose)' : 'natural';
    if (python && (!loose || loose.isPrerelease !== python.isPrerelease))
        return 'pep440';
    return loose ? (python ? 'loose (for Python, pep440)' : 'loose') : natural && 'natural';
}
function withDroppedDots({ written, series }, baseline) {
    const [, start = '', numbers = '', rest = ''] = /^(v?)([\d.]*\d)(.*)$/is.exec((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .afterPrefix */ .lY)(written, series.prefix)) ?? [];
    const steps = [baseline.core(), ...(0,_rules_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .stepsFrom */ .i6)(baseline)].map(String);
    const dotsIn = (text) => text.split('.').length;
    const meant = steps
        .slice(baseline.isPrerelease ? 0 : 1)
        .find((step) => step.replaceAll('.', '') === numbers.replaceAll('.', '') && dotsIn(step) > dotsIn(numbers));
    return meant && written.slice(0, written.length - (start + numbers + rest).length) + start + meant + rest;
}
function spellingCures(text, scheme) {
    const spelling = text.length > _version_error_js__WEBPACK_IMPORTED_MODULE_5__/* .LONGEST_VERSION */ .SF ? undefined : respell(text, scheme);
    const other = schemeToRead(text);
    const cures = (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .sentences */ .hC)(spelling && `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(spelling)}.`, other && `If the project numbers its releases this way, set "scheme" to ${other}.`);
    return cures || `Write a version such as ${EXAMPLES[scheme]}.`;
}
function misspelt(text, fault, scheme) {
    return {
        message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} is not a ${scheme} version: ${(0,_version_error_js__WEBPACK_IMPORTED_MODULE_5__/* .describeFault */ .Qx)(text, fault)}.`,
        cure: spellingCures(text, scheme),
    };
}
function unreadable({ written, fault, series }) {
    const { prefix, scheme, formats } = series;
    const text = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r7)(written, series);
    const words = misspelt(text, fault, scheme);
    if (formats)
        return words;
    const reading = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .guessReading */ .g6)(text, scheme);
    const lone = reading ? undefined : (0,_rules_prefix_js__WEBPACK_IMPORTED_MODULE_1__/* .numberedPrefixIn */ .Sf)(written);
    if (lone && (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .canStartTag */ .dA)(lone) && prefix === '' && (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(written.slice(lone.length), 'natural'))
        return {
            ...words,
            cure: `${words.cure} If releases are lone numbers or dates, set "tag-prefix" to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(lone)} and "scheme" to natural.`,
        };
    if (!reading?.prefix)
        return words;
    const write = `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(reading.version.toString())}`;
    if (!(0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .canStartTag */ .dA)(reading.prefix))
        return { ...words, cure: `${write}.` };
    const wholePrefix = written.slice(0, written.length - text.length) + reading.prefix;
    const setPrefix = `this package's tags start so, set "tag-prefix" to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(wholePrefix)}`;
    if (reading.version.scheme !== scheme)
        return { ...words, cure: `If ${setPrefix} and "scheme" to ${reading.version.scheme}.` };
    return { ...words, cure: `${write}; or, if ${setPrefix}.` };
}
function lacksPrefix(tag, { prefix, scheme }) {
    const reading = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .guessReading */ .g6)(tag, scheme);
    return {
        message: `The tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(tag)} does not start with the prefix ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix)}.`,
        cure: reading
            ? `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix + reading.version.toString())}, or correct "tag-prefix".`
            : 'Write the prefix and then a version, or correct "tag-prefix".',
    };
}
function newPrefix({ written, prefix, usual, fault }) {
    const meant = usual?.prefix ?? '';
    const others = meant === ''
        ? 'the others have none'
        : fault === 'slip'
            ? `it is one slip from ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(meant)}`
            : `others have ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(meant)}`;
    const spelling = meant + (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .vOf */ .eW)(usual?.highest.tag ?? '', meant) + (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .afterPrefix */ .lY)(written, prefix).replace(/^v/i, '');
    if (fault === 'given-up') {
        return {
            message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(written)} has the prefix ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix)}, which was given up: the releases have gone on to ${usual?.highest.tag ?? ''}.`,
            cure: `Choose a version that follows that one, and spell it alike. If it is another package's, set "tag-prefix" to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix)}, or to "*" for any.`,
        };
    }
    const version = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .readLeniently */ .xV)((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .afterPrefix */ .lY)(written, prefix));
    const isLow = fault === 'new' && version && usual && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compareCores */ .Ou)(version, usual.highest.version) < 0;
    const formats = usual && `${prefix}${(0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .vOf */ .eW)(written, prefix)}{version}, ${meant}${(0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .vOf */ .eW)(usual.highest.tag, meant)}{version}`;
    return {
        message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(written)} has the prefix ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix)}, which no release has: ${others}.`,
        cure: (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .sentences */ .hC)(!isLow && `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(spelling)}.`, `If it starts a new series, set "tag-prefix" to "*" to check every series, or to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix)} to check that one alone.`, isLow && `If it is of theirs, write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(spelling)}, which passes only as a backport.`, formats && `If the tags are renamed, set "tag-format" to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(formats)}, which keeps the history.`),
    };
}
function ofTag({ message, cure }) {
    return { message, cure: (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .sentences */ .hC)(cure, 'If such tags are not releases, list them in "ignore-tags".') };
}
function invalidVersion(finding) {
    if (finding.why === 'lacks-prefix')
        return ofTag(lacksPrefix(finding.tag, finding.series));
    if (finding.why === 'format') {
        const { tag, isFormer, meant } = finding;
        return ofTag({
            message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(tag)} ${isFormer ? 'has a former name: only the first item of "tag-format" spells new tags' : 'does not fit "tag-format"'}.`,
            cure: `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(meant)}, or correct "tag-format".`,
        });
    }
    if (finding.why === 'prefix')
        return ofTag(newPrefix(finding));
    const { origin, isSameToPython } = finding;
    if (origin?.kind === 'tag' && !/\d/.test(origin.tag))
        return {
            message: `The tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(origin.tag)} is not a version.`,
            cure: 'If such tags are not releases, list them in "ignore-tags", or keep them out of the trigger.',
        };
    const words = unreadable(finding);
    if (origin?.kind !== 'file')
        return origin?.kind === 'tag' ? ofTag(words) : words;
    return {
        message: `In ${(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .describeOrigin */ .uN)(origin)}: ${words.message}`,
        cure: isSameToPython ? 'To Python it is the same version: set "scheme" to pep440.' : words.cure,
        file: origin.file,
        line: origin.line,
    };
}
function goModule({ module, version, file, line, }) {
    const suffix = module.startsWith('gopkg.in/') ? `.v${version.major}` : version.major < 2 ? '' : `/v${version.major}`;
    return {
        message: `The module path in ${file} is ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(module)}, so Go cannot fetch ${version.toString()} of it.`,
        cure: `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(module.replace(/[/.]v\d+(?:-unstable)?$/, '') + suffix)} there and in its imports, commit, and tag that commit.`,
        file,
        line,
    };
}
function mismatch(finding) {
    if (finding.why === 'go-module')
        return goModule(finding);
    if (finding.why !== 'tag' && finding.why !== 'file')
        return (0,_manifests_js__WEBPACK_IMPORTED_MODULE_7__/* .unfetchable */ .KZ)(finding);
    const [wanted, source] = [finding.version.toString(), (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .describeOrigin */ .uN)(finding.origin)];
    if (finding.why === 'tag')
        return {
            message: `The tag is ${finding.tag}, but ${source} has ${wanted}.`,
            cure: 'Correct one of them, or pass only one.',
        };
    const { file, line } = finding.found;
    return {
        message: `The version is ${finding.held.toString()} in ${(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .describeOrigin */ .uN)({ kind: 'file', file, line })}, but ${wanted} in ${source}.`,
        cure: (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .sentences */ .hC)(finding.origin.kind === 'tag'
            ? `Set the file to ${wanted}, commit, and tag that commit.`
            : 'Set both to the same version.', !finding.isNamed && 'If only one file holds the version of this package, name it in "version-file".'),
        file,
        line,
    };
}


/***/ })

};
;
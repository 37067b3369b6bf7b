'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');

const MOST_GLOBS_NAMED = 10;
function wrongBranch({ wanted, base, isNoneThere }) {
    const allowed = main.listOf(wanted.slice(0, MOST_GLOBS_NAMED).map(main.quote));
    if (base !== undefined) {
        return {
            message: `The base of this change is ${main.quote(base)}, and "branches" allows only ${allowed}.`,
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
            message: `The tag ${main.quote(tag)} ${isLightweight ? 'is lightweight, and so has' : 'has'} no signature, and "signed" asks for one.`,
            cure: `${cure}.`,
        };
    return {
        message: `The signature of the tag ${main.quote(tag)} was not accepted (${main.quote(reason)}).`,
        cure: main.sentences(`${cure}, and a key that is trusted.`, "GitHub trusts a signing key of the account that has verified the tagger's address."),
    };
}

const EXAMPLES = {
    semver: '1.2.3 or 1.3.0-rc.1',
    loose: '17.1 or 3.0.0.beta1',
    pep440: '1.2.3 or 1.3.0rc1',
};
function respell(text, scheme) {
    const [, v = '', numbers = '', label = '', build = ''] = /^(v?)(\d+(?:\.\d+){0,2})(?!\.?\d)[-._]?([^+]*)(\+.*)?$/i.exec(text.trim()) ?? [];
    const isStamp = !numbers.includes('.') && (label !== '' || numbers.length > 3);
    if (numbers === '' || isStamp || /^(post|x$)/i.test(label))
        return undefined;
    const unpadded = (part) => part.replace(/^0+(?=\d+$)/, '');
    const core = [...numbers.split('.').map(unpadded), '0', '0'].slice(0, 3).join('.');
    const identifiers = label.split(/[._]/).filter(Boolean).map(unpadded).join('.');
    const spelling = `${v}${core}${identifiers && '-'}${identifiers}${build}`;
    return main.toVersionOrNothing(spelling, scheme) && spelling;
}
function schemeToRead(text) {
    if (main.toVersionOrNothing(text, 'semver'))
        return 'semver';
    const [loose, python] = [main.toVersionOrNothing(text, 'loose'), main.toVersionOrNothing(text, 'pep440')];
    if (python && (!loose || loose.isPrerelease !== python.isPrerelease))
        return 'pep440';
    return loose && (python ? 'loose (for Python, pep440)' : 'loose');
}
function withDroppedDots({ written, series }, baseline) {
    const [, start = '', numbers = '', rest = ''] = /^(v?)([\d.]*\d)(.*)$/is.exec(main.afterPrefix(written, series.prefix)) ?? [];
    const steps = [baseline.core(), ...[2, 1, 0].map((index) => main.bumpNumber(baseline, index))].map(String);
    const dotsIn = (text) => text.split('.').length;
    const meant = steps
        .slice(baseline.isPrerelease ? 0 : 1)
        .find((step) => step.replaceAll('.', '') === numbers.replaceAll('.', '') && dotsIn(step) > dotsIn(numbers));
    return meant && written.slice(0, written.length - (start + numbers + rest).length) + start + meant + rest;
}
function spellingCures(text, scheme) {
    const spelling = text.length > main.LONGEST_VERSION ? undefined : respell(text, scheme);
    const other = schemeToRead(text);
    const cures = main.sentences(spelling && `Write ${main.quote(spelling)}.`, other && `If the project numbers its releases this way, set "scheme" to ${other}.`);
    return cures || `Write a version such as ${EXAMPLES[scheme]}.`;
}
function misspelt(text, fault, scheme) {
    return {
        message: `${main.quote(text)} is not a ${scheme} version: ${main.describeFault(text, fault)}.`,
        cure: spellingCures(text, scheme),
    };
}
function unreadable({ written, fault, series: { prefix, scheme } }) {
    const text = main.afterPrefix(written, prefix);
    const words = misspelt(text, fault, scheme);
    const reading = main.guessReading(text, scheme);
    const lone = reading ? undefined : main.prefixOfLoneNumber(written);
    if (lone && main.canStartTag(lone) && prefix === '')
        return {
            ...words,
            cure: `${words.cure} If releases are lone numbers, set "tag-prefix" to ${main.quote(lone)} and "scheme" to pep440.`,
        };
    if (!reading?.prefix)
        return words;
    const write = `Write ${main.quote(reading.version.toString())}`;
    if (!main.canStartTag(reading.prefix))
        return { ...words, cure: `${write}.` };
    const wholePrefix = written.slice(0, written.length - text.length) + reading.prefix;
    const setPrefix = `this package's tags start so, set "tag-prefix" to ${main.quote(wholePrefix)}`;
    if (reading.version.scheme !== scheme)
        return { ...words, cure: `If ${setPrefix} and "scheme" to ${reading.version.scheme}.` };
    return { ...words, cure: `${write}; or, if ${setPrefix}.` };
}
function lacksPrefix(tag, { prefix, scheme }) {
    const reading = main.guessReading(tag, scheme);
    return {
        message: `The tag ${main.quote(tag)} does not start with the prefix ${main.quote(prefix)}.`,
        cure: reading
            ? `Write ${main.quote(prefix + reading.version.toString())}, or correct "tag-prefix".`
            : 'Write the prefix and then a version, or correct "tag-prefix".',
    };
}
function newPrefix({ written, prefix, usual, fault }) {
    const meant = usual?.prefix ?? '';
    const others = meant === ''
        ? 'the others have none'
        : fault === 'slip'
            ? `it is one slip from ${main.quote(meant)}`
            : `others have ${main.quote(meant)}`;
    const spelling = meant + main.vOf(usual?.highest.tag ?? '', meant) + main.afterPrefix(written, prefix).replace(/^v/i, '');
    if (fault === 'given-up') {
        return {
            message: `${main.quote(written)} has the prefix ${main.quote(prefix)}, which was given up: the releases have gone on to ${usual?.highest.tag ?? ''}.`,
            cure: `Choose a version that follows that one, and spell it alike. If it is another package's, set "tag-prefix" to ${main.quote(prefix)}, or to "*" for any.`,
        };
    }
    return {
        message: `${main.quote(written)} has the prefix ${main.quote(prefix)}, which no release has: ${others}.`,
        cure: `Write ${main.quote(spelling)}. If it starts a new series, set "tag-prefix" to ${main.quote(prefix)}, or to "*" for any.`,
    };
}
function ofTag({ message, cure }) {
    return { message, cure: main.sentences(cure, 'If such tags are not releases, list them in "ignore-tags".') };
}
function invalidVersion(finding) {
    if (finding.why === 'lacks-prefix')
        return ofTag(lacksPrefix(finding.tag, finding.series));
    if (finding.why === 'prefix')
        return ofTag(newPrefix(finding));
    const { origin, isSameToPython } = finding;
    const words = unreadable(finding);
    if (origin?.kind !== 'file')
        return origin?.kind === 'tag' ? ofTag(words) : words;
    return {
        message: `In ${main.describeOrigin(origin)}: ${words.message}`,
        cure: isSameToPython ? 'To Python it is the same version: set "scheme" to pep440.' : words.cure,
        file: origin.file,
        line: origin.line,
    };
}
function goModule({ module, version, file, line, }) {
    const suffix = module.startsWith('gopkg.in/') ? `.v${version.major}` : version.major < 2 ? '' : `/v${version.major}`;
    return {
        message: `The module path in ${file} is ${main.quote(module)}, so Go cannot fetch ${version.toString()} of it.`,
        cure: `Write ${main.quote(module.replace(/[/.]v\d+$/, '') + suffix)} there and in its imports, commit, and tag that commit.`,
        file,
        line,
    };
}
function mismatch(finding) {
    if (finding.why === 'go-module')
        return goModule(finding);
    const [wanted, source] = [finding.version.toString(), main.describeOrigin(finding.origin)];
    if (finding.why === 'tag')
        return {
            message: `The tag is ${finding.tag}, but ${source} has ${wanted}.`,
            cure: 'Correct one of them, or pass only one.',
        };
    const { file, line } = finding.found;
    return {
        message: `The version is ${finding.held.toString()} in ${main.describeOrigin({ kind: 'file', file, line })}, but ${wanted} in ${source}.`,
        cure: main.sentences(finding.origin.kind === 'tag'
            ? `Set the file to ${wanted}, commit, and tag that commit.`
            : 'Set both to the same version.', !finding.isNamed && 'If only one file holds the version of this package, name it in "version-file".'),
        file,
        line,
    };
}

const MOST_NAMED = 3;
function prefixesOf(uses) {
    const prefixes = uses.slice(0, MOST_NAMED).map((use) => (typeof use === 'string' ? use : use.prefix));
    return main.listOf(prefixes.map((prefix) => (prefix === '' ? 'none' : main.quote(prefix))));
}
function otherPrefix(others, { prefix, scheme }) {
    const own = prefix === '' ? 'without a prefix' : `with the prefix ${main.quote(prefix)}`;
    const theirs = others[0]?.version.scheme ?? scheme;
    return {
        message: `No release has a tag ${own}, but there are tags such as ${main.quote(others[0]?.tag ?? '')}.`,
        cure: `Set "tag-prefix" to ${prefixesOf(others)}${theirs === scheme ? '' : `, and "scheme" to ${theirs}`}. If those tags are not this package's, list them in "ignore-tags".`,
    };
}
function describeDoubt(doubt) {
    if (!('lacks' in doubt))
        return { message: doubt.message, cure: doubt.cure };
    return {
        message: `The tag ${main.quote(doubt.lacks)} started this run, but is not among the tags in ${doubt.source}.`,
        cure: 'If it has not been deleted since, run the check again.',
    };
}
function unusedPrefix(finding) {
    const theirs = prefixesOf(finding.others);
    switch (finding.why) {
        case 'skipped':
            return {
                message: `No release has a tag with the prefix ${main.quote(finding.series.prefix)}.`,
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
                message: `No release has a tag ${finding.prefix === '' ? 'without a prefix' : `with the prefix ${main.quote(finding.prefix)}`}, so this one starts a series.`,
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
                message: `"base" was not used, as the version comes from ${main.describeOrigin(finding.origin)} and not from a file.`,
                cure: 'Leave "base" out.',
            };
        case 'signed':
            return {
                message: '"signed" was not used, as there is no tag under check.',
                cure: 'Set it on the check of a tag push, or pass "tag".',
            };
        case 'version-file':
            return {
                message: '"version-file" is auto, but no manifest of this package holds a version, so it was held against none.',
                cure: 'Name the file in "version-file", or leave that out if the version lives only in tags.',
            };
        case 'idle-paths':
            return {
                message: 'No file matches "paths", so no change would call for a bump.',
                cure: `Correct "paths": its globs start at ${finding.directory === '' ? "the repository's root" : main.quote(finding.directory)}.`,
            };
    }
}
function warning(finding) {
    switch (finding.id) {
        case 'unread-tag': {
            const { first, count, scheme } = finding;
            if (first.version.scheme === scheme && first.readable) {
                return {
                    message: `The tag ${main.quote(first.tag)} looks like a higher version, but was not taken for a release of this series.`,
                    cure: `If it is one, set "scheme" to ${scheme}; if not, list it in "ignore-tags".`,
                };
            }
            const other = first.readable && schemeToRead(first.readable);
            return {
                message: `The tag ${main.quote(first.tag)} looks like a higher version, but it is not ${scheme}, so it was not compared.${count > 1 ? ` The same goes for ${count - 1} more.` : ''}`,
                cure: `If it is a release, ${other ? `set "scheme" to ${other}` : 'no "scheme" reads it, so give it a second tag that is a version'}; if not, list it in "ignore-tags".`,
            };
        }
        case 'unread-file':
            return finding.why === 'computed'
                ? {
                    message: `${finding.error.message} ${finding.instead === undefined ? 'That package was not checked.' : `The version was taken from ${main.quote(finding.instead)} instead.`}`,
                    cure: finding.instead === undefined
                        ? 'Check it on its tag pushes, or in a step of its own with "version-file".'
                        : 'Name the file that counts in "version-file".',
                    file: finding.error.file,
                    line: finding.error.line,
                }
                : {
                    message: `${main.quote(finding.path)} holds no valid version on ${finding.base}, so it was not compared with that.`,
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
                message: `The tag ${main.quote(finding.tag)} existed before, and this push moved it.`,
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
            const words = goModule(finding);
            return { ...words, cure: `${words.cure} A program that nobody imports or installs with Go may leave it.` };
        }
        case 'store-build':
            return {
                message: `The version rises, but ${finding.key} does not: it is ${finding.text || 'missing'}, and was ${finding.before}.`,
                cure: 'Raise it too, or the store will refuse the upload.',
                file: finding.file,
                line: finding.line,
            };
    }
}

function examples(names) {
    return main.listOf(names.slice(0, MOST_NAMED).map(main.quote), 'and');
}
function noDraft(drafts) {
    if (drafts.length === 0) {
        return {
            message: 'No draft release is visible.',
            cure: 'GitHub shows drafts only to a token with "contents: write": grant the job that, and create the draft before this step.',
        };
    }
    return {
        message: `No draft release is in this series: there is only ${examples(drafts)}.`,
        cure: 'Give the draft a tag that is a version, or correct "tag-prefix", "scheme" or "ignore-tags". Drafts show only with "contents: write".',
    };
}
function noManifest({ directory, without, isPull, needsCheckout }) {
    const folder = directory === '' ? 'the working directory' : main.quote(directory);
    return {
        message: main.sentences(`There is no version to check: no tag was given, and no manifest in ${folder}, or of a package below it, holds one.`, ...without.map(({ message }) => message)),
        cure: main.sentences(isPull && 'If the version lives only in tags, run the check on tag pushes and not on pull requests.', without.find(({ kind }) => kind === 'computed')?.cure ?? 'Set "version", "tag" or "version-file".', isPull && without.length === 0 && 'If the manifest is newer than this pull request, update its branch.', needsCheckout && 'Files can be read only after actions/checkout, or with a "token".'),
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
                message: `The check stopped on an unexpected fault: ${main.quote(String(finding.error))}.`,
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
            return noDraft(finding.drafts);
        case 'several-drafts':
            return {
                message: `There are drafts of several packages, with the prefixes ${examples(finding.prefixes)}.`,
                cure: 'Set "tag-prefix" to one of them.',
            };
        case 'no-such-tag':
            return {
                message: `The tag ${main.quote(finding.tag)} does not exist in ${finding.source}.`,
                cure: 'Check its name. For a tag that is still to be made, pass "version" instead.',
            };
        case 'moved-tag':
            return {
                message: `The tag ${main.quote(finding.tag)} is on one commit in the clone, and on another in origin.`,
                cure: 'Release a new version rather than move a published tag. To take back the tags of origin, run "git fetch --tags --force".',
            };
        case 'previous-version': {
            const { message, cure } = unreadable(finding.unreadable);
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
                message: `The first workflow ran for ${main.quote(finding.name)}, ${finding.isMoved ? 'a tag that is now on another commit' : 'and no tag or branch of that name can be found'}.`,
                cure: 'See the run that was started for its replacement. To check a certain tag, pass it as "tag".',
            };
        case 'glob':
            return {
                message: `The glob ${main.quote(finding.glob)} has more than ${finding.longest} characters or ${finding.limit} alternatives.`,
                cure: 'Split it, or use "*" in place of braces.',
            };
        case 'too-many-packages':
            return {
                message: `More than ${finding.limit.toLocaleString('en')} folders hold a manifest, which is the limit for packages.`,
                cure: 'Check them in several steps, each with its own globs in "packages".',
            };
        case 'too-many-manifests':
            return {
                message: `"version-file" is auto, and more than ${finding.limit} manifests would have to be fetched one by one.`,
                cure: 'Run actions/checkout first, or name the file in "version-file".',
            };
        case 'no-packages':
            return {
                message: `No folder that "packages" matches (${examples(finding.globs)}) holds a package that has a version and is not private.`,
                cure: 'Give globs of folders, from "working-directory", such as charts/*. A private package counts if its folder is named in full.',
            };
        case 'no-go-module':
            return {
                message: `There is no file ${main.quote(finding.file)}.`,
                cure: 'Set "version-file" to its path from "working-directory".',
            };
        case 'doubted-listing': {
            const { message, cure } = describeDoubt(finding.doubt);
            const causes = finding.before.map((failure) => failure.message);
            return {
                message: main.sentences(...causes, message, 'No earlier release was seen, and that cannot be trusted.'),
                cure,
            };
        }
        case 'other-scheme':
            return {
                message: `No tag is a ${finding.scheme} version, but ${main.quote(finding.example.tag)} is one of another scheme, so this may not be the first release.`,
                cure: `Set "scheme" to ${schemeToRead(finding.example.readable ?? '') ?? 'loose'}. If such tags are not releases, list them in "ignore-tags".`,
            };
        case 'lone-numbers': {
            const prefix = main.prefixOfLoneNumber(finding.example.tag) ?? '';
            return {
                message: `The only releases are lone numbers, such as ${main.quote(finding.example.tag)}, and ${finding.version.toString()} lies among them.`,
                cure: `Set "scheme" to pep440, which reads a lone number${prefix && `, and "tag-prefix" to ${main.quote(prefix)}`}. If such tags are not releases, list them in "ignore-tags".`,
            };
        }
        case 'which-series':
            return {
                message: `It cannot be told which tags are this package's, and ${finding.version.toString()} is not above ${main.quote(finding.tag)}.`,
                cure: `Set "tag-prefix", for instance to ${prefixesOf(finding.others)}. If its tags have no prefix, list the others in "ignore-tags".`,
            };
        case 'other-prefix':
            return otherPrefix(finding.others, finding.series);
    }
}

function isHigherUnder(scheme, version, obstacle) {
    const [ours, theirs] = [version, obstacle].map((each) => main.toVersionOrNothing(each, scheme));
    return ours !== undefined && theirs !== undefined && main.compare(ours, theirs) > 0;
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
    if (main.compareCores(version, obstacle) !== 0)
        return {};
    if (main.compare(version, obstacle) === 0) {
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
            cure: isHigherUnder('pep440', version, obstacle)
                ? 'If it is meant as a post-release, set "scheme" to pep440.'
                : undefined,
        };
    }
    if (isHigherUnder('loose', version, obstacle) && version.scheme === 'semver')
        return labelsAsText(version, obstacle);
    return { cause: `The label ${version.prerelease} comes before ${obstacle.prerelease}.` };
}

const TRY_AGAIN = 'That fault may pass, so first run the check again.';
const SEE_HISTORY = 'If it is a backport, let the check see the history ("fetch-depth: 0" for actions/checkout, or a token with "contents: read"), or set "backports" to allow.';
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
                cause: `It is not a backport, as the release before it, ${main.nameOf(obstacle.release)}, has another major number.`,
                cure: `If it is meant to follow that one, set "previous-version" to ${obstacle.release.version.toString()}.`,
            };
        case 'denied':
            return { cure: 'If it is a backport, set "backports" to auto: it is now deny.' };
        case 'contains':
            return noBackport(`already contains ${main.nameOf(obstacle.release)}`);
        case 'lacks':
            return noBackport(`does not descend from ${main.nameOf(obstacle.release)}`);
        case 'cut-from':
            return noBackport(`is on ${obstacle.branch}, from which ${main.nameOf(obstacle.release)} was cut`);
        case 'unseen':
            return {
                cause: `It may be a backport, but the history cannot be seen. ${obstacle.message}`,
                cure: main.sentences(obstacle.isPassing && TRY_AGAIN, SEE_HISTORY),
            };
    }
}
function belowBase(version, base) {
    const there = base.version.toString();
    const { cause, cure } = explainSurprise(version, base.version);
    return {
        message: main.sentences(`${version.toString()} is lower than ${there}, the version on ${base.name}.`, cause),
        cure: main.sentences(cure ?? 'If it is meant as a backport, make its maintenance branch the base.', `If ${there} is itself a mistake and was never released, merge this change with "warn-only" set.`),
    };
}
function regression(finding) {
    if (finding.why === 'base')
        return belowBase(finding.version, finding.base);
    const { version, inTheWay, highest, obstacle } = finding;
    const name = main.nameOf(inTheWay);
    const role = inTheWay.tag === '' ? 'the previous version' : 'the latest release';
    const what = inTheWay.tag === highest.tag
        ? `${role}, ${name}`
        : `${name}, the latest release of its line (the highest is ${main.nameOf(highest)})`;
    const { cause, cure } = { ...explainSurprise(version, inTheWay.version), ...explain(obstacle) };
    return {
        message: main.sentences(`${version.toString()} is lower than ${what}.`, cause),
        cure: main.sentences(cure, inTheWay.tag !== '' && `If ${name} is itself a mistake, list it in "ignore-tags".`),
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
    const { version, same, unchanged, hindrance } = finding;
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
        message: main.sentences(same.tag === '' ? `${text} is the same as the previous version.` : `${text} is already released, as ${same.tag}.`, surprise.cause, typeof hindrance === 'string'
            ? reasons[hindrance]
            : hindrance && `The history cannot be seen. ${hindrance.message}`),
        cure: main.sentences(surprise.cure, unchanged === 'fail' && 'If a run with nothing new to release should succeed, set "unchanged" to pass.', same.tag !== '' &&
            main.abbreviationIn(same.version.original) !== undefined &&
            `If ${same.tag} is a moving tag, list it in "ignore-tags".`, typeof hindrance === 'object' &&
            'Let the check see the history: "fetch-depth: 0" for actions/checkout, or a token.'),
    };
}
function notBumped({ version, base }) {
    const [here, there] = [version.toString(), base.version.toString()];
    const { cause, cure } = base.isUntouched ? {} : explainSurprise(version, base.version);
    return {
        message: main.sentences(here === there
            ? `The version is still ${here}, as on ${base.name}.`
            : `The version was not bumped: it is ${here} here, and ${there} on ${base.name}.`, base.changedFile && `The change touches ${main.quote(base.changedFile)}.`, cause),
        cure: main.sentences(cure, base.hasMembers && 'If the change is to another package of the workspace, set "packages" to all.', base.changedFile && 'If that file needs no release, exclude it in "paths".', 'If not every change needs a new version, set "unchanged" to pass.'),
    };
}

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
        message: `${version.toString()} is a ${bump} step from ${baseline.toString()}, and only ${main.listOf(allowed, 'and')} steps are allowed.`,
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
        message: `${version.toString()} does not satisfy the constraint ${main.quote(range.toString())} (${range.dialect} dialect).`,
        cure: isForItsLabel
            ? 'Under the strict policy the range has to name a prerelease of the same x.y.z: change "constraint", or set "prerelease-policy" to tiebreaker.'
            : 'If this version is meant, change "constraint".',
    };
}
function noWayOut({ range, allowedBumps, sequential }) {
    const limits = [
        range && '"constraint"',
        allowedBumps.length < main.NUMBER_PARTS.length && '"allowed-bumps"',
        sequential && '"sequential"',
    ].filter((limit) => typeof limit === 'string');
    return limits.length === 0
        ? 'Choose a higher version.'
        : `No next version would pass until you change ${main.listOf(limits)}.`;
}
function describeAdvice(advice) {
    switch (advice.kind) {
        case 'stable':
            return `The stable version ${main.listOf(advice.versions)} would pass.`;
        case 'steps':
            return `Choose ${main.listOf(advice.versions)}.`;
        case 'lowest':
            return `The lowest stable version that would pass is ${advice.version}${advice.backport ? `, or ${advice.backport} as a backport from this commit` : ''}.`;
        case 'none':
            return noWayOut(advice.policy);
    }
}

const LONGEST_TAG = 1024;
function wordsFor(finding) {
    switch (finding.id) {
        case 'invalid-version':
            return invalidVersion(finding);
        case 'mismatch':
            return mismatch(finding);
        case 'not-bumped':
            return notBumped(finding);
        case 'duplicate':
            return duplicate(finding);
        case 'regression':
            return regression(finding);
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
    return {
        level: main.rankOf(finding) < main.FAILING_STATUSES.length ? 'error' : 'warning',
        id: finding.id,
        ...words,
        cure: leads ? main.sentences(cure, advice, more) : main.sentences(advice, cure, more),
    };
}
function wordInPlace(finding, { proposal, verdict, advice, learnt }) {
    const isMisspelt = finding.id === 'invalid-version' && finding.why === 'spelling' && finding.written === proposal?.text;
    const meant = isMisspelt && verdict?.baseline && withDroppedDots(finding, verdict.baseline);
    if (meant)
        return wordFinding(finding, `A dot may be missing: write ${main.quote(meant)}.`);
    if (!proposal || !verdict?.refusals.includes(finding))
        return wordFinding(finding);
    const { origin, tag, member, files } = proposal;
    const place = origin.kind === 'file' && { file: origin.file, line: origin.line };
    if (!advice || finding !== verdict.refusals[0])
        return { ...wordFinding(finding), ...place };
    const mayMeanTag = finding.id === 'duplicate' && origin.kind === 'input' && tag === '' && Boolean(verdict.survey.same?.tag);
    const isInferred = !member && ['only', 'name', 'went-on'].includes(learnt?.prefix ?? '');
    const mayBeOthers = isInferred && (finding.id === 'duplicate' || finding.id === 'regression');
    const advised = main.sentences(describeAdvice(advice), mayMeanTag && 'To check that tag itself, pass it as "tag".');
    const mayBeTools = !member && files?.versions[0].request.discovered && verdict.survey.hasStableAbove;
    const more = main.sentences(mayBeOthers && 'If those tags are another package\'s, set "tag-prefix".', mayBeTools && 'If the version is kept in another file, name that in "version-file".');
    return { ...wordFinding(finding, advised, more), ...place };
}
function withDeletion(finding, { underCheck: tag, tags }) {
    if (tag === undefined || tag.length > LONGEST_TAG)
        return finding;
    const [cure, command] = tags?.isUnpushed(tag) || tags?.hasRemote === false
        ? [
            tags.hasRemote
                ? 'Delete the tag before it is pushed:'
                : 'Unless something was published from the tag, delete it:',
            `git tag --delete -- ${main.shellWord(tag)}`,
        ]
        : [
            'Unless something was published from the tag, delete it (in your clone too):',
            `git push origin --delete ${main.shellWord(`refs/tags/${tag}`)}`,
        ];
    return { ...finding, cure: main.sentences(finding.cure, cure), command };
}
function isUnproven(finding) {
    if ('obstacle' in finding)
        return finding.obstacle.kind === 'unseen';
    return 'hindrance' in finding && typeof finding.hindrance === 'object';
}
function wordFindings(outcome) {
    const worded = main.inOrder(outcome.findings).map((finding) => wordInPlace(finding, outcome));
    const last = worded.findLast(({ level, id }) => level === 'error' && id !== 'error');
    if (outcome.findings.some(isUnproven))
        return worded;
    return worded.map((finding) => (finding === last ? withDeletion(finding, outcome) : finding));
}

exports.wordFinding = wordFinding;
exports.wordFindings = wordFindings;

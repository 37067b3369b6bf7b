/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 6283:
/***/ ((module) => {

"use strict";
module.exports = require("./shells.cjs");

/***/ }),

/***/ 181:
/***/ ((module) => {

"use strict";
module.exports = require("buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 4708:
/***/ ((module) => {

"use strict";
module.exports = require("node:https");

/***/ }),

/***/ 8995:
/***/ ((module) => {

"use strict";
module.exports = require("node:module");

/***/ }),

/***/ 7030:
/***/ ((module) => {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 1792:
/***/ ((module) => {

"use strict";
module.exports = require("node:querystring");

/***/ }),

/***/ 9456:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 8877:
/***/ ((module) => {

"use strict";
module.exports = require("node:v8");

/***/ }),

/***/ 714:
/***/ ((module) => {

"use strict";
module.exports = require("node:vm");

/***/ }),

/***/ 8522:
/***/ ((module) => {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 932:
/***/ ((module) => {

"use strict";
module.exports = require("process");

/***/ }),

/***/ 4818:
/***/ ((module) => {

const VERSION_PATTERN = [
  'v?',
  '(?:',
  /* */ '(?:(?<epoch>[0-9]+)!)?', // epoch
  /* */ '(?<release>[0-9]+(?:\\.[0-9]+)*)', // release segment
  /* */ '(?<pre>', // pre-release
  /*    */ '[-_\\.]?',
  /*    */ '(?<pre_l>(a|b|c|rc|alpha|beta|pre|preview))',
  /*    */ '[-_\\.]?',
  /*    */ '(?<pre_n>[0-9]+)?',
  /* */ ')?',
  /* */ '(?<post>', // post release
  /*    */ '(?:-(?<post_n1>[0-9]+))',
  /*    */ '|',
  /*    */ '(?:',
  /*        */ '[-_\\.]?',
  /*        */ '(?<post_l>post|rev|r)',
  /*        */ '[-_\\.]?',
  /*        */ '(?<post_n2>[0-9]+)?',
  /*    */ ')',
  /* */ ')?',
  /* */ '(?<dev>', // dev release
  /*    */ '[-_\\.]?',
  /*    */ '(?<dev_l>dev)',
  /*    */ '[-_\\.]?',
  /*    */ '(?<dev_n>[0-9]+)?',
  /* */ ')?',
  ')',
  '(?:\\+(?<local>[a-z0-9]+(?:[-_\\.][a-z0-9]+)*))?', // local version
].join('');

module.exports = {
  VERSION_PATTERN,
  valid,
  clean,
  explain,
  parse,
  stringify,
};

const validRegex = new RegExp('^' + VERSION_PATTERN + '$', 'i');

function valid(version) {
  return validRegex.test(version) ? version : null;
}

const cleanRegex = new RegExp('^\\s*' + VERSION_PATTERN + '\\s*$', 'i');
function clean(version) {
  return stringify(parse(version, cleanRegex));
}

function parse(version, regex) {
  // Validate the version and parse it into pieces
  const { groups } = (regex || validRegex).exec(version) || {};
  if (!groups) {
    return null;
  }

  // Store the parsed out pieces of the version
  const parsed = {
    epoch: Number(groups.epoch ? groups.epoch : 0),
    release: groups.release.split('.').map(Number),
    pre: normalize_letter_version(groups.pre_l, groups.pre_n),
    post: normalize_letter_version(
      groups.post_l,
      groups.post_n1 || groups.post_n2,
    ),
    dev: normalize_letter_version(groups.dev_l, groups.dev_n),
    local: parse_local_version(groups.local),
  };

  return parsed;
}

function stringify(parsed) {
  if (!parsed) {
    return null;
  }
  const { epoch, release, pre, post, dev, local } = parsed;
  const parts = [];

  // Epoch
  if (epoch !== 0) {
    parts.push(`${epoch}!`);
  }
  // Release segment
  parts.push(release.join('.'));

  // Pre-release
  if (pre) {
    parts.push(pre.join(''));
  }
  // Post-release
  if (post) {
    parts.push('.' + post.join(''));
  }
  // Development release
  if (dev) {
    parts.push('.' + dev.join(''));
  }
  // Local version segment
  if (local) {
    parts.push(`+${local}`);
  }
  return parts.join('');
}

function normalize_letter_version(letterIn, numberIn) {
  let letter = letterIn;
  let number = numberIn;
  if (letter) {
    // We consider there to be an implicit 0 in a pre-release if there is
    // not a numeral associated with it.
    if (!number) {
      number = 0;
    }
    // We normalize any letters to their lower case form
    letter = letter.toLowerCase();

    // We consider some words to be alternate spellings of other words and
    // in those cases we want to normalize the spellings to our preferred
    // spelling.
    if (letter === 'alpha') {
      letter = 'a';
    } else if (letter === 'beta') {
      letter = 'b';
    } else if (['c', 'pre', 'preview'].includes(letter)) {
      letter = 'rc';
    } else if (['rev', 'r'].includes(letter)) {
      letter = 'post';
    }
    return [letter, Number(number)];
  }
  if (!letter && number) {
    // We assume if we are given a number, but we are not given a letter
    // then this is using the implicit post release syntax (e.g. 1.0-1)
    letter = 'post';

    return [letter, Number(number)];
  }
  return null;
}

function parse_local_version(local) {
  /*
    Takes a string like abc.1.twelve and turns it into("abc", 1, "twelve").
    */
  if (local) {
    return local
      .split(/[._-]/)
      .map((part) =>
        Number.isNaN(Number(part)) ? part.toLowerCase() : Number(part),
      );
  }
  return null;
}

function explain(version) {
  const parsed = parse(version);
  if (!parsed) {
    return parsed;
  }
  const { epoch, release, pre, post, dev, local } = parsed;

  let base_version = '';
  if (epoch !== 0) {
    base_version += epoch + '!';
  }
  base_version += release.join('.');

  const is_prerelease = Boolean(dev || pre);
  const is_devrelease = Boolean(dev);
  const is_postrelease = Boolean(post);

  // return

  return {
    epoch,
    release,
    pre,
    post: post ? post[1] : post,
    dev: dev ? dev[1] : dev,
    local: local ? local.join('.') : local,
    public: stringify(parsed).split('+', 1)[0],
    base_version,
    is_prerelease,
    is_devrelease,
    is_postrelease,
  };
}


/***/ }),

/***/ 9863:
/***/ ((__unused_webpack___webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXTERNAL MODULE: ./.build/src/check/check.js
var check = __nccwpck_require__(2040);
// EXTERNAL MODULE: ./.build/src/check/outcome.js
var outcome = __nccwpck_require__(7260);
// EXTERNAL MODULE: ./.build/src/repository/open.js + 4 modules
var repository_open = __nccwpck_require__(3576);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./.build/src/options/error.js
var error = __nccwpck_require__(4196);
// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository = __nccwpck_require__(1822);
;// CONCATENATED MODULE: ./.build/src/action/event.js



function unusableEvent(cause) {
    return new error/* InputError */.d(`The event that started this run ${cause}.`, 'Run the workflow again. Outside a workflow, use the version-ratchet command.');
}
function readPayload(path) {
    try {
        return path ? { ...JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')) } : {};
    }
    catch {
        throw unusableEvent('cannot be read from GITHUB_EVENT_PATH');
    }
}
function eventTag(event, payload, ref) {
    const tag = (name, details) => name ? { name, ...details } : undefined;
    switch (event) {
        case 'push': {
            const existed = payload.created === false || /[^0]/.test(payload.before ?? '');
            return tag((0,repository/* tagOfRef */.DC)(payload.ref ?? ref), {
                change: payload.deleted ? 'deleted' : existed ? 'moved' : undefined,
                object: payload.after,
            });
        }
        case 'create':
        case 'delete':
            return tag(payload.ref_type === 'tag' ? payload.ref : (0,repository/* tagOfRef */.DC)(ref), event === 'delete' ? { change: 'deleted' } : {});
        case 'release':
            return tag(payload.release?.tag_name ?? (0,repository/* tagOfRef */.DC)(ref), {
                change: payload.action === 'deleted' ? 'deleted' : undefined,
                release: { isPrerelease: payload.release?.prerelease },
            });
        default:
            return tag((0,repository/* tagOfRef */.DC)(ref));
    }
}
function branchOf(ref) {
    return /^refs\/heads\/(.+)/s.exec(ref ?? '')?.[1];
}
function deletedBranch(event, { deleted, ref, ref_type: type }) {
    return event === 'push' && deleted ? branchOf(ref) : event === 'delete' && type === 'branch' ? ref : undefined;
}
function mergeGroup({ merge_group: group }, commit) {
    const head = group?.head_sha ?? commit;
    if (!head || !group?.base_sha)
        throw unusableEvent('does not name the base of its merge group');
    return {
        head,
        merge: undefined,
        baseBranch: branchOf(group.base_ref) ?? group.base_ref ?? 'the base',
        baseCommit: group.base_sha,
    };
}
function pullRequest({ pull_request: request }, merge, env) {
    const head = request?.head?.sha ?? merge;
    const baseBranch = request?.base?.ref ?? env.GITHUB_BASE_REF;
    if (!head || !baseBranch)
        throw unusableEvent('does not name the head and the base of its pull request');
    return { head, merge, baseBranch, baseCommit: undefined };
}
function basesIn({ workflow_run: first, repository }, fullName) {
    const ownId = first?.repository?.id ?? repository?.id;
    const isOurs = ({ id, url } = {}) => {
        if (id !== undefined && ownId !== undefined)
            return id === ownId;
        return !url || !fullName || url.toLowerCase().endsWith(`/${fullName.toLowerCase()}`);
    };
    return [...new Set(first?.pull_requests?.flatMap(({ base }) => (base?.ref && isOurs(base.repo) ? base.ref : [])))];
}
function chainedRun(payload, run, fullName) {
    const { event = '', head_sha: commit, head_branch: name } = payload.workflow_run ?? {};
    if (!commit)
        throw unusableEvent('does not name the commit of the first workflow');
    const chained = { ...run, commit, defaultCheckout: run.commit };
    if (!/^(pull_request|merge_group)/.test(event))
        return { ...chained, branch: name ?? undefined, startedBy: name ?? undefined };
    const [, queue, baseCommit] = (event === 'merge_group' && /^gh-readonly-queue\/(.+)\/pr-\d+-(?:([\da-f]{40,})|\w+)$/.exec(name ?? '')) || [];
    const [pull, ...otherPulls] = (queue ? [queue] : basesIn(payload, fullName)).map((baseBranch) => ({
        head: commit,
        merge: undefined,
        baseBranch,
        baseCommit,
    }));
    return { ...chained, pull, otherPulls };
}
function readRun(env) {
    const event = env.GITHUB_EVENT_NAME ?? '';
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const run = {
        workspace: env.GITHUB_WORKSPACE || process.cwd(),
        commit: env.GITHUB_SHA || undefined,
        defaultBranch: payload.repository?.default_branch,
    };
    if (event === 'workflow_run')
        return chainedRun(payload, run, env.GITHUB_REPOSITORY);
    if (event === 'merge_group')
        return { ...run, pull: mergeGroup(payload, run.commit) };
    if (!event.startsWith('pull_request')) {
        const tag = eventTag(event, payload, env.GITHUB_REF);
        return { ...run, tag, branch: branchOf(env.GITHUB_REF), deletedBranch: deletedBranch(event, payload) };
    }
    const ignoresCheckout = event === 'pull_request_target';
    const { merged, merged_at: mergedAt, merge_commit_sha: merge, base } = payload.pull_request ?? {};
    if (merged ?? mergedAt)
        return { ...run, commit: merge ?? run.commit, branch: base?.ref, ignoresCheckout };
    return { ...run, pull: pullRequest(payload, ignoresCheckout ? undefined : run.commit, env), ignoresCheckout };
}

;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function utils_toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_namespaceObject.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
// EXTERNAL MODULE: external "./shells.cjs"
var external_shells_cjs_ = __nccwpck_require__(6283);
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = require("path");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, path.sep);
}
//# sourceMappingURL=path-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(os.EOL);
    issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    core_error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function core_error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + os.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return __awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return __awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
// EXTERNAL MODULE: ./.build/src/options/options.js
var options = __nccwpck_require__(1288);
// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __nccwpck_require__(3875);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __nccwpck_require__(983);
;// CONCATENATED MODULE: ./.build/src/action/inputs.js





const PREFIX = 'INPUT_';
const OWN_WORDS = ['branch', 'package', 'packager', 'path', 'signer', 'sign', 'allowed', 'allows', 'released-version'];
function variableOf(key) {
    return PREFIX + (0,options/* kebabCase */.kW)(key).toUpperCase();
}
function refuseMisspeltInputs(inputs) {
    const declared = options/* OPTION_KEYS */.XJ.map(variableOf);
    for (const [variable, value] of Object.entries(process.env)) {
        if (!variable.startsWith(PREFIX) || declared.includes(variable) || !value)
            continue;
        const name = variable.slice(PREFIX.length).toLowerCase();
        const meant = (0,choices/* closest */.kp)(name, options/* OPTION_KEYS */.XJ);
        if (meant === undefined || meant === 'token' || OWN_WORDS.includes(name))
            continue;
        const option = options/* OPTIONS */.lw[meant];
        if (!inputs[meant] || inputs[meant] === option.default) {
            throw new error/* InputError */.d(`There is no input ${(0,quote/* quote */.hD)(name)}.`, `Write "${(0,options/* kebabCase */.kW)(meant)}". If ${(0,quote/* quote */.hD)(variable)} is a variable of your own, rename it.`);
        }
    }
}
function readInputs() {
    const keys = options/* OPTION_KEYS */.XJ.filter((key) => variableOf(key) in process.env);
    const inputs = Object.fromEntries(keys.map((key) => [key, getInput((0,options/* kebabCase */.kW)(key))]));
    refuseMisspeltInputs(inputs);
    return inputs;
}

// EXTERNAL MODULE: ./.build/src/report/packages.js
var report_packages = __nccwpck_require__(6601);
// EXTERNAL MODULE: ./.build/src/report/result.js + 1 modules
var report_result = __nccwpck_require__(7946);
// EXTERNAL MODULE: ./.build/src/report/words.js
var words = __nccwpck_require__(1827);
// EXTERNAL MODULE: ./.build/src/rules/status.js
var rules_status = __nccwpck_require__(4945);
;// CONCATENATED MODULE: ./.build/src/action/summary.js



const TABLE_BYTES = 700_000;
const DETAILS_BYTES = 100_000;
function summary_escape(text) {
    return text.replace(/[&<>"'`[\]|\\*]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function code(text) {
    return `<code>${summary_escape(text)}</code>`;
}
function plain(text) {
    return text.replace(/\S+/g, (word) => {
        const end = word.search(/[.,:;]?$/);
        return /[@#]|:[^\s]|www\.|GH-\d/i.test(word) ? code(word.slice(0, end)) + word.slice(end) : summary_escape(word);
    });
}
function prose(text) {
    return text
        .split(/"((?:\\"|[^"])+)"/)
        .map((part, index) => (index % 2 === 0 ? plain(part) : code(part)))
        .join('');
}
function iconOf({ status, valid }, fails) {
    return fails ? '\u274c' : !valid ? '\u26a0\ufe0f' : status === 'skipped' || status === 'unchanged' ? '\u2796' : '\u2705';
}
function headline(result, fails) {
    const { status, version, tag } = result;
    const icon = iconOf(result, fails);
    if (status === 'invalid-version')
        return `<h3>${icon} Not a valid version</h3>`;
    const name = version || tag.slice(0, 100);
    return `<h3>${icon} ${name === '' ? 'The version' : code(name)} ${rules_status/* KINDS */.GW[status].headline}</h3>`;
}
function versionTable({ version, versionSource, previousVersion, previousSource }) {
    const row = (role, text, source) => source === ''
        ? []
        : [`<tr><th align="left">${role}</th><td>${text === '' ? '\u2013' : code(text)}</td><td>${prose(source)}</td></tr>`];
    const rows = [...row('Proposed', version, versionSource), ...row('Previous', previousVersion, previousSource)];
    return rows.length === 0
        ? []
        : ['<table>', '<tr><th></th><th align="left">Version</th><th align="left">From</th></tr>', ...rows, '</table>'];
}
function cures({ cure, command }) {
    return [
        `<ul><li>${(0,words/* splitSentences */.PC)(cure).map(prose).join('</li><li>')}</li></ul>`,
        ...(command === undefined ? [] : [`<pre>${code(command)}</pre>`]),
    ];
}
function describe(finding) {
    const { id, level, message, cure } = finding;
    if (level === 'warning')
        return [`<blockquote>\u26a0\ufe0f ${prose(message)} ${prose(cure)} (${code(id)})</blockquote>`];
    return [`<p>${prose(message)}</p>`, '<p><b>What to do</b></p>', ...cures(finding)];
}
function describeAmong(finding) {
    const label = finding.package;
    if (finding.level === 'warning' || label === undefined)
        return describe(finding).join('\n');
    return [`<p><b>${code(label)}</b>${prose(finding.message.slice(label.length))}</p>`, ...cures(finding)].join('\n');
}
function packageRow(each, fails) {
    const { previousVersion: from, version: to, status } = each;
    const verdict = `${iconOf(each, fails && !each.valid)} ${status}`;
    const cells = [code((0,report_packages/* labelOf */.Wy)(each)), from === '' ? '\u2013' : code(from), to === '' ? '\u2013' : code(to), verdict];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
}
function within(bytes, lines, more) {
    let size = 0;
    const shown = lines.filter((line) => (size += Buffer.byteLength(line) + 1) <= bytes);
    return shown.length < lines.length ? [...shown, more(lines.length - shown.length)] : shown;
}
function packagesBody(result, fails) {
    const { packages, findings, valid, message } = result;
    const failed = packages.filter((each) => !each.valid).length;
    const heading = `${failed} of ${packages.length} ${packages.length === 1 ? 'package' : 'packages'} ${failed === 1 ? 'does' : 'do'} not pass`;
    const head = `<tr>${['Package', 'From', 'To', 'Verdict'].map((title) => `<th align="left">${title}</th>`).join('')}</tr>`;
    const rows = (0,report_packages/* inReadingOrder */.g)(packages).map((each) => packageRow(each, fails));
    const details = findings.map(describeAmong);
    return [
        `<h3>${iconOf(result, fails)} ${valid && result.status === 'ok' ? 'The new versions move forward' : valid ? 'No new version' : heading}</h3>`,
        ...(valid ? [`<p>${prose(message)}</p>`] : []),
        ...(rows.length === 0
            ? []
            : [
                '<table>',
                head,
                ...within(TABLE_BYTES, rows, (count) => `<tr><td colspan="4">and ${count} more</td></tr>`),
                '</table>',
            ]),
        ...within(DETAILS_BYTES, details, (count) => `<p>The log has ${count} more.</p>`),
    ];
}
function versionBody(result, fails) {
    return [
        headline(result, fails),
        ...(result.status === 'skipped' ? [] : versionTable(result)),
        ...(result.valid ? [`<p>${prose(result.message)}</p>`] : []),
        ...result.findings.flatMap(describe),
        ...(result.learnt === '' ? [] : [`<p><sub>${prose(result.learnt)}</sub></p>`]),
    ];
}
function renderSummary(result, fails) {
    const note = result.valid || fails ? '' : ` \u00b7 the step succeeds because of ${code('warn-only')}`;
    return [
        ...((0,report_packages/* isOfSeveral */.yc)(result) ? packagesBody(result, fails) : versionBody(result, fails)),
        `<p><sub>Version Ratchet \u00b7 status ${code(result.status)}${note}</sub></p>`,
    ].join('\n');
}

;// CONCATENATED MODULE: ./.build/src/action/report.js








const STANDARD_OUTPUT = 1;
const LONGEST_JSON = 210_000;
const LONGEST_WITH_RELEASES = 500_000;
const LONGEST_RELEASES = 490_000;
const MOST_FINDINGS_IN_CUT_JSON = 10;
const OUTPUT_KEYS = [
    'valid',
    'status',
    'message',
    'version',
    'tag',
    'previousVersion',
    'previousTag',
    'previousStableTag',
    'bump',
    'major',
    'minor',
    'patch',
    'prerelease',
    'build',
    'isPrerelease',
    'isLatest',
    'nextMajor',
    'nextMinor',
    'nextPatch',
    'scheme',
    'tagPrefix',
];
function annotate(result, fails) {
    for (const finding of result.findings) {
        const properties = {
            title: `Version Ratchet: ${finding.id}`,
            file: finding.file && (0,quote/* printable */.g$)(finding.file),
            startLine: finding.line,
        };
        const show = finding.level === 'error' && fails ? core_error : warning;
        const [likeliest, ...others] = (0,words/* splitSentences */.PC)((0,words/* sentences */.hC)(finding.cure, finding.command));
        show([(0,words/* sentences */.hC)(finding.message, likeliest), ...others].join('\n'), properties);
    }
}
function renderJson(result) {
    const whole = JSON.stringify(result);
    if (whole.length <= LONGEST_JSON)
        return whole;
    let room = Math.min(LONGEST_JSON, LONGEST_WITH_RELEASES - JSON.stringify(result.releases).length);
    const packages = (0,report_packages/* inReadingOrder */.g)(result.packages)
        .map(({ name, directory, valid, status, version }) => ({ name, directory, valid, status, version }))
        .filter((each) => (room -= JSON.stringify(each).length + 1) >= 0);
    return JSON.stringify({
        ...result,
        findings: result.findings.slice(0, MOST_FINDINGS_IN_CUT_JSON),
        packages,
        releases: undefined,
        isCut: true,
    });
}
function renderOutputs(result) {
    const lines = OUTPUT_KEYS.map((key) => `${(0,options/* kebabCase */.kW)(key)}=${(0,quote/* printable */.g$)(String(result[key]))}`);
    return [...lines, `releases=${JSON.stringify(result.releases)}`, `json=${renderJson(result)}`].join('\n');
}
function append(file, text) {
    try {
        if (file)
            (0,external_node_fs_.appendFileSync)(file, `${text}\n`);
        return true;
    }
    catch {
        return false;
    }
}
async function report(result) {
    const fails = (0,report_result/* isIncomplete */.Ne)(result) || (!result.valid && !result.warnOnly);
    if (result.valid)
        append(STANDARD_OUTPUT, `${result.status}: ${result.message}`);
    const hasSummary = append(process.env.GITHUB_STEP_SUMMARY, renderSummary(result, fails));
    const hasOutputs = append(process.env.GITHUB_OUTPUT, renderOutputs(result));
    const isOversized = JSON.stringify(result.releases).length > LONGEST_RELEASES;
    if (hasSummary && hasOutputs && !isOversized && result.valid && result.findings.length === 0)
        return 0;
    annotate(result, fails);
    if (!hasSummary)
        warning('The job summary cannot be written to GITHUB_STEP_SUMMARY. The verdict stands.');
    if (isOversized)
        warning(`"releases" lists ${result.releases.length} packages, more than fit the 1 MB that GitHub allows a job's outputs. Read it in a step of this job, or check fewer at a time with "packages".`);
    if (!hasOutputs)
        core_error('The outputs cannot be written to GITHUB_OUTPUT. Check the free space on the runner, and run the job again.');
    await new Promise((resolve) => process.stdout.write('', resolve));
    return fails || !hasOutputs ? 1 : 0;
}

;// CONCATENATED MODULE: ./.build/src/action/main.js






async function main() {
    try {
        const [inputs, run] = [readInputs(), readRun(process.env)];
        return await (0,check/* check */.z)(inputs, run, (settings) => (0,repository_open/* openRepository */.h)(settings, process.env, run.workspace));
    }
    catch (error) {
        return (0,outcome/* reportHalt */.G8)(error);
    }
}
process.exitCode = 1;
void main()
    .then(report)
    .then((code) => {
    process.exitCode = code;
    if (process.platform !== 'win32')
        process.exit();
});


/***/ }),

/***/ 8836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QM: () => (/* binding */ holdAgainstFiles),
/* harmony export */   Vv: () => (/* binding */ readProposal),
/* harmony export */   di: () => (/* binding */ holdAgainstEvent),
/* harmony export */   dq: () => (/* binding */ holdAgainstTag)
/* harmony export */ });
/* harmony import */ var _manifest_version_file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4804);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4266);
/* harmony import */ var _rules_tag_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6619);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9211);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(104);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8684);






function misfit(tag, formats, isOld) {
    const [{ head, tail } = { head: '', tail: '' }] = formats;
    const fit = (0,_rules_tag_format_js__WEBPACK_IMPORTED_MODULE_2__/* .fitFormat */ .dx)(tag, formats);
    if (fit && (fit.index === 0 || isOld))
        return undefined;
    const text = fit?.text ?? formats.map((format) => (0,_rules_tag_format_js__WEBPACK_IMPORTED_MODULE_2__/* .nearlyFits */ .sN)(tag, format)).find(Boolean) ?? '{version}';
    return { id: 'invalid-version', why: 'format', tag, isFormer: fit !== undefined, meant: head + text + tail };
}
function read(text, origin, series, isOld = false) {
    const misnamed = series.formats && 'tag' in origin && misfit(text, series.formats, isOld);
    if (misnamed)
        return misnamed;
    if (origin.kind === 'tag' && !series.formats && !series.isLearnt && !text.startsWith(series.prefix))
        return { id: 'invalid-version', why: 'lacks-prefix', tag: text, series };
    const version = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .readWritten */ .IL)(text, series);
    return version instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .Rx ? version : { ...version, origin };
}
function readProposal({ origin, text, tag, isTagDeleted }, { series, findings }, isReplay = false) {
    const version = read(text, origin, series, isReplay);
    const [isTag, isRefused] = [origin.kind === 'tag', findings.some(({ id }) => id === 'invalid-version')];
    if (isRefused || !(version instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .Rx))
        return {
            version: undefined,
            underCheck: isTag ? tag : undefined,
            findings: isRefused || version instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .Rx ? [] : [version],
        };
    const named = isTag || tag === '' || isTagDeleted || series.isIgnored(tag) ? undefined : read(tag, { kind: 'tag', tag }, series);
    return {
        version,
        underCheck: isTag || (named instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .Rx && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .compare */ .UD)(named, version) === 0) ? tag : undefined,
        findings: [],
    };
}
function holdAgainstEvent({ proposal, version, underCheck }, tag) {
    const isMarkedPrerelease = proposal.draft?.isPrerelease ?? (tag?.name === underCheck ? tag?.release?.isPrerelease : undefined);
    const findings = isMarkedPrerelease === !version.isPrerelease ? [{ id: 'prerelease-flag', version }] : [];
    if (tag?.change === 'moved' && tag.name === underCheck)
        findings.push({ id: 'moved-tag', why: 'pushed', tag: tag.name });
    return { isMarkedPrerelease, findings };
}
function holdAgainstTag({ proposal, series, version }) {
    const { origin, tag } = proposal;
    if (origin.kind === 'tag')
        return { findings: [] };
    const named = read(tag, { kind: 'tag', tag }, series);
    if (!(named instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .Rx))
        return { findings: [named] };
    return { findings: (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .compare */ .UD)(named, version) === 0 ? [] : [{ id: 'mismatch', why: 'tag', tag, version, origin }] };
}
function isSameToPython(text, version) {
    const [held, wanted] = [text, version].map((each) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .toVersionOrNothing */ .oG)(each, 'pep440'));
    return held !== undefined && wanted !== undefined && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .compare */ .UD)(held, wanted) === 0;
}
function agrees(held, { isNumbersOnly }, version, origin) {
    if ((0,_version_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .compare */ .UD)(held, version) === 0)
        return true;
    if ((0,_version_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .compareCores */ .Ou)(held, version) !== 0)
        return false;
    if (isNumbersOnly)
        return version.isPrerelease || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .compareLabels */ .HK)(held, version) === 0;
    return (version.scheme === 'loose' && origin.kind !== 'file' && version.build === '' && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .compareLabels */ .HK)(held, version) === 0);
}
function disagreement(found, { proposal: { origin }, series, version }) {
    const held = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .readWritten */ .IL)(found.text, series);
    if (!(held instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .Rx))
        return [{ ...held, origin: { ...found, kind: 'file' }, isSameToPython: isSameToPython(found.text, version) }];
    if (agrees(held, found, version, origin))
        return [];
    return [{ id: 'mismatch', why: 'file', held, found, isNamed: !found.request.discovered, version, origin }];
}
function holdAgainstFiles(candidate, known, found = []) {
    const isRespelt = ({ request, text }) => (0,_manifest_version_file_js__WEBPACK_IMPORTED_MODULE_0__/* .isPythonFile */ .te)(request.path) && isSameToPython(text, candidate.version);
    const files = [...known, ...found.filter((each) => !isRespelt(each))];
    return { findings: files.flatMap((each) => disagreement(each, candidate)) };
}


/***/ }),

/***/ 2040:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _options_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7300);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1822);
/* harmony import */ var _rules_levels_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(56);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9896);
/* harmony import */ var _on_demand_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7207);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7260);
/* harmony import */ var _proposals_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9279);
/* harmony import */ var _setup_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7444);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7075);









const MOST_ADVISED_IN_FULL = 10;
async function checkRun(context, manner) {
    const { policy, change } = context;
    const proposals = await (0,_proposals_js__WEBPACK_IMPORTED_MODULE_6__/* .findProposals */ .J)(context);
    const outcomes = [];
    let advised = 0;
    const adviser = async (...refused) => (await _on_demand_js__WEBPACK_IMPORTED_MODULE_4__/* .onDemand */ .h.advice()).advise(...refused, advised++ < MOST_ADVISED_IN_FULL);
    for (const start of proposals.proposed) {
        const { proposal } = start;
        outcomes.push(await (0,_outcome_js__WEBPACK_IMPORTED_MODULE_5__/* .gather */ .kg)(start, policy, async (note) => proposal && (0,_steps_js__WEBPACK_IMPORTED_MODULE_8__/* .runSteps */ .r)(proposal, (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .contextFor */ .BT)(proposal, context), note, adviser)));
    }
    const isFromFiles = proposals.packages !== undefined || outcomes[0]?.proposal?.files !== undefined;
    const doubt = isFromFiles && change && (await (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .ifReadable */ .G5)(change.base()))?.warning;
    const findings = (0,_rules_levels_js__WEBPACK_IMPORTED_MODULE_2__/* .graded */ .wp)([...proposals.findings, ...(doubt ? [{ id: 'tag-source', doubt }] : [])], policy);
    return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_5__/* .reportAll */ .YS)(outcomes, { ...proposals, findings }, manner);
}
async function check(options, given, open) {
    let manner = { token: (0,_options_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenIn */ .j)(options), warnOnly: false };
    let opened;
    try {
        const settings = (0,_options_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .readSettings */ .s)(options);
        manner = { ...manner, warnOnly: settings.warnOnly };
        const named = await (0,_setup_js__WEBPACK_IMPORTED_MODULE_7__/* .setUp */ .s)(settings, (opened = open(settings)));
        const run = await (0,_setup_js__WEBPACK_IMPORTED_MODULE_7__/* .settleRun */ .lj)(given, named);
        const setup = await (0,_setup_js__WEBPACK_IMPORTED_MODULE_7__/* .withAutoKeyword */ .dm)(named, run);
        let result = await checkRun((0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .contextOf */ .Vm)(setup, run), manner);
        for (const pull of run.otherPulls ?? []) {
            if (!result.valid)
                break;
            const next = await checkRun((0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .contextOf */ .Vm)(setup, { ...run, pull }), manner);
            if (!next.valid || next.findings.length > result.findings.length)
                result = next;
        }
        return result;
    }
    catch (error) {
        return await (0,_outcome_js__WEBPACK_IMPORTED_MODULE_5__/* .reportHalt */ .G8)(error, manner);
    }
    finally {
        opened?.repository.close();
    }
}


/***/ }),

/***/ 9896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  BT: () => (/* binding */ contextFor),
  Vm: () => (/* binding */ contextOf),
  mt: () => (/* binding */ historyAt),
  LQ: () => (/* binding */ whereaboutsOf)
});

// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __nccwpck_require__(2840);
// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository_repository = __nccwpck_require__(1822);
;// CONCATENATED MODULE: ./.build/src/commit/change.js


async function originsOf({ commit }, { pull }, repository) {
    if (commit !== undefined)
        return [commit];
    if (!pull)
        return [await repository.head()];
    const checkedOut = await (0,repository_repository/* ifReadable */.G5)(repository.head());
    const both = [pull.merge, pull.head].filter((each) => each !== undefined);
    return checkedOut !== undefined && both.includes(checkedOut) ? [checkedOut] : both;
}
function changeOf(ref, run, repository, trees) {
    const { pull } = run;
    const name = ref || pull?.baseBranch;
    if (name === undefined)
        return undefined;
    const base = (0,memory/* once */.Oo)(async () => {
        const tip = ref
            ? await repository.resolveBase(ref)
            : { commit: pull?.baseCommit ?? (await repository.branchTip(name)) };
        return { ...tip, name, tree: trees.at(tip.commit) };
    });
    return {
        base,
        async files({ commit }) {
            const tip = (await base()).commit;
            const isCheckedOut = !pull && commit === undefined && (repository.workspace.hasClone || run.commit === undefined);
            const head = pull?.head ?? commit ?? (isCheckedOut ? undefined : run.commit) ?? (await repository.head());
            const committed = await repository.changedFiles(tip, head);
            return isCheckedOut ? [...committed, ...(await repository.uncommittedFiles())] : committed;
        },
        async *forks(tree, isNeeded) {
            const tip = (await base()).commit;
            for (const origin of tip === pull?.baseCommit ? [] : await originsOf(tree, run, repository)) {
                const fork = await (isNeeded ? repository : repository.optional).mergeBase(origin, tip);
                if (fork !== undefined && fork !== tip)
                    yield trees.at(fork);
            }
        },
    };
}

// EXTERNAL MODULE: ./.build/src/commit/history.js
var commit_history = __nccwpck_require__(4589);
// EXTERNAL MODULE: ./.build/src/manifest/version-file.js
var version_file = __nccwpck_require__(4804);
;// CONCATENATED MODULE: ./.build/src/commit/trees.js


async function isCheckoutWithout(head, merge, repository) {
    const checkedOut = await (0,repository_repository/* ifReadable */.G5)(repository.head());
    if (checkedOut === undefined || checkedOut === head || checkedOut === merge)
        return false;
    return (await (0,repository_repository/* ifReadable */.G5)(repository.optional.isAncestor(head, checkedOut))) !== true;
}
async function isOnDisk({ workspace, disk }, firstFile) {
    if (firstFile !== undefined)
        return (await disk.read(firstFile)) !== undefined;
    return (0,version_file/* knownManifests */.IS)(await disk.list(workspace.directory), workspace.directory, '').length > 0;
}
async function commitToRead({ tag, target }, run, repository, { firstFile, needsTag }) {
    const { pull } = run;
    if (tag !== '' && tag !== run.tag?.name) {
        const commit = repository.resolve(`refs/tags/${tag}`);
        return needsTag ? commit : (0,repository_repository/* ifReadable */.G5)(commit);
    }
    if (target && (await target()) !== (await (0,repository_repository/* ifReadable */.G5)(repository.head())))
        return target();
    if (run.ignoresCheckout)
        return pull?.head ?? run.commit;
    if (run.defaultCheckout !== undefined && run.defaultCheckout !== run.commit) {
        const checkedOut = await (0,repository_repository/* ifReadable */.G5)(repository.head());
        if (checkedOut === undefined || checkedOut === run.defaultCheckout)
            return run.commit;
    }
    if (repository.workspace.hasClone)
        return pull && (await isCheckoutWithout(pull.head, pull.merge, repository)) ? pull.head : undefined;
    const canReadCommit = run.commit !== undefined && (repository.hasHost || repository.workspace.isLeftOver);
    return !canReadCommit || (await isOnDisk(repository, firstFile)) ? undefined : run.commit;
}
function treesOf(run, repository, options) {
    const { directory, hasClone } = repository.workspace;
    const at = (commit) => ({
        files: commit === undefined ? repository.disk : repository.filesAt(commit),
        commit,
        directory,
        hasClone,
        pattern: options.pattern,
    });
    return { at, of: async (subject) => subject.files?.tree ?? at(await commitToRead(subject, run, repository, options)) };
}

// EXTERNAL MODULE: ./.build/src/conventions/listing.js
var listing = __nccwpck_require__(7380);
// EXTERNAL MODULE: ./.build/src/version/bump.js
var bump = __nccwpck_require__(7702);
;// CONCATENATED MODULE: ./.build/src/check/context.js






const FOR_UNLISTED = {
    tagPrefix: '',
    previousVersion: '',
    releasedVersions: [],
    findsVersionFile: false,
    prereleasePolicy: 'tiebreaker',
    allowedBumps: [...bump/* NUMBER_PARTS */.zT],
    sequential: false,
    branches: [],
    signed: false,
};
function contextOf(setup, run) {
    const { settings, policy, repository, tags, formats, namedFiles, goModuleFile } = setup;
    const { versionPattern: pattern, tagPrefix, packages } = settings;
    const trees = treesOf(run, repository, { pattern, firstFile: namedFiles[0]?.path, needsTag: tags.areRead });
    const change = changeOf(settings.base, run, repository, trees);
    const optionalChange = change && changeOf(settings.base, run, repository.optional, trees);
    const hasTagsNamed = async (name) => Boolean((await (0,repository_repository/* ifReadable */.G5)(tags.list('')))?.catalog.prefixes.naming(name).length);
    return {
        settings,
        policy,
        repository,
        tags,
        formats,
        namedFiles,
        goModuleFile,
        run,
        trees,
        change,
        record: { tags, tagPrefix, change, optionalChange, treeAt: trees.at, repositoryName: () => repository.name() },
        selection: { packages, hasTagsNamed },
    };
}
function contextFor({ unlisted }, context) {
    if (!unlisted)
        return context;
    const { repository, record } = context;
    const [likeliest = 'semver'] = unlisted.schemes;
    const set = unlisted.schemes.find((each) => each === context.settings.scheme);
    const scheme = set ?? (likeliest === 'semver' ? 'auto' : likeliest);
    const settings = { ...context.settings, ...FOR_UNLISTED, scheme };
    const tags = context.tags.areRead ? context.tags : (0,listing/* tagsOf */.F)(repository, settings);
    const policy = { ...context.policy, ...FOR_UNLISTED, range: undefined };
    return {
        ...context,
        settings,
        policy,
        tags,
        record: { ...record, tags, tagPrefix: '' },
        formats: undefined,
        goModuleFile: undefined,
    };
}
function whereaboutsOf({ target, files }, underCheck, tags) {
    return { underCheck, tags, target, isFromFile: files !== undefined };
}
function historyAt(where, { run, change, repository }, isNeeded = true) {
    return (0,commit_history/* historyOf */.o)(where, run, change, isNeeded ? repository : repository.optional);
}


/***/ }),

/***/ 7207:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ onDemand)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2840);

const onDemand = {
    constraint: (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => Promise.all(/* import() */[__nccwpck_require__.e(714), __nccwpck_require__.e(971)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9971))),
    drafts: (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => __nccwpck_require__.e(/* import() */ 532).then(__nccwpck_require__.bind(__nccwpck_require__, 1532))),
    files: (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => Promise.all(/* import() */[__nccwpck_require__.e(728), __nccwpck_require__.e(737), __nccwpck_require__.e(624)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8624))),
    learning: (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => Promise.all(/* import() */[__nccwpck_require__.e(737), __nccwpck_require__.e(550)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9550))),
    go: (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => __nccwpck_require__.e(/* import() */ 33).then(__nccwpck_require__.bind(__nccwpck_require__, 5033))),
    gates: (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => Promise.all(/* import() */[__nccwpck_require__.e(728), __nccwpck_require__.e(141)]).then(__nccwpck_require__.bind(__nccwpck_require__, 141))),
    advice: (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => __nccwpck_require__.e(/* import() */ 983).then(__nccwpck_require__.bind(__nccwpck_require__, 4983))),
    words: (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => __nccwpck_require__.e(/* import() */ 577).then(__nccwpck_require__.bind(__nccwpck_require__, 577))),
};


/***/ }),

/***/ 7260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G8: () => (/* binding */ reportHalt),
/* harmony export */   YS: () => (/* binding */ reportAll),
/* harmony export */   kg: () => (/* binding */ gather),
/* harmony export */   tu: () => (/* binding */ wordsFor)
/* harmony export */ });
/* harmony import */ var _manifest_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6379);
/* harmony import */ var _options_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4196);
/* harmony import */ var _report_packages_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6601);
/* harmony import */ var _report_result_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7946);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1822);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9226);
/* harmony import */ var _rules_levels_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(56);
/* harmony import */ var _on_demand_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7207);








function haltOf(error) {
    if (error instanceof _rules_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .Halted */ .x)
        return error.finding;
    const isFailure = error instanceof _options_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d || error instanceof _repository_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .RepositoryError */ .pU || error instanceof _manifest_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ManifestError */ .Sh;
    return isFailure ? { id: 'error', why: 'failure', failure: error } : { id: 'error', why: 'bug', error };
}
async function gather(start, levels, run) {
    const outcome = { findings: [] };
    const findings = [];
    const note = (step) => {
        Object.assign(outcome, step);
        findings.push(...step.findings);
        return step;
    };
    note(start);
    try {
        await run(note);
    }
    catch (error) {
        findings.push(haltOf(error));
    }
    outcome.findings = (0,_rules_levels_js__WEBPACK_IMPORTED_MODULE_6__/* .graded */ .wp)(findings, levels);
    return outcome;
}
async function wordsFor(outcome) {
    return outcome.findings.length === 0 ? [] : (await _on_demand_js__WEBPACK_IMPORTED_MODULE_7__/* .onDemand */ .h.words()).wordFindings(outcome);
}
async function report(outcome, manner) {
    return (0,_report_result_js__WEBPACK_IMPORTED_MODULE_3__/* .resultOf */ .Bg)(outcome, await wordsFor(outcome), manner);
}
async function reportAll(outcomes, { packages, findings }, manner) {
    const [only = { findings }] = outcomes;
    const named = async (outcome) => {
        const { name = '', directory = '' } = outcome.package ?? {};
        return { name, directory, ...(await report(outcome, manner)) };
    };
    const unlisted = outcomes.filter((each) => each.proposal?.unlisted && (each.findings.length > 0 || (0,_report_result_js__WEBPACK_IMPORTED_MODULE_3__/* .statusOf */ .c2)(each) !== 'unchanged'));
    if (packages !== 'several' && unlisted.length === 0) {
        const result = await report({ ...only, findings: [...only.findings, ...findings] }, manner);
        return packages === 'one' ? { ...result, packages: [await named(only)] } : result;
    }
    const listed = outcomes.filter(({ proposal }) => !proposal?.unlisted);
    const several = (0,_report_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .resultOfSeveral */ .vC)(await report({ findings }, manner), await Promise.all([...listed, ...unlisted].map(named)));
    return packages === 'several' ? several : (0,_report_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .withRootsVersion */ .k2)(several);
}
function reportHalt(error, manner = { token: '', warnOnly: false }) {
    return report({ findings: [haltOf(error)] }, manner);
}


/***/ }),

/***/ 9279:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ tagProposal),
/* harmony export */   J: () => (/* binding */ findProposals)
/* harmony export */ });
/* harmony import */ var _conventions_given_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8713);
/* harmony import */ var _proposals_proposal_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5109);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1822);
/* harmony import */ var _on_demand_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7207);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2739);





function typedProposal({ settings, run, repository, namedFiles: [versionFile] }) {
    return {
        origin: { kind: 'input' },
        text: (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .tagOfRef */ .DC)(settings.version) ?? settings.version,
        tag: ((0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .tagOfRef */ .DC)(settings.tag) ?? settings.tag) || (run.tag?.name ?? ''),
        isTagDeleted: settings.tag === '' && run.tag?.change === 'deleted',
        versionFile,
        directory: (0,_proposals_proposal_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(versionFile, repository.workspace.directory),
    };
}
function tagProposal(context) {
    const { tag, isTagDeleted, versionFile, directory } = typedProposal(context);
    return { origin: { kind: 'tag', tag }, text: tag, tag, isTagDeleted, versionFile, directory };
}
async function sideBranchOf({ run, repository }) {
    const branch = run.workspace === undefined ? (await repository.checkedOut()).branch : (run.pull?.baseBranch ?? run.branch);
    return branch && branch !== (run.defaultBranch ?? (await (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .ifReadable */ .G5)(repository.defaultBranch()))) ? branch : undefined;
}
async function findProposals(context) {
    const { settings, run, repository, tags, formats } = context;
    const typed = typedProposal(context);
    const keyword = settings.version.toLowerCase();
    if (run.deletedBranch !== undefined && typed.tag === '' && ['auto', 'draft'].includes(keyword))
        return (0,_proposals_proposal_js__WEBPACK_IMPORTED_MODULE_1__/* .only */ .j6)({ skip: { why: 'deleted-branch', branch: run.deletedBranch }, findings: [] });
    if (keyword === 'draft') {
        const scheme = (0,_conventions_given_js__WEBPACK_IMPORTED_MODULE_0__/* .givenScheme */ .Zw)(settings.scheme, typed.versionFile?.path);
        const wanted = {
            tagPrefix: settings.tagPrefix,
            scheme,
            formats,
            isTagNamed: settings.tag !== '',
            isJob: run.workspace !== undefined,
            sideBranch: () => sideBranchOf(context),
        };
        const { proposeDraft } = await _on_demand_js__WEBPACK_IMPORTED_MODULE_3__/* .onDemand */ .h.drafts();
        return (0,_proposals_proposal_js__WEBPACK_IMPORTED_MODULE_1__/* .only */ .j6)(await proposeDraft(typed, wanted, repository, tags, (draft) => (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .seriesOf */ .L)(draft, context)));
    }
    if (keyword !== 'auto' && (typed.text !== typed.tag || typed.tag === ''))
        return (0,_proposals_proposal_js__WEBPACK_IMPORTED_MODULE_1__/* .only */ .j6)({ proposal: typed, findings: [] });
    if (typed.tag !== '')
        return (0,_proposals_proposal_js__WEBPACK_IMPORTED_MODULE_1__/* .only */ .j6)({ proposal: tagProposal(context), findings: [] });
    return (await _on_demand_js__WEBPACK_IMPORTED_MODULE_3__/* .onDemand */ .h.files()).proposeFromFiles(typed, context);
}


/***/ }),

/***/ 2739:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ seriesOf)
/* harmony export */ });
/* harmony import */ var _conventions_given_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8713);
/* harmony import */ var _conventions_shortcut_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5560);
/* harmony import */ var _on_demand_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7207);



async function seriesOf(proposal, context) {
    const { settings, formats, tags } = context;
    const given = await (0,_conventions_given_js__WEBPACK_IMPORTED_MODULE_0__/* .findGiven */ .fW)(proposal, { tagPrefix: settings.tagPrefix, scheme: settings.scheme, formats }, tags);
    return ((proposal.versionFile ? undefined : (0,_conventions_shortcut_js__WEBPACK_IMPORTED_MODULE_1__/* .plainSeries */ .mT)(given)) ??
        (await _on_demand_js__WEBPACK_IMPORTED_MODULE_2__/* .onDemand */ .h.learning()).learn(proposal, given, context));
}


/***/ }),

/***/ 7444:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  s: () => (/* binding */ setUp),
  lj: () => (/* binding */ settleRun),
  dm: () => (/* binding */ withAutoKeyword)
});

// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository_repository = __nccwpck_require__(1822);
// EXTERNAL MODULE: ./.build/src/rules/finding.js
var finding = __nccwpck_require__(9226);
// EXTERNAL MODULE: ./.build/src/rules/prefix.js
var prefix = __nccwpck_require__(2959);
;// CONCATENATED MODULE: ./.build/src/commit/chained.js



async function settleChainedRun(run, name, tags, repository) {
    const isListed = tags.names.includes(name);
    if (isListed && (await tags.commitOf(name)) === run.commit)
        return { ...run, branch: undefined, tag: { name } };
    const mayBeTag = name !== run.defaultBranch && (isListed || (0,prefix/* prefixIn */.Is)(name) !== undefined);
    if (mayBeTag && (await (0,repository_repository/* ifReadable */.G5)(repository.branchTip(name))) === undefined)
        throw new finding/* Halted */.x({ id: 'error', why: 'lost-ref', name, isMoved: isListed });
    return run;
}

// EXTERNAL MODULE: ./.build/src/conventions/listing.js
var listing = __nccwpck_require__(7380);
// EXTERNAL MODULE: ./.build/src/rules/tag-format.js
var tag_format = __nccwpck_require__(6619);
// EXTERNAL MODULE: ./.build/src/check/context.js + 2 modules
var context = __nccwpck_require__(9896);
// EXTERNAL MODULE: ./.build/src/check/on-demand.js
var on_demand = __nccwpck_require__(7207);
;// CONCATENATED MODULE: ./.build/src/check/setup.js





async function setUp(settings, { repository, namedFiles }) {
    const { constraint, constraintDialect } = settings;
    const range = constraint === '' ? undefined : (await on_demand/* onDemand */.h.constraint()).readConstraint(constraint, constraintDialect);
    const goModule = namedFiles.find(({ path, pattern }) => /(^|\/)go\.mod$/.test(path) && !pattern);
    return {
        settings,
        policy: { ...settings, range },
        repository,
        tags: (0,listing/* tagsOf */.F)(repository, settings),
        formats: (0,tag_format/* readFormats */.vM)(settings.tagFormat),
        namedFiles: namedFiles.filter((file) => file !== goModule),
        goModuleFile: goModule?.path,
    };
}
async function settleRun(run, { settings, tags, repository }) {
    const { startedBy } = run;
    if (!startedBy || settings.tag !== '')
        return run;
    const listed = (await tags.list(startedBy)).tags ?? (await repository.listTags(startedBy));
    return settleChainedRun(run, startedBy, listed, repository);
}
async function withAutoKeyword(setup, run) {
    const { settings, namedFiles } = setup;
    const item = settings.versionFile.find((each) => each.toLowerCase() === 'auto');
    const file = namedFiles.find(({ path }) => path.split('/').at(-1) === item);
    if (!file || (await (await (0,context/* contextOf */.Vm)(setup, run).trees.of({ tag: '' })).files.read(file.path)))
        return setup;
    const others = namedFiles.filter((each) => each !== file);
    return { ...setup, settings: { ...settings, findsVersionFile: true }, namedFiles: others };
}


/***/ }),

/***/ 7075:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  r: () => (/* binding */ runSteps)
});

// EXTERNAL MODULE: ./.build/src/agreement/agreement.js
var agreement = __nccwpck_require__(8836);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository_repository = __nccwpck_require__(1822);
// EXTERNAL MODULE: ./.build/src/rules/finding.js
var finding = __nccwpck_require__(9226);
// EXTERNAL MODULE: ./.build/src/rules/series.js
var rules_series = __nccwpck_require__(4266);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var rules_survey = __nccwpck_require__(7933);
// EXTERNAL MODULE: ./.build/src/rules/unread-tags.js
var unread_tags = __nccwpck_require__(4480);
;// CONCATENATED MODULE: ./.build/src/baseline/doubts.js






function doubtOf(tags, catalog, underCheck) {
    if (tags.doubt || underCheck === undefined || catalog.has(underCheck))
        return tags.doubt;
    return { lacks: underCheck, source: tags.source };
}
async function hasEarlierNumber({ series, version, underCheck }, tags) {
    const name = (0,rules_series/* tagsNaming */.k7)(`${version.major}`, series).find((each) => tags.names.includes(each) && !series.isIgnored(each));
    if (name === undefined || underCheck === undefined)
        return false;
    return !(await (0,repository_repository/* areOnOneCommit */.Ng)(tags, name, underCheck));
}
async function confirmScheme(candidate, unread, tags) {
    const { series, version } = candidate;
    const example = unread.find(({ readable, isLone }) => readable !== undefined && !isLone);
    if (example)
        throw new finding/* Halted */.x({ id: 'error', why: 'other-scheme', example, scheme: series.scheme });
    const lone = unread.filter(({ isLone }) => isLone);
    const reached = lone.findLast((each) => each.version.major >= version.major);
    if (reached &&
        (lone.some((each) => each.version.major <= version.major) || (await hasEarlierNumber(candidate, tags))))
        throw new finding/* Halted */.x({ id: 'error', why: 'lone-numbers', version, example: reached });
}
async function doubtPrefix({ proposal, series }, isEmpty, tagPrefix, repository) {
    const isGuessed = tagPrefix === '*' && proposal.files !== undefined;
    if (series.isLearnt || !(isEmpty || isGuessed))
        return [];
    const folder = isEmpty ? '' : external_node_path_.posix.basename(repository.workspace.directory).toLowerCase();
    const { names } = await repository.listTags('');
    const others = (0,unread_tags/* otherPrefixes */.fF)(names.filter((tag) => tag.toLowerCase().includes(folder)), series);
    if (others.length === 0)
        return [];
    if (isEmpty && isGuessed)
        throw new finding/* Halted */.x({ id: 'error', why: 'other-prefix', others, series });
    return [{ id: 'unused-prefix', why: isEmpty ? 'new' : 'own-tags', others, series }];
}
async function weighDoubts(candidate, { tags, catalog, leftOut }, { previous, survey }, tagPrefix, repository) {
    if (!tags || !catalog)
        return { findings: [] };
    const { series, underCheck } = candidate;
    const [doubt, isEmpty] = [doubtOf(tags, catalog, underCheck), !survey.highest];
    if (doubt && isEmpty)
        throw new finding/* Halted */.x({ id: 'error', why: 'doubted-listing', doubt, before: tags.warnings });
    const [group, floor] = [catalog.of(series), previous?.version];
    const outsiders = (0,rules_series/* isPartial */.mt)(series) ? [] : group.outsiders(series, leftOut, floor);
    const unread = (0,unread_tags/* unreadTags */.RH)(outsiders, () => (0,rules_survey/* lineTops */.zo)(group.releases(series, []), floor), series);
    const mayBeLone = isEmpty && series.isLearnt && series.prefix === '' && !(0,rules_series/* isPartial */.mt)(series);
    const lone = mayBeLone ? (0,unread_tags/* prefixedLoneNumbers */.E6)(tags.names, series, (await repository.name()) ?? '') : [];
    if (isEmpty)
        await confirmScheme(candidate, [...unread, ...lone], tags);
    return {
        findings: [
            ...(await doubtPrefix(candidate, isEmpty, tagPrefix, repository)),
            ...(doubt ? [{ id: 'tag-source', doubt }] : []),
            ...(0,unread_tags/* warnOfUnread */.t1)([...unread, ...lone], floor, series),
        ],
    };
}

// EXTERNAL MODULE: ./.build/src/proposals/proposal.js
var proposals_proposal = __nccwpck_require__(5109);
// EXTERNAL MODULE: ./.build/src/rules/catalog.js + 1 modules
var rules_catalog = __nccwpck_require__(4428);
// EXTERNAL MODULE: ./.build/src/rules/glob.js
var glob = __nccwpck_require__(1273);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __nccwpck_require__(9211);
// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __nccwpck_require__(104);
// EXTERNAL MODULE: ./.build/src/version/version.js
var version_version = __nccwpck_require__(8684);
;// CONCATENATED MODULE: ./.build/src/baseline/releases.js










const NO_RELEASES = { releases: () => undefined, leftOut: [], findings: [] };
function namedRelease(text, series) {
    const version = (0,rules_series/* readWritten */.IL)((0,repository_repository/* tagOfRef */.DC)(text) ?? text, series);
    if (!(version instanceof version_version/* Version */.Rx))
        throw new finding/* Halted */.x({ id: 'error', why: 'previous-version', unreadable: version });
    return { ...NO_RELEASES, releases: (visit) => void visit(version, '') };
}
async function movingTagsBeside(tag, tags, catalog, series) {
    const version = series.scheme === 'semver' ? undefined : (0,rules_series/* versionOfTag */.mx)(series, tag);
    if (!version || !catalog.has(tag))
        return [];
    const names = (0,rules_series/* abbreviationsOf */.fy)(version).flatMap((short) => (0,rules_series/* tagsNaming */.k7)(short, series));
    const moving = [];
    for (const name of names) {
        const short = catalog.of(series).has(name) && (0,rules_series/* versionOfTag */.mx)(series, name);
        if (short && (0,compare/* compare */.UD)(short, version) === 0 && (await (0,repository_repository/* areOnOneCommit */.Ng)(tags, name, tag)))
            moving.push(name);
    }
    return moving;
}
async function listReleases({ series, underCheck }, previousVersion, { list }) {
    const { tags, catalog } = await list(series.prefix);
    if (!tags)
        return namedRelease(previousVersion, series);
    const leftOut = underCheck === undefined ? [] : [underCheck, ...(await movingTagsBeside(underCheck, tags, catalog, series))];
    const findings = tags.warnings.map((doubt) => ({ id: 'tag-source', doubt }));
    return { releases: catalog.of(series).releases(series, leftOut), tags, catalog, leftOut, findings };
}
async function confirmTag({ tag, text }, tagPrefix, { list }) {
    const prefix = tagPrefix === '*' ? (0,rules_series/* apparentPrefixOf */.ZC)(tag) : tagPrefix;
    const { tags, catalog } = (tag.startsWith(prefix) ? await (0,repository_repository/* ifReadable */.G5)(list(prefix)) : undefined) ?? {};
    const why = tags && (catalog?.has(tag) ? (await tags.isMoved(tag)) && 'moved-tag' : 'no-such-tag');
    if (!why)
        return { findings: [] };
    const written = text.slice((0,rules_catalog/* shownPrefixOf */.Rj)(text).length);
    const version = (0,parse/* toVersionOrNothing */.oG)(written, 'semver') ?? (0,rules_series/* readLeniently */.xV)(written);
    return { version, findings: [{ id: 'error', why, tag, source: tags.source }] };
}
async function findReleases(subject, isNeeded, previousVersion, tags) {
    const compared = listReleases(subject, previousVersion, tags);
    return isNeeded ? compared : ((await (0,repository_repository/* ifReadable */.G5)(compared)) ?? NO_RELEASES);
}
function spelledOut(items, series) {
    return items.flatMap((item) => {
        const end = item.slice(Math.max(item.lastIndexOf('*'), item.lastIndexOf('?')) + 1);
        const own = (0,rules_series/* textOfTag */.lo)(end, series) === undefined ? undefined : (0,rules_series/* readWritten */.IL)(end, series);
        if (own instanceof version_version/* Version */.Rx && end === item)
            return own;
        const version = own instanceof version_version/* Version */.Rx ? own : (0,rules_series/* readWritten */.IL)(end.slice((0,rules_catalog/* shownPrefixOf */.Rj)(end).length), series);
        return version instanceof version_version/* Version */.Rx && (0,rules_series/* tagsNaming */.k7)(version.toString(), series).some((0,glob/* globMatcher */.fU)([item])) ? version : [];
    });
}
function readListed(texts, series) {
    const counted = texts.filter((text) => !(0,rules_series/* tagsNaming */.k7)(text, series).some(series.isIgnored));
    const read = counted.map((text) => (0,rules_series/* readWritten */.IL)(text, series));
    const unread = read.flatMap((each) => (each instanceof version_version/* Version */.Rx ? [] : each.written));
    const findings = [{ id: 'unread-tag', why: 'listed', texts: unread, scheme: series.scheme }];
    return { listed: read.filter((each) => each instanceof version_version/* Version */.Rx), findings: unread.length > 0 ? findings : [] };
}
function findFacts(candidate, { releases, catalog }, ignoreTags, { base, policy, history, listed = [] }) {
    const { proposal, series, version, underCheck } = candidate;
    const ignoredTagOf = (other, model) => {
        const unnamed = { proposal: { ...proposal, draft: undefined }, series, version: other, underCheck: undefined };
        const name = (0,proposals_proposal/* tagOf */.cO)((0,compare/* compare */.UD)(other, version) === 0 ? { ...candidate, version: other } : unnamed, model);
        return series.isIgnored(name) && catalog?.has(name) ? name : undefined;
    };
    let spelt;
    const usedUp = () => (spelt ??= spelledOut(ignoreTags, series));
    return {
        base,
        policy,
        history,
        listed,
        releases,
        usedUp,
        isFromFile: proposal.files !== undefined,
        underCheck,
        ignoredTagOf,
    };
}
function describeSeries(compared) {
    const around = (0,rules_survey/* survey */.Fr)(compared.releases, undefined);
    const previous = around.highest;
    return {
        ...compared,
        verdict: { status: 'ok', refusals: [], warnings: [], baseline: previous?.version, previous, survey: around },
    };
}

// EXTERNAL MODULE: ./.build/src/rules/prefix.js
var rules_prefix = __nccwpck_require__(2959);
;// CONCATENATED MODULE: ./.build/src/rules/own-tag.js




function packagePrefix(tag, { scheme }) {
    const movingMajor = /(?<=^|[/@_-])v\d+$/i.exec(tag);
    return (0,rules_series/* guessReading */.g6)(tag, scheme)?.prefix ?? (movingMajor ? tag.slice(0, movingMajor.index) : undefined);
}
function isOtherPackage(tag, series) {
    const prefix = series.prefix === '' || (0,rules_series/* versionOfTag */.mx)(series, tag) ? undefined : packagePrefix(tag, series);
    if (prefix === undefined || (0,rules_prefix/* stemOf */.Vc)(prefix) === (0,rules_prefix/* stemOf */.Vc)(series.prefix))
        return false;
    const extra = prefix.startsWith(series.prefix) ? prefix.slice(series.prefix.length) : undefined;
    return extra === undefined || (/[/@_-]$/.test(extra) && !/^v?\d+[-_]$/i.test(extra));
}
function abbreviatedReleases(tag, releases, series) {
    const abbreviation = (0,rules_series/* abbreviationIn */.IU)((0,rules_series/* textIn */.r7)(tag, series));
    if (abbreviation === undefined)
        return [];
    const own = (0,rules_series/* versionOfTag */.mx)(series, tag);
    const isAbbreviated = (version) => (0,rules_series/* abbreviationsOf */.fy)(version).includes(abbreviation) && !(own && (0,compare/* compare */.UD)(version, own) < 0);
    const [major = 0, minor = 0] = abbreviation.split('.').map(Number);
    const isTooLow = (version) => (0,rules_survey/* isBelowLine */.cn)(version, { major, minor });
    const { highest, stableBelow } = (0,rules_survey/* survey */.Fr)((0,rules_survey/* onlyThose */.AP)(releases, isAbbreviated, isTooLow), undefined);
    return [stableBelow, highest].filter((release) => release !== undefined);
}

// EXTERNAL MODULE: ./.build/src/rules/tag-format.js
var tag_format = __nccwpck_require__(6619);
;// CONCATENATED MODULE: ./.build/src/baseline/skip.js





async function warnIfPrefixIsUnused(series, { list }) {
    const tags = (await (0,repository_repository/* ifReadable */.G5)(list(series.prefix)))?.tags;
    if (!tags || tags.doubt || tags.names.some((name) => (0,rules_series/* versionOfTag */.mx)(series, name)))
        return [];
    return [{ id: 'unused-prefix', why: 'skipped', others: [], series }];
}
async function movingTarget(tag, series, previousVersion, { list }) {
    const abbreviation = (0,rules_series/* abbreviationIn */.IU)((0,rules_series/* textOfTag */.lo)(tag, series) ?? '');
    if (abbreviation === undefined)
        return undefined;
    const isVersion = (0,rules_series/* versionOfTag */.mx)(series, tag) !== undefined;
    const { tags, catalog } = await list(series.prefix);
    if (!tags) {
        const previous = (0,rules_series/* readWritten */.IL)(previousVersion, series);
        return !isVersion && previous instanceof version_version/* Version */.Rx && (0,rules_series/* abbreviationsOf */.fy)(previous).includes(abbreviation)
            ? previous.toString()
            : undefined;
    }
    for (const release of abbreviatedReleases(tag, catalog.of(series).releases(series, [tag]), series)) {
        if (!isVersion && !release.version.isPrerelease)
            return release.tag;
        if (catalog.has(tag) && (await (0,repository_repository/* areOnOneCommit */.Ng)(tags, tag, release.tag)))
            return release.tag;
    }
    return undefined;
}
function skipUnread({ origin, tag, isTagDeleted }, { isIgnored }, isRelease) {
    if (origin.kind !== 'tag')
        return { findings: [] };
    const skip = isTagDeleted || isIgnored(tag)
        ? { tag, why: !isTagDeleted ? 'ignored' : isRelease ? 'deleted-release' : 'deleted' }
        : undefined;
    return { skip, underCheck: tag, findings: [] };
}
async function skipInSeries({ origin, tag }, series, { tagPrefix, previousVersion }, tags) {
    if (origin.kind !== 'tag')
        return { findings: [] };
    const { prefix, formats, isLearnt } = series;
    if (formats && (0,rules_series/* textOfTag */.lo)(tag, series) === undefined && !formats.some((format) => (0,tag_format/* nearlyFits */.sN)(tag, format)))
        return { skip: { tag, why: 'other-format' }, findings: await warnIfPrefixIsUnused(series, tags) };
    if (!formats && !isLearnt && tagPrefix !== '*' && isOtherPackage(tag, series))
        return { skip: { tag, why: 'other-package', prefix }, findings: await warnIfPrefixIsUnused(series, tags) };
    const release = await movingTarget(tag, series, previousVersion, tags);
    return { skip: release === undefined ? undefined : { tag, why: 'moving', release }, findings: [] };
}

;// CONCATENATED MODULE: ./.build/src/proposals/naming.js

async function namePackage({ proposal: { directory }, series }, declared, repository) {
    const inTags = /^(.+)[/@_-]v?$/.exec(series.prefix)?.[1];
    return { name: declared ?? inTags ?? (external_node_path_.posix.basename(directory) || ((await repository.name()) ?? '')), directory };
}

// EXTERNAL MODULE: ./.build/src/rules/levels.js
var levels = __nccwpck_require__(56);
// EXTERNAL MODULE: ./.build/src/rules/verdict.js + 2 modules
var rules_verdict = __nccwpck_require__(2195);
// EXTERNAL MODULE: ./.build/src/commit/history.js
var commit_history = __nccwpck_require__(4589);
;// CONCATENATED MODULE: ./.build/src/commit/moved-tag.js


async function isElsewhere({ name, object }, commit, tags) {
    const now = tags.objectOf?.(name);
    if (now && (now.id === commit || now.id === object))
        return false;
    return now?.isAnnotated === false || (await tags.commitOf(name)) !== commit;
}
async function holdTagAgainstRun(tag, commit, tags, isGated) {
    const hasMoved = isElsewhere(tag, commit, tags);
    if (isGated && (await hasMoved))
        throw new finding/* Halted */.x({ id: 'error', why: 'moved-since', tag: tag.name });
    return { findings: (await (0,repository_repository/* ifReadable */.G5)(hasMoved)) ? [{ id: 'moved-tag', why: 'since', tag: tag.name }] : [] };
}

// EXTERNAL MODULE: ./.build/src/rules/history.js
var rules_history = __nccwpck_require__(6771);
;// CONCATENATED MODULE: ./.build/src/rules/older-code.js

const OLD_BRANCH_RULES = [
    {
        id: 'branch-of-a-lower-line',
        async holds({ version, previous, releases, partsBy }) {
            if ((0,rules_survey/* lineOf */.cA)(version) !== (0,rules_survey/* lineOf */.cA)(previous.version))
                return false;
            const lowerLines = (0,rules_survey/* onlyThose */.AP)(releases, (other) => (0,rules_survey/* lineOf */.cA)(other) !== (0,rules_survey/* lineOf */.cA)(version));
            return partsBy((0,rules_survey/* survey */.Fr)(lowerLines, version).stableBelow);
        },
    },
    {
        id: 'two-releases-behind',
        async holds({ previous, releases, history, partsBy }) {
            if (!(await partsBy((0,rules_survey/* survey */.Fr)(releases, previous.version).stableBelow)))
                return false;
            const tip = await history.defaultTip();
            return tip !== undefined && history.isAncestor({ tag: previous.tag }, tip);
        },
    },
];
async function isOnOldBranch(facts) {
    const { history } = facts;
    for (const { holds } of OLD_BRANCH_RULES) {
        if (await holds(facts))
            return (await history.defaultTip()) !== undefined && !(await history.defaultBranchWithCommit());
    }
    return false;
}
const MOST_TWINS = 2;
async function lookAtCommit(version, previous, releases, history) {
    const { order, mergeBase } = await history.relateTo(previous.tag);
    if (order === 'same')
        return version.isPrerelease ? [] : [{ id: 'same-commit', version, previous }];
    if (order === 'before' || mergeBase === undefined)
        return [];
    const partsBy = async (release) => release !== undefined && history.isAncestor(mergeBase, { tag: release.tag });
    if (order === 'apart' && !(await isOnOldBranch({ version, previous, releases, history, partsBy })))
        return [];
    for (const twin of previous.twins.toSorted().slice(0, MOST_TWINS))
        if (await history.contains(twin))
            return [];
    return [{ id: 'wrong-commit', why: order === 'after' ? 'ancestor' : 'old-branch', version, lacking: previous }];
}
async function lookAtMovingTag(tag, stands, releases, history) {
    const isOfOtherLine = (other) => !other.isPrerelease && (0,rules_survey/* lineOf */.cA)(other) !== (0,rules_survey/* lineOf */.cA)(stands);
    const { above } = (0,rules_survey/* survey */.Fr)((0,rules_survey/* onlyThose */.AP)(releases, isOfOtherLine), stands);
    return above && (await history.contains(above.tag))
        ? [{ id: 'wrong-commit', why: 'moving', tag, contained: above }]
        : [];
}

// EXTERNAL MODULE: ./.build/src/check/context.js + 2 modules
var check_context = __nccwpck_require__(9896);
// EXTERNAL MODULE: ./.build/src/check/on-demand.js
var on_demand = __nccwpck_require__(7207);
;// CONCATENATED MODULE: ./.build/src/check/commit-steps.js










const NOTHING = { findings: [] };
async function withHistory(where, context, look) {
    const { settings, run, repository } = context;
    const isNeeded = settings.failOn.some((id) => id === 'wrong-commit' || id === 'same-commit');
    const isTyped = where.underCheck === undefined && !where.target;
    if (!isNeeded && isTyped && !(await (0,repository_repository/* ifReadable */.G5)((0,commit_history/* commitUnderCheck */.I)(where, run, repository))))
        return NOTHING;
    const findings = await (0,rules_history/* orUnseen */.gf)(look((0,check_context/* historyAt */.mt)(where, context, isNeeded)));
    if (!(findings instanceof rules_history/* Unseen */.v5))
        return { findings };
    if (isNeeded)
        throw new finding/* Halted */.x({ id: 'error', why: 'unseen-commit', unseen: findings });
    return { findings: [{ id: 'unseen-history', why: 'commit', unseen: findings }] };
}
async function checkCommit(version, { status, refusals, survey: { stableBelow } }, releases, where, context) {
    const { policy, run } = context;
    const isReleasedHere = where.tags && !where.isFromFile && !run.pull && status !== 'unchanged';
    const isOutOfOrder = refusals.some((each) => each.id === 'duplicate' || (each.id === 'regression' && !('obstacle' in each && each.obstacle.kind === 'lacks')));
    const isAsked = (0,levels/* isWanted */.Yu)('wrong-commit', policy) || ((0,levels/* isWanted */.Yu)('same-commit', policy) && !version.isPrerelease);
    if (!stableBelow || !isReleasedHere || isOutOfOrder || !isAsked)
        return NOTHING;
    return withHistory(where, context, (history) => lookAtCommit(version, stableBelow, releases, history));
}
async function checkMovingTag(proposal, release, series, context) {
    const { tag } = proposal;
    const { tags, catalog } = await context.tags.list(series.prefix);
    const stands = (0,rules_series/* versionOfTag */.mx)(series, release);
    if (!tags || !stands || !(0,levels/* isWanted */.Yu)('wrong-commit', context.policy))
        return NOTHING;
    const releases = catalog.of(series).releases(series, [tag]);
    const where = (0,check_context/* whereaboutsOf */.LQ)(proposal, tag, tags);
    return withHistory(where, context, (history) => lookAtMovingTag(tag, stands, releases, history));
}
async function checkEventTag({ underCheck }, { tags, catalog }, context) {
    const { settings, run } = context;
    const { tag, commit, isReplay } = run;
    const isGated = settings.branches.length > 0 || settings.signed;
    if (!tag || !commit || !tags || isReplay || tag.name !== underCheck || !catalog?.has(tag.name))
        return NOTHING;
    return isGated || (0,levels/* isWanted */.Yu)('moved-tag', settings) ? holdTagAgainstRun(tag, commit, tags, isGated) : NOTHING;
}
async function passGates(version, where, context, note) {
    const { settings, run, repository } = context;
    if (settings.branches.length > 0)
        note(await (await on_demand/* onDemand */.h.gates()).branchGate(settings.branches, version, where, run, repository));
    if (settings.signed)
        note(await (await on_demand/* onDemand */.h.gates()).signatureGate(where, repository));
}

// EXTERNAL MODULE: ./.build/src/check/series.js
var check_series = __nccwpck_require__(2739);
;// CONCATENATED MODULE: ./.build/src/check/steps.js












async function stopAtText(proposal, series, refusal, compared, context) {
    const { files, text } = proposal;
    const described = describeSeries(compared);
    const isTagged = (0,rules_series/* tagsNaming */.k7)(text, series).some((tag) => compared.catalog?.has(tag));
    const left = files && (await (await on_demand/* onDemand */.h.files()).ifLeftAlone(proposal, isTagged, context));
    const verdict = left ? { ...described.verdict, status: 'unchanged' } : described.verdict;
    return { ...described, verdict, findings: [...(left ?? refusal).findings, ...described.findings] };
}
async function runSteps(proposal, context, note, advise) {
    const { settings, policy, run, repository, tags, trees, namedFiles, goModuleFile } = context;
    note({ publishedTag: run.tag?.release && run.tag.name, findings: [] });
    if (note(skipUnread(proposal, tags, run.tag?.release !== undefined)).skip)
        return;
    if (settings.tag !== '' && note(await confirmTag(proposal, settings.tagPrefix, tags)).findings.length > 0)
        return;
    const found = note(await (0,check_series/* seriesOf */.L)(proposal, context));
    const { series } = found;
    if (found.findings.some(({ id }) => id === 'error'))
        return note({ series: undefined, findings: [] });
    const { skip } = note(await skipInSeries(proposal, series, settings, tags));
    if (skip)
        return skip.why === 'moving' && note(await checkMovingTag(proposal, skip.release, series, context));
    const read = (0,agreement/* readProposal */.Vv)(proposal, found, run.isReplay);
    const { version, underCheck } = note({ version: read.version, underCheck: read.underCheck, findings: [] });
    const releases = (isNeeded) => findReleases({ series, underCheck }, isNeeded, settings.previousVersion, tags);
    if (!version)
        return note(await stopAtText(proposal, series, read, await releases(false), context));
    const candidate = { proposal, series, version, underCheck };
    note((0,agreement/* holdAgainstEvent */.di)(candidate, run.tag));
    if (settings.tag !== '')
        note((0,agreement/* holdAgainstTag */.dq)(candidate));
    const readsFiles = proposal.files !== undefined || namedFiles.length > 0 || settings.findsVersionFile;
    const files = readsFiles ? await on_demand/* onDemand */.h.files() : undefined;
    const named = files && note(await files.checkFiles(candidate, context)).named;
    const base = files && note(await files.findBase(candidate, context)).base;
    if (settings.base !== '' && !proposal.files)
        note({ findings: [{ id: 'unused-input', why: 'base', origin: proposal.origin }] });
    const compared = note(await releases(!(0,rules_verdict/* isExempt */.U4)(base, version, policy)));
    const { listed } = note(readListed(settings.releasedVersions, series));
    const where = (0,check_context/* whereaboutsOf */.LQ)(proposal, underCheck, compared.tags);
    const facts = findFacts(candidate, compared, settings.ignoreTags, {
        base,
        listed,
        policy,
        history: (0,check_context/* historyAt */.mt)(where, context),
    });
    const findTree = () => trees.of(proposal);
    let verdict = await (0,rules_verdict/* judge */.S4)(version, facts);
    if (verdict.refusals.length > 0)
        verdict = await (await on_demand/* onDemand */.h.go()).allowGoMajors(candidate, verdict, facts, findTree);
    if (!(0,rules_verdict/* isExempt */.U4)(base, version, policy))
        note(await weighDoubts(candidate, compared, verdict, settings.tagPrefix, repository));
    note({ verdict, findings: [...verdict.refusals, ...verdict.warnings] });
    if (proposal.draft)
        note((await on_demand/* onDemand */.h.drafts()).warnOfDrafts(candidate, verdict.baseline));
    if (advise && verdict.refusals.length > 0)
        note({
            advice: await advise(version, verdict, { ...facts, history: (0,check_context/* historyAt */.mt)(where, context, false) }),
            findings: [],
        });
    note(await checkEventTag(where, compared, context));
    note(await checkCommit(version, verdict, compared.releases, where, context));
    const go = { file: goModuleFile, isFound: settings.findsVersionFile };
    const isNewMajor = verdict.status !== 'unchanged' && version.major >= 2 && version.major > (verdict.baseline?.major ?? 0);
    if (go.file !== undefined ||
        (go.isFound && !proposal.files) ||
        (isNewMajor && (go.isFound || (0,levels/* isWanted */.Yu)('go-module', policy))))
        note(await (await on_demand/* onDemand */.h.go()).holdAgainstGoModule(candidate, verdict.previous, go, findTree));
    if (verdict.status !== 'unchanged')
        await passGates(version, where, context, note);
    return note({
        package: proposal.member ?? named ?? (await namePackage(candidate, await files?.declaredName(proposal), repository)),
        findings: [],
    });
}


/***/ }),

/***/ 4589:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ commitUnderCheck),
/* harmony export */   o: () => (/* binding */ historyOf)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2840);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1822);
/* harmony import */ var _rules_history_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6771);



async function commitUnderCheck({ underCheck, tags, target }, run, repository) {
    if (underCheck !== undefined && underCheck !== run.tag?.name)
        return tags?.commitOf(underCheck) ?? repository.resolve(`refs/tags/${underCheck}`);
    return target?.() ?? run.pull?.head ?? run.commit ?? repository.head();
}
function historyOf(where, run, change, repository) {
    const { tags, target, isFromFile } = where;
    const commit = (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => commitUnderCheck(where, run, repository));
    const joinsBase = change !== undefined && (run.pull !== undefined || isFromFile) && !target;
    const tips = (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(async () => (joinsBase ? [(await change.base()).commit, await commit()] : [await commit()]));
    let unseen;
    async function ask(question, otherwise) {
        if (unseen)
            throw unseen;
        try {
            return tags ? await question(tags) : otherwise;
        }
        catch (error) {
            const { message, isPassing, cure } = (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .asRepositoryError */ .FA)(error);
            throw (unseen = new _rules_history_js__WEBPACK_IMPORTED_MODULE_1__/* .Unseen */ .v5(message, isPassing, cure));
        }
    }
    async function contains(tag) {
        for (const tip of await tips())
            if (await repository.isAncestor(tag, tip))
                return true;
        return false;
    }
    async function bringsIn(tag) {
        const [base = '', head] = await tips();
        return head !== undefined && !(await repository.isAncestor(tag, base)) && repository.isAncestor(tag, head);
    }
    const defaultBranch = async () => run.defaultBranch ?? repository.defaultBranch();
    async function defaultTip() {
        const name = await defaultBranch();
        return name && repository.branchTip(name);
    }
    async function defaultBranchWithCommit() {
        const name = await defaultBranch();
        if (name === undefined || (run.pull && run.pull.baseBranch !== name))
            return undefined;
        const [tip, [own = '']] = [await repository.branchTip(name), await tips()];
        if (run.pull || (await repository.isAncestor(own, tip)))
            return { name, tip };
        const isAhead = run.workspace === undefined && (await repository.isAncestor(tip, own));
        const wanted = { globs: [name], matches: (branch) => branch === name };
        return isAhead && (await repository.findBranch(own, wanted)).found !== undefined ? { name, tip } : undefined;
    }
    const revision = (point, listing) => typeof point === 'string' ? point : { ...point, in: listing };
    return {
        isAt: (tag) => ask(async (listing) => (await listing.commitOf(tag)) === (await commit()), false),
        contains: (tag) => ask((listing) => contains({ tag, in: listing }), false),
        precedes: (tag) => ask(async (listing) => !joinsBase && (await repository.mergeBase({ tag, in: listing }, await commit())) === (await commit()), false),
        forkFrom: (tag) => ask(async (listing) => repository.mergeBase({ tag, in: listing }, (await tips())[0] ?? ''), undefined),
        isAncestor: (a, b) => ask((listing) => repository.isAncestor(revision(a, listing), revision(b, listing)), false),
        bringsIn: (tag) => ask((listing) => bringsIn({ tag, in: listing }), false),
        relateTo: (tag) => ask(async (listing) => repository.relate({ tag, in: listing }, await commit()), _repository_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .UNRELATED */ .PL),
        defaultTip: () => ask(defaultTip, undefined),
        defaultBranchWithCommit: () => ask(defaultBranchWithCommit, undefined),
    };
}


/***/ }),

/***/ 8713:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   NY: () => (/* binding */ lenientVersionOf),
/* harmony export */   Zw: () => (/* binding */ givenScheme),
/* harmony export */   aA: () => (/* binding */ anyVersionIn),
/* harmony export */   fW: () => (/* binding */ findGiven),
/* harmony export */   zt: () => (/* binding */ prefixUnder)
/* harmony export */ });
/* harmony import */ var _manifest_version_file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4804);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1822);
/* harmony import */ var _rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4428);
/* harmony import */ var _rules_prefix_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2959);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4266);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9211);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(104);







function givenScheme(input, versionFile = '') {
    return input !== 'auto' ? input : (0,_manifest_version_file_js__WEBPACK_IMPORTED_MODULE_0__/* .isPythonFile */ .te)(versionFile) ? 'pep440' : undefined;
}
function prefixUnder(scheme, name) {
    return (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_4__/* .prefixOf */ .MT)(name, scheme ?? 'semver') ?? (scheme ? undefined : (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_4__/* .prefixOf */ .MT)(name, 'loose'));
}
function givenNaming({ text, tag, member }, scheme, inputs) {
    const { tagPrefix, formats } = inputs;
    if (formats)
        return { formats, prefix: (0,_rules_prefix_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutV */ .rA)(formats[0]?.head ?? '') };
    if (tagPrefix === '' || (tagPrefix === '*' && member))
        return undefined;
    if (tagPrefix !== '*')
        return { prefix: tagPrefix };
    return { prefix: (prefixUnder(scheme, text) ?? (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_4__/* .apparentPrefixOf */ .ZC)(text)) || (prefixUnder(scheme, tag) ?? '') };
}
function versionTextIn(name, naming) {
    return (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_4__/* .textIn */ .r7)(name, naming ?? { prefix: (0,_rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .shownPrefixOf */ .Rj)(name) });
}
function anyVersionIn(name, naming) {
    const text = versionTextIn(name, naming);
    return (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_4__/* .readLeniently */ .xV)(text) ?? (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_4__/* .readNaturally */ .l_)(text);
}
async function listingFor(text, naming, scheme, tags) {
    const listing = await tags.list(naming?.prefix ?? '').catch(_repository_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .asRepositoryError */ .FA);
    if (!(listing instanceof _repository_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryError */ .pU))
        return listing;
    const isPlain = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_4__/* .textIn */ .r7)(text, naming ?? { prefix: '' }), scheme ?? 'semver') !== undefined;
    if (!isPlain && anyVersionIn(text, naming) && !(naming && scheme))
        throw listing;
    return { tags: undefined, catalog: new _rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .Catalog */ .WC([], tags.isIgnored) };
}
function isNamedByTag({ text, tag, isTagDeleted, origin }, naming) {
    if (origin.kind === 'tag' || tag === '' || isTagDeleted)
        return origin.kind === 'tag';
    const [version, tagged] = [anyVersionIn(text, naming), anyVersionIn(tag, naming)];
    return version !== undefined && tagged?.scheme === version.scheme && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .compare */ .UD)(tagged, version) === 0;
}
async function findGiven(written, inputs, tags) {
    const { text, tag, versionFile } = written;
    const knownScheme = givenScheme(inputs.scheme, versionFile?.path);
    const naming = givenNaming(written, knownScheme, inputs);
    const listing = await listingFor(text, naming, knownScheme, tags);
    const isVoid = written.origin.kind !== 'tag' && tags.isIgnored(tag) && !listing.catalog.shown((0,_rules_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .shownPrefixOf */ .Rj)(tag)).hasRelease([]);
    const underCheck = listing.tags && !isVoid && isNamedByTag(written, naming) ? tag : undefined;
    return {
        tags: listing.tags,
        catalog: listing.catalog,
        text,
        naming,
        scheme: inputs.scheme,
        isIgnored: tags.isIgnored,
        underCheck,
    };
}
function lenientVersionOf({ text, naming }) {
    return (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_4__/* .readLeniently */ .xV)(versionTextIn(text, naming));
}


/***/ }),

/***/ 7380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ tagsOf)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2840);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1822);
/* harmony import */ var _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4428);
/* harmony import */ var _rules_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1273);




function tagsOf(repository, options) {
    const { previousVersion, tagPrefix, ignoreTags } = options;
    const isIgnored = (0,_rules_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .globMatcher */ .fU)(ignoreTags);
    const named = { tags: undefined, catalog: new _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .Catalog */ .WC([(0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .tagOfRef */ .DC)(previousVersion) ?? previousVersion], () => false) };
    const listings = new Map();
    return {
        areRead: previousVersion === '',
        isIgnored,
        async list(prefix) {
            if (previousVersion !== '')
                return named;
            const tags = await repository.listTags(tagPrefix === '' ? '' : prefix);
            return (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(listings, tags, () => ({ tags, catalog: new _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .Catalog */ .WC(tags.names, isIgnored) }));
        },
    };
}


/***/ }),

/***/ 5560:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ plainScheme),
/* harmony export */   mT: () => (/* binding */ plainSeries),
/* harmony export */   n0: () => (/* binding */ setPrefix)
/* harmony export */ });
/* harmony import */ var _rules_catalog_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4428);
/* harmony import */ var _rules_prefix_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2959);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4266);
/* harmony import */ var _rules_survey_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7933);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9211);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(104);






const PRERELEASE = /^(?:alpha|beta|rc|pre|dev|next|canary)(?![a-zA-Z])/;
const NUMBERED_PRERELEASE = /^(?:alpha|beta|rc)\.\d+$/;
function setPrefix({ prefix, formats }) {
    return { prefix, basis: formats ? 'format' : 'input', rule: 'input' };
}
function plainPrefix({ text, catalog, underCheck = text }) {
    const prefix = (0,_rules_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .shownPrefixOf */ .Rj)(text);
    if (prefix === '')
        return underCheck === text && !catalog.prefixes.all.some(Boolean)
            ? { prefix, basis: 'bare', rule: 'no-prefixes' }
            : undefined;
    const hasNamesake = catalog.prefixes.naming((0,_rules_prefix_js__WEBPACK_IMPORTED_MODULE_1__/* .subjectIn */ .iw)(prefix)).length > 1;
    return hasNamesake ? undefined : { prefix, basis: 'written', rule: 'known-prefix' };
}
function sinceLastStable(releases) {
    const seen = [];
    let stable;
    let floor;
    releases((version) => {
        if (floor && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compareCores */ .Ou)(version, floor) < 0)
            return floor;
        seen.push(version);
        if (version.isPrerelease || (stable && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compareCores */ .Ou)(version, stable) <= 0))
            return floor;
        stable = version;
        return (floor = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .toVersionOrNothing */ .oG)(`${version.major}.${version.minor}.${version.patch}-0`, 'semver'));
    });
    return stable ? [stable, ...seen.filter((version) => !floor || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compareCores */ .Ou)(version, floor) >= 0)] : [];
}
function mayBeAbove(text, floor) {
    const [, major, minor = Infinity] = /^v?(\d+)(?:[._](\d+))?/i.exec(text) ?? [];
    return Number(major) > floor.major || (Number(major) === floor.major && Number(minor) >= floor.minor);
}
function plainlyBelow({ text, catalog, underCheck }, series) {
    const version = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .toVersionOrNothing */ .oG)((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r7)(text, series), 'semver');
    if (version?.build !== '' || (version.isPrerelease && !NUMBERED_PRERELEASE.test(version.prerelease)))
        return undefined;
    const [group, leftOut] = [catalog.of(series), underCheck === undefined ? [] : [underCheck]];
    const [stable, ...since] = sinceLastStable(group.releases(series, leftOut));
    if (!stable || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compareCores */ .Ou)(stable, version) >= 0)
        return undefined;
    const plain = version.isPrerelease ? NUMBERED_PRERELEASE : PRERELEASE;
    const isSpeltAlike = !group.outsiders(series, leftOut, stable).some((tag) => mayBeAbove((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r7)(tag, series), stable));
    return isSpeltAlike && since.every((other) => !other.isPrerelease || plain.test(other.prerelease))
        ? stable
        : undefined;
}
const ALL_SEMVER = { scheme: 'semver', basis: 'semver', rule: 'all-semver' };
function plainScheme(given, asSemver) {
    return plainlyBelow(given, asSemver) ? ALL_SEMVER : undefined;
}
function plainSeries(given) {
    const { naming, scheme, catalog, isIgnored } = given;
    const prefix = scheme === 'auto' && (naming ? setPrefix(naming) : plainPrefix(given));
    if (!prefix)
        return undefined;
    const series = {
        prefix: prefix.prefix,
        formats: naming?.formats,
        scheme: 'semver',
        isIgnored,
        isLearnt: !naming,
    };
    const stable = plainlyBelow(given, series);
    if (!stable)
        return undefined;
    if (prefix.rule === 'known-prefix' && !(0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .Fr)(catalog.of(series).releases(series, []), stable).below)
        return undefined;
    return { series, learnt: { prefix, scheme: ALL_SEMVER }, findings: [] };
}


/***/ }),

/***/ 6379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ LARGEST_FILE),
/* harmony export */   OD: () => (/* binding */ isSoundFile),
/* harmony export */   Sh: () => (/* binding */ ManifestError),
/* harmony export */   W5: () => (/* binding */ unlessBroken),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   qY: () => (/* binding */ outside),
/* harmony export */   rP: () => (/* binding */ ifWritten)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(983);

const LARGEST_FILE = 32 * 2 ** 20;
class ManifestError extends Error {
    constructor(kind, message, cure, where) {
        super(message);
        this.name = 'ManifestError';
        this.kind = kind;
        this.cure = cure;
        this.file = where?.file;
        this.line = where?.line;
    }
}
function tooLarge(path) {
    return new ManifestError('limit', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(path)} is larger than 32 MiB, the limit for a version file.`, 'Set "version-file" to a smaller file that holds the version.', { file: path });
}
function outside(path) {
    return new ManifestError('outside', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(path)} leads out of the workspace.`, 'Name a file inside the repository.');
}
function isSoundFile(error) {
    return error instanceof ManifestError && (error.kind === 'no-version' || error.kind === 'computed');
}
async function ifWritten(find) {
    try {
        return await find();
    }
    catch (error) {
        if (isSoundFile(error))
            return undefined;
        throw error;
    }
}
async function unlessBroken(reading) {
    try {
        return await reading;
    }
    catch (error) {
        if (error instanceof ManifestError)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 2737:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ schemeOfEcosystem),
/* harmony export */   Bo: () => (/* binding */ invitesPattern),
/* harmony export */   Mg: () => (/* binding */ ecosystemOf),
/* harmony export */   be: () => (/* binding */ formatOf),
/* harmony export */   ff: () => (/* binding */ formatsAmong),
/* harmony export */   zU: () => (/* binding */ isManifestName)
/* harmony export */ });
/* unused harmony export FORMATS */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2840);


const FORMATS = [
    { name: /^package\.json$/, reader: 'json', keys: 'json', ecosystem: 'npm', round: 'first' },
    { name: /^lerna\.json$/, reader: 'lerna', keys: 'json', ecosystem: 'npm', round: 'second' },
    { name: /^deno\.jsonc?$/, reader: 'json', keys: 'json', ecosystem: 'deno', round: 'first' },
    { name: /^jsr\.jsonc?$/, reader: 'json', keys: 'json', ecosystem: 'deno', round: 'first' },
    { name: /^composer\.json$/, reader: 'json', keys: 'json', ecosystem: 'composer', round: 'first' },
    { name: /^Cargo\.toml$/, reader: 'cargo', keys: 'toml', ecosystem: 'cargo', round: 'first' },
    { name: /^pyproject\.toml$/, reader: 'pyproject', keys: 'toml', ecosystem: 'python', round: 'both' },
    { name: /^setup\.cfg$/, reader: 'setup-cfg', keys: 'ini', ecosystem: 'python', round: 'first' },
    { name: /^setup\.py$/, reader: 'setup-py', ecosystem: 'python', round: 'both' },
    { name: /^pom\.xml$/, reader: 'maven', keys: 'maven', ecosystem: 'maven', round: 'first' },
    { name: /^Directory\.Build\.props$/, reader: 'msbuild', keys: 'msbuild', ecosystem: 'dotnet', round: 'first' },
    { name: /.\.(?:cs|fs|vb)proj$/, reader: 'msbuild', keys: 'msbuild', ecosystem: 'dotnet', round: 'first' },
    { name: /^build\.gradle(?:\.kts)?$/, reader: 'gradle', ecosystem: 'gradle', round: 'first' },
    { name: /^gradle\.properties$/, reader: 'properties', keys: 'properties', ecosystem: 'gradle', round: 'first' },
    { name: /^Chart\.yaml$/, reader: 'yaml', keys: 'yaml', ecosystem: 'helm', round: 'first' },
    { name: /^pubspec\.yaml$/, reader: 'yaml', keys: 'yaml', ecosystem: 'dart', round: 'first' },
    { name: /^mix\.exs$/, reader: 'elixir', ecosystem: 'elixir', round: 'first' },
    { name: /^version\.rb$/, reader: 'ruby', ecosystem: 'ruby', round: 'first', marksPackage: false },
    { name: /^(?:VERSION|VERSION\.txt|version\.txt)$/, reader: 'plain', round: 'first' },
    { name: /.\.gemspec$/, reader: 'ruby-spec', ecosystem: 'ruby', round: 'second' },
    { name: /^(?:Julia)?Project\.toml$/, reader: 'toml', keys: 'toml', ecosystem: 'julia', round: 'second' },
    { name: /^DESCRIPTION$/, reader: 'description', ecosystem: 'r', round: 'second', isGuess: true },
    { name: /.\.cabal$/, reader: 'cabal', ecosystem: 'haskell', round: 'second' },
    { name: /^galaxy\.yml$/, reader: 'yaml', keys: 'yaml', ecosystem: 'ansible', round: 'second' },
    { name: /^version\.sbt$/, reader: 'sbt', ecosystem: 'sbt', round: 'second' },
    { name: /^manifest\.json$/, reader: 'extension', keys: 'json', ecosystem: 'extension', round: 'second', isGuess: true },
    { name: /^CMakeLists\.txt$/, reader: 'cmake', ecosystem: 'cmake', round: 'second' },
    { name: /^meson\.build$/, reader: 'meson', ecosystem: 'meson', round: 'second' },
    { name: /^configure\.(?:ac|in)$/, reader: 'autoconf', ecosystem: 'autoconf', round: 'second' },
    { name: /.\.podspec$/, reader: 'ruby-spec', ecosystem: 'cocoapods', round: 'second' },
    { name: /^style\.css$/, reader: 'wordpress', ecosystem: 'wordpress', round: 'second', isGuess: true, marksPackage: false },
    { name: /.\.php$/, reader: 'wordpress', ecosystem: 'wordpress', round: 'second', isGuess: true, marksPackage: false },
    { name: /^go\.mod$/, ecosystem: 'go', marksPackage: true },
    { name: /^settings\.gradle(?:\.kts)?$/, ecosystem: 'gradle' },
    { name: /^build\.xml$/, ecosystem: 'ant' },
    { name: /^build\.sbt$/, ecosystem: 'sbt' },
    { name: /^(?:project\.clj|deps\.edn|build\.boot)$/, ecosystem: 'clojure' },
    { name: /.\.(?:slnx?|nuspec)$/, ecosystem: 'dotnet' },
    { name: /^(?:cabal\.project|stack\.yaml)$/, ecosystem: 'haskell' },
    { name: /^(?:Makefile\.PL|Build\.PL|dist\.ini|cpanfile)$/, ecosystem: 'perl' },
    { name: /.\.podspec\.json$/, ecosystem: 'cocoapods' },
    { name: /.\.rockspec$/, ecosystem: 'lua' },
    { name: /^dune-project$|.\.opam$/, ecosystem: 'ocaml' },
    { name: /^Cargo\.lock$/, reader: 'cargo-lock', ecosystem: 'cargo', hasEntries: true },
    { name: /^uv\.lock$/, reader: 'uv-lock', ecosystem: 'python', hasEntries: true },
    { name: /^(?:package-lock|npm-shrinkwrap)\.json$/, reader: 'npm-lock', keys: 'json', ecosystem: 'npm', hasEntries: true },
    { name: /^\.release-please-manifest\.json$/, reader: 'release-please', keys: 'json', hasEntries: true },
    { name: /^tauri\.conf\.json$/, reader: 'tauri', keys: 'json' },
    { name: /[.-]pom\.xml$|\.pom$/, reader: 'maven', keys: 'maven', ecosystem: 'maven' },
    { name: /\.(?:csproj|fsproj|vbproj|props|targets)$/, reader: 'msbuild', keys: 'msbuild', ecosystem: 'dotnet' },
    { name: /\.gradle(?:\.kts)?$/, reader: 'gradle', ecosystem: 'gradle' },
    { name: /\.py$/, reader: 'python', ecosystem: 'python' },
    { name: /\.rb$/, reader: 'ruby', ecosystem: 'ruby' },
    { name: /\.jsonc?$/, reader: 'json', keys: 'json' },
    { name: /\.(?:ya?ml|cff)$/, reader: 'yaml', keys: 'yaml' },
    { name: /\.toml$/, reader: 'toml', keys: 'toml' },
    { name: /\.properties$/, reader: 'properties', keys: 'properties' },
    { name: /^\.?version(?:\.txt)?$/, reader: 'plain' },
    { name: /\.(?:xml|nuspec)$/, keys: 'xml' },
    { name: /\.(?:ini|cfg)$/, keys: 'ini' },
];
const OWN_SPELLINGS = [
    'ant', 'maven', 'gradle', 'sbt', 'clojure', 'ruby', 'r', 'dotnet', 'haskell', 'cmake', 'meson', 'autoconf', 'perl',
    'cocoapods', 'lua', 'ocaml',
];
const IN_ANY_CASE = FORMATS.map((format) => ({ format, name: new RegExp(format.name, 'i') }));
const OF_ANY = new RegExp(FORMATS.map(({ name }) => name.source).join('|'), 'i');
function rowOf(path, isWanted) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path);
    return OF_ANY.test(file)
        ? IN_ANY_CASE.find(({ format, name }) => isWanted(format) && name.test(file))?.format
        : undefined;
}
const formatsInListing = (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .keepingLast */ .yS)((listing) => {
    const known = listing
        .split('\0')
        .filter((name) => OF_ANY.test(name))
        .sort();
    return FORMATS.flatMap((format) => {
        const files = known.filter((name) => format.name.test(name));
        return files.length > 0 ? { format, files } : [];
    });
});
function formatsAmong(names) {
    return formatsInListing(names.join('\0'));
}
function formatOf(path) {
    return rowOf(path, ({ reader, keys }) => (reader ?? keys) !== undefined);
}
function ecosystemOf(path) {
    return rowOf(path, ({ ecosystem }) => ecosystem !== undefined)?.ecosystem;
}
function isManifestName(name) {
    return (OF_ANY.test(name) &&
        FORMATS.some((format) => (format.marksPackage ?? format.round !== undefined) && format.name.test(name)));
}
function schemeOfEcosystem(names) {
    const telling = formatsAmong(names).filter(({ format }) => format.round !== undefined || format.reader === undefined);
    const firstOf = (ecosystems) => telling.find(({ format }) => ecosystems.includes(format.ecosystem ?? ''))?.files[0];
    const python = firstOf(['python']);
    if (python !== undefined)
        return { scheme: 'pep440', file: python };
    const file = firstOf(OWN_SPELLINGS);
    return file === undefined ? undefined : { scheme: 'loose', file };
}
function invitesPattern(format) {
    return (format?.reader === undefined ||
        (format.keys === undefined && (format.round === 'second' || format.hasEntries === true)));
}


/***/ }),

/***/ 7593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   fN: () => (/* binding */ LONGEST_PATH),
/* harmony export */   lk: () => (/* binding */ pathsUpwards)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);

const LONGEST_PATH = 4096;
const ABSOLUTE = /^(?:[/\\]|[A-Za-z]:[/\\])/;
function pathFrom(directory, path) {
    if (path.length > LONGEST_PATH || ABSOLUTE.test(directory) || ABSOLUTE.test(path))
        return undefined;
    const joined = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory.replaceAll('\\', '/'), path.replaceAll('\\', '/'));
    return joined === '..' || joined.startsWith('../') ? undefined : joined;
}
function pathsUpwards(directory, name) {
    const folders = directory.split('/').filter((folder) => folder !== '.' && folder !== '');
    return [...folders, name].map((_, up) => [...folders.slice(0, folders.length - up), name].join('/'));
}


/***/ }),

/***/ 4804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IS: () => (/* binding */ knownManifests),
/* harmony export */   du: () => (/* binding */ furtherManifests),
/* harmony export */   t: () => (/* binding */ planVersionFiles),
/* harmony export */   te: () => (/* binding */ isPythonFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(983);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6379);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2737);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7593);





const MOST_OF_ONE_FORMAT = 5;
const SELDOM_MAIN = /^(?:[._]|class[-.]|index\.|uninstall\.|functions\.|autoload|config|rector\.|wp-config)|\..*\./;
function withOwners(files) {
    const manifests = files.filter(({ path }) => !(0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(path)?.hasEntries);
    return files.map((file) => {
        const { hasEntries, reader, ecosystem } = (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(file.path) ?? {};
        if (file.key !== undefined || !(hasEntries ?? reader === 'maven'))
            return file;
        const manifest = manifests.find(({ path }) => ecosystem === undefined || (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .ecosystemOf */ .Mg)(path) === ecosystem);
        return manifest && manifest !== file ? { ...file, owner: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(manifest.path) } : file;
    });
}
function planVersionFiles(items, directory, pattern) {
    const regex = compilePattern(pattern);
    const files = withOwners(items.map((item) => parseItem(item, directory)));
    if (!regex)
        return files;
    const isMeant = (file) => file.key === undefined && (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .invitesPattern */ .Bo)((0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(file.path));
    const useInOthers = files.some(isMeant) ? 'rescue' : 'first';
    const useIn = (file) => {
        if (files.length === 1 || !(0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(file.path)?.reader)
            return 'alone';
        return isMeant(file) ? 'first' : useInOthers;
    };
    return files.map((file) => (file.key === undefined ? { ...file, pattern: { regex, use: useIn(file) } } : file));
}
function discovered(format, path, regex) {
    return { path, pattern: regex && !format.isGuess ? { regex, use: 'first' } : undefined, discovered: true };
}
function knownManifests(names, directory, pattern) {
    const regex = compilePattern(pattern);
    return (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatsAmong */ .ff)(names)
        .filter(({ format: { round } }) => round === 'first' || round === 'both')
        .flatMap(({ format, files }) => files.map((name) => discovered(format, pathInside(directory, name), regex)));
}
function furtherManifests(names, directory, pattern) {
    const regex = compilePattern(pattern);
    return (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatsAmong */ .ff)(names)
        .filter(({ format: { round } }) => round === 'second' || round === 'both')
        .flatMap(({ format, files }) => likeliestFirst(files, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(directory))
        .slice(0, MOST_OF_ONE_FORMAT)
        .map((name) => ({ ...discovered(format, pathInside(directory, name), regex), isFurther: true })));
}
function likeliestFirst(names, folder) {
    const rank = (name) => {
        if (node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(name).name === folder)
            return 0;
        return name.endsWith('.php') && SELDOM_MAIN.test(name) ? 2 : 1;
    };
    return names.toSorted((one, other) => rank(one) - rank(other) || one.length - other.length);
}
function isPythonFile(path) {
    return (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(path)?.ecosystem === 'python';
}
function pathInside(directory, path) {
    const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathFrom */ .Iw)(directory, path);
    if (inside === undefined)
        throw (0,_error_js__WEBPACK_IMPORTED_MODULE_2__/* .outside */ .qY)((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathFrom */ .Iw)(directory, '.') === undefined ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, path) : path);
    return inside;
}
function startOfKey(item) {
    const path = item.replaceAll('\\', '/');
    for (let at = path.indexOf('#'); at >= 0; at = path.indexOf('#', at + 1)) {
        if ((0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(path.slice(0, at)))
            return at;
    }
    return (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(path) ? -1 : path.indexOf('#', path.lastIndexOf('/'));
}
function parseItem(item, directory) {
    if (item.length > _paths_js__WEBPACK_IMPORTED_MODULE_4__/* .LONGEST_PATH */ .fN) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh('bad-input', `The "version-file" item ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)} is longer than 4,096 characters.`, 'Give a path, and not the text of a file.');
    }
    const at = startOfKey(item);
    if (at < 0)
        return { path: pathInside(directory, item) };
    const path = pathInside(directory, item.slice(0, at));
    const key = item.slice(at + 1);
    if (key === '') {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh('bad-input', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)} has no key after "#".`, 'Add the key, or remove the "#".');
    }
    if (!(0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(path)?.keys) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh('bad-input', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)} names a key, but only JSON, YAML, TOML, XML, INI and properties files have keys.`, 'Remove the key. If the version is not found then, set "version-pattern".');
    }
    return { path, key };
}
function compilePattern(pattern) {
    if (pattern === '')
        return undefined;
    const refuse = (cause) => new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh('bad-input', `The "version-pattern" ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(pattern)} ${cause}.`, 'Write a JavaScript regular expression with one group around the version, such as Version = "(.+)". ' +
        'Several groups are joined with dots; write any other as (?:...).');
    let regex;
    let groups;
    try {
        regex = new RegExp(pattern, 'm');
        groups = (new RegExp(`|${pattern}`).exec('')?.length ?? 1) - 1;
    }
    catch (error) {
        throw refuse(`is not a regular expression: ${String(error).split(': ').at(-1)?.toLowerCase() ?? ''}`);
    }
    if (groups === 0)
        throw refuse('has no group, and needs one');
    return regex;
}


/***/ }),

/***/ 2840:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DN: () => (/* binding */ addTo),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   un: () => (/* binding */ derived),
/* harmony export */   yS: () => (/* binding */ keepingLast)
/* harmony export */ });
function remember(memory, key, make) {
    if (!memory.has(key))
        memory.set(key, make());
    return memory.get(key);
}
function derived(derive) {
    const values = new WeakMap();
    return (from) => remember(values, from, () => derive(from));
}
function keepingLast(compute) {
    let lastText;
    let lastValue;
    return (text) => {
        if (text !== lastText) {
            lastValue = compute(text);
            lastText = text;
        }
        return lastValue;
    };
}
function once(compute) {
    let result;
    return () => (result ??= compute());
}
function addTo(lists, key, item) {
    if (!lists.get(key)?.push(item))
        lists.set(key, [item]);
}


/***/ }),

/***/ 4196:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ InputError)
/* harmony export */ });
class InputError extends Error {
    constructor(message, cure) {
        super(message);
        this.name = 'InputError';
        this.cure = cure;
    }
}


/***/ }),

/***/ 1288:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   XJ: () => (/* binding */ OPTION_KEYS),
/* harmony export */   kW: () => (/* binding */ kebabCase),
/* harmony export */   lw: () => (/* binding */ OPTIONS)
/* harmony export */ });
/* harmony import */ var _range_dialect_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8819);
/* harmony import */ var _rules_status_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4945);
/* harmony import */ var _version_bump_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7702);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8684);




const OPTIONS = {
    version: { kind: 'text', default: 'auto', help: 'The proposed version; or auto; or draft' },
    tag: { kind: 'text', help: 'An existing tag to check' },
    versionFile: { kind: 'list', help: 'Files that hold the version: path, path#dotted.key or auto' },
    versionPattern: { kind: 'text', help: 'A regular expression whose groups find the version' },
    packages: {
        kind: 'list',
        isGlobs: true,
        default: 'auto',
        help: 'Whose versions are read: auto, all or globs of folders',
    },
    paths: { kind: 'list', isGlobs: true, help: 'Globs of the files whose change calls for a bump' },
    previousVersion: { kind: 'text', help: 'Compare with this version and read no tags' },
    base: { kind: 'text', help: 'Also compare with the version file at this git ref' },
    prereleasePolicy: {
        kind: 'text',
        default: 'tiebreaker',
        values: ['tiebreaker', 'strict', 'forbid'],
        aliases: { npm: 'tiebreaker', 'go-version': 'strict' },
        help: 'Which prereleases pass',
    },
    backports: {
        kind: 'text',
        default: 'auto',
        values: ['auto', 'allow', 'deny'],
        help: 'Whether a version below the highest may pass',
    },
    unchanged: {
        kind: 'text',
        default: 'fail',
        values: ['fail', 'pass', 'pass-on-same-commit', 'pass-until-released'],
        help: 'What the same version again does',
    },
    scheme: { kind: 'text', default: 'auto', values: ['auto', ..._version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .SCHEMES */ .dz], help: 'How versions are written' },
    tagPrefix: { kind: 'text', help: 'What stands before the version in tags, if not what is learnt' },
    tagFormat: { kind: 'list', help: 'Patterns with {version}: the first spells new tags, others are former names' },
    releasedVersions: { kind: 'list', isJson: true, help: 'Versions that are released elsewhere, as a list or as JSON' },
    ignoreTags: { kind: 'list', help: 'Tag names or globs that are not releases' },
    constraint: { kind: 'text', help: 'A range that the version must satisfy' },
    constraintDialect: { kind: 'text', default: 'npm', values: _range_dialect_js__WEBPACK_IMPORTED_MODULE_3__/* .DIALECTS */ .O, help: 'The syntax of that range' },
    allowedBumps: {
        kind: 'list',
        default: 'major, minor, patch',
        values: _version_bump_js__WEBPACK_IMPORTED_MODULE_1__/* .NUMBER_PARTS */ .zT,
        help: 'The steps that may be taken',
    },
    sequential: { kind: 'boolean', default: 'false', help: 'Refuse skipped numbers' },
    branches: { kind: 'list', isGlobs: true, help: 'Globs of the branches that the commit may be on' },
    signed: { kind: 'boolean', default: 'false', help: 'Refuse a tag with no verified signature' },
    tagsFrom: { kind: 'text', default: 'auto', values: ['auto', 'github', 'git', 'local'], help: 'Where tags are read' },
    failOn: { kind: 'list', values: _rules_status_js__WEBPACK_IMPORTED_MODULE_0__/* .WARNING_IDS */ .ss, help: 'Warnings that refuse the version' },
    allow: { kind: 'list', values: _rules_status_js__WEBPACK_IMPORTED_MODULE_0__/* .WARNING_IDS */ .ss, help: 'Warnings that are not reported' },
    warnOnly: { kind: 'boolean', default: 'false', help: 'Report a refused version, but succeed' },
    workingDirectory: { kind: 'text', default: '.', help: 'Where version files and git are looked for' },
    token: { kind: 'text', help: "A token for GitHub's API" },
};
const OPTION_KEYS = Object.keys(OPTIONS);
function kebabCase(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}


/***/ }),

/***/ 7300:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  s: () => (/* binding */ readSettings),
  j: () => (/* binding */ tokenIn)
});

// EXTERNAL MODULE: ./.build/src/rules/series.js
var series = __nccwpck_require__(4266);
// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __nccwpck_require__(3875);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __nccwpck_require__(983);
// EXTERNAL MODULE: ./.build/src/options/error.js
var error = __nccwpck_require__(4196);
;// CONCATENATED MODULE: ./.build/src/options/lists.js


function unquoted(text) {
    return /^(["'])((?:(?!\1).)*)\1$/s.exec(text)?.[2]?.trim() ?? text;
}
function plainItem(item) {
    return unquoted(item.trim().replace(/^-\s+/, ''));
}
function fromJson(name, text) {
    try {
        const items = [JSON.parse(text)].flat();
        if (items.every((item) => typeof item === 'string'))
            return items;
    }
    catch {
    }
    throw new error/* InputError */.d(`"${name}" is ${(0,quote/* quote */.hD)(text)}, which is no JSON array of strings.`, 'Pass what the command prints when it succeeds, or nothing for a package that is not yet released.');
}
function splitList(name, given, { isGlobs, isJson }) {
    const text = unquoted(given.trim());
    if (isJson && /^[[{]/.test(text))
        return fromJson(name, text);
    return isGlobs ? (text.match(/(?:\{[^{}\r\n]*\}|[^,\r\n])+/g) ?? []) : text.split(/[,\r\n]/);
}

// EXTERNAL MODULE: ./.build/src/options/options.js
var options_options = __nccwpck_require__(1288);
;// CONCATENATED MODULE: ./.build/src/options/settings.js






function keyword(key, text, values, aliases = {}) {
    const word = text.toLowerCase();
    const value = Object.hasOwn(aliases, word) ? aliases[word] : values.find((candidate) => candidate === word);
    if (value !== undefined)
        return value;
    const accepted = [...values, ...Object.keys(aliases)];
    const meant = (0,choices/* closest */.kp)(word, accepted);
    const separators = options_options/* OPTIONS */.lw[key].kind === 'list' ? ', with commas between them' : '';
    throw new error/* InputError */.d(`"${(0,options_options/* kebabCase */.kW)(key)}" does not take ${(0,quote/* quote */.hD)(text)}.`, `${meant ? `Did you mean ${meant}? ` : ''}Use ${(0,choices/* listOf */.c3)(accepted)}${separators}.`);
}
function itemsOf(key, value, option) {
    const { kind } = option;
    if (value === undefined || value === null)
        return [];
    if (kind === 'boolean' && typeof value === 'boolean')
        return [String(value)];
    const given = kind !== 'list' ? [value] : typeof value === 'string' ? splitList((0,options_options/* kebabCase */.kW)(key), value, option) : [value].flat();
    if (!given.every((item) => typeof item === 'string')) {
        const wanted = { text: 'a string', list: 'a string or an array of strings', boolean: 'true or false' }[kind];
        throw new error/* InputError */.d(`"${(0,options_options/* kebabCase */.kW)(key)}" is of the wrong type.`, `Pass ${wanted}.`);
    }
    return given.map((item) => (kind === 'list' ? plainItem(item) : item.trim())).filter(Boolean);
}
function settingOf(key, value) {
    const option = options_options/* OPTIONS */.lw[key];
    const given = itemsOf(key, value, option);
    const items = given.length > 0 ? given : itemsOf(key, option.default, option);
    const values = option.kind === 'boolean' ? ['true', 'false'] : option.values;
    const words = values ? items.map((item) => keyword(key, item, values, option.aliases)) : items;
    if (option.kind === 'list')
        return [...new Set(words)];
    return option.kind === 'boolean' ? words[0] === 'true' : (words[0] ?? '');
}
function checkPrefix(prefix) {
    if (prefix !== '*' && !(0,series/* canStartTag */.dA)(prefix)) {
        throw new error/* InputError */.d(`"tag-prefix" is ${(0,quote/* quote */.hD)(prefix)}, and no tag's name can start with that.`, 'Give the exact text that stands before the version, such as "cli/", or "*" alone. It is no glob and no pattern.');
    }
}
function checkFormats({ tagFormat, tagPrefix }) {
    if (tagFormat.length > 0 && tagPrefix !== '')
        throw new error/* InputError */.d('"tag-format" and "tag-prefix" are both set.', 'Leave "tag-prefix" out: the format holds the prefix.');
    const bad = tagFormat.find((format) => format.split('{version}').length !== 2 || !(0,series/* canStartTag */.dA)(format));
    if (bad !== undefined)
        throw new error/* InputError */.d(`"tag-format" has ${(0,quote/* quote */.hD)(bad)}, which is not a tag's name with {version} once in it.`, 'Write the tag with {version} in place of its version, such as v{version}-alpine. It is no glob and no pattern.');
}
function checkLevels({ failOn, allow }) {
    const both = failOn.find((id) => allow.includes(id));
    if (both !== undefined)
        throw new error/* InputError */.d(`"fail-on" and "allow" both list ${both}.`, `Take it off one of them. Each takes ${(0,choices/* listOf */.c3)(options_options/* OPTIONS */.lw.allow.values)}.`);
}
function packagesIn(items) {
    const keyword = items.find((item) => /^(auto|all)$/i.test(item));
    if (keyword === undefined)
        return items;
    if (items.length === 1)
        return [keyword.toLowerCase()];
    throw new error/* InputError */.d(`"packages" has ${(0,quote/* quote */.hD)(keyword)} among other items.`, 'Give auto or all alone, or only globs. Globs that all start with "!" leave packages out of those that are found.');
}
function tokenIn(options) {
    const token = options?.token;
    return typeof token === 'string' ? token.trim() : '';
}
function readSettings(options) {
    if (typeof options !== 'object' || options === null || Array.isArray(options)) {
        throw new error/* InputError */.d('The options are not an object.', 'Pass one, such as { version: "1.2.3" }.');
    }
    const given = { ...options };
    for (const key of Object.keys(given)) {
        if (Object.hasOwn(options_options/* OPTIONS */.lw, key))
            continue;
        const meant = (0,choices/* closest */.kp)(key, options_options/* OPTION_KEYS */.XJ);
        throw new error/* InputError */.d(`There is no option ${(0,quote/* quote */.hD)(key)}.`, meant ? `Did you mean "${meant}"?` : `Use ${(0,choices/* listOf */.c3)(options_options/* OPTION_KEYS */.XJ)}.`);
    }
    const table = Object.fromEntries(options_options/* OPTION_KEYS */.XJ.map((key) => [key, settingOf(key, given[key])]));
    const settings = {
        ...table,
        packages: packagesIn(table.packages),
        ignoreTags: table.ignoreTags.map((item) => item.replace(/^refs\/tags\//, '')),
        versionFile: table.versionFile.filter((item) => item !== 'auto'),
        findsVersionFile: table.versionFile.includes('auto'),
        isVersionEmpty: typeof given.version === 'string' && given.version.trim() === '',
    };
    checkPrefix(settings.tagPrefix);
    checkFormats(settings);
    checkLevels(settings);
    if (/[^!-~]/.test(settings.token))
        throw new error/* InputError */.d('The token holds a space or a character that no token has.', 'Pass the token alone.');
    if (settings.base.startsWith('-') || /\p{Cc}/u.test(settings.base)) {
        throw new error/* InputError */.d(`"base" is ${(0,quote/* quote */.hD)(settings.base)}, which is no git ref.`, 'Name a branch, a tag or a commit, such as origin/main.');
    }
    return settings;
}


/***/ }),

/***/ 5109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   cO: () => (/* binding */ tagOf),
/* harmony export */   j6: () => (/* binding */ only),
/* harmony export */   jy: () => (/* binding */ proposeFile),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2737);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4266);



function only(proposed) {
    return { proposed: [proposed], findings: [] };
}
function folderOf(file, workingDirectory) {
    const folder = file && (0,_manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .isManifestName */ .zU)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.path)) ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path) : '.';
    return folder === '.' ? workingDirectory : folder;
}
function proposeFile(start, files, member) {
    const [{ text, file, line, request }] = files.versions;
    const directory = member?.directory ?? folderOf(request, files.tree.directory);
    const origin = { kind: 'file', file, line };
    return { ...start, origin, text, files, versionFile: request, directory, ...(member && { member }) };
}
function tagOf({ proposal, series, version, underCheck }, model) {
    const like = model?.tag || (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .typedModel */ .sb)(proposal.text, series);
    const spelt = proposal.files ? (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .tagForFile */ .sL)(version, series, like, model?.version) : (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .tagFor */ .gY)(version, series, like);
    return underCheck ?? proposal.draft?.tag ?? spelt;
}


/***/ }),

/***/ 8819:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ DIALECTS)
/* harmony export */ });
const DIALECTS = ['npm', 'cargo', 'go-version', 'blang', 'phar-io'];


/***/ }),

/***/ 6601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   g: () => (/* binding */ inReadingOrder),
/* harmony export */   k2: () => (/* binding */ withRootsVersion),
/* harmony export */   vC: () => (/* binding */ resultOfSeveral),
/* harmony export */   yc: () => (/* binding */ isOfSeveral)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2840);
/* harmony import */ var _rules_levels_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(56);
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3875);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(983);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7946);





const MOST_IN_MESSAGE = 5;
const LONGEST_NAME = 120;
function labelOf({ name, directory }) {
    return (0,_text_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)((name || directory || '.').slice(0, LONGEST_NAME));
}
function isOfSeveral({ packages, status, versionSource }) {
    return packages.length > 1 || (versionSource === '' && (packages.length > 0 || status === 'unchanged'));
}
function isFresh({ valid, status }) {
    return valid && status !== 'unchanged';
}
function findingsOf(packages) {
    const all = new Map();
    for (const owner of packages) {
        for (const finding of owner.findings) {
            (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(all, JSON.stringify(finding), () => ({ finding, owners: [] })).owners.push(owner);
        }
    }
    return [...all.values()].map(({ finding, owners: [owner, other] }) => owner && !other
        ? { ...finding, package: labelOf(owner), message: `${labelOf(owner)}: ${finding.message}` }
        : finding);
}
function passMessage(packages, fresh) {
    if (packages.length === 0)
        return 'The change touches no package, so there is nothing new to release.';
    if (fresh.length === 0)
        return 'No package has a new version, so there is nothing new to release.';
    const named = fresh.slice(0, MOST_IN_MESSAGE).map((each) => `${labelOf(each)} ${each.version}`);
    const more = fresh.length > named.length ? [`${fresh.length - named.length} more`] : [];
    return `${fresh.length === 1 ? '1 package has a new version' : `${fresh.length} packages have new versions`}: ${(0,_text_choices_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)([...named, ...more], 'and')}.`;
}
function failMessage(errors) {
    const more = errors.length > MOST_IN_MESSAGE ? [`The findings have ${errors.length - MOST_IN_MESSAGE} more.`] : [];
    return [...errors.slice(0, MOST_IN_MESSAGE).map(_result_js__WEBPACK_IMPORTED_MODULE_3__/* .describeFinding */ .jb), ...more].join(' ');
}
function resultOfSeveral(whole, results) {
    const findings = (0,_rules_levels_js__WEBPACK_IMPORTED_MODULE_0__/* .inOrder */ .al)([...findingsOf(results), ...whole.findings]);
    const errors = findings.filter(({ level }) => level === 'error');
    const fresh = results.filter(isFresh);
    const valid = errors.length === 0;
    const succeeds = valid || (whole.warnOnly && !(0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .isIncomplete */ .Ne)({ findings }));
    return {
        ...whole,
        valid,
        status: (0,_rules_levels_js__WEBPACK_IMPORTED_MODULE_0__/* .failingStatusOf */ .m6)(errors) ?? (fresh.length > 0 ? 'ok' : 'unchanged'),
        message: valid ? passMessage(results, fresh) : failMessage(errors),
        findings,
        packages: results,
        releases: succeeds ? results.flatMap(({ releases }) => releases) : [],
    };
}
function withRootsVersion(several) {
    const { valid, status, message, findings, packages, releases } = several;
    const [root, ...others] = packages;
    if (!root || (root.bump === '' && !isFresh(root) && others.some(isFresh)))
        return several;
    const ofRoot = Object.fromEntries(Object.entries(root).filter(([key]) => key in several));
    const whole = { valid, status: valid && isFresh(root) ? root.status : status, message, findings, packages, releases };
    return { ...ofRoot, ...whole, isLatest: valid && root.isLatest };
}
function inReadingOrder(packages) {
    const passed = packages.filter(({ valid }) => valid);
    const failed = packages.flatMap((each) => (each.valid ? [] : { id: each.status, level: 'error', each }));
    return [
        ...(0,_rules_levels_js__WEBPACK_IMPORTED_MODULE_0__/* .inOrder */ .al)(failed).map(({ each }) => each),
        ...passed.toSorted((a, b) => Number(a.status === 'unchanged') - Number(b.status === 'unchanged')),
    ];
}


/***/ }),

/***/ 7946:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  jb: () => (/* binding */ describeFinding),
  Ne: () => (/* binding */ isIncomplete),
  Bg: () => (/* binding */ resultOf),
  c2: () => (/* binding */ statusOf)
});

// EXTERNAL MODULE: ./.build/src/proposals/proposal.js
var proposals_proposal = __nccwpck_require__(5109);
// EXTERNAL MODULE: ./.build/src/rules/left-out.js
var left_out = __nccwpck_require__(579);
// EXTERNAL MODULE: ./.build/src/rules/levels.js
var levels = __nccwpck_require__(56);
// EXTERNAL MODULE: ./.build/src/rules/policy.js
var policy = __nccwpck_require__(9561);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __nccwpck_require__(983);
// EXTERNAL MODULE: ./.build/src/version/bump.js
var bump = __nccwpck_require__(7702);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __nccwpck_require__(9211);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var rules_survey = __nccwpck_require__(7933);
// EXTERNAL MODULE: ./.build/src/rules/verdict.js + 2 modules
var rules_verdict = __nccwpck_require__(2195);
// EXTERNAL MODULE: ./.build/src/report/words.js
var words = __nccwpck_require__(1827);
;// CONCATENATED MODULE: ./.build/src/report/pass.js






function describeSkip(skip) {
    if (skip.why === 'deleted-branch')
        return `The branch ${(0,quote/* quote */.hD)(skip.branch)} was deleted, so there is nothing to check.`;
    const subject = `The tag ${(0,quote/* quote */.hD)(skip.tag)}`;
    switch (skip.why) {
        case 'deleted':
            return `${subject} was deleted, so there is nothing to check.`;
        case 'deleted-release':
            return `The release of ${(0,quote/* quote */.hD)(skip.tag)} was deleted, so there is nothing to check.`;
        case 'other-format':
            return `${subject} does not fit "tag-format", so it was not checked.`;
        case 'ignored':
            return `${subject} is on "ignore-tags", so it was not checked.`;
        case 'other-package':
            return `${subject} belongs to another package than ${(0,quote/* quote */.hD)(skip.prefix)}, so it was not checked.`;
        case 'moving':
            return `${subject} is a moving tag for ${skip.release}, so it was not checked.`;
    }
}
const PREFIX_REASONS = {
    input: 'as "tag-prefix" says',
    format: 'as "tag-format" says',
    written: 'as the version and earlier tags have it',
    bare: 'as the tags in use have none',
    only: "as no other series can be this package's",
    name: 'by the name of the package or the repository',
    'took-over': 'as that series took over from the earlier tags',
    manifest: 'as the manifest has the version of its highest release',
    new: 'for a series that has no release yet',
    undecided: 'as the tags do not tell',
};
function describeLearnt({ series, learnt }) {
    if (!series || !learnt)
        return '';
    const { scheme } = learnt;
    const reasons = {
        input: 'as "scheme" says',
        semver: 'as nothing calls for another',
        file: 'from',
        habit: 'from earlier releases such as',
    };
    const reason = (0,words/* sentences */.hC)(reasons[scheme.basis], scheme.example !== undefined && (0,quote/* quote */.hD)(scheme.example));
    const prefix = series.prefix === '' ? 'No prefix' : `Prefix ${(0,quote/* quote */.hD)(series.prefix)}`;
    return `${prefix}, ${PREFIX_REASONS[learnt.prefix.basis]}; scheme ${series.scheme}, ${reason}.`;
}
function untaggedBaseline({ base, verdict }) {
    const { baseline, previous } = verdict ?? {};
    if (!baseline || (previous && (0,compare/* compare */.UD)(baseline, previous.version) === 0))
        return undefined;
    return base && (0,compare/* compare */.UD)(baseline, base.version) === 0 ? 'base' : 'listed';
}
function previousSource(outcome) {
    const { base, verdict, tags, proposal } = outcome;
    if (!verdict?.baseline)
        return '';
    const source = untaggedBaseline(outcome);
    if (source === 'base')
        return `${proposal?.files?.versions[0].file ?? ''} on ${base?.name ?? ''}`;
    if (source === 'listed')
        return 'the "released-versions" input';
    return tags ? `the tag ${(0,quote/* quote */.hD)(verdict.previous?.tag ?? '')}, in ${tags.source}` : 'the "previous-version" input';
}
function passMessage(outcome) {
    const { proposal, skip, version, verdict, base, tags } = outcome;
    if (!proposal || !verdict)
        return skip ? describeSkip(skip) : '';
    const { status, baseline, previous, survey } = verdict;
    const text = version?.toString() ?? (0,quote/* quote */.hD)(proposal.text);
    if (!version || (status === 'unchanged' && (0,rules_verdict/* isUnchangedFrom */.cI)(base, version)))
        return `The version is left at ${text} (${(0,words/* describeOrigin */.uN)(proposal.origin)}), so there is nothing new to release.`;
    if (!baseline)
        return `${text} is the first release: there is no earlier one in ${tags?.source ?? 'sight'}.`;
    if (status === 'unchanged')
        return `${text} is already released, so there is nothing new to release.`;
    const bump = (0,policy/* bumpBetween */.HQ)(baseline, version);
    const step = `${text} is ${bump === 'release' ? 'the release that follows' : `a ${bump} step from`}`;
    const source = untaggedBaseline(outcome);
    const where = source === 'base' ? `the version on ${base?.name ?? ''}` : 'which "released-versions" lists';
    const from = previous && !source ? (0,rules_survey/* nameOf */.Vb)(previous) : `${baseline.toString()}, ${where}`;
    if (status === 'backport' && survey.highest)
        return `${step} ${from}: a backport, below ${(0,rules_survey/* nameOf */.Vb)(survey.highest)}.`;
    return `${step} ${from}${source ? '' : `, the ${previous?.tag ? 'latest release' : 'previous version'}`}.`;
}

;// CONCATENATED MODULE: ./.build/src/report/result.js









const SHORTEST_TOKEN = 8;
function describeFinding({ message, cure, command }) {
    return (0,words/* sentences */.hC)(message, cure, command);
}
function isIncomplete({ findings }) {
    return findings.some(({ id }) => id === 'error');
}
function jsonNumber(value) {
    return typeof value === 'number' ? value : String(value ?? '');
}
function tagName({ underCheck, proposal, series, version, verdict }) {
    if (!proposal || !series || !version)
        return underCheck ?? '';
    return (0,proposals_proposal/* tagOf */.cO)({ proposal, series, version, underCheck }, verdict?.previous ?? verdict?.survey.highest);
}
function statusOf({ findings, skip, verdict }) {
    return (0,levels/* failingStatusOf */.m6)(findings) ?? (skip ? 'skipped' : (verdict?.status ?? 'error'));
}
function resultOf(outcome, worded, { token, warnOnly }) {
    const { proposal, version, verdict } = outcome;
    const clean = (text) => (0,quote/* printable */.g$)(token.length < SHORTEST_TOKEN ? text : text.replaceAll(token, '***'));
    const findings = worded.map((finding) => ({
        ...finding,
        message: clean(finding.message),
        cure: clean(finding.cure),
        ...(finding.command !== undefined && { command: clean(finding.command) }),
    }));
    const errors = findings.filter(({ level }) => level === 'error');
    const status = statusOf(outcome);
    const valid = errors.length === 0;
    const baseline = verdict?.baseline;
    const isStepUp = version !== undefined &&
        baseline !== undefined &&
        verdict?.status !== 'unchanged' &&
        ((0,compare/* compare */.UD)(version, baseline) > 0 || ((0,left_out/* isPlaceholderCycle */.O2)(version, outcome.base) && valid));
    const higher = isStepUp ? version : (baseline ?? version);
    const next = (index) => (higher && verdict && (0,bump/* nextVersion */.yU)(higher, index)?.toString()) ?? '';
    const isNew = valid && status !== 'unchanged' && version !== undefined;
    const release = {
        version: version?.toString() ?? '',
        tag: clean(tagName(outcome)),
        isPrerelease: version?.isPrerelease ?? false,
        isLatest: isNew && !version.isPrerelease && !outcome.isMarkedPrerelease && verdict?.survey.hasStableAbove === false,
    };
    const { name = '', directory = '' } = outcome.package ?? {};
    const isRelease = isNew && !(proposal?.files && (0,left_out/* hasPlaceholderLabel */.Q)(version));
    return {
        valid,
        status,
        message: valid ? clean(passMessage(outcome)) : errors.map(describeFinding).join(' '),
        ...release,
        previousVersion: baseline?.toString() ?? '',
        previousTag: verdict?.previous?.tag ?? '',
        previousStableTag: verdict?.survey.stableBelow?.tag ?? '',
        bump: isStepUp ? (0,policy/* bumpBetween */.HQ)(baseline, version) : '',
        major: jsonNumber(version?.major),
        minor: jsonNumber(version?.minor),
        patch: jsonNumber(version?.patch),
        prerelease: version?.prerelease ?? '',
        build: version?.build ?? '',
        nextMajor: next(0),
        nextMinor: next(1),
        nextPatch: next(2),
        scheme: outcome.series?.scheme ?? '',
        tagPrefix: clean(outcome.series?.prefix ?? ''),
        learnt: clean(describeLearnt(outcome)),
        prefixRule: outcome.learnt?.prefix.rule ?? '',
        schemeRule: outcome.learnt?.scheme.rule ?? '',
        versionSource: clean(proposal ? (0,words/* describeOrigin */.uN)(proposal.origin) : ''),
        previousSource: clean(previousSource(outcome)),
        warnOnly,
        findings,
        packages: [],
        releases: isRelease ? [{ name, directory, ...release }] : [],
    };
}


/***/ }),

/***/ 1827:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PC: () => (/* binding */ splitSentences),
/* harmony export */   hC: () => (/* binding */ sentences),
/* harmony export */   uN: () => (/* binding */ describeOrigin)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(983);

function sentences(...parts) {
    return parts.filter(Boolean).join(' ');
}
function splitSentences(text) {
    const parts = [''];
    for (const [piece] of text.matchAll(/"(?:\\"|[^"])*"|\. (?=[A-Z"])|[^".]+|./gs)) {
        parts.push((parts.pop() ?? '') + (piece === '. ' ? '.' : piece));
        if (piece === '. ')
            parts.push('');
    }
    return parts.filter(Boolean);
}
function describeOrigin(origin) {
    if (origin.kind === 'file')
        return `${origin.file}, line ${origin.line}`;
    if (origin.kind === 'input')
        return 'the "version" input';
    return `the ${origin.kind === 'tag' ? 'tag' : 'draft release'} ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(origin.tag)}`;
}


/***/ }),

/***/ 9938:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   OO: () => (/* binding */ gitComplaint),
/* harmony export */   PU: () => (/* binding */ noClone),
/* harmony export */   bH: () => (/* binding */ GitMissingError),
/* harmony export */   kn: () => (/* binding */ offlineCall),
/* harmony export */   l4: () => (/* binding */ runGitOnline),
/* harmony export */   rR: () => (/* binding */ LOCAL_MS),
/* harmony export */   tv: () => (/* binding */ gitFailure),
/* harmony export */   xn: () => (/* binding */ startFailure)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(983);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1822);



const LOCAL_MS = 40_000;
const PROGRESS = /^(?:(?:remote: )?(?:[A-Z][a-z]+ (?:objects|deltas|connectivity):|Total \d)|warning: filtering|From | \* ).*[\r\n]+/gm;
class GitMissingError extends _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .RepositoryError */ .pU {
}
function noClone({ root, cures }) {
    return new _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .RepositoryError */ .pU(`There is no git clone at ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(root)}.`, cures.findClone);
}
function parameterOf([key, value]) {
    const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
    return key.includes('=') ? `${quoted(key)}=${quoted(value)}` : quoted(`${key}=${value}`);
}
function callOf({ root, gitFolder, env: given, config = [] }, args) {
    const env = {
        ...given,
        LC_ALL: 'C',
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        GIT_NO_LAZY_FETCH: '1',
        GIT_OPTIONAL_LOCKS: '0',
        GIT_REF_PARANOIA: '1',
        GIT_NO_REPLACE_OBJECTS: '1',
    };
    if (config.length > 0)
        env.GIT_CONFIG_PARAMETERS = [given.GIT_CONFIG_PARAMETERS, ...config.map(parameterOf)].filter(Boolean).join(' ');
    return {
        words: ['-C', root, ...(gitFolder === undefined ? [] : [`--git-dir=${gitFolder}`]), ...args],
        options: { cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(process.execPath), env, windowsHide: true },
    };
}
function offlineCall(clone, args) {
    return callOf({ ...clone, env: { ...clone.env, GIT_ALLOW_PROTOCOL: 'none', GIT_FLUSH: '0' } }, args);
}
function startFailure({ code, message }) {
    return code === 'ENOBUFS'
        ? (0,_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .tooManyTags */ .Z7)()
        : new GitMissingError(`git could not be started (${code ?? message}).`, 'Install git.');
}
async function runGit(clone, args, { input, isAside } = {}) {
    const { execFile, spawnSync } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1421, 19));
    const call = offlineCall(clone, args);
    const options = { ...call.options, maxBuffer: _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .LARGEST_LISTING */ .yc, timeout: LOCAL_MS, killSignal: 'SIGKILL' };
    if (isAside) {
        const result = await new Promise((resolve) => {
            execFile('git', call.words, { ...options, encoding: 'buffer' }, (failure, stdout, stderr) => {
                resolve(failure ? undefined : { status: 0, stdout, stderr: stderr.toString() });
            });
        });
        if (result)
            return result;
    }
    const { status, stdout, stderr, error } = spawnSync('git', call.words, { ...options, input });
    const code = error && 'code' in error ? error.code : undefined;
    if (error && code !== 'ETIMEDOUT' && code !== 'EPIPE')
        throw startFailure(error);
    return { status: code === 'ETIMEDOUT' ? 'timeout' : (status ?? -1), stdout, stderr: stderr.toString() };
}
async function runGitOnline(clone, args, watch) {
    const { spawn } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1421, 19));
    const { words, options } = callOf(clone, args);
    const detached = process.platform !== 'win32';
    const child = spawn('git', words, { ...options, detached, stdio: ['ignore', 'pipe', 'pipe'] });
    const target = (child.pid ?? 0) * (detached ? -1 : 1);
    const deadline = Date.now() + (watch.mostMs ?? Infinity);
    watch.onRun?.(target);
    let silence;
    return new Promise((resolve, reject) => {
        const chunks = [];
        let size = 0;
        let stderr = '';
        const stop = () => {
            try {
                if (target !== 0)
                    process.kill(target, 'SIGKILL');
            }
            catch {
            }
            child.stdout.destroy();
            child.stderr.destroy();
        };
        silence = setTimeout(() => {
            stop();
            resolve({ status: 'timeout', stdout: Buffer.alloc(0), stderr });
        }, watch.silenceMs);
        const noteProgress = () => Date.now() + watch.silenceMs < deadline && silence?.refresh();
        child.stdout.on('data', (chunk) => {
            noteProgress();
            chunks.push(chunk);
            size += chunk.length;
            if (size <= _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .LARGEST_LISTING */ .yc)
                return;
            stop();
            reject((0,_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .tooManyTags */ .Z7)());
        });
        child.stderr.on('data', (chunk) => {
            const [said, before] = [chunk.toString(), stderr];
            stderr = (before + said).replace(PROGRESS, '').slice(-4000);
            if (stderr.length < Math.min(before.length + said.length, 4000))
                noteProgress();
        });
        child.on('error', (error) => {
            reject(startFailure(error));
        });
        child.on('close', (status) => {
            resolve({ status: status ?? -1, stdout: Buffer.concat(chunks), stderr });
        });
    }).finally(() => {
        clearTimeout(silence);
        watch.onRun?.(0);
    });
}
function gitComplaint({ status, stderr }) {
    if (status === 'timeout')
        return 'it gave no answer in time';
    const [line] = stderr.split(/[\r\n]/).filter(Boolean);
    if (line === undefined)
        return `git ended with status ${status}`;
    return `git said ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(line.replace(/^(fatal|error|warning): /, '').replace(/\/\/[^/\s]*@/g, '//'))}`;
}
function gitFailure(clone, doing, result) {
    if (result.stderr.includes('not a git repository'))
        return noClone(clone);
    if (/dubious ownership|unsafe repository/.test(result.stderr)) {
        return new _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .RepositoryError */ .pU(`git refuses to read the clone at ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(clone.root)}, which belongs to another user.`, `If you trust it, allow it (git config --global --add safe.directory ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(clone.root)}).`);
    }
    if (/promisor remote|lazy fetch/.test(result.stderr))
        return new _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .RepositoryError */ .pU(`Cannot ${doing}: the clone has not fetched all that this takes.`, clone.cures.fetchFiles);
    return new _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .RepositoryError */ .pU(`Cannot ${doing}: ${gitComplaint(result)}.`, 'Repair the clone, or make a new one.');
}


/***/ }),

/***/ 8618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ GitSource),
/* harmony export */   R: () => (/* binding */ gitNameOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2840);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(983);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9938);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1822);






const DOING = 'read the history';
function isSound({ status, stderr }) {
    return (status === 0 || status === 1) && !/broken|^error: /m.test(stderr);
}
function gitNameOf(revision) {
    if (typeof revision !== 'string')
        return revision.in.gitNameOf?.(revision.tag);
    return _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .OBJECT_ID */ .SN.test(revision) ? revision : undefined;
}
class GitSource {
    #state;
    #results = new Map();
    #isShallow;
    constructor(clone, state) {
        this.clone = clone;
        this.#state = state;
        if (clone.gitFolder !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(clone.gitFolder, 'shallow')))
            this.#isShallow = true;
    }
    get hasRefs() {
        return this.#state.exists && !this.#state.isLeftOver;
    }
    requireClone() {
        if (!this.#state.exists)
            throw (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .noClone */ .PU)(this.clone);
    }
    async attempt(args, feed = {}) {
        this.requireClone();
        return (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .runGit */ .EO)(this.clone, args, feed);
    }
    startAside(args) {
        (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.#results, args.join('\0'), () => this.attempt(args, { isAside: true })).catch(() => undefined);
    }
    #attemptOnce(args) {
        return (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.#results, args.join('\0'), () => this.attempt(args));
    }
    async ask(doing, args) {
        const result = await this.#attemptOnce(args);
        if (!isSound(result))
            throw (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .gitFailure */ .tv)(this.clone, doing, result);
        return result.status === 0 ? result.stdout : undefined;
    }
    async line(doing, args) {
        return (await this.ask(doing, args))?.toString().trim();
    }
    async records(doing, args, separator) {
        const output = await this.ask(doing, args);
        if (!output)
            throw (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .gitFailure */ .tv)(this.clone, doing, await this.#attemptOnce(args));
        return output.toString().split(separator).slice(0, -1);
    }
    async remotes() {
        const urls = await this.line('read the remotes of the clone', ['config', '--get-regexp', '^remote\\..*\\.url$']);
        const origin = /^remote\.origin\.url (.*)/m.exec(urls ?? '')?.[1];
        const hosted = /^https?:.*\/([^/]+\/[^/]+?)(?:\.git)?$|^[\w.-]+@[^/]+:(.*?)(?:\.git)?$/.exec(origin ?? '');
        const name = hosted?.[1] ?? hosted?.[2];
        if (name !== undefined && name.toLowerCase() !== this.#state.fullName?.toLowerCase())
            this.requireOwnRefs();
        return { origin, hasAny: urls !== undefined };
    }
    requireOwnRefs() {
        if (!this.#state.isLeftOver)
            return;
        throw new _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .RepositoryError */ .pU(`What is at ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(this.clone.root)} was left by an earlier job.`, 'Run actions/checkout before the check.');
    }
    noteShallowness(isShallow) {
        this.#isShallow = isShallow;
    }
    async isShallow() {
        return (this.#isShallow ??=
            (await this.line('read the clone', ['rev-parse', '--is-shallow-repository'])) !== 'false');
    }
    async requireHistory() {
        if (await this.isShallow())
            throw new _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .RepositoryError */ .pU('The clone is shallow.', this.clone.cures.fetchHistory);
    }
    async lookUp(ref) {
        if (!_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .OBJECT_ID */ .SN.test(ref))
            this.requireOwnRefs();
        if (ref.startsWith('-') || ref.startsWith('^'))
            return undefined;
        const argsFor = (name) => ['rev-parse', '--verify', '--quiet', `${name}^{commit}`];
        const result = await this.#attemptOnce(argsFor(ref));
        if (result.status === 0) {
            const commit = result.stdout.toString().trim();
            this.#results.set(argsFor(commit).join('\0'), Promise.resolve(result));
            return commit;
        }
        if (result.status === 'timeout' || result.stderr.includes('corrupt'))
            throw (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .gitFailure */ .tv)(this.clone, DOING, result);
        await this.isShallow();
        return undefined;
    }
    async fullNameOf(name) {
        if (!this.hasRefs || name.startsWith('-'))
            return undefined;
        const { status, stdout } = await this.#attemptOnce([
            'rev-parse',
            '--verify',
            '--quiet',
            '--symbolic-full-name',
            name,
        ]);
        return status === 0 ? stdout.toString().trim() : undefined;
    }
    async lacks(what) {
        const { fetchHistory, fetchRef } = this.clone.cures;
        return new _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .RepositoryError */ .pU(`The clone does not have ${what}.`, (await this.isShallow()) ? fetchHistory : fetchRef);
    }
    async resolve(ref, what = (0,_text_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(ref)) {
        const commit = await this.lookUp(ref);
        if (commit === undefined)
            throw await this.lacks(what);
        return commit;
    }
    requireCommit(commit) {
        return this.resolve(commit, `commit ${(0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .shortId */ .m_)(commit)}`);
    }
    head() {
        return this.resolve('HEAD', 'a commit checked out');
    }
    async isAncestor(ancestor, descendant) {
        const relation = await this.#relateKnown(ancestor, descendant);
        if (!relation)
            await this.requireCommit(await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .commitOf */ .D3)(descendant));
        return (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .isContained */ .uh)(relation ?? _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .UNRELATED */ .PL);
    }
    async relate(a, b) {
        const relation = await this.#relateKnown(a, b);
        if (relation)
            return relation;
        for (const id of [await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .commitOf */ .D3)(a), await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .commitOf */ .D3)(b)]) {
            if ((await this.line(DOING, ['cat-file', '-e', id])) === undefined)
                throw await this.lacks(`commit ${(0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .shortId */ .m_)(id)}`);
        }
        return _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .UNRELATED */ .PL;
    }
    async #relateKnown(a, b) {
        if (typeof a === 'string' && typeof b === 'string' && (await this.isShallow())) {
            if (await this.#isOrHasParent(a, b))
                return (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .relationOf */ .Ke)(a, b, b);
            if (await this.#isOrHasParent(b, a))
                return (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .relationOf */ .Ke)(a, b, a);
        }
        const [first, second] = [gitNameOf(a), gitNameOf(b)];
        const relation = first && second && !this.#isShallow ? await this.#compare(first, second) : undefined;
        await this.requireHistory();
        if (relation)
            return relation;
        const [one, other] = [await this.lookUp(await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .commitOf */ .D3)(a)), await this.lookUp(await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .commitOf */ .D3)(b))];
        if (one === undefined || other === undefined)
            return undefined;
        return (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .relationOf */ .Ke)(one, other, await this.line(DOING, ['merge-base', ...[one, other].sort()]));
    }
    async #compare(a, b) {
        const range = [a, b].sort().map((name) => `${name}^{commit}`);
        const result = await this.#attemptOnce(['rev-parse', '--is-shallow-repository', range.join('...'), '--']);
        const [, isShallow, right = '', left = '', mergeBase] = /^(true|false)\n(\w+)\n(\w+)\n(?:\^(\w+))?/.exec(result.stdout.toString()) ?? [];
        if (result.status !== 0 || !isSound(result) || isShallow === undefined)
            return undefined;
        this.#isShallow = isShallow === 'true';
        return a < b ? (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .relationOf */ .Ke)(left, right, mergeBase) : (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .relationOf */ .Ke)(right, left, mergeBase);
    }
    async #isOrHasParent(commit, other) {
        if ((await this.lookUp(commit)) === undefined)
            return false;
        const [headers = ''] = ((await this.line(DOING, ['cat-file', 'commit', commit])) ?? '').split('\n\n');
        return commit === other || headers.includes(`\nparent ${other}\n`);
    }
}


/***/ }),

/***/ 9286:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fe: () => (/* binding */ readCommits),
/* harmony export */   Iu: () => (/* binding */ listTagsWithOrigin),
/* harmony export */   d_: () => (/* binding */ listLocalTags)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(983);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1822);


const TRUST_CLONE = 'or set "tags-from" to local to trust the clone alone';
const FEW_LOOKUPS = 8;
async function listClone(git, expected) {
    const peeled = expected === undefined ? [] : [`refs/tags/${expected}^{}`];
    const args = ['rev-parse', ...peeled, '--symbolic', '--tags', '--is-shallow-repository'];
    const asked = git.ask('list the tags of the clone', args);
    const output = await (expected === undefined ? asked : (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .ifReadable */ .G5)(asked));
    const names = output?.toString().trimEnd().split('\n') ?? [];
    if (expected !== undefined && !_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .OBJECT_ID */ .SN.test(names[0] ?? ''))
        return listClone(git);
    const targets = new Map(expected === undefined ? [] : [[expected, names.shift() ?? '']]);
    const isShallow = names.pop() !== 'false';
    git.noteShallowness(isShallow);
    return { names, isShallow, targets };
}
function readCommits(output) {
    const commits = new Map();
    for (const [, id = '', name = ''] of output.toString().matchAll(/^(\w+)\srefs\/tags\/([^\n^]+)/gm))
        commits.set(name, id);
    return commits;
}
function readObject(output, name) {
    const end = output.indexOf(`\trefs/tags/${name}\n`);
    if (end < 0)
        return undefined;
    const id = output.toString('utf8', output.lastIndexOf('\n', end) + 1, end);
    return { id, isAnnotated: output.includes(`\trefs/tags/${name}^{}\n`, end) };
}
async function peelAllTags(git) {
    const output = await git.ask('read the tags of the clone', ['show-ref', '--tags', '--dereference']);
    return readCommits(output ?? Buffer.alloc(0));
}
function targetFinder(git) {
    const asked = new Set();
    let all;
    return async (tag) => {
        if (!all && asked.add(tag).size > FEW_LOOKUPS)
            all = await peelAllTags(git);
        const doing = `read the tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(tag)}`;
        return all?.get(tag) ?? (await git.line(doing, ['rev-parse', '--verify', `refs/tags/${tag}^{}`])) ?? '';
    };
}
function tagList(git, local, listing, doubt, job) {
    const remote = listing && readCommits(listing);
    const targetOf = targetFinder(git);
    let localNames;
    const isUnpushed = (name) => !remote?.has(name) && (job?.hasMade(`refs/tags/${name}`) ?? true);
    const names = remote ? [...remote.keys(), ...local.names.filter(isUnpushed)] : local.names;
    if (names.length > _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST_TAGS */ ._h)
        throw (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .tooManyTags */ .Z7)();
    return {
        names,
        source: remote ? (git.hasRefs ? 'the clone and its origin' : 'origin') : 'the clone',
        warnings: [],
        doubt,
        hasOrigin: remote !== undefined,
        hasRemote: true,
        objectOf: (name) => listing && readObject(listing, name),
        gitNameOf: (name) => remote?.get(name) ?? `refs/tags/${name}`,
        commitOf: async (name) => remote?.get(name) ?? local.targets?.get(name) ?? targetOf(name),
        isUnpushed: (name) => remote !== undefined && !remote.has(name),
        isMoved: async (name) => remote?.has(name) === true &&
            (localNames ??= new Set(local.names)).has(name) &&
            job?.hasWritten(`refs/tags/${name}`) !== false &&
            remote.get(name) !== (await targetOf(name)),
    };
}
async function listLocalTags(git, expected) {
    git.requireOwnRefs();
    const local = await listClone(git, /^(?!.*\.\.)[\w./+-]+$/.test(expected ?? '') ? expected : undefined);
    const doubt = local.isShallow
        ? new _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryError */ .pU('The clone is shallow, so it may not have all the tags.', git.clone.cures.fetchHistory)
        : undefined;
    return tagList(git, local, undefined, doubt);
}
async function listTagsWithOrigin(git, origin, job) {
    if (!(await origin.find())) {
        const { hasAny } = await git.remotes();
        const tags = await listLocalTags(git);
        if (!hasAny || tags.doubt)
            return { ...tags, hasRemote: hasAny };
        const cure = `Name its remote origin, ${TRUST_CLONE}.`;
        return {
            ...tags,
            doubt: new _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryError */ .pU('The clone has a remote, but none named origin, so it may not have all the tags.', cure),
        };
    }
    const local = git.hasRefs ? await listClone(git) : { names: [], isShallow: false };
    const listing = await origin.list('tags').catch(_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .asRepositoryError */ .FA);
    if (!(listing instanceof _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryError */ .pU))
        return tagList(git, local, listing, undefined, job);
    const { message, cure } = listing;
    if (!git.hasRefs)
        throw listing;
    if (local.isShallow)
        throw new _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryError */ .pU(`${message} The clone is shallow, so its own tags prove nothing.`, cure);
    const doubt = new _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryError */ .pU(`${message} The clone may not have all the tags.`, cure.replace(/\.$/, `, ${TRUST_CLONE}.`));
    return tagList(git, local, undefined, doubt);
}


/***/ }),

/***/ 1851:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LZ: () => (/* binding */ statsOf),
/* harmony export */   NZ: () => (/* binding */ hasOldFiles),
/* harmony export */   SB: () => (/* binding */ isWrittenSince),
/* harmony export */   _O: () => (/* binding */ Job),
/* harmony export */   lD: () => (/* binding */ isOldClone),
/* harmony export */   qb: () => (/* binding */ gitFolderOf),
/* harmony export */   vG: () => (/* binding */ findJobStart)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);


const COARSEST_CLOCK_MS = 2_000;
function orNothing(look) {
    try {
        return look();
    }
    catch {
        return undefined;
    }
}
function statsOf(path) {
    return orNothing(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
}
function entriesOf(folder) {
    return (orNothing(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)) ?? []).flatMap((name) => statsOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)) ?? []);
}
function birthOf({ birthtimeMs, ctimeMs }) {
    return birthtimeMs > 0 && birthtimeMs !== ctimeMs ? birthtimeMs : undefined;
}
function findJobStart(env) {
    const { RUNNER_TEMP, RUNNER_ENVIRONMENT } = env;
    const isAct = [env.ACT, env.GITEA_ACTIONS, env.FORGEJO_ACTIONS].includes('true');
    if (!RUNNER_TEMP || RUNNER_ENVIRONMENT === 'github-hosted' || isAct)
        return undefined;
    const commands = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(RUNNER_TEMP, '_runner_file_commands');
    const stats = statsOf(commands);
    const birth = stats && birthOf(stats);
    if (birth !== undefined)
        return birth;
    const folder = stats ? undefined : statsOf(RUNNER_TEMP);
    const times = [...entriesOf(stats ? commands : RUNNER_TEMP), ...(folder ? [folder] : [])].map((entry) => birthOf(entry) ?? entry.mtimeMs);
    return times.length === 0 ? undefined : times.reduce((a, b) => Math.min(a, b));
}
function isWrittenSince(stats, jobStart) {
    return stats !== undefined && stats.mtimeMs >= jobStart - COARSEST_CLOCK_MS;
}
function textOf(path) {
    return orNothing(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
}
function gitFolderOf(root) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git');
    const pointer = statsOf(path)?.isFile() ? textOf(path) : undefined;
    return pointer === undefined ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, pointer.replace(/^gitdir:/, '').trim());
}
function isOldClone(root, jobStart) {
    const isNew = (name) => isWrittenSince(statsOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolderOf(root), name)), jobStart);
    return !isNew('HEAD') && !(isNew('index') && ['FETCH_HEAD', 'ORIG_HEAD'].some(isNew));
}
class Job {
    #root;
    #state;
    constructor(root, start) {
        this.#root = root;
        this.start = start;
    }
    hasWritten(ref) {
        if (this.start === undefined)
            return true;
        const { folder, fetched } = this.#read();
        if (fetched.has(ref))
            return true;
        const own = statsOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ref));
        if (own)
            return isWrittenSince(own, this.start);
        const refs = statsOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'refs'));
        return isWrittenSince(refs, this.start) && ((refs && birthOf(refs)) ?? Infinity) >= this.start - COARSEST_CLOCK_MS;
    }
    hasMade(ref) {
        return !this.#read().fetched.has(ref) && this.hasWritten(ref);
    }
    #read() {
        if (this.#state)
            return this.#state;
        const own = gitFolderOf(this.#root);
        const record = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(own, 'FETCH_HEAD');
        const text = isWrittenSince(statsOf(record), this.start ?? 0) ? textOf(record) : undefined;
        const refs = Array.from((text ?? '').matchAll(/\t(branch|tag) '(\S+)' of /g), ([, kind, name = '']) => kind === 'tag' ? `refs/tags/${name}` : `refs/remotes/origin/${name}`);
        return (this.#state = {
            folder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(own, textOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(own, 'commondir'))?.trim() ?? '.'),
            fetched: new Set(refs),
        });
    }
}
function hasOldFiles(folder, jobStart) {
    const wasFilled = isWrittenSince(statsOf(folder), jobStart);
    const isUnpacked = (entry) => wasFilled && (birthOf(entry) ?? entry.ctimeMs) >= jobStart;
    return entriesOf(folder).some((entry) => !isWrittenSince(entry, jobStart) && !isUnpacked(entry));
}


/***/ }),

/***/ 3576:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ openRepository)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./.build/src/manifest/version-file.js
var version_file = __nccwpck_require__(4804);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __nccwpck_require__(983);
;// CONCATENATED MODULE: ./.build/src/repository/cures.js
const CURES = {
    findClone: [
        'Run actions/checkout before the check, or set "working-directory".',
        'Run the check in a clone, or set "working-directory".',
    ],
    fetchHistory: [
        'Fetch the whole history ("fetch-depth: 0" for actions/checkout).',
        'Fetch the whole history (git fetch --unshallow --tags).',
    ],
    fetchRef: [
        'Check its name, and fetch it ("fetch-depth: 0" for actions/checkout).',
        'Check its name, and fetch it (git fetch --tags origin).',
    ],
    fetchFiles: [
        'Check out with no "filter" and no "sparse-checkout".',
        'Run the check in a clone that was made with no filter.',
    ],
    fetchAnnotation: [
        'git fetch --force --tags; actions/checkout before 6.0.2 drops the annotation',
        'git fetch --force --tags',
    ],
    useClone: ['check out the repository', 'run the check in a clone'],
    useWholeClone: [
        'check out the repository with "fetch-depth: 0"',
        'run the check in a clone that has the whole history',
    ],
    giveToken: ['pass "token"', 'set GITHUB_REPOSITORY and give a token (to the command, in GITHUB_TOKEN)'],
    grantAccess: ['Grant the job "contents: read"', "Use a token that may read the repository's contents"],
    hasAccess: ['has "contents: read" on this repository', 'may read this repository'],
};
function curesFor(isJob) {
    return Object.fromEntries(Object.entries(CURES).map(([name, words]) => [name, words[isJob ? 0 : 1]]));
}

// EXTERNAL MODULE: ./.build/src/repository/git/source.js
var source = __nccwpck_require__(8618);
// EXTERNAL MODULE: ./.build/src/repository/job.js
var job = __nccwpck_require__(1851);
// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository_repository = __nccwpck_require__(1822);
// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __nccwpck_require__(2840);
// EXTERNAL MODULE: ./.build/src/repository/git/process.js
var process = __nccwpck_require__(9938);
;// CONCATENATED MODULE: ./.build/src/repository/git/origin.js



const NEEDED = { silenceMs: 18_000 };
const OPTIONAL = { silenceMs: repository_repository/* OPTIONAL_MS */.cA, mostMs: 30_000 };
const LISTINGS = {
    tags: ['list the tags of origin', ['--tags', 'origin']],
    heads: ['list the branches of origin', ['--heads', 'origin']],
    default: ['find the default branch of origin', ['--symref', 'origin', 'HEAD']],
};
class Origin {
    #git;
    #server;
    #memory;
    #listings;
    #silence;
    constructor(git, server, memory) {
        this.#git = git;
        this.#server = server;
        this.#memory = memory;
        this.#listings = memory.answers('listings of origin');
    }
    find() {
        return this.#memory.shared('origin', async () => {
            const { clone } = this.#git;
            const { repositoryUrl } = this.#server;
            const remotes = await this.#git.remotes().catch(repository_repository/* asRepositoryError */.FA);
            const url = remotes instanceof repository_repository/* RepositoryError */.pU ? undefined : remotes.origin;
            if (url !== undefined)
                return { url, clone, isClones: true, needsToken: false };
            if (repositoryUrl !== undefined) {
                const nowhere = { ...clone, gitFolder: external_node_os_.devNull, config: [['remote.origin.url', repositoryUrl]] };
                return { url: repositoryUrl, clone: nowhere, isClones: false, needsToken: true };
            }
            if (remotes instanceof repository_repository/* RepositoryError */.pU)
                throw remotes;
            return undefined;
        });
    }
    async require() {
        const remote = await this.find();
        if (!remote)
            throw new repository_repository/* NoSource */.tZ('The clone has no origin to ask.', 'Name its remote origin.');
        return remote;
    }
    list(kind) {
        const [doing, args] = LISTINGS[kind];
        return this.#listings.get(kind, async () => {
            const result = await this.run((await this.require()).clone, ['ls-remote', ...args]);
            if (result.status === 0)
                return result.stdout;
            const failure = await this.failure(doing, result);
            if (result.status === 'timeout')
                this.#silence = failure;
            throw failure;
        });
    }
    async run(clone, args, onRun = () => undefined) {
        if (this.#silence)
            throw this.#silence;
        const remote = await this.require();
        const token = this.#tokenFor(remote.url);
        const run = (more) => (0,process/* runGitOnline */.l4)({ ...clone, config: [...(clone.config ?? []), ...more] }, args, {
            ...(this.#memory.isOptional ? OPTIONAL : NEEDED),
            onRun,
        });
        if (remote.needsToken)
            return run(token);
        const result = await run([]);
        const wasRefused = result.status !== 0 && /could not read (Username|Password)|Authentication failed/.test(result.stderr);
        if (!wasRefused || token.length === 0)
            return result;
        remote.needsToken = true;
        return run(token);
    }
    async failure(doing, result) {
        const cure = (await this.require()).isClones
            ? 'Check the address of origin and the access to it.'
            : 'Run actions/checkout before the check, or pass a "token" that may read the repository on GITHUB_SERVER_URL.';
        return new repository_repository/* RepositoryError */.pU(`Cannot ${doing}: ${(0,process/* gitComplaint */.OO)(result)}.`, cure, result.status === 'timeout');
    }
    #tokenFor(address) {
        const { url, token } = this.#server;
        if (token === '' || !address.startsWith(`${url}/`))
            return [];
        const header = `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
        return [
            [`http.${url}/.extraheader`, ''],
            [`http.${url}/.extraheader`, header],
            [`http.${url}/.followRedirects`, 'false'],
        ];
    }
}

// EXTERNAL MODULE: ./.build/src/repository/git/tags.js
var tags = __nccwpck_require__(9286);
;// CONCATENATED MODULE: ./.build/src/repository/memory.js

class Memory {
    #things;
    constructor(isOptional = false, things = new Map()) {
        this.isOptional = isOptional;
        this.#things = things;
    }
    forOptional() {
        return new Memory(true, this.#things);
    }
    shared(name, make) {
        return (0,memory/* remember */.kY)(this.#things, name, make);
    }
    closing(name, make) {
        return this.shared(name, () => {
            const thing = make();
            this.#closables().unshift(thing);
            return thing;
        });
    }
    close() {
        for (const thing of this.#closables())
            thing.close();
    }
    #closables() {
        return this.shared('closables', () => []);
    }
    answers(name) {
        const [needed, optional] = this.shared(name, () => [new Map(), new Map()]);
        return {
            get: (key, make) => needed.get(key) ??
                (this.isOptional
                    ? (0,memory/* remember */.kY)(optional, key, make)
                    : (0,memory/* remember */.kY)(needed, key, () => optional.get(key)?.catch(make) ?? make())),
            has: (key) => needed.has(key) || optional.has(key),
            delete: (key) => {
                needed.delete(key);
                optional.delete(key);
            },
        };
    }
}

// EXTERNAL MODULE: ./.build/src/repository/parts.js
var parts = __nccwpck_require__(7550);
// EXTERNAL MODULE: ./.build/src/repository/workspace.js
var repository_workspace = __nccwpck_require__(6201);
;// CONCATENATED MODULE: ./.build/src/repository/sources.js







function onDemand(load) {
    const files = (0,memory/* once */.Oo)(load);
    return {
        read: async (path) => (await files()).read(path),
        list: async (directory) => (await files()).list(directory),
        listAll: async () => (await files()).listAll(),
        realPath: async (path) => (await files()).realPath(path),
        respell: async (path) => (await files()).respell(path),
    };
}
function inPlaceOfApi(tags, { message, cure }) {
    const warnings = [new repository_repository/* RepositoryError */.pU(`${message} The tags were read with git instead.`, cure)];
    const doubt = tags.doubt ?? (tags.hasOrigin ? undefined : new repository_repository/* RepositoryError */.pU('The clone has no origin to ask.', cure));
    return { ...tags, warnings, doubt };
}
function unlistable() {
    return new repository_repository/* RepositoryError */.pU('GITHUB_API_URL names the API of Gitea or Forgejo, which does not list tags as GitHub does.', 'Set "tags-from" to auto.');
}
class Sources {
    #options;
    #parts;
    #needed;
    #isGitea;
    #optional;
    #disk;
    #drafts;
    #loadedApi;
    #loadedFetched;
    #loadedInquiries;
    #listings = new Map();
    #files = new Map();
    #cloneTags;
    constructor(options, needed) {
        const { tagsFrom, workspace, git, access, server, job } = options;
        const memory = needed ? needed.#parts.memory.forOptional() : new Memory();
        this.#isGitea = !(access instanceof repository_repository/* RepositoryError */.pU) && access.isGitea;
        const isLacking = this.#isGitea && tagsFrom !== 'github';
        this.workspace = workspace;
        this.#options = options;
        this.#needed = needed ?? this;
        this.#parts = {
            repository: this,
            memory,
            job,
            isLocal: tagsFrom === 'local',
            asksApi: this.hasApi && !isLacking,
            git,
            origin: new Origin(git, server, memory),
            github: () => (isLacking ? Promise.reject(new repository_repository/* NoSource */.tZ("The API is not GitHub's.", 'Use git.')) : this.#api()),
            fetched: () => this.#fetched(),
        };
    }
    get optional() {
        return this.#needed === this ? (this.#optional ??= new Sources(this.#options, this)) : this;
    }
    get disk() {
        const { workspace } = this;
        return (this.#disk ??= {
            ...onDemand(async () => (await this.#inquiries()).disk),
            ...(workspace.isLeftOver || (0,repository_workspace/* mayBeSparse */.rw)(workspace) ? {} : (0,repository_workspace/* filesOnDisk */.Ed)(workspace)),
        });
    }
    get hasApi() {
        return !(this.#options.access instanceof repository_repository/* RepositoryError */.pU);
    }
    get hasHost() {
        return this.hasApi || (this.#options.server.repositoryUrl !== undefined && this.#mayFetch);
    }
    get #mayFetch() {
        return this.#options.tagsFrom === 'auto' || this.#options.tagsFrom === 'git';
    }
    #api() {
        const { access } = this.#options;
        if (access instanceof repository_repository/* RepositoryError */.pU)
            return Promise.reject(access);
        return (this.#loadedApi ??= Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(586)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5586)).then(({ GitHubSource }) => new GitHubSource(access, this.#parts.memory)));
    }
    async #fetched() {
        const { git, origin, memory } = this.#parts;
        if (!this.#mayFetch || !(await (0,repository_repository/* ifReadable */.G5)(origin.find())))
            throw new repository_repository/* NoSource */.tZ('Nothing was fetched from origin.', 'Run the check in a clone, with "tags-from" set to auto.');
        return (this.#loadedFetched ??= __nccwpck_require__.e(/* import() */ 546).then(__nccwpck_require__.bind(__nccwpck_require__, 2546)).then(({ FetchedSource }) => new FetchedSource(git, origin, this.#options.temporaryFolder, memory)));
    }
    #inquiries() {
        return (this.#loadedInquiries ??= __nccwpck_require__.e(/* import() */ 868).then(__nccwpck_require__.bind(__nccwpck_require__, 868)).then(({ Inquiries }) => new Inquiries(this.#parts)));
    }
    #askHistory(ask) {
        const { git, github, fetched } = this.#parts;
        return (0,parts/* cheapestFirst */.i)(() => ask(git), async () => ask(await github()), async () => ask(await fetched()));
    }
    listTags(prefix) {
        const needed = this.#needed;
        return (0,memory/* remember */.kY)(needed.#listings, prefix, () => needed.#cloneTags ?? needed.#list(prefix));
    }
    #list(prefix) {
        const { asksApi, git, github, job, origin } = this.#parts;
        const fromApi = async () => (await github()).listTags(prefix);
        const fromGit = () => (0,tags/* listTagsWithOrigin */.Iu)(git, origin, job);
        switch (this.#options.tagsFrom) {
            case 'github':
                return this.#isGitea ? Promise.reject(unlistable()) : fromApi();
            case 'git':
                return (this.#cloneTags = fromGit());
            case 'local':
                return (this.#cloneTags = (0,tags/* listLocalTags */.d_)(git, this.#options.eventTag));
            case 'auto':
                if (!asksApi)
                    return (this.#cloneTags = (0,repository_repository/* either */.gP)(fromGit, fromApi));
                return (0,repository_repository/* either */.gP)(fromApi, (failure) => (this.#cloneTags = fromGit().then((tags) => inPlaceOfApi(tags, failure))));
        }
    }
    listDrafts() {
        const needed = this.#needed;
        return (needed.#drafts ??= needed.#api().then((github) => github.listDrafts()));
    }
    async name() {
        const { root, hasClone } = this.workspace;
        const address = this.#options.fullName || ((await (0,repository_repository/* ifReadable */.G5)(this.#parts.git.remotes()))?.origin ?? (hasClone ? root : undefined));
        return address
            ?.split(/[/\\:]/)
            .findLast((part) => part !== '' && part !== '.git')
            ?.replace(/\.git$/, '');
    }
    head() {
        return this.#parts.git.head();
    }
    async checkedOut() {
        const args = ['for-each-ref', '--points-at=HEAD', '--format=%(HEAD)%(refname)', 'refs/heads/', 'refs/tags/'];
        const refs = (await (0,repository_repository/* ifReadable */.G5)(this.#parts.git.records('read the refs at HEAD', args, '\n'))) ?? [];
        const branch = refs.find((ref) => ref.startsWith('*'))?.slice('*refs/heads/'.length);
        return { branch, tags: refs.flatMap((ref) => (0,repository_repository/* tagOfRef */.DC)(ref.slice(1)) ?? []) };
    }
    relate(a, b) {
        return this.#askHistory((source) => source.relate(a, b));
    }
    isAncestor(ancestor, descendant) {
        return this.#askHistory((source) => source.isAncestor(ancestor, descendant));
    }
    async mergeBase(a, b) {
        return (await this.relate(a, b)).mergeBase;
    }
    async branchTip(branch) {
        return (await this.#inquiries()).refs.branchTip(branch);
    }
    async resolve(ref) {
        return (await this.resolveBase(ref)).commit;
    }
    async resolveBase(ref) {
        return (await this.#inquiries()).refs.resolve(ref);
    }
    async defaultBranch() {
        return (await this.#inquiries()).refs.defaultBranch();
    }
    filesAt(commit) {
        return (0,memory/* remember */.kY)(this.#files, commit, () => onDemand(async () => (await this.#inquiries()).filesAt(commit)));
    }
    async changedFiles(base, head) {
        return (await this.#inquiries()).changedFiles(base, head);
    }
    async uncommittedFiles() {
        return this.workspace.hasClone ? (await this.#inquiries()).uncommittedFiles() : [];
    }
    async findBranch(commit, wanted) {
        return (await this.#inquiries()).branches.find(commit, wanted);
    }
    async signatureOf(tag, tags) {
        return (await this.#inquiries()).signatureOf(tag, tags, this.hasApi ? () => this.#api() : undefined);
    }
    async readHistory() {
        return (await this.#inquiries()).readHistory();
    }
    close() {
        this.#parts.memory.close();
    }
}

;// CONCATENATED MODULE: ./.build/src/repository/open.js










const FULL_NAME = /^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/;
const WEB_ADDRESS = /^https?:\/\/[^/]/i;
function urlOf(variable, fallback) {
    return (variable || fallback).replace(/\/+$/, '');
}
function findAccess({ tagsFrom, token }, env, cures) {
    const repository = env.GITHUB_REPOSITORY ?? '';
    const apiUrl = urlOf(env.GITHUB_API_URL, 'https://api.github.com');
    const unasked = (reason, cure) => new repository_repository/* RepositoryError */.pU(`GitHub's API was not asked: ${reason}.`, cure);
    if (tagsFrom === 'local')
        return unasked('"tags-from" is local', 'To use the API, set "tags-from" to auto.');
    if (token === '')
        return unasked('there is no token', `To use the API, ${cures.giveToken}.`);
    if (!FULL_NAME.test(repository)) {
        return unasked(`GITHUB_REPOSITORY is ${repository === '' ? 'not set' : (0,quote/* quote */.hD)(repository)}`, 'To use the API, set it to "owner/name".');
    }
    if (!WEB_ADDRESS.test(apiUrl))
        return unasked(`GITHUB_API_URL is ${(0,quote/* quote */.hD)(apiUrl)}`, 'Set it to an https:// address.');
    return { apiUrl, repository, token, env, cures, isGitea: apiUrl.endsWith('/api/v1') };
}
function findServer(token, env, lacksCheckout) {
    const { GITHUB_SERVER_URL: given = '', GITHUB_REPOSITORY: name = '' } = env;
    const url = urlOf(given, 'https://github.com');
    const isNamed = WEB_ADDRESS.test(given) && FULL_NAME.test(name);
    return { url, token, repositoryUrl: lacksCheckout && isNamed ? `${url}/${name}` : undefined };
}
function locate({ workingDirectory, versionFile, versionPattern }, jobWorkspace, jobStart) {
    const workspace = (0,repository_workspace/* findWorkspace */.pl)(workingDirectory, jobWorkspace, jobStart);
    const items = versionFile.map((item) => (0,repository_workspace/* fromWorkingDirectory */.J1)(workspace, item));
    const namedFiles = (0,version_file/* planVersionFiles */.t)(items, workspace.directory, versionPattern);
    const inner = workspace.hasClone || !namedFiles[0] ? undefined : (0,repository_workspace/* innerCloneOf */.LN)(workspace, namedFiles[0].path, jobStart);
    if (inner === undefined)
        return [workspace, namedFiles];
    if (namedFiles.some(({ path }) => !path.startsWith(`${inner}/`))) {
        throw new repository_repository/* RepositoryError */.pU(`The version files are not all in the clone at ${(0,quote/* quote */.hD)(inner)}.`, 'Check each repository in a step of its own.');
    }
    return [
        (0,repository_workspace/* findWorkspace */.pl)((0,external_node_path_.join)(workspace.root, inner), jobWorkspace, jobStart),
        namedFiles.map((file) => ({ ...file, path: file.path.slice(inner.length + 1) })),
    ];
}
function openRepository(options, env, jobWorkspace) {
    const { tagsFrom, token } = options;
    const isJob = jobWorkspace !== undefined;
    const jobStart = isJob ? (0,job/* findJobStart */.vG)(env) : undefined;
    const [workspace, namedFiles] = locate(options, jobWorkspace, jobStart);
    const { root, hasClone, isLeftOver } = workspace;
    const fullName = env.GITHUB_REPOSITORY;
    const cures = curesFor(isJob);
    const exists = !isJob || (0,repository_workspace/* isClone */.Y_)(root);
    const gitFolder = isJob ? (0,external_node_path_.join)(root, '.git') : undefined;
    const repository = new Sources({
        tagsFrom,
        workspace,
        git: new source/* GitSource */.G({ root, gitFolder, env, cures }, { exists, isLeftOver, fullName }),
        access: findAccess(options, env, cures),
        server: findServer(token, env, isJob && !hasClone && tagsFrom !== 'local'),
        fullName,
        job: isJob ? new job/* Job */._O(root, jobStart) : undefined,
        eventTag: isJob ? (0,repository_repository/* tagOfRef */.DC)(env.GITHUB_REF) : undefined,
        temporaryFolder: (isJob && env.RUNNER_TEMP) || env.TMPDIR || (0,external_node_os_.tmpdir)(),
    });
    return { repository, namedFiles };
}


/***/ }),

/***/ 7550:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ fromHost),
/* harmony export */   i: () => (/* binding */ cheapestFirst)
/* harmony export */ });
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1822);

function cheapestFirst(clone, api, origin) {
    return (0,_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)(() => (0,_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)(clone, api), origin);
}
function fromHost({ asksApi }, api, origin) {
    return asksApi ? (0,_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)(api, origin) : (0,_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)(origin, api);
}


/***/ }),

/***/ 1822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   DC: () => (/* binding */ tagOfRef),
/* harmony export */   FA: () => (/* binding */ asRepositoryError),
/* harmony export */   G5: () => (/* binding */ ifReadable),
/* harmony export */   Ke: () => (/* binding */ relationOf),
/* harmony export */   Ng: () => (/* binding */ areOnOneCommit),
/* harmony export */   PL: () => (/* binding */ UNRELATED),
/* harmony export */   SN: () => (/* binding */ OBJECT_ID),
/* harmony export */   Z7: () => (/* binding */ tooManyTags),
/* harmony export */   _h: () => (/* binding */ MOST_TAGS),
/* harmony export */   cA: () => (/* binding */ OPTIONAL_MS),
/* harmony export */   f4: () => (/* binding */ FinalError),
/* harmony export */   gP: () => (/* binding */ either),
/* harmony export */   m_: () => (/* binding */ shortId),
/* harmony export */   pU: () => (/* binding */ RepositoryError),
/* harmony export */   tZ: () => (/* binding */ NoSource),
/* harmony export */   uh: () => (/* binding */ isContained),
/* harmony export */   yc: () => (/* binding */ LARGEST_LISTING)
/* harmony export */ });
const MOST_TAGS = 1_000_000;
const LARGEST_LISTING = 2 ** 29 - 2 ** 20;
const OPTIONAL_MS = 5_000;
const OBJECT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
const TAG_REFS = 'refs/tags/';
function tagOfRef(ref) {
    return ref?.startsWith(TAG_REFS) ? ref.slice(TAG_REFS.length) : undefined;
}
class RepositoryError extends Error {
    constructor(message, cure, isPassing = false) {
        super(message);
        this.name = 'RepositoryError';
        this.cure = cure;
        this.isPassing = isPassing;
    }
}
class FinalError extends RepositoryError {
}
class NoSource extends RepositoryError {
}
function asRepositoryError(error) {
    if (error instanceof RepositoryError)
        return error;
    throw error;
}
async function ifReadable(question) {
    const answer = await question.catch(asRepositoryError);
    return answer instanceof RepositoryError ? undefined : answer;
}
async function either(first, second) {
    try {
        return await first();
    }
    catch (error) {
        const failure = asRepositoryError(error);
        if (failure instanceof FinalError)
            throw failure;
        try {
            return await second(failure);
        }
        catch (secondError) {
            if (secondError instanceof NoSource)
                throw failure;
            if (secondError instanceof FinalError || failure instanceof NoSource)
                throw secondError;
            const { message, cure, isPassing } = asRepositoryError(secondError);
            throw new RepositoryError(failure.message.includes(message) ? failure.message : `${failure.message} ${message}`, failure.cure.includes(cure) ? failure.cure : `${failure.cure} Or: ${cure}`, failure.isPassing || isPassing);
        }
    }
}
function tooManyTags() {
    return new RepositoryError('The repository has more than 1,000,000 tags, which is the limit.', 'Delete tags that are not releases, or name the latest release in "previous-version".');
}
async function areOnOneCommit(tags, a, b) {
    return (await tags.commitOf(a)) === (await tags.commitOf(b));
}
async function commitOf(revision) {
    return typeof revision === 'string' ? revision : revision.in.commitOf(revision.tag);
}
const UNRELATED = { order: 'apart', mergeBase: undefined };
function relationOf(a, b, mergeBase) {
    if (a === b)
        return { order: 'same', mergeBase: a };
    return { order: mergeBase === a ? 'before' : mergeBase === b ? 'after' : 'apart', mergeBase };
}
function isContained({ order }) {
    return order === 'same' || order === 'before';
}
function shortId(commit) {
    return commit.slice(0, 7);
}


/***/ }),

/***/ 6201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ filesOnDisk),
/* harmony export */   J1: () => (/* binding */ fromWorkingDirectory),
/* harmony export */   LN: () => (/* binding */ innerCloneOf),
/* harmony export */   Y_: () => (/* binding */ isClone),
/* harmony export */   pl: () => (/* binding */ findWorkspace),
/* harmony export */   rw: () => (/* binding */ mayBeSparse)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _manifest_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6379);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(983);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1851);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1822);






function isWithin(folder, path) {
    const route = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(route);
}
function realPath(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path) : path;
}
function isClone(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git'));
}
function isBare(folder) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder) !== '.git' && ['HEAD', 'objects', 'refs'].every((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
}
function nearestClone(start, ceiling, jobStart) {
    let nearest;
    for (let folder = start; ceiling === undefined || isWithin(ceiling, folder); folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        if (isClone(folder)) {
            nearest ??= folder;
            if (jobStart === undefined || !(0,_job_js__WEBPACK_IMPORTED_MODULE_4__/* .isOldClone */ .lD)(folder, jobStart))
                return nearest;
        }
        if (folder === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder))
            break;
    }
    return undefined;
}
function findWorkspace(workingDirectory, boundary, jobStart) {
    const start = realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(boundary ?? '.'));
    const folder = realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start, workingDirectory));
    const isInside = isWithin(start, folder);
    if (boundary !== undefined && !isInside) {
        throw new _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .RepositoryError */ .pU(`"working-directory" is ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(workingDirectory)}, which leads out of the workspace.`, 'Name a folder inside it.');
    }
    if (boundary === undefined && !((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder).isDirectory())) {
        throw new _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .RepositoryError */ .pU(`"working-directory" is ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(workingDirectory)}, and there is no such folder.`, 'Correct it.');
    }
    if (boundary === undefined && isBare(folder))
        return { root: folder, hasClone: false, isLeftOver: false, directory: '' };
    const clone = nearestClone(folder, boundary === undefined ? undefined : start, jobStart);
    const root = clone ?? (isInside ? start : folder);
    const hasClone = clone !== undefined;
    const isLeftOver = !hasClone && jobStart !== undefined && (isClone(root) || (0,_job_js__WEBPACK_IMPORTED_MODULE_4__/* .hasOldFiles */ .NZ)(root, jobStart));
    return { root, hasClone, isLeftOver, directory: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, folder).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/') };
}
function mayBeSparse({ root, hasClone }) {
    return hasClone && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_job_js__WEBPACK_IMPORTED_MODULE_4__/* .gitFolderOf */ .qb)(root), 'info', 'sparse-checkout'));
}
function fromWorkingDirectory({ root, directory }, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, directory), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path))) : path;
}
function innerCloneOf({ root }, path, jobStart) {
    const clone = nearestClone((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)), root, jobStart);
    return clone === undefined || clone === root ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, clone).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
function filesOnDisk({ root }) {
    function at(path, use) {
        return new Promise((settle) => {
            try {
                const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
                if (!isWithin(root, real) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, real).toLowerCase().split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).includes('.git'))
                    throw (0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_2__/* .outside */ .qY)(path);
                settle(use(real));
            }
            catch (error) {
                const { code } = error;
                if (code === undefined)
                    throw error;
                if (code === 'ENOENT' || code === 'ENOTDIR')
                    settle(undefined);
                else
                    throw new _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .RepositoryError */ .pU(`Cannot read ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(path)} (${code}).`, 'Check its name, its permissions and any link to it.');
            }
        });
    }
    return {
        realPath: (path) => at(path, (real) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, real).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/')),
        list: async (directory) => (await at(directory, (real) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(real))) ?? [],
        read: (path) => at(path, (real) => {
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real);
            if (!stats.isFile())
                return undefined;
            if (stats.size > _manifest_error_js__WEBPACK_IMPORTED_MODULE_2__/* .LARGEST_FILE */ .K7)
                throw (0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(path);
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(real);
        }),
    };
}


/***/ }),

/***/ 6221:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ startsWithYear),
/* harmony export */   y: () => (/* binding */ isLaterInCalendar)
/* harmony export */ });
const [FIRST_YEAR, LAST_YEAR] = [1990, 2199];
const MONTHS = 12;
function startsWithYear({ major }) {
    return major >= FIRST_YEAR && major <= LAST_YEAR;
}
function isLaterInCalendar(version, baseline) {
    if (!startsWithYear(baseline))
        return false;
    if (version.major !== baseline.major)
        return Number(version.major) === Number(baseline.major) + 1;
    return version.minor > baseline.minor && version.minor <= MONTHS;
}


/***/ }),

/***/ 4428:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  WC: () => (/* binding */ Catalog),
  CR: () => (/* binding */ TagGroup),
  Rj: () => (/* binding */ shownPrefixOf)
});

// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __nccwpck_require__(2840);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __nccwpck_require__(9211);
// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __nccwpck_require__(104);
// EXTERNAL MODULE: ./.build/src/rules/prefix.js
var rules_prefix = __nccwpck_require__(2959);
;// CONCATENATED MODULE: ./.build/src/rules/prefix-index.js


const LONGEST_INDEXED = 48;
class ByKey {
    #prefixes = new Map();
    #keysOf;
    #seen = 0;
    constructor(keysOf) {
        this.#keysOf = keysOf;
    }
    find(key, among) {
        for (; this.#seen < among.length; this.#seen++) {
            const prefix = among[this.#seen] ?? '';
            for (const each of new Set(this.#keysOf(prefix)))
                (0,memory/* addTo */.DN)(this.#prefixes, each, prefix);
        }
        return this.#prefixes.get(key) ?? [];
    }
}
function slipKeys(prefix) {
    const text = prefix.toLowerCase().slice(-LONGEST_INDEXED - 1);
    const shortened = Array.from({ length: text.length }, (_, at) => text.slice(0, at) + text.slice(at + 1));
    return [` ${(0,rules_prefix/* stemOf */.Vc)(prefix).replace(/^v$/, '')}`, ...[text, ...shortened].map((key) => key.slice(-LONGEST_INDEXED))];
}
function lastNameIn(prefix) {
    return (0,rules_prefix/* nameIn */.ZC)(prefix.split('/').findLast(Boolean) ?? '');
}
class PrefixIndex {
    #all = [];
    #known = new Set();
    #byName = new ByKey((prefix) => [(0,rules_prefix/* nameIn */.ZC)(prefix), (0,rules_prefix/* subjectIn */.iw)(prefix)]);
    #byLastName = new ByKey((prefix) => (prefix === '' ? [] : [lastNameIn(prefix)]));
    #bySlip = new ByKey(slipKeys);
    add(prefix) {
        if (this.#known.add(prefix).size > this.#all.length)
            this.#all.push(prefix);
    }
    get all() {
        return this.#all;
    }
    naming(name) {
        return this.#byName.find(name, this.#all);
    }
    unscopedLike(prefix) {
        return this.#byLastName.find(lastNameIn(prefix), this.#all);
    }
    slippedTo(prefix) {
        const near = new Set(slipKeys(prefix).flatMap((key) => this.#bySlip.find(key, this.#all)));
        return [...near].filter((other) => (0,rules_prefix/* isSlip */.BX)(prefix, other));
    }
}

// EXTERNAL MODULE: ./.build/src/rules/series.js
var rules_series = __nccwpck_require__(4266);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var survey = __nccwpck_require__(7933);
;// CONCATENATED MODULE: ./.build/src/rules/catalog.js







function isSemver({ tag, version }) {
    return tag.includes(version.original) && (0,parse/* toVersionOrNothing */.oG)(version.original, 'semver') !== undefined;
}
class TagGroup {
    #underscored;
    #seen;
    constructor({ prefix, formats }) {
        this.#underscored = [];
        this.#seen = 0;
        this.names = [];
        this.lenient = (0,rules_series/* lenientSeries */.Hh)(prefix, formats);
    }
    add(name) {
        this.names.push(name);
    }
    get underscored() {
        for (const name of this.names.slice(this.#seen))
            if (name.includes('_') && rules_series/* UNDERSCORES */.g8.test((0,rules_series/* textIn */.r7)(name, this.lenient)))
                this.#underscored.push(name);
        this.#seen = this.names.length;
        return this.#underscored;
    }
    has(name) {
        return this.names.includes(name);
    }
    releases(series, leftOut) {
        return (0,survey/* releasesAmong */.Fu)(this.names, series, leftOut);
    }
    hasRelease(leftOut) {
        const [series, first = ''] = [this.lenient, this.names[0]];
        if (!leftOut.includes(first) && (0,rules_series/* versionOfTag */.mx)(series, first))
            return true;
        return (0,survey/* highestOf */.gG)(this.releases(series, leftOut)) !== undefined;
    }
    outsiders(series, leftOut, floor) {
        const outsiders = new Set();
        (0,survey/* releasesAmong */.Fu)(this.names, series, leftOut, outsiders)(() => floor);
        return [...outsiders];
    }
    nonSemver(leftOut, floor) {
        const found = [];
        this.releases(this.lenient, leftOut)((version, tag) => {
            if ((!floor || (0,compare/* compare */.UD)(version, floor) > 0) && !isSemver({ version, tag }))
                found.push({ version, tag, twins: [] });
            return floor;
        });
        return found.sort((a, b) => (0,compare/* compare */.UD)(b.version, a.version) || (a.tag < b.tag ? 1 : -1));
    }
}
const shownPrefixOf = (0,memory/* keepingLast */.yS)((name) => (0,rules_prefix/* prefixIn */.Is)(name) ?? (0,rules_prefix/* numberedPrefixIn */.Sf)(name) ?? (0,rules_series/* apparentPrefixOf */.ZC)(name));
class Catalog {
    #names;
    #isIgnored;
    #Group;
    #shown;
    #chosen = new Map();
    #index = new PrefixIndex();
    #last;
    #numbered = new Set();
    constructor(names, isIgnored, Group = TagGroup) {
        this.#names = [...names];
        this.#isIgnored = isIgnored;
        this.#Group = Group;
    }
    add(name) {
        this.#names.push(name);
        if (this.#shown)
            this.#file(name, this.#shown);
        for (const group of this.#chosen.values())
            this.#offer(name, group);
    }
    #file(name, groups) {
        if (this.#isIgnored(name))
            return;
        const dotted = (0,rules_prefix/* prefixIn */.Is)(name);
        if (dotted !== undefined && dotted === this.#last?.lenient.prefix) {
            this.#last.add(name);
            return;
        }
        const prefix = dotted ?? shownPrefixOf(name);
        let group = groups.get(prefix);
        if (!group)
            groups.set(prefix, (group = new this.#Group({ prefix })));
        if (dotted === undefined)
            this.#numbered.add(prefix);
        else
            this.#index.add((this.#last = group).lenient.prefix);
        group.add(name);
    }
    #offer(name, group) {
        if ((0,rules_series/* textOfTag */.lo)(name, group.lenient) !== undefined && !this.#isIgnored(name))
            group.add(name);
    }
    #groups() {
        if (this.#shown)
            return this.#shown;
        const groups = new Map();
        for (const name of this.#names)
            this.#file(name, groups);
        return (this.#shown = groups);
    }
    has(name) {
        if (!this.#shown || this.#isIgnored(name))
            return this.#names.lastIndexOf(name) >= 0;
        return this.shown(shownPrefixOf(name)).has(name);
    }
    get numberedPrefixes() {
        this.#groups();
        return this.#numbered;
    }
    get prefixes() {
        this.#groups();
        return this.#index;
    }
    shown(prefix) {
        return this.#groups().get(prefix) ?? new this.#Group({ prefix });
    }
    of({ prefix, formats, isLearnt }) {
        if (isLearnt)
            return this.shown(prefix);
        const known = this.#chosen.get(prefix);
        if (known)
            return known;
        const group = new this.#Group({ prefix, formats });
        for (const name of this.#names)
            this.#offer(name, group);
        this.#chosen.set(prefix, group);
        return group;
    }
}


/***/ }),

/***/ 9226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ Halted)
/* harmony export */ });
class Halted extends Error {
    constructor(finding) {
        super(finding.why);
        this.finding = finding;
    }
}


/***/ }),

/***/ 1273:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OO: () => (/* binding */ longestOf),
/* harmony export */   X2: () => (/* binding */ limitWildcards),
/* harmony export */   fU: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9226);

const MOST_WILDCARDS = 1000;
function limitWildcards(count) {
    if (count > MOST_WILDCARDS)
        throw new _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .Halted */ .x({ id: 'error', why: 'too-many-globs', limit: MOST_WILDCARDS });
}
function longestOf(pieces) {
    return pieces.reduce((longest, piece) => (piece.length > longest.length ? piece : longest), '');
}
function matchesAt(piece, name, start) {
    return piece.every((character, index) => character === '?' || character === name[start + index]);
}
function matchesPieces([first = [], ...rest], name) {
    const last = rest.pop();
    if (last === undefined)
        return first.length === name.length && matchesAt(first, name, 0);
    const end = name.length - last.length;
    if (first.length > end || !matchesAt(first, name, 0) || !matchesAt(last, name, end))
        return false;
    let at = first.length;
    for (const piece of rest) {
        while (at + piece.length <= end && !matchesAt(piece, name, at))
            at++;
        at += piece.length;
        if (at > end)
            return false;
    }
    return true;
}
function globMatcher(globs) {
    const literals = new Set(globs);
    const wildcards = [...literals].filter((glob) => /[*?]/.test(glob));
    limitWildcards(wildcards.length);
    const patterns = wildcards.map((glob) => ({
        needed: longestOf(glob.split(/[*?]/)),
        pieces: glob.split('*').map((piece) => Array.from(piece)),
    }));
    if (wildcards.length === 0)
        return (name) => literals.has(name);
    const anyNeeded = new RegExp(patterns.map(({ needed }) => needed.slice(0, 16).replace(/\W/g, '\\$&')).join('|'));
    return (name) => {
        if (literals.has(name))
            return true;
        if (!anyNeeded.test(name))
            return false;
        const characters = Array.from(name);
        return patterns.some(({ needed, pieces }) => name.includes(needed) && matchesPieces(pieces, characters));
    };
}


/***/ }),

/***/ 6771:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   On: () => (/* binding */ forAnyTag),
/* harmony export */   gf: () => (/* binding */ orUnseen),
/* harmony export */   v5: () => (/* binding */ Unseen)
/* harmony export */ });
class Unseen extends Error {
    constructor(reason, isPassing = false, cure = '') {
        super(reason);
        this.kind = 'unseen';
        this.cure = cure;
        this.isPassing = isPassing;
    }
}
async function orUnseen(question) {
    try {
        return await question;
    }
    catch (error) {
        if (error instanceof Unseen)
            return error;
        throw error;
    }
}
async function forAnyTag(release, question) {
    for (const tag of [release.tag, ...release.twins.toSorted()])
        if (await question(tag))
            return true;
    return false;
}


/***/ }),

/***/ 3119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ warnOfJump),
/* harmony export */   l: () => (/* binding */ bigJump)
/* harmony export */ });
/* harmony import */ var _version_bump_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7702);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9211);
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6221);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9561);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7933);





const FAR = 5n;
const RECENT_STEPS = 10;
function jumpsIn(part, version, from) {
    if (part === 'major' && from.rank?.numbers.length !== 1)
        return (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .isFarAbove */ .F9)(version, from);
    if (part === 'major')
        return BigInt(version.major) > BigInt(from.major) + FAR;
    if (version[part] < FAR)
        return false;
    const isSameLine = version.major === from.major && (part === 'minor' || version.minor === from.minor);
    const isDate = (0,_calendar_js__WEBPACK_IMPORTED_MODULE_4__/* .startsWithYear */ .f)(from) && version[part] <= (part === 'minor' ? 53 : 31);
    return !isDate && BigInt(version[part]) >= (isSameLine ? BigInt(from[part]) + 1n : 0n) + FAR;
}
function hasHabit(part, from, releases) {
    let later = from;
    for (let steps = 0, below = (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .Fr)(releases, from).below; below && steps < RECENT_STEPS;) {
        if ((0,_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compareCores */ .Ou)(below.version, later) < 0) {
            if (jumpsIn(part, later, below.version))
                return true;
            later = below.version;
            steps++;
        }
        below = (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .Fr)(releases, below.version).below;
    }
    return false;
}
function bigJump(version, from, releases) {
    if (version.rank?.epoch !== from.rank?.epoch || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compareCores */ .Ou)(version, from) <= 0)
        return undefined;
    return _version_bump_js__WEBPACK_IMPORTED_MODULE_0__/* .NUMBER_PARTS */ .zT.find((part) => jumpsIn(part, version, from) && !hasHabit(part, from, releases));
}
function warnOfJump(version, baseline, releases) {
    const part = baseline && version.scheme !== 'natural' && bigJump(version, baseline, releases);
    return baseline && part ? [{ id: 'big-jump', version, baseline, part }] : [];
}


/***/ }),

/***/ 579:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O2: () => (/* binding */ isPlaceholderCycle),
/* harmony export */   Q: () => (/* binding */ hasPlaceholderLabel),
/* harmony export */   RE: () => (/* binding */ isOnWrongBranch),
/* harmony export */   is: () => (/* binding */ abandonedAbove),
/* harmony export */   rM: () => (/* binding */ withoutPrereleasesOf),
/* harmony export */   ut: () => (/* binding */ arePrereleasesOfOneXyz)
/* harmony export */ });
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9211);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6771);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7933);



const RELEASES_TO_ABANDON = 3;
function hasPlaceholderLabel({ prerelease }) {
    return /snapshot$|^dev0?$/i.test(prerelease);
}
function arePrereleasesOfOneXyz(a, b) {
    return a.isPrerelease && b.isPrerelease && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(a, b) === 0;
}
function isPlaceholderCycle(version, base) {
    if (!base || !arePrereleasesOfOneXyz(version, base.version))
        return false;
    return hasPlaceholderLabel(version) !== hasPlaceholderLabel(base.version);
}
function withoutPrereleasesOf(releases, prerelease) {
    return (0,_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .onlyThose */ .AP)(releases, (version) => !arePrereleasesOfOneXyz(version, prerelease));
}
async function isAbandoned(prerelease, releases, history) {
    let [containing, lacking, lower] = [0, 0, prerelease];
    while (containing < RELEASES_TO_ABANDON && lacking < RELEASES_TO_ABANDON) {
        const next = (0,_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .survey */ .Fr)(releases, lower.version).stableBelow;
        if (!next)
            return false;
        lower = next;
        if ((await (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .orUnseen */ .gf)(history.isAncestor({ tag: prerelease.tag }, { tag: next.tag }))) === true)
            containing++;
        else
            lacking++;
    }
    return containing === RELEASES_TO_ABANDON;
}
async function abandonedAbove(version, { highest, above }, releases, history) {
    for (const release of highest?.tag === above?.tag ? [highest] : [highest, above]) {
        if (!release?.version.isPrerelease || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(release.version, version) === 0)
            continue;
        const { below } = (0,_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .survey */ .Fr)(releases, release.version.core());
        const last = below && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(below.version, release.version) > 0 ? below : release;
        if (await isAbandoned(last, releases, history))
            return last;
    }
    return undefined;
}
async function isOnWrongBranch({ version, tag }, baseline, releases, history) {
    const final = version.isPrerelease && (0,_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .survey */ .Fr)(releases, version.core()).same;
    if (!final || (await (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .orUnseen */ .gf)(history.isAncestor({ tag }, { tag: baseline.tag }))) !== true)
        return false;
    return (await (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .orUnseen */ .gf)(history.contains(final.tag))) === false;
}


/***/ }),

/***/ 56:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Yu: () => (/* binding */ isWanted),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   m6: () => (/* binding */ failingStatusOf),
/* harmony export */   wp: () => (/* binding */ graded)
/* harmony export */ });
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4945);

const ORDER = [..._status_js__WEBPACK_IMPORTED_MODULE_0__/* .FAILING_STATUSES */ .yV, ..._status_js__WEBPACK_IMPORTED_MODULE_0__/* .WARNING_IDS */ .ss];
function rankOf({ id, level }) {
    const rank = ORDER.indexOf(id);
    return rank < _status_js__WEBPACK_IMPORTED_MODULE_0__/* .FAILING_STATUSES */ .yV.length || level === 'error' ? rank : ORDER.length;
}
function fails(finding) {
    return rankOf(finding) < ORDER.length;
}
function inOrder(findings) {
    return findings.toSorted((a, b) => rankOf(a) - rankOf(b));
}
function failingStatusOf(findings) {
    return ORDER[findings.reduce((first, finding) => Math.min(first, rankOf(finding)), Infinity)];
}
function isWanted(id, { allow }) {
    return !allow?.includes(id);
}
function graded(findings, { failOn = [], allow = [] }) {
    return findings
        .filter((finding) => !allow.some((id) => id === finding.id))
        .map((finding) => (failOn.some((id) => id === finding.id) ? { ...finding, level: 'error' } : finding));
}


/***/ }),

/***/ 9561:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F9: () => (/* binding */ isFarAbove),
/* harmony export */   HQ: () => (/* binding */ bumpBetween),
/* harmony export */   IK: () => (/* binding */ isNextInSequence),
/* harmony export */   gM: () => (/* binding */ stepRefusals),
/* harmony export */   i6: () => (/* binding */ stepsFrom),
/* harmony export */   kS: () => (/* binding */ versionRefusals)
/* harmony export */ });
/* harmony import */ var _version_bump_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7702);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9211);
/* harmony import */ var _version_integer_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2550);
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6221);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7933);





function bumpBetween(baseline, version) {
    if ((0,_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .majorOf */ .Ds)(version) !== (0,_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .majorOf */ .Ds)(baseline))
        return 'major';
    if ((0,_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOf */ .cA)(version) !== (0,_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOf */ .cA)(baseline))
        return 'minor';
    if ((0,_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compareCores */ .Ou)(version, baseline) !== 0)
        return 'patch';
    return version.isPrerelease ? 'prerelease' : 'release';
}
function forbidRule(version, { prereleasePolicy }) {
    if (prereleasePolicy !== 'forbid' || !version.isPrerelease)
        return undefined;
    return { id: 'prerelease-refused', why: 'forbid', version };
}
function rangeRule(version, { range, prereleasePolicy }) {
    if (!range || range.test(version, { includePrerelease: prereleasePolicy !== 'strict' }))
        return undefined;
    const isForItsLabel = range.test(version, { includePrerelease: true });
    return { id: 'out-of-range', version, range, isForItsLabel };
}
function strictRule(version, baseline, { prereleasePolicy }) {
    if (prereleasePolicy !== 'strict' || !version.isPrerelease)
        return undefined;
    if (baseline?.isPrerelease && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compareCores */ .Ou)(version, baseline) === 0)
        return undefined;
    return { id: 'prerelease-refused', why: 'strict', version, baseline };
}
function bumpRule(version, baseline, { allowedBumps }) {
    const bump = bumpBetween(baseline, version);
    if (bump === 'prerelease' || bump === 'release' || allowedBumps.includes(bump))
        return undefined;
    const isWithinOneXyz = bump === 'patch' && version.patch === baseline.patch;
    if (isWithinOneXyz)
        return undefined;
    return { id: 'bump-refused', version, baseline, bump, allowed: allowedBumps };
}
function isNextInSequence({ major, minor, patch }, baseline) {
    if (major !== baseline.major)
        return major === (0,_version_integer_js__WEBPACK_IMPORTED_MODULE_3__/* .successor */ .hG)(baseline.major) && minor === 0 && patch === 0;
    if (minor !== baseline.minor)
        return minor === (0,_version_integer_js__WEBPACK_IMPORTED_MODULE_3__/* .successor */ .hG)(baseline.minor) && patch === 0;
    return patch === baseline.patch || patch === (0,_version_integer_js__WEBPACK_IMPORTED_MODULE_3__/* .successor */ .hG)(baseline.patch);
}
function isFarAbove({ major }, other) {
    return major > (0,_version_integer_js__WEBPACK_IMPORTED_MODULE_3__/* .successor */ .hG)(other.major);
}
function stepsFrom(version) {
    const last = (version.rank?.numbers.length ?? 3) - 1;
    const steps = [...(last > 2 ? [last] : []), 2, 1, 0].map((index) => (0,_version_bump_js__WEBPACK_IMPORTED_MODULE_0__/* .nextVersion */ .yU)(version, index));
    return [(0,_version_bump_js__WEBPACK_IMPORTED_MODULE_0__/* .nextRevision */ .fB)(version), ...steps].filter((step) => step !== undefined);
}
function skipsNothing(version, from) {
    const isCounted = version.rank?.epoch === from.rank?.epoch && (0,_version_bump_js__WEBPACK_IMPORTED_MODULE_0__/* .nextVersion */ .yU)(from, 0) !== undefined;
    return !isCounted || isNextInSequence(version, from) || (0,_calendar_js__WEBPACK_IMPORTED_MODULE_4__/* .isLaterInCalendar */ .y)(version, from);
}
function sequenceRule(version, baseline, { sequential }, usedUp) {
    if (!sequential)
        return undefined;
    const reached = [baseline];
    const follows = (next) => reached.some((from) => skipsNothing(next, from));
    for (const used of usedUp.filter((each) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(each, baseline) > 0 && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(each, version) < 0).sort(_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD))
        if (follows(used))
            reached.push(used);
    return follows(version) ? undefined : { id: 'gap', version, baseline };
}
function versionRefusals(version, policy) {
    return [forbidRule(version, policy), rangeRule(version, policy)].filter((finding) => finding !== undefined);
}
function stepRefusals(version, baseline, policy, usedUp = []) {
    const sizeRules = baseline
        ? [bumpRule(version, baseline, policy), sequenceRule(version, baseline, policy, usedUp)]
        : [];
    return [strictRule(version, baseline, policy), ...sizeRules].filter((finding) => finding !== undefined);
}


/***/ }),

/***/ 2959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BX: () => (/* binding */ isSlip),
/* harmony export */   Is: () => (/* binding */ prefixIn),
/* harmony export */   Sf: () => (/* binding */ numberedPrefixIn),
/* harmony export */   TW: () => (/* binding */ isOneEditApart),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   ZC: () => (/* binding */ nameIn),
/* harmony export */   hb: () => (/* binding */ LONE_NUMBER),
/* harmony export */   iw: () => (/* binding */ subjectIn),
/* harmony export */   pG: () => (/* binding */ prefixOfLoneNumber),
/* harmony export */   rA: () => (/* binding */ withoutV)
/* harmony export */ });
/* unused harmony export isRespelt */
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3875);
/* harmony import */ var _version_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9922);


const PLAINLY_BARE = /^v?\d+\.\d+\.\d[^/@]*$/i;
const VERSION_STARTS = [
    /(?<![^_-])v?(?:\d+!)?\d+\.\d+\.\d/i,
    /(?<![^_-])(?<!\d_|\d[a-z]*_(?=\d+_))v?(?:(?:\d+!)?\d+\.\d|\d+(?:_\d+)+(?!\.?\d))|(?<=_)v?\d+\.\d/i,
    /(?:(?<![a-z\d]|\d\.)v|(?<!\d|\d[._,]))(?:\d+\.\d|\d+(?:_\d+)+(?!\.?\d))/i,
];
const STAMPED = /(?:^|\D)\d{4}-\d\d-\d$|^v?\d+\.v/i;
const GENERIC = new Set([
    'r',
    'rel',
    'release',
    'releases',
    'v',
    'ver',
    'version',
    'versions',
    'tag',
    'tags',
    'parent',
    'root',
    'monorepo',
    'workspace',
]);
function earliestStart(name) {
    return Math.max(name.lastIndexOf('/') + 1, name.lastIndexOf('@') + 1, name.length - _version_error_js__WEBPACK_IMPORTED_MODULE_1__/* .LONGEST_VERSION */ .SF);
}
function withoutV(prefix) {
    return prefix.replace(/(?<![a-z])v$/i, '');
}
function prefixIn(name) {
    if (PLAINLY_BARE.test(name))
        return '';
    const from = earliestStart(name);
    const tail = name.slice(from);
    for (const pattern of VERSION_STARTS) {
        const start = tail.search(pattern);
        if (start >= 0)
            return STAMPED.test(tail.slice(0, start + 1)) ? undefined : name.slice(0, from + start);
    }
    return undefined;
}
function numberedPrefixIn(name) {
    const from = earliestStart(name);
    const [start] = /^(?:(?!v\d)[a-z]+\d+[a-z]*[-_](?=v?\d)(?<!\d{4}-)|\D*?(?=(?:(?<![a-z])v)?\d))/i.exec(name.slice(from)) ?? [];
    return start === undefined ? undefined : name.slice(0, from) + start;
}
const LONE_NUMBER = /^v?(?:\d+[a-z]?|\d{4}-\d\d-\d\d(?:T[\d-]+Z?)?)$/i;
function prefixOfLoneNumber(name) {
    const prefix = numberedPrefixIn(name);
    return prefix !== undefined && LONE_NUMBER.test(name.slice(prefix.length)) ? prefix : undefined;
}
function stemOf(prefix) {
    return prefix
        .toLowerCase()
        .replace(/(?<=^|[/@_-])v{1,2}\.?$/, '')
        .replace(/[/@_-]$/, '');
}
function isRespelt(prefix, meant) {
    const [stem, other] = [prefix, meant].map((each) => stemOf(each).replace(/^v$/, ''));
    return stem === other;
}
function isSlip(prefix, meant) {
    return isRespelt(prefix, meant) || isOneEditApart(prefix, meant);
}
function isOneEditApart(one, other) {
    const [a, b] = [one.toLowerCase(), other.toLowerCase()];
    let at = 0;
    while (at < a.length && a[at] === b[at])
        at++;
    const alike = Math.max(Math.max(a.length, b.length) - at - 2, 0);
    const [ours = '', theirs = ''] = [a, b].map((each) => each.slice(at, Math.max(each.length - alike, at)));
    if (Math.abs(a.length - b.length) > 1 || a.slice(at + ours.length) !== b.slice(at + theirs.length))
        return false;
    return (0,_text_choices_js__WEBPACK_IMPORTED_MODULE_0__/* .editDistance */ .YC)(ours, theirs) < 2;
}
function wordsOf(name) {
    return name.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
function nameIn(text) {
    return wordsOf(text).join('-');
}
function subjectIn(text) {
    return wordsOf(text)
        .filter((word) => !GENERIC.has(word))
        .join('-');
}


/***/ }),

/***/ 4266:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ dotted),
/* harmony export */   Hh: () => (/* binding */ lenientSeries),
/* harmony export */   IL: () => (/* binding */ readWritten),
/* harmony export */   IU: () => (/* binding */ abbreviationIn),
/* harmony export */   MT: () => (/* binding */ prefixOf),
/* harmony export */   MU: () => (/* binding */ isRelease),
/* harmony export */   S$: () => (/* binding */ readUnderAnyScheme),
/* harmony export */   ZC: () => (/* binding */ apparentPrefixOf),
/* harmony export */   dA: () => (/* binding */ canStartTag),
/* harmony export */   eW: () => (/* binding */ vOf),
/* harmony export */   fy: () => (/* binding */ abbreviationsOf),
/* harmony export */   g6: () => (/* binding */ guessReading),
/* harmony export */   g8: () => (/* binding */ UNDERSCORES),
/* harmony export */   gY: () => (/* binding */ tagFor),
/* harmony export */   k7: () => (/* binding */ tagsNaming),
/* harmony export */   lY: () => (/* binding */ afterPrefix),
/* harmony export */   l_: () => (/* binding */ readNaturally),
/* harmony export */   lo: () => (/* binding */ textOfTag),
/* harmony export */   mt: () => (/* binding */ isPartial),
/* harmony export */   mx: () => (/* binding */ versionOfTag),
/* harmony export */   r7: () => (/* binding */ textIn),
/* harmony export */   sL: () => (/* binding */ tagForFile),
/* harmony export */   sb: () => (/* binding */ typedModel),
/* harmony export */   xV: () => (/* binding */ readLeniently)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2840);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9211);
/* harmony import */ var _version_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9922);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(104);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8684);
/* harmony import */ var _tag_format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6619);






function isPartial({ firstV, last }) {
    return (firstV ?? last) !== undefined;
}
const UNDERSCORES = /^v?\d+_\d/i;
function dotted(text, scheme) {
    if (scheme === 'semver' || !text.includes('_'))
        return text;
    return text.replace(/^(v?\d+(?:_\d+)+)(?!\.?\d)(_?)/i, (_, numbers, end) => numbers.replaceAll('_', '.') + (end && '-'));
}
const SCANNERS = Object.fromEntries(_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .SCHEMES */ .dz.map((scheme) => [scheme, (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .keepingLast */ .yS)((text) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .scanVersion */ .c$)(dotted(text, scheme), scheme))]));
function readAs(scheme, text) {
    const read = SCANNERS[scheme](text);
    return read instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .Version */ .Rx ? read : undefined;
}
function afterPrefix(written, prefix) {
    return written.startsWith(prefix) ? written.slice(prefix.length) : written;
}
function textOfTag(tag, { prefix, formats }) {
    if (formats)
        return (0,_tag_format_js__WEBPACK_IMPORTED_MODULE_4__/* .fitFormat */ .dx)(tag, formats)?.text;
    return tag.startsWith(prefix) ? tag.slice(prefix.length) : undefined;
}
function versionOfTag(series, tag) {
    const { scheme, isIgnored, admits } = series;
    const text = textOfTag(tag, series);
    if (text === undefined || isIgnored(tag))
        return undefined;
    const version = readAs(scheme, text);
    return version && admits?.(version) === false ? undefined : version;
}
function isRelease({ prerelease, rank }) {
    return !/^x(\.|-|$)/i.test(prerelease) && rank?.numbers.length !== 1;
}
function lenientSeries(prefix, formats) {
    return { prefix, formats, scheme: 'loose', isIgnored: () => false, admits: isRelease };
}
function readLeniently(text) {
    return readAs('loose', text) ?? (text.includes('.') ? (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .toVersionOrNothing */ .oG)(text, 'pep440') : undefined);
}
function readNaturally(text) {
    return readAs('natural', text);
}
function vOf(tag, prefix) {
    return /^v/i.exec(afterPrefix(tag, prefix))?.[0] ?? '';
}
function tagFor(version, series, model) {
    const { prefix, firstV, formats: [format] = [] } = series;
    const hasUnderscores = model && UNDERSCORES.test(textOfTag(model, series) ?? model);
    const plain = version.toString();
    const label = version.scheme === 'natural' ? /^[\d.]*\d-?/ : /^[\d.]*\d/;
    const text = hasUnderscores ? plain.replace(label, (numbers) => numbers.replace(/[.-]/g, '_')) : plain;
    if (format)
        return format.head + text + format.tail;
    return prefix + (model ? vOf(model, prefix) : (firstV ?? (prefix === '' ? 'v' : ''))) + text;
}
function tagsNaming(text, { prefix, formats }) {
    return formats?.map(({ head, tail }) => head + text + tail) ?? [prefix + text, `${prefix}v${text}`];
}
function tagForFile(version, series, model, previous) {
    const tag = tagFor(version, series, model);
    const isRebuilt = series.scheme === 'loose' && previous !== undefined && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(version, previous) === 0;
    return model?.includes('+') === false && !isRebuilt ? tag.replace(`+${version.build}`, '') : tag;
}
function typedModel(written, { prefix, isLearnt }) {
    return isLearnt && prefix !== '' && written.startsWith(prefix) ? written : undefined;
}
function textIn(written, series) {
    return textOfTag(written, series) ?? written;
}
function readWritten(written, series) {
    const read = SCANNERS[series.scheme](textIn(written, series));
    return read instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .Version */ .Rx ? read : { id: 'invalid-version', why: 'spelling', written, fault: read, series };
}
function candidateStarts(name, starts) {
    return Array.from(name.matchAll(starts), (match) => match.index).filter((index) => name.length - index <= _version_error_js__WEBPACK_IMPORTED_MODULE_1__/* .LONGEST_VERSION */ .SF);
}
function prefixOf(name, scheme) {
    const start = candidateStarts(name, /(?<=^|[/@_-])v?\d/gi).find((index) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .toVersionOrNothing */ .oG)(name.slice(index), scheme));
    return start === undefined ? undefined : name.slice(0, start);
}
function apparentPrefixOf(name) {
    return name.slice(0, Math.max(name.search(/(?<=^|[/@_-])v?\d+(\.|$|-\d\d-\d)/i), 0));
}
function readUnderAnyScheme(text, preferred) {
    if (!/^v?(\d+!)?\d+[._]\d/i.test(text))
        return undefined;
    for (const scheme of [preferred, ..._version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .SCHEMES */ .dz.filter((each) => each !== 'natural')]) {
        const version = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .toVersionOrNothing */ .oG)(text, scheme);
        if (version)
            return version;
    }
    return undefined;
}
function canStartTag(prefix) {
    return !/[\p{Cc} ~^:?*[\\]|\.\.|^refs\/tags\//u.test(prefix);
}
function guessReading(name, preferred) {
    for (const index of candidateStarts(name, /(?<![a-z\d]|\d\.)v\d|(?<!\d|\d[.,])\d/gi)) {
        const version = readUnderAnyScheme(name.slice(index), preferred);
        if (version)
            return { prefix: name.slice(0, index), version };
    }
    return undefined;
}
function abbreviationIn(text) {
    return /^v?(\d+(?:\.\d+)?)$/i.exec(text)?.[1];
}
function abbreviationsOf({ major, minor, rank }) {
    return [`${major}`, `${major}.${minor}`].slice(0, (rank?.numbers.length ?? 3) - 1);
}


/***/ }),

/***/ 4945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   bc: () => (/* binding */ PASSING_STATUSES),
/* harmony export */   ss: () => (/* binding */ WARNING_IDS),
/* harmony export */   we: () => (/* binding */ OF_THE_RELEASE),
/* harmony export */   yV: () => (/* binding */ FAILING_STATUSES)
/* harmony export */ });
const KINDS = {
    ok: { level: 'pass', headline: 'moves forward' },
    'first-release': { level: 'pass', headline: 'is the first release' },
    backport: { level: 'pass', headline: 'is a backport' },
    unchanged: { level: 'pass', headline: 'is unchanged' },
    skipped: { level: 'pass', headline: 'was not checked' },
    'invalid-version': { level: 'error', headline: 'is not a valid version' },
    mismatch: { level: 'error', headline: 'is not the same everywhere' },
    'not-bumped': { level: 'error', headline: 'was not bumped' },
    duplicate: { level: 'error', headline: 'is already released' },
    regression: { level: 'error', headline: 'goes backwards' },
    'prerelease-refused': { level: 'error', headline: 'is a prerelease that the policy refuses' },
    'bump-refused': { level: 'error', headline: 'is a step that is not allowed' },
    gap: { level: 'error', headline: 'skips numbers' },
    'out-of-range': { level: 'error', headline: 'is outside the constraint' },
    'wrong-branch': { level: 'error', headline: 'is on the wrong branch' },
    unsigned: { level: 'error', headline: 'is not signed' },
    error: { level: 'error', headline: 'could not be checked' },
    'wrong-commit': { level: 'warning', headline: 'holds older code' },
    'same-commit': { level: 'warning', headline: "is on the previous release's commit" },
    'big-jump': { level: 'warning', headline: 'jumps far ahead' },
    'unseen-history': { level: 'warning', headline: 'was checked without all of the history' },
    'already-released': { level: 'warning', headline: 'was released from other code' },
    'below-placeholder': { level: 'warning', headline: "is below the base's placeholder" },
    'other-drafts': { level: 'warning', headline: 'is not the only draft' },
    'draft-title': { level: 'warning', headline: 'has another version in its title' },
    'moved-tag': { level: 'warning', headline: 'has a tag that was moved' },
    'off-branch': { level: 'warning', headline: 'lacks the release before it' },
    'abandoned-prerelease': { level: 'warning', headline: 'is below an abandoned prerelease' },
    'prerelease-flag': { level: 'warning', headline: 'has the wrong prerelease flag' },
    'go-module': { level: 'warning', headline: 'cannot be fetched by Go' },
    'store-build': { level: 'warning', headline: 'has no new build number' },
    'stale-file': { level: 'warning', headline: 'is not in every file that ships with it' },
    'unread-tag': { level: 'warning', headline: 'may be below a tag that was not read' },
    'unread-file': { level: 'warning', headline: 'was not held against every manifest' },
    'unused-prefix': { level: 'warning', headline: 'may have been held against the wrong tags' },
    'unused-input': { level: 'warning', headline: 'was checked without one of the inputs' },
    'tag-source': { level: 'warning', headline: 'may not have been held against all tags' },
};
function idsAt(level) {
    return Object.keys(KINDS).filter((id) => KINDS[id].level === level);
}
const PASSING_STATUSES = idsAt('pass');
const FAILING_STATUSES = idsAt('error');
const WARNING_IDS = idsAt('warning');
const OF_THE_RELEASE = ['wrong-commit', 'same-commit', 'big-jump'];


/***/ }),

/***/ 7933:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AP: () => (/* binding */ onlyThose),
/* harmony export */   Ds: () => (/* binding */ majorOf),
/* harmony export */   Fr: () => (/* binding */ survey),
/* harmony export */   Fu: () => (/* binding */ releasesAmong),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   cn: () => (/* binding */ isBelowLine),
/* harmony export */   dk: () => (/* binding */ highestReleases),
/* harmony export */   gG: () => (/* binding */ highestOf),
/* harmony export */   zo: () => (/* binding */ lineTops)
/* harmony export */ });
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9211);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4266);


const NO_TWINS = [];
function startBelow(floor, version, tag) {
    if ((0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(version, floor) >= 0 || lineOf(version) === lineOf(floor))
        return undefined;
    const numbers = majorOf(version) === majorOf(floor) ? /^v?[\d!]+\.\d+\./i : /^v?[\d!]+\./i;
    const start = numbers.exec(version.original)?.[0];
    return start && tag.endsWith(version.original) ? tag.slice(0, -version.original.length) + start : undefined;
}
const runs = new WeakMap();
function firstOfRun(tags, last, start) {
    const known = runs.get(tags) ?? new Map();
    const key = `${last} ${start}`;
    let first = known.get(key);
    if (first === undefined) {
        for (first = last; tags[first - 1]?.startsWith(start);)
            first--;
        runs.set(tags, known.set(key, first));
    }
    return first;
}
function releasesAmong(tags, series, leftOut, outsiders = new Set()) {
    return (visit) => {
        for (let index = tags.length - 1; index >= 0; index--) {
            const tag = tags[index] ?? '';
            if (leftOut.includes(tag))
                continue;
            const version = (0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOfTag */ .mx)(series, tag);
            const floor = version && visit(version, tag);
            const start = floor && startBelow(floor, version, tag);
            if (start)
                index = firstOfRun(tags, index, start);
            else if (!version && (0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .textOfTag */ .lo)(tag, series) !== undefined)
                outsiders.add(tag);
        }
    };
}
function onlyThose(releases, test, isTooLow) {
    return (visit) => {
        let floor;
        releases((version, tag) => test(version) ? (floor = visit(version, tag)) : (floor ?? (isTooLow?.(version) ? version : undefined)));
    };
}
function highestReleases(releases, count) {
    const highest = [];
    releases((version, tag) => {
        let at = highest.length;
        for (let other; (other = highest[at - 1]); at--) {
            if (((0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(version, other.version) || (tag > other.tag ? 1 : -1)) < 0)
                break;
            highest[at] = other;
        }
        highest[at] = { version, tag, twins: NO_TWINS };
        if (highest.length > count)
            highest.pop();
        return highest[count - 1]?.version;
    });
    return highest;
}
function nameOf({ tag, version }) {
    return tag || version.toString();
}
function keep(best, version, tag, direction) {
    const order = best ? (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(version, best.version) : direction;
    if (!best || order === direction)
        return { version, tag, twins: NO_TWINS };
    if (order !== 0)
        return best;
    const twins = best.twins === NO_TWINS ? [] : best.twins;
    twins.push(tag > best.tag ? best.tag : tag);
    return tag > best.tag ? { version, tag, twins } : { ...best, twins };
}
function highestOf(releases) {
    let top;
    releases((version, tag) => (top = keep(top, version, tag, 1)).version);
    return top;
}
function survey(releases, proposed) {
    let below;
    let above;
    let top;
    let same;
    let stableBelow;
    let hasStableAbove = false;
    releases((version, tag) => {
        const side = proposed ? (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(version, proposed) : -1;
        if (side < 0) {
            below = keep(below, version, tag, 1);
            if (!version.isPrerelease)
                stableBelow = keep(stableBelow, version, tag, 1);
        }
        else if (side > 0) {
            above = keep(above, version, tag, -1);
            top = keep(top, version, tag, 1);
            hasStableAbove ||= !version.isPrerelease;
        }
        else {
            same = keep(same, version, tag, 1);
        }
        return stableBelow?.version;
    }, proposed);
    return { highest: top ?? same ?? below, below, above, same, stableBelow, hasStableAbove };
}
function majorOf({ rank, major }) {
    return `${rank?.epoch ?? 0}!${major}`;
}
function lineOf(version) {
    return `${majorOf(version)}.${version.minor}`;
}
function isBelowLine({ rank, major, minor }, line) {
    const [epoch, epochOfLine] = [rank?.epoch ?? 0, line.rank?.epoch ?? 0];
    if (epoch !== epochOfLine)
        return epoch < epochOfLine;
    return major < line.major || (major === line.major && minor < line.minor);
}
function lineTops(releases, floor) {
    const tops = new Map();
    releases((version, tag) => {
        const line = lineOf(version);
        if (!floor || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(version, floor) >= 0)
            tops.set(line, keep(tops.get(line), version, tag, 1));
        return floor;
    });
    return [...tops.values()].sort((a, b) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(a.version, b.version));
}


/***/ }),

/***/ 6619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   dx: () => (/* binding */ fitFormat),
/* harmony export */   sN: () => (/* binding */ nearlyFits),
/* harmony export */   vM: () => (/* binding */ readFormats)
/* harmony export */ });
/* harmony import */ var _prefix_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2959);

const SEPARATORS = '-_./@+';
function readFormats(patterns) {
    const formats = patterns
        .map((pattern) => pattern.split('{version}'))
        .map(([head = '', tail = '']) => ({ head, tail }));
    return formats.length > 0 ? formats : undefined;
}
function fitFormat(tag, formats) {
    for (const [index, { head, tail }] of formats.entries()) {
        const text = tag.startsWith(head) && tag.endsWith(tail) ? tag.slice(head.length, tag.length - tail.length) : '';
        if (/^\d/.test(text))
            return { index, text };
    }
    return undefined;
}
function lengthSpelling(text, wanted) {
    let at = 0;
    const skipSeparators = () => {
        while (at < text.length && SEPARATORS.includes(text[at] ?? ''))
            at++;
    };
    for (const letter of wanted.filter((each) => !SEPARATORS.includes(each))) {
        skipSeparators();
        if (text[at++]?.toLowerCase() !== letter.toLowerCase())
            return undefined;
    }
    skipSeparators();
    return at;
}
function nearlyFits(tag, { head, tail }) {
    const start = lengthSpelling(tag.split(''), head.split(''));
    const fromEnd = lengthSpelling(tag.split('').reverse(), tail.split('').reverse());
    if (start === undefined || fromEnd === undefined)
        return undefined;
    const text = tag.slice(start, tag.length - fromEnd);
    return /^\d/.test(text) && (0,_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .isOneEditApart */ .TW)(tag, head + text + tail) ? text : undefined;
}


/***/ }),

/***/ 4480:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* binding */ prefixedLoneNumbers),
/* harmony export */   Qo: () => (/* binding */ asUnread),
/* harmony export */   RH: () => (/* binding */ unreadTags),
/* harmony export */   fF: () => (/* binding */ otherPrefixes),
/* harmony export */   t1: () => (/* binding */ warnOfUnread)
/* harmony export */ });
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9211);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(104);
/* harmony import */ var _prefix_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2959);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4266);




function asUnread(tag, series) {
    const { scheme, isIgnored } = series;
    const text = (0,_series_js__WEBPACK_IMPORTED_MODULE_3__/* .textIn */ .r7)(tag, series);
    if (isIgnored(tag))
        return undefined;
    const isLone = _prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .LONE_NUMBER */ .hb.test(text);
    const read = isLone ? (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(text, 'natural') : (0,_series_js__WEBPACK_IMPORTED_MODULE_3__/* .readUnderAnyScheme */ .S$)(text, scheme);
    const version = read ?? (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(/^v?\d+(\.\d+)+/i.exec(text)?.[0] ?? '', 'loose');
    return version && { tag, version, isLone, readable: read && text };
}
function prefixedLoneNumbers(tags, series, repository) {
    const lone = tags.flatMap((tag) => {
        const prefix = (0,_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .prefixOfLoneNumber */ .pG)(tag);
        return ((prefix && ['', (0,_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectIn */ .iw)(repository)].includes((0,_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectIn */ .iw)(prefix)) && asUnread(tag, { ...series, prefix })) || []);
    });
    return lone.sort((a, b) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(b.version, a.version));
}
function unreadTags(outsiders, tops, series) {
    const unread = outsiders.flatMap((tag) => asUnread(tag, series) ?? []);
    const shortForm = ({ tag }) => (0,_series_js__WEBPACK_IMPORTED_MODULE_3__/* .abbreviationIn */ .IU)((0,_series_js__WEBPACK_IMPORTED_MODULE_3__/* .textIn */ .r7)(tag, series));
    const moving = new Set(unread.some(shortForm) ? tops().flatMap(({ version }) => (0,_series_js__WEBPACK_IMPORTED_MODULE_3__/* .abbreviationsOf */ .fy)(version)) : []);
    return unread
        .filter((each) => !moving.has(shortForm(each)))
        .sort((a, b) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(b.version, a.version) || (a.tag < b.tag ? 1 : -1));
}
function warnOfUnread(unread, baseline, { scheme }) {
    const higher = unread.filter(({ version, isLone }) => !baseline || (!isLone && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(version, baseline) >= (baseline.isPrerelease ? 0 : 1)));
    const [first] = higher;
    return first
        ? [{ id: 'unread-tag', why: 'tag', first, count: higher.length, scheme, isHigher: baseline !== undefined }]
        : [];
}
function otherPrefixes(tags, series) {
    const uses = new Map();
    for (const tag of tags) {
        const reading = series.isIgnored(tag) || (0,_series_js__WEBPACK_IMPORTED_MODULE_3__/* .versionOfTag */ .mx)(series, tag) ? undefined : (0,_series_js__WEBPACK_IMPORTED_MODULE_3__/* .guessReading */ .g6)(tag, series.scheme);
        if (!reading || reading.prefix === series.prefix)
            continue;
        const use = uses.get(reading.prefix);
        uses.set(reading.prefix, { ...(use && use.tag > tag ? use : { ...reading, tag }), count: (use?.count ?? 0) + 1 });
    }
    return [...uses.values()].sort((a, b) => b.count - a.count || (a.prefix < b.prefix ? -1 : 1));
}


/***/ }),

/***/ 2195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  U4: () => (/* binding */ isExempt),
  cI: () => (/* binding */ isUnchangedFrom),
  S4: () => (/* binding */ judge)
});

// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __nccwpck_require__(9211);
// EXTERNAL MODULE: ./.build/src/rules/history.js
var rules_history = __nccwpck_require__(6771);
// EXTERNAL MODULE: ./.build/src/rules/jump.js
var jump = __nccwpck_require__(3119);
// EXTERNAL MODULE: ./.build/src/rules/left-out.js
var left_out = __nccwpck_require__(579);
// EXTERNAL MODULE: ./.build/src/rules/levels.js
var levels = __nccwpck_require__(56);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var survey = __nccwpck_require__(7933);
;// CONCATENATED MODULE: ./.build/src/rules/backport.js


function isObstacle(check) {
    return check.kind !== 'backport' && check.kind !== 'off-branch';
}
async function isBesideBaseline(baseline, above, history) {
    const shared = await history.forkFrom(baseline.tag);
    if (shared === undefined || (await history.isAncestor(shared, { tag: above.tag })))
        return false;
    return !(await history.precedes(baseline.tag));
}
async function leavesAfterBaseline(baseline, above, history) {
    const fork = await history.forkFrom(above.tag);
    if (fork === undefined || fork === (await history.forkFrom(baseline.tag)))
        return false;
    return !(await history.isAncestor(fork, { tag: baseline.tag }));
}
async function branchThatMovedOn(baseline, above, history) {
    if (above.version.isPrerelease)
        return undefined;
    const isCutLater = await (0,rules_history/* orUnseen */.gf)(leavesAfterBaseline(baseline, above, history));
    const branch = isCutLater && (await history.defaultBranchWithCommit());
    if (!branch || (await history.isAncestor({ tag: above.tag }, branch.tip)))
        return undefined;
    if (isCutLater instanceof rules_history/* Unseen */.v5)
        throw isCutLater;
    return branch.name;
}
async function askHistory(baseline, above, highest, history) {
    const contains = (release) => (0,rules_history/* forAnyTag */.On)(release, (tag) => history.contains(tag));
    for (const release of [highest, above])
        if (await contains(release))
            return { kind: 'contains', release };
    if (!(await contains(baseline)))
        return (await isBesideBaseline(baseline, above, history))
            ? { kind: 'off-branch' }
            : { kind: 'lacks', release: baseline };
    const branch = await branchThatMovedOn(baseline, above, history);
    return branch === undefined ? { kind: 'backport' } : { kind: 'cut-from', release: above, branch };
}
async function backportOrObstacle(version, baseline, { above, highest }, { backports }, history) {
    if (above && (0,survey/* lineOf */.cA)(above.version) === (0,survey/* lineOf */.cA)(version))
        return { kind: 'own-line' };
    if (!baseline || !above || !highest)
        return { kind: 'lowest' };
    if ((0,survey/* majorOf */.Ds)(baseline.version) !== (0,survey/* majorOf */.Ds)(version))
        return { kind: 'other-major', release: baseline };
    if (backports !== 'auto')
        return { kind: backports === 'deny' ? 'denied' : 'backport' };
    return (0,rules_history/* orUnseen */.gf)(askHistory(baseline, above, highest, history));
}

;// CONCATENATED MODULE: ./.build/src/rules/placement.js





async function whyNotUnchanged(version, same, around, facts) {
    const { policy, history } = facts;
    const backport = around.above && (await backportOrObstacle(version, same, around, policy, history));
    if (backport && isObstacle(backport))
        return backport.kind === 'unseen' ? backport : 'superseded';
    if (policy.unchanged === 'pass')
        return undefined;
    const isHere = same.tag !== '' && (await (0,rules_history/* orUnseen */.gf)((0,rules_history/* forAnyTag */.On)(same, (tag) => history.isAt(tag))));
    if (typeof isHere !== 'boolean')
        return isHere;
    return isHere ? undefined : 'other-commit';
}
async function isRespelling({ tag }, { underCheck, history }) {
    const withoutV = (name) => name.replace(/v(?=\d[^/@]*$)/gi, '');
    return (underCheck !== undefined && withoutV(underCheck) === withoutV(tag) && (await (0,rules_history/* orUnseen */.gf)(history.isAt(tag))) === true);
}
async function placeAmong(releases, version, facts) {
    const { policy, history } = facts;
    const around = (0,survey/* survey */.Fr)(releases, version);
    const { highest, same, above, below } = around;
    const passed = { refusals: [], warnings: [], survey: around };
    const refused = (finding) => ({ ...passed, status: 'ok', refusals: [finding], previous: highest });
    if (!highest)
        return { ...passed, status: facts.base ? 'ok' : 'first-release', previous: undefined };
    if (facts.isFromFile && (0,left_out/* hasPlaceholderLabel */.Q)(version) && (above || (0,left_out/* isPlaceholderCycle */.O2)(version, facts.base))) {
        const isInTheWay = [above, same].some((each) => each && (0,left_out/* arePrereleasesOfOneXyz */.ut)(each.version, version));
        if (isInTheWay)
            return placeAmong((0,left_out/* withoutPrereleasesOf */.rM)(releases, version), version, facts);
    }
    const { unchanged } = policy;
    const mayRepeat = unchanged === 'pass' || unchanged === 'pass-on-same-commit';
    const whyNot = same && mayRepeat ? await whyNotUnchanged(version, same, around, facts) : undefined;
    if (same && mayRepeat && !whyNot)
        return { ...passed, status: 'unchanged', previous: same };
    if (!same && !above)
        return { ...passed, status: 'ok', previous: highest };
    const backport = same ? undefined : await backportOrObstacle(version, below, around, policy, history);
    if (backport && !isObstacle(backport)) {
        const isOffBranch = backport.kind === 'off-branch' && below;
        return {
            ...passed,
            status: 'backport',
            previous: below,
            warnings: isOffBranch ? [{ id: 'off-branch', baseline: below }] : [],
        };
    }
    if (backport?.kind === 'contains' && below && (await (0,left_out/* isOnWrongBranch */.RE)(backport.release, below, releases, history)))
        return placeAmong((0,left_out/* withoutPrereleasesOf */.rM)(releases, backport.release.version), version, facts);
    const mayBeAbandoned = policy.backports === 'auto' && (backport !== undefined || whyNot === 'superseded');
    const abandoned = mayBeAbandoned && (await (0,left_out/* abandonedAbove */.is)(version, around, releases, history));
    if (abandoned) {
        const placement = await placeAmong((0,left_out/* withoutPrereleasesOf */.rM)(releases, abandoned.version), version, facts);
        return { ...placement, warnings: [{ id: 'abandoned-prerelease', release: abandoned }, ...placement.warnings] };
    }
    if (same)
        return refused({
            id: 'duplicate',
            why: 'released',
            version,
            same,
            unchanged,
            whyNot,
            isRespelling: await isRespelling(same, facts),
        });
    const obstacle = backport ?? { kind: 'lowest' };
    const ownLineTop = obstacle.kind === 'own-line' ? (0,survey/* lineTops */.zo)(releases, version)[0] : undefined;
    return refused({ id: 'regression', why: 'release', version, inTheWay: ownLineTop ?? highest, highest, obstacle });
}
function placeAmongListed(placement, version, { listed = [], policy, isFromFile }) {
    const { status, previous, refusals } = placement;
    if (listed.length === 0)
        return placement;
    const isPlaceholder = isFromFile && (0,left_out/* hasPlaceholderLabel */.Q)(version);
    const counted = listed.filter((other) => !(isPlaceholder && (0,left_out/* arePrereleasesOfOneXyz */.ut)(other, version)));
    const { highest, same, above, below, hasStableAbove } = (0,survey/* survey */.Fr)((visit) => {
        for (const other of counted)
            visit(other, '');
    }, version);
    if (!highest || refusals.length > 0)
        return placement;
    const around = { ...placement.survey, hasStableAbove: placement.survey.hasStableAbove || hasStableAbove };
    const isBackport = placement.survey.above !== undefined;
    const inTheWay = above && (!isBackport || (0,survey/* lineOf */.cA)(above.version) === (0,survey/* lineOf */.cA)(version)) ? above : undefined;
    if (status === 'unchanged' && !(inTheWay && hasStableAbove))
        return placement;
    if (same && !inTheWay && policy.unchanged === 'pass')
        return { ...placement, status: 'unchanged', listed: same.version };
    const blamed = (inTheWay && !isBackport ? highest : inTheWay) ?? same;
    if (blamed) {
        const id = same || status === 'unchanged' ? 'duplicate' : 'regression';
        const refusal = { id, why: 'listed', version, inTheWay: blamed.version };
        return {
            ...placement,
            status: 'ok',
            refusals: [refusal],
            survey: around,
            listed: (same ? highest : blamed).version,
        };
    }
    const isNearer = below && (!previous || (0,compare/* compare */.UD)(below.version, previous.version) > 0);
    return {
        ...placement,
        status: status === 'backport' ? status : 'ok',
        survey: around,
        listed: isNearer ? below.version : undefined,
    };
}
async function place(version, facts) {
    return placeAmongListed(await placeAmong(facts.releases, version, facts), version, facts);
}

// EXTERNAL MODULE: ./.build/src/rules/policy.js
var rules_policy = __nccwpck_require__(9561);
;// CONCATENATED MODULE: ./.build/src/rules/verdict.js








function isUnchangedFrom(base, version) {
    return base !== undefined && (base.isUntouched || (0,compare/* compare */.UD)(version, base.version) === 0);
}
function isExempt(base, version, { unchanged }) {
    return isUnchangedFrom(base, version) && (unchanged === 'pass' || base?.changedFile === false);
}
function isReleased(version, { releases, listed = [] }) {
    return (0,survey/* survey */.Fr)(releases, version).same !== undefined || listed.some((other) => (0,compare/* compare */.UD)(other, version) === 0);
}
async function bringsInRelease(version, base, { releases, history }) {
    const around = (0,survey/* survey */.Fr)(releases, version);
    const { same, hasStableAbove } = around;
    const isStepBack = (0,compare/* compare */.UD)(version, base.version) < 0 && (hasStableAbove || !(0,left_out/* hasPlaceholderLabel */.Q)(base.version));
    if (!same?.tag || isStepBack || (await (0,rules_history/* orUnseen */.gf)((0,rules_history/* forAnyTag */.On)(same, (tag) => history.bringsIn(tag)))) !== true)
        return undefined;
    return { status: 'unchanged', refusals: [], warnings: [], baseline: same.version, previous: same, survey: around };
}
function stopAtBase(version, base, facts) {
    const { policy, releases } = facts;
    const { same, below } = (0,survey/* survey */.Fr)(releases, base.version);
    const rest = { warnings: [], baseline: base.version, previous: same ?? below, survey: (0,survey/* survey */.Fr)(releases, version) };
    if (!isUnchangedFrom(base, version)) {
        const refusal = { id: 'regression', why: 'base', version, base };
        return { ...rest, status: 'ok', refusals: [refusal, ...(0,rules_policy/* versionRefusals */.kS)(version, policy)] };
    }
    const { unchanged } = policy;
    const mayStay = isExempt(base, version, policy) || (unchanged === 'pass-until-released' && !isReleased(base.version, facts));
    return {
        ...rest,
        status: 'unchanged',
        refusals: mayStay ? [] : [{ id: 'not-bumped', why: 'same', version, base, unchanged }],
    };
}
async function judgeAgainstReleases(version, facts) {
    const { base, policy, releases, usedUp } = facts;
    const placement = await place(version, facts);
    const { status, previous, warnings } = placement;
    const released = placement.listed ?? previous?.version;
    const baseline = base && (!released || (0,compare/* compare */.UD)(base.version, released) > 0) ? base.version : released;
    if (status === 'unchanged') {
        const same = previous && (0,compare/* compare */.UD)(previous.version, version) === 0 ? previous : { version, tag: '', twins: [] };
        return {
            ...placement,
            baseline,
            warnings: base ? [...warnings, { id: 'already-released', version, same }] : warnings,
        };
    }
    const taken = facts.ignoredTagOf?.(version, previous);
    const inTheWay = taken === undefined ? placement.refusals : [{ id: 'duplicate', why: 'ignored', version, tag: taken }];
    const onStep = inTheWay.length > 0 ? inTheWay : (0,rules_policy/* stepRefusals */.gM)(version, baseline, policy, usedUp?.());
    const mayJump = status === 'ok' && onStep.length === 0 && (0,levels/* isWanted */.Yu)('big-jump', policy);
    return {
        ...placement,
        baseline,
        refusals: (0,levels/* inOrder */.al)([...onStep, ...(0,rules_policy/* versionRefusals */.kS)(version, policy)]),
        warnings: [...warnings, ...(mayJump ? (0,jump/* warnOfJump */.A)(version, baseline, releases) : [])],
    };
}
async function judgeBelowBase(version, base, facts) {
    const withoutBase = { ...facts, base: undefined };
    if (facts.usedUp?.().some((each) => (0,compare/* compare */.UD)(each, base.version) === 0))
        return judgeAgainstReleases(version, withoutBase);
    const verdict = (0,left_out/* hasPlaceholderLabel */.Q)(base.version) && (await judgeAgainstReleases(version, withoutBase));
    const isAbove = verdict && verdict.baseline && (0,compare/* compare */.UD)(version, verdict.baseline) > 0;
    if (!isAbove)
        return stopAtBase(version, base, facts);
    return { ...verdict, warnings: [{ id: 'below-placeholder', version, base }, ...verdict.warnings] };
}
async function judge(version, facts) {
    const { base, policy } = facts;
    if (!base)
        return judgeAgainstReleases(version, facts);
    const merged = !isExempt(base, version, policy) && (await bringsInRelease(version, base, facts));
    if (merged)
        return merged;
    if (isUnchangedFrom(base, version))
        return stopAtBase(version, base, facts);
    const isBelow = (0,compare/* compare */.UD)(version, base.version) < 0 && !(0,left_out/* isPlaceholderCycle */.O2)(version, base);
    return isBelow ? judgeBelowBase(version, base, facts) : judgeAgainstReleases(version, facts);
}


/***/ }),

/***/ 3875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jr: () => (/* binding */ checkOptions),
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   YC: () => (/* binding */ editDistance),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   kp: () => (/* binding */ closest)
/* harmony export */ });
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(983);

function listOf(items, conjunction = 'or') {
    return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}
function choose(what, value, choices) {
    if (choices.includes(value))
        return value;
    const text = String(value);
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (choice === undefined)
        throw new TypeError(`${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} is not a ${what}. Use ${listOf(choices)}.`);
    return choice;
}
function checkOptions(options) {
    if (typeof options === 'string')
        throw new TypeError(`Options are an object, not the string ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(options)}.`);
}
function editDistance(a, b) {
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
function closest(word, choices) {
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


/***/ }),

/***/ 983:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   r7: () => (/* binding */ shellWord)
/* harmony export */ });
const LONGEST_QUOTE = 120;
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
function escapeCharacter(character) {
    return SHORT_ESCAPES[character] ?? `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`;
}
function printable(text) {
    return text
        .replace(UNPRINTABLE, escapeCharacter)
        .replaceAll('##[', '##\\[')
        .replace(/^(\s*):(?=:)/, '$1\\:');
}
function shorten(text, length) {
    return text.length > length ? `${text.slice(0, length)}\u2026` : text;
}
function quote(text) {
    return printable(`"${shorten(text, LONGEST_QUOTE).replaceAll('"', '\\"').replace(/\\$/, '\\u005c')}"`);
}
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 7702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bx: () => (/* binding */ bumpVersion),
/* harmony export */   c7: () => (/* binding */ BUMP_PARTS),
/* harmony export */   fB: () => (/* binding */ nextRevision),
/* harmony export */   yU: () => (/* binding */ nextVersion),
/* harmony export */   zR: () => (/* binding */ countUp),
/* harmony export */   zT: () => (/* binding */ NUMBER_PARTS)
/* harmony export */ });
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3875);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(983);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9211);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9922);
/* harmony import */ var _integer_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2550);
/* harmony import */ var _natural_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8297);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(104);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8684);








const NUMBER_PARTS = ['major', 'minor', 'patch'];
const BUMP_PARTS = [...NUMBER_PARTS, 'prerelease'];
const FIRST_LABEL = { semver: '-0', loose: '-0', pep440: 'a0', natural: '-alpha.0' };
function respell(version, text) {
    const scanned = (0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .scanUnbounded */ .sb)(text, version.scheme);
    if (scanned instanceof _version_js__WEBPACK_IMPORTED_MODULE_6__/* .Version */ .Rx)
        return Object.freeze(scanned);
    throw new _error_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionError */ .tJ(text, version.scheme, scanned);
}
function countUp(digits) {
    return String((0,_integer_js__WEBPACK_IMPORTED_MODULE_7__/* .successor */ .hG)((0,_integer_js__WEBPACK_IMPORTED_MODULE_7__/* .toInteger */ .yJ)(digits))).padStart(digits.length, '0');
}
function bumpNumber(version, index) {
    const core = version.core();
    const epoch = core.original.slice(0, core.original.indexOf('!') + 1);
    const numbers = core.original.slice(epoch.length).split(/[.-]/);
    if ((0,_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD)(version, core) < 0 && numbers.slice(index + 1).every((digits) => (0,_integer_js__WEBPACK_IMPORTED_MODULE_7__/* .toInteger */ .yJ)(digits) === 0))
        return core;
    const length = Math.max(index + 1, Math.min(numbers.length, 3));
    const next = Array.from({ length }, (_, at) => {
        const digits = numbers[at] ?? '0';
        return at < index ? digits : at === index ? countUp(digits) : '0';
    });
    return respell(version, epoch + next.join('.'));
}
const STAMP = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:\d\d)*(?!\d)/;
function nextSuffix(suffix, isOneNumber) {
    if (/^(?:[-._]?[a-z]{3,})?$/i.test(suffix))
        return suffix;
    if (/^[-_]\d{1,4}$/.test(suffix))
        return `${suffix.charAt(0)}1`;
    return !isOneNumber && /^[a-z]\d*$/i.test(suffix) ? '' : undefined;
}
function nextNatural(version, index) {
    const { form } = (0,_natural_js__WEBPACK_IMPORTED_MODULE_4__/* .naturalShape */ .jO)(version);
    const numbers = version.rank?.numbers ?? [];
    if (index >= numbers.length)
        return undefined;
    const stable = respell(version, (0,_natural_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutPrerelease */ .zV)(version));
    if (version.isPrerelease && numbers.slice(index + 1).every((number) => number === 0))
        return stable;
    if (form === 'date' || (index === 0 && STAMP.test(stable.original)))
        return undefined;
    const core = stable.core();
    const suffix = nextSuffix(stable.original.slice(core.original.length), form === 'number');
    return suffix === undefined ? undefined : respell(version, bumpNumber(core, index).original + suffix);
}
function nextVersion(version, index) {
    return version.scheme === 'natural' ? nextNatural(version, index) : bumpNumber(version, index);
}
function nextRevision(version) {
    if (version.scheme !== 'natural')
        return undefined;
    const { revision } = (0,_natural_js__WEBPACK_IMPORTED_MODULE_4__/* .naturalShape */ .jO)(version);
    const [, kept = '', count] = /^([a-z]*[-._]?)(\d{1,4})$/i.exec(revision) ?? [];
    const letter = /^[a-y]$/i.test(revision) ? String.fromCharCode(revision.charCodeAt(0) + 1) : undefined;
    const next = count === undefined ? letter : kept + countUp(count);
    if (next === undefined)
        return undefined;
    return respell(version, (0,_natural_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutPrerelease */ .zV)(version).slice(0, -revision.length) + next);
}
function nextLabel({ scheme, prerelease }) {
    const lastNumber = scheme === 'semver' ? /^((?:.*\.)?)(\d+)((?:\..*)?)$/ : /^((?:.*\D)?)(\d+)(\D*)$/;
    const [, before = '', digits, after = ''] = lastNumber.exec(prerelease) ?? [];
    if (digits !== undefined)
        return before + countUp(digits) + after;
    return scheme === 'pep440' ? `${prerelease.replace(/[-_.]$/, '')}1` : `${prerelease}.0`;
}
function nextPrerelease(version) {
    const [withoutBuild = ''] = version.toString().split('+');
    return respell(version, withoutBuild.slice(0, -version.prerelease.length) + nextLabel(version));
}
function bumpVersion(version, part, options) {
    const chosen = (0,_text_choices_js__WEBPACK_IMPORTED_MODULE_0__/* .choose */ .Sw)('part of a version', part, BUMP_PARTS);
    const parsed = (0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVersion */ .ot)(version, options);
    if (chosen === 'prerelease' && parsed.isPrerelease)
        return nextPrerelease(parsed);
    if (parsed.scheme === 'natural' && (0,_natural_js__WEBPACK_IMPORTED_MODULE_4__/* .naturalShape */ .jO)(parsed).form === 'date')
        throw new RangeError(`${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(parsed.original)} is a date, so it has no next version. Write the day of the release.`);
    if (chosen === 'prerelease')
        return respell(parsed, bumpNumber(parsed, 2).original + FIRST_LABEL[parsed.scheme]);
    return bumpNumber(parsed, NUMBER_PARTS.indexOf(chosen));
}


/***/ }),

/***/ 7810:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D$: () => (/* binding */ isLetter),
/* harmony export */   LT: () => (/* binding */ codeAt),
/* harmony export */   O2: () => (/* binding */ startOfNumbers),
/* harmony export */   b9: () => (/* binding */ PLUS),
/* harmony export */   f2: () => (/* binding */ ZERO),
/* harmony export */   fB: () => (/* binding */ UNDERSCORE),
/* harmony export */   jx: () => (/* binding */ HYPHEN),
/* harmony export */   y0: () => (/* binding */ DOT),
/* harmony export */   yp: () => (/* binding */ isDigit)
/* harmony export */ });
const PLUS = 0x2b;
const HYPHEN = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const UNDERSCORE = 0x5f;
function codeAt(text, index) {
    return index < text.length ? text.charCodeAt(index) : -1;
}
function isDigit(code) {
    return code >= 0x30 && code <= 0x39;
}
function isLetter(code) {
    return (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a);
}
function startOfNumbers(text) {
    const code = codeAt(text, 0);
    return code === 0x76 || code === 0x56 ? 1 : 0;
}


/***/ }),

/***/ 9211:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HK: () => (/* binding */ compareLabels),
/* harmony export */   Ou: () => (/* binding */ compareCores),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   Zy: () => (/* binding */ compareVersions)
/* harmony export */ });
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(104);
/* harmony import */ var _semver_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5310);


function compareKeys(a, b, padding, start) {
    for (let index = start; index < a.length || index < b.length; index++) {
        const left = a[index] ?? padding;
        const right = b[index] ?? padding;
        if (left === right)
            continue;
        if ((typeof left === 'string') !== (typeof right === 'string'))
            return typeof left === 'string' ? 1 : -1;
        return left < right ? -1 : 1;
    }
    return 0;
}
function compareFirstThree(a, b) {
    if (a.major !== b.major)
        return a.major < b.major ? -1 : 1;
    if (a.minor !== b.minor)
        return a.minor < b.minor ? -1 : 1;
    if (a.patch !== b.patch)
        return a.patch < b.patch ? -1 : 1;
    return 0;
}
function compareCores(a, b) {
    if (a.rank === undefined && b.rank === undefined)
        return compareFirstThree(a, b);
    const epochA = a.rank?.epoch ?? 0;
    const epochB = b.rank?.epoch ?? 0;
    if (epochA !== epochB)
        return epochA < epochB ? -1 : 1;
    return compareFirstThree(a, b) || compareKeys(a.rank?.numbers ?? [], b.rank?.numbers ?? [], 0, 3);
}
function compareLabels(a, b) {
    if (a.rank === undefined || b.rank === undefined)
        return (0,_semver_js__WEBPACK_IMPORTED_MODULE_1__/* .compareSemverLabels */ .Z)(a.prerelease, b.prerelease);
    return compareKeys(a.rank.label, b.rank.label, -1, 0);
}
function compare(a, b) {
    if (a.rank === undefined || b.rank === undefined) {
        return compareFirstThree(a, b) || (0,_semver_js__WEBPACK_IMPORTED_MODULE_1__/* .compareSemverLabels */ .Z)(a.prerelease, b.prerelease);
    }
    return compareCores(a, b) || compareLabels(a, b) || compareKeys(a.rank.build, b.rank.build, -1, 0);
}
function compareVersions(a, b, options) {
    const scheme = (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .schemeFor */ .XJ)(options, typeof a === 'string' ? b : a);
    return compare((0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .toVersion */ .OO)(a, scheme), (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .toVersion */ .OO)(b, scheme));
}


/***/ }),

/***/ 9922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ fault),
/* harmony export */   Qx: () => (/* binding */ describeFault),
/* harmony export */   SF: () => (/* binding */ LONGEST_VERSION),
/* harmony export */   tJ: () => (/* binding */ VersionError)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(983);

const LONGEST_VERSION = 256;
function fault(kind, position, part) {
    return { kind, position, part };
}
function describeFault(text, { kind, position, part }) {
    switch (kind) {
        case 'empty':
            return 'it is empty';
        case 'too-long':
            return `it has ${text.length} characters, and the limit is ${LONGEST_VERSION}`;
        case 'missing-number':
            return `the ${part} is missing`;
        case 'leading-zero':
            return `${part === 'prerelease label' ? 'a number in ' : ''}the ${part} has a leading zero`;
        case 'empty-identifier':
            return `the ${part} has an empty part`;
        case 'unexpected-character': {
            const character = String.fromCodePoint(text.codePointAt(position) ?? 0);
            return `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(character)} (character ${position + 1}) does not belong in the ${part}`;
        }
    }
}
class VersionError extends Error {
    constructor(text, scheme, cause) {
        super(`${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} is not a ${scheme} version: ${describeFault(text, cause)}.`);
        this.name = 'VersionError';
        this.kind = cause.kind;
        this.position = cause.position;
    }
}


/***/ }),

/***/ 2550:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ SAFE_DIGITS),
/* harmony export */   hG: () => (/* binding */ successor),
/* harmony export */   yJ: () => (/* binding */ toInteger)
/* harmony export */ });
const SAFE_DIGITS = 15;
function narrow(value) {
    return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}
function toInteger(digits) {
    return digits.length <= SAFE_DIGITS ? Number(digits) : narrow(BigInt(digits));
}
function successor(value) {
    return narrow(BigInt(value) + 1n);
}


/***/ }),

/***/ 4222:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ endOfLabel),
/* harmony export */   k: () => (/* binding */ runsOf)
/* harmony export */ });
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7810);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9922);
/* harmony import */ var _integer_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2550);



function endOfLabel(text, start, part) {
    let hasRun = false;
    for (let at = start;; at++) {
        const code = (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .LT)(text, at);
        if ((0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .isDigit */ .yp)(code) || (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .isLetter */ .D$)(code))
            hasRun = true;
        else if (code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .HYPHEN */ .jx || code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .UNDERSCORE */ .fB)
            continue;
        else if (code >= 0 && code !== _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .DOT */ .y0 && !(code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .PLUS */ .b9 && part !== 'build metadata'))
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, part);
        else if (!hasRun)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('empty-identifier', at, part);
        else if (code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .DOT */ .y0)
            hasRun = false;
        else
            return at;
    }
}
function runsOf(label) {
    const runs = label.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
    return runs.map((run) => ((0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .isDigit */ .yp)(run.charCodeAt(0)) ? (0,_integer_js__WEBPACK_IMPORTED_MODULE_2__/* .toInteger */ .yJ)(run) : run));
}


/***/ }),

/***/ 8297:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Xl: () => (/* binding */ scanNatural),
/* harmony export */   jO: () => (/* binding */ naturalShape),
/* harmony export */   zV: () => (/* binding */ withoutPrerelease)
/* harmony export */ });
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7810);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9922);
/* harmony import */ var _integer_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2550);
/* harmony import */ var _label_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4222);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8684);





const PRERELEASE_WORD = /(?<![a-z])(?:alpha|beta|rc|cr|pre|preview|dev|snapshot|nightly|canary|next|milestone)(?![a-z])/i;
const SHORT_PRERELEASE = /^[-._]*[abm][-._]*0*\d{1,5}[-._]*$/i;
const BELOW_END = -2;
const NO_REVISION = /^(?:(?:final|ga|release|sp|post)[-._\d]*)+$|^t\d[-._\d]*z?$/i;
function startOfPrerelease(label) {
    const word = label.search(PRERELEASE_WORD);
    return SHORT_PRERELEASE.test(word < 0 ? label : label.slice(0, word)) ? 0 : word;
}
function labelKey(label, start) {
    if (start < 0)
        return [..._version_js__WEBPACK_IMPORTED_MODULE_2__/* .STABLE_LABEL */ .b8, ...(0,_label_js__WEBPACK_IMPORTED_MODULE_1__/* .runsOf */ .k)(label)];
    const marked = (0,_label_js__WEBPACK_IMPORTED_MODULE_1__/* .runsOf */ .k)(label.slice(start)).flatMap((run, index) => index === 0 || PRERELEASE_WORD.test(String(run)) ? [BELOW_END, run] : [run]);
    return [..._version_js__WEBPACK_IMPORTED_MODULE_2__/* .STABLE_LABEL */ .b8, ...(0,_label_js__WEBPACK_IMPORTED_MODULE_1__/* .runsOf */ .k)(label.slice(0, start)), ...marked];
}
function scanNatural(text) {
    let at = (0,_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .startOfNumbers */ .O2)(text);
    const written = (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .numbersIn */ .MC)(text.slice(at), 'natural');
    if (written === '')
        return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number');
    const numbers = written.split(/[-._]/).map(_integer_js__WEBPACK_IMPORTED_MODULE_4__/* .toInteger */ .yJ);
    at += written.length;
    let label = '';
    if (at < text.length && (0,_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .codeAt */ .LT)(text, at) !== _characters_js__WEBPACK_IMPORTED_MODULE_3__/* .PLUS */ .b9) {
        const start = '-._~'.includes(text.charAt(at)) ? at + 1 : at;
        if (start === at && !(0,_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .isLetter */ .D$)((0,_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .codeAt */ .LT)(text, at)))
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, numbers.length > 2 ? 'patch number' : numbers.length > 1 ? 'minor number' : 'major number');
        const end = (0,_label_js__WEBPACK_IMPORTED_MODULE_1__/* .endOfLabel */ .L)(text, start, 'label');
        if (typeof end !== 'number')
            return end;
        label = text.slice(start, end);
        at = end;
    }
    const end = at < text.length ? (0,_label_js__WEBPACK_IMPORTED_MODULE_1__/* .endOfLabel */ .L)(text, at + 1, 'build metadata') : at;
    if (typeof end !== 'number')
        return end;
    const build = text.slice(at + 1);
    const start = startOfPrerelease(label);
    const rank = { epoch: 0, numbers, label: labelKey(label, start), build: (0,_label_js__WEBPACK_IMPORTED_MODULE_1__/* .runsOf */ .k)(build) };
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .rankedVersion */ .Sd)('natural', text, start < 0 ? '' : label, build, rank);
}
function naturalShape(version) {
    const [text = ''] = version.toString().split('+');
    const numbers = (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .numbersIn */ .MC)(text, 'natural');
    const label = text.slice(numbers.length).replace(/^[-._~]/, '');
    return {
        form: numbers.includes('-') ? 'date' : /[._]/.test(numbers) ? 'dotted' : 'number',
        label,
        revision: version.isPrerelease || NO_REVISION.test(label) ? '' : label,
    };
}
function withoutPrerelease(version) {
    const [text = ''] = version.toString().split('+');
    const { prerelease } = version;
    if (prerelease === '')
        return text;
    return text.slice(0, text.length - prerelease.length + startOfPrerelease(prerelease)).replace(/[-._~]+$/, '');
}


/***/ }),

/***/ 104:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  ot: () => (/* binding */ parseVersion),
  sb: () => (/* binding */ scanUnbounded),
  c$: () => (/* binding */ scanVersion),
  XJ: () => (/* binding */ schemeFor),
  OO: () => (/* binding */ toVersion),
  oG: () => (/* binding */ toVersionOrNothing),
  z0: () => (/* binding */ tryParseVersion)
});

// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __nccwpck_require__(3875);
// EXTERNAL MODULE: ./.build/src/version/error.js
var error = __nccwpck_require__(9922);
// EXTERNAL MODULE: ./.build/src/version/characters.js
var characters = __nccwpck_require__(7810);
// EXTERNAL MODULE: ./.build/src/version/integer.js
var integer = __nccwpck_require__(2550);
// EXTERNAL MODULE: ./.build/src/version/label.js
var version_label = __nccwpck_require__(4222);
// EXTERNAL MODULE: ./.build/src/version/version.js
var version_version = __nccwpck_require__(8684);
;// CONCATENATED MODULE: ./.build/src/version/loose.js





const TILDE = 0x7e;
const UNDERSCORED_LABEL = /^_(?:alpha|beta|pre|rc)/i;
const BARE_NUMBER = ['final', 'ga', 'release'];
const AFTER_NUMBER = ['sp', 'post'];
const UNFINISHED = new Map([
    ['dev', -3],
    ['snapshot', -2],
]);
function scanLoose(text) {
    const numbers = [];
    let at = (0,characters/* startOfNumbers */.O2)(text);
    let separator;
    for (;;) {
        const start = at;
        while ((0,characters/* isDigit */.yp)((0,characters/* codeAt */.LT)(text, at)))
            at++;
        if (at === start)
            return (0,error/* fault */.DG)(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number');
        numbers.push((0,integer/* toInteger */.yJ)(text.slice(start, at)));
        const code = (0,characters/* codeAt */.LT)(text, at);
        separator ??= code === characters/* UNDERSCORE */.fB ? characters/* UNDERSCORE */.fB : characters/* DOT */.y0;
        if (!(0,characters/* isDigit */.yp)((0,characters/* codeAt */.LT)(text, at + 1)) || (code !== separator && code !== characters/* DOT */.y0))
            break;
        if (code !== separator)
            return (0,error/* fault */.DG)('unexpected-character', at, 'patch number');
        at++;
    }
    if (numbers.length < 2)
        return (0,error/* fault */.DG)('missing-number', at, 'minor number');
    let prerelease = '';
    const next = (0,characters/* codeAt */.LT)(text, at);
    const isParted = next === characters/* HYPHEN */.jx || next === characters/* DOT */.y0 || next === TILDE || next === separator;
    if (isParted || (0,characters/* isLetter */.D$)(next) || (next === characters/* UNDERSCORE */.fB && UNDERSCORED_LABEL.test(text.slice(at)))) {
        const start = (0,characters/* isLetter */.D$)(next) ? at : at + 1;
        const end = (0,version_label/* endOfLabel */.L)(text, start, 'prerelease label');
        if (typeof end !== 'number')
            return end;
        prerelease = text.slice(start, end);
        at = end;
    }
    let build = '';
    if ((0,characters/* codeAt */.LT)(text, at) === characters/* PLUS */.b9) {
        const end = (0,version_label/* endOfLabel */.L)(text, at + 1, 'build metadata');
        if (typeof end !== 'number')
            return end;
        build = text.slice(at + 1);
    }
    else if (at < text.length) {
        return (0,error/* fault */.DG)('unexpected-character', at, numbers.length === 2 ? 'minor number' : 'patch number');
    }
    const label = labelKey(prerelease);
    const isStable = label[0] === version_version/* STABLE_LABEL */.b8[0] && !label.some(isUnfinished);
    return (0,version_version/* rankedVersion */.Sd)('loose', text, isStable ? '' : prerelease, build, {
        epoch: 0,
        numbers,
        label,
        build: (0,version_label/* runsOf */.k)(build),
    });
}
function isUnfinished(token) {
    return typeof token === 'number' && token < 0;
}
function labelKey(label) {
    if (label === '')
        return version_version/* STABLE_LABEL */.b8;
    const runs = (0,version_label/* runsOf */.k)(label).map((run) => UNFINISHED.get(String(run)) ?? (run === 'cr' ? 'rc' : run));
    const rest = BARE_NUMBER.includes(runs[0] ?? '') ? runs.slice(1) : runs;
    const after = AFTER_NUMBER.includes(rest[0] ?? '') ? rest.slice(1) : rest;
    const isAtNumber = after === rest ? rest !== runs && rest.every(isUnfinished) : after.every((run) => typeof run !== 'string');
    return isAtNumber ? [...version_version/* STABLE_LABEL */.b8, ...rest] : runs;
}

// EXTERNAL MODULE: ./.build/src/version/natural.js
var natural = __nccwpck_require__(8297);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/lib/version.js
var version = __nccwpck_require__(4818);
;// CONCATENATED MODULE: ./.build/src/version/pep440.js




const WHOLE = new RegExp(`^${version.VERSION_PATTERN}$`, 'i');
const START = new RegExp(`^${version.VERSION_PATTERN}`, 'i');
const PHASES = { a: 'a', alpha: 'a', b: 'b', beta: 'b' };
function scanPep440(text) {
    const groups = WHOLE.exec(text)?.groups;
    if (!groups)
        return faultIn(text);
    const { epoch = '0', release = '', pre = '', post = '', dev = '', local = '' } = groups;
    const prerelease = pre || dev ? (pre + post + dev).replace(/^[-_.]/, '') : '';
    return (0,version_version/* rankedVersion */.Sd)('pep440', text, prerelease, local, {
        epoch: (0,integer/* toInteger */.yJ)(epoch),
        numbers: release.split('.').map(integer/* toInteger */.yJ),
        label: pep440_labelKey(groups),
        build: local === '' ? [] : local.toLowerCase().split(/[-_.]/).flatMap(localKey),
    });
}
function pep440_labelKey(groups) {
    const post = groups.post ? (0,integer/* toInteger */.yJ)(groups.post_n1 ?? groups.post_n2 ?? '0') : -1;
    const dev = groups.dev ? (0,integer/* toInteger */.yJ)(groups.dev_n ?? '0') : Infinity;
    if (groups.pre_l)
        return [PHASES[groups.pre_l.toLowerCase()] ?? 'rc', (0,integer/* toInteger */.yJ)(groups.pre_n ?? '0'), post, dev];
    if (groups.post)
        return [...version_version/* STABLE_LABEL */.b8, post, dev];
    return groups.dev ? [dev] : version_version/* STABLE_LABEL */.b8;
}
function localKey(segment) {
    return /^\d+$/.test(segment) ? [1, (0,integer/* toInteger */.yJ)(segment)] : [0, segment];
}
function faultIn(text) {
    const start = START.exec(text);
    if (!start) {
        const at = /^v/i.test(text) ? 1 : 0;
        return (0,error/* fault */.DG)(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number');
    }
    const end = start[0].length;
    const part = text.slice(0, end + 1).includes('+') ? 'build metadata' : 'prerelease label';
    const next = /[-_.+]/.test(text.charAt(end)) ? end + 1 : end;
    return (0,error/* fault */.DG)(next < text.length ? 'unexpected-character' : 'empty-identifier', next, part);
}

// EXTERNAL MODULE: ./.build/src/version/semver.js
var semver = __nccwpck_require__(5310);
;// CONCATENATED MODULE: ./.build/src/version/parse.js







function scanUnbounded(text, scheme) {
    if (scheme === 'semver')
        return (0,semver/* scanSemver */.Y)(text);
    if (scheme === 'loose')
        return scanLoose(text);
    return scheme === 'pep440' ? scanPep440(text) : (0,natural/* scanNatural */.Xl)(text);
}
function scanVersion(text, scheme) {
    if (text.length === 0)
        return (0,error/* fault */.DG)('empty', 0, 'major number');
    if (text.length > error/* LONGEST_VERSION */.SF)
        return (0,error/* fault */.DG)('too-long', error/* LONGEST_VERSION */.SF, 'major number');
    return scanUnbounded(text, scheme);
}
function schemeFor(options, version) {
    (0,choices/* checkOptions */.Jr)(options);
    if (options?.scheme !== undefined)
        return (0,choices/* choose */.Sw)('scheme', options.scheme, version_version/* SCHEMES */.dz);
    return version instanceof version_version/* Version */.Rx ? version.scheme : 'semver';
}
function toVersion(version, scheme) {
    if (typeof version !== 'string') {
        if (!(version instanceof version_version/* Version */.Rx))
            throw new TypeError(`A version is a string or a Version, not ${typeof version}.`);
        return version.scheme === scheme ? version : toVersion(version.original, scheme);
    }
    const scanned = scanVersion(version, scheme);
    if (scanned instanceof version_version/* Version */.Rx)
        return scanned;
    throw new error/* VersionError */.tJ(version, scheme, scanned);
}
function toVersionOrNothing(version, scheme) {
    if (typeof version !== 'string') {
        if (!(version instanceof version_version/* Version */.Rx))
            return undefined;
        return version.scheme === scheme ? version : toVersionOrNothing(version.original, scheme);
    }
    const scanned = scanVersion(version, scheme);
    return scanned instanceof version_version/* Version */.Rx ? scanned : undefined;
}
function parseVersion(text, options) {
    return Object.freeze(toVersion(text, schemeFor(options, text)));
}
function tryParseVersion(text, options) {
    return Object.freeze(toVersionOrNothing(text, schemeFor(options, text)));
}


/***/ }),

/***/ 5310:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ scanSemver),
/* harmony export */   Z: () => (/* binding */ compareSemverLabels)
/* harmony export */ });
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7810);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9922);
/* harmony import */ var _integer_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2550);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8684);




const { /* codeAt */ "LT": codeAt, /* DOT */ "y0": DOT, /* HYPHEN */ "jx": HYPHEN, /* isDigit */ "yp": isDigit, /* isLetter */ "D$": isLetter, /* PLUS */ "b9": PLUS, /* startOfNumbers */ "O2": startOfNumbers, /* ZERO */ "f2": ZERO } = _characters_js__WEBPACK_IMPORTED_MODULE_2__;
function numberName(index) {
    return index === 0 ? 'major number' : index === 1 ? 'minor number' : 'patch number';
}
function scanSemver(text) {
    let major = 0;
    let minor = 0;
    let patch = 0;
    let at = startOfNumbers(text);
    let code = -1;
    for (let index = 0; index < 3; index++) {
        if (index > 0) {
            if (code !== DOT)
                return missingDot(code, at, index);
            at++;
        }
        const start = at;
        let small = 0;
        for (code = codeAt(text, at); isDigit(code); code = codeAt(text, ++at))
            small = small * 10 + (code - ZERO);
        if (at === start)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)(code < 0 || code === DOT ? 'missing-number' : 'unexpected-character', at, numberName(index));
        if (at - start > 1 && text.charCodeAt(start) === ZERO)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('leading-zero', start, numberName(index));
        const value = at - start > _integer_js__WEBPACK_IMPORTED_MODULE_3__/* .SAFE_DIGITS */ .$C ? (0,_integer_js__WEBPACK_IMPORTED_MODULE_3__/* .toInteger */ .yJ)(text.slice(start, at)) : small;
        if (index === 0)
            major = value;
        else if (index === 1)
            minor = value;
        else
            patch = value;
    }
    let prerelease = '';
    let build = '';
    if (code === HYPHEN) {
        const end = endOfIdentifiers(text, at + 1, 'prerelease label');
        if (typeof end !== 'number')
            return end;
        prerelease = text.slice(at + 1, end);
        at = end;
        code = codeAt(text, at);
    }
    if (code === PLUS) {
        const end = endOfIdentifiers(text, at + 1, 'build metadata');
        if (typeof end !== 'number')
            return end;
        build = text.slice(at + 1);
    }
    else if (code >= 0) {
        return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, 'patch number');
    }
    return new _version_js__WEBPACK_IMPORTED_MODULE_1__/* .Version */ .Rx('semver', text, major, minor, patch, prerelease, build);
}
function missingDot(code, at, index) {
    const numbersEnd = code < 0 || code === HYPHEN || code === PLUS;
    return numbersEnd
        ? (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('missing-number', at, numberName(index))
        : (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, numberName(index - 1));
}
function endOfIdentifiers(text, from, part) {
    const isPrerelease = part === 'prerelease label';
    let start = from;
    let isNumber = true;
    for (let at = from;; at++) {
        const code = codeAt(text, at);
        if (isDigit(code))
            continue;
        if (isLetter(code) || code === HYPHEN) {
            isNumber = false;
            continue;
        }
        if (code >= 0 && code !== DOT && !(code === PLUS && isPrerelease))
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, part);
        if (at === start)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('empty-identifier', at, part);
        if (isPrerelease && isNumber && at - start > 1 && text.charCodeAt(start) === ZERO)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('leading-zero', start, part);
        if (code !== DOT)
            return at;
        start = at + 1;
        isNumber = true;
    }
}
function numberLength(label, start) {
    let at = start;
    while (isDigit(codeAt(label, at)))
        at++;
    return at === label.length || label.charCodeAt(at) === DOT ? at - start : 0;
}
function compareSemverLabels(a, b) {
    if (a === b)
        return 0;
    if (a === '')
        return 1;
    if (b === '')
        return -1;
    let start = 0;
    let at = 0;
    for (; codeAt(a, at) === codeAt(b, at); at++)
        if (a.charCodeAt(at) === DOT)
            start = at + 1;
    const digitsA = numberLength(a, start);
    const digitsB = numberLength(b, start);
    if (digitsA !== digitsB) {
        if (digitsA === 0 || digitsB === 0)
            return digitsA === 0 ? 1 : -1;
        return digitsA < digitsB ? -1 : 1;
    }
    const codeA = codeAt(a, at);
    const codeB = codeAt(b, at);
    return (codeA === DOT ? 0 : codeA) < (codeB === DOT ? 0 : codeB) ? -1 : 1;
}


/***/ }),

/***/ 8684:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   MC: () => (/* binding */ numbersIn),
/* harmony export */   Rx: () => (/* binding */ Version),
/* harmony export */   Sd: () => (/* binding */ rankedVersion),
/* harmony export */   b8: () => (/* binding */ STABLE_LABEL),
/* harmony export */   dz: () => (/* binding */ SCHEMES)
/* harmony export */ });
/* unused harmony export KEPT_ALIVE */
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7810);

const SCHEMES = ['semver', 'loose', 'pep440', 'natural'];
const NUMBERS = /^(?:\d+!)?\d+(?:[._]\d+)*/;
const NATURAL_NUMBERS = /^(?:(?:19|2\d)\d\d(?:-\d+)+(?:\.\d+)*|\d+(?:(?:\.\d+)+|(?:_\d+)+)?)/;
function numbersIn(text, scheme) {
    return (scheme === 'natural' ? NATURAL_NUMBERS : NUMBERS).exec(text)?.[0] ?? '';
}
class Version {
    constructor(scheme, original, major, minor, patch, prerelease, build, rank) {
        this.scheme = scheme;
        this.original = original;
        this.major = major;
        this.minor = minor;
        this.patch = patch;
        this.prerelease = prerelease;
        this.build = build;
        this.rank = rank;
    }
    get isPrerelease() {
        return this.prerelease !== '';
    }
    core() {
        const numbers = numbersIn(this.toString(), this.scheme).replaceAll('_', '.');
        const rank = this.rank && { ...this.rank, label: STABLE_LABEL, build: [] };
        return Object.freeze(new Version(this.scheme, numbers, this.major, this.minor, this.patch, '', '', rank));
    }
    toString() {
        return this.original.slice((0,_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .startOfNumbers */ .O2)(this.original));
    }
    toJSON() {
        return this.toString();
    }
    [Symbol.toPrimitive](hint) {
        if (hint === 'number')
            throw new TypeError('Compare versions with compareVersions, not with < or >.');
        return this.toString();
    }
}
const STABLE_LABEL = ['~'];
function rankedVersion(scheme, text, prerelease, build, rank) {
    const [major = 0, minor = 0, patch = 0] = rank.numbers;
    return new Version(scheme, text, major, minor, patch, prerelease, build, rank);
}
const blank = () => new Version('semver', '0.0.0', 0, 0, 0, '', '');
const KEPT_ALIVE = [blank(), Object.freeze(blank())];


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/async module */
/******/ 	(() => {
/******/ 		var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 		var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 		var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 		var resolveQueue = (queue) => {
/******/ 			if(queue && queue.d < 1) {
/******/ 				queue.d = 1;
/******/ 				queue.forEach((fn) => (fn.r--));
/******/ 				queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 			}
/******/ 		}
/******/ 		var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 			if(dep !== null && typeof dep === "object") {
/******/ 				if(dep[webpackQueues]) return dep;
/******/ 				if(dep.then) {
/******/ 					var queue = [];
/******/ 					queue.d = 0;
/******/ 					dep.then((r) => {
/******/ 						obj[webpackExports] = r;
/******/ 						resolveQueue(queue);
/******/ 					}, (e) => {
/******/ 						obj[webpackError] = e;
/******/ 						resolveQueue(queue);
/******/ 					});
/******/ 					var obj = {};
/******/ 					obj[webpackQueues] = (fn) => (fn(queue));
/******/ 					return obj;
/******/ 				}
/******/ 			}
/******/ 			var ret = {};
/******/ 			ret[webpackQueues] = x => {};
/******/ 			ret[webpackExports] = dep;
/******/ 			return ret;
/******/ 		}));
/******/ 		__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 			var queue;
/******/ 			hasAwait && ((queue = []).d = -1);
/******/ 			var depQueues = new Set();
/******/ 			var exports = module.exports;
/******/ 			var currentDeps;
/******/ 			var outerResolve;
/******/ 			var reject;
/******/ 			var promise = new Promise((resolve, rej) => {
/******/ 				reject = rej;
/******/ 				outerResolve = resolve;
/******/ 			});
/******/ 			promise[webpackExports] = exports;
/******/ 			promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 			module.exports = promise;
/******/ 			body((deps) => {
/******/ 				currentDeps = wrapDeps(deps);
/******/ 				var fn;
/******/ 				var getResult = () => (currentDeps.map((d) => {
/******/ 					if(d[webpackError]) throw d[webpackError];
/******/ 					return d[webpackExports];
/******/ 				}))
/******/ 				var promise = new Promise((resolve) => {
/******/ 					fn = () => (resolve(getResult));
/******/ 					fn.r = 0;
/******/ 					var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 					currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 				});
/******/ 				return fn.r ? promise : getResult();
/******/ 			}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 			queue && queue.d < 0 && (queue.d = 0);
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		__nccwpck_require__.b = require("url").pathToFileURL(__filename);
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it uses a non-standard name for the exports (exports).
(() => {
var exports = __webpack_exports__;

exports.action = () => __nccwpck_require__(9863)
exports.command = () => Promise.all(/* import() */[__nccwpck_require__.e(900), __nccwpck_require__.e(639)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8639))
exports.library = () => {
  void Promise.all(/* import() */[__nccwpck_require__.e(714), __nccwpck_require__.e(900), __nccwpck_require__.e(364)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6983))
  return __nccwpck_require__(/*require.resolve*/(6983))
}

})();

module.exports = __webpack_exports__;
/******/ })()
;
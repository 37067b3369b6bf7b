import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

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

/***/ 3374:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  z3: () => (/* binding */ error),
  V4: () => (/* binding */ getInput),
  pq: () => (/* binding */ info),
  uH: () => (/* binding */ setOutput),
  $e: () => (/* binding */ warning)
});

// UNUSED EXPORTS: ExitCode, addPath, debug, endGroup, exportVariable, getBooleanInput, getIDToken, getMultilineInput, getState, group, isDebug, markdownSummary, notice, platform, saveState, setCommandEcho, setFailed, setSecret, startGroup, summary, toPlatformPath, toPosixPath, toWin32Path

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./.build/node_modules/@actions/core/lib/utils.js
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
;// CONCATENATED MODULE: ./.build/node_modules/@actions/core/lib/command.js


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
    process.stdout.write(cmd.toString() + external_os_.EOL);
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
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./.build/node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = utils_toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");
;// CONCATENATED MODULE: ./.build/node_modules/@actions/core/lib/core.js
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
        return file_command_issueFileCommand('OUTPUT', file_command_prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    command_issueCommand('set-output', { name }, utils_toCommandValue(value));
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
    error(message);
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
function error(message, properties = {}) {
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
    process.stdout.write(message + external_os_.EOL);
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

/***/ }),

/***/ 8226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ readRun)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _check_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3326);
// The event that started the workflow, reduced to what a check needs. Any field of a payload may be missing.


const TAGS = 'refs/tags/';
function unusableEvent(cause) {
    return new _check_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d(`The event that started this run ${cause}.`, 'Run the workflow again. Outside a workflow, use the version-ratchet command.');
}
function readPayload(path) {
    try {
        return path ? { ...JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')) } : {};
    }
    catch {
        throw unusableEvent('cannot be read from GITHUB_EVENT_PATH');
    }
}
function tagIn(ref) {
    return ref?.startsWith(TAGS) ? ref.slice(TAGS.length) : undefined;
}
function eventTag(event, payload, ref) {
    const tag = (name, details) => name ? { name, change: undefined, isMarkedPrerelease: undefined, ...details } : undefined;
    switch (event) {
        case 'push': {
            // After a deletion GITHUB_REF is the default branch, and only the payload names the tag.
            const isMoved = payload.forced === true && payload.created === false;
            return tag(tagIn(payload.ref ?? ref), { change: payload.deleted ? 'deleted' : isMoved ? 'moved' : undefined });
        }
        case 'create':
        case 'delete':
            return tag(payload.ref_type === 'tag' ? payload.ref : tagIn(ref), event === 'delete' ? { change: 'deleted' } : {});
        case 'release':
            // GITHUB_REF is sometimes empty here.
            return tag(payload.release?.tag_name ?? tagIn(ref), { isMarkedPrerelease: payload.release?.prerelease });
        default:
            return tag(tagIn(ref));
    }
}
function mergeGroup({ merge_group: group }, commit) {
    const head = group?.head_sha ?? commit;
    if (!head || !group?.base_sha)
        throw unusableEvent('does not name the base of its merge group');
    return {
        head,
        merge: undefined,
        baseBranch: group.base_ref?.replace(/^refs\/heads\//, '') ?? 'the base',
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
function readRun(env) {
    const event = env.GITHUB_EVENT_NAME ?? '';
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const run = { workspace: env.GITHUB_WORKSPACE || process.cwd(), commit: env.GITHUB_SHA || undefined };
    if (event === 'merge_group')
        return { ...run, pull: mergeGroup(payload, run.commit) };
    if (!event.startsWith('pull_request'))
        return { ...run, tag: eventTag(event, payload, env.GITHUB_REF) };
    const ignoresCheckout = event === 'pull_request_target';
    // Once merged, the base holds the change itself. The run is then one on the base branch, held against the tags alone.
    if (payload.pull_request?.merged)
        return { ...run, commit: payload.pull_request.merge_commit_sha ?? run.commit, ignoresCheckout };
    return { ...run, pull: pullRequest(payload, ignoresCheckout ? undefined : run.commit, env), ignoresCheckout };
}


/***/ }),

/***/ 2449:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readInputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3374);
/* harmony import */ var _check_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3326);
/* harmony import */ var _check_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9578);
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3875);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(983);





const PREFIX = 'INPUT_';
function variableOf(key) {
    return PREFIX + (0,_check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key).toUpperCase();
}
/**
 * The runner only warns of an input that the action does not declare, and a misspelt `constraint` would then guard
 * nothing. Workflows also set INPUT_ variables of their own, so only a near miss of an input left unset is refused.
 */
function refuseMisspeltInputs(inputs) {
    const declared = _check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTION_KEYS */ .XJ.map(variableOf);
    for (const [variable, value] of Object.entries(process.env)) {
        if (!variable.startsWith(PREFIX) || declared.includes(variable) || !value)
            continue;
        const name = variable.slice(PREFIX.length).toLowerCase();
        const meant = (0,_text_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .closest */ .kp)(name, _check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTION_KEYS */ .XJ);
        if (meant === undefined || meant === 'token')
            continue;
        const option = _check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTIONS */ .lw[meant];
        if (!inputs[meant] || inputs[meant] === option.default) {
            throw new _check_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`There is no input ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)}.`, `Write "${(0,_check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(meant)}". If ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(variable)} is a variable of your own, rename it.`);
        }
    }
}
/** The inputs as options. One that the runner did not set is left out, since an empty `version` has a meaning. */
function readInputs() {
    const keys = _check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTION_KEYS */ .XJ.filter((key) => variableOf(key) in process.env);
    const inputs = Object.fromEntries(keys.map((key) => [key, (0,_actions_core__WEBPACK_IMPORTED_MODULE_4__/* .getInput */ .V4)((0,_check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key))]));
    refuseMisspeltInputs(inputs);
    return inputs;
}


/***/ }),

/***/ 9597:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _check_check_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4742);
/* harmony import */ var _check_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3326);
/* harmony import */ var _check_result_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2887);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8226);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2449);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2065);
// The action's entry: inputs and the event in, a report out.






async function run() {
    try {
        return await (0,_check_check_js__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z)((0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .readInputs */ .K)(), (0,_event_js__WEBPACK_IMPORTED_MODULE_3__/* .readRun */ .c)(process.env));
    }
    catch (error) {
        return (0,_check_result_js__WEBPACK_IMPORTED_MODULE_2__/* .resultOf */ .Bg)({ findings: [(0,_check_error_js__WEBPACK_IMPORTED_MODULE_1__/* .findingOf */ .h)(error)] });
    }
}
// Should the process end before the report, the step must not pass.
process.exitCode = 1;
process.exitCode = await (0,_report_js__WEBPACK_IMPORTED_MODULE_5__/* .report */ .z)(await run());

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 2065:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  z: () => (/* binding */ report)
});

// UNUSED EXPORTS: OUTPUT_KEYS

// EXTERNAL MODULE: ./.build/node_modules/@actions/core/lib/core.js + 5 modules
var core = __nccwpck_require__(3374);
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./.build/node_modules/@actions/core/lib/summary.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return __awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return __awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = _summary;
//# sourceMappingURL=summary.js.map
// EXTERNAL MODULE: ./.build/src/check/options.js
var options = __nccwpck_require__(9578);
// EXTERNAL MODULE: ./.build/src/check/result.js + 1 modules
var check_result = __nccwpck_require__(2887);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __nccwpck_require__(983);
;// CONCATENATED MODULE: ./.build/src/action/summary.js
const HEADLINES = {
    ok: 'moves forward',
    'first-release': 'is the first release',
    backport: 'is a backport',
    unchanged: 'is unchanged',
    skipped: 'was not checked',
    'invalid-version': 'is not a valid version',
    mismatch: 'is not the same everywhere',
    'not-bumped': 'was not bumped',
    duplicate: 'is already released',
    regression: 'goes backwards',
    'prerelease-refused': 'is a prerelease that the policy refuses',
    'bump-refused': 'is a step that is not allowed',
    gap: 'skips numbers',
    'out-of-range': 'is outside the constraint',
    error: 'could not be checked',
};
function summary_escape(text) {
    return text.replace(/[&<>"'`[\]|\\*]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function code(text) {
    return `<code>${summary_escape(text)}</code>`;
}
/** What a message quotes becomes code, where GitHub makes no link and no mention of it. */
function prose(text) {
    return text
        .split(/"((?:\\"|[^"])+)"/)
        .map((part, index) => (index % 2 === 0 ? summary_escape(part) : code(part)))
        .join('');
}
function headline({ status, version, tag, valid }, fails) {
    const icon = fails ? '❌' : !valid ? '⚠️' : status === 'skipped' || status === 'unchanged' ? '➖' : '✅';
    // A bad version may stand in a file beside a good tag, so the heading names neither.
    if (status === 'invalid-version')
        return `<h3>${icon} Not a valid version</h3>`;
    const name = version || tag.slice(0, 100);
    return `<h3>${icon} ${name === '' ? 'The version' : code(name)} ${HEADLINES[status]}</h3>`;
}
function versionTable({ version, versionSource, previousVersion, previousSource }) {
    const row = (role, text, source) => source === ''
        ? []
        : [`<tr><th align="left">${role}</th><td>${text === '' ? 'none' : code(text)}</td><td>${prose(source)}</td></tr>`];
    const rows = [...row('Proposed', version, versionSource), ...row('Previous', previousVersion, previousSource)];
    return rows.length === 0
        ? []
        : ['<table>', '<tr><th></th><th align="left">Version</th><th align="left">From</th></tr>', ...rows, '</table>'];
}
function describe({ level, message, cure, command }) {
    if (level === 'warning')
        return [`<blockquote>⚠️ ${prose(message)} ${prose(cure)}</blockquote>`];
    return [
        `<p>${prose(message)}</p>`,
        ...(cure === '' ? [] : [`<p><b>What to do:</b> ${prose(cure)}</p>`]),
        ...(command === undefined ? [] : [`<pre>${code(command)}</pre>`]),
    ];
}
function renderSummary(result, fails) {
    const note = result.valid || fails ? '' : ` · the step succeeds because of ${code('warn-only')}`;
    return [
        headline(result, fails),
        ...(result.status === 'skipped' ? [] : versionTable(result)),
        ...(result.valid ? [`<p>${prose(result.message)}</p>`] : []),
        ...result.findings.flatMap(describe),
        `<p><sub>Version Ratchet · status ${code(result.status)}${note}</sub></p>`,
    ].join('\n');
}

;// CONCATENATED MODULE: ./.build/src/action/report.js
// The result as the runner shows it: outputs, annotations, the log and the job summary.





/** The fields of the result that are outputs too. */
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
];
function annotate(result, fails) {
    if (result.valid)
        (0,core/* info */.pq)((0,quote/* printable */.g$)(`${result.status}: ${result.message}`));
    for (const finding of result.findings) {
        const properties = { title: `Version Ratchet: ${finding.id}`, file: finding.file, startLine: finding.line };
        const show = finding.level === 'error' && fails ? core/* error */.z3 : core/* warning */.$e;
        show((0,check_result/* describeFinding */.jb)(finding), properties);
    }
}
/** Gives the step's exit code. */
async function report(result) {
    const fails = (0,check_result/* isIncomplete */.Ne)(result) || (!result.valid && !result.warnOnly);
    annotate(result, fails);
    try {
        for (const key of OUTPUT_KEYS)
            (0,core/* setOutput */.uH)((0,options/* kebabCase */.kW)(key), String(result[key]));
        (0,core/* setOutput */.uH)('json', JSON.stringify(result));
    }
    catch {
        // Later steps would read empty outputs, and might publish under an empty name.
        (0,core/* error */.z3)('The outputs cannot be written to GITHUB_OUTPUT. Check the free space on the runner, and run the job again.');
        return 1;
    }
    if (process.env.GITHUB_STEP_SUMMARY) {
        await summary
            .addRaw(renderSummary(result, fails), true)
            .write()
            .catch(() => {
            (0,core/* warning */.$e)('The job summary cannot be written to GITHUB_STEP_SUMMARY. The verdict stands.');
        });
    }
    return fails ? 1 : 0;
}


/***/ }),

/***/ 4742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  z: () => (/* binding */ check)
});

// UNUSED EXPORTS: checkRelease

// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository_repository = __nccwpck_require__(1822);
// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __nccwpck_require__(3875);
// EXTERNAL MODULE: ./.build/src/version/bump.js
var bump = __nccwpck_require__(7702);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __nccwpck_require__(9211);
// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __nccwpck_require__(104);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var rules_survey = __nccwpck_require__(7933);
;// CONCATENATED MODULE: ./.build/src/rules/backport.js

/** Whether `question` holds for any tag of the release. */
async function forAnyTag(release, question) {
    for (const tag of [release.tag, ...release.twins.toSorted()]) {
        const answer = await question(tag);
        if (answer !== false)
            return answer;
    }
    return false;
}
/** What keeps a version below the highest release from being a backport onto `baseline`, if anything does. */
async function backportObstacle(version, baseline, { above, highest }, { backports }, history) {
    if (above && (0,rules_survey/* lineOf */.cA)(above.version) === (0,rules_survey/* lineOf */.cA)(version))
        return { kind: 'own-line' };
    if (!baseline || (0,rules_survey/* majorOf */.Ds)(baseline.version) !== (0,rules_survey/* majorOf */.Ds)(version))
        return { kind: 'no-baseline' };
    if (backports !== 'auto')
        return backports === 'deny' ? { kind: 'denied' } : undefined;
    // The highest comes first: for the usual mistake, an old number on the main branch, that one question settles it.
    for (const release of [highest, above, baseline]) {
        const isContained = release !== undefined && (await forAnyTag(release, (tag) => history.contains(tag)));
        if (typeof isContained !== 'boolean')
            return { kind: 'unseen', ...isContained };
        if (release && isContained !== (release === baseline))
            return { kind: isContained ? 'contains' : 'lacks', release };
    }
    return undefined;
}

// EXTERNAL MODULE: ./.build/src/rules/finding.js
var rules_finding = __nccwpck_require__(9226);
;// CONCATENATED MODULE: ./.build/src/rules/order-findings.js
// The wording for a version that does not move forward.




const SEE_HISTORY = 'If it is a backport, let the check see the history ("fetch-depth: 0" for actions/checkout, or a token with "contents: read"), or set "backports" to allow.';
/** The trap of rc10 after rc9: SemVer compares such labels as text. */
function textOrderTrap(version, obstacle) {
    if (version.scheme !== 'semver' || (0,compare/* compareCores */.Ou)(version, obstacle) !== 0)
        return undefined;
    const [ours, theirs] = [version, obstacle].map(({ original }) => (0,parse/* toVersionOrNothing */.oG)(original, 'loose'));
    if (!version.isPrerelease || !obstacle.isPrerelease || !ours || !theirs || (0,compare/* compare */.UD)(ours, theirs) <= 0)
        return undefined;
    const dotted = version.prerelease.replace(/(?<=[a-z])-?(?=\d+(\.|$))/gi, '.');
    const habit = dotted === version.prerelease ? '' : ` From the next x.y.z on, write the number after a dot, as in ${dotted}.`;
    return {
        cause: `SemVer compares these labels as text, in which ${version.prerelease} comes before ${obstacle.prerelease}.`,
        cure: `To keep such labels, set "scheme" to loose, which ignores case and reads digits as numbers.${habit}`,
    };
}
function explain(obstacle) {
    switch (obstacle.kind) {
        case 'own-line':
        case 'no-baseline':
            return {};
        case 'denied':
            return { cure: 'If it is a backport, set "backports" to auto: it is now deny.' };
        case 'contains':
            return {
                cause: `It is no backport, as this commit already contains ${(0,rules_survey/* nameOf */.Vb)(obstacle.release)}.`,
                cure: 'Release a backport from its maintenance branch, or set "backports" to allow.',
            };
        case 'lacks':
            return {
                cause: `It is no backport, as this commit does not descend from ${(0,rules_survey/* nameOf */.Vb)(obstacle.release)}.`,
                cure: 'Release a backport from its maintenance branch, or set "backports" to allow.',
            };
        case 'unseen':
            return { cause: `It may be a backport, but the history cannot be seen. ${obstacle.cause}`, cure: SEE_HISTORY };
    }
}
/** `inTheWay` is the top of the version's own line where that is higher than it, and otherwise the highest release. */
function regression(version, inTheWay, highest, obstacle) {
    const name = (0,rules_survey/* nameOf */.Vb)(inTheWay);
    const role = inTheWay.tag === '' ? 'the previous version' : 'the latest release';
    const what = inTheWay.tag === highest.tag
        ? `${role}, ${name}`
        : `${name}, the latest release of its line (the highest is ${(0,rules_survey/* nameOf */.Vb)(highest)})`;
    const { cause, cure } = textOrderTrap(version, inTheWay.version) ?? explain(obstacle);
    return (0,rules_finding/* refusal */.x5)('regression', (0,rules_finding/* sentences */.hC)(`${version.toString()} is lower than ${what}.`, cause), (0,rules_finding/* sentences */.hC)(cure, inTheWay.tag !== '' && `If ${name} is itself a mistake, list it in "ignore-tags".`));
}
/** `why` is what kept `unchanged` from passing it, where that was asked for. */
function duplicate(version, same, { unchanged }, why) {
    const text = version.toString();
    const reasons = {
        superseded: `"unchanged" is ${unchanged}, but a later release has replaced it.`,
        'other-commit': `"unchanged" is ${unchanged}, but it was not released from this commit.`,
    };
    return (0,rules_finding/* refusal */.x5)('duplicate', (0,rules_finding/* sentences */.hC)(same.tag === '' ? `${text} is the same as the previous version.` : `${text} is already released, as ${same.tag}.`, version.scheme === 'semver' &&
        version.build !== same.version.build &&
        'Build metadata does not make a new version.', typeof why === 'string' ? reasons[why] : why && `The history cannot be seen. ${why.cause}`), (0,rules_finding/* sentences */.hC)(unchanged === 'fail' && 'If a run with nothing new to release should succeed, set "unchanged" to pass.', /(?<![\d.])\d+(\.\d+)?$/.test(same.tag) &&
        version.scheme !== 'semver' &&
        `If ${same.tag} is a moving tag, list it in "ignore-tags".`, typeof why === 'object' && 'Let the check see the history: "fetch-depth: 0" for actions/checkout, or a token.'));
}
function notBumped(version, base) {
    const stands = (0,compare/* compare */.UD)(version, base.version) === 0 ? 'as' : `and it is ${base.version.toString()}`;
    return (0,rules_finding/* refusal */.x5)('not-bumped', `The version is still ${version.toString()}, ${stands} on ${base.name}.`, 'If not every change needs a new version, set "unchanged" to pass.');
}
function belowBase(version, base) {
    const trap = textOrderTrap(version, base.version);
    return (0,rules_finding/* refusal */.x5)('regression', (0,rules_finding/* sentences */.hC)(`${version.toString()} is lower than ${base.version.toString()}, the version on ${base.name}.`, trap?.cause), trap?.cure ??
        `If ${base.version.toString()} is itself a mistake and was never released, merge this change with "warn-only" set.`);
}

// EXTERNAL MODULE: ./.build/src/rules/policy.js
var rules_policy = __nccwpck_require__(9561);
;// CONCATENATED MODULE: ./.build/src/rules/verdict.js
// The verdict on one version: first against the base of the change, then against the releases, then the chosen rules.






function isUnchangedFrom(base, version) {
    return base !== undefined && (base.isUntouched || (0,compare/* compare */.UD)(version, base.version) === 0);
}
/** Why the same version again cannot pass as `unchanged`, if it cannot. */
async function whyNotUnchanged(version, same, around, { policy, history }) {
    const obstacle = around.above && (await backportObstacle(version, same, around, policy, history));
    if (obstacle)
        return obstacle.kind === 'unseen' ? obstacle : 'superseded';
    if (policy.unchanged === 'pass')
        return undefined;
    const isHere = same.tag !== '' && (await forAnyTag(same, (tag) => history.isAt(tag)));
    if (typeof isHere !== 'boolean')
        return isHere;
    return isHere ? undefined : 'other-commit';
}
async function placeAmongReleases(version, around, facts) {
    const { highest, same, above, below } = around;
    const refused = (finding) => ({ status: 'ok', refusals: [finding], previous: highest });
    if (!highest)
        return { status: facts.base ? 'ok' : 'first-release', refusals: [], previous: undefined };
    if (same) {
        if (facts.policy.unchanged === 'fail')
            return refused(duplicate(version, same, facts.policy, undefined));
        const why = await whyNotUnchanged(version, same, around, facts);
        return why
            ? refused(duplicate(version, same, facts.policy, why))
            : { status: 'unchanged', refusals: [], previous: same };
    }
    if (!above)
        return { status: 'ok', refusals: [], previous: highest };
    const obstacle = await backportObstacle(version, below, around, facts.policy, facts.history);
    if (!obstacle)
        return { status: 'backport', refusals: [], previous: below };
    const ownLineTop = obstacle.kind === 'own-line' ? (0,rules_survey/* lineTopsFrom */.$E)(facts.releases, version)[0] : undefined;
    return refused(regression(version, ownLineTop ?? highest, highest, obstacle));
}
function stopAtBase(version, base, policy) {
    if (!isUnchangedFrom(base, version))
        return { status: 'ok', refusals: [belowBase(version, base), ...(0,rules_policy/* versionRefusals */.kS)(version, policy)] };
    return { status: 'unchanged', refusals: policy.unchanged === 'pass' ? [] : [notBumped(version, base)] };
}
async function judge(version, facts) {
    const { base, policy } = facts;
    const around = (0,rules_survey/* survey */.Fr)(facts.releases, version);
    if (base && (isUnchangedFrom(base, version) || (0,compare/* compare */.UD)(version, base.version) < 0)) {
        const { same, below } = (0,rules_survey/* survey */.Fr)(facts.releases, base.version);
        return { ...stopAtBase(version, base, policy), baseline: base.version, previous: same ?? below, survey: around };
    }
    const placement = await placeAmongReleases(version, around, facts);
    const released = placement.previous?.version;
    const baseline = base && (!released || (0,compare/* compare */.UD)(base.version, released) > 0) ? base.version : released;
    // What is already released is not judged again: no refusal could take it back.
    if (placement.status === 'unchanged')
        return { ...placement, baseline, survey: around };
    const onStep = placement.refusals.length > 0 ? placement.refusals : (0,rules_policy/* stepRefusals */.gM)(version, baseline, policy);
    return { ...placement, refusals: (0,rules_finding/* inOrder */.al)([...onStep, ...(0,rules_policy/* versionRefusals */.kS)(version, policy)]), baseline, survey: around };
}

;// CONCATENATED MODULE: ./.build/src/rules/advice.js
// Which version to choose instead. Each candidate goes through the whole verdict, so what is recommended really passes.






/** Trying a line as the target of a backport can take three requests. */
const MOST_LINES_TRIED = 5;
/** Each candidate takes a pass over all the tags. */
const MOST_RANGE_ENDS_TRIED = 10;
/** The next patch, minor and major; and before them the next fourth number, for a version that has one. */
function stepsFrom(version) {
    const last = (version.rank?.numbers.length ?? 3) - 1;
    return [...(last > 2 ? [last] : []), 2, 1, 0].map((index) => (0,bump/* bumpNumber */.SE)(version, index));
}
function candidates(version, { baseline, survey }, { releases, base, policy }) {
    const anchors = [baseline, base?.version, survey.highest?.version].filter((anchor) => anchor !== undefined);
    const lineTops = (0,rules_survey/* lineTopsFrom */.$E)(releases, base && (0,compare/* compare */.UD)(base.version, version) > 0 ? base.version : version);
    const rangeEnds = (policy.range?.lowerEnds() ?? [])
        .flatMap((text) => (0,parse/* toVersionOrNothing */.oG)(text, version.scheme) ?? [])
        .filter((end) => !baseline || (0,compare/* compare */.UD)(end, baseline) > 0)
        .sort(compare/* compare */.UD);
    const all = [
        ...anchors.flatMap(stepsFrom),
        ...lineTops.slice(0, MOST_LINES_TRIED).flatMap((top) => stepsFrom(top.version).slice(0, 1)),
        ...rangeEnds.slice(0, MOST_RANGE_ENDS_TRIED),
        ...(version.isPrerelease ? [version.core()] : []),
    ];
    // A step from a version at the limit on length can be past it.
    const sorted = all.filter(({ original, scheme }) => (0,parse/* toVersionOrNothing */.oG)(original, scheme)).sort(compare/* compare */.UD);
    return sorted.filter((candidate, index) => index === 0 || (0,compare/* compare */.UD)(candidate, sorted[index - 1] ?? candidate) !== 0);
}
async function firstPassing(versions, count, facts) {
    // A version of the user's choosing is a change, even in a pull request that has made none so far.
    const changed = { ...facts, base: facts.base && { ...facts.base, isUntouched: false } };
    const passing = [];
    for (const version of versions) {
        const { status, refusals } = await judge(version, changed);
        if (refusals.length === 0 && status !== 'unchanged' && passing.push(version.toString()) === count)
            break;
    }
    return passing;
}
/** A sentence that names what would pass in place of a refused version. */
async function advise(version, verdict, reason, facts) {
    const versions = candidates(version, verdict, facts);
    if (reason === 'prerelease-refused') {
        const [stable] = await firstPassing([version.core()], 1, facts);
        if (stable !== undefined)
            return `The stable version ${stable} would pass.`;
    }
    const isAboutStep = reason === 'gap' || reason === 'bump-refused';
    const passing = await firstPassing(versions, isAboutStep ? 3 : 1, facts);
    if (passing.length === 0)
        return 'No next version passes all of "constraint", "allowed-bumps" and "sequential" as they are set.';
    return isAboutStep ? `Choose ${(0,choices/* listOf */.c3)(passing)}.` : `The lowest stable version that would pass is ${(0,choices/* listOf */.c3)(passing)}.`;
}

// EXTERNAL MODULE: ./.build/src/version/version.js
var version_version = __nccwpck_require__(8684);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __nccwpck_require__(983);
// EXTERNAL MODULE: ./.build/src/rules/series.js
var rules_series = __nccwpck_require__(4266);
;// CONCATENATED MODULE: ./.build/src/rules/own-tag.js
// Whose tag is it? A workflow runs for every tag that is pushed, and not each of them is a release of this package.





/** `cli` for `cli/`, `CLI-` and `cli/v`. Prefixes that differ in no more than that are one package's, mistyped. */
function stemOf(prefix) {
    return prefix
        .toLowerCase()
        .replace(/(?<=^|[/@_-])v{1,2}\.?$/, '')
        .replace(/[/@_-]$/, '');
}
/** The prefix of a tag that ends in a version of any scheme, or in a moving major such as `v1`. */
function packagePrefix(tag, { scheme }) {
    const movingMajor = /(?<=^|[/@_-])v\d+$/i.exec(tag);
    return (0,rules_series/* guessReading */.g6)(tag, scheme)?.prefix ?? (movingMajor ? tag.slice(0, movingMajor.index) : undefined);
}
function isOtherPackage(tag, series) {
    const prefix = series.prefix === '' || (0,rules_series/* versionOfTag */.mx)(series, tag) ? undefined : packagePrefix(tag, series);
    return prefix !== undefined && stemOf(prefix) !== stemOf(series.prefix);
}
/** For a tag that is no other package's, yet does not start with the prefix. */
function lacksPrefix(tag, series) {
    const reading = (0,rules_series/* guessReading */.g6)(tag, series.scheme);
    return (0,rules_finding/* refusal */.x5)('invalid-version', `The tag ${(0,quote/* quote */.hD)(tag)} does not start with the prefix ${(0,quote/* quote */.hD)(series.prefix)}.`, reading
        ? `Write ${(0,quote/* quote */.hD)(series.prefix + reading.version.toString())}, or correct "tag-prefix".`
        : 'Write the prefix and then a version, or correct "tag-prefix".');
}
/** The highest release that a tag such as `v1` or `v1.4` abbreviates. */
function abbreviatedRelease(tag, tags, series) {
    const abbreviation = (0,rules_series/* abbreviationIn */.IU)(tag.slice(series.prefix.length));
    if (abbreviation === undefined)
        return undefined;
    const own = (0,rules_series/* versionOfTag */.mx)(series, tag);
    return (0,rules_survey/* survey */.Fr)((visit) => {
        (0,rules_survey/* releasesAmong */.Fu)(tags, series, [tag])((version, name) => {
            // Where 1.4 is a version itself, it is the release that follows 1.4.0rc1 and no short name for it.
            if ((0,rules_series/* abbreviationsOf */.fy)(version).includes(abbreviation) && !(own && (0,compare/* compare */.UD)(version, own) < 0))
                visit(version, name);
        });
    }, undefined).highest;
}

// EXTERNAL MODULE: ./.build/src/version/error.js
var error = __nccwpck_require__(9922);
;// CONCATENATED MODULE: ./.build/src/rules/spelling.js
// Reading what someone wrote as a version. If it is none: the cause, and the spelling, scheme or prefix that would do.






const EXAMPLES = {
    semver: '1.2.3 or 1.3.0-rc.1',
    loose: '17.1 or 3.0.0.beta1',
    pep440: '1.2.3 or 1.3.0rc1',
};
/** What the text most likely means, in the scheme's spelling: 1.4.0 for `1.04`, 1.3.0-rc1 for `1.3.0rc1`. */
function respell(text, scheme) {
    const [, v = '', numbers = '', label = '', build = ''] = /^(v?)(\d+(?:\.\d+){0,2})(?!\.?\d)[-._]?([^+]*)(\+.*)?$/i.exec(text.trim()) ?? [];
    // A lone number before a label is more likely a date or a hash; a post-release has no spelling as a label.
    if (numbers === '' || (label !== '' && !numbers.includes('.')) || /^(post|x$)/i.test(label))
        return undefined;
    const unpadded = (part) => part.replace(/^0+(?=\d+$)/, '');
    const core = [...numbers.split('.').map(unpadded), '0', '0'].slice(0, 3).join('.');
    const identifiers = label.split(/[._]/).filter(Boolean).map(unpadded).join('.');
    const spelling = `${v}${core}${identifiers && '-'}${identifiers}${build}`;
    return (0,parse/* toVersionOrNothing */.oG)(spelling, scheme) && spelling;
}
function spellingCures(text, scheme) {
    const spelling = text.length > error/* LONGEST_VERSION */.SF ? undefined : respell(text, scheme);
    const other = (0,rules_series/* readUnderAnyScheme */.S$)(text, /post|!/i.test(text) ? 'pep440' : 'loose')?.scheme;
    const cures = (0,rules_finding/* sentences */.hC)(spelling && `Write ${(0,quote/* quote */.hD)(spelling)}.`, other && `If the project numbers its releases this way, set "scheme" to ${other}.`);
    return cures || `Write a version such as ${EXAMPLES[scheme]}.`;
}
function invalidVersion(text, fault, scheme) {
    const message = `${(0,quote/* quote */.hD)(text)} is not a ${scheme} version: ${(0,error/* describeFault */.Qx)(text, fault)}.`;
    return (0,rules_finding/* refusal */.x5)('invalid-version', message, spellingCures(text, scheme));
}
/** Reads a version that someone wrote, with or without the prefix of the series before it. */
function readWritten(written, { prefix, scheme }) {
    const text = written.startsWith(prefix) ? written.slice(prefix.length) : written;
    const scanned = (0,parse/* scanVersion */.c$)(text, scheme);
    if (scanned instanceof version_version/* Version */.Rx)
        return scanned;
    const finding = invalidVersion(text, scanned, scheme);
    const reading = (0,rules_series/* guessReading */.g6)(text, scheme);
    if (!reading?.prefix)
        return finding;
    const wholePrefix = written.slice(0, written.length - text.length) + reading.prefix;
    const setPrefix = `this package's tags start so, set "tag-prefix" to ${(0,quote/* quote */.hD)(wholePrefix)}`;
    if (reading.version.scheme !== scheme)
        return { ...finding, cure: `If ${setPrefix} and "scheme" to ${reading.version.scheme}.` };
    return { ...finding, cure: `Write ${(0,quote/* quote */.hD)(reading.version.toString())}; or, if ${setPrefix}.` };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./.build/src/manifest/error.js
var manifest_error = __nccwpck_require__(6379);
// EXTERNAL MODULE: ./.build/src/manifest/formats.js
var formats = __nccwpck_require__(2737);
// EXTERNAL MODULE: ./.build/src/manifest/paths.js
var paths = __nccwpck_require__(7593);
;// CONCATENATED MODULE: ./.build/src/manifest/version-file.js
// Which files to read, and how. This is loaded on every run, so it imports no reader and no parser.





/** The files that the `version-file` items name. Items are relative to `directory`, and that to the root. */
function planVersionFiles(items, directory, pattern) {
    const regex = compilePattern(pattern);
    const files = items.map((item) => parseItem(item, directory));
    if (!regex)
        return files;
    const needsPattern = (file) => file.key === undefined && !(0,formats/* isKnown */.qE)((0,formats/* formatOf */.be)(file.path));
    const useInKnown = files.some(needsPattern) ? 'rescue' : files.length === 1 ? 'alone' : 'first';
    return files.map((file) => file.key === undefined ? { ...file, pattern: { regex, use: needsPattern(file) ? 'alone' : useInKnown } } : file);
}
/** The manifests among the `names` in `directory`, in an order that does not depend on that of the listing. */
function knownManifests(names, directory, pattern) {
    const regex = compilePattern(pattern);
    return formats/* MANIFEST_NAMES */.Rr.flatMap((manifest) => names.filter((name) => manifest.test(name)).sort()).map((name) => ({
        path: pathInside(directory, name),
        pattern: regex && { regex, use: 'first' },
        discovered: true,
    }));
}
function isPythonFile(path) {
    const format = (0,formats/* formatOf */.be)(path);
    return format === 'pyproject' || format === 'setup-cfg' || format === 'python';
}
function pathInside(directory, path) {
    const inside = (0,paths/* pathFrom */.I)(directory, path);
    if (inside === undefined)
        throw (0,manifest_error/* outside */.qY)((0,paths/* pathFrom */.I)(directory, '.') === undefined ? external_node_path_.posix.join(directory, path) : path);
    return inside;
}
/** A `#` may also be part of a path (`C#/App.csproj`), and a `/` part of a key. */
function startOfKey(item) {
    const path = item.replaceAll('\\', '/');
    for (let at = path.indexOf('#'); at >= 0; at = path.indexOf('#', at + 1)) {
        if ((0,formats/* formatOf */.be)(path.slice(0, at)))
            return at;
    }
    return (0,formats/* formatOf */.be)(path) ? -1 : path.indexOf('#', path.lastIndexOf('/'));
}
function parseItem(item, directory) {
    const at = startOfKey(item);
    if (at < 0)
        return { path: pathInside(directory, item) };
    const path = pathInside(directory, item.slice(0, at));
    const key = item.slice(at + 1);
    if (key === '') {
        throw new manifest_error/* ManifestError */.Sh('bad-input', `${(0,quote/* quote */.hD)(item)} has no key after "#".`, 'Add the key, or remove the "#".');
    }
    if (!(0,formats/* takesKey */.eD)((0,formats/* formatOf */.be)(path))) {
        throw new manifest_error/* ManifestError */.Sh('bad-input', `${(0,quote/* quote */.hD)(item)} names a key, but only JSON, YAML, TOML, XML, INI and properties files have keys.`, 'Remove the key. If the version is not found then, set "version-pattern".');
    }
    return { path, key };
}
function compilePattern(pattern) {
    if (pattern === '')
        return undefined;
    const refuse = (cause) => new manifest_error/* ManifestError */.Sh('bad-input', `The "version-pattern" ${(0,quote/* quote */.hD)(pattern)} ${cause}.`, 'Write a JavaScript regular expression with one group around the version, such as Version = "(.+)". ' +
        'Write other groups as (?:...).');
    let regex;
    let groups;
    try {
        regex = new RegExp(pattern, 'm');
        // The empty alternative matches at once, and the match has a slot for every group.
        groups = (new RegExp(`|${pattern}`).exec('')?.length ?? 1) - 1;
    }
    catch (error) {
        // The engine's message repeats the pattern, and ends with the reason.
        throw refuse(`is not a regular expression: ${String(error).split(': ').at(-1)?.toLowerCase() ?? ''}`);
    }
    if (groups !== 1)
        throw refuse(`has ${groups === 0 ? 'no group' : `${groups} groups`}, and needs exactly one`);
    return regex;
}

// EXTERNAL MODULE: ./.build/src/check/error.js
var check_error = __nccwpck_require__(3326);
;// CONCATENATED MODULE: ./.build/src/check/draft.js
// `version: draft`: the pending draft release of the series.






const MOST_NAMED = 3;
function examples(names) {
    return (0,choices/* listOf */.c3)(names.slice(0, MOST_NAMED).map(quote/* quote */.hD), 'and');
}
function commonPrefix(tags, scheme) {
    const prefixes = [...new Set(tags.flatMap((tag) => (0,rules_series/* prefixOf */.MT)(tag, scheme) ?? []))].sort();
    if (prefixes.length < 2)
        return prefixes[0] ?? '';
    throw new check_error/* InputError */.d(`There are drafts of several packages, with the prefixes ${examples(prefixes)}.`, 'Set "tag-prefix" to one of them.');
}
/** The tag name of the highest draft. That tag is made only when the draft is published. */
async function findDraft({ sources, settings, isIgnored, findings }, scheme) {
    const drafts = await sources.listDrafts();
    const tags = drafts.tags.filter((tag) => !isIgnored(tag));
    const prefix = settings.tagPrefix === '*' ? commonPrefix(tags, scheme) : settings.tagPrefix;
    const { highest } = (0,rules_survey/* survey */.Fr)((0,rules_survey/* releasesAmong */.Fu)(tags, { prefix, scheme, isIgnored }, []), undefined);
    if (!highest) {
        const seen = drafts.tags.length === 0
            ? 'No draft release is visible.'
            : `No draft release is in this series: there is only ${examples(drafts.tags)}.`;
        throw new check_error/* InputError */.d(seen, drafts.tags.length === 0
            ? 'GitHub shows drafts only to a token with "contents: write": grant the job that, and create the draft before this step.'
            : 'Give the draft a tag that is a version, or correct "tag-prefix", "scheme" or "ignore-tags". Drafts show only with "contents: write".');
    }
    if (!drafts.isWhole) {
        findings.push((0,rules_finding/* warning */.$e)('tag-source', 'GitHub ended the list of releases early, so an old draft may not have been seen.', 'To check a certain draft, pass its tag as "version".'));
    }
    return highest.tag;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: ./.build/src/repository/workspace.js
// The disk: where the clone is, and the files of its working tree.





function isWithin(folder, path) {
    const route = (0,external_node_path_.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${external_node_path_.sep}`) && !(0,external_node_path_.isAbsolute)(route);
}
function realPath(path) {
    return (0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.realpathSync)(path) : path;
}
function nearestClone(start, ceiling) {
    for (let folder = start; ceiling === undefined || isWithin(ceiling, folder); folder = (0,external_node_path_.dirname)(folder)) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
            return folder;
        if (folder === (0,external_node_path_.dirname)(folder))
            break;
    }
    return undefined;
}
/**
 * `boundary` is a job's workspace, which nothing may leave. A terminal has none: there the working directory may be
 * anywhere, and the clone around it is the boundary.
 */
function findWorkspace(workingDirectory, boundary) {
    const start = realPath((0,external_node_path_.resolve)(boundary ?? '.'));
    const folder = realPath((0,external_node_path_.resolve)(start, workingDirectory));
    const isInside = isWithin(start, folder);
    if (boundary !== undefined && !isInside) {
        throw new repository_repository/* RepositoryError */.pU(`"working-directory" is ${(0,quote/* quote */.hD)(workingDirectory)}, which leads out of the workspace.`, 'Name a folder inside it.');
    }
    const clone = nearestClone(folder, boundary === undefined ? undefined : start);
    const root = clone ?? (isInside ? start : folder);
    const exists = (0,external_node_fs_.existsSync)(folder) && (0,external_node_fs_.statSync)(folder).isDirectory();
    return { root, hasClone: clone !== undefined, directory: (0,external_node_path_.relative)(root, folder).replaceAll(external_node_path_.sep, '/'), exists };
}
/** The folder of the clone that holds `path`, from the root, if that is a clone below the root. */
function innerCloneOf({ root }, path) {
    const clone = nearestClone((0,external_node_path_.dirname)((0,external_node_path_.join)(root, path)), root);
    return clone === undefined || clone === root ? undefined : (0,external_node_path_.relative)(root, clone).replaceAll(external_node_path_.sep, '/');
}
function filesOnDisk({ root }) {
    /** Runs `use` on the real path, if there is such a path. */
    function at(path, use) {
        return new Promise((settle) => {
            try {
                const real = (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(root, path));
                // A clone's own config can hold the job's token.
                if (!isWithin(root, real) || (0,external_node_path_.relative)(root, real).toLowerCase().split(external_node_path_.sep).includes('.git'))
                    throw (0,manifest_error/* outside */.qY)(path);
                settle(use(real));
            }
            catch (error) {
                const { code } = error;
                if (code === undefined)
                    throw error;
                if (code === 'ENOENT' || code === 'ENOTDIR')
                    settle(undefined);
                else
                    throw new repository_repository/* RepositoryError */.pU(`Cannot read ${(0,quote/* quote */.hD)(path)} (${code}).`, 'Check its name, its permissions and any link to it.');
            }
        });
    }
    return {
        list: async (directory) => (await at(directory, (real) => (0,external_node_fs_.readdirSync)(real))) ?? [],
        read: (path) => at(path, (real) => {
            const stats = (0,external_node_fs_.statSync)(real);
            if (!stats.isFile())
                return undefined;
            if (stats.size > manifest_error/* LARGEST_FILE */.K7)
                throw (0,manifest_error/* tooLarge */.g$)(path);
            return (0,external_node_fs_.readFileSync)(real);
        }),
    };
}

;// CONCATENATED MODULE: ./.build/src/check/files.js
// The version files of the commit being checked: where they are read, which they are, and what they hold.







/** Loads the readers on first use: a check of a tag needs none. */
async function readFileVersion(request, files) {
    const { readVersionFile } = await __nccwpck_require__.e(/* import() */ 288).then(__nccwpck_require__.bind(__nccwpck_require__, 8288));
    return { ...(await readVersionFile(request, (path) => files.read(path))), request };
}
/** A workflow can check out the base of a pull request. Its files would then always look unchanged. */
async function isCheckoutWithout(head, { sources, run }) {
    const checkedOut = await (0,repository_repository/* ifReadable */.G5)(sources.head());
    if (checkedOut === undefined || checkedOut === head || checkedOut === run.pull?.merge)
        return false;
    return (await (0,repository_repository/* ifReadable */.G5)(sources.isAncestor(head, checkedOut))) === false;
}
/** Without git, actions/checkout leaves the files and no clone. */
async function isOnDisk({ workspace, namedFiles: [first] }) {
    const disk = filesOnDisk(workspace);
    if (first)
        return (await disk.read(first.path)) !== undefined;
    return knownManifests(await disk.list(workspace.directory), workspace.directory, '').length > 0;
}
/** The commit to read the files from, where the disk does not hold them. */
async function commitToRead(context, tag) {
    const { run, workspace, sources } = context;
    const { pull } = run;
    if (run.ignoresCheckout)
        return pull?.head ?? run.commit;
    if (workspace.hasClone)
        return pull && (await isCheckoutWithout(pull.head, context)) ? pull.head : undefined;
    if (run.commit === undefined || !sources.hasApi || (await isOnDisk(context)))
        return undefined;
    return tag === '' || tag === run.tag?.name ? run.commit : sources.resolve(`refs/tags/${tag}`);
}
async function discover({ workspace, settings, run, sources }, files) {
    const versions = [];
    const without = [];
    for (const request of knownManifests(await files.list(workspace.directory), workspace.directory, settings.versionPattern)) {
        try {
            versions.push(await readFileVersion(request, files));
        }
        catch (error) {
            if (!(error instanceof manifest_error/* ManifestError */.Sh && (error.kind === 'no-version' || error.kind === 'computed')))
                throw error;
            without.push(error);
        }
    }
    if (versions.length > 0)
        return versions;
    const folder = workspace.directory === '' ? 'the working directory' : (0,quote/* quote */.hD)(workspace.directory);
    const needsCheckout = run.workspace !== undefined && !workspace.hasClone && !sources.hasApi;
    throw new check_error/* InputError */.d((0,rules_finding/* sentences */.hC)(`There is no version to check: no tag was given, and no manifest in ${folder} holds one.`, ...without.map(({ message }) => message)), (0,rules_finding/* sentences */.hC)('Set "version", "tag" or "version-file".', without.find(({ kind }) => kind === 'computed')?.cure, needsCheckout && 'Files can be read only after actions/checkout, or with a "token".'));
}
/** The files that `version-file` names or, when it names none, the manifests in the working directory. */
async function readVersionFiles(context, tag) {
    const commit = await commitToRead(context, tag);
    const files = commit === undefined ? filesOnDisk(context.workspace) : context.sources.filesAt(commit);
    const versions = context.namedFiles.length === 0 ? await discover(context, files) : [];
    for (const request of context.namedFiles)
        versions.push(await readFileVersion(request, files));
    return { versions: versions, commit };
}

;// CONCATENATED MODULE: ./.build/src/check/claim.js
// What is to be checked, still as text: the first that applies of the input, the draft, the tag and the files.





function withoutRef(text) {
    return text.replace(/^refs\/tags\//, '');
}
function describeFile({ file, line }) {
    return `${file}, line ${line}`;
}
function schemeFor({ settings }, firstFile) {
    if (settings.scheme !== 'auto')
        return settings.scheme;
    return firstFile !== undefined && isPythonFile(firstFile) ? 'pep440' : 'semver';
}
function seriesFor({ settings, isIgnored }, scheme, text, tag) {
    if (settings.tagPrefix !== '*')
        return { prefix: settings.tagPrefix, scheme, isIgnored };
    // A bare version says nothing of its package, so the tag beside it does.
    const prefix = ((0,rules_series/* prefixOf */.MT)(text, scheme) ?? (0,rules_series/* apparentPrefixOf */.ZC)(text)) || ((0,rules_series/* prefixOf */.MT)(tag, scheme) ?? '');
    return { prefix, scheme, isIgnored };
}
async function findClaim(context) {
    const { settings, run, namedFiles } = context;
    const tag = withoutRef(settings.tag) || (run.tag?.name ?? '');
    const scheme = schemeFor(context, namedFiles[0]?.path);
    const claim = (kind, text, source) => ({
        kind,
        text,
        source,
        tag,
        series: seriesFor(context, scheme, text, tag),
    });
    const keyword = settings.version.toLowerCase();
    const literal = withoutRef(settings.version);
    if (keyword === 'draft') {
        const draft = await findDraft(context, scheme);
        return claim('draft', draft, `the draft release ${draft}`);
    }
    // `version: ${{ github.ref_name }}` is the tag by another route, and may be skipped as the tag may.
    if (keyword !== 'auto' && (literal !== tag || tag === ''))
        return claim('input', literal, 'the "version" input');
    if (tag !== '')
        return claim('tag', tag, `the tag ${tag}`);
    if (settings.isVersionEmpty && namedFiles.length === 0) {
        throw new check_error/* InputError */.d('"version" is empty, and there is no tag and no "version-file" to take it from.', 'Check the expression or variable that should give it. To use the manifest, leave "version" out.');
    }
    const files = await readVersionFiles(context, tag);
    const [first] = files.versions;
    const series = seriesFor(context, schemeFor(context, first.request.path), first.text, tag);
    return { kind: 'file', text: first.text, source: describeFile(first), tag, series, files };
}

;// CONCATENATED MODULE: ./.build/src/check/agreement.js
// Reading each text as a version, and holding the tag, the input and the files against each other.








function readTag(tag, series) {
    const read = tag.startsWith(series.prefix) ? readWritten(tag, series) : lacksPrefix(tag, series);
    if (read instanceof version_version/* Version */.Rx)
        return read;
    return { ...read, cure: (0,rules_finding/* sentences */.hC)(read.cure, 'If such tags are no releases, list them in "ignore-tags".') };
}
function readFile(found, series) {
    const read = readWritten(found.text, series);
    if (read instanceof version_version/* Version */.Rx)
        return read;
    return { ...read, message: `In ${describeFile(found)}: ${read.message}`, file: found.file, line: found.line };
}
/** The proposed version, or the finding that there is none. */
function readClaim({ kind, text, series, files }) {
    if (files)
        return readFile(files.versions[0], series);
    return kind === 'tag' ? readTag(text, series) : readWritten(text, series);
}
/** The tag that names the proposed version. It is no earlier release, but the one being made. */
function tagUnderCheck({ kind, tag, series }, version, { settings, run }) {
    if (kind === 'tag')
        return tag;
    const isGone = settings.tag === '' && run.tag?.change === 'deleted';
    const named = tag === '' || isGone ? undefined : (0,rules_series/* versionOfTag */.mx)(series, tag);
    return named && (0,compare/* compare */.UD)(named, version) === 0 ? tag : undefined;
}
/** The event's tag may be any release, but a tag that the user names must be the proposed version's. */
function tagDisagreements(claim, version, { settings }) {
    if (claim.kind === 'tag' || settings.tag === '')
        return [];
    const named = readTag(claim.tag, claim.series);
    if (!(named instanceof version_version/* Version */.Rx))
        return [named];
    if ((0,compare/* compare */.UD)(named, version) === 0)
        return [];
    return [
        (0,rules_finding/* refusal */.x5)('mismatch', `The tag is ${claim.tag}, but ${claim.source} has ${version.toString()}.`, 'Correct one of them, or pass only one.'),
    ];
}
function fileDisagreements(claim, version, { versions }) {
    const wanted = version.toString();
    return versions.slice(claim.kind === 'file' ? 1 : 0).flatMap((found) => {
        const held = readFile(found, claim.series);
        if (!(held instanceof version_version/* Version */.Rx))
            return [held];
        if ((0,compare/* compare */.UD)(held, version) === 0)
            return [];
        const cure = (0,rules_finding/* sentences */.hC)(claim.kind === 'tag'
            ? `Set the file to ${wanted}, commit, and tag that commit.`
            : `Set both to the same version.`, found.request.discovered && 'If only one file holds the version of this package, name it in "version-file".');
        const message = `The version is ${held.toString()} in ${describeFile(found)}, but ${wanted} in ${claim.source}.`;
        return [{ ...(0,rules_finding/* refusal */.x5)('mismatch', message, cure), file: found.file, line: found.line }];
    });
}
/** What the event says of the tag under check, where that is at odds with a release of this version. */
function eventWarnings({ name, change, isMarkedPrerelease }, version) {
    const warnings = [];
    if (isMarkedPrerelease === !version.isPrerelease) {
        const [is, marked] = version.isPrerelease ? ['a prerelease', 'is not'] : ['a stable version', 'is'];
        warnings.push((0,rules_finding/* warning */.$e)('prerelease-flag', `${version.toString()} is ${is}, but its release ${marked} marked as a prerelease.`, 'Edit the release on GitHub to match.'));
    }
    if (change === 'moved') {
        warnings.push((0,rules_finding/* warning */.$e)('moved-tag', `The tag ${(0,quote/* quote */.hD)(name)} existed before, and this push moved it.`, 'If something was published from it, release a new version instead.'));
    }
    return warnings;
}

;// CONCATENATED MODULE: ./.build/src/check/base.js
// The version before the change: the same file, on the base as it stands now.






/** `undefined` if the file is absent or broken at that commit. A commit that cannot be read is an error. */
async function versionAt(commit, request, series, { sources }) {
    try {
        const read = readWritten((await readFileVersion(request, sources.filesAt(commit))).text, series);
        return read instanceof version_version/* Version */.Rx ? read : undefined;
    }
    catch (error) {
        if (error instanceof manifest_error/* ManifestError */.Sh)
            return undefined;
        throw error;
    }
}
/** The commits that the files may have come from. With no clone, the disk does not tell. */
async function originsOf({ commit }, { run: { pull }, sources }) {
    if (commit !== undefined)
        return [commit];
    if (!pull)
        return [await sources.head()];
    const checkedOut = await (0,repository_repository/* ifReadable */.G5)(sources.head());
    const both = [pull.merge, pull.head].filter((each) => each !== undefined);
    return checkedOut !== undefined && both.includes(checkedOut) ? [checkedOut] : both;
}
/** Whether the version is still that of the commit at which the change left the base. */
async function isUntouched({ version, files, series }, request, tip, context) {
    if (tip === context.run.pull?.baseCommit)
        return false;
    for (const origin of await originsOf(files, context)) {
        const fork = await context.sources.mergeBase(origin, tip);
        const before = fork === tip ? undefined : await versionAt(fork, request, series, context);
        if (before && (0,compare/* compare */.UD)(before, version) === 0)
            return true;
    }
    return false;
}
async function compareWith({ commit, name }, change, context) {
    for (const { request } of change.files.versions) {
        const version = await versionAt(commit, request, change.series, context);
        if (!version)
            continue;
        const order = (0,compare/* compare */.UD)(change.version, version);
        if (order === 0)
            return { version, name, isUntouched: false };
        // Not knowing the fork point matters only where it would blame a change that is allowed to leave the version alone.
        const question = isUntouched(change, request, commit, context);
        const mustKnow = order < 0 && context.settings.unchanged === 'pass';
        return { version, name, isUntouched: (await (mustKnow ? question : (0,repository_repository/* ifReadable */.G5)(question))) ?? false };
    }
    return undefined;
}
/** `undefined` when there is no base, or no file held a version there. */
async function readBase(change, context) {
    try {
        return context.base && (await compareWith(await context.base(), change, context));
    }
    catch (error) {
        const { message, cure } = (0,repository_repository/* asRepositoryError */.FA)(error);
        throw new repository_repository/* RepositoryError */.pU(`The version on the base cannot be read. ${message}`, cure);
    }
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./.build/src/repository/git-process.js
// The one place that starts git: always with an argument array, never through a shell, and never to write.




/** The API gets 25 seconds before git takes over, and the two together must end within 45. */
const NETWORK_SILENCE_SECONDS = 18;
const LOCAL_SILENCE_SECONDS = 40;
/** Only a listing of tags can print this much. */
const LARGEST_OUTPUT = 2 ** 29 - 2 ** 20;
function noClone(root) {
    return new repository_repository/* RepositoryError */.pU(`There is no git clone at ${(0,quote/* quote */.hD)(root)}.`, 'Run the check in a clone (in a workflow, after actions/checkout), or set "working-directory".');
}
function environment({ secretConfig = [] }) {
    const env = {
        ...process.env,
        LC_ALL: 'C',
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        GIT_NO_LAZY_FETCH: '1',
        // GitHub does not honour replace refs, and both must see one history.
        GIT_NO_REPLACE_OBJECTS: '1',
    };
    for (const [key, value] of secretConfig) {
        const index = Number(env.GIT_CONFIG_COUNT ?? 0);
        env[`GIT_CONFIG_KEY_${index}`] = key;
        env[`GIT_CONFIG_VALUE_${index}`] = value;
        env.GIT_CONFIG_COUNT = String(index + 1);
    }
    return env;
}
function runGit(clone, args, call = {}) {
    const settings = [
        ...(clone.isTrusted ? ['-c', `safe.directory=${clone.root.replaceAll('\\', '/')}`] : []),
        ...(call.usesNetwork ? [] : ['-c', 'protocol.allow=never']),
    ];
    // In a group of its own, ssh has no terminal to prompt on, and a stalled transport can be ended along with git.
    const detached = call.usesNetwork === true && process.platform !== 'win32';
    // Windows looks for a program in the current folder first, so that folder must not be a pull request's.
    const cwd = (0,external_node_path_.dirname)(process.execPath);
    const child = (0,external_node_child_process_namespaceObject.spawn)('git', ['-C', clone.root, ...settings, ...args], {
        cwd,
        env: environment(call),
        detached,
        windowsHide: true,
    });
    return new Promise((resolve, reject) => {
        const chunks = [];
        let size = 0;
        let stderr = '';
        const stop = () => {
            clearTimeout(silence);
            try {
                if (child.pid !== undefined)
                    process.kill(detached ? -child.pid : child.pid, 'SIGKILL');
            }
            catch {
                // It ended by itself in the meantime.
            }
            child.stdout.destroy();
            child.stderr.destroy();
        };
        const silence = setTimeout(() => {
            stop();
            resolve({ status: 'timeout', stdout: Buffer.alloc(0), stderr });
        }, 1000 * (call.usesNetwork ? NETWORK_SILENCE_SECONDS : LOCAL_SILENCE_SECONDS));
        child.stdout.on('data', (chunk) => {
            silence.refresh();
            chunks.push(chunk);
            size += chunk.length;
            if (size <= LARGEST_OUTPUT)
                return;
            stop();
            reject((0,repository_repository/* tooManyTags */.Z7)());
        });
        child.stderr.on('data', (chunk) => (stderr = (stderr + chunk.toString()).slice(0, 4000)));
        // A git that exits early closes its input, and its exit status tells why.
        child.stdin.on('error', () => undefined).end(call.input);
        child.on('error', (error) => {
            clearTimeout(silence);
            reject(new repository_repository/* RepositoryError */.pU(`git could not be started (${error.code ?? error.message}).`, 'Install git.'));
        });
        child.on('close', (status) => {
            clearTimeout(silence);
            resolve({ status: status ?? -1, stdout: Buffer.concat(chunks), stderr });
        });
    });
}
/** What git said, as a clause, less any password in a URL. */
function gitComplaint({ status, stderr }) {
    if (status === 'timeout')
        return 'it gave no answer in time';
    const [line] = stderr.split(/[\r\n]/).filter(Boolean);
    if (line === undefined)
        return `git ended with status ${status}`;
    return `git said ${(0,quote/* quote */.hD)(line.replace(/^(fatal|error|warning): /, '').replace(/\/\/[^/\s]*@/g, '//'))}`;
}
function gitFailure(clone, doing, result) {
    if (result.stderr.includes('not a git repository'))
        return noClone(clone.root);
    if (/dubious ownership|unsafe repository/.test(result.stderr)) {
        return new repository_repository/* RepositoryError */.pU(`git refuses to read the clone at ${(0,quote/* quote */.hD)(clone.root)}, which belongs to another user.`, `If you trust it, allow it (git config --global --add safe.directory ${(0,quote/* shellWord */.r7)(clone.root)}).`);
    }
    return new repository_repository/* RepositoryError */.pU(`Cannot ${doing}: ${gitComplaint(result)}.`, 'Repair the clone, or make a new one.');
}

;// CONCATENATED MODULE: ./.build/src/repository/git-repository.js
// History and files, from a clone.




const FETCH_HISTORY = 'Fetch the whole history ("fetch-depth: 0" for actions/checkout, "git fetch --unshallow --tags" elsewhere).';
class GitRepository {
    #clone;
    #exists;
    #isShallow;
    /** With `exists` false, git is never started: it would take a folder above, or one that only looks like a repository. */
    constructor(clone, exists) {
        this.#clone = clone;
        this.#exists = exists;
    }
    /** Runs git, whatever its exit status. */
    async attempt(args, call) {
        if (!this.#exists)
            throw noClone(this.#clone.root);
        return runGit(this.#clone, args, call);
    }
    /** Runs a command whose exit status 1 means "no" or "none". Any other failure is an error about `doing`. */
    async ask(doing, args, call) {
        const result = await this.attempt(args, call);
        // Git passes over a damaged ref with a warning, and that ref may be the latest release.
        const isSound = (result.status === 0 || result.status === 1) && !/broken|^error: /m.test(result.stderr);
        if (!isSound)
            throw gitFailure(this.#clone, doing, result);
        return result.status === 0 ? result.stdout : undefined;
    }
    async #line(doing, args, call) {
        return (await this.ask(doing, args, call))?.toString().trim();
    }
    isShallow() {
        this.#isShallow ??= this.#line('read the clone', ['rev-parse', '--is-shallow-repository']).then((answer) => answer !== 'false');
        return this.#isShallow;
    }
    async #commit(ref) {
        if (ref.startsWith('-') || ref.startsWith('^'))
            return undefined;
        const { status, stdout } = await this.attempt(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
        if (status === 0)
            return stdout.toString().trim();
        // Tells "no such commit" from "no such clone", by throwing for the latter.
        await this.isShallow();
        return undefined;
    }
    async #require(ref, what) {
        const commit = await this.#commit(ref);
        if (commit !== undefined)
            return commit;
        throw new repository_repository/* RepositoryError */.pU(`The clone does not have ${what}.`, (await this.isShallow())
            ? FETCH_HISTORY
            : 'Check its name, and fetch it ("fetch-depth: 0" for actions/checkout).');
    }
    async #requireHistory(...commits) {
        // In a shallow clone git answers "not an ancestor" for whatever lies past the cut, with no error.
        if (await this.isShallow())
            throw new repository_repository/* RepositoryError */.pU('The clone is shallow.', FETCH_HISTORY);
        for (const commit of commits)
            await this.#require(commit, `commit ${(0,repository_repository/* shortId */.m_)(commit)}`);
    }
    head() {
        return this.#require('HEAD', 'a commit checked out');
    }
    branchTip(branch) {
        return this.#require(`refs/remotes/origin/${branch}`, `the branch ${(0,quote/* quote */.hD)(branch)}`);
    }
    async resolve(ref) {
        // A checkout in a workflow has its branches only under origin/.
        return (await this.#commit(ref)) ?? this.#require(`refs/remotes/origin/${ref}`, (0,quote/* quote */.hD)(ref));
    }
    async isAncestor(ancestor, commit) {
        await this.#requireHistory(commit);
        // The clone has all of the commit's history, so what it lacks is no part of it.
        const known = await this.#commit(typeof ancestor === 'string' ? ancestor : await ancestor.in.commitOf(ancestor.tag));
        if (known === undefined)
            return false;
        return (await this.ask('read the history', ['merge-base', '--is-ancestor', known, commit])) !== undefined;
    }
    async mergeBase(a, b) {
        await this.#require(a, `commit ${(0,repository_repository/* shortId */.m_)(a)}`);
        // Even a shallow clone knows the ids of a commit's parents, which settles the test merge of a pull request.
        const [headers = ''] = ((await this.#line('read the history', ['cat-file', 'commit', a])) ?? '').split('\n\n');
        if (a === b || headers.includes(`\nparent ${b}\n`))
            return b;
        await this.#requireHistory(b);
        const base = await this.#line('read the history', ['merge-base', a, b]);
        if (base !== undefined)
            return base;
        throw new repository_repository/* RepositoryError */.pU(`${(0,repository_repository/* shortId */.m_)(a)} and ${(0,repository_repository/* shortId */.m_)(b)} have no history in common.`, 'Check "base".');
    }
    filesAt(commit) {
        return { read: (path) => this.#read(commit, path), list: (directory) => this.#list(commit, directory) };
    }
    async #list(commit, directory) {
        await this.#require(commit, `commit ${(0,repository_repository/* shortId */.m_)(commit)}`);
        const args = [
            '--literal-pathspecs',
            'ls-tree',
            '-z',
            '--name-only',
            '--full-tree',
            commit,
            '--',
            `${directory || '.'}/`,
        ];
        const paths = (await this.ask(`list the files of ${(0,repository_repository/* shortId */.m_)(commit)}`, args))?.toString().split('\0') ?? [];
        return paths.filter(Boolean).map((path) => path.slice(path.lastIndexOf('/') + 1));
    }
    async #read(commit, path) {
        const doing = `read ${(0,quote/* quote */.hD)(path)} at ${(0,repository_repository/* shortId */.m_)(commit)}`;
        const lookup = await this.attempt(['cat-file', '--batch-check', '--follow-symlinks'], {
            input: `${commit}:${path}\n`,
        });
        const answer = lookup.stdout.toString();
        const [, id, type, size] = /^(\w+) (blob|tree|commit) (\d+)\n/.exec(answer) ?? [];
        if (id !== undefined) {
            if (type !== 'blob')
                return undefined;
            if (Number(size) > manifest_error/* LARGEST_FILE */.K7)
                throw (0,manifest_error/* tooLarge */.g$)(path);
            return this.ask(doing, ['cat-file', 'blob', id]);
        }
        if (answer.startsWith('symlink '))
            throw (0,manifest_error/* outside */.qY)(path);
        if (/^(dangling|loop|notdir) \d/.test(answer))
            return undefined;
        // "missing" is also git's word for a commit or a file that a shallow or partial clone has not fetched.
        const slash = path.lastIndexOf('/');
        const siblings = await this.#list(commit, path.slice(0, Math.max(slash, 0)));
        if (lookup.status === 0 && !siblings.includes(path.slice(slash + 1)))
            return undefined;
        throw new repository_repository/* RepositoryError */.pU(`Cannot ${doing}: the clone has not fetched it.`, 'Check out with no "filter" and no "sparse-checkout".');
    }
}

;// CONCATENATED MODULE: ./.build/src/repository/git-tags.js
// Tags, from a clone and from its origin. Nothing is fetched: origin is only asked for its list.



const TAGS = 'refs/tags/';
const PEELED = '^{}';
/** The output of `show-ref` or `ls-remote`: a line for each tag, and one more with the commit of an annotated tag. */
class Listing {
    #text;
    /** The length of an object id: 40, or 64 in a SHA-256 repository. */
    #idLength;
    constructor(output) {
        this.names = [];
        const text = output?.toString() ?? '';
        this.#text = text;
        this.#idLength = text.search(/\s/);
        const skip = this.#idLength + 1 + TAGS.length;
        for (let start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
            if (!text.endsWith(PEELED, end))
                this.names.push(text.slice(start + skip, end));
        }
        if (this.names.length > repository_repository/* MOST_TAGS */._h)
            throw (0,repository_repository/* tooManyTags */.Z7)();
    }
    /** Few tags are ever looked up, so a search of the text is cheaper than a map of them all. */
    commitOf(name) {
        const ref = this.#text.charAt(this.#idLength) + TAGS + name;
        const at = Math.max(this.#text.indexOf(`${ref}${PEELED}\n`), this.#text.indexOf(`${ref}\n`));
        return at < 0 ? undefined : this.#text.slice(at - this.#idLength, at);
    }
}
async function listClone(git) {
    return new Listing(await git.ask('list the tags of the clone', ['show-ref', '--tags', '--dereference']));
}
function tagList(local, remote, doubt) {
    const names = remote ? [...new Set([...remote.names, ...local.names])] : local.names;
    if (names.length > repository_repository/* MOST_TAGS */._h)
        throw (0,repository_repository/* tooManyTags */.Z7)();
    return {
        names,
        source: remote ? 'the clone and its origin' : 'the clone',
        warnings: [],
        doubt,
        // Where the two disagree, origin's tag is the one that was published.
        commitOf: (name) => Promise.resolve(remote?.commitOf(name) ?? local.commitOf(name) ?? ''),
        isUnpushed: (name) => remote !== undefined && remote.commitOf(name) === undefined,
    };
}
async function listLocalTags(git) {
    const [local, isShallow] = await Promise.all([listClone(git), git.isShallow()]);
    const doubt = isShallow
        ? new repository_repository/* RepositoryError */.pU('The clone is shallow, so it may not have all the tags.', FETCH_HISTORY)
        : undefined;
    return tagList(local, undefined, doubt);
}
/** Asks as the clone is set up to. If that is refused, as after `persist-credentials: false`, asks with the token. */
async function askOrigin(git, url, credentials) {
    const args = ['ls-remote', '--tags', 'origin'];
    const result = await git.attempt(args, { usesNetwork: true });
    const wasRefused = result.status !== 0 && /could not read Username|Authentication failed/.test(result.stderr);
    if (!wasRefused || !credentials || !url.startsWith(`${credentials.serverUrl}/`))
        return result;
    const key = `http.${credentials.serverUrl}/.extraheader`;
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
    // Values of extraheader add up, and GitHub refuses two Authorization headers. An empty value clears the list.
    const secretConfig = [[key, ''], [key, `Authorization: Basic ${basic}`]];
    return git.attempt(args, { usesNetwork: true, secretConfig });
}
async function listTagsWithOrigin(git, credentials) {
    const origin = await git.ask('read the remotes of the clone', ['config', '--get', 'remote.origin.url']);
    if (origin === undefined)
        return listLocalTags(git);
    const [local, result] = await Promise.all([listClone(git), askOrigin(git, origin.toString().trim(), credentials)]);
    if (result.status === 0)
        return tagList(local, new Listing(result.stdout));
    const cause = `Cannot list the tags of origin: ${gitComplaint(result)}.`;
    const cure = 'Check the address of origin and the access to it';
    if (await git.isShallow())
        throw new repository_repository/* RepositoryError */.pU(`${cause} The clone is shallow, so its own tags prove nothing.`, `${cure}.`);
    const doubt = new repository_repository/* RepositoryError */.pU(`${cause} The clone may not have all the tags.`, `${cure}, or set "tags-from" to local to trust the clone alone.`);
    return tagList(local, undefined, doubt);
}

;// CONCATENATED MODULE: ./.build/src/repository/github-error.js
// What each failure of GitHub's API means: whether it may pass, and what to tell the user.


const TRY_AGAIN = 'Run the check again; if it keeps failing, see whether GitHub is having an outage.';
const CHECK_ROUTE = 'Run the check again; if it keeps failing, check GITHUB_API_URL and any proxy on the way.';
class GitHubError extends repository_repository/* RepositoryError */.pU {
    constructor(doing, failure) {
        super(`Cannot ${doing}: ${failure.cause}.`, failure.cure);
        this.name = 'GitHubError';
        this.failure = failure;
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof GitHubError && statuses.includes(error.failure.status ?? 0);
}
const SILENCE = { cause: "GitHub's API did not answer in time", cure: CHECK_ROUTE, isPassing: true };
const UNREADABLE = {
    cause: "the reply was cut off, or was not from GitHub's API",
    cure: CHECK_ROUTE,
    isPassing: true,
};
const OVERSIZED = {
    cause: 'the reply is larger than that of 1,000,000 tags, which is the limit',
    cure: 'Narrow the listing with "tag-prefix".',
};
function rateLimit({ status, headers }) {
    const cause = `the token has hit GitHub's rate limit (${status})`;
    const reset = headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : NaN;
    // GitHub's rule: retry-after, else the reset time if nothing remains, else a minute.
    const waitMs = Math.max([Number(headers['retry-after']) * 1000, reset].find(Number.isFinite) ?? 60_000, 0);
    const cure = `Run the check again in ${Math.max(Math.ceil(waitMs / 60_000), 1)} min, or check out the repository and set "tags-from" to git.`;
    return { cause, cure, status, isPassing: true, waitMs };
}
function refusal(response, said) {
    const { status, headers } = response;
    const isLimited = headers['x-ratelimit-remaining'] === '0' || 'retry-after' in headers || /rate limit/i.test(said);
    if (status === 429 || (status === 403 && isLimited))
        return rateLimit(response);
    switch (status) {
        case 401:
            return {
                status,
                cause: 'GitHub does not accept the token (401)',
                cure: 'Pass a token that has not expired or been revoked.',
            };
        case 403:
            return {
                status,
                cause: `the token was refused access (403, ${(0,quote/* quote */.hD)(said)})`,
                cure: 'Grant the job "contents: read".',
            };
        case 404:
            return {
                status,
                cause: 'it does not exist, or the token cannot see it (404)',
                cure: 'Check the name, and that the token has "contents: read" on this repository.',
            };
        case 409:
            return {
                status,
                cause: 'the repository is empty or not yet available (409)',
                cure: 'Push a commit, or run the check again in a moment.',
            };
        default:
            return { status, cause: `GitHub answered ${status}`, cure: TRY_AGAIN, isPassing: status >= 500 || status === 408 };
    }
}
/** Reads what Octokit threw. It gives a failed connection the status 500 too, but no response. */
function failureOf(error) {
    const { response, message = '' } = error;
    if (response)
        return refusal(response, message.replace(/ - https:\S+$/, ''));
    return { cause: `GitHub's API could not be reached (${(0,quote/* quote */.hD)(message)})`, cure: CHECK_ROUTE, isPassing: true };
}

;// CONCATENATED MODULE: ./.build/src/repository/github-client.js
// The one place that calls GitHub's API: single GET requests, each with a deadline and a check of the reply's shape.
// Octokit's own `paginate` and JSON parsing are not used, as they turn a cut-off body or a 409 into an empty list.

/** GitHub itself abandons a request after 10 seconds. */
const SILENCE_MS = 11_000;
/** The time that may go into failures and waits since the last success. After that, requests fail at once. */
const PATIENCE_MS = 25_000;
/** The part of it that a request may use when another could take its place. */
const SHORT_PATIENCE_MS = 4_000;
const BACKOFF_MS = [200, 800, 2_000];
/** Just under the longest string that V8 can make. */
const LARGEST_REPLY = 2 ** 29 - 2 ** 20;
class GitHubClient {
    #access;
    #octokit;
    #wastedMs = 0;
    #lastFailure = SILENCE;
    constructor(access) {
        this.repository = access.repository;
        this.#access = access;
    }
    async get(request) {
        return (await this.#getWithRetries(request)).value;
    }
    /** Every page of a list, by its `Link` headers. Only a link's query is taken, so the token goes to no other address. */
    async *pages(request) {
        const [path = ''] = request.path.split('?');
        const seen = new Set();
        for (let target = request.path;;) {
            seen.add(target);
            const { value, next } = await this.#getWithRetries({ ...request, path: target });
            yield value;
            if (next === undefined)
                return;
            target = path + next;
            if (value.length === 0 || seen.has(target))
                throw new GitHubError(request.doing, UNREADABLE);
        }
    }
    async #getWithRetries(request) {
        for (let attempt = 0; PATIENCE_MS - this.#wastedMs > SHORT_PATIENCE_MS; attempt++) {
            const started = Date.now();
            const outcome = await this.#getOnce(request, Math.min(SILENCE_MS, PATIENCE_MS - this.#wastedMs));
            if ('value' in outcome) {
                this.#wastedMs = 0;
                return outcome;
            }
            if (!outcome.isPassing)
                throw new GitHubError(request.doing, outcome);
            this.#lastFailure = outcome;
            this.#wastedMs += Math.min(Date.now() - started, SILENCE_MS);
            const backoff = BACKOFF_MS[attempt];
            const wait = outcome.waitMs ?? backoff ?? 0;
            const isReplaceable = request.hasFallback === true && outcome.waitMs === undefined;
            const patience = isReplaceable ? SHORT_PATIENCE_MS : PATIENCE_MS - SHORT_PATIENCE_MS;
            if (backoff === undefined || (isReplaceable && attempt > 0) || this.#wastedMs + wait >= patience)
                break;
            this.#wastedMs += wait;
            await new Promise((resolve) => setTimeout(resolve, wait));
        }
        throw new GitHubError(request.doing, this.#lastFailure);
    }
    async #getOnce({ path, accept, decode }, silenceMs) {
        const octokit = await this.#load();
        const controller = new AbortController();
        const silence = setTimeout(() => {
            controller.abort();
        }, silenceMs);
        let hasAnswered = false;
        try {
            const response = await octokit.request(`GET /repos/${this.repository}/${path}`, {
                headers: { accept: accept ?? 'application/vnd.github+json' },
                request: { signal: controller.signal, parseSuccessResponseBody: false },
            });
            hasAnswered = true;
            const chunks = [];
            let size = 0;
            for await (const chunk of response.data) {
                silence.refresh();
                chunks.push(chunk);
                size += chunk.length;
                if (size > LARGEST_REPLY)
                    return OVERSIZED;
            }
            const value = decode(Buffer.concat(chunks.splice(0), size));
            return value === undefined ? UNREADABLE : { value, next: nextPage(response.headers.link) };
        }
        catch (error) {
            if (controller.signal.aborted)
                return SILENCE;
            return hasAnswered ? UNREADABLE : failureOf(error);
        }
        finally {
            clearTimeout(silence);
        }
    }
    /** The toolkit reads the proxy settings as it loads, and costs more than all the rest of a check. */
    async #load() {
        if (this.#octokit)
            return this.#octokit;
        const { getOctokit } = await __nccwpck_require__.e(/* import() */ 413).then(__nccwpck_require__.bind(__nccwpck_require__, 2413));
        const quiet = () => undefined;
        this.#octokit = getOctokit(this.#access.token, {
            baseUrl: this.#access.apiUrl,
            userAgent: 'version-ratchet',
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
        });
        return this.#octokit;
    }
}
function nextPage(link) {
    const url = /<([^<>]*)>;\s*rel="next"/.exec(link ?? '')?.[1];
    return url === undefined ? undefined : new URL(url).search;
}

;// CONCATENATED MODULE: ./.build/src/repository/github-replies.js
// Decoders for the API's replies. Each throws on a body of another shape, which the client takes for a failed request.
function json(body) {
    return JSON.parse(body.toString());
}
function github_replies_text(value) {
    if (typeof value !== 'string')
        throw new TypeError('The reply lacks a field.');
    return value;
}
/** The id in a `{ sha }` object. It goes into URLs and into git's arguments. */
function idOf(object) {
    const id = github_replies_text(object.sha);
    if (!/^[0-9a-f]{40,64}$/.test(id))
        throw new TypeError('The reply has no object id.');
    return id;
}
/** A decoder for a list in which every item has the text field `key`. */
function listWith(key) {
    return (body) => {
        const list = json(body);
        if (!Array.isArray(list))
            throw new TypeError('The reply is no list.');
        for (const item of list)
            github_replies_text(item[key]);
        return list;
    };
}

;// CONCATENATED MODULE: ./.build/src/repository/github-repository.js
// History and files, from GitHub's API. A 404 there can mean "no such thing", "no such commit" or "no access",
// so each one is confirmed by a request that succeeds before it counts as an answer.





/** What `compare` says of its second commit, and whether the first is then an ancestor of it. */
const IS_ANCESTOR = { ahead: true, identical: true, behind: false, diverged: false };
function contentsPath(commit, path) {
    const encoded = path.split('/').filter(Boolean).map(encodeURIComponent);
    return `${['contents', ...encoded].join('/')}?ref=${encodeURIComponent(commit)}`;
}
function comparePath(base, head) {
    return `compare/${encodeURIComponent(base)}...${encodeURIComponent(head)}?per_page=1`;
}
function decodeEntry(body) {
    const entry = json(body);
    if (Array.isArray(entry))
        return { type: 'dir' };
    if (github_replies_text(entry.type) === 'file')
        github_replies_text(entry.content);
    return entry;
}
class GitHubRepository {
    #client;
    #readableCommits = new Set();
    constructor(client) {
        this.#client = client;
    }
    branchTip(branch) {
        const path = `git/ref/${encodeURIComponent(`heads/${branch}`)}`;
        return this.#client.get({
            doing: `find the branch ${(0,quote/* quote */.hD)(branch)}`,
            path,
            decode: (body) => idOf(json(body).object),
        });
    }
    resolve(ref) {
        return this.#client.get({
            doing: `find ${(0,quote/* quote */.hD)(ref)} in ${this.#client.repository}`,
            path: `commits/${encodeURIComponent(ref.replace(/^(refs\/remotes\/)?origin\/|^refs\//, ''))}`,
            accept: 'application/vnd.github.sha',
            decode: (body) => idOf({ sha: body.toString().trim() }),
        });
    }
    async isAncestor(ancestor, commit) {
        // The full name spares the requests that peel an annotated tag, and no branch can be mistaken for it.
        const base = typeof ancestor === 'string' ? ancestor : `refs/tags/${ancestor.tag}`;
        try {
            return await this.#client.get({
                doing: `read the history of ${(0,repository_repository/* shortId */.m_)(commit)}`,
                path: comparePath(base, commit),
                decode: (body) => IS_ANCESTOR[github_replies_text(json(body).status)],
            });
        }
        catch (error) {
            if (!hasStatus(error, 404))
                throw error;
            // If both ends exist, their histories are unrelated.
            await this.resolve(commit);
            await this.resolve(base);
            return false;
        }
    }
    mergeBase(a, b) {
        const doing = `find where ${(0,repository_repository/* shortId */.m_)(a)} branched from ${(0,repository_repository/* shortId */.m_)(b)}`;
        return this.#client.get({ doing, path: comparePath(b, a), decode: (body) => idOf(json(body).merge_base_commit) });
    }
    filesAt(commit) {
        return { read: (path) => this.#read(commit, path), list: (directory) => this.#list(commit, directory) };
    }
    async #list(commit, directory) {
        const doing = `list ${directory === '' ? 'the files' : (0,quote/* quote */.hD)(directory)} at ${(0,repository_repository/* shortId */.m_)(commit)}`;
        const entries = await this.#client.get({ doing, path: contentsPath(commit, directory), decode: listWith('name') });
        this.#readableCommits.add(commit);
        return entries.map((entry) => entry.name);
    }
    async #read(commit, path) {
        const request = { doing: `read ${(0,quote/* quote */.hD)(path)} at ${(0,repository_repository/* shortId */.m_)(commit)}`, path: contentsPath(commit, path) };
        let entry;
        try {
            entry = await this.#client.get({ ...request, decode: decodeEntry });
        }
        catch (error) {
            if (!hasStatus(error, 404))
                throw error;
            if (!this.#readableCommits.has(commit))
                await this.#list(commit, '');
            return undefined;
        }
        this.#readableCommits.add(commit);
        // GitHub follows a link that ends at a file of the repository, and shows any other as a link.
        if (entry.type === 'symlink')
            throw (0,manifest_error/* outside */.qY)(path);
        if (entry.type !== 'file')
            return undefined;
        if (Number(entry.size) > manifest_error/* LARGEST_FILE */.K7)
            throw (0,manifest_error/* tooLarge */.g$)(path);
        if (entry.encoding === 'base64')
            return Buffer.from(github_replies_text(entry.content), 'base64');
        // Past 1 MB the content comes only raw.
        const decode = (body) => (body.length === entry.size ? body : undefined);
        return this.#client.get({ ...request, accept: 'application/vnd.github.raw+json', decode });
    }
}

;// CONCATENATED MODULE: ./.build/src/repository/github-tags.js
// Tags and draft releases, from GitHub's API.




const github_tags_TAGS = 'refs/tags/';
/** Git lets a tag point at a tag, but nobody goes deeper than this. */
const DEEPEST_TAG = 10;
const MOST_RELEASES = 10_000;
/** The tags that start with `prefix`, and perhaps others. */
async function listGitHubTags(client, prefix) {
    const doing = `list the tags of ${client.repository}`;
    const { names, targets } = await listAtOnce(client, doing, prefix).catch((error) => {
        // GitHub gives up on the single request somewhere past 20,000 tags. A rate limit would stop the pages too.
        const mayHelp = error instanceof GitHubError && error.failure.isPassing && error.failure.waitMs === undefined;
        if (!mayHelp)
            throw error;
        return listByPage(client, doing);
    });
    return {
        names,
        source: "GitHub's API",
        warnings: [],
        commitOf: (name) => peel(client, name, targets[names.indexOf(name)]),
        isUnpushed: () => false,
    };
}
async function listAtOnce(client, doing, prefix) {
    const listing = { names: [], targets: [] };
    const path = `git/matching-refs/${encodeURIComponent(prefix === '' ? 'tags' : `tags/${prefix}`)}`;
    for await (const page of client.pages({ doing, path, decode: listWith('ref'), hasFallback: true })) {
        for (const { ref, object } of page)
            if (ref.startsWith(github_tags_TAGS))
                add(listing, ref.slice(github_tags_TAGS.length), object);
    }
    return listing;
}
async function listByPage(client, doing) {
    const listing = { names: [], targets: [] };
    for await (const page of client.pages({ doing, path: 'tags?per_page=100', decode: listWith('name') })) {
        for (const { name, commit } of page)
            add(listing, name, commit);
    }
    return listing;
}
function add({ names, targets }, name, target) {
    if (names.push(name) > repository_repository/* MOST_TAGS */._h)
        throw (0,repository_repository/* tooManyTags */.Z7)();
    targets.push(target);
}
async function peel(client, name, start) {
    const doing = `find the commit of the tag ${(0,quote/* quote */.hD)(name)}`;
    let target = start;
    for (let depth = 0; depth < DEEPEST_TAG && typeof target?.sha === 'string'; depth++) {
        const id = idOf(target);
        if (target.type !== 'tag')
            return id;
        target = await client.get({
            doing,
            path: `git/tags/${id}`,
            decode: (body) => json(body).object,
        });
    }
    throw new GitHubError(doing, UNREADABLE);
}
/** GitHub shows drafts only to a token that may push, and says nothing of those it hides. */
async function listDrafts(client) {
    const request = {
        doing: `list the releases of ${client.repository}`,
        path: 'releases?per_page=100',
        decode: listWith('tag_name'),
    };
    const tags = [];
    let count = 0;
    try {
        for await (const page of client.pages(request)) {
            tags.push(...page.filter((release) => release.draft === true).map((release) => release.tag_name));
            count += page.length;
            if (count > MOST_RELEASES)
                return { tags, isWhole: false };
        }
    }
    catch (error) {
        // Paging ends in a 422 after 1,000 or 10,000 releases.
        if (count > 0 && hasStatus(error, 422))
            return { tags, isWhole: false };
        throw error;
    }
    return { tags, isWhole: true };
}

;// CONCATENATED MODULE: ./.build/src/repository/sources.js
// The clone and GitHub's API as one repository: which is asked first, and when the other stands in.







function urlFromEnvironment(name, fallback) {
    return (process.env[name] || fallback).replace(/\/+$/, '');
}
/** A client for the API, or the reason why there is none. */
function connect({ tagsFrom, token }) {
    const repository = process.env.GITHUB_REPOSITORY ?? '';
    const apiUrl = urlFromEnvironment('GITHUB_API_URL', 'https://api.github.com');
    const unasked = (reason, cure) => new repository_repository/* RepositoryError */.pU(`GitHub's API was not asked: ${reason}.`, cure);
    if (tagsFrom === 'local')
        return unasked('"tags-from" is local', 'To use the API, set "tags-from" to auto.');
    if (token === '') {
        return unasked('there is no token', 'To use the API, pass "token" (from a terminal, set GITHUB_TOKEN and GITHUB_REPOSITORY).');
    }
    if (!/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(repository)) {
        return unasked(`GITHUB_REPOSITORY is ${repository === '' ? 'not set' : (0,quote/* quote */.hD)(repository)}`, 'To use the API, set it to "owner/name".');
    }
    if (!/^https?:\/\/[^/]/i.test(apiUrl))
        return unasked(`GITHUB_API_URL is ${(0,quote/* quote */.hD)(apiUrl)}`, 'Set it to an https:// address.');
    return new GitHubClient({ apiUrl, repository, token });
}
/** The first answer; when there is none, an error that gives both causes and both cures. */
async function either(first, second) {
    try {
        return await first();
    }
    catch (error) {
        const failure = (0,repository_repository/* asRepositoryError */.FA)(error);
        try {
            return await second(failure);
        }
        catch (secondError) {
            const { message, cure } = (0,repository_repository/* asRepositoryError */.FA)(secondError);
            throw new repository_repository/* RepositoryError */.pU(`${failure.message} ${message}`, `${failure.cure} Or: ${cure}`);
        }
    }
}
class Sources {
    #tagsFrom;
    #git;
    #connection;
    #credentials;
    #repository;
    #cloneTags;
    constructor(options) {
        const { workspace, isJob, token } = options;
        this.#tagsFrom = options.tagsFrom;
        // From a terminal git may find a repository that has no .git: a bare one, or the one in GIT_DIR.
        this.#git = new GitRepository({ root: workspace.root, isTrusted: isJob }, workspace.hasClone || !isJob);
        this.#connection = connect(options);
        this.#credentials =
            token === '' ? undefined : { token, serverUrl: urlFromEnvironment('GITHUB_SERVER_URL', 'https://github.com') };
    }
    get hasApi() {
        return this.#connection instanceof GitHubClient;
    }
    get #client() {
        if (this.#connection instanceof repository_repository/* RepositoryError */.pU)
            throw this.#connection;
        return this.#connection;
    }
    get #github() {
        return (this.#repository ??= new GitHubRepository(this.#client));
    }
    /** Both give the same answer about a commit, and the clone costs no quota. */
    #cloneFirst(ask) {
        return either(() => ask(this.#git), () => ask(this.#github));
    }
    /** The tags that start with `prefix`, and perhaps others. */
    async listTags(prefix) {
        if (this.#cloneTags)
            return this.#cloneTags;
        const fromApi = () => listGitHubTags(this.#client, prefix);
        const fromGit = () => listTagsWithOrigin(this.#git, this.#credentials);
        switch (this.#tagsFrom) {
            case 'github':
                return fromApi();
            case 'git':
                return (this.#cloneTags = fromGit());
            case 'local':
                return (this.#cloneTags = listLocalTags(this.#git));
            case 'auto':
                if (!this.hasApi)
                    return (this.#cloneTags = either(fromGit, fromApi));
                return either(fromApi, ({ message, cure }) => {
                    const warning = new repository_repository/* RepositoryError */.pU(`${message} The tags were read with git instead.`, cure);
                    return (this.#cloneTags = fromGit().then((tags) => ({ ...tags, warnings: [warning] })));
                });
        }
    }
    async listDrafts() {
        return listDrafts(this.#client);
    }
    /** The commit that is checked out. */
    head() {
        return this.#git.head();
    }
    branchTip(branch) {
        // The API knows the tip as it stands now; the clone, as it stood at the last fetch.
        if (!this.hasApi)
            return this.#cloneFirst((repository) => repository.branchTip(branch));
        return either(() => this.#github.branchTip(branch), () => this.#git.branchTip(branch));
    }
    resolve(ref) {
        // To GitHub, HEAD is the default branch and not what is checked out.
        if (/^(HEAD|@)($|[~^@{])/.test(ref))
            return this.#git.resolve(ref);
        return this.#cloneFirst((repository) => repository.resolve(ref));
    }
    isAncestor(ancestor, commit) {
        return this.#cloneFirst((repository) => repository.isAncestor(ancestor, commit));
    }
    mergeBase(a, b) {
        return this.#cloneFirst((repository) => repository.mergeBase(a, b));
    }
    filesAt(commit) {
        return {
            read: (path) => this.#cloneFirst((repository) => repository.filesAt(commit).read(path)),
            list: (directory) => this.#cloneFirst((repository) => repository.filesAt(commit).list(directory)),
        };
    }
}

;// CONCATENATED MODULE: ./.build/src/rules/glob.js
// Globs over tag names. `*` is any run of characters, `/` included, and `?` is one character. All else is literal.
/** Whether `piece`, which holds no `*`, matches at `start`. */
function matchesAt(piece, name, start) {
    return piece.every((character, index) => character === '?' || character === name[start + index]);
}
/** Each piece between two stars takes the first place where it fits. That is always right, so nothing backtracks. */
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
/** A test for names that match any of the globs. */
function globMatcher(globs) {
    const literals = new Set(globs);
    const patterns = globs
        .filter((glob) => /[*?]/.test(glob))
        .map((glob) => ({
        start: glob.slice(0, glob.search(/[*?]/)),
        pieces: glob.split('*').map((piece) => Array.from(piece)),
    }));
    if (globs.length === 0)
        return () => false;
    return (name) => literals.has(name) ||
        patterns.some(({ start, pieces }) => name.startsWith(start) && matchesPieces(pieces, Array.from(name)));
}

;// CONCATENATED MODULE: ./.build/src/check/context.js
// What the steps of one check share.







function once(compute) {
    let result;
    return () => (result ??= compute());
}
function locate({ workingDirectory, versionFile, versionPattern }, run) {
    const workspace = findWorkspace(workingDirectory, run.workspace);
    if (!workspace.exists && run.workspace === undefined) {
        throw new check_error/* InputError */.d(`"working-directory" is ${(0,quote/* quote */.hD)(workingDirectory)}, and there is no such folder.`, 'Correct it.');
    }
    const namedFiles = planVersionFiles(versionFile, workspace.directory, versionPattern);
    // With `path: app` for actions/checkout, app/package.json is package.json to git and to the API.
    const inner = workspace.hasClone || !namedFiles[0] ? undefined : innerCloneOf(workspace, namedFiles[0].path);
    if (inner === undefined)
        return { workspace, namedFiles };
    if (namedFiles.some(({ path }) => !path.startsWith(`${inner}/`))) {
        throw new check_error/* InputError */.d(`The version files are not all in the clone at ${(0,quote/* quote */.hD)(inner)}.`, 'Check each repository in a step of its own.');
    }
    return {
        workspace: findWorkspace((0,external_node_path_.join)(workspace.root, inner), run.workspace),
        namedFiles: namedFiles.map((file) => ({ ...file, path: file.path.slice(inner.length + 1) })),
    };
}
function baseLookup({ base }, { pull }, sources) {
    if (base !== '')
        return once(async () => ({ commit: await sources.resolve(base), name: base }));
    if (!pull)
        return undefined;
    return once(async () => ({
        commit: pull.baseCommit ?? (await sources.branchTip(pull.baseBranch)),
        name: pull.baseBranch,
    }));
}
function openContext(settings, run, findings) {
    const { workspace, namedFiles } = locate(settings, run);
    const sources = new Sources({
        tagsFrom: settings.tagsFrom,
        token: settings.token,
        workspace,
        isJob: run.workspace !== undefined,
    });
    const isIgnored = globMatcher(settings.ignoreTags);
    const listings = new Map();
    const listTags = (prefix) => {
        const listing = listings.get(prefix) ?? sources.listTags(prefix);
        listings.set(prefix, listing);
        return listing;
    };
    return {
        settings,
        run,
        workspace,
        sources,
        listTags,
        namedFiles,
        isIgnored,
        base: baseLookup(settings, run, sources),
        findings,
    };
}

;// CONCATENATED MODULE: ./.build/src/check/history.js
// The history of the commit being checked, looked up only when a rule asks.


function historyOf({ tags, underCheck, joinsBase }, { run, sources, base }) {
    const commit = once(async () => {
        const isOwnTag = underCheck !== undefined && underCheck !== run.tag?.name;
        if (tags && isOwnTag)
            return tags.commitOf(underCheck);
        return run.pull?.head ?? run.commit ?? sources.head();
    });
    const tips = once(async () => (base && joinsBase ? [(await base()).commit, await commit()] : [await commit()]));
    const contained = new Map();
    let unseen;
    /** Once the history has failed, asking again would only wait again. */
    async function ask(question) {
        try {
            return unseen ?? (tags !== undefined && (await question(tags)));
        }
        catch (error) {
            return (unseen = { cause: (0,repository_repository/* asRepositoryError */.FA)(error).message });
        }
    }
    async function contains(tag, listing) {
        for (const tip of await tips())
            if (await sources.isAncestor({ tag, in: listing }, tip))
                return true;
        return false;
    }
    return {
        isAt: (tag) => ask(async (listing) => (await listing.commitOf(tag)) === (await commit())),
        contains: (tag) => ask(async (listing) => {
            const answer = contained.get(tag) ?? (await contains(tag, listing));
            contained.set(tag, answer);
            return answer;
        }),
    };
}

;// CONCATENATED MODULE: ./.build/src/rules/strays.js
// Tags outside the series that may be releases all the same. They must not pass in silence for "no earlier release".






const MOST_PREFIXES_NAMED = 3;
function asUnread(tag, { prefix, scheme, isIgnored }) {
    const text = tag.slice(prefix.length);
    if (isIgnored(tag))
        return undefined;
    const read = (0,rules_series/* readUnderAnyScheme */.S$)(text, scheme);
    const version = read ?? (0,parse/* toVersionOrNothing */.oG)(/^v?\d+(\.\d+)+/i.exec(text)?.[0] ?? '', 'loose');
    return version && { tag, version, isReadable: read !== undefined };
}
/** The unread tags among `strays`, less the moving tags of any release in `tags`. The highest comes first. */
function unreadTags(strays, tags, series) {
    const unread = strays.flatMap((tag) => asUnread(tag, series) ?? []);
    const shortForm = ({ tag }) => (0,rules_series/* abbreviationIn */.IU)(tag.slice(series.prefix.length));
    const moving = new Set();
    if (unread.some(shortForm)) {
        for (const tag of tags) {
            const version = (0,rules_series/* versionOfTag */.mx)(series, tag);
            if (version)
                for (const abbreviation of (0,rules_series/* abbreviationsOf */.fy)(version))
                    moving.add(abbreviation);
        }
    }
    return unread
        .filter((each) => !moving.has(shortForm(each)))
        .sort((a, b) => (0,compare/* compareCores */.Ou)(b.version, a.version) || (a.tag < b.tag ? 1 : -1));
}
/** A warning if an unread tag looks higher than the baseline. */
function warnOfUnread(unread, baseline, { scheme }) {
    const higher = unread.filter(({ version }) => !baseline || (0,compare/* compareCores */.Ou)(version, baseline) >= (baseline.isPrerelease ? 0 : 1));
    const [first] = higher;
    if (!first)
        return [];
    const others = higher.length > 1 ? ` The same goes for ${higher.length - 1} more.` : '';
    const reading = first.isReadable
        ? `set "scheme" to ${first.version.scheme}`
        : 'no "scheme" reads it, so give it a second tag that is a version';
    return [
        (0,rules_finding/* warning */.$e)('unread-tag', `The tag ${(0,quote/* quote */.hD)(first.tag)} looks like a higher version, but it is not ${scheme}, so it was not compared.${others}`, `If it is a release, ${reading}; if not, list it in "ignore-tags".`),
    ];
}
/** For an empty series: an error if another scheme would read some of its tags. */
function suggestScheme(unread, { scheme }) {
    const example = unread.find(({ isReadable }) => isReadable);
    if (!example)
        return undefined;
    return (0,rules_finding/* refusal */.x5)('error', `No tag is a ${scheme} version, but ${(0,quote/* quote */.hD)(example.tag)} is a ${example.version.scheme} one, so this may not be the first release.`, `Set "scheme" to ${example.version.scheme}. If such tags are no releases, list them in "ignore-tags".`);
}
/** For an empty series: a finding if tags with other prefixes exist. Only a prefix that the user chose may be new. */
function suggestPrefix(tags, series, isChosen) {
    const groups = new Map();
    for (const tag of tags) {
        const reading = series.isIgnored(tag) ? undefined : (0,rules_series/* guessReading */.g6)(tag, series.scheme);
        if (!reading || reading.prefix === series.prefix)
            continue;
        const group = groups.get(reading.prefix);
        const example = group && group.tag > tag ? group : { tag, version: reading.version };
        groups.set(reading.prefix, { ...example, count: (group?.count ?? 0) + 1 });
    }
    const commonest = [...groups]
        .sort(([a, x], [b, y]) => y.count - x.count || (a < b ? -1 : 1))
        .slice(0, MOST_PREFIXES_NAMED);
    const example = commonest[0]?.[1];
    if (!example)
        return undefined;
    const prefixes = (0,choices/* listOf */.c3)(commonest.map(([prefix]) => (prefix === '' ? 'none' : (0,quote/* quote */.hD)(prefix))));
    const own = series.prefix === '' ? 'without a prefix' : `with the prefix ${(0,quote/* quote */.hD)(series.prefix)}`;
    const message = `No release has a tag ${own}, but there are tags such as ${(0,quote/* quote */.hD)(example.tag)}.`;
    if (isChosen)
        return (0,rules_finding/* warning */.$e)('unused-prefix', message, `If this package is not new, correct "tag-prefix": other tags have ${prefixes}.`);
    const scheme = example.version.scheme === series.scheme ? '' : `, and "scheme" to ${example.version.scheme}`;
    return (0,rules_finding/* refusal */.x5)('error', message, `Set "tag-prefix" to ${prefixes}${scheme}. If those tags are not this package's, list them in "ignore-tags".`);
}

;// CONCATENATED MODULE: ./.build/src/check/releases.js
// The releases that a version is compared with, and the doubts that must be settled before "none" can be believed.









const NO_RELEASES = { releases: () => undefined, tags: undefined, strays: new Set() };
function namedRelease(text, series) {
    const version = readWritten(text.replace(/^refs\/tags\//, ''), series);
    if (!(version instanceof version_version/* Version */.Rx)) {
        throw new check_error/* InputError */.d(`"previous-version" cannot be read: ${version.message}`, version.cure);
    }
    const releases = (visit) => {
        visit(version, '');
    };
    return { ...NO_RELEASES, releases };
}
/** Under `loose` and `pep440`, v2 is a version too. Pushed along with v2.0.0, it is no earlier release of it. */
async function movingTagsBeside(tag, tags, series) {
    const version = series.scheme === 'semver' ? undefined : (0,rules_series/* versionOfTag */.mx)(series, tag);
    if (!version || !tags.names.includes(tag))
        return [];
    const names = (0,rules_series/* abbreviationsOf */.fy)(version).flatMap((short) => [series.prefix + short, `${series.prefix}v${short}`]);
    const moving = [];
    for (const name of names) {
        if (tags.names.includes(name) && (await tags.commitOf(name)) === (await tags.commitOf(tag)))
            moving.push(name);
    }
    return moving;
}
async function findReleases({ series, tag }, underCheck, context) {
    const { settings, findings } = context;
    if (settings.previousVersion !== '')
        return namedRelease(settings.previousVersion, series);
    const tags = await context.listTags(series.prefix);
    findings.push(...tags.warnings.map(({ message, cure }) => (0,rules_finding/* warning */.$e)('tag-source', message, cure)));
    if (settings.tag !== '' && tag.startsWith(series.prefix) && !tags.names.includes(tag)) {
        throw new check_error/* InputError */.d(`The tag ${(0,quote/* quote */.hD)(tag)} does not exist in ${tags.source}.`, 'Check its name. For a tag that is still to be made, pass "version" instead.');
    }
    const leftOut = underCheck === undefined ? [] : [underCheck, ...(await movingTagsBeside(underCheck, tags, series))];
    const strays = new Set();
    return { releases: (0,rules_survey/* releasesAmong */.Fu)(tags.names, series, leftOut, strays), tags, strays };
}
/** A listing that lacks the very tag that started the run is out of date, or of another repository. */
function doubtOf(tags, underCheck) {
    if (tags.doubt || underCheck === undefined || tags.names.includes(underCheck))
        return tags.doubt;
    return new repository_repository/* RepositoryError */.pU(`The tag ${(0,quote/* quote */.hD)(underCheck)} started this run, but is not among the tags in ${tags.source}.`, 'If it has not been deleted since, run the check again.');
}
async function confirmFirstRelease(claim, strays, tags, context) {
    const { series } = claim;
    const { tagPrefix } = context.settings;
    const scheme = suggestScheme(unreadTags(strays, tags.names, series), series);
    if (scheme)
        throw new check_error/* InputError */.d(scheme.message, scheme.cure);
    // A version from a file has no prefix for `*` to take, so the user has chosen none.
    const isChosen = tagPrefix !== '' && !(tagPrefix === '*' && claim.kind === 'file');
    const prefix = suggestPrefix((await context.listTags('')).names, series, isChosen);
    if (prefix?.level === 'error')
        throw new check_error/* InputError */.d(prefix.message, prefix.cure);
    if (prefix)
        context.findings.push(prefix);
}
/** Warns of what the listing may have missed. If it showed no release at all, the same doubts are errors. */
async function auditReleases(claim, { tags, strays }, comparison, context) {
    if (!tags)
        return;
    const doubt = doubtOf(tags, comparison.underCheck);
    if (comparison.isEmpty) {
        if (doubt) {
            const causes = [...tags.warnings, doubt].map(({ message }) => message).join(' ');
            throw new repository_repository/* RepositoryError */.pU(`${causes} No earlier release was seen, and that cannot be trusted.`, doubt.cure);
        }
        await confirmFirstRelease(claim, [...strays], tags, context);
    }
    if (doubt)
        context.findings.push((0,rules_finding/* warning */.$e)('tag-source', doubt.message, doubt.cure));
    context.findings.push(...warnOfUnread(unreadTags([...strays], tags.names, claim.series), comparison.previous, claim.series));
}

// EXTERNAL MODULE: ./.build/src/check/result.js + 1 modules
var result = __nccwpck_require__(2887);
// EXTERNAL MODULE: ./.build/src/check/options.js
var check_options = __nccwpck_require__(9578);
;// CONCATENATED MODULE: ./.build/src/check/settings.js
// Options as a caller gave them, checked against the table and turned into typed settings.




function keyword(key, text, values, aliases = {}) {
    const word = text.toLowerCase();
    const value = Object.hasOwn(aliases, word) ? aliases[word] : values.find((candidate) => candidate === word);
    if (value !== undefined)
        return value;
    const accepted = [...values, ...Object.keys(aliases)];
    const meant = (0,choices/* closest */.kp)(word, accepted);
    throw new check_error/* InputError */.d(`"${(0,check_options/* kebabCase */.kW)(key)}" does not take ${(0,quote/* quote */.hD)(text)}.`, `${meant ? `Did you mean ${meant}? ` : ''}Use ${(0,choices/* listOf */.c3)(accepted)}.`);
}
function itemsOf(key, value, { kind }) {
    if (value === undefined || value === null)
        return [];
    if (kind === 'boolean' && typeof value === 'boolean')
        return [String(value)];
    const given = kind !== 'list' ? [value] : typeof value === 'string' ? value.split(/[,\r\n]/) : [value].flat();
    if (!given.every((item) => typeof item === 'string')) {
        const wanted = { text: 'a string', list: 'a string or an array of strings', boolean: 'true or false' }[kind];
        throw new check_error/* InputError */.d(`"${(0,check_options/* kebabCase */.kW)(key)}" is of the wrong type.`, `Pass ${wanted}.`);
    }
    return given.map((item) => item.trim()).filter(Boolean);
}
function settingOf(key, value) {
    const option = check_options/* OPTIONS */.lw[key];
    const given = itemsOf(key, value, option);
    const items = given.length > 0 ? given : itemsOf(key, option.default, option);
    const values = option.kind === 'boolean' ? ['true', 'false'] : option.values;
    const words = values ? items.map((item) => keyword(key, item, values, option.aliases)) : items;
    if (option.kind === 'list')
        return [...new Set(words)];
    return option.kind === 'boolean' ? words[0] === 'true' : (words[0] ?? '');
}
/** A prefix that no tag can have would make every tag look like another package's, and so skip them all. */
function checkPrefix(prefix) {
    if (prefix !== '*' && /[\p{Cc} ~^:?*[\\]|\.\.|^refs\/tags\//u.test(prefix)) {
        throw new check_error/* InputError */.d(`"tag-prefix" is ${(0,quote/* quote */.hD)(prefix)}, and no tag's name can start with that.`, 'Give the exact text that stands before the version, such as "cli/", or "*" alone. It is no glob and no pattern.');
    }
}
/** The token is to be hidden even when the options around it are wrong. */
function tokenIn(options) {
    const token = options?.token;
    return typeof token === 'string' ? token.trim() : '';
}
function readSettings(options) {
    if (typeof options !== 'object' || options === null || Array.isArray(options)) {
        throw new check_error/* InputError */.d('The options are not an object.', 'Pass one, such as { version: "1.2.3" }.');
    }
    const given = { ...options };
    for (const key of Object.keys(given)) {
        if (Object.hasOwn(check_options/* OPTIONS */.lw, key))
            continue;
        const meant = (0,choices/* closest */.kp)(key, check_options/* OPTION_KEYS */.XJ);
        throw new check_error/* InputError */.d(`There is no option ${(0,quote/* quote */.hD)(key)}.`, meant ? `Did you mean "${meant}"?` : `Use ${(0,choices/* listOf */.c3)(check_options/* OPTION_KEYS */.XJ)}.`);
    }
    const settings = {
        ...Object.fromEntries(check_options/* OPTION_KEYS */.XJ.map((key) => [key, settingOf(key, given[key])])),
        isVersionEmpty: typeof given.version === 'string' && given.version.trim() === '',
    };
    checkPrefix(settings.tagPrefix);
    if (/[^!-~]/.test(settings.token))
        throw new check_error/* InputError */.d('The token holds a space or a character that no token has.', 'Pass the token alone.');
    if (settings.base.startsWith('-') || /\p{Cc}/u.test(settings.base)) {
        throw new check_error/* InputError */.d(`"base" is ${(0,quote/* quote */.hD)(settings.base)}, which is no git ref.`, 'Name a branch, a tag or a commit, such as origin/main.');
    }
    return settings;
}

;// CONCATENATED MODULE: ./.build/src/check/skip.js
// Tags that call for no check.







/** A mistyped prefix makes every tag another package's, and the check would never run. */
async function warnIfPrefixIsUnused({ series }, context) {
    if (context.settings.previousVersion !== '')
        return;
    const tags = await (0,repository_repository/* ifReadable */.G5)(context.listTags(series.prefix));
    if (!tags || tags.doubt || tags.names.some((name) => (0,rules_series/* versionOfTag */.mx)(series, name)))
        return;
    context.findings.push((0,rules_finding/* warning */.$e)('unused-prefix', `No release has a tag with the prefix ${(0,quote/* quote */.hD)(series.prefix)}.`, 'If this package is not new, correct "tag-prefix".'));
}
/** The release for which the tag is a moving short name, if it is one. */
async function movingTarget({ text: tag, series }, context) {
    const abbreviation = tag.startsWith(series.prefix) ? (0,rules_series/* abbreviationIn */.IU)(tag.slice(series.prefix.length)) : undefined;
    if (abbreviation === undefined)
        return undefined;
    const isVersion = (0,rules_series/* versionOfTag */.mx)(series, tag) !== undefined;
    if (context.settings.previousVersion !== '') {
        const previous = readWritten(context.settings.previousVersion, series);
        return !isVersion && previous instanceof version_version/* Version */.Rx && (0,rules_series/* abbreviationsOf */.fy)(previous).includes(abbreviation)
            ? previous.toString()
            : undefined;
    }
    const tags = await context.listTags(series.prefix);
    const release = abbreviatedRelease(tag, tags.names, series);
    if (!release || !isVersion)
        return release?.tag;
    // Where 1.4 is a version itself, only its commit tells a moving tag from a step back.
    const isTogether = tags.names.includes(tag) && (await tags.commitOf(tag)) === (await tags.commitOf(release.tag));
    return isTogether ? release.tag : undefined;
}
/** Why the claim is not checked, as a sentence, if it is not. */
async function reasonToSkip(claim, context) {
    if (claim.kind !== 'tag')
        return undefined;
    const subject = `The tag ${(0,quote/* quote */.hD)(claim.text)}`;
    if (context.settings.tag === '' && context.run.tag?.change === 'deleted')
        return `${subject} was deleted, so there is nothing to check.`;
    if (claim.series.isIgnored(claim.text))
        return `${subject} is on "ignore-tags", so it was not checked.`;
    if (isOtherPackage(claim.text, claim.series)) {
        await warnIfPrefixIsUnused(claim, context);
        return `${subject} belongs to another package than ${(0,quote/* quote */.hD)(claim.series.prefix)}, so it was not checked.`;
    }
    const target = await movingTarget(claim, context);
    return target === undefined ? undefined : `${subject} is a moving tag for ${target}, so it was not checked.`;
}

;// CONCATENATED MODULE: ./.build/src/check/check.js
// The steps of a check, in order. The action, the CLI and the library all call `check`.

















async function readPolicy(settings) {
    if (settings.constraint === '')
        return { ...settings, range: undefined };
    const { readConstraint } = await __nccwpck_require__.e(/* import() */ 174).then(__nccwpck_require__.bind(__nccwpck_require__, 1174));
    return { ...settings, range: readConstraint(settings.constraint, settings.constraintDialect) };
}
/** With no version to judge, the outputs can still name the latest release. */
async function describeSeries(claim, context, outcome) {
    const known = await (0,repository_repository/* ifReadable */.G5)(findReleases(claim, outcome.underCheck, context));
    if (!known)
        return;
    const around = (0,rules_survey/* survey */.Fr)(known.releases, undefined);
    outcome.known = known;
    outcome.verdict = { status: 'ok', baseline: around.highest?.version, previous: around.highest, survey: around };
}
/** The refusals, each at the line that holds the version, and the first with the version to choose instead. */
async function check_explain(version, claim, verdict, facts) {
    const [first, ...rest] = verdict.refusals;
    if (!first)
        return [];
    const cure = (0,rules_finding/* sentences */.hC)(await advise(version, verdict, first.id, facts), first.cure);
    const place = claim.files?.versions[0];
    return [{ ...first, cure }, ...rest].map((finding) => place ? { ...finding, file: place.file, line: place.line } : finding);
}
async function checkVersion(version, claim, policy, context, outcome) {
    const { settings, run, findings } = context;
    const underCheck = (outcome.underCheck = tagUnderCheck(claim, version, context));
    if (run.tag && run.tag.name === underCheck)
        findings.push(...eventWarnings(run.tag, version));
    findings.push(...tagDisagreements(claim, version, context));
    const files = claim.files ?? (context.namedFiles.length > 0 ? await readVersionFiles(context, claim.tag) : undefined);
    if (files)
        findings.push(...fileDisagreements(claim, version, files));
    const base = (outcome.base =
        claim.files && (await readBase({ version, files: claim.files, series: claim.series }, context)));
    if (!claim.files && settings.base !== '') {
        findings.push((0,rules_finding/* warning */.$e)('unused-input', `"base" was not used, as the version comes from ${claim.source} and not from a file.`, 'Leave "base" out.'));
    }
    // A change that may leave the version alone passes whatever the tags are. They then serve only the outputs.
    const isExempt = policy.unchanged === 'pass' && isUnchangedFrom(base, version);
    const finding = findReleases(claim, underCheck, context);
    const known = (outcome.known = isExempt ? ((await (0,repository_repository/* ifReadable */.G5)(finding)) ?? NO_RELEASES) : await finding);
    const joinsBase = run.pull !== undefined || claim.files !== undefined;
    const facts = {
        releases: known.releases,
        base,
        policy,
        history: historyOf({ tags: known.tags, underCheck, joinsBase }, context),
    };
    const verdict = await judge(version, facts);
    if (!isExempt) {
        await auditReleases(claim, known, { underCheck, previous: verdict.previous?.version, isEmpty: !verdict.survey.highest }, context);
    }
    outcome.verdict = verdict;
    findings.push(...(await check_explain(version, claim, verdict, facts)));
}
async function runSteps(options, run, outcome) {
    const settings = (outcome.settings = readSettings(options));
    const policy = await readPolicy(settings);
    const context = openContext(settings, run, outcome.findings);
    const claim = (outcome.claim = await findClaim(context));
    if (claim.kind === 'tag')
        outcome.underCheck = claim.tag;
    outcome.skipped = await reasonToSkip(claim, context);
    if (outcome.skipped !== undefined)
        return;
    const version = readClaim(claim);
    if (version instanceof version_version/* Version */.Rx) {
        outcome.version = version;
        return checkVersion(version, claim, policy, context, outcome);
    }
    outcome.findings.push(version);
    return describeSeries(claim, context, outcome);
}
/** @internal `options` is checked here, so a caller may pass whatever its user typed. */
async function check(options, run) {
    const outcome = { findings: [] };
    try {
        await runSteps(options, run, outcome);
    }
    catch (error) {
        outcome.findings.push((0,check_error/* findingOf */.h)(error));
    }
    return (0,result/* resultOf */.Bg)(outcome, tokenIn(options));
}
/** The whole check. It prints nothing and never rejects: a check that could not run has the status `error`. */
function checkRelease(options = {}) {
    return check(options, {});
}


/***/ }),

/***/ 3326:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ InputError),
/* harmony export */   h: () => (/* binding */ findingOf)
/* harmony export */ });
/* harmony import */ var _manifest_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6379);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1822);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9226);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(983);




/** The options do not allow a check. */
class InputError extends Error {
    constructor(message, cure) {
        super(message);
        this.name = 'InputError';
        this.cure = cure;
    }
}
/** Whatever was thrown, as the finding that the check could not run. */
function findingOf(error) {
    if (error instanceof _manifest_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ManifestError */ .Sh)
        return { ...(0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)('error', error.message, error.cure), file: error.file, line: error.line };
    if (error instanceof InputError || error instanceof _repository_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryError */ .pU)
        return (0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)('error', error.message, error.cure);
    return (0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)('error', `The check stopped on an unexpected fault: ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(String(error))}.`, 'Run it again, and if the fault stays, report it to Version Ratchet with this message.');
}


/***/ }),

/***/ 9578:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   XJ: () => (/* binding */ OPTION_KEYS),
/* harmony export */   kW: () => (/* binding */ kebabCase),
/* harmony export */   lw: () => (/* binding */ OPTIONS)
/* harmony export */ });
/* harmony import */ var _range_dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8819);
/* harmony import */ var _version_bump_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7702);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8684);
// The one table of options. An input and a flag have an option's name; the library takes it in camelCase.



/** @internal */
const OPTIONS = {
    version: { kind: 'text', default: 'auto', help: 'The proposed version; or auto; or draft' },
    tag: { kind: 'text', help: 'An existing tag to check' },
    versionFile: { kind: 'list', help: 'Files that hold the version: path or path#dotted.key' },
    versionPattern: { kind: 'text', help: 'A regular expression whose one group finds the version' },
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
        values: ['fail', 'pass', 'pass-on-same-commit'],
        help: 'What the same version again does',
    },
    scheme: { kind: 'text', default: 'auto', values: ['auto', ..._version_version_js__WEBPACK_IMPORTED_MODULE_1__/* .SCHEMES */ .dz], help: 'How versions are written' },
    tagPrefix: { kind: 'text', help: "What stands before the version in tags; '*' to infer it" },
    ignoreTags: { kind: 'list', help: 'Tag names or globs that are not releases' },
    constraint: { kind: 'text', help: 'A range that the version must satisfy' },
    constraintDialect: { kind: 'text', default: 'npm', values: _range_dialect_js__WEBPACK_IMPORTED_MODULE_2__/* .DIALECTS */ .O, help: 'The syntax of that range' },
    allowedBumps: {
        kind: 'list',
        default: 'major, minor, patch',
        values: _version_bump_js__WEBPACK_IMPORTED_MODULE_0__/* .NUMBER_PARTS */ .zT,
        help: 'The steps that may be taken',
    },
    sequential: { kind: 'boolean', default: 'false', help: 'Refuse skipped numbers' },
    tagsFrom: { kind: 'text', default: 'auto', values: ['auto', 'github', 'git', 'local'], help: 'Where tags are read' },
    warnOnly: { kind: 'boolean', default: 'false', help: 'Report a refused version, but succeed' },
    workingDirectory: { kind: 'text', default: '.', help: 'Where version files and git are looked for' },
    token: { kind: 'text', help: "A token for GitHub's API" },
};
/** @internal */
const OPTION_KEYS = Object.keys(OPTIONS);
/** @internal `tagPrefix` gives `tag-prefix`. */
function kebabCase(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}


/***/ }),

/***/ 2887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  jb: () => (/* binding */ describeFinding),
  Ne: () => (/* binding */ isIncomplete),
  Bg: () => (/* binding */ resultOf)
});

// EXTERNAL MODULE: ./.build/src/rules/finding.js
var rules_finding = __nccwpck_require__(9226);
// EXTERNAL MODULE: ./.build/src/rules/policy.js
var policy = __nccwpck_require__(9561);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __nccwpck_require__(983);
// EXTERNAL MODULE: ./.build/src/version/bump.js
var bump = __nccwpck_require__(7702);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __nccwpck_require__(9211);
// EXTERNAL MODULE: ./.build/src/version/error.js
var error = __nccwpck_require__(9922);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var rules_survey = __nccwpck_require__(7933);
;// CONCATENATED MODULE: ./.build/src/check/wording.js
// The sentences of a result that belong to no rule: why a version passed, and how to remove a refused tag.





/** No file system holds a ref with a longer name. */
const LONGEST_TAG = 1024;
/** Whether the baseline is the base's version, and no release's. */
function isBaseAhead({ base, verdict }) {
    return base !== undefined && (!verdict?.previous || (0,compare/* compare */.UD)(base.version, verdict.previous.version) > 0);
}
function previousSource(outcome) {
    const { base, verdict, known, claim } = outcome;
    if (!verdict?.baseline)
        return '';
    if (base && isBaseAhead(outcome))
        return `${claim?.files?.versions[0].file ?? ''} on ${base.name}`;
    return known?.tags
        ? `the tag ${verdict.previous?.tag ?? ''}, in ${known.tags.source}`
        : 'the "previous-version" input';
}
function passMessage(outcome) {
    const { skipped, version, verdict, base, known } = outcome;
    if (!version || !verdict)
        return skipped ?? '';
    const { status, baseline, previous, survey } = verdict;
    const text = version.toString();
    if (!baseline)
        return `${text} is the first release: there is no earlier one in ${known?.tags?.source ?? 'sight'}.`;
    if (status === 'unchanged') {
        const isByBase = base && (base.isUntouched || (0,compare/* compare */.UD)(version, base.version) === 0);
        return isByBase
            ? `The version is left at ${text}, so there is nothing new to release.`
            : `${text} is already released, so there is nothing new to release.`;
    }
    const bump = (0,policy/* bumpBetween */.HQ)(baseline, version);
    const step = `${text} is ${bump === 'release' ? 'the release that follows' : `a ${bump} step from`}`;
    const from = base && isBaseAhead(outcome) ? `${baseline.toString()}, the version on ${base.name}` : previous && (0,rules_survey/* nameOf */.Vb)(previous);
    if (status === 'backport' && survey.highest)
        return `${step} ${from ?? ''}: a backport, below ${(0,rules_survey/* nameOf */.Vb)(survey.highest)}.`;
    const role = isBaseAhead(outcome) ? '' : `, the ${previous?.tag ? 'latest release' : 'previous version'}`;
    return `${step} ${from ?? ''}${role}.`;
}
/** A refused tag already exists, and would stand in the way of later releases. The last refusal says how to remove it. */
function withTagCure(findings, { underCheck, known }) {
    const last = findings.findLast(({ level, id }) => level === 'error' && id !== 'error');
    if (!last || underCheck === undefined || underCheck.length > LONGEST_TAG)
        return findings;
    const isLocal = known?.tags?.isUnpushed(underCheck) === true;
    const cure = isLocal
        ? 'Delete the tag before it is pushed:'
        : 'Unless something was published from the tag, delete it (in your clone too):';
    const command = isLocal
        ? `git tag --delete -- ${(0,quote/* shellWord */.r7)(underCheck)}`
        : `git push origin --delete ${(0,quote/* shellWord */.r7)(`refs/tags/${underCheck}`)}`;
    return findings.map((finding) => finding === last ? { ...finding, cure: (0,rules_finding/* sentences */.hC)(finding.cure, cure), command } : finding);
}

;// CONCATENATED MODULE: ./.build/src/check/result.js
// The result of a check: the `json` output, from which every other output and every report is made.







/** Shorter than this, a token would be found in ordinary words. */
const SHORTEST_TOKEN = 8;
/** @internal A finding as one line. */
function describeFinding({ message, cure, command }) {
    return (0,rules_finding/* sentences */.hC)(message, cure, command);
}
/** @internal Whether the check could not run to its end. `warn-only` does not excuse that. */
function isIncomplete({ findings }) {
    return findings.some(({ id }) => id === 'error');
}
function jsonNumber(value) {
    return typeof value === 'number' ? value : String(value ?? '');
}
function tagName({ underCheck, claim, version, verdict }) {
    if (underCheck !== undefined)
        return underCheck;
    if (!claim || !version)
        return '';
    if (claim.kind === 'draft')
        return claim.text;
    const { prefix } = claim.series;
    const model = verdict?.previous?.tag || verdict?.survey.highest?.tag;
    const v = model ? (/^v/i.exec(model.slice(prefix.length))?.[0] ?? '') : prefix === '' ? 'v' : '';
    return prefix + v + version.toString();
}
/** @internal */
function resultOf(outcome, token = '') {
    const { settings, claim, version, verdict, skipped } = outcome;
    const clean = (text) => (0,quote/* printable */.g$)(token.length < SHORTEST_TOKEN ? text : text.replaceAll(token, '***'));
    const findings = withTagCure((0,rules_finding/* inOrder */.al)(outcome.findings), outcome).map((finding) => ({
        ...finding,
        message: clean(finding.message),
        cure: clean(finding.cure),
        ...(finding.command !== undefined && { command: clean(finding.command) }),
    }));
    const errors = findings.filter(({ level }) => level === 'error');
    const passing = skipped === undefined ? (verdict?.status ?? 'error') : 'skipped';
    const status = rules_finding/* FAILING_STATUSES */.yV.find((id) => id === errors[0]?.id) ?? passing;
    const valid = errors.length === 0;
    const baseline = verdict?.baseline;
    const isStepUp = version !== undefined && baseline !== undefined && verdict?.status !== 'unchanged' && (0,compare/* compare */.UD)(version, baseline) > 0;
    const higher = isStepUp ? version : (baseline ?? version);
    const next = (index) => (higher && verdict ? (0,bump/* bumpNumber */.SE)(higher, index).toString() : '');
    return {
        valid,
        status,
        message: valid ? clean(passMessage(outcome)) : errors.map(describeFinding).join(' '),
        version: version?.toString() ?? '',
        tag: clean(tagName(outcome)),
        previousVersion: baseline?.toString() ?? '',
        previousTag: verdict?.previous?.tag ?? '',
        previousStableTag: verdict?.survey.stableBelow?.tag ?? '',
        bump: isStepUp ? (0,policy/* bumpBetween */.HQ)(baseline, version) : '',
        major: jsonNumber(version?.major),
        minor: jsonNumber(version?.minor),
        patch: jsonNumber(version?.patch),
        prerelease: version?.prerelease ?? '',
        build: version?.build ?? '',
        isPrerelease: version?.isPrerelease ?? false,
        isLatest: valid && status !== 'unchanged' && version?.isPrerelease === false && verdict?.survey.hasStableAbove === false,
        nextMajor: next(0),
        nextMinor: next(1),
        nextPatch: next(2),
        versionSource: clean((0,quote/* shorten */.ml)(claim?.source ?? '', 2 * error/* LONGEST_VERSION */.SF)),
        previousSource: clean(previousSource(outcome)),
        warnOnly: settings?.warnOnly ?? false,
        findings,
    };
}


/***/ }),

/***/ 6379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ LARGEST_FILE),
/* harmony export */   Sh: () => (/* binding */ ManifestError),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   qY: () => (/* binding */ outside)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(983);
// Why a version file gave no version: a kind for the caller, a cause and a cure for the reader.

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
    return new ManifestError('limit', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(path)} is larger than 32 MiB, the limit for a version file.`, 'Set "version-file" to a smaller file that holds the version, or pass "version".', { file: path });
}
function outside(path) {
    return new ManifestError('outside', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(path)} leads out of the workspace.`, 'Name a file inside the repository, by a relative path.');
}


/***/ }),

/***/ 2737:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Rr: () => (/* binding */ MANIFEST_NAMES),
/* harmony export */   be: () => (/* binding */ formatOf),
/* harmony export */   eD: () => (/* binding */ takesKey),
/* harmony export */   qE: () => (/* binding */ isKnown)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
// Which file name means which format.

/** The first row that fits a name gives its format. */
const FORMATS = [
    ['cargo', /^Cargo\.toml$/i],
    ['pyproject', /^pyproject\.toml$/i],
    ['setup-cfg', /^setup\.cfg$/i],
    ['maven', /(?:^|[.-])pom\.xml$|\.pom$/i],
    ['msbuild', /\.(?:csproj|fsproj|vbproj|props|targets)$/i],
    ['gradle', /\.gradle(?:\.kts)?$/i],
    ['elixir', /^mix\.exs$/i],
    ['python', /\.py$/i],
    ['ruby', /\.rb$/i],
    ['json', /\.jsonc?$/i],
    ['yaml', /\.(?:ya?ml|cff)$/i],
    ['toml', /\.toml$/i],
    ['properties', /\.properties$/i],
    ['plain', /^\.?version(?:\.txt)?$/i],
    ['xml', /\.(?:xml|nuspec)$/i],
    ['ini', /\.(?:ini|cfg)$/i],
];
const WITHOUT_KEYS = ['gradle', 'elixir', 'python', 'ruby', 'plain'];
/** These have no usual place for a version, so they count as known only with a `#key`. */
const ONLY_WITH_KEYS = ['xml', 'ini'];
/** The files that are read when none is named, in order of preference. Lock files may be stale, so none is here. */
const MANIFEST_NAMES = [
    /^package\.json$/,
    /^deno\.jsonc?$/,
    /^jsr\.jsonc?$/,
    /^composer\.json$/,
    /^Cargo\.toml$/,
    /^pyproject\.toml$/,
    /^setup\.(?:cfg|py)$/,
    /^pom\.xml$/,
    /^Directory\.Build\.props$/,
    /.\.(?:cs|fs|vb)proj$/,
    /^build\.gradle(?:\.kts)?$/,
    /^gradle\.properties$/,
    /^Chart\.yaml$/,
    /^pubspec\.yaml$/,
    /^mix\.exs$/,
    /^version\.rb$/,
    /^(?:VERSION|VERSION\.txt|version\.txt)$/,
];
function formatOf(path) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path);
    return FORMATS.find(([, names]) => names.test(name))?.[0];
}
function takesKey(format) {
    return format !== undefined && !WITHOUT_KEYS.includes(format);
}
/** Whether the file's version can be found with neither a key nor a pattern. */
function isKnown(format) {
    return format !== undefined && !ONLY_WITH_KEYS.includes(format);
}


/***/ }),

/***/ 7593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ pathFrom),
/* harmony export */   l: () => (/* binding */ pathsUpwards)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
// Paths as people write them, turned into POSIX paths from the repository's root.

const ABSOLUTE = /^(?:[/\\]|[A-Za-z]:[/\\])/;
/** `path` as seen from `directory`, or `undefined` when it is absolute or climbs above the root. */
function pathFrom(directory, path) {
    if (ABSOLUTE.test(directory) || ABSOLUTE.test(path))
        return undefined;
    const joined = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory.replaceAll('\\', '/'), path.replaceAll('\\', '/'));
    return joined === '..' || joined.startsWith('../') ? undefined : joined;
}
/** Where a file called `name` may stand in `directory` and in each one above it, nearest first. */
function pathsUpwards(directory, name) {
    const folders = directory.split('/').filter((folder) => folder !== '.' && folder !== '');
    return [...folders, name].map((_, up) => [...folders.slice(0, folders.length - up), name].join('/'));
}


/***/ }),

/***/ 8819:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ DIALECTS)
/* harmony export */ });
const DIALECTS = ['npm', 'cargo', 'go-version', 'blang', 'phar-io'];


/***/ }),

/***/ 1822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FA: () => (/* binding */ asRepositoryError),
/* harmony export */   G5: () => (/* binding */ ifReadable),
/* harmony export */   Z7: () => (/* binding */ tooManyTags),
/* harmony export */   _h: () => (/* binding */ MOST_TAGS),
/* harmony export */   m_: () => (/* binding */ shortId),
/* harmony export */   pU: () => (/* binding */ RepositoryError)
/* harmony export */ });
// What a check asks of a repository. A clone and GitHub's API each answer it; `sources.ts` lets one stand in for the other.
// Whatever cannot be seen for certain is a RepositoryError, never an empty list or a "no".
const MOST_TAGS = 1_000_000;
class RepositoryError extends Error {
    constructor(message, cure) {
        super(message);
        this.name = 'RepositoryError';
        this.cure = cure;
    }
}
/** For a `catch` that can do without an answer: anything but a RepositoryError is thrown on. */
function asRepositoryError(error) {
    if (error instanceof RepositoryError)
        return error;
    throw error;
}
/** The answer, or `undefined` where the repository cannot give one. */
async function ifReadable(question) {
    const answer = await question.catch(asRepositoryError);
    return answer instanceof RepositoryError ? undefined : answer;
}
function tooManyTags() {
    return new RepositoryError('The repository has more than 1,000,000 tags, which is the limit.', 'Delete tags that are no releases, or name the latest release in "previous-version".');
}
function shortId(commit) {
    return commit.slice(0, 7);
}


/***/ }),

/***/ 9226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   hC: () => (/* binding */ sentences),
/* harmony export */   x5: () => (/* binding */ refusal),
/* harmony export */   yV: () => (/* binding */ FAILING_STATUSES)
/* harmony export */ });
/* unused harmony export PASSING_STATUSES */
const PASSING_STATUSES = (/* unused pure expression or super */ null && (['ok', 'first-release', 'backport', 'unchanged', 'skipped']));
/** In order of precedence: a result's status is the first of these among its findings. */
const FAILING_STATUSES = [
    'invalid-version',
    'mismatch',
    'not-bumped',
    'duplicate',
    'regression',
    'prerelease-refused',
    'bump-refused',
    'gap',
    'out-of-range',
    'error',
];
/** The cure may be left for `advise` to give, when it is only to choose another version. */
function refusal(id, message, cure = '') {
    return { level: 'error', id, message, cure };
}
function warning(id, message, cure) {
    return { level: 'warning', id, message, cure };
}
/** Errors in the order of their statuses, then warnings. */
function inOrder(findings) {
    const rankOf = ({ id, level }) => level === 'warning' ? FAILING_STATUSES.length : FAILING_STATUSES.indexOf(id);
    return findings.toSorted((a, b) => rankOf(a) - rankOf(b));
}
function sentences(...parts) {
    return parts.filter(Boolean).join(' ');
}


/***/ }),

/***/ 9561:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HQ: () => (/* binding */ bumpBetween),
/* harmony export */   gM: () => (/* binding */ stepRefusals),
/* harmony export */   kS: () => (/* binding */ versionRefusals)
/* harmony export */ });
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3875);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(983);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9211);
/* harmony import */ var _version_integer_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2550);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9226);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7933);






/** The size of a step up: the first number that rose. An epoch counts as the major, and a fourth number as the patch. */
function bumpBetween(baseline, version) {
    if ((0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .majorOf */ .Ds)(version) !== (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .majorOf */ .Ds)(baseline))
        return 'major';
    if ((0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOf */ .cA)(version) !== (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOf */ .cA)(baseline))
        return 'minor';
    if ((0,_version_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .compareCores */ .Ou)(version, baseline) !== 0)
        return 'patch';
    return version.isPrerelease ? 'prerelease' : 'release';
}
function forbidRule(version, { prereleasePolicy }) {
    if (prereleasePolicy !== 'forbid' || !version.isPrerelease)
        return undefined;
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)('prerelease-refused', `${version.toString()} is a prerelease, and "prerelease-policy" is forbid.`, 'To release prereleases, set "prerelease-policy" to tiebreaker.');
}
function rangeRule(version, { range, prereleasePolicy }) {
    if (!range || range.test(version, { includePrerelease: prereleasePolicy !== 'strict' }))
        return undefined;
    const isForItsLabel = range.test(version, { includePrerelease: true });
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)('out-of-range', `${version.toString()} does not satisfy the constraint ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(range.toString())} (${range.dialect} dialect).`, isForItsLabel
        ? 'Under the strict policy the range has to name a prerelease of the same x.y.z: change "constraint", or set "prerelease-policy" to tiebreaker.'
        : 'If this version is meant, change "constraint".');
}
/** go-version's `> baseline`: a prerelease passes only after a prerelease of the same x.y.z. */
function strictRule(version, baseline, { prereleasePolicy }) {
    if (prereleasePolicy !== 'strict' || !version.isPrerelease)
        return undefined;
    if (baseline?.isPrerelease && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .compareCores */ .Ou)(version, baseline) === 0)
        return undefined;
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)('prerelease-refused', `${version.toString()} ${baseline ? `follows ${baseline.toString()}` : 'would be the first release'}, and under the strict policy a prerelease may only follow another prerelease of ${version.core().toString()}.`, 'To start a run of prereleases, set "prerelease-policy" to tiebreaker.');
}
function bumpRule(version, baseline, { allowedBumps }) {
    const bump = bumpBetween(baseline, version);
    if (bump === 'prerelease' || bump === 'release' || allowedBumps.includes(bump))
        return undefined;
    const isWithinOneXyz = bump === 'patch' && version.patch === baseline.patch;
    if (isWithinOneXyz)
        return undefined;
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)('bump-refused', `${version.toString()} is a ${bump} step from ${baseline.toString()}, and only ${(0,_text_choices_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(allowedBumps, 'and')} steps are allowed.`, `If this step is meant, add ${bump} to "allowed-bumps".`);
}
function isNextInSequence({ major, minor, patch }, baseline) {
    if (major !== baseline.major)
        return major === (0,_version_integer_js__WEBPACK_IMPORTED_MODULE_5__/* .successor */ .hG)(baseline.major) && minor === 0 && patch === 0;
    if (minor !== baseline.minor)
        return minor === (0,_version_integer_js__WEBPACK_IMPORTED_MODULE_5__/* .successor */ .hG)(baseline.minor) && patch === 0;
    return patch === baseline.patch || patch === (0,_version_integer_js__WEBPACK_IMPORTED_MODULE_5__/* .successor */ .hG)(baseline.patch);
}
function sequenceRule(version, baseline, { sequential }) {
    // A new epoch exists to start the numbering again.
    if (!sequential || version.rank?.epoch !== baseline.rank?.epoch || isNextInSequence(version, baseline))
        return undefined;
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)('gap', `${version.toString()} skips numbers after ${baseline.toString()}.`, 'If the gap is meant, set "sequential" to false.');
}
/** The rules that hold wherever the version stands. */
function versionRefusals(version, policy) {
    return [forbidRule(version, policy), rangeRule(version, policy)].filter((finding) => finding !== undefined);
}
/** The rules on a step up from the baseline. A first release has none. */
function stepRefusals(version, baseline, policy) {
    const sizeRules = baseline ? [bumpRule(version, baseline, policy), sequenceRule(version, baseline, policy)] : [];
    return [strictRule(version, baseline, policy), ...sizeRules].filter((finding) => finding !== undefined);
}


/***/ }),

/***/ 4266:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IU: () => (/* binding */ abbreviationIn),
/* harmony export */   MT: () => (/* binding */ prefixOf),
/* harmony export */   S$: () => (/* binding */ readUnderAnyScheme),
/* harmony export */   ZC: () => (/* binding */ apparentPrefixOf),
/* harmony export */   fy: () => (/* binding */ abbreviationsOf),
/* harmony export */   g6: () => (/* binding */ guessReading),
/* harmony export */   mx: () => (/* binding */ versionOfTag)
/* harmony export */ });
/* harmony import */ var _version_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9922);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(104);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8684);
// Which tags are releases of one package: the prefix, an optional `v`, and a whole version. Nothing is coerced.



/** The version of a tag that is in the series. */
function versionOfTag({ prefix, scheme, isIgnored }, tag) {
    if (!tag.startsWith(prefix) || isIgnored(tag))
        return undefined;
    return (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(tag.slice(prefix.length), scheme);
}
/** Where a version could start in `name`: at a match of `starts`, and not so early that it would be too long. */
function candidateStarts(name, starts) {
    return Array.from(name.matchAll(starts), (match) => match.index).filter((index) => name.length - index <= _version_error_js__WEBPACK_IMPORTED_MODULE_0__/* .LONGEST_VERSION */ .SF);
}
/** For `tag-prefix: '*'`: the shortest start, empty or ending in `/`, `@`, `-` or `_`, that leaves a version. */
function prefixOf(name, scheme) {
    const start = candidateStarts(name, /(?<=^|[/@_-])v?\d/gi).find((index) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(name.slice(index), scheme));
    return start === undefined ? undefined : name.slice(0, start);
}
/** The same, for a name in which no whole version follows: `cli/` for `cli/v1` and for `cli/v1.04`. */
function apparentPrefixOf(name) {
    return name.slice(0, Math.max(name.search(/(?<=^|[/@_-])v?\d+(\.|$)/i), 0));
}
/** The version in `text` under any scheme, `preferred` first. A lone number is not taken for one. */
function readUnderAnyScheme(text, preferred) {
    if (!/^v?(\d+!)?\d+\.\d/i.test(text))
        return undefined;
    for (const scheme of [preferred, ..._version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .SCHEMES */ .dz]) {
        const version = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(text, scheme);
        if (version)
            return version;
    }
    return undefined;
}
/** The shortest prefix that leaves a version of any scheme. Unlike that of `prefixOf` it may end anyhow: `go1.21.0`. */
function guessReading(name, preferred) {
    for (const index of candidateStarts(name, /(?<![a-z\d]|\d\.)v\d|(?<!\d|\d\.)\d/gi)) {
        const version = readUnderAnyScheme(name.slice(index), preferred);
        if (version)
            return { prefix: name.slice(0, index), version };
    }
    return undefined;
}
/** The numbers of a name such as `v1` or `v1.4`, joined by a dot: the form that a moving tag has. */
function abbreviationIn(text) {
    return /^v?(\d+(?:\.\d+)?)$/i.exec(text)?.[1];
}
/** What the moving tags of a release would hold: `1` and `1.4` for 1.4.2. */
function abbreviationsOf({ major, minor, rank }) {
    return [`${major}`, `${major}.${minor}`].slice(0, (rank?.numbers.length ?? 3) - 1);
}


/***/ }),

/***/ 7933:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ lineTopsFrom),
/* harmony export */   Ds: () => (/* binding */ majorOf),
/* harmony export */   Fr: () => (/* binding */ survey),
/* harmony export */   Fu: () => (/* binding */ releasesAmong),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   cA: () => (/* binding */ lineOf)
/* harmony export */ });
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9211);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4266);
// Where a version stands among the releases. One pass finds all that the rules ask about, with no sort and no list kept.


const NO_TWINS = [];
/** Each pass also adds to `strays` the tags that have the prefix but are not in the series. */
function releasesAmong(tags, series, leftOut, strays = new Set()) {
    return (visit) => {
        for (const tag of tags) {
            const version = (0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOfTag */ .mx)(series, tag);
            if (leftOut.includes(tag))
                continue;
            if (version)
                visit(version, tag);
            else if (tag.startsWith(series.prefix))
                strays.add(tag);
        }
    };
}
function nameOf({ tag, version }) {
    return tag || version.toString();
}
/** The higher of the two for `direction` 1, the lower for -1. Of twins the last by name leads, whatever their order. */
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
/** With no version to place, every release counts as below it. */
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
    });
    return { highest: top ?? same ?? below, below, above, same, stableBelow, hasStableAbove };
}
function majorOf({ rank, major }) {
    return `${rank?.epoch ?? 0}!${major}`;
}
/** Versions with the same key are on one x.y line. */
function lineOf(version) {
    return `${majorOf(version)}.${version.minor}`;
}
/** The highest release of each x.y line that reaches `version` or lies above it, lowest first. */
function lineTopsFrom(releases, proposed) {
    const tops = new Map();
    releases((version, tag) => {
        if ((0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(version, proposed) < 0)
            return;
        const line = lineOf(version);
        tops.set(line, keep(tops.get(line), version, tag, 1));
    });
    return [...tops.values()].sort((a, b) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(a.version, b.version));
}


/***/ }),

/***/ 3875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   kp: () => (/* binding */ closest)
/* harmony export */ });
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(983);
// Words from a fixed list: reading one, listing them, and guessing which one a typo meant.

/** `a`, `a or b`, `a, b or c`. */
function listOf(items, conjunction = 'or') {
    return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}
/** The choice that `value` names, in any letter case. Throws a TypeError that lists the choices when it names none. */
function choose(what, value, choices) {
    if (choices.includes(value))
        return value;
    const text = String(value);
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (choice === undefined)
        throw new TypeError(`${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} is not a ${what}. Use ${listOf(choices)}.`);
    return choice;
}
/** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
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
/** The choice that a mistyped word most likely meant, if one is close. Case, `-` and `_` are no difference. */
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

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   r7: () => (/* binding */ shellWord)
/* harmony export */ });
// Other people's text, made safe to show: it stays on one line, stays short and cannot become a command.
const LONGEST_QUOTE = 120;
/** Controls, line separators, lone surrogates and the invisible characters that hide or reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
function escapeCharacter(character) {
    return SHORT_ESCAPES[character] ?? `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`;
}
/** One line in which a terminal or GitHub's runner finds nothing to obey. The runner obeys `##[` anywhere in a line. */
function printable(text) {
    return text
        .replace(UNPRINTABLE, escapeCharacter)
        .replaceAll('##[', '##\\[')
        .replace(/^(\s*):(?=:)/, '$1\\:');
}
function shorten(text, length) {
    return text.length > length ? `${text.slice(0, length)}…` : text;
}
/** A value as messages show it: in double quotes, printable, and cut when it is long. */
function quote(text) {
    return printable(`"${shorten(text, LONGEST_QUOTE).replaceAll('"', '\\"')}"`);
}
/** One word for a POSIX shell. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 7702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   SE: () => (/* binding */ bumpNumber),
/* harmony export */   zT: () => (/* binding */ NUMBER_PARTS)
/* harmony export */ });
/* unused harmony export bumpVersion */
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3875);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9211);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9922);
/* harmony import */ var _integer_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2550);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(104);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8684);






const NUMBER_PARTS = ['major', 'minor', 'patch'];
/** What follows the numbers in the lowest prerelease that `bumpVersion` makes. */
const FIRST_LABEL = { semver: '-0', loose: '-0', pep440: 'a0' };
function respell(version, text) {
    const scanned = (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .scanUnbounded */ .sb)(text, version.scheme);
    if (scanned instanceof _version_js__WEBPACK_IMPORTED_MODULE_4__/* .Version */ .Rx)
        return Object.freeze(scanned);
    throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .VersionError */ .tJ(text, version.scheme, scanned);
}
/** One more, with its padding: 07 gives 08. */
function countUp(digits) {
    return String((0,_integer_js__WEBPACK_IMPORTED_MODULE_5__/* .successor */ .hG)((0,_integer_js__WEBPACK_IMPORTED_MODULE_5__/* .toInteger */ .yJ)(digits))).padStart(digits.length, '0');
}
/**
 * @internal The next stable version in which every number after the one at `index` is 0. As with `npm version`, a
 * prerelease of such a version only loses its label: the minor after 1.3.0-rc.1 is 1.3.0.
 */
function bumpNumber(version, index) {
    const core = version.core();
    const epoch = core.original.slice(0, core.original.indexOf('!') + 1);
    const numbers = core.original.slice(epoch.length).split('.');
    if ((0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(version, core) < 0 && numbers.slice(index + 1).every((digits) => (0,_integer_js__WEBPACK_IMPORTED_MODULE_5__/* .toInteger */ .yJ)(digits) === 0))
        return core;
    const length = Math.max(index + 1, Math.min(numbers.length, 3));
    const next = Array.from({ length }, (_, at) => {
        const digits = numbers[at] ?? '0';
        return at < index ? digits : at === index ? countUp(digits) : '0';
    });
    return respell(version, epoch + next.join('.'));
}
function nextLabel({ scheme, prerelease }) {
    // Under SemVer only a whole identifier is a number: rc9 goes to rc9.0, since rc10 would sort lower.
    const lastNumber = scheme === 'semver' ? /^((?:.*\.)?)(\d+)((?:\..*)?)$/ : /^((?:.*\D)?)(\d+)(\D*)$/;
    const [, before = '', digits, after = ''] = lastNumber.exec(prerelease) ?? [];
    if (digits !== undefined)
        return before + countUp(digits) + after;
    return scheme === 'pep440' ? `${prerelease.replace(/[-_.]$/, '')}1` : `${prerelease}.0`;
}
function bumpPrerelease(version) {
    if (!version.isPrerelease)
        return respell(version, bumpNumber(version, 2).original + FIRST_LABEL[version.scheme]);
    const [withoutBuild = ''] = version.toString().split('+');
    return respell(version, withoutBuild.slice(0, -version.prerelease.length) + nextLabel(version));
}
/** The next version, as `npm version` counts. It has no `v` and no build metadata. */
function bumpVersion(version, part, options) {
    const chosen = choose('part of a version', part, [...NUMBER_PARTS, 'prerelease']);
    const parsed = parseVersion(version, options);
    return chosen === 'prerelease' ? bumpPrerelease(parsed) : bumpNumber(parsed, NUMBER_PARTS.indexOf(chosen));
}


/***/ }),

/***/ 7810:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D$: () => (/* binding */ isLetter),
/* harmony export */   LT: () => (/* binding */ codeAt),
/* harmony export */   O2: () => (/* binding */ startOfNumbers),
/* harmony export */   b9: () => (/* binding */ PLUS),
/* harmony export */   f2: () => (/* binding */ ZERO),
/* harmony export */   jx: () => (/* binding */ HYPHEN),
/* harmony export */   y0: () => (/* binding */ DOT),
/* harmony export */   yp: () => (/* binding */ isDigit)
/* harmony export */ });
// Character codes for the scanners, which read text without slicing it.
const PLUS = 0x2b;
const HYPHEN = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
/** The code at `index`, or -1 past the end: reading out of bounds would throw the caller out of optimised code. */
function codeAt(text, index) {
    return index < text.length ? text.charCodeAt(index) : -1;
}
function isDigit(code) {
    return code >= ZERO && code <= 0x39;
}
function isLetter(code) {
    return (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a);
}
/** Where a version's first number stands: after the optional `v` or `V`. */
function startOfNumbers(text) {
    const code = codeAt(text, 0);
    return code === 0x76 || code === 0x56 ? 1 : 0;
}


/***/ }),

/***/ 9211:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HK: () => (/* binding */ compareLabels),
/* harmony export */   Ou: () => (/* binding */ compareCores),
/* harmony export */   UD: () => (/* binding */ compare)
/* harmony export */ });
/* unused harmony export compareVersions */
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(104);
/* harmony import */ var _semver_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5310);


/** Compares two keys step by step, from `start`. The shorter goes on as `padding`. */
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
/** @internal Orders by the numbers alone: the epoch, x.y.z and any further ones. The schemes may differ. */
function compareCores(a, b) {
    if (a.rank === undefined && b.rank === undefined)
        return compareFirstThree(a, b);
    const epochA = a.rank?.epoch ?? 0;
    const epochB = b.rank?.epoch ?? 0;
    if (epochA !== epochB)
        return epochA < epochB ? -1 : 1;
    return compareFirstThree(a, b) || compareKeys(a.rank?.numbers ?? [], b.rank?.numbers ?? [], 0, 3);
}
/** @internal Orders two versions of one scheme by their labels alone. */
function compareLabels(a, b) {
    if (a.rank === undefined || b.rank === undefined)
        return (0,_semver_js__WEBPACK_IMPORTED_MODULE_1__/* .compareSemverLabels */ .Z)(a.prerelease, b.prerelease);
    return compareKeys(a.rank.label, b.rank.label, -1, 0);
}
/** @internal Precedence, of two versions of one scheme. */
function compare(a, b) {
    if (a.rank === undefined || b.rank === undefined) {
        return compareFirstThree(a, b) || (0,_semver_js__WEBPACK_IMPORTED_MODULE_1__/* .compareSemverLabels */ .Z)(a.prerelease, b.prerelease);
    }
    return compareCores(a, b) || compareLabels(a, b) || compareKeys(a.rank.build, b.rank.build, -1, 0);
}
/** -1 when `a` comes before `b`, 1 when it comes after, and 0 when they are the same version. */
function compareVersions(a, b, options) {
    const scheme = schemeFor(options, typeof a === 'string' ? b : a);
    return compare(toVersion(a, scheme), toVersion(b, scheme));
}


/***/ }),

/***/ 9922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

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
/** The cause of a fault, as a clause: "the minor number has a leading zero". */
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
/** A text that is no version of its scheme. */
class VersionError extends Error {
    /** @internal */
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

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ SAFE_DIGITS),
/* harmony export */   hG: () => (/* binding */ successor),
/* harmony export */   yJ: () => (/* binding */ toInteger)
/* harmony export */ });
/** A run of this many digits always fits a `number`. */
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

/***/ 104:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  sb: () => (/* binding */ scanUnbounded),
  c$: () => (/* binding */ scanVersion),
  XJ: () => (/* binding */ schemeFor),
  OO: () => (/* binding */ toVersion),
  oG: () => (/* binding */ toVersionOrNothing)
});

// UNUSED EXPORTS: parseVersion, tryParseVersion

// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __nccwpck_require__(3875);
// EXTERNAL MODULE: ./.build/src/version/error.js
var error = __nccwpck_require__(9922);
// EXTERNAL MODULE: ./.build/src/version/characters.js
var characters = __nccwpck_require__(7810);
// EXTERNAL MODULE: ./.build/src/version/integer.js
var integer = __nccwpck_require__(2550);
// EXTERNAL MODULE: ./.build/src/version/version.js
var version_version = __nccwpck_require__(8684);
;// CONCATENATED MODULE: ./.build/src/version/loose.js
// Versions as projects write them outside SemVer: CalVer, two or four numbers, RubyGems and Maven labels.
//
//   version = [v] digits ("." digits)+ [["-" | "."] label] ["+" label]
//   label   = letters and digits, parted by ".", "-" or "_"
//
// A label is ranked by its runs of letters and of digits, so case and separators make no difference.
// Build metadata is ranked the same way, and breaks ties.




const UNDERSCORE = 0x5f;
/** These rank below the end of a label, so rc1-SNAPSHOT comes before rc1. */
const UNFINISHED = new Map([
    ['dev', -3],
    ['snapshot', -2],
]);
function scanLoose(text) {
    const numbers = [];
    let at = (0,characters/* startOfNumbers */.O2)(text);
    for (;;) {
        const start = at;
        while ((0,characters/* isDigit */.yp)((0,characters/* codeAt */.LT)(text, at)))
            at++;
        if (at === start)
            return (0,error/* fault */.DG)(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number');
        numbers.push((0,integer/* toInteger */.yJ)(text.slice(start, at)));
        if ((0,characters/* codeAt */.LT)(text, at) !== characters/* DOT */.y0 || !(0,characters/* isDigit */.yp)((0,characters/* codeAt */.LT)(text, at + 1)))
            break;
        at++;
    }
    if (numbers.length < 2)
        return (0,error/* fault */.DG)('missing-number', at, 'minor number');
    let prerelease = '';
    const next = (0,characters/* codeAt */.LT)(text, at);
    if (next === characters/* HYPHEN */.jx || next === characters/* DOT */.y0 || (0,characters/* isLetter */.D$)(next)) {
        const start = (0,characters/* isLetter */.D$)(next) ? at : at + 1;
        const end = endOfLabel(text, start, 'prerelease label');
        if (typeof end !== 'number')
            return end;
        prerelease = text.slice(start, end);
        at = end;
    }
    let build = '';
    if ((0,characters/* codeAt */.LT)(text, at) === characters/* PLUS */.b9) {
        const end = endOfLabel(text, at + 1, 'build metadata');
        if (typeof end !== 'number')
            return end;
        build = text.slice(at + 1);
    }
    else if (at < text.length) {
        return (0,error/* fault */.DG)('unexpected-character', at, numbers.length === 2 ? 'minor number' : 'patch number');
    }
    const label = prerelease === '' ? version_version/* STABLE_LABEL */.b8 : runsOf(prerelease).map((run) => UNFINISHED.get(String(run)) ?? run);
    return (0,version_version/* rankedVersion */.Sd)('loose', text, prerelease, build, { epoch: 0, numbers, label, build: runsOf(build) });
}
function endOfLabel(text, start, part) {
    let hasRun = false;
    for (let at = start;; at++) {
        const code = (0,characters/* codeAt */.LT)(text, at);
        if ((0,characters/* isDigit */.yp)(code) || (0,characters/* isLetter */.D$)(code))
            hasRun = true;
        else if (code === characters/* HYPHEN */.jx || code === UNDERSCORE)
            continue;
        else if (code >= 0 && code !== characters/* DOT */.y0 && !(code === characters/* PLUS */.b9 && part === 'prerelease label'))
            return (0,error/* fault */.DG)('unexpected-character', at, part);
        else if (!hasRun)
            return (0,error/* fault */.DG)('empty-identifier', at, part);
        else if (code === characters/* DOT */.y0)
            hasRun = false;
        else
            return at;
    }
}
function runsOf(label) {
    const runs = label.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
    return runs.map((run) => ((0,characters/* isDigit */.yp)(run.charCodeAt(0)) ? (0,integer/* toInteger */.yJ)(run) : run));
}

// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/lib/version.js
var version = __nccwpck_require__(4818);
;// CONCATENATED MODULE: ./.build/src/version/pep440.js
// Python's versions (https://packaging.python.org/en/latest/specifications/version-specifiers/).
//
// The grammar is that of @renovatebot/pep440. Its comparison is not used: it rounds numbers past 2^53, and reads
// a local segment such as `1e5` as a number.




const WHOLE = new RegExp(`^${version.VERSION_PATTERN}$`, 'i');
const START = new RegExp(`^${version.VERSION_PATTERN}`, 'i');
const PHASES = { a: 'a', alpha: 'a', b: 'b', beta: 'b' };
function scanPep440(text) {
    const groups = WHOLE.exec(text)?.groups;
    if (!groups)
        return faultIn(text);
    const { epoch = '0', release = '', pre = '', post = '', dev = '', local = '' } = groups;
    // A post-release is not a prerelease, unless it is also a development release.
    const prerelease = pre || dev ? (pre + post + dev).replace(/^[-_.]/, '') : '';
    return (0,version_version/* rankedVersion */.Sd)('pep440', text, prerelease, local, {
        epoch: (0,integer/* toInteger */.yJ)(epoch),
        numbers: release.split('.').map(integer/* toInteger */.yJ),
        label: labelKey(groups),
        build: local === '' ? [] : local.toLowerCase().split(/[-_.]/).flatMap(localKey),
    });
}
/** 1.0.dev1 < 1.0a1.dev1 < 1.0a1 < 1.0a1.post1 < 1.0rc1 < 1.0 < 1.0.post1.dev1 < 1.0.post1 */
function labelKey(groups) {
    const post = groups.post ? (0,integer/* toInteger */.yJ)(groups.post_n1 ?? groups.post_n2 ?? '0') : -1;
    const dev = groups.dev ? (0,integer/* toInteger */.yJ)(groups.dev_n ?? '0') : Infinity;
    if (groups.pre_l)
        return [PHASES[groups.pre_l.toLowerCase()] ?? 'rc', (0,integer/* toInteger */.yJ)(groups.pre_n ?? '0'), post, dev];
    if (groups.post)
        return [...version_version/* STABLE_LABEL */.b8, post, dev];
    return groups.dev ? [dev] : version_version/* STABLE_LABEL */.b8;
}
/** In a local version, words rank below numbers. */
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






/** @internal Reads text of any length. Only versions of our own making may skip the limit that `scanVersion` sets. */
function scanUnbounded(text, scheme) {
    if (scheme === 'semver')
        return (0,semver/* scanSemver */.Y)(text);
    return scheme === 'loose' ? scanLoose(text) : scanPep440(text);
}
/** @internal */
function scanVersion(text, scheme) {
    if (text.length === 0)
        return (0,error/* fault */.DG)('empty', 0, 'major number');
    if (text.length > error/* LONGEST_VERSION */.SF)
        return (0,error/* fault */.DG)('too-long', error/* LONGEST_VERSION */.SF, 'major number');
    return scanUnbounded(text, scheme);
}
/** @internal The scheme of a call: the one it names, else that of its parsed version, else `semver`. */
function schemeFor(options, version) {
    if (options?.scheme !== undefined)
        return (0,choices/* choose */.Sw)('scheme', options.scheme, version_version/* SCHEMES */.dz);
    return version instanceof version_version/* Version */.Rx ? version.scheme : 'semver';
}
/** @internal A version parsed under another scheme is read again from its text. */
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
/** @internal */
function toVersionOrNothing(version, scheme) {
    if (typeof version !== 'string') {
        if (!(version instanceof version_version/* Version */.Rx))
            return undefined;
        return version.scheme === scheme ? version : toVersionOrNothing(version.original, scheme);
    }
    const scanned = scanVersion(version, scheme);
    return scanned instanceof version_version/* Version */.Rx ? scanned : undefined;
}
/** Reads a whole version, with or without a leading `v`. Nothing is trimmed or coerced: else it throws a VersionError. */
function parseVersion(text, options) {
    return Object.freeze(toVersion(text, schemeFor(options, text)));
}
/** As `parseVersion`, but what is no version gives `undefined`. */
function tryParseVersion(text, options) {
    return Object.freeze(toVersionOrNothing(text, schemeFor(options, text)));
}


/***/ }),

/***/ 5310:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ scanSemver),
/* harmony export */   Z: () => (/* binding */ compareSemverLabels)
/* harmony export */ });
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7810);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9922);
/* harmony import */ var _integer_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2550);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8684);
// SemVer 2.0.0 (https://semver.org/spec/v2.0.0.html), with an optional `v` or `V` and numbers of any size:
//
//   version = [v] number "." number "." number ["-" identifiers] ["+" identifiers]
//
// This is the hot path. A scan allocates the Version and its two labels; comparing allocates nothing.




function numberName(index) {
    return index === 0 ? 'major number' : index === 1 ? 'minor number' : 'patch number';
}
function scanSemver(text) {
    let major = 0;
    let minor = 0;
    let patch = 0;
    let at = (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .startOfNumbers */ .O2)(text);
    let code = -1;
    for (let index = 0; index < 3; index++) {
        if (index > 0) {
            if (code !== _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .DOT */ .y0)
                return missingDot(code, at, index);
            at++;
        }
        const start = at;
        let small = 0;
        for (code = (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .LT)(text, at); (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .isDigit */ .yp)(code); code = (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .LT)(text, ++at))
            small = small * 10 + (code - _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .ZERO */ .f2);
        if (at === start)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)(code < 0 || code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .DOT */ .y0 ? 'missing-number' : 'unexpected-character', at, numberName(index));
        if (at - start > 1 && text.charCodeAt(start) === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .ZERO */ .f2)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('leading-zero', start, numberName(index));
        const value = at - start > _integer_js__WEBPACK_IMPORTED_MODULE_2__/* .SAFE_DIGITS */ .$C ? (0,_integer_js__WEBPACK_IMPORTED_MODULE_2__/* .toInteger */ .yJ)(text.slice(start, at)) : small;
        if (index === 0)
            major = value;
        else if (index === 1)
            minor = value;
        else
            patch = value;
    }
    let prerelease = '';
    let build = '';
    if (code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .HYPHEN */ .jx) {
        const end = endOfIdentifiers(text, at + 1, 'prerelease label');
        if (typeof end !== 'number')
            return end;
        prerelease = text.slice(at + 1, end);
        at = end;
        code = (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .LT)(text, at);
    }
    if (code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .PLUS */ .b9) {
        const end = endOfIdentifiers(text, at + 1, 'build metadata');
        if (typeof end !== 'number')
            return end;
        build = text.slice(at + 1);
    }
    else if (code >= 0) {
        return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, 'patch number');
    }
    return new _version_js__WEBPACK_IMPORTED_MODULE_3__/* .Version */ .Rx('semver', text, major, minor, patch, prerelease, build);
}
function missingDot(code, at, index) {
    const numbersEnd = code < 0 || code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .HYPHEN */ .jx || code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .PLUS */ .b9;
    return numbersEnd
        ? (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('missing-number', at, numberName(index))
        : (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, numberName(index - 1));
}
/** Clauses 9 and 10: dot-separated, non-empty runs of [0-9A-Za-z-]. Only a prerelease's numbers may not be padded. */
function endOfIdentifiers(text, from, part) {
    const isPrerelease = part === 'prerelease label';
    let start = from;
    let isNumber = true;
    for (let at = from;; at++) {
        const code = (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .LT)(text, at);
        if ((0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .isDigit */ .yp)(code))
            continue;
        if ((0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .isLetter */ .D$)(code) || code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .HYPHEN */ .jx) {
            isNumber = false;
            continue;
        }
        if (code >= 0 && code !== _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .DOT */ .y0 && !(code === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .PLUS */ .b9 && isPrerelease))
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, part);
        if (at === start)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('empty-identifier', at, part);
        if (isPrerelease && isNumber && at - start > 1 && text.charCodeAt(start) === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .ZERO */ .f2)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('leading-zero', start, part);
        if (code !== _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .DOT */ .y0)
            return at;
        start = at + 1;
        isNumber = true;
    }
}
/** The length of the identifier that starts at `start` if it is a number, else 0. */
function numberLength(label, start) {
    let at = start;
    while ((0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .isDigit */ .yp)((0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .LT)(label, at)))
        at++;
    return at === label.length || label.charCodeAt(at) === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .DOT */ .y0 ? at - start : 0;
}
/** Clause 11.3 and 11.4, on two prerelease labels. The empty label is a release, and ranks highest. */
function compareSemverLabels(a, b) {
    if (a === b)
        return 0;
    if (a === '')
        return 1;
    if (b === '')
        return -1;
    // Only the identifier in which the labels first differ matters, and it starts at the same place in both.
    let start = 0;
    let at = 0;
    for (; (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .LT)(a, at) === (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .LT)(b, at); at++)
        if (a.charCodeAt(at) === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .DOT */ .y0)
            start = at + 1;
    const digitsA = numberLength(a, start);
    const digitsB = numberLength(b, start);
    if (digitsA !== digitsB) {
        // A number is below a word, and with no leading zeros the shorter number is the smaller.
        if (digitsA === 0 || digitsB === 0)
            return digitsA === 0 ? 1 : -1;
        return digitsA < digitsB ? -1 : 1;
    }
    // The end of the label ranks below the end of an identifier, and that below any character.
    const codeA = (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .LT)(a, at);
    const codeB = (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .LT)(b, at);
    return (codeA === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .DOT */ .y0 ? 0 : codeA) < (codeB === _characters_js__WEBPACK_IMPORTED_MODULE_1__/* .DOT */ .y0 ? 0 : codeB) ? -1 : 1;
}


/***/ }),

/***/ 8684:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Rx: () => (/* binding */ Version),
/* harmony export */   Sd: () => (/* binding */ rankedVersion),
/* harmony export */   b8: () => (/* binding */ STABLE_LABEL),
/* harmony export */   dz: () => (/* binding */ SCHEMES)
/* harmony export */ });
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7810);

const SCHEMES = ['semver', 'loose', 'pep440'];
// Freezing costs a third of a parse, so a version is frozen only where it is handed to a caller.
/** A parsed version. It is read-only; `parseVersion` makes one. */
class Version {
    /** @internal */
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
    /** The numbers alone: 1.2.3 for 1.2.3-rc.1+b7. */
    core() {
        const numbers = /^(?:\d+!)?\d+(?:\.\d+)*/.exec(this.toString())?.[0] ?? '';
        const rank = this.rank && { ...this.rank, label: STABLE_LABEL, build: [] };
        return Object.freeze(new Version(this.scheme, numbers, this.major, this.minor, this.patch, '', '', rank));
    }
    /** The version as written, without a leading `v`. */
    toString() {
        return this.original.slice((0,_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .startOfNumbers */ .O2)(this.original));
    }
    toJSON() {
        return this.toString();
    }
}
/** @internal The label key of a version that has no label. `~` ranks above every number and every word. */
const STABLE_LABEL = ['~'];
/** @internal A `loose` or `pep440` version. Missing numbers are 0. */
function rankedVersion(scheme, text, prerelease, build, rank) {
    const [major = 0, minor = 0, patch = 0] = rank.numbers;
    return new Version(scheme, text, major, minor, patch, prerelease, build, rank);
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(9597);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 

// The one place that starts git: always with an argument array, never through a shell, and never to write.
import { spawn } from 'node:child_process';
import { dirname } from 'node:path';
import { quote, shellWord } from '../text/quote.js';
import { RepositoryError, tooManyTags } from './repository.js';
/** The API gets 25 seconds before git takes over, and the two together must end within 45. */
const NETWORK_SILENCE_SECONDS = 18;
const LOCAL_SILENCE_SECONDS = 40;
/** Only a listing of tags can print this much. */
const LARGEST_OUTPUT = 2 ** 29 - 2 ** 20;
export function noClone(root) {
    return new RepositoryError(`There is no git clone at ${quote(root)}.`, 'Run the check in a clone (in a workflow, after actions/checkout), or set "working-directory".');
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
export function runGit(clone, args, call = {}) {
    const settings = [
        ...(clone.isTrusted ? ['-c', `safe.directory=${clone.root.replaceAll('\\', '/')}`] : []),
        ...(call.usesNetwork ? [] : ['-c', 'protocol.allow=never']),
    ];
    // In a group of its own, ssh has no terminal to prompt on, and a stalled transport can be ended along with git.
    const detached = call.usesNetwork === true && process.platform !== 'win32';
    // Windows looks for a program in the current folder first, so that folder must not be a pull request's.
    const cwd = dirname(process.execPath);
    const child = spawn('git', ['-C', clone.root, ...settings, ...args], {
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
            reject(tooManyTags());
        });
        child.stderr.on('data', (chunk) => (stderr = (stderr + chunk.toString()).slice(0, 4000)));
        // A git that exits early closes its input, and its exit status tells why.
        child.stdin.on('error', () => undefined).end(call.input);
        child.on('error', (error) => {
            clearTimeout(silence);
            reject(new RepositoryError(`git could not be started (${error.code ?? error.message}).`, 'Install git.'));
        });
        child.on('close', (status) => {
            clearTimeout(silence);
            resolve({ status: status ?? -1, stdout: Buffer.concat(chunks), stderr });
        });
    });
}
/** What git said, as a clause, less any password in a URL. */
export function gitComplaint({ status, stderr }) {
    if (status === 'timeout')
        return 'it gave no answer in time';
    const [line] = stderr.split(/[\r\n]/).filter(Boolean);
    if (line === undefined)
        return `git ended with status ${status}`;
    return `git said ${quote(line.replace(/^(fatal|error|warning): /, '').replace(/\/\/[^/\s]*@/g, '//'))}`;
}
export function gitFailure(clone, doing, result) {
    if (result.stderr.includes('not a git repository'))
        return noClone(clone.root);
    if (/dubious ownership|unsafe repository/.test(result.stderr)) {
        return new RepositoryError(`git refuses to read the clone at ${quote(clone.root)}, which belongs to another user.`, `If you trust it, allow it (git config --global --add safe.directory ${shellWord(clone.root)}).`);
    }
    return new RepositoryError(`Cannot ${doing}: ${gitComplaint(result)}.`, 'Repair the clone, or make a new one.');
}

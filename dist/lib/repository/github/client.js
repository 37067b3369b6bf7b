// The one place that calls GitHub's API: single GET requests, each with a deadline and a check of the reply's shape.
// Octokit's own `paginate` and JSON parsing are not used, as they turn a cut-off body or a 409 into an empty list.
import { failureOf, GitHubError, OVERSIZED, SILENCE, UNREADABLE } from './error.js';
import { openApi } from './octokit.js';
import { createFetch } from './transport.js';
import { LARGEST_LISTING } from '../repository.js';
/** GitHub itself abandons a request after 10 seconds. */
const SILENCE_MS = 11_000;
/** The time that may go into failures and waits since the last success. After that, requests fail at once. */
const PATIENCE_MS = 25_000;
/** The part of it that a request may use when another could take its place. */
const SHORT_PATIENCE_MS = 4_000;
const BACKOFF_MS = [200, 800, 2_000];
export class GitHubClient {
    #send;
    #wastedMs = 0;
    #lastFailure = SILENCE;
    constructor({ apiUrl, repository, token, env }) {
        this.repository = repository;
        this.#send = openApi(apiUrl, token, createFetch(env));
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
        const controller = new AbortController();
        const silence = setTimeout(() => {
            controller.abort();
        }, silenceMs);
        let hasAnswered = false;
        try {
            const target = `/repos/${this.repository}/${path}`;
            const { body, link } = await this.#send(target, accept ?? 'application/vnd.github+json', controller.signal);
            hasAnswered = true;
            const chunks = [];
            let size = 0;
            for await (const chunk of body) {
                silence.refresh();
                chunks.push(chunk);
                size += chunk.length;
                if (size > LARGEST_LISTING)
                    return OVERSIZED;
            }
            // A reply that states no length ends when its connection does, and an abort can look like that.
            controller.signal.throwIfAborted();
            const value = decode(Buffer.concat(chunks.splice(0), size));
            return value === undefined ? UNREADABLE : { value, next: nextPage(link) };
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
}
function nextPage(link) {
    const url = /<([^<>]*)>;\s*rel="next"/.exec(link ?? '')?.[1];
    return url === undefined ? undefined : new URL(url).search;
}

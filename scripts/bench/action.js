// The action's processor time on a tag push, beside an empty Node process.
import { createServer } from 'node:http'
import { makeClone, tagNames } from './clone.js'
import { actionRun, EMPTY_RUN, IS_RUNNERS_NODE, peakOf, tagPush, takeTurns, UNDER_NODE } from './process.js'

export const title = `The action on a tag push: times the processor time of an empty process${UNDER_NODE}`

const MOST_MEGABYTES = 300
const SIZES = [
  { count: 100, rounds: 25, targets: { github: 3.2, local: 2.6 } },
  { count: 10_000, rounds: 15, targets: { github: 5.6, local: 3.6 } },
  { count: 100_000, rounds: 5, targets: { github: 18, local: 5.5 } },
]

/** Answers a comparison, and any other request with the listing, in the size that GitHub's has. */
async function serveTags(tags, { commit, parent }) {
  const shaOf = (tag) => (tag === tags.at(-1) ? commit : parent)
  const repository = 'https://api.github.com/repos/acme/app'
  const refs = tags.toSorted().map((tag) => ({
    ref: `refs/tags/${tag}`,
    node_id: 'R'.repeat(40),
    url: `${repository}/git/refs/tags/${tag}`,
    object: { sha: shaOf(tag), type: 'commit', url: `${repository}/git/commits/${shaOf(tag)}` },
  }))
  const body = Buffer.from(JSON.stringify(refs))
  const comparison = JSON.stringify({ status: 'ahead', merge_base_commit: { sha: parent } })
  const server = createServer(({ url }, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(url.includes('/compare/') ? comparison : body),
  )
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready))
  return server
}

export async function* measure() {
  for (const { count, rounds, targets } of SIZES) {
    const tags = tagNames(count)
    const clone = makeClone(tags)
    const server = await serveTags(tags, clone)
    const api = {
      GITHUB_API_URL: `http://127.0.0.1:${server.address().port}`,
      GITHUB_REPOSITORY: 'acme/app',
      INPUT_TOKEN: 'for-the-benchmark',
    }
    for (const [source, target] of Object.entries(targets)) {
      const env = { ...tagPush(clone, tags.at(-1), source), ...api }
      const run = actionRun(env, { status: 'ok', previousTag: tags.at(-2), findings: [] })
      const megabytes = await peakOf(run)
      const [action, empty] = await takeTurns([run, EMPTY_RUN], rounds)
      yield {
        name: `${count.toLocaleString('en')} tags from ${source}`,
        figure: `${(action / empty).toFixed(1)} × (at most ${target}), peak ${Math.round(megabytes)} MB`,
        holds: IS_RUNNERS_NODE ? action / empty <= target && megabytes <= MOST_MEGABYTES : undefined,
      }
    }
    server.close()
  }
}

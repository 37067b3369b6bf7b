// Makes docs/summary.png: the built action refuses a tag in a small repository, and Chromium draws the job summary that it
// wrote. The style sheet only imitates GitHub's. Set CHROMIUM if the browser is not on the PATH as `chromium`.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { devNull, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const ACTION = fileURLToPath(new URL('../dist/index.js', import.meta.url))
const PICTURE = fileURLToPath(new URL('../docs/summary.png', import.meta.url))
const TAGS = ['v1.9.0', 'v1.10.0', 'v1.9.1']
const WIDTH = 890
const STYLE = `
  body { margin: 0; color: #1f2328; background: #fff; font: 14px/1.5 -apple-system, 'Segoe UI', 'Noto Sans', 'Liberation Sans', sans-serif }
  main { box-sizing: border-box; width: ${WIDTH}px; padding: 16px 24px 6px; border: 1px solid #d1d9e0; border-radius: 6px }
  h3 { font-size: 18px }
  h3, p, ul, pre, table { margin: 0 0 10px }
  table { border-collapse: collapse }
  th, td { padding: 4px 13px; border: 1px solid #d1d9e0 }
  code { padding: 2px 5px; border-radius: 6px; background: #f0f1f2; font: 85% Menlo, Consolas, 'Liberation Mono', monospace }
  pre { padding: 10px; border-radius: 6px; background: #f6f8fa }
  pre code { padding: 0; background: none }`

const folder = mkdtempSync(join(tmpdir(), 'version-ratchet-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
// Neither the user's git settings nor a workflow's variables may reach the example.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT|GITHUB|GH|INPUT|RUNNER)_/.test(name))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
}

function git(...args) {
  const who = ['-c', 'user.name=Demo', '-c', 'user.email=demo@example.com']
  return execFileSync('git', [...who, ...args], { cwd: folder, env, encoding: 'utf8' }).trim()
}

function summaryOfPush() {
  git('init', '--quiet', '--initial-branch=main', 'origin')
  for (const tag of TAGS) {
    git('-C', 'origin', 'commit', '--quiet', '--allow-empty', `--message=Release ${tag}`)
    git('-C', 'origin', 'tag', tag)
  }
  git('clone', '--quiet', 'origin', 'app')
  const [workspace, summary] = [join(folder, 'app'), join(folder, 'summary')]
  const job = {
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: 'push',
    GITHUB_REF: `refs/tags/${TAGS.at(-1)}`,
    GITHUB_SHA: git('-C', 'app', 'rev-parse', 'HEAD'),
    GITHUB_STEP_SUMMARY: summary,
    'INPUT_TAGS-FROM': 'git',
  }
  const { stdout } = spawnSync(process.execPath, [ACTION], {
    cwd: workspace,
    env: { ...env, ...job },
    encoding: 'utf8',
  })
  if (!stdout.includes('regression')) throw new Error(`The action did not refuse the tag: ${stdout}`)
  return readFileSync(summary, 'utf8')
}

function browse(page, ...flags) {
  const offline = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync']
  const plain = ['--headless', '--disable-gpu', '--no-first-run', '--hide-scrollbars', '--disable-lcd-text']
  // Chromium does not start as root with its sandbox on.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const args = [...offline, ...plain, ...asRoot, `--user-data-dir=${join(folder, 'browser')}`, ...flags]
  return execFileSync(process.env.CHROMIUM ?? 'chromium', [...args, pathToFileURL(page).href], {
    encoding: 'utf8',
    stdio: 'pipe',
  })
}

const page = join(folder, 'summary.html')
const measure = `<script>document.title = document.querySelector('main').offsetHeight</script>`
writeFileSync(
  page,
  `<!doctype html><meta charset="utf-8"><style>${STYLE}</style><main>${summaryOfPush()}</main>${measure}`,
)
const [, height] = /<title>(\d+)/.exec(browse(page, '--dump-dom'))
browse(page, `--window-size=${WIDTH},${height}`, `--screenshot=${PICTURE}`)
console.log(`Wrote ${PICTURE}`)

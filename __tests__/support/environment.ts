// The tests may themselves run in a workflow. None of its tokens, addresses or git settings may reach the product.
for (const name of Object.keys(process.env)) {
  if (/^(GITHUB_|GH_|GIT_|INPUT_|NO_COLOR$)|_proxy$/i.test(name)) delete process.env[name]
}
Object.assign(process.env, {
  GITHUB_API_URL: 'http://127.0.0.1:0',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
})

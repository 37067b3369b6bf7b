name: A stand-in for actions/checkout
description: Fetches with the job's token and checks out, as that action does.
inputs:
  ref:
    description: A commit. By default, the event's.
    default: ${{ github.sha }}
  token:
    description: It stays in the clone's config.
    default: ${{ github.token }}
  fetch-depth:
    description: 1, or 0 for all branches and tags.
    default: '1'
runs:
  using: composite
  steps:
    - name: Fetch and check out
      shell: bash
      env:
        COMMIT: ${{ inputs.ref }}
        TOKEN: ${{ inputs.token }}
        DEPTH: ${{ inputs.fetch-depth }}
        GIT_TERMINAL_PROMPT: '0'
      run: |
        git init --quiet --template= --initial-branch=main
        git remote add origin "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        git config "http.$GITHUB_SERVER_URL/.extraheader" "AUTHORIZATION: Basic $(printf 'x-access-token:%s' "$TOKEN" | base64 -w0)"
        case $GITHUB_REF in
          refs/tags/*) own=$GITHUB_REF:$GITHUB_REF ;;
          refs/pull/*) own=$GITHUB_REF:refs/remotes/${GITHUB_REF#refs/} ;;
          *) own=$COMMIT:refs/remotes/origin/${GITHUB_REF#refs/heads/} ;;
        esac
        if [ "$DEPTH" = 0 ]; then rest=('+refs/heads/*:refs/remotes/origin/*' '+refs/tags/*:refs/tags/*'); else rest=(--depth=1); fi
        if [ "$DEPTH" = 0 ] && [[ $GITHUB_REF = refs/heads/* ]]; then own=$COMMIT; fi
        git fetch --quiet --no-tags origin "+$own" "${rest[@]}"
        git checkout --quiet --detach "$COMMIT"

name: A stand-in for release-drafter
description: Gives the tag that the test chose. The draft itself is in the stand-in for the API.
outputs:
  tag_name:
    description: The draft's tag.
    value: ${{ steps.draft.outputs.tag }}
runs:
  using: composite
  steps:
    - id: draft
      shell: bash
      run: echo "tag=$DRAFTED" >> "$GITHUB_OUTPUT"

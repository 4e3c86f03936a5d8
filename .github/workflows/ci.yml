# This workflow has not been run on GitHub. The script that it calls, .ci/run, has been run on Debian.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    name: Every check but the CRS and FATCA publishers' files
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      # .ci/run installs Debian's packages. The tests that kill processes need an init to clear them away.
      image: node:20-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false

      # Outside the workspace, so that IR's files are neither linted nor packed.
      - name: Clone IR's repositories
        run: |
          git clone --filter=blob:none https://github.com/InlandRevenue/Gateway_Services-Returns-and-Information "$RUNNER_TEMP/gateway"
          git -C "$RUNNER_TEMP/gateway" checkout 74617a7
          git clone --filter=blob:none https://github.com/InlandRevenue/File_Upload_Services-Returns-and-Information "$RUNNER_TEMP/upload"
          git -C "$RUNNER_TEMP/upload" checkout 8e01825

      - name: Lay out IR's files
        run: |
          npm ci --ignore-scripts
          npm run ir-files -- "$RUNNER_TEMP/gateway" "$RUNNER_TEMP/upload" "$RUNNER_TEMP/ir-sdk"

      # The OECD's, the IRS's and HMRC's files have no one source that can be pinned, and are not ours to commit.
      - name: Run the checks
        run: |
          echo "::warning::The tests against the CRS and FATCA publishers' files are not run here. See CONTRIBUTING.md."
          .ci/run "$RUNNER_TEMP/ir-sdk" --without-aeoi

      - uses: actions/upload-artifact@v4
        with:
          name: api-reference
          path: api-reference
          if-no-files-found: error

# UNTRIED: this workflow has never run, and neither has the depot_tools build that it uses for
# every platform but Linux x64. Expect to adjust both (see docs/building.md).
#
# It makes one tarball with a binary for each platform. Publishing that is left to a person.
name: release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  prebuild:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    # Debian 12 keeps the binary's glibc requirement low.
    container: ${{ matrix.container }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-24.04, container: 'node:20-bookworm' }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm, container: 'node:20-bookworm' }
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: darwin-x64, runner: macos-15-intel }
          - { platform: win32-x64, runner: windows-2022 }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: npm ci --ignore-scripts

      - if: runner.os == 'macOS'
        run: brew install ninja jpeg-turbo libdeflate
      - if: runner.os == 'Windows'
        run: |
          vcpkg install --triplet x64-windows-static libjpeg-turbo libdeflate
          echo "LIBRARY_PREFIX=$VCPKG_INSTALLATION_ROOT/installed/x64-windows-static" >> "$GITHUB_ENV"

      - if: matrix.platform != 'linux-x64'
        run: echo "SKIA_DIR=$RUNNER_TEMP/skia" >> "$GITHUB_ENV"
      - if: matrix.platform != 'linux-x64'
        run: npm run build:skia

      - run: npm run prepare
      # The runners have no ../shared, so the tests that read it are skipped.
      - run: CI= npx jest --testPathIgnorePatterns /test/build/
      - uses: actions/upload-artifact@v4
        with: { name: 'prebuild-${{ matrix.platform }}', path: prebuilds }

  package:
    needs: prebuild
    runs-on: ubuntu-24.04
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with: { pattern: 'prebuild-*', path: prebuilds, merge-multiple: true }
      - run: npm ci --ignore-scripts
      - run: npm run check:package -- tarball
      - run: npm pack
      - uses: actions/upload-artifact@v4
        with: { name: package, path: 'skia-direct-*.tgz' }

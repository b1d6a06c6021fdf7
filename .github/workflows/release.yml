# UNTRIED: this workflow passes actionlint and has never run. Expect to adjust it.
#
# Each platform is built and tested by a job of its own, which uploads a tarball for that platform as
# soon as its tests pass. The last job joins the binaries that passed into one tarball. Publishing is
# left to a person.
#
# The runners have no ../shared. With CI unset, the tests that need it are skipped.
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
  linux:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.arch == 'arm64' && 'ubuntu-24.04-arm' || 'ubuntu-24.04' }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        # `image` has the oldest C library that the binary is for.
        include:
          - { platform: linux-x64, arch: x64, image: 'node:20-buster' }
          - { platform: linux-arm64, arch: arm64, image: 'node:20-buster' }
          - { platform: linuxmusl-x64, arch: x64, image: 'node:20-alpine' }
          - { platform: linuxmusl-arm64, arch: arm64, image: 'node:20-alpine' }
    env:
      PLATFORM: ${{ matrix.platform }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }

      - name: Build on Debian 12
        run: |
          docker run --detach --name debian --volume "$PWD:$PWD" --workdir "$PWD" node:20-bookworm sleep infinity
          docker exec debian chown -R root .
          docker exec debian npm ci
          docker exec debian npm run prebuild:all -- ${{ matrix.arch }}
      - name: Run the suite, which needs glibc
        if: startsWith(matrix.platform, 'linux-')
        run: |
          docker exec debian apt-get update
          sed 's/#.*//' .ci/packages.txt | xargs docker exec debian apt-get install --yes --no-install-recommends
          docker exec debian npx jest

      - name: Pack
        run: |
          sudo chown -R "$USER" .
          find prebuilds -mindepth 1 -maxdepth 1 ! -name "$PLATFORM" -exec rm -r {} +
          bash .github/pack.sh
      - name: Run the packed binary
        run: >
          docker run --rm --volume "$PWD:/checkout" --workdir /checkout ${{ matrix.image }}
          node test/platforms/broad.js --skip=heic --package=out/project/node_modules/skia-direct

      - uses: actions/upload-artifact@v4
        with:
          name: skia-direct-${{ matrix.platform }}
          path: skia-direct-*.tgz
          if-no-files-found: error

  desktop:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 180
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: darwin-arm64, runner: macos-15, triplet: arm64-osx }
          - { platform: darwin-x64, runner: macos-15-intel, triplet: x64-osx }
          - { platform: win32-x64, runner: windows-2022, triplet: x64-windows-static }
    env:
      MACOSX_DEPLOYMENT_TARGET: '13.4'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: npm ci --ignore-scripts

      - if: runner.os == 'macOS'
        run: brew install nasm ninja pkgconf

      # A binary that is linked with Homebrew's libraries would load only where those are installed.
      - name: Build the static libraries
        run: |
          vcpkg=$RUNNER_TEMP/vcpkg
          git clone --depth=1 https://github.com/microsoft/vcpkg.git "$vcpkg"
          "$vcpkg/bootstrap-vcpkg.sh" -disableMetrics
          "$vcpkg/vcpkg" install --triplet ${{ matrix.triplet }} \
            libjpeg-turbo libdeflate brotli aom giflib 'tiff[webp,zstd]' zstd liblzma
          echo "LIBRARY_PREFIX=$vcpkg/installed/${{ matrix.triplet }}" >> "$GITHUB_ENV"

      - name: Build Skia from source
        if: runner.os == 'Windows'
        run: |
          export SKIA_DIR=$RUNNER_TEMP/skia
          echo "SKIA_DIR=$SKIA_DIR" >> "$GITHUB_ENV"
          npm run build:skia

      - run: npm run prepare
      - if: runner.os == 'Windows'
        run: cp build/Release/icudtl.dat prebuilds/win32-x64/

      # The other folders expect Linux's limits, FreeType, or Debian's programs.
      - run: CI='' npx jest test/atlas/ test/blit/ test/css/ test/geometry/ test/pixels/
      - run: bash .github/pack.sh
      - run: node test/platforms/broad.js --skip=heic --package=out/project/node_modules/skia-direct

      - uses: actions/upload-artifact@v4
        with:
          name: skia-direct-${{ matrix.platform }}
          path: skia-direct-*.tgz
          if-no-files-found: error

  together:
    needs: [linux, desktop]
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - uses: actions/download-artifact@v4
        with: { pattern: 'skia-direct-*', path: out/passed }
      - name: Take the binary from each tarball
        run: |
          find out/passed -name '*.tgz' -exec tar -xzf {} --strip-components=1 package/prebuilds ';'
          find prebuilds -name '*.node' | tee -a "$GITHUB_STEP_SUMMARY"
      - run: npm ci --ignore-scripts
      - run: npm run build:lib
      - run: bash .github/pack.sh
      - uses: actions/upload-artifact@v4
        with: { name: all-platforms, path: 'skia-direct-*.tgz', if-no-files-found: error }

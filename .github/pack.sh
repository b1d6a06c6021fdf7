#!/usr/bin/env bash
# Packs lib/ and prebuilds/ as they are, and installs that tarball into out/project.
set -euo pipefail

# Even with --ignore-scripts, npm 10 would run this script, which builds a binary for the runner.
npm pkg delete scripts.prepare
tarball=$(npm pack --silent)

mkdir -p out/project
cd out/project
echo '{ "private": true }' > package.json
npm install --ignore-scripts "../../$tarball"

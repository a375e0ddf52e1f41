# Tests each change, and builds the packages as artifacts. It publishes nothing.
#
# This workflow has never run: it has only been checked by actionlint. The scripts that it calls
# have run on Debian 12, and never on a Mac.
name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  linux:
    name: ${{ matrix.task }} on Linux
    strategy:
      fail-fast: false
      matrix:
        task: [Tests, Packages]
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    container:
      image: debian:12
      # Wine and ThreadSanitizer turn off random addresses, which Docker forbids by default.
      options: --init --security-opt seccomp=unconfined
    env:
      LANG: C.UTF-8
    steps:
      - name: Install what the actions need
        run: |
          apt-get update
          apt-get install -y --no-install-recommends bzip2 ca-certificates git
          git config --global --add safe.directory '*'
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          micromamba-binary-path: /usr/local/bin/micromamba

      - if: matrix.task == 'Tests'
        run: .ci/run

      - if: matrix.task == 'Packages'
        run: |
          tools/python/release dist
          tools/java/jar dist
          tools/package/deb dist
          tools/package/windows dist
          tools/reference dist/reference
      - if: matrix.task == 'Packages'
        uses: actions/upload-artifact@v4
        with:
          name: packages
          path: dist

  # The libraries inside a wheel come from Debian's sources, which a Mac cannot fetch.
  sources:
    name: Sources of the bundled libraries
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: tools/package/bundled/fetch && tar -czf sources.tar.gz build/static/sources
      - uses: actions/upload-artifact@v4
        with:
          name: sources
          path: sources.tar.gz

  macos:
    name: Tests and wheels on macOS
    needs: sources
    runs-on: macos-15
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: sources
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: tools/setup --brew command test python
      - run: tools/test
      - run: tar -xzf sources.tar.gz && tools/python/release dist
      - name: Use a wheel
        run: |
          python3 -m venv build/user
          build/user/bin/pip install --no-index --only-binary :all: --find-links dist tsheg
          build/user/bin/python docs/examples/mask.py | diff docs/examples/output.txt -
      - uses: actions/upload-artifact@v4
        with:
          name: wheels-macos
          path: dist/*.whl

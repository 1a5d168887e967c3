name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    container:
      image: debian:12
      # FreeCAD 1.0 and 1.1 run in Debian roots of their own, which need mounts.
      options: --privileged --init
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run

name: Conformance
on: [push, pull_request]
jobs:
  run:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      - run: npm ci # with elisp-conformance among the development dependencies
      - run: make # builds your implementation
      - run: >-
          npx elisp-conformance run --target my-lisp.json --baseline known-failures.txt
          --shard ${{ matrix.shard }}/4
      - uses: actions/upload-artifact@v6
        if: always()
        with: { name: "shard-${{ matrix.shard }}", path: conformance-report/report.json }
  report:
    needs: run
    if: always()
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      - run: npm ci
      - uses: actions/download-artifact@v7
        with: { pattern: "shard-*" }
      - run: npx elisp-conformance report shard-*/report.json
      - run: cat conformance-report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v6
        with: { name: conformance-report, path: conformance-report }

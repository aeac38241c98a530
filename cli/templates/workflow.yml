name: Features
on: [push, pull_request]
permissions:
  contents: read
jobs:
  features:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        emacs: ["28.2", "30.2"]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      - uses: purcell/setup-emacs@master
        with: { version: "${{ matrix.emacs }}" }
      # Install the Lisp libraries that the package needs here, and name their folders in "loadPath".
      - run: npm ci # with elisp-conformance among the development dependencies
      - run: npx --no elisp-conformance run --target emacs
      - run: cat conformance-report/summary.md >> "$GITHUB_STEP_SUMMARY"
        if: ${{ !cancelled() && hashFiles('conformance-report/summary.md') != '' }}
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with: { name: "report-${{ matrix.emacs }}", path: conformance-report }

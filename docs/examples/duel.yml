# A GitHub Actions workflow that holds each pull request's build of a plug-in against its base.
#
# 1. Copy this file to .github/workflows/ in the plug-in's repository.
# 2. Set the repository's variable RRTBENCH_REPOSITORY to the OWNER/NAME where it gets rrtbench from, and
#    RRTBENCH_REF to the tag or commit to use.
# 3. Edit the three values under `env`. The experiment's trials must end by iterations, not by the clock.
name: duel

on: pull_request

permissions:
  contents: read

env:
  BUILD_PLUGIN: cc -O2 -shared -fPIC $(pkg-config --cflags rrtbench) greedy.c -o greedy.so
  PLUGIN: greedy.so
  EXPERIMENT: greedy.yaml

jobs:
  duel:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - name: Check the settings
        if: vars.RRTBENCH_REPOSITORY == ''
        run: |
          echo "::error::Set the repository's variable RRTBENCH_REPOSITORY."
          exit 1

      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.RRTBENCH_REPOSITORY }}
          ref: ${{ vars.RRTBENCH_REF }}
          path: rrtbench
      - uses: actions/checkout@v4
        with:
          ref: ${{ github.event.pull_request.base.sha }}
          path: old
      - uses: actions/checkout@v4
        with:
          path: new

      - name: Install rrtbench
        run: |
          make -C rrtbench setup
          make -C rrtbench -j"$(nproc)" install PREFIX="$RUNNER_TEMP/rrtbench"
          echo "$RUNNER_TEMP/rrtbench/bin" >>"$GITHUB_PATH"
          echo "PKG_CONFIG_PATH=$RUNNER_TEMP/rrtbench/share/pkgconfig" >>"$GITHUB_ENV"

      - name: Build both plug-ins
        run: |
          (cd old && eval "$BUILD_PLUGIN")
          (cd new && eval "$BUILD_PLUGIN")

      - name: Duel
        # A shared runner cannot time well. On a quiet one of your own, leave out --instructions.
        run: |
          rrtbench duel "old/$PLUGIN" "new/$PLUGIN" "new/$EXPERIMENT" --instructions \
            --markdown "$GITHUB_STEP_SUMMARY"

# `make setup` installs what building, the demo and the tests need, and what the other goals named with it
# need: `make setup bench` adds the peers, `make setup lint` the checkers, and `make setup fuzz` the fuzzer.
# EXTRAS=1 adds what some tests and features use if they find it. CI has it all.

PACKAGES := gcc libc6-dev pkg-config check libyaml-dev libcsv-dev libhwloc-dev libassimp-dev libinih-dev \
    libode-dev libexpat1-dev zlib1g-dev gnuplot-nox valgrind
PEER_PACKAGES := g++ libompl-dev libfcl-dev libeigen3-dev libboost-dev liborocos-kdl-dev liboctomap-dev
LINT_PACKAGES := clang-format clang-tidy libomp-dev
FUZZ_PACKAGES := clang libclang-rt-dev libomp-dev
EXTRA_PACKAGES := $(PEER_PACKAGES) libopenmpi-dev openmpi-bin ompl-demos chromium sqlite3 python3 git ccache

.PHONY: setup

wanted_by = $(if $(filter $1,$(MAKECMDGOALS)),$2)

setup:
	@.make/setup.sh $(sort $(PACKAGES) $(call wanted_by,bench% lint,$(PEER_PACKAGES)) \
	    $(call wanted_by,lint format,$(LINT_PACKAGES)) $(call wanted_by,fuzz%,$(FUZZ_PACKAGES)) \
	    $(if $(EXTRAS),$(EXTRA_PACKAGES)))

# All that is compiled or checked depends on this file, so with -j it all waits for the packages.
$(BUILD)/flags: | $(filter setup,$(MAKECMDGOALS))

# `make setup` installs what building, the demo and the tests need, and what the other goals named with it
# need: `make setup bench` adds the peers, and `make setup lint` the checkers.

PACKAGES := gcc libc6-dev pkg-config check libyaml-dev libcsv-dev libhwloc-dev libassimp-dev libinih-dev \
    libode-dev libexpat1-dev gnuplot-nox
PEER_PACKAGES := g++ libompl-dev libfcl-dev libeigen3-dev libboost-dev
LINT_PACKAGES := clang-format clang-tidy libomp-dev

.PHONY: setup

setup:
	@.make/setup.sh $(PACKAGES) $(if $(filter bench% lint,$(MAKECMDGOALS)),$(PEER_PACKAGES)) \
	    $(if $(filter lint format,$(MAKECMDGOALS)),$(LINT_PACKAGES))

# All that is compiled or checked depends on this file, so with -j it all waits for the packages.
$(BUILD)/flags: | $(filter setup,$(MAKECMDGOALS))

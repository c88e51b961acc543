# `make lint` checks the format of all code and the direction of its includes, and runs clang-tidy on it.
# ONLY=WORD picks files by path. Each file is a target of its own, so that -j runs them side by side.

LINTED = $(call chosen,$(call find,src bench tests configs docs,%.c %.h %.cpp %.hpp))
TIDY_TARGETS := $(addprefix tidy/,$(filter %.cpp,$(LINTED)) $(filter %.c,$(LINTED)))
TIDY = clang-tidy --quiet $* -- $(INCLUDES)
# clang-tidy counts aloud the warnings that it hides in system headers.
quietly = out=$$($1 2>&1) || { printf '%s\n' "$$out"; exit 1; }

.PHONY: format lint check-format check-includes $(TIDY_TARGETS)

format: | $(BUILD)/flags
	@clang-format -i $(LINTED)

check-format: | $(BUILD)/flags
	@clang-format --dry-run --Werror $(LINTED)

check-includes:
	@.make/check-includes.sh

lint: check-format check-includes $(TIDY_TARGETS)

$(filter %.c,$(TIDY_TARGETS)): tidy/%: $(BUILD_STAMP)
	@$(call quietly,$(TIDY) -Itests $(MPI_FLAGS) -std=gnu11 -fopenmp)

$(filter %.cpp,$(TIDY_TARGETS)): tidy/%: $(BUILD_STAMP)
	@$(call quietly,$(TIDY) $(PEER_FLAGS))

# Every tests/**/test_*.c is one Check program, linked with tests/support/.
#   make test                      all of them, but for tests/outside/
#   make test ONLY=arena           those whose path holds one of these words
#   make test-outside DATA=FOLDER  those that need data which is not in this repository

TEST_FILES := $(call find,tests,%.c)
ALL_TESTS := $(foreach file,$(TEST_FILES),$(if $(filter test_%,$(notdir $(file))),$(file)))
CHOSEN_TESTS := $(call chosen,$(ALL_TESTS))
TESTS := $(patsubst %.c,$(BUILD)/%,$(filter-out tests/outside/%,$(CHOSEN_TESTS)))
OUTSIDE_TESTS := $(patsubst %.c,$(BUILD)/%,$(filter tests/outside/%,$(CHOSEN_TESTS)))
SUPPORT_LIBRARY := $(BUILD)/libtestsupport.a
CHECK_LIBRARIES = $(shell pkg-config --libs check)

.PHONY: test test-outside

# Tests compile faster at -O1, and Check's macros do not pass the strict warnings.
$(BUILD)/obj/tests/%.o: OWN_FLAGS := -Itests -O1 -Wno-conversion -Wno-missing-prototypes -Wno-shadow -Wno-error

# Each program takes from this archive only the helpers that it uses.
$(SUPPORT_LIBRARY): $(call objects,$(filter-out $(ALL_TESTS),$(filter tests/support/%,$(TEST_FILES))))

$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(SUPPORT_LIBRARY) $(SPEED_LIBRARY) $(BENCH_LIBRARY) $(LIBRARY)
	$(call say,LINK) $(LINK) $^ $(LIBRARIES) $(CHECK_LIBRARIES) -o $@

# A test that runs the program needs it built first.
PROGRAM_USERS := $(shell grep -lE 'run_rrtbench|rrtbench_path' $(ALL_TESTS) /dev/null)
$(patsubst %.c,$(BUILD)/%,$(PROGRAM_USERS)): | $(PROGRAM)

# Each program is a target of its own, so that -j runs them side by side. A failure is counted, not fatal.
$(BUILD)/tests/%.log: $(BUILD)/tests/% FORCE
	@tests/support/run.sh $< $(abspath $(PROGRAM))

test: $(TESTS:=.log)
	@tests/support/total.sh $^

export DATA
test-outside: $(OUTSIDE_TESTS:=.log)
	@tests/support/total.sh $^

# Any other fragment in .make/ comes last, so that it may use all that is defined before.
include $(filter-out $(MAKEFILE_LIST),$(sort $(wildcard .make/*.mk)))

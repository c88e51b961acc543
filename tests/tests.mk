# Every tests/**/test_*.c is one Check program, linked with tests/support/.
#   make test                      all of them, but for tests/outside/
#   make test ONLY=space           those whose path holds one of these words
#   make test-outside DATA=FOLDER  those that need data which is not in this repository
#   make test-kills                the long form of tests/e2e/test_kills.c

TEST_FILES := $(call find,tests,%.c)
ALL_TESTS := $(foreach file,$(TEST_FILES),$(if $(filter test_%,$(notdir $(file))),$(file)))
CHOSEN_TESTS := $(call chosen,$(ALL_TESTS))
TESTS := $(patsubst %.c,$(BUILD)/%,$(filter-out tests/outside/%,$(CHOSEN_TESTS)))
OUTSIDE_TESTS := $(patsubst %.c,$(BUILD)/%,$(filter tests/outside/%,$(CHOSEN_TESTS)))
SUPPORT_LIBRARY := $(BUILD)/libtestsupport.a
CHECK_LIBRARIES = $(shell pkg-config --libs check)
KILLS ?= 200

# ---- Building ----

# Tests compile faster at -O1, and Check's macros do not pass the strict warnings.
$(BUILD)/obj/tests/%.o: OWN_FLAGS := -Itests -O1 -Wno-conversion -Wno-missing-prototypes -Wno-shadow -Wno-error

# Each program takes from this archive only the helpers that it uses.
$(SUPPORT_LIBRARY): $(call objects,$(filter-out $(ALL_TESTS),$(filter tests/support/%,$(TEST_FILES))))

$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(SUPPORT_LIBRARY) $(SPEED_LIBRARY) $(BENCH_LIBRARY) $(LIBRARY)
	$(call say,LINK) $(LINK) $^ $(LIBRARIES) $(CHECK_LIBRARIES) -o $@

# A test that runs or installs the program needs it built first.
PROGRAM_USERS := $(shell grep -lE 'run_rrtbench|rrtbench_path|installed_copy' $(ALL_TESTS) /dev/null)
$(patsubst %.c,$(BUILD)/%,$(PROGRAM_USERS)): | $(PROGRAM) $(SHARED_LIBRARY)

# ---- Tests that need more ----

$(BUILD)/obj/tests/e2e/test_mpi.o: private INCLUDES += $(MPI_FLAGS)

# A program that writes a log with OMPL's own Benchmark class. Its test is skipped where OMPL is not installed.
# It does without CFLAGS, whose sanitizers would check OMPL and not us.
$(BUILD)/ompl-benchmark: bench/speed/peers/ompl_benchmark.cpp | $(BUILD)/flags
	$(call say,CXX) $(CXX) $(PEER_FLAGS) $(PEER_WARNINGS) -O1 $< -lompl -pthread -o $@

$(BUILD)/tests/e2e/test_ompl: | $(if $(EXTRAS)$(wildcard /usr/include/ompl*),$(BUILD)/ompl-benchmark)

# KDL is the oracle for forward kinematics.
$(BUILD)/tests/outside/test_urdf_kinematics: $(BUILD)/obj/tests/outside/oracles/kdl_poses.o
$(BUILD)/tests/outside/test_urdf_kinematics: private LDLIBS += -lorocos-kdl -lstdc++

# ---- Running ----

.PHONY: test test-outside test-kills
export DATA

# Each program is a target of its own, so that -j runs them side by side. A failure is counted, not fatal.
$(BUILD)/tests/%.log: $(BUILD)/tests/% FORCE
	@tests/support/run.sh $< $(abspath $(PROGRAM))

ifdef ASSERTS
test: $(TESTS:=.log)
	@tests/support/total.sh $^

test-outside: $(OUTSIDE_TESTS:=.log)
	@tests/support/total.sh $^

test-kills:
	@KILLS=$(KILLS) $(MAKE) test ONLY=e2e/test_kills && grep 'kills over' $(BUILD)/tests/e2e/test_kills.log
else
# The tests run on a second build, which checks its preconditions.
test test-outside test-kills: $(PROGRAM)
	@$(MAKE) $@ ASSERTS=1 BUILD=$(BUILD)/asserts
endif

include tests/fuzz/fuzz.mk

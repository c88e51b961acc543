# The project's own regression gates, on the experiments in configs/regression/. ONLY=WORD picks some.
#   make regress BASE=REF  builds that git ref aside, and duels it with this tree; BY=instructions counts those, not time
#   make check-baseline    holds counts and digests against tests/baselines/
#   make baseline          refreshes those
#   make calibrate         measures how often compare and duel err on this machine
#   make calibrate-load    the same for compare, under a changing load
#   make calibrate-instructions  the same for duel --instructions

SUITE := $(call chosen,$(wildcard configs/regression/*.yaml))
SUITE_NAMES := $(basename $(notdir $(SUITE)))
SLOWED_PROGRAM := $(BUILD)/rrtbench-slowed
PADDED_PROGRAM := $(BUILD)/rrtbench-padded

# Counts of the same search are exact, so fewer trials do, and valgrind then fits in three minutes.
FLAGS_BY_instructions = --instructions $(if $(filter --trials%,$(DUEL_FLAGS)),,--trials 16)

.PHONY: regress check-baseline baseline calibrate calibrate-load calibrate-instructions

# So that no verdict depends on an earlier run, and none leaves files in the home folder.
regress check-baseline baseline calibrate calibrate-load calibrate-instructions: export RRTBENCH_CACHE := none

regress: $(PROGRAM)
	@$(if $(BASE),,echo "Name a git ref: make regress BASE=main" >&2; exit 2;) \
	    $(if $(filter-out time instructions,$(BY)),echo "BY is time or instructions." >&2; exit 2;) \
	    CC=$(call quote,$(CC)) CFLAGS=$(call quote,$(CFLAGS)) DUEL_FLAGS=$(call quote,$(FLAGS_BY_$(BY)) $(DUEL_FLAGS)) \
	    .make/regress.sh $(call quote,$(BASE)) $(BUILD)/base $(PROGRAM) $(SUITE)

$(BUILD)/regression/%/trials.csv: configs/regression/%.yaml $(PROGRAM) FORCE
	@rm -rf $(@D); $(PROGRAM) run $< -o $(@D) --no-report

SUITE_RUNS := $(SUITE_NAMES:%=$(BUILD)/regression/%/trials.csv)

check-baseline: $(SUITE_RUNS)
	@status=0; for name in $(SUITE_NAMES); do \
	    $(PROGRAM) compare tests/baselines/$$name $(BUILD)/regression/$$name --exact || status=1; echo; done; \
	    [ $$status = 0 ] || echo "If that change is meant, run \`make baseline\` and commit the result." >&2; \
	    exit $$status

baseline: $(SUITE_RUNS)
	@for name in $(SUITE_NAMES); do \
	    $(PROGRAM) baseline $(BUILD)/regression/$$name -o tests/baselines/$$name || exit; done

# The program's own objects, with two of their calls led through a wrapper that wastes time.
$(SLOWED_PROGRAM): $(call objects,$(MAIN_SOURCE) bench/speed/calibrate/slowdown.c) $(BENCH_LIBRARY) $(LIBRARY)
	$(call say,LINK) $(LINK_PROGRAM) -Wl,--wrap=rb_trial_begin,--wrap=rb_trial_seconds -o $@

calibrate: $(PROGRAM) $(SLOWED_PROGRAM)
	@bench/speed/calibrate/calibrate.sh $^ configs/regression/planar.yaml $(ROUNDS)

calibrate-load: $(PROGRAM)
	@bench/speed/calibrate/under_load.sh $< configs/regression/planar.yaml $(ROUNDS)

$(PADDED_PROGRAM): $(call objects,$(MAIN_SOURCE) bench/speed/calibrate/padding.c) $(BENCH_LIBRARY) $(LIBRARY)
	$(call say,LINK) $(LINK_PROGRAM) -Wl,--wrap=rb_trial_begin -o $@

calibrate-instructions: $(PROGRAM) $(PADDED_PROGRAM)
	@bench/speed/calibrate/instructions.sh $^ $(or $(ROUNDS),100) $(SUITE)

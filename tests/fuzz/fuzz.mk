# `make fuzz` runs libFuzzer, under ASan and UBSan, on each kind of input that has a folder in tests/fuzz.
# ONLY=WORD picks some, and FUZZ_RUNS is how many inputs each gets. docs/reference/limits.md says more.

FUZZ_RUNS ?= 50000
FUZZ_CC ?= clang
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_TARGETS := $(addprefix fuzz/,$(call chosen,$(notdir $(patsubst %/.,%,$(wildcard tests/fuzz/*/.)))))
# clang's pointer-overflow check also objects to NULL + 0, which is how a loop over an empty array ends.
# Sanitised loops cannot be vectorised, which clang would warn of.
FUZZ_FLAGS := -O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize=pointer-overflow \
    -fno-sanitize-recover=all -Wno-pass-failed

.PHONY: fuzz fuzzer $(FUZZ_TARGETS)

fuzz: $(FUZZ_TARGETS)

fuzzer: | $(filter setup,$(MAKECMDGOALS))
	@$(MAKE) ASSERTS=1 BUILD=$(FUZZ_BUILD) CC=$(call quote,$(FUZZ_CC)) CFLAGS='$(FUZZ_FLAGS)' $(FUZZ_BUILD)/libfuzzer-driver

$(BUILD)/libfuzzer-driver: $(call objects,tests/fuzz/fuzz.c $(wildcard tests/support/input_*.c)) $(BENCH_LIBRARY) $(LIBRARY)
	$(call say,LINK) $(LINK) -fsanitize=fuzzer $^ $(LIBRARIES) -o $@

# What the fuzzer grows goes into the first folder named, so the seeds stay as they are. Leaks are
# sought once, at the end.
$(FUZZ_TARGETS): fuzz/%: fuzzer
	@work=$(FUZZ_BUILD)/targets/$*; mkdir -p $$work/corpus; \
	if FUZZ_TARGET=$* FUZZ_FOLDER=$$work/files $(FUZZ_BUILD)/libfuzzer-driver $$work/corpus tests/fuzz/$* \
	    -runs=$(FUZZ_RUNS) -timeout=10 -detect_leaks=0 -max_len=8192 -artifact_prefix=$$work/ >$$work/log 2>&1; \
	then printf '  ok   %s: %s\n' $* "$$(grep ^Done $$work/log)"; \
	else printf '  FAIL %s: see %s\n' $* $$work/log; grep -E 'SUMMARY|Test unit written' $$work/log; exit 1; fi

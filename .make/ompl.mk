# A program that writes a log with OMPL's own Benchmark class. Its test is skipped where OMPL is not installed.

OMPL_BENCHMARK := $(BUILD)/ompl-benchmark

# None of it is ours to check, so it does without CFLAGS and their sanitisers.
$(OMPL_BENCHMARK): bench/peers/ompl_benchmark.cpp | $(BUILD)/flags
	$(call say,CXX) $(CXX) $(PEER_FLAGS) $(PEER_WARNINGS) -O1 $< -lompl -pthread -o $@

$(BUILD)/tests/e2e/test_ompl: | $(if $(EXTRAS)$(wildcard /usr/include/ompl*),$(OMPL_BENCHMARK))

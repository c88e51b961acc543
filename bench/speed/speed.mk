# Every bench/speed/NAME.c is one benchmark program, linked with bench/speed/support/ and the peers.
#   make bench               all of them, one at a time
#   make bench ONLY=workers  those whose path holds one of these words
#   make bench ROUNDS=3      a quick try; each has its own default

BENCHMARKS := $(patsubst bench/%.c,$(BUILD)/%,$(call chosen,$(wildcard bench/speed/*.c)))
SPEED_LIBRARY := $(BUILD)/libspeed.a
PEER_LIBRARY := $(BUILD)/libpeers.a

# Debian's ompl.pc names a library folder that does not exist, so pkg-config is no help here.
PEER_INCLUDES ?= $(wildcard /usr/include/ompl-* /usr/include/eigen3)
PEER_LIBRARIES ?= -lompl -lfcl -lccd -loctomap -loctomath
PEER_FLAGS = -std=c++17 -DNDEBUG $(addprefix -isystem ,$(PEER_INCLUDES))
PEER_WARNINGS := -Wall -Wextra -Wconversion $(if $(WERROR),-Werror)
# A peer is optimised as hard as we are.
CXXFLAGS ?= $(filter-out -g,$(CFLAGS))

.PHONY: bench bench-programs

$(BUILD)/peer-flags: $(BUILD)/flags FORCE
	$(call record,$(CXX) $(PEER_FLAGS) $(CXXFLAGS))

$(BUILD)/obj/%.o: %.cpp $(BUILD)/flags $(BUILD)/peer-flags
	$(call say,CXX) $(CXX) $(INCLUDES) $(CPPFLAGS) $(PEER_FLAGS) $(PEER_WARNINGS) $(CXXFLAGS) -fno-math-errno -fno-trapping-math \
	    -MMD -MP -c $< -o $@

$(SPEED_LIBRARY): $(call objects,$(call find,bench/speed/support,%.c))
$(PEER_LIBRARY): $(patsubst %.cpp,$(BUILD)/obj/%.o,$(call find,bench/speed/peers,%.cpp))

$(BUILD)/speed/%: $(BUILD)/obj/bench/speed/%.o $(SPEED_LIBRARY) $(PEER_LIBRARY) $(BENCH_LIBRARY) $(LIBRARY)
	$(call say,LINK) $(LINK) $^ $(PEER_LIBRARIES) -lstdc++ $(LIBRARIES) -o $@

# The planners again, with the flags that docs/guide/plugins.md gives a user. Their library is the benchmark's.
PLUGIN_SOURCES := bench/speed/plugin/planners.c $(filter-out %/registry.c src/planners/continuum/%,$(call find,src/planners,%.c))

$(BUILD)/speed/plugins.so: $(PLUGIN_SOURCES) $(LIBRARY)
	$(call say,CC) $(CC) -O2 -shared -fPIC -Isrc -ffp-contract=off $(PLUGIN_SOURCES) -o $@

$(BUILD)/speed/plugins: $(BUILD)/obj/bench/speed/plugins.o $(SPEED_LIBRARY) $(BENCH_LIBRARY) $(LIBRARY) | $(BUILD)/speed/plugins.so
	$(call say,LINK) $(LINK_PROGRAM) -o $@

bench-programs: $(BENCHMARKS)

# One recipe, so that -j speeds the build and never lets two benchmarks share the machine.
# The cache is off, so that no run depends on an earlier one or leaves files in the home folder.
bench: $(BENCHMARKS) $(PROGRAM)
	@$(if $(BENCHMARKS),,echo "No benchmark matches." >&2; exit 2;) status=0; for benchmark in $(BENCHMARKS); do \
	    RRTBENCH_CACHE=none RRTBENCH_PROGRAM=$(PROGRAM) ROUNDS=$(ROUNDS) $$benchmark || status=1; done; exit $$status

# Builds rrtbench. `make help` lists the targets; docs/install.md explains them.

VERSION := 0.1.0
BUILD ?= build
CFLAGS ?= -O3 -g

PROGRAM := $(BUILD)/rrtbench
LIBRARY := $(BUILD)/librrtbench.a
BENCH_LIBRARY := $(BUILD)/libbench.a

.PHONY: all clean FORCE
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-builtin-rules --no-print-directory

all: $(PROGRAM)

# $(call find,FOLDERS,PATTERN) lists matching files at any depth.
find = $(sort $(foreach entry,$(wildcard $(addsuffix /*,$1)),$(filter $2,$(entry)) $(call find,$(entry),$2)))
quote = '$(subst ','\'',$1)'
# $(call say,VERB) prints a short line in place of the command, unless V=1.
say = $(if $(V),,@printf '  %-4s %s\n' $1 $@;) mkdir -p $(@D);
# $(call record,TEXT) touches the target only when TEXT changes, so that what depends on it follows TEXT.
record = @mkdir -p $(@D); text=$(call quote,$1); [ "$$text" = "$$(cat $@ 2>/dev/null)" ] || printf '%s\n' "$$text" >$@

# ---- Flags ----

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
INCLUDES := -D_GNU_SOURCE -Isrc -Ibench
# These follow the user's flags and so overrule them: a trial must give the same bits in every build.
EXACT_MATHS := -fno-fast-math -ffp-contract=off -fno-math-errno
CODE_FLAGS = -std=gnu11 $(CFLAGS) $(EXACT_MATHS) -fvisibility=hidden -fopenmp
COMPILE = $(CC) $(INCLUDES) $(CPPFLAGS) $(WARNINGS) $(CODE_FLAGS) -MMD -MP
LINK = $(CC) $(CODE_FLAGS) $(LDFLAGS) -rdynamic -Wl,--as-needed
LIBRARIES = -lyaml -lcsv -lhwloc -lassimp -linih -lode -lexpat -ldl -lm $(LDLIBS)

# The same features that rb_simd_widest() asks the CPU for.
SIMD_LEVELS := baseline avx2 avx512
ifneq ($(filter x86_64-%,$(shell $(CC) -dumpmachine 2>/dev/null || echo $$(uname -m)-)),)
SIMD_FLAGS_avx2 := -mavx2
SIMD_FLAGS_avx512 := -mavx512f -mavx512dq -mavx512vl -mavx512bw
endif

# ---- The program ----

LIBRARY_SOURCES := $(call find,src,%.c)
MAIN_SOURCE := bench/cli/main.c
BENCH_SOURCES := $(filter-out bench/peers/% bench/speed/% $(MAIN_SOURCE),$(call find,bench,%.c))

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out %.simd.c,$1)) \
    $(foreach level,$(SIMD_LEVELS),$(patsubst %.simd.c,$(BUILD)/obj/%.$(level).o,$(filter %.simd.c,$1)))

$(BUILD)/flags: FORCE
	$(call record,$(COMPILE) $(LINK) $(LIBRARIES) $(shell $(CC) --version 2>/dev/null | head -n 1))

# Without this, a deleted source would live on in its archive.
$(BUILD)/sources: FORCE
	$(call record,$(LIBRARY_SOURCES) $(BENCH_SOURCES))

$(BUILD)/obj/%.o: %.c $(BUILD)/flags
	$(call say,CC) $(COMPILE) $(OWN_FLAGS) -c $< -o $@

define simd_rule
$(BUILD)/obj/%.$1.o: %.simd.c $(BUILD)/flags
	$$(call say,CC) $$(COMPILE) $$(OWN_FLAGS) -DRB_SIMD_LEVEL=$1 $(SIMD_FLAGS_$1) -c $$< -o $$@
endef
$(foreach level,$(SIMD_LEVELS),$(eval $(call simd_rule,$(level))))

$(LIBRARY): $(call objects,$(LIBRARY_SOURCES))
$(BENCH_LIBRARY): $(call objects,$(BENCH_SOURCES))
# Appending, unlike replacing, keeps members of the same name from different folders.
$(BUILD)/%.a: $(BUILD)/sources
	$(call say,AR) rm -f $@; $(AR) qcs $@ $(filter %.o,$^)

# Plug-ins call rrtbench.h in the program, so all of the library goes in, used or not.
$(PROGRAM): $(call objects,$(MAIN_SOURCE)) $(BENCH_LIBRARY) $(LIBRARY)
	$(call say,LINK) $(LINK) $(filter-out $(LIBRARY),$^) -Wl,--whole-archive $(LIBRARY) -Wl,--no-whole-archive \
	    $(LIBRARIES) -o $@

clean:
	rm -rf $(BUILD)

include tests/tests.mk
-include $(call find,$(BUILD)/obj,%.d)

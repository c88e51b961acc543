# Builds rrtbench. `make help` lists the targets; docs/install.md explains them.

VERSION := 0.1.0
BUILD ?= build
CFLAGS ?= -O3 -g

PROGRAM := $(BUILD)/rrtbench
LIBRARY := $(BUILD)/librrtbench.a
BENCH_LIBRARY := $(BUILD)/libbench.a

.PHONY: all demo clean help FORCE
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-builtin-rules --no-print-directory

all: $(PROGRAM)

# $(call find,FOLDERS,PATTERN) lists matching files at any depth.
find = $(sort $(foreach entry,$(wildcard $(addsuffix /*,$1)),$(filter $2,$(entry)) $(call find,$(entry),$2)))
# $(call chosen,FILES) keeps those whose path holds one of the words in ONLY, or all if there are none.
chosen = $(if $(ONLY),$(foreach file,$1,$(if $(strip $(foreach part,$(ONLY),$(findstring $(part),$(file)))),$(file))),$1)
quote = '$(subst ','\'',$1)'
# $(call say,VERB) prints a short line in place of the command, unless V=1.
say = $(if $(V),,@printf '  %-4s %s\n' $1 $@;) mkdir -p $(@D);
# $(call record,TEXT) touches the target only when TEXT changes, so that what depends on it follows TEXT.
record = @mkdir -p $(@D); text=$(call quote,$1); [ "$$text" = "$$(cat $@ 2>/dev/null)" ] || printf '%s\n' "$$text" >$@

# ---- Flags ----

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes $(if $(WERROR),-Werror)
INCLUDES := -D_GNU_SOURCE -Isrc -Ibench -iquote $(BUILD)
# These follow the user's flags and so overrule them: a trial must give the same bits in every build.
EXACT_MATHS := -fno-fast-math -ffp-contract=off -fno-math-errno -fno-trapping-math
CODE_FLAGS = -std=gnu11 $(CFLAGS) $(EXACT_MATHS) -fvisibility=hidden -fopenmp
COMPILE = $(CC) $(INCLUDES) $(CPPFLAGS) $(WARNINGS) $(CODE_FLAGS) -MMD -MP
LINK = $(CC) $(CODE_FLAGS) $(LDFLAGS) -rdynamic -Wl,--as-needed
LIBRARIES = -lyaml -lcsv -lhwloc -lassimp -linih -lode -lexpat -lz -ldl -lm $(LDLIBS)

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
	$(call record,$(call find,src bench,%.c %.cpp))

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
LINK_PROGRAM = $(LINK) $(filter-out $(LIBRARY),$^) -Wl,--whole-archive $(LIBRARY) -Wl,--no-whole-archive $(LIBRARIES)

$(PROGRAM): $(call objects,$(MAIN_SOURCE)) $(BENCH_LIBRARY) $(LIBRARY)
	$(call say,LINK) $(LINK_PROGRAM) -o $@

# ---- Tables of the planners, problem types, foreign formats and commands that the sources define ----

gather = printf '\#define EACH_%s(ENTRY) %s\n' $1 "$$(sed -n 's/^const $2 = .*/ENTRY(\1)/p' $(call find,$3,%.c) | sort | xargs)"

$(BUILD)/gathered.h: FORCE
	@mkdir -p $(@D); { $(call gather,PLANNER,rb_planner rb_planner_\(.*\),src/planners); \
	    $(call gather,PROBLEM_TYPE,rb_problem_type rb_\(.*\)_type,src/formats); \
	    $(call gather,FOREIGN_FORMAT,rb_foreign_format rb_\(.*\)_format,src/formats); \
	    $(call gather,COMMAND,command \(.*\)_command,bench/cli); } >$@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

$(call objects,$(LIBRARY_SOURCES) $(MAIN_SOURCE)) $(BUILD)/build_stamp.h: | $(BUILD)/gathered.h

# ---- What the program knows of its own build ----

BUILD_STAMP := $(BUILD)/build_stamp.h
CODE_FILES = $(filter-out bench/peers/% bench/speed/%,$(call find,src bench,%.c %.h))
SOURCE_HASH = $(shell sha256sum $(CODE_FILES) | sha256sum | cut -c 1-16)
GIT_COMMIT = $(shell git rev-parse HEAD 2>/dev/null)$(if \
    $(shell git --no-optional-locks status --porcelain Makefile src bench 2>/dev/null),-dirty)
# A tarball has no repository of its own, and may lie inside someone else's: `dist` leaves it a .commit.
COMMIT = $(or $(if $(wildcard .git),$(GIT_COMMIT),$(shell cat .commit 2>/dev/null)),unknown)
c_string = "$(subst ",\",$(subst \,\\,$1))"

$(BUILD_STAMP): $(BUILD)/flags FORCE
	@printf '#define BUILD_%s %s\n' $(foreach name,VERSION COMMIT FLAGS SOURCE_HASH SOURCE_FOLDER, \
	    $(name) $(call quote,$(call c_string,$($(name))))) >$@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi
$(BUILD_STAMP): private FLAGS = $(strip $(CPPFLAGS) $(CODE_FLAGS))
$(BUILD_STAMP): private SOURCE_FOLDER = $(CURDIR)

$(BUILD)/obj/bench/support/build_info.o: $(BUILD_STAMP)

# ---- Everyday targets ----

# A finished run would only be resumed, and another build's results are refused, so the demo starts afresh.
demo: $(PROGRAM)
	@rm -rf $(BUILD)/demo
	$(PROGRAM) run configs/demo.yaml -o $(BUILD)/demo

clean:
	rm -rf $(BUILD)

help:
	@printf '%s\n' \
	    'make                     build $(PROGRAM)' \
	    'make setup               install the missing Debian or Ubuntu packages' \
	    'make demo                run a short experiment and draw its figures' \
	    'make papers              run the papers at their trial counts; write docs/reproduction.md' \
	    'make papers-quick        the same with fewer trials; make papers-page writes only the page' \
	    'make test                run the tests; ONLY=WORD picks some by path' \
	    'make test-outside        run the tests that read outside data from DATA=FOLDER' \
	    'make test-kills          kill a run 200 times, and check its rows' \
	    'make fuzz                feed the readers mutated files' \
	    'make bench               time rrtbench beside its peers; ONLY=NAME picks one' \
	    'make regress BASE=REF    duel a git ref with this tree; BY=instructions on a busy machine' \
	    'make check-baseline      check counts and digests; make baseline refreshes them' \
	    'make calibrate           measure how often compare and duel err; also calibrate-load, -instructions' \
	    'make install, uninstall  under PREFIX ($(PREFIX)) and DESTDIR' \
	    'make dist                write $(TARBALL)' \
	    'make format, lint        apply clang-format; check it and run clang-tidy' \
	    'make clean               remove $(BUILD)'

include .make/setup.mk .make/install.mk .make/lint.mk bench/speed/speed.mk tests/tests.mk
-include $(call find,$(BUILD)/obj,%.d)

# Builds rrtbench. `make help` lists the targets; docs/guide/install.md explains them.

# ---- Settings ----

VERSION := 0.1.0
CFLAGS ?= -O3 -g
# ASSERTS=1 checks preconditions, which costs time. Such a build has its own folder, and the tests use it.
BUILD ?= build$(if $(ASSERTS),/asserts)
# MPI is built in where pkg-config finds it. `make MPI=no` leaves it out.
MPI_PACKAGE ?= ompi-c
MPI ?= $(shell pkg-config --exists $(MPI_PACKAGE) 2>/dev/null && echo yes)

PROGRAM := $(BUILD)/rrtbench
LIBRARY := $(BUILD)/librrtbench.a
# Its number is RB_ABI_VERSION.
SHARED_LIBRARY := $(BUILD)/librrtbench.so.1
BENCH_LIBRARY := $(BUILD)/libbench.a

.PHONY: all demo clean help FORCE
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-builtin-rules --no-print-directory

all: $(PROGRAM) $(LIBRARY) $(SHARED_LIBRARY)

include .make/functions.mk

# ---- Flags ----

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes $(if $(WERROR),-Werror)
INCLUDES := -D_GNU_SOURCE -Isrc -Ibench -iquote $(BUILD)
# These follow the user's flags and so overrule them: a trial must give the same bits in every build.
EXACT_MATHS := -fno-fast-math -ffp-contract=off -fno-math-errno -fno-trapping-math
CODE_FLAGS = -std=gnu11 $(CFLAGS) $(EXACT_MATHS) -fvisibility=hidden -fopenmp $(if $(ASSERTS),-UNDEBUG)
# One set of objects serves the program and both libraries. Calls within the library stay direct.
LIBRARY_FLAGS := -fPIC -fno-semantic-interposition
COMPILE = $(CC) $(INCLUDES) -DNDEBUG $(CPPFLAGS) $(WARNINGS) $(CODE_FLAGS) -MMD -MP
LINK = $(CC) $(CODE_FLAGS) $(LDFLAGS) -rdynamic -Wl,--as-needed

ifneq ($(filter yes 1,$(MPI)),)
MPI_FLAGS := -DWITH_MPI $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(MPI_PACKAGE)))
MPI_LIBRARIES := $(shell pkg-config --libs $(MPI_PACKAGE))
endif

# What src/ needs, and then all that the program needs.
CORE_LIBRARIES := -lyaml -lassimp -linih -lode -lexpat -lz -lm
LIBRARIES = -lcsv -lhwloc -ldl $(MPI_LIBRARIES) $(CORE_LIBRARIES) $(LDLIBS)

# A *.simd.c file is compiled once for each level. The features are those that rb_simd_widest() asks the CPU for.
SIMD_LEVELS := baseline avx2 avx512
ifneq ($(filter x86_64-%,$(shell $(CC) -dumpmachine 2>/dev/null || echo $$(uname -m)-)),)
SIMD_FLAGS_avx2 := -mavx2
SIMD_FLAGS_avx512 := -mavx512f -mavx512dq -mavx512vl -mavx512bw
endif

# ---- Compiling ----

LIBRARY_SOURCES := $(call find,src,%.c)
MAIN_SOURCE := bench/cli/main.c
BENCH_SOURCES := $(filter-out bench/speed/% $(MAIN_SOURCE),$(call find,bench,%.c))

# $(call objects,SOURCES)
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out %.simd.c,$1)) \
    $(foreach level,$(SIMD_LEVELS),$(patsubst %.simd.c,$(BUILD)/obj/%.$(level).o,$(filter %.simd.c,$1)))

# Every object depends on this file, so a new compiler or flag rebuilds them all.
$(BUILD)/flags: FORCE
	$(call record,$(COMPILE) $(LIBRARY_FLAGS) $(LINK) $(LIBRARIES) $(shell $(CC) --version 2>/dev/null | head -n 1))

$(BUILD)/obj/%.o: %.c $(BUILD)/flags
	$(call say,CC) $(COMPILE) $(OWN_FLAGS) -c $< -o $@

define simd_rule
$(BUILD)/obj/%.$1.o: %.simd.c $(BUILD)/flags
	$$(call say,CC) $$(COMPILE) $$(OWN_FLAGS) -DRB_SIMD_LEVEL=$1 $(SIMD_FLAGS_$1) -c $$< -o $$@
endef
$(foreach level,$(SIMD_LEVELS),$(eval $(call simd_rule,$(level))))

$(BUILD)/obj/src/%.o: private OWN_FLAGS := $(LIBRARY_FLAGS)
$(BUILD)/obj/bench/run/cluster/cluster.o: private OWN_FLAGS := $(MPI_FLAGS)

# ---- Linking ----

# Every archive depends on this file. Without it, a deleted source would live on there.
$(BUILD)/sources: FORCE
	$(call record,$(call find,src bench,%.c %.cpp))

$(LIBRARY): $(call objects,$(LIBRARY_SOURCES))
$(BENCH_LIBRARY): $(call objects,$(BENCH_SOURCES))
# Appending, unlike replacing, keeps members of the same name from different folders.
$(BUILD)/%.a: $(BUILD)/sources
	$(call say,AR) rm -f $@; $(AR) qcs $@ $(filter %.o,$^)

WHOLE_LIBRARY = -Wl,--whole-archive $(LIBRARY) -Wl,--no-whole-archive

$(SHARED_LIBRARY): $(LIBRARY)
	$(call say,LINK) $(LINK) -shared -Wl,-soname,$(@F),-Bsymbolic-functions $(WHOLE_LIBRARY) $(CORE_LIBRARIES) $(LDLIBS) -o $@

# Plug-ins call rrtbench.h in the program, so all of the library goes in, used or not.
LINK_PROGRAM = $(LINK) $(filter-out $(LIBRARY),$^) $(WHOLE_LIBRARY) $(LIBRARIES)

$(PROGRAM): $(call objects,$(MAIN_SOURCE)) $(BENCH_LIBRARY) $(LIBRARY)
	$(call say,LINK) $(LINK_PROGRAM) -o $@

# ---- What the program knows of its own build, and writes into run.yaml ----

BUILD_STAMP := $(BUILD)/build_stamp.h
SOURCE_HASH = $(shell sha256sum $(filter-out bench/speed/%,$(call find,src bench,%.c %.h)) | sha256sum | cut -c 1-16)
GIT_COMMIT = $(shell git rev-parse HEAD 2>/dev/null)$(if \
    $(shell git --no-optional-locks status --porcelain Makefile src bench 2>/dev/null),-dirty)
# A tarball has no repository of its own, and may lie inside someone else's: `dist` leaves it a .commit.
COMMIT = $(or $(if $(wildcard .git),$(GIT_COMMIT),$(shell cat .commit 2>/dev/null)),unknown)

define STAMP_TEXT
#define BUILD_VERSION $(call c_string,$(VERSION))
#define BUILD_COMMIT $(call c_string,$(COMMIT))
#define BUILD_FLAGS $(call c_string,$(strip $(CPPFLAGS) $(CODE_FLAGS)))
#define BUILD_SOURCE_HASH $(call c_string,$(SOURCE_HASH))
#define BUILD_SOURCE_FOLDER $(call c_string,$(CURDIR))
endef

$(BUILD_STAMP): $(BUILD)/flags FORCE
	$(call record,$(STAMP_TEXT))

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
	    'make                     build $(PROGRAM) and librrtbench' \
	    'make setup               install the missing Debian or Ubuntu packages' \
	    'make demo                run a short experiment and draw its figures' \
	    'make papers              run the papers at their trial counts; write $(PAGE)' \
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
	    'make format, lint        apply clang-format; check it, the includes and clang-tidy' \
	    'make clean               remove $(BUILD)'

# ---- The other targets, a file for each group. Nothing above depends on them. ----

include .make/setup.mk
include .make/install.mk
include .make/papers.mk
include .make/regress.mk
include .make/lint.mk
-include bench/speed/speed.mk
-include tests/tests.mk

# The headers that each object was last compiled from.
-include $(call find,$(BUILD)/obj,%.d)

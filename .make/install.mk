# Installing, and the source tarball. The program finds share/rrtbench from its own place, so PREFIX is not
# compiled in and an installed tree may be moved.

PREFIX ?= /usr/local
TARBALL ?= rrtbench-$(VERSION).tar.gz
TREE := $(wildcard Makefile README.md src bench configs plots tests docs .make .ci .clang-* .gitignore)

# A shell's tilde is not expanded inside quotes, nor by every shell after `PREFIX=`.
ROOT = $(call quote,$(DESTDIR)$(if $(filter ~ ~/%,$(firstword $(PREFIX))),$(HOME)$(PREFIX:~%=%),$(PREFIX)))
DATA_FILES = $(shell find configs plots -type f)
DOC_FILES = $(shell find $(wildcard README.md docs) -type f)
HEADERS = $(patsubst src/%,%,src/rrtbench.h $(wildcard src/rrtbench/*.h))
# A plug-in needs only the Cflags: it finds the functions of rrtbench.h in the program that loads it.
define PKG_CONFIG_TEXT
prefix=$${pcfiledir}/../..
includedir=$${prefix}/include
libdir=$${prefix}/lib

Name: rrtbench
Description: Motion planners and problems, and plug-ins for the rrtbench benchmark harness
Version: $(VERSION)
Cflags: -I$${includedir} -ffp-contract=off
Libs: -L$${libdir} -Wl,-rpath,$${libdir} -lrrtbench
Libs.private: $(CORE_LIBRARIES)
endef
LIBRARY_FILES := lib/librrtbench.a lib/$(notdir $(SHARED_LIBRARY)) lib/librrtbench.so
# Plug-ins' makefiles may name either folder in PKG_CONFIG_PATH.
PKG_CONFIG_FILES := lib/pkgconfig/rrtbench.pc share/pkgconfig/rrtbench.pc
MAN_PAGE = $(ROOT)/share/man/man1/rrtbench.1
COMPLETION = $(ROOT)/share/bash-completion/completions/rrtbench

.PHONY: install uninstall dist

all: $(BUILD)/rrtbench.1 $(BUILD)/rrtbench.bash $(BUILD)/rrtbench.pc

$(BUILD)/rrtbench.pc: FORCE
	$(call record,$(PKG_CONFIG_TEXT))

$(BUILD)/rrtbench.1: $(PROGRAM)
	$(call say,GEN) $(PROGRAM) --man-page >$@

$(BUILD)/rrtbench.bash: $(PROGRAM) $(call find,configs,%.yaml)
	$(call say,GEN) $(PROGRAM) --bash-completion >$@

install: all
	install -D -m 755 $(PROGRAM) $(ROOT)/bin/rrtbench
	install -D -m 644 -t $(ROOT)/lib $(LIBRARY) $(SHARED_LIBRARY)
	ln -sf $(notdir $(SHARED_LIBRARY)) $(ROOT)/lib/librrtbench.so
	install -D -m 644 $(BUILD)/rrtbench.1 $(MAN_PAGE)
	install -D -m 644 $(BUILD)/rrtbench.bash $(COMPLETION)
	@for file in $(HEADERS); do install -D -m 644 src/$$file $(ROOT)/include/$$file || exit; done
	@for file in $(PKG_CONFIG_FILES); do install -D -m 644 $(BUILD)/rrtbench.pc $(ROOT)/$$file || exit; done
	@for file in $(DATA_FILES); do install -D -m 644 $$file $(ROOT)/share/rrtbench/$$file || exit; done
	@for file in $(DOC_FILES); do install -D -m 644 $$file $(ROOT)/share/doc/rrtbench/$$file || exit; done

# File by file, so that anything a user has put in those folders stays.
uninstall:
	rm -f $(ROOT)/bin/rrtbench $(MAN_PAGE) $(COMPLETION)
	@rm -f $(foreach file,$(LIBRARY_FILES) $(PKG_CONFIG_FILES) $(HEADERS:%=include/%),$(ROOT)/$(file))
	@rm -f $(foreach file,$(DATA_FILES),$(ROOT)/share/rrtbench/$(file))
	@rm -f $(foreach file,$(DOC_FILES),$(ROOT)/share/doc/rrtbench/$(file))
	@for folder in $(ROOT)/include/rrtbench $(ROOT)/share/rrtbench $(ROOT)/share/doc/rrtbench; do \
	    [ ! -d "$$folder" ] || find "$$folder" -type d -empty -delete; done

dist:
	@mkdir -p $(BUILD)/dist; echo $(COMMIT) >$(BUILD)/dist/.commit
	tar -czf $(call quote,$(TARBALL)) --sort=name --owner=0 --group=0 --numeric-owner \
	    --transform 's,^,rrtbench-$(VERSION)/,S' $(TREE) -C $(BUILD)/dist .commit

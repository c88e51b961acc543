# Installing, and the source tarball. The program finds share/rrtbench from its own place, so PREFIX is not
# compiled in and an installed tree may be moved.

PREFIX ?= /usr/local
TARBALL ?= rrtbench-$(VERSION).tar.gz
TREE := $(wildcard Makefile README.md src bench configs plots tests docs .make .ci .clang-* .gitignore)

# A shell's tilde is not expanded inside quotes, nor by every shell after `PREFIX=`.
ROOT = $(call quote,$(DESTDIR)$(if $(filter ~ ~/%,$(firstword $(PREFIX))),$(HOME)$(PREFIX:~%=%),$(PREFIX)))
DATA_FILES = $(shell find configs plots -type f)
DOC_FILES = $(shell find $(wildcard README.md docs) -type f)
# A plug-in links no library: it finds the functions of rrtbench.h in the program that loads it.
PKG_CONFIG_LINES = 'prefix=$${pcfiledir}/../..' 'includedir=$${prefix}/include' '' 'Name: rrtbench' \
    'Description: Plug-in planners for the rrtbench benchmark harness' 'Version: $(VERSION)' \
    'Cflags: -I$${includedir} -ffp-contract=off' 'Libs:'
MAN_PAGE = $(ROOT)/share/man/man1/rrtbench.1
COMPLETION = $(ROOT)/share/bash-completion/completions/rrtbench

.PHONY: install uninstall dist

all: $(BUILD)/rrtbench.1 $(BUILD)/rrtbench.bash

$(BUILD)/rrtbench.1: $(PROGRAM)
	$(call say,GEN) $(PROGRAM) --man-page >$@

$(BUILD)/rrtbench.bash: $(PROGRAM) $(call find,configs,%.yaml)
	$(call say,GEN) $(PROGRAM) --bash-completion >$@

install: all
	install -D -m 755 $(PROGRAM) $(ROOT)/bin/rrtbench
	install -D -m 644 src/rrtbench.h $(ROOT)/include/rrtbench.h
	install -D -m 644 $(BUILD)/rrtbench.1 $(MAN_PAGE)
	install -D -m 644 $(BUILD)/rrtbench.bash $(COMPLETION)
	@mkdir -p $(ROOT)/share/pkgconfig
	@printf '%s\n' $(PKG_CONFIG_LINES) | install -m 644 /dev/stdin $(ROOT)/share/pkgconfig/rrtbench.pc
	@for file in $(DATA_FILES); do install -D -m 644 $$file $(ROOT)/share/rrtbench/$$file || exit; done
	@for file in $(DOC_FILES); do install -D -m 644 $$file $(ROOT)/share/doc/rrtbench/$$file || exit; done

# File by file, so that anything a user has put in those folders stays.
uninstall:
	rm -f $(ROOT)/bin/rrtbench $(ROOT)/include/rrtbench.h $(ROOT)/share/pkgconfig/rrtbench.pc
	rm -f $(MAN_PAGE) $(COMPLETION)
	@rm -f $(foreach file,$(DATA_FILES),$(ROOT)/share/rrtbench/$(file))
	@rm -f $(foreach file,$(DOC_FILES),$(ROOT)/share/doc/rrtbench/$(file))
	@for folder in $(ROOT)/share/rrtbench $(ROOT)/share/doc/rrtbench; do \
	    [ ! -d "$$folder" ] || find "$$folder" -type d -empty -delete; done

dist:
	@mkdir -p $(BUILD)/dist; echo $(COMMIT) >$(BUILD)/dist/.commit
	tar -czf $(call quote,$(TARBALL)) --sort=name --owner=0 --group=0 --numeric-owner \
	    --transform 's,^,rrtbench-$(VERSION)/,S' $(TREE) -C $(BUILD)/dist .commit

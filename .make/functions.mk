# Functions for the Makefile and its parts.

# $(call find,FOLDERS,PATTERN) lists matching files at any depth.
find = $(sort $(foreach entry,$(wildcard $(addsuffix /*,$1)),$(filter $2,$(entry)) $(call find,$(entry),$2)))

# $(call chosen,FILES) keeps those whose path holds one of the words in ONLY, or all if there are none.
chosen = $(if $(ONLY),$(foreach file,$1,$(if $(strip $(foreach part,$(ONLY),$(findstring $(part),$(file)))),$(file))),$1)

define newline


endef

# $(call quote,TEXT) is one word for the shell, and $(call c_string,TEXT) is a string for C.
quote = '$(subst ','\'',$1)'
c_string = "$(subst ",\",$(subst \,\\,$1))"

# $(call say,VERB) starts a recipe. It prints a short line in place of the command, unless V=1.
say = $(if $(V),,@printf '  %-4s %s\n' $1 $@;) mkdir -p $(@D);

# $(call record,TEXT) writes TEXT to the target only if it has changed, so that what depends on it follows TEXT.
record = @mkdir -p $(@D); text=$$(printf '%s\n' $(subst $(newline),' ',$(call quote,$1))); \
    [ "$$text" = "$$(cat $@ 2>/dev/null)" ] || printf '%s\n' "$$text" >$@

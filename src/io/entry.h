/* An entry of an experiment's `problems` or `planners`: the file that it names, and keys laid over it. */
#ifndef RB_IO_ENTRY_H
#define RB_IO_ENTRY_H

#include "io/loader.h"

enum { RB_FILE_VERSION = 1, RB_MAX_INCLUDE_DEPTH = 16 };

/* Refuses a file whose optional `version` is newer than this release reads. */
bool rb_check_file_version(const rb_yaml *root, rb_error *error);
/* YAML that a program gave as a string, which `name` stands for in messages. NULL on bad input. */
rb_yaml *rb_entry_parse(rb_loader *loader, const char *name, const char *yaml);
/* A scalar is short for {KEY: scalar}. Any other node is given back as it is. */
rb_yaml *rb_entry_as_mapping(rb_store *store, const char *key, rb_yaml *entry);
/* A problem's mapping with what its `file` holds in place, and its own keys laid over that. NULL on bad
 * input. */
rb_yaml *rb_entry_with_file(rb_loader *loader, rb_yaml *entry);
/* Sets a dotted key of an entry so that no sweep undoes it. A sweep of that very key is dropped. */
bool rb_entry_override(rb_loader *loader, rb_yaml *entry, const char *key, const rb_yaml *value);

/* What follows "PREFIX." in a dotted key, or NULL if it does not start so. */
const char *rb_key_below(const char *key, const char *prefix);

#endif

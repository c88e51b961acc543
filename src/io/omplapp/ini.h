/* An INI file as a mapping of YAML scalars, so that the lookups and getters of yaml.h serve for it too. */
#ifndef RB_IO_OMPLAPP_INI_H
#define RB_IO_OMPLAPP_INI_H

#include "base/yaml/yaml.h"

enum { RB_INI_MAX_ENTRIES = 10000 };

/* Each key is "section.name" in lower case. The entries are in the file's order, and repeats are kept.
 * Comments start with # or ; at the start of a line or after a space. Cuts the text up; NULL on failure. */
const rb_yaml *rb_ini_parse(rb_store *store, rb_text *text, rb_error *error);
/* What follows "section." in the entry's key, or NULL if it is in another section. */
const char *rb_ini_name_in(const rb_yaml *entry, const char *section);
bool rb_ini_is_zero(const rb_yaml *entry);

#endif

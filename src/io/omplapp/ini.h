/* An INI file as a list of YAML scalars, so that the typed getters of yaml.h serve for it too. */
#ifndef RB_IO_OMPLAPP_INI_H
#define RB_IO_OMPLAPP_INI_H

#include "base/yaml/yaml.h"

enum { RB_INI_MAX_ENTRIES = 10000 };

/* In the file's order, repeats included. Each key is "section.name" in lower case. */
typedef struct rb_ini {
    const char *path;
    rb_yaml **entries;
    size_t count;
} rb_ini;

/* Cuts the text up. Comments start with # or ; at the start of a line or after a space. */
bool rb_ini_parse(rb_store *store, rb_text *text, rb_ini *ini, rb_error *error);
/* The first entry with this key, or NULL. */
const rb_yaml *rb_ini_get(const rb_ini *ini, const char *key);
/* What follows "section." in the entry's key, or NULL if it is in another section. */
const char *rb_ini_name_in(const rb_yaml *entry, const char *section);
bool rb_ini_is_zero(const rb_yaml *entry);

#endif

/* YAML as a tree in a store, each node knowing where it was written.
 *
 * Lookups and getters compose: a getter given NULL fails and leaves the error alone, so
 *     rb_yaml_real(rb_yaml_need(map, "radius", error), RB_POSITIVE, &radius, error)
 *     rb_yaml_count(rb_yaml_default(store, map, "trials", "100"), 1, 1000, &trials, error)
 * each read one key. Every error reads "FILE:LINE: cause".
 */
#ifndef RB_BASE_YAML_YAML_H
#define RB_BASE_YAML_YAML_H

#include <math.h>

#include "base/text/suggest.h"
#include "base/text/text.h"

enum {
    RB_YAML_MAX_MEGABYTES = 64,
    RB_YAML_MAX_DEPTH = 64,
    RB_YAML_MAX_ANCHORS = 10000,
    RB_YAML_MAX_NODES = 2000000, /* with aliases written out */
};

typedef enum rb_yaml_kind { RB_YAML_NULL, RB_YAML_SCALAR, RB_YAML_LIST, RB_YAML_MAP } rb_yaml_kind;

typedef struct rb_yaml {
    rb_yaml_kind kind;
    bool quoted;            /* a scalar that is text, whatever it looks like */
    bool flow;              /* a list or mapping that is written in brackets */
    bool after_comma;       /* a list's item that follows a comma with no space between */
    const char *key;        /* under which its mapping holds it, or NULL */
    const char *text;       /* a scalar's; otherwise "" */
    const char *tag;        /* one that the reader did not apply, such as !!binary; or NULL */
    struct rb_yaml **items; /* a list's items or a mapping's values, in order */
    size_t count;
    const char *file; /* NULL if made by the program */
    size_t line;      /* of its key if it has one; 0 if `file` names something else, such as an option */
} rb_yaml;

/* ---- Reading and writing (yaml_read.c, yaml_write.c) ---- */

#define RB_YAML_BINARY_TAG "!!binary"

/* Both give NULL on failure. Aliases become copies, `<<` merges are done, and ROS's !degrees and !radians
 * become numbers in radians. An empty file is a null. */
rb_yaml *rb_yaml_load(rb_store *store, const char *path, rb_error *error);
rb_yaml *rb_yaml_parse(rb_store *store, const rb_text *typed, rb_error *error);
/* The same for text of the program's own, which must be valid. Its nodes have no place. */
rb_yaml *rb_yaml_literal(rb_store *store, const char *yaml);
/* The text of a whole document. */
char *rb_yaml_emit(rb_store *store, const rb_yaml *node);
/* On one line with no line end, for labels and messages. */
char *rb_yaml_inline(rb_store *store, const rb_yaml *node);

/* For yaml_read.c: applies a tag to a node whose content has been read. */
bool rb_yaml_apply_tag(rb_store *store, rb_yaml *node, const char *tag, rb_error *error);

/* ---- Building (yaml.c) ---- */

rb_yaml *rb_yaml_new(rb_store *store, rb_yaml_kind kind);
/* These two are written in brackets, and have the place of `at`. */
rb_yaml *rb_yaml_new_flow(rb_store *store, rb_yaml_kind kind, const rb_yaml *at);
rb_yaml *rb_yaml_new_reals(rb_store *store, const double *values, size_t count, const rb_yaml *at);
/* Text is copied, and quoted where a reader would take it for a number, a truth value or a null. */
rb_yaml *rb_yaml_new_text(rb_store *store, const char *text);
rb_yaml *rb_yaml_new_real(rb_store *store, double value);
rb_yaml *rb_yaml_new_count(rb_store *store, uint64_t value);
rb_yaml *rb_yaml_new_bool(rb_store *store, bool value);
/* Says where a node was written, and returns it. `file` is not copied. */
rb_yaml *rb_yaml_place(rb_yaml *node, const char *file, size_t line);
/* A deep copy. It shares the strings, which are never changed in place. */
rb_yaml *rb_yaml_copy(rb_store *store, const rb_yaml *node);
/* Both take the node itself and return it. One that has no place takes its parent's. */
rb_yaml *rb_yaml_append(rb_store *store, rb_yaml *list, rb_yaml *item);
rb_yaml *rb_yaml_set(rb_store *store, rb_yaml *map, const char *key, rb_yaml *value);
/* The same for a dotted path such as goal.tolerance or obstacles.0.circle, making mappings on the way. */
bool rb_yaml_set_path(rb_store *store, rb_yaml *root, const char *path, rb_yaml *value, rb_error *error);
/* Moves into `map`, at any depth, the entries of `defaults` that it lacks. */
void rb_yaml_add_defaults(rb_store *store, rb_yaml *map, const rb_yaml *defaults);
/* Gives each node of a tree that has no place the place of its parent. */
void rb_yaml_inherit_places(rb_yaml *node);
/* Returns the value that was there, or NULL. */
rb_yaml *rb_yaml_remove(rb_yaml *map, const char *key);

/* ---- Looking up (yaml.c) ---- */

/* NULL if the key is absent, or `map` is NULL or no mapping. */
rb_yaml *rb_yaml_get(const rb_yaml *map, const char *key);
/* The same, but a key with no value counts as absent. */
rb_yaml *rb_yaml_given(const rb_yaml *map, const char *key);
/* The same as rb_yaml_get, but an absent key is an error. */
rb_yaml *rb_yaml_need(const rb_yaml *map, const char *key, rb_error *error);
/* An absent key is first added with this scalar, so that the tree records the default. */
rb_yaml *rb_yaml_default(rb_store *store, rb_yaml *map, const char *key, const char *fallback);
/* Whether the node is this scalar. */
bool rb_yaml_is(const rb_yaml *node, const char *text);
/* The number of nodes in a tree, its root included. Long text counts as several. */
size_t rb_yaml_size(const rb_yaml *node);

/* Both return false. The second puts the node's place before the message that is already there. */
bool rb_yaml_fail(const rb_yaml *node, rb_error *error, const char *format, ...) RB_PRINTF(3, 4);
bool rb_yaml_fail_at(const rb_yaml *node, rb_error *error);
/* rb_fail_unknown, at the node's place. */
bool rb_yaml_fail_unknown(const rb_yaml *node, rb_error *error, const char *what, const char *typed,
                          const char *const *names);

/* ---- Typed getters (yaml_values.c) ---- */

typedef struct rb_range {
    double min, max; /* inclusive */
    bool above_min;  /* the minimum itself is out */
} rb_range;

#define RB_ANY_NUMBER ((rb_range){-INFINITY, INFINITY, false})
#define RB_NOT_NEGATIVE ((rb_range){0, INFINITY, false})
#define RB_POSITIVE ((rb_range){0, INFINITY, true})

bool rb_yaml_expect(const rb_yaml *node, rb_yaml_kind kind, rb_error *error);
/* The node must be a mapping with no key but these: RB_NAMES("min", "max"). */
bool rb_yaml_keys(const rb_yaml *map, const char *const *known, rb_error *error);
bool rb_yaml_text(const rb_yaml *node, const char **text, rb_error *error);
bool rb_yaml_real(const rb_yaml *node, rb_range range, double *value, rb_error *error);
bool rb_yaml_count(const rb_yaml *node, uint64_t min, uint64_t max, uint64_t *value, rb_error *error);
/* true, yes or on, and their opposites, in any case. */
bool rb_yaml_bool(const rb_yaml *node, bool *value, rb_error *error);
bool rb_yaml_choice(const rb_yaml *node, const char *const *choices, size_t *index, rb_error *error);
/* A list of exactly `count` numbers. */
bool rb_yaml_reals(const rb_yaml *list, rb_range range, size_t count, double *values, rb_error *error);
/* Whether an item and the one before it could be the halves of one number, as in [0,5]. */
bool rb_yaml_split_at_comma(const rb_yaml *list, size_t index);
/* Refuses a list such as [0,5, 1,5] or [0,05], where YAML sees more numbers than its author. */
bool rb_yaml_no_decimal_commas(const rb_yaml *list, rb_error *error);

#endif

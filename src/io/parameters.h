/* Reading the keys of a mapping into a struct, by a planner's or a problem's table of parameters. */
#ifndef RB_IO_PARAMETERS_H
#define RB_IO_PARAMETERS_H

#include "io/loader.h"
#include "rrtbench/parameters.h"

enum {
    RB_MAX_NAME = 64,
    RB_MAX_PARAMS = 256,
    RB_MAX_SETTINGS_SIZE = 1 << 16,
    RB_PARAM_FILE_MAX_MEGABYTES = 1024
};

/* In each of these, `params` may be NULL for none. */
void rb_params_add_names(rb_store *store, const rb_param *params, rb_name_list *names);
/* Leaves every default in the mapping. A file becomes one of the loader's inputs. */
bool rb_params_read(rb_loader *loader, const rb_param *params, rb_yaml *map, unsigned char *fields);

bool rb_param_takes_auto(const rb_param *param);
/* The numbers that a user may give. */
rb_range rb_param_range(const rb_param *param);

/* What the owner of a table allows in it. */
typedef struct rb_param_rules {
    size_t size;                 /* of the struct */
    const char *size_member;     /* of the descriptor, for messages */
    const char *const *reserved; /* keys that have another use */
    bool may_require;            /* a row may have no fallback */
} rb_param_rules;

/* Finds the mistakes in a plug-in's table that would otherwise corrupt its struct or its results. */
bool rb_params_check(const rb_param *params, const rb_param_rules *rules, rb_error *error);
/* Parameters and counters are named in dotted keys, in sums of metrics and in SQL. */
bool rb_check_identifier(const char *name, rb_error *error);

#endif

/* Other programs' problem files, translated into this project's own keys. */
#ifndef RB_IO_FOREIGN_H
#define RB_IO_FOREIGN_H

#include "io/loader.h"

enum { RB_FOREIGN_MAX_MEGABYTES = 4 }; /* of a file known by its extension */

typedef struct rb_foreign_file {
    const char *path;
    rb_text text;        /* for a format known by its extension; already among the loader's inputs */
    const rb_yaml *root; /* for a format known by its keys; shared, so take copies of its nodes */
} rb_foreign_file;

/* Gives a new mapping, or NULL on bad input. Give each node the place that it came from (rb_yaml_place):
 * errors then name that line, and paths are relative to that file. A node with none takes its parent's. */
typedef rb_yaml *rb_translator(rb_loader *loader, rb_foreign_file *file);

typedef struct rb_foreign_format {
    /* A format is known either by its extension or by its keys. */
    const char *extension; /* such as ".cfg", in any case */
    bool (*recognises)(const rb_yaml *root);

    /* The file as a problem's `file`: a mapping with a `type`. */
    rb_translator *problem;
    /* Optional: the file as given to `run` or `check`. A mapping with `problems`, or else one problem. */
    rb_translator *experiment;
} rb_foreign_format;

extern const rb_foreign_format rb_dynobench_format;
extern const rb_foreign_format rb_ompl_cfg_format;

typedef enum rb_file_role { RB_FILE_AS_PROBLEM, RB_FILE_AS_EXPERIMENT } rb_file_role;

/* The tree of a file of ours, or the translation of a foreign one. NULL on bad input. */
const rb_yaml *rb_load_in_own_keys(rb_loader *loader, const char *path, rb_file_role role);

#endif

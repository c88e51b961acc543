/* What the readers of one experiment share: memory, the error, warnings, and the files read so far. */
#ifndef RB_IO_LOADER_H
#define RB_IO_LOADER_H

#include "base/yaml/yaml.h"
#include "io/remarks.h"

/* Half of what a YAML file may hold, so that the record of any experiment can be read back. */
enum { RB_LOADER_MAX_VALUES = RB_YAML_MAX_NODES / 2 };

typedef struct rb_input {
    const char *path; /* absolute */
    uint64_t hash;
} rb_input;

/* Set the first two members and zero the rest. */
typedef struct rb_loader {
    rb_store *store;
    rb_error *error;
    rb_input *inputs; /* each once, in the order first read */
    size_t input_count;
    const char **warnings;
    size_t warning_count;
    struct rb_warning_group *warning_groups; /* one for each warning */
    struct rb_kept *kept;
    size_t kept_count;
    size_t values_spent;
    const char *data_folder; /* absolute; where paths that start with $data lead. NULL if none is named */
    /* A reader sets this beside its error when the file is sound but the query is not, as with a start in
     * collision. If the problem is one of many that an entry was split into, it is skipped with a warning. */
    bool skippable;
} rb_loader;

/* The file that a scalar names, relative to the file that holds the scalar or to $data; or NULL if there is
 * none. The scalar is rewritten as an absolute path, so that the tree loads from anywhere. */
const char *rb_loader_path(rb_loader *loader, rb_yaml *node);
/* For a file that another program looks for in a folder of its own, such as `models`. If the scalar names no
 * file, it is rewritten as the nearest FOLDER/NAME in or above the folder of its file, if there is one. */
void rb_loader_look_above(rb_loader *loader, rb_yaml *node, const char *folder, const char *name);
void rb_loader_add_input(rb_loader *loader, const char *path, uint64_t hash);
/* rb_text_read, adding the file to the inputs. */
bool rb_loader_text(rb_loader *loader, const char *path, size_t max_bytes, rb_text *text);
/* Reads a YAML file once, however often it is asked for, and adds it to the inputs. */
const rb_yaml *rb_loader_yaml(rb_loader *loader, const char *path);

/* Where a warning points in a file that is not YAML. The path must last as long as the loader. */
#define RB_PLACE(path, number) (&(const rb_yaml){.text = "", .file = (path), .line = (number)})
/* Adds "FILE:LINE: text". The same text about other places in that folder is only counted, so that a typo in
 * a hundred scene files is one warning. */
void rb_loader_warn(rb_loader *loader, const rb_yaml *at, const char *format, ...) RB_PRINTF(3, 4);
/* Warns that `name`, a key or an element as `what` says, is ignored, and suggests one of the known names. */
void rb_loader_warn_unknown(rb_loader *loader, const rb_yaml *at, const char *what, const char *name,
                            const char *const *known);
/* For a mapping in another program's format, where a key that we lack need not be a mistake. Warns of each
 * key that is neither honoured nor irrelevant to results. The second list may be NULL. */
void rb_loader_check_keys(rb_loader *loader, const rb_yaml *map, const char *const *honoured,
                          const char *const *irrelevant);
/* Turns a parser's remarks on a file into warnings. */
void rb_loader_warn_of(rb_loader *loader, const char *path, const rb_remarks *remarks);
/* Warns if the tree, which was made from this text, holds characters that had to be guessed. */
void rb_loader_warn_of_encoding(rb_loader *loader, const rb_text *text, const rb_yaml *tree);
/* Counts values that no file spelt out, before they are made. Fails once includes and sweeps make too
 * many. */
bool rb_loader_spend(rb_loader *loader, const rb_yaml *at, size_t values);
/* The same test, with nothing spent. */
bool rb_loader_can_spend(const rb_loader *loader, const rb_yaml *at, size_t values);

/* Caches something costly, such as a mesh, for the other problems of a sweep. The key must tell its type and
 * all that went into it: "mesh 0.5 /scenes/wall.stl". */
void rb_loader_keep(rb_loader *loader, const char *key, const void *value);
/* NULL if nothing is kept under this key. */
const void *rb_loader_kept(const rb_loader *loader, const char *key);

/* The path of `name`, taken as relative to the folder that holds `file`. */
const char *rb_path_beside(rb_store *store, const char *file, const char *name);
/* "scenes/wall.yaml" gives "wall". */
const char *rb_file_stem(rb_store *store, const char *path);

#endif

/* Every kind of file that the program parses, each with a sample in tests/fuzz/NAME and a way to read it.
 * The fuzzer uses this too, so nothing here calls Check: what goes wrong aborts. */
#ifndef TESTS_SUPPORT_INPUT_KINDS_H
#define TESTS_SUPPORT_INPUT_KINDS_H

#include "support/input_meaning.h"

#define INPUT_SAMPLES "tests/fuzz"

typedef struct input_kind {
    const char *name;
    const char *file; /* where the sample, or any input of this kind, is put to be read */
    input_meaning *meaning;
    const char *entry;   /* the file to start from, if that is another, which leads to this one */
    const char *comment; /* a line of comment with %s for its text, or NULL if the format has none */
    const char *telling; /* text whose second character bears on the meaning; by default ".5" */
    bool binary;
    bool blank_lines_count; /* they are rows with no values, so extra ones must be refused */
    bool needs_c_locale; /* which the program keeps; in another, the file must be refused and not misread */
} input_kind;

extern const input_kind input_kinds[];
extern const size_t input_kind_count;

typedef struct input_bytes {
    const char *data; /* from input_bytes_of, a NUL follows */
    size_t size;
} input_bytes;

/* NULL if there is none. */
const input_kind *input_kind_named(const char *name);
input_bytes input_bytes_of(rb_store *store, const char *path);
input_bytes input_sample(rb_store *store, const input_kind *kind);

/* Puts all the samples side by side in one folder, where they can name one another. */
void input_samples_copy(const char *folder);
/* Writes the bytes over the kind's sample in such a folder, and gives their meaning, or NULL. */
const char *input_read(rb_store *store, const input_kind *kind, const char *folder, input_bytes bytes,
                       rb_error *error);

#endif

/* Reading a mesh file's text word by word, with the line kept for messages. */
#ifndef RB_IO_MESH_WORDS_H
#define RB_IO_MESH_WORDS_H

#include <stddef.h>
#include <stdint.h>

#include "base/error.h"
#include "io/mesh/polygons.h"

typedef struct rb_words {
    const char *rest;
    size_t line;    /* of the word last read, from 1 */
    char word[512]; /* a longer one is cut short, and marked so that it is no number */
} rb_words;

rb_words rb_words_of(const char *text);
/* False at the end of the text. A minus after a digit starts a word, as in Fortran's full columns. */
bool rb_words_next(rb_words *words);
/* False at the end of the line, or of the last of several that backslashes join. */
bool rb_words_next_in_line(rb_words *words);
void rb_words_skip_line(rb_words *words);
bool rb_word_is(const rb_words *words, const char *word);
/* Cheaper than reading the number. */
bool rb_word_is_finite(const rb_words *words);

/* These read the next word, and their errors name the line. `what` is, say, "a coordinate". */
bool rb_words_real(rb_words *words, const char *what, double *value, rb_error *error);
bool rb_words_count(rb_words *words, const char *what, uint64_t *value, rb_error *error);
/* Checks three coordinates in the present line, and adds them to `exact` unless that is NULL. */
bool rb_words_vertex(rb_words *words, rb_polygons *exact, rb_error *error);

#endif

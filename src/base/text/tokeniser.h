/* Splits text into tokens without changing it: words between white space, or the cells of a table's row. */
#ifndef RB_BASE_TEXT_TOKENISER_H
#define RB_BASE_TEXT_TOKENISER_H

#include <stdint.h>
#include <string.h>
#include <strings.h>

#include "base/error.h"

enum { RB_TOKEN_SIZE = 512 };

typedef struct rb_tokeniser {
    const char *rest, *end; /* a NUL stands at the end */
    size_t line;            /* of the last token, from 1; 0 if rb_next_line is yet to find the first */
    bool any_case;          /* for rb_token_is */
    /* As in mesh files: a backslash joins two lines, and a minus after a digit starts a word. */
    bool mesh_syntax;
    /* 0 for words. Between cells: a semicolon, a comma, a tab for any run of tabs, or a space for any run of
     * blanks. Cells lose the spaces and quotes round them, and an empty one is a token too. */
    char separator;
    char token[RB_TOKEN_SIZE]; /* a longer one is cut short, and marked so that it is no number */
} rb_tokeniser;

rb_tokeniser rb_words_of(const char *text);
/* The cells of one line. Spaces separate only if nothing else does, since a title may hold some. */
rb_tokeniser rb_title_cells(const char *line);
/* Here commas come last, so that "0,5 0,25" is refused and not read as four numbers. */
rb_tokeniser rb_number_cells(const char *line);

/* Each moves on, and gives false if the line, or for the last two the text, has no more. */
bool rb_next_in_line(rb_tokeniser *t);
bool rb_next_token(rb_tokeniser *t);
bool rb_next_line(rb_tokeniser *t);
void rb_skip_line(rb_tokeniser *t);
/* These read the next token, and their errors name the line. `what` is, say, "a coordinate". */
bool rb_next_real(rb_tokeniser *t, const char *what, double *value, rb_error *error);
bool rb_next_count(rb_tokeniser *t, const char *what, uint64_t *value, rb_error *error);

static inline bool rb_token_is(const rb_tokeniser *t, const char *word)
{
    return (t->any_case ? strcasecmp(t->token, word) : strcmp(t->token, word)) == 0;
}

#endif

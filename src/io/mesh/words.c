#include "io/mesh/words.h"

#include <string.h>

#include "base/text/number.h"

rb_words rb_words_of(const char *text)
{
    return (rb_words){.rest = text, .line = 1};
}

static bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

bool rb_words_next_in_line(rb_words *words)
{
    const char *at = words->rest;
    for (; (is_space(*at) && *at != '\n') || (at[0] == '\\' && at[1] == '\n'); at++)
        if (*at == '\\') {
            at++;
            words->line++;
        }
    size_t length = 0;
    for (char last = 0; *at && !is_space(*at) && !(*at == '-' && last >= '0' && last <= '9'); last = *at++)
        if (length + 1 < sizeof words->word)
            words->word[length++] = *at;
        else
            words->word[length - 1] = '?';
    words->word[length] = '\0';
    words->rest = at;
    return length > 0;
}

bool rb_words_next(rb_words *words)
{
    const size_t line = words->line;
    while (!rb_words_next_in_line(words)) {
        if (!*words->rest) {
            words->line = line;
            return false;
        }
        words->rest++;
        words->line++;
    }
    return true;
}

void rb_words_skip_line(rb_words *words)
{
    words->rest += strcspn(words->rest, "\n");
}

bool rb_word_is(const rb_words *words, const char *word)
{
    return strcmp(words->word, word) == 0;
}

bool rb_word_is_finite(const rb_words *words)
{
    size_t digits = 0, points = 0;
    const char *at = words->word + (words->word[0] == '-');
    for (; *at == '.' || (*at >= '0' && *at <= '9'); at++)
        ++*(*at == '.' ? &points : &digits);
    double value;
    return (!*at && digits > 0 && points <= 1) ||
           (!strchr(at, '_') && rb_parse_real(words->word, &value, NULL));
}

static bool expect_word(rb_words *words, const char *what, rb_error *error)
{
    return rb_words_next(words) ||
           rb_fail(error, "line %zu: truncated: the file ends where %s should follow", words->line, what);
}

bool rb_words_real(rb_words *words, const char *what, double *value, rb_error *error)
{
    return expect_word(words, what, error) &&
           (rb_parse_real(words->word, value, NULL) ||
            rb_fail(error, "line %zu: %s must be a finite number, not '%.95s'", words->line, what,
                    words->word));
}

bool rb_words_count(rb_words *words, const char *what, uint64_t *value, rb_error *error)
{
    return expect_word(words, what, error) &&
           (rb_parse_count(words->word, value, NULL) ||
            rb_fail(error, "line %zu: %s must be a whole number, not '%.95s'", words->line, what,
                    words->word));
}

bool rb_words_vertex(rb_words *words, rb_polygons *exact, rb_error *error)
{
    double xyz[3] = {0};
    for (int k = 0; k < 3; k++) {
        if (!rb_words_next_in_line(words))
            return rb_fail(error, "line %zu: truncated: a vertex has %d of its 3 coordinates", words->line,
                           k);
        if (exact ? !rb_parse_real(words->word, &xyz[k], NULL) : !rb_word_is_finite(words))
            return rb_fail(error, "line %zu: a coordinate must be a finite number, not '%.95s'", words->line,
                           words->word);
    }
    if (exact)
        rb_polygons_add_vertex(exact, (rb_point){xyz[0], xyz[1], xyz[2]});
    return true;
}

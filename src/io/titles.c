#include "io/titles.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/text/suggest.h"
#include "base/text/text.h"

enum { LONGEST_WORD = 16 };

static const char *const *const position_words =
    RB_NAMES("point", "points", "pt", "pts", "p", "pos", "position", "positions", "pose", "coord", "coords",
             "coordinate", "coordinates", "vertex", "vertices", "location", "loc", "cartesian", "world",
             "global", "field");

static double metres_in(const char *unit)
{
    const struct {
        const char *const *names;
        double metres;
    } units[] = {
        {RB_NAMES("m", "metre", "metres", "meter", "meters"), 1},
        {RB_NAMES("cm", "centimetres", "centimeters"), 0.01},
        {RB_NAMES("mm", "millimetres", "millimeters"), 0.001},
        {RB_NAMES("km"), 1000},
        {RB_NAMES("in", "inch", "inches"), 0.0254},
        {RB_NAMES("ft", "foot", "feet"), 0.3048},
    };
    for (size_t i = 0; i < RB_COUNT_OF(units); i++)
        if (rb_names_include(units[i].names, unit))
            return units[i].metres;
    return NAN;
}

static bool is_letter(const char *at)
{
    return isalpha((unsigned char)*at) || ((unsigned char)*at >= 0x80 && rb_space_length(at) == 0);
}

/* Copies a run of letters or of digits, in lower case. A capital after a small letter starts a new word, as
 * in posX. */
static const char *take_word(const char *at, char word[LONGEST_WORD + 1])
{
    const bool letters = is_letter(at);
    size_t length = 0;
    do {
        if (length < LONGEST_WORD)
            word[length++] = (char)tolower((unsigned char)*at);
        at++;
    } while (letters ? is_letter(at) && !(isupper((unsigned char)*at) && islower((unsigned char)at[-1]))
                     : isdigit((unsigned char)*at));
    word[length] = '\0';
    return at;
}

typedef struct title_reading {
    rb_title title;
    bool in_brackets, after_position, after_in;
} title_reading;

static bool is_one_of(const char *word, const char *letters)
{
    return !word[1] && strchr(letters, *word);
}

/* False if the word shows that the column holds something else. */
static bool read_word(title_reading *r, const char *word)
{
    rb_title *t = &r->title;
    const bool has_axis = t->axis != RB_NO_AXIS;
    if (!has_axis && (is_one_of(word, "xyz") || (r->after_position && is_one_of(word, "012")))) {
        t->axis = (size_t)(*word - (*word >= 'x' ? 'x' : '0'));
    } else if (has_axis && (r->in_brackets || !isnan(metres_in(word)))) {
        /* A second unit makes a rate, as in m/s, unless the first was the word in "x in mm". */
        t->metres = t->metres == 0 || r->after_in ? metres_in(word) : NAN;
    } else if (!rb_names_include(position_words, word)) {
        return false;
    }
    r->after_position = rb_names_include(position_words, word);
    r->after_in = strcmp(word, "in") == 0;
    return true;
}

rb_title rb_title_of(const char *text)
{
    title_reading r = {.title.axis = RB_NO_AXIS};
    while (*text) {
        char word[LONGEST_WORD + 1];
        if (!is_letter(text) && !isdigit((unsigned char)*text)) {
            r.in_brackets = *text == '[' || *text == '(' || (r.in_brackets && *text != ']' && *text != ')');
            text += rb_space_length(text) ? rb_space_length(text) : 1;
            continue;
        }
        text = take_word(text, word);
        if (!read_word(&r, word))
            return (rb_title){.axis = RB_NO_AXIS};
    }
    return r.title;
}

bool rb_cell_is_numeric(const char *cell)
{
    const char *digits = cell + strspn(cell, "+-.");
    return isdigit((unsigned char)*digits) || rb_starts_with(cell, RB_UNICODE_MINUS) ||
           strcasecmp(digits, "nan") == 0 || strcasecmp(digits, "inf") == 0 ||
           (*cell == '#' && !rb_comment_starts(cell));
}

bool rb_comment_starts(const char *text)
{
    if (*text != '#')
        return false;
    const char after_word = text[1 + strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0")];
    return after_word != '!' && after_word != '?' && !rb_starts_with(text, "#N/A");
}

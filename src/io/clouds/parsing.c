#include "io/clouds/parsing.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/text/number.h"

static const double FARTHEST = 1e9;

char *rb_parsing_line(rb_parsing *p)
{
    if (p->rest.size == 0)
        return NULL;
    char *line = p->rest.data, *end = memchr(line, '\n', p->rest.size);
    const size_t taken = end ? (size_t)(end - line) + 1 : p->rest.size;
    if (end)
        *end = '\0';
    p->rest = (rb_bytes){line + taken, p->rest.size - taken};
    p->line++;
    return line;
}

static void split(rb_parsing *p, char *line)
{
    const char *separators = " \t\r";
    char *state = NULL;
    p->word_count = 0;
    for (char *word = strtok_r(line, separators, &state); word && p->word_count < RB_SENSED_MAX_WORDS;
         word = strtok_r(NULL, separators, &state))
        p->words[p->word_count++] = word;
}

bool rb_parsing_next(rb_parsing *p)
{
    for (char *line = rb_parsing_line(p); line; line = rb_parsing_line(p)) {
        split(p, line);
        if (p->word_count > 0 && p->words[0][0] != '#')
            return true;
    }
    return false;
}

bool rb_parsing_is(const rb_parsing *p, size_t word, const char *text)
{
    return word < p->word_count && strcasecmp(p->words[word], text) == 0;
}

bool rb_parsing_count(const rb_parsing *p, size_t word, size_t most, size_t *count)
{
    uint64_t value;
    if (word >= p->word_count || !rb_parse_count(p->words[word], &value, NULL) || value > most)
        return rb_parsing_fail(p, "%.40s: expected a whole number up to %zu", p->words[0], most);
    *count = value;
    return true;
}

bool rb_parsing_fail(const rb_parsing *p, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(p->error->message, sizeof p->error->message, format, arguments);
    va_end(arguments);
    return rb_fail_within(p->error, "%s:%zu", p->path, p->line);
}

void rb_layout_add(rb_row_layout *layout, const char *name, char type, size_t size, size_t count)
{
    for (size_t axis = 0; axis < 3; axis++) {
        if (strcasecmp(name, (const char[]){"xyz"[axis], '\0'}) != 0 || count == 0)
            continue;
        layout->in_doubt |= layout->size[axis] > 0 || count > 1;
        layout->column[axis] = layout->columns;
        layout->offset[axis] = layout->bytes;
        layout->size[axis] = size;
        layout->type[axis] = type;
    }
    layout->columns += count;
    layout->bytes += size * count;
    for (size_t axis = 0; axis < 3; axis++)
        layout->step[axis] = layout->bytes;
}

/* Depth cameras write NaN where they saw nothing. */
static bool take_point(const rb_parsing *p, const double at[3])
{
    if (!isfinite(at[0]) || !isfinite(at[1]) || !isfinite(at[2]))
        return true;
    if (fabs(at[0]) > FARTHEST || fabs(at[1]) > FARTHEST || fabs(at[2]) > FARTHEST)
        return rb_parsing_fail(p, "a point is more than %g from the origin", FARTHEST);
    p->file->cubes[p->file->count++].centre = (rb_point){at[0], at[1], at[2]};
    return true;
}

bool rb_take_text_point(rb_parsing *p, const size_t column[3])
{
    double at[3];
    for (size_t axis = 0; axis < 3; axis++) {
        const char *word = p->words[column[axis]], *unsigned_word = word + (*word == '-' || *word == '+');
        if (rb_parse_real(word, &at[axis], p->error)) {
            at[axis] *= p->scale[axis];
            continue;
        }
        if (strcasecmp(unsigned_word, "nan") != 0 && strcasecmp(unsigned_word, "inf") != 0)
            return rb_fail_within(p->error, "%s:%zu", p->path, p->line);
        at[axis] = NAN;
    }
    return take_point(p, at);
}

static bool make_room(const rb_parsing *p, const rb_row_layout *layout, size_t count, size_t least_bytes)
{
    if (!layout->size[0] || !layout->size[1] || !layout->size[2])
        return rb_parsing_fail(p, "the points need fields named x, y and z");
    if (layout->in_doubt)
        return rb_parsing_fail(p, "x, y and z must each be one field of one number");
    if (count > p->rest.size / least_bytes)
        return rb_parsing_fail(p, "the file is cut short: its header promises %zu points", count);
    p->file->cubes = RB_NEW(p->store, rb_cube, count);
    return true;
}

bool rb_take_text_rows(rb_parsing *p, const rb_row_layout *layout, size_t count)
{
    if (!make_room(p, layout, count, strlen("0 0 0")))
        return false;
    const size_t wanted = layout->columns < RB_SENSED_MAX_WORDS ? layout->columns : RB_SENSED_MAX_WORDS;
    if (layout->column[0] >= wanted || layout->column[1] >= wanted || layout->column[2] >= wanted)
        return rb_parsing_fail(p, "x, y and z must be among the first %d numbers", RB_SENSED_MAX_WORDS);
    for (size_t i = 0; i < count; i++) {
        if (!rb_parsing_next(p))
            return rb_parsing_fail(p, "the file is cut short: it has %zu of its %zu points", i, count);
        if (p->word_count != wanted)
            return rb_parsing_fail(p, "expected %zu numbers, not %zu", layout->columns, p->word_count);
        if (!rb_take_text_point(p, layout->column))
            return false;
    }
    return true;
}

bool rb_take_binary_rows(rb_parsing *p, const rb_row_layout *layout, size_t count)
{
    if (!make_room(p, layout, count, layout->bytes))
        return false;
    for (size_t i = 0; i < count; i++) {
        double at[3];
        for (size_t axis = 0; axis < 3; axis++)
            at[axis] = rb_binary_number(p->rest.data + layout->offset[axis] + i * layout->step[axis],
                                        layout->type[axis], layout->size[axis], layout->big_endian);
        if (!take_point(p, at))
            return false;
    }
    const size_t taken = count * layout->bytes;
    p->rest = (rb_bytes){p->rest.data + taken, p->rest.size - taken};
    return true;
}

/* PCL pads a binary file with zeros. */
bool rb_take_last_rows(rb_parsing *p, const rb_row_layout *layout, size_t count, bool as_text)
{
    if (!(as_text ? rb_take_text_rows : rb_take_binary_rows)(p, layout, count))
        return false;
    bool more = as_text && rb_parsing_next(p);
    for (size_t i = 0; !as_text && p->rest.size >= layout->bytes && i < p->rest.size && !more; i++)
        more = p->rest.data[i] != '\0';
    return !more || rb_parsing_fail(p, "there are more points than the header's %zu", count);
}

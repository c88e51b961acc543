#include "io/clouds/parser.h"

#include "base/text/number.h"

static const double MAX_COORDINATE = 1e9;

bool rb_cloud_next_line(rb_cloud_parser *p)
{
    while (rb_next_line(&p->tokens))
        if (rb_next_in_line(&p->tokens) && p->tokens.token[0] != '#')
            return true;
    return false;
}

size_t rb_cloud_split(rb_cloud_parser *p, rb_tokeniser *tokens)
{
    size_t filled = 0;
    for (p->word_count = 0; p->word_count < RB_CLOUD_MAX_COLUMNS && rb_next_in_line(tokens);) {
        memcpy(p->words[p->word_count++], tokens->token, strlen(tokens->token) + 1);
        filled = tokens->token[0] ? p->word_count : filled;
    }
    return filled;
}

bool rb_cloud_next_row(rb_cloud_parser *p)
{
    while (rb_next_line(&p->tokens))
        if (rb_cloud_split(p, &p->tokens) > 0 && p->words[0][0] != '#')
            return true;
    return false;
}

bool rb_cloud_word_is(const rb_cloud_parser *p, size_t word, const char *text)
{
    return word < p->word_count && strcasecmp(p->words[word], text) == 0;
}

rb_bytes rb_cloud_body(const rb_cloud_parser *p)
{
    rb_tokeniser ahead = p->tokens;
    rb_next_line(&ahead);
    return (rb_bytes){p->bytes.data + (ahead.rest - p->bytes.data), (size_t)(ahead.end - ahead.rest)};
}

bool rb_cloud_count(const rb_cloud_parser *p, const char *keyword, const char *text, size_t most,
                    size_t *count)
{
    uint64_t value;
    if (!rb_parse_count(text, &value, NULL) || value > most)
        return rb_fail(p->error, "%.40s: expected a whole number up to %zu", keyword, most);
    *count = value;
    return true;
}

void rb_layout_add(rb_row_layout *layout, const char *name, char type, size_t size, size_t count)
{
    for (size_t axis = 0; axis < 3; axis++) {
        if (strcasecmp(name, (const char[]){"xyz"[axis], '\0'}) != 0 || count == 0)
            continue;
        layout->ambiguous |= layout->size[axis] > 0 || count > 1;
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

/* A point that is not finite is left out, since depth cameras write NaN where they saw nothing. */
static bool add_point(const rb_cloud_parser *p, const double at[3])
{
    if (fabs(at[0]) <= MAX_COORDINATE && fabs(at[1]) <= MAX_COORDINATE && fabs(at[2]) <= MAX_COORDINATE)
        p->file->cubes[p->file->count++].centre = (rb_point){at[0], at[1], at[2]};
    else if (isfinite(at[0]) && isfinite(at[1]) && isfinite(at[2]))
        return rb_fail(p->error, "a point is more than %g from the origin", MAX_COORDINATE);
    return true;
}

bool rb_cloud_add_text_point(rb_cloud_parser *p, const size_t column[3])
{
    double at[3];
    for (size_t axis = 0; axis < 3; axis++) {
        const char *word = p->words[column[axis]], *unsigned_word = word + (*word == '-' || *word == '+');
        if (rb_parse_real(word, &at[axis], p->error)) {
            at[axis] *= p->scale[axis];
            continue;
        }
        if (strcasecmp(unsigned_word, "nan") != 0 && strcasecmp(unsigned_word, "inf") != 0)
            return false;
        at[axis] = NAN;
    }
    return add_point(p, at);
}

static bool read_text_rows(rb_cloud_parser *p, const rb_row_layout *layout, size_t count)
{
    const size_t wanted = layout->columns < RB_CLOUD_MAX_COLUMNS ? layout->columns : RB_CLOUD_MAX_COLUMNS;
    if (layout->column[0] >= wanted || layout->column[1] >= wanted || layout->column[2] >= wanted)
        return rb_fail(p->error, "x, y and z must be among the first %d numbers", RB_CLOUD_MAX_COLUMNS);
    for (size_t i = 0; i < count; i++) {
        if (!rb_cloud_next_row(p))
            return rb_fail(p->error, "the file is cut short: it has %zu of its %zu points", i, count);
        if (p->word_count != wanted)
            return rb_fail(p->error, "expected %zu numbers, not %zu", layout->columns, p->word_count);
        if (!rb_cloud_add_text_point(p, layout->column))
            return false;
    }
    return true;
}

static bool read_binary_rows(const rb_cloud_parser *p, const rb_row_layout *layout, rb_bytes body,
                             size_t count)
{
    for (size_t i = 0; i < count; i++) {
        double at[3];
        for (size_t axis = 0; axis < 3; axis++)
            at[axis] = rb_binary_number(body.data + layout->offset[axis] + i * layout->step[axis],
                                        layout->type[axis], layout->size[axis], layout->big_endian);
        if (!add_point(p, at))
            return false;
    }
    return true;
}

/* PCL pads a binary file with zeros, which are no further rows. */
static bool has_more_binary_rows(const rb_row_layout *layout, rb_bytes body, size_t count)
{
    const size_t used = count * layout->bytes;
    for (size_t i = used; i < body.size; i++)
        if (body.data[i] != '\0')
            return body.size - used >= layout->bytes;
    return false;
}

bool rb_cloud_read_rows(rb_cloud_parser *p, const rb_row_layout *layout, rb_bytes body, size_t count,
                        bool last)
{
    if (!layout->size[0] || !layout->size[1] || !layout->size[2])
        return rb_fail(p->error, "the points need fields named x, y and z");
    if (layout->ambiguous)
        return rb_fail(p->error, "x, y and z must each be one field of one number");
    if (count > body.size / (layout->binary ? layout->bytes : strlen("0 0 0")))
        return rb_fail(p->error, "the file is cut short: its header promises %zu points", count);
    p->file->cubes = RB_NEW(p->store, rb_cube, count);
    if (layout->binary ? !read_binary_rows(p, layout, body, count) : !read_text_rows(p, layout, count))
        return false;
    if (last && (layout->binary ? has_more_binary_rows(layout, body, count) : rb_cloud_next_line(p)))
        return rb_fail(p->error, "there are more points than the header's %zu", count);
    return true;
}

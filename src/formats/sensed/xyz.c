/* A cloud as plain text: x y z on each line, apart by spaces, commas or semicolons. Further columns are
 * passed over, and so are titles above the first point. */
#include <ctype.h>
#include <string.h>

#include "formats/sensed/parsing.h"

/* A comma parts numbers only where nothing else does, so that 0,5 is refused and not read as two. */
static const char *separators_of(const char *line)
{
    const char *space = strpbrk(line, " \t"), *comma = strchr(line, ',');
    const bool spaced = space && space[strspn(space, " \t\r")] != '\0' && space[-1] != ',' && space[1] != ',';
    return strchr(line, ';') ? " \t\r\";" : comma && !spaced ? " \t\r\"," : " \t\r\"";
}

static bool starts_with_number(const char *word)
{
    return isdigit((unsigned char)word[strspn(word, "+-.")]) || strncmp(word, "\xE2\x88\x92", 3) == 0;
}

static size_t most_lines(rb_bytes bytes)
{
    size_t lines = 1;
    for (size_t i = 0; i < bytes.size; i++)
        lines += bytes.data[i] == '\n';
    const size_t fitting = bytes.size / strlen("0 0 0") + 1;
    return lines < fitting ? lines : fitting;
}

/* A title may name the columns, in any order. */
static void find_columns(const rb_parsing *p, size_t column[3])
{
    rb_row_layout named = {0};
    for (size_t i = 0; i < p->word_count; i++)
        rb_layout_add(&named, p->words[i] + strspn(p->words[i], "/"), 'F', 1, 1);
    if (named.size[0] && named.size[1] && named.size[2])
        memcpy(column, named.column, sizeof named.column);
}

bool rb_parse_xyz(rb_parsing *p)
{
    const size_t room = most_lines(p->rest);
    if (room > RB_SENSED_MAX_CUBES)
        return rb_fail(p->error, "%s: a cloud may have at most %d points", p->path, RB_SENSED_MAX_CUBES);
    p->file->cubes = RB_NEW(p->store, rb_cube, room);
    size_t column[] = {0, 1, 2}, width = 0;
    for (char *line = rb_parsing_line(p); line; line = rb_parsing_line(p)) {
        line += strspn(line, " \t");
        rb_parsing_split(p, line, separators_of(line));
        if (p->word_count == 0 || p->words[0][0] == '#')
            continue;
        if (width == 0 && (p->word_count == 1 || !starts_with_number(p->words[0]))) {
            find_columns(p, column);
            continue;
        }
        if (p->word_count <= column[0] || p->word_count <= column[1] || p->word_count <= column[2])
            return rb_parsing_fail(p, "expected x, y and z, but there are only %zu values", p->word_count);
        if (width > 0 && p->word_count != width)
            return rb_parsing_fail(p, "this line has %zu values, and those above have %zu", p->word_count,
                                   width);
        width = p->word_count;
        if (!rb_take_text_point(p, column))
            return false;
    }
    return true;
}

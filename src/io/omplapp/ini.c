#include "io/omplapp/ini.h"

#include <ctype.h>
#include <ini.h>
#include <string.h>

#include "base/text/number.h"

typedef struct parsing {
    rb_store *store;
    rb_yaml *ini;
    rb_lines lines;
    const char *line; /* in full; inih sees only as much as its buffer holds */
} parsing;

/* No-break spaces come with text pasted from a web page, and look like any other space. */
static void plain_spaces(char *line)
{
    char *out = line;
    for (const char *in = line; *in;) {
        const bool no_break = rb_starts_with(in, RB_NO_BREAK_SPACE);
        *out++ = (char)(no_break ? ' ' : *in);
        in += no_break ? strlen(RB_NO_BREAK_SPACE) : 1;
    }
    *out = '\0';
}

static void cut_comment(char *line)
{
    char *end = line;
    while (*end && !(strchr("#;", *end) && (end == line || isblank((unsigned char)end[-1]))))
        end++;
    while (end > line && isblank((unsigned char)end[-1]))
        end--;
    *end = '\0';
}

/* Lines come trimmed, so that inih never takes an indented one for more of the value before it. */
static char *next_line(char *buffer, int size, void *context)
{
    parsing *p = context;
    char *line = p->ini->count <= RB_INI_MAX_ENTRIES ? rb_lines_next(&p->lines) : NULL;
    if (!line)
        return NULL;
    plain_spaces(line);
    line += strspn(line, " \t");
    cut_comment(line);
    p->line = line;
    snprintf(buffer, (size_t)size - 2, "%s", line);
    return buffer;
}

static const char *whole_value(const parsing *p)
{
    const char *value = p->line + strcspn(p->line, "=:") + 1;
    value += strspn(value, " \t");
    const size_t length = strlen(value);
    const bool quoted = length >= 2 && value[0] == '"' && value[length - 1] == '"';
    return rb_store_format(p->store, "%.*s", (int)(quoted ? length - 2 : length), quoted ? value + 1 : value);
}

static int add_entry(void *context, const char *section, const char *name, const char *value)
{
    parsing *p = context;
    if (!name || !value)
        return !name;
    char *key = rb_store_format(p->store, "%s%s%s", section, *section ? "." : "", name);
    for (char *c = key; *c; c++)
        *c = *c >= 'A' && *c <= 'Z' ? (char)(*c - 'A' + 'a') : *c;
    rb_yaml *entry = rb_yaml_place(rb_yaml_new(p->store, RB_YAML_SCALAR), p->ini->file, p->lines.number);
    entry->key = key;
    entry->text = whole_value(p);
    rb_yaml_append(p->store, p->ini, entry);
    return 1;
}

const rb_yaml *rb_ini_parse(rb_store *store, rb_text *text, rb_error *error)
{
    rb_yaml *ini = rb_yaml_place(rb_yaml_new(store, RB_YAML_MAP), text->path, 1);
    parsing p = {.store = store, .ini = ini, .lines = rb_text_lines(text)};
    const int bad_line = ini_parse_stream(next_line, &p, add_entry, &p);
    if (bad_line != 0)
        rb_fail(error, "%s:%d: expected `[section]` or `key = value`", ini->file, bad_line);
    else if (ini->count > RB_INI_MAX_ENTRIES)
        rb_fail(error, "%s:%zu: more than %d keys", ini->file, p.lines.number, RB_INI_MAX_ENTRIES);
    else
        return ini;
    return NULL;
}

const char *rb_ini_name_in(const rb_yaml *entry, const char *section)
{
    const size_t length = strlen(section);
    return rb_starts_with(entry->key, section) && entry->key[length] == '.' ? entry->key + length + 1 : NULL;
}

bool rb_ini_is_zero(const rb_yaml *entry)
{
    double value;
    return rb_parse_real(entry->text, &value, NULL) && value == 0;
}

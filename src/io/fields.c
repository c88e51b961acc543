#include "io/fields.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/text/text.h"

static const char BLANKS[] = " \t\r";

static bool has_blanks_between_words(const char *line)
{
    for (const char *gap = strpbrk(line, BLANKS); gap;) {
        const char *after = gap + strspn(gap, BLANKS);
        if (gap > line && gap[-1] != ',' && *after != ',' && *after != '\0')
            return true;
        gap = strpbrk(after, BLANKS);
    }
    return false;
}

rb_fields rb_fields_of_titles(char *line)
{
    for (const char *separator = ";,\t"; *separator; separator++)
        if (strchr(line + strspn(line, BLANKS), *separator))
            return (rb_fields){line, *separator};
    return (rb_fields){line, ' '};
}

rb_fields rb_fields_of_numbers(char *line)
{
    rb_fields fields = rb_fields_of_titles(line);
    if (fields.separator == '\t' || (fields.separator == ',' && has_blanks_between_words(line)))
        fields.separator = ' ';
    return fields;
}

static char *bare(char *field)
{
    field = rb_trim_spaces(field);
    const size_t length = strlen(field);
    if (length < 2 || field[0] != '"' || field[length - 1] != '"')
        return field;
    field[length - 1] = '\0';
    return rb_trim_spaces(field + 1);
}

static char *end_of_field(char *field, char separator)
{
    char *closing = *field == '"' ? strchr(field + 1, '"') : NULL, *end = closing ? closing : field;
    end += strcspn(end, separator == ' ' ? BLANKS : (const char[]){separator, '\0'});
    const bool unit_follows = separator == ' ' && *end == ' ' && (end[1] == '[' || end[1] == '(');
    return unit_follows ? end + 1 + strcspn(end + 1, BLANKS) : end;
}

char *rb_fields_next(rb_fields *fields)
{
    if (!fields->rest)
        return NULL;
    char *field = fields->rest + strspn(fields->rest, BLANKS), *end = end_of_field(field, fields->separator);
    fields->rest = *end ? end + 1 : NULL;
    *end = '\0';
    return *field || !strchr(BLANKS, fields->separator) ? bare(field) : NULL;
}

bool rb_field_is_numeric(const char *field)
{
    static const char unicode_minus[] = "\xE2\x88\x92";
    const char *digits = field + strspn(field, "+-.");
    return isdigit((unsigned char)*digits) || strncmp(field, unicode_minus, strlen(unicode_minus)) == 0 ||
           strcasecmp(digits, "nan") == 0 || strcasecmp(digits, "inf") == 0 ||
           (*field == '#' && !rb_comment_starts(field));
}

bool rb_comment_starts(const char *text)
{
    if (*text != '#')
        return false;
    const char after_word = text[1 + strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0")];
    return after_word != '!' && after_word != '?' && strncmp(text, "#N/A", strlen("#N/A")) != 0;
}

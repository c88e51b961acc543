#include "formats/fields.h"

#include <stdbool.h>
#include <string.h>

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
    if (strchr(line, ';'))
        return (rb_fields){line, ';'};
    return (rb_fields){line, strchr(line, ',') ? ',' : ' '};
}

rb_fields rb_fields_of_numbers(char *line)
{
    rb_fields fields = rb_fields_of_titles(line);
    if (fields.separator == ',' && has_blanks_between_words(line))
        fields.separator = ' ';
    return fields;
}

static char *bare(char *field)
{
    char *end = field + strlen(field);
    while (end > field && strchr(BLANKS, end[-1]))
        end--;
    const bool quoted = end - field >= 2 && field[0] == '"' && end[-1] == '"';
    *(end - quoted) = '\0';
    return field + quoted;
}

char *rb_fields_next(rb_fields *fields)
{
    if (!fields->rest)
        return NULL;
    fields->rest += strspn(fields->rest, BLANKS);
    if (fields->separator != ' ')
        return bare(strsep(&fields->rest, (const char[]){fields->separator, '\0'}));
    return *fields->rest ? bare(strsep(&fields->rest, BLANKS)) : NULL;
}

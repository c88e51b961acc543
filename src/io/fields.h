/* Cutting a line of numbers into fields, however a person or a spreadsheet separated them. */
#ifndef RB_IO_FIELDS_H
#define RB_IO_FIELDS_H

#include <stdbool.h>

typedef struct rb_fields {
    char *rest;     /* cut up in place */
    char separator; /* a semicolon, a comma, a tab for any run of tabs, or a space for any run of blanks */
} rb_fields;

/* Commas separate only where nothing else does, so that "0,5 0,25" is refused and not read as four numbers.
 */
rb_fields rb_fields_of_numbers(char *line);
/* Spaces separate only where nothing else does, since a column's title may hold some. */
rb_fields rb_fields_of_titles(char *line);
/* Without the blanks, no-break spaces and quotes round it. A no-break space never separates, and nothing does
 * between quotes or before a unit in brackets. An empty cell gives "", and the end of the line NULL. */
char *rb_fields_next(rb_fields *fields);

/* Whether a field was meant for a number, though it may not parse. Such a field is no title. */
bool rb_field_is_numeric(const char *field);
/* Whether a comment starts here. A spreadsheet's #N/A or #DIV/0! is a value, whose row must not be skipped.
 */
bool rb_comment_starts(const char *text);

#endif

/* Cutting a line of numbers into fields, however a person or a spreadsheet separated them. */
#ifndef RB_FORMATS_FIELDS_H
#define RB_FORMATS_FIELDS_H

typedef struct rb_fields {
    char *rest;     /* cut up in place */
    char separator; /* a semicolon, a comma, or a space for any run of blanks */
} rb_fields;

/* Commas separate only where nothing else does, so that "0,5 0,25" is refused and not read as four numbers.
 */
rb_fields rb_fields_of_numbers(char *line);
/* Blanks separate only where nothing else does, since a column's title may hold some. */
rb_fields rb_fields_of_titles(char *line);
/* Without the blanks and quotes round it. An empty cell gives "", and the end of the line NULL. */
char *rb_fields_next(rb_fields *fields);

#endif

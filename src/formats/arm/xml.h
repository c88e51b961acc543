/* XML as a tree of elements and attributes, each knowing where it was written. Text between tags is dropped.
 */
#ifndef RB_FORMATS_ARM_XML_H
#define RB_FORMATS_ARM_XML_H

#include "formats/text.h"

enum { RB_XML_MAX_MEGABYTES = 16, RB_XML_MAX_DEPTH = 64 };

typedef struct rb_xml {
    const char *name;
    const char **attributes; /* name, value, name, value, and NULL */
    struct rb_xml *parent, *first_child, *last_child, *next;
    const char *file;
    size_t line;
} rb_xml;

/* The root, which must be a <robot> with no xacro left in it. NULL on failure. */
const rb_xml *rb_xml_parse_robot(rb_store *store, const rb_text *text, rb_error *error);

/* The first child, and the next sibling, that has this name. NULL if there is none, or for a NULL element. */
const rb_xml *rb_xml_child(const rb_xml *element, const char *name);
const rb_xml *rb_xml_next(const rb_xml *element);
/* NULL if it is absent, or for a NULL element. */
const char *rb_xml_attribute(const rb_xml *element, const char *name);
/* The same, with an error. */
const char *rb_xml_need(const rb_xml *element, const char *name, rb_error *error);
/* Numbers apart by spaces. They are left alone if the attribute is absent. */
bool rb_xml_reals(const rb_xml *element, const char *name, size_t count, double *values, rb_error *error);

/* Both return false. The second puts the element's place before the message that is already there. */
bool rb_xml_fail(const rb_xml *element, rb_error *error, const char *format, ...) RB_PRINTF(3, 4);
bool rb_xml_fail_at(const rb_xml *element, rb_error *error);

#endif

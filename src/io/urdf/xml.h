/* XML as a tree of elements and attributes, each knowing where it was written. */
#ifndef RB_IO_URDF_XML_H
#define RB_IO_URDF_XML_H

#include "io/loader.h"

enum { RB_XML_MAX_MEGABYTES = 16, RB_XML_MAX_DEPTH = 64 };

typedef struct rb_xml {
    const char *name;
    const char **attributes; /* name, value, name, value, and NULL */
    const char *text;        /* the first word that stands between its tags, or NULL */
    struct rb_xml *parent, *first_child, *last_child, *next;
    const char *file;
    size_t line;
} rb_xml;

/* What a format allows an element. Lists of rules end with one that has no name. */
typedef struct rb_xml_rule {
    const char *name;
    const char *const *attributes;
    const struct rb_xml_rule *children;
    const char *const *irrelevant; /* children that have no bearing on results, whatever is in them */
    bool once;                     /* only the first of its name is read */
} rb_xml_rule;

/* Both give the root, or NULL on failure. The second requires a <robot> with no xacro left in it. */
const rb_xml *rb_xml_parse(rb_store *store, const rb_text *text, rb_error *error);
const rb_xml *rb_xml_parse_robot(rb_store *store, const rb_text *text, rb_error *error);

/* The first child, and the next sibling, that has this name. NULL if there is none, or for a NULL element. */
const rb_xml *rb_xml_child(const rb_xml *element, const char *name);
const rb_xml *rb_xml_next(const rb_xml *element);
/* NULL if it is absent, or for a NULL element. */
const char *rb_xml_attribute(const rb_xml *element, const char *name);
/* The same, but an absent attribute is an error. */
const char *rb_xml_need(const rb_xml *element, const char *name, rb_error *error);
bool rb_xml_attribute_is(const rb_xml *element, const char *name, const char *value);
/* Numbers separated by spaces. They are left alone if the attribute is absent. */
bool rb_xml_reals(const rb_xml *element, const char *name, size_t count, double *values, rb_error *error);

/* xml_rules.c: warns of all that the rule does not know. */
void rb_xml_check(rb_loader *loader, const rb_xml *element, const rb_xml_rule *rule);
/* The element's place, and rb_yaml_fail and rb_yaml_fail_at for that place. */
#define RB_XML_AT(element) RB_PLACE((element)->file, (element)->line)
#define rb_xml_fail(element, ...) rb_yaml_fail(RB_XML_AT(element), __VA_ARGS__)
#define rb_xml_fail_at(element, error) rb_yaml_fail_at(RB_XML_AT(element), error)

#endif

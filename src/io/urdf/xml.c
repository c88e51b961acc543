#include "io/urdf/xml.h"

#include <expat.h>
#include <math.h>
#include <string.h>

#include "base/text/number.h"
#include "base/text/tokeniser.h"

static const char SPACES[] = " \t\n\r";
static const double LARGEST_NUMBER = 1e9;

typedef struct building {
    rb_store *store;
    XML_Parser parser;
    const char *file;
    rb_xml *root, *open;
    size_t depth;
} building;

static void XMLCALL open_element(void *data, const XML_Char *name, const XML_Char **attributes)
{
    building *b = data;
    if (++b->depth > RB_XML_MAX_DEPTH)
        XML_StopParser(b->parser, XML_FALSE);
    size_t count = 0;
    while (attributes[count])
        count++;
    rb_xml *element = RB_NEW(b->store, rb_xml, 1);
    *element = (rb_xml){.name = rb_store_text(b->store, name),
                        .attributes = RB_NEW(b->store, const char *, count + 1),
                        .parent = b->open,
                        .file = b->file,
                        .line = XML_GetCurrentLineNumber(b->parser)};
    for (size_t i = 0; i < count; i++)
        element->attributes[i] = rb_store_text(b->store, attributes[i]);
    if (!b->open)
        b->root = element;
    else if (b->open->last_child)
        b->open->last_child->next = element;
    else
        b->open->first_child = element;
    if (b->open)
        b->open->last_child = element;
    b->open = element;
}

static void XMLCALL close_element(void *data, const XML_Char *name)
{
    (void)name;
    building *b = data;
    b->depth--;
    b->open = b->open->parent;
}

static void XMLCALL take_text(void *data, const XML_Char *text, int length)
{
    enum { LONGEST_WORD = 200 };
    const building *b = data;
    int start = 0, end;
    while (start < length && strchr(SPACES, text[start]))
        start++;
    for (end = start; end < length && end - start < LONGEST_WORD && !strchr(SPACES, text[end]);)
        end++;
    if (end > start && b->open && !b->open->text)
        b->open->text = rb_store_format(b->store, "%.*s", end - start, text + start);
}

static bool free_of_xacro(const rb_xml *element, rb_error *error)
{
    const char *sign = rb_starts_with(element->name, "xacro:") ? element->name : NULL;
    /* Mesh names under <visual>, and plug-ins' settings, are never read. */
    if (strcmp(element->name, "visual") == 0 || strcmp(element->name, "gazebo") == 0)
        return true;
    for (const char **text = element->attributes; *text && !sign; text++)
        if (strstr(*text, "${") || strstr(*text, "$("))
            sign = *text;
    if (sign)
        return rb_xml_fail(element, error,
                           "'%.80s' is xacro, which must be expanded first: run `xacro FILE > NEW_FILE`, and "
                           "name the result",
                           sign);
    for (const rb_xml *child = element->first_child; child; child = child->next)
        if (!free_of_xacro(child, error))
            return false;
    return true;
}

const rb_xml *rb_xml_parse(rb_store *store, const rb_text *text, rb_error *error)
{
    building b = {.store = store, .parser = XML_ParserCreate("UTF-8"), .file = text->path};
    if (!b.parser)
        rb_out_of_memory();
    XML_SetUserData(b.parser, &b);
    XML_SetElementHandler(b.parser, open_element, close_element);
    XML_SetCharacterDataHandler(b.parser, take_text);
    /* expat refuses a blank line before the declaration, which ROS accepts. */
    const size_t blank = strspn(text->data, SPACES);
    const char *declared = rb_starts_with(text->data + blank, "<?xml ") ? strstr(text->data, "?>") : NULL;
    if (declared && blank > 0)
        XML_Parse(b.parser, text->data, (int)blank, XML_FALSE);
    const char *rest = declared && blank > 0 ? declared + 2 : text->data;
    const bool parsed = XML_Parse(b.parser, rest, (int)strlen(rest), XML_TRUE) == XML_STATUS_OK;
    if (!parsed)
        rb_fail(error, "%s:%lu: bad XML: %s", text->path, (unsigned long)XML_GetCurrentLineNumber(b.parser),
                XML_GetErrorCode(b.parser) == XML_ERROR_ABORTED
                    ? "elements are nested too deeply"
                    : XML_ErrorString(XML_GetErrorCode(b.parser)));
    XML_ParserFree(b.parser);
    return parsed ? b.root : NULL;
}

const rb_xml *rb_xml_parse_robot(rb_store *store, const rb_text *text, rb_error *error)
{
    const rb_xml *root = rb_xml_parse(store, text, error);
    if (root && strcmp(root->name, "robot") != 0) {
        rb_xml_fail(root, error, "expected <robot>, not <%.60s>", root->name);
        return NULL;
    }
    return root && free_of_xacro(root, error) ? root : NULL;
}

static const rb_xml *first_named(const rb_xml *element, const char *name)
{
    while (element && strcmp(element->name, name) != 0)
        element = element->next;
    return element;
}

const rb_xml *rb_xml_child(const rb_xml *element, const char *name)
{
    return element ? first_named(element->first_child, name) : NULL;
}

const rb_xml *rb_xml_next(const rb_xml *element)
{
    return first_named(element->next, element->name);
}

const char *rb_xml_attribute(const rb_xml *element, const char *name)
{
    for (size_t i = 0; element && element->attributes[i]; i += 2)
        if (strcmp(element->attributes[i], name) == 0)
            return element->attributes[i + 1];
    return NULL;
}

bool rb_xml_attribute_is(const rb_xml *element, const char *name, const char *value)
{
    const char *own = rb_xml_attribute(element, name);
    return own && strcmp(own, value) == 0;
}

const char *rb_xml_need(const rb_xml *element, const char *name, rb_error *error)
{
    const char *value = rb_xml_attribute(element, name);
    if (!value)
        rb_xml_fail(element, error, "<%s> needs the attribute '%s'", element->name, name);
    return value;
}

bool rb_xml_reals(const rb_xml *element, const char *name, size_t count, double *values, rb_error *error)
{
    const char *text = rb_xml_attribute(element, name);
    if (!text)
        return true;
    rb_tokeniser words = rb_words_of(text);
    size_t found = 0;
    for (; found < count && rb_next_token(&words); found++) {
        if (!rb_parse_real(words.token, &values[found], error))
            return rb_fail_within(error, "%s:%zu: %s", element->file, element->line, name);
        if (fabs(values[found]) > LARGEST_NUMBER)
            return rb_xml_fail(element, error, "%s: %s is out of range; the most is %g", name, words.token,
                               LARGEST_NUMBER);
    }
    if (found < count || rb_next_token(&words))
        return rb_xml_fail(element, error, "%s=\"%.80s\": expected %zu number%s", name, text, count,
                           count > 1 ? "s with spaces between" : "");
    return true;
}

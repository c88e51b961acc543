/* YAML's tags: its own, and the two with which ROS writes angles. Declared in yaml.h. */
#include "base/yaml/yaml.h"

#include <string.h>

#include "base/maths.h"
#include "base/text/number.h"

static bool parse_factor(char *text, double *factor)
{
    text += strspn(text, " ");
    const bool negative = text[0] == '-';
    if (!rb_starts_with(text + negative, "pi"))
        return rb_parse_real(text, factor, NULL);
    *factor = negative ? -RB_PI : RB_PI;
    text += negative + 2;
    return text[strspn(text, " ")] == '\0';
}

/* Parses numbers and pi, multiplied and divided from left to right, as in -3*pi/4. */
static bool parse_product(char *text, double *product)
{
    *product = 1;
    for (char operation = '*'; operation;) {
        const size_t length = strcspn(text, "*/");
        const char next = text[length];
        double factor;
        text[length] = '\0';
        if (!parse_factor(text, &factor))
            return false;
        *product = operation == '*' ? *product * factor : *product / factor;
        operation = next;
        text += length + 1;
    }
    return isfinite(*product);
}

static bool apply_angle(rb_store *store, rb_yaml *node, const char *tag, rb_error *error)
{
    double angle;
    if (!parse_product(rb_store_text(store, node->text), &angle))
        return rb_yaml_fail(node, error, "%s needs one number, or a product such as 3*pi/4", tag);
    node->text = rb_yaml_new_real(store, strcmp(tag, "!degrees") == 0 ? angle / 180 * RB_PI : angle)->text;
    node->quoted = false;
    return true;
}

bool rb_yaml_apply_tag(rb_store *store, rb_yaml *node, const char *tag, rb_error *error)
{
    static const char STANDARD[] = "tag:yaml.org,2002:";
    if (rb_starts_with(tag, STANDARD))
        tag = rb_store_format(store, "!!%s", tag + strlen(STANDARD));
    if (rb_names_include(RB_NAMES("!degrees", "!radians"), tag))
        return apply_angle(store, node, tag, error);
    if (rb_names_include(RB_NAMES("!", "!!str"), tag))
        node->quoted = node->kind == RB_YAML_SCALAR;
    else if (!rb_names_include(
                 RB_NAMES("!!int", "!!float", "!!bool", "!!null", "!!seq", "!!map", "!!python/tuple"), tag))
        node->tag = tag;
    return true;
}

/* The typed getters of yaml.h. */
#include "base/yaml/yaml.h"

#include <assert.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "base/text/number.h"

/* Puts the node's place and key before the message. */
static bool fail_in_value(const rb_yaml *node, rb_error *error)
{
    if (node->key)
        rb_fail_within(error, "%s", node->key);
    return rb_yaml_fail_at(node, error);
}

static bool fail_expected(const rb_yaml *node, const char *wanted, rb_error *error)
{
    static const char *const found[] = {
        [RB_YAML_NULL] = "nothing", [RB_YAML_LIST] = "a list", [RB_YAML_MAP] = "a mapping"};
    if (node->kind == RB_YAML_SCALAR)
        rb_fail(error, "expected %s, found '%.60s'", wanted, node->text);
    else
        rb_fail(error, "expected %s, found %s", wanted, found[node->kind]);
    return fail_in_value(node, error);
}

static bool expect_scalar(const rb_yaml *node, const char *wanted, rb_error *error)
{
    if (!node)
        return false;
    if (node->kind == RB_YAML_LIST && node->count == 2 && rb_yaml_split_at_comma(node, 1)) {
        rb_fail(error, "expected %s, found a list of two; write decimals with a point, and no brackets",
                wanted);
        return fail_in_value(node, error);
    }
    return node->kind == RB_YAML_SCALAR || fail_expected(node, wanted, error);
}

bool rb_yaml_expect(const rb_yaml *node, rb_yaml_kind kind, rb_error *error)
{
    static const char *const wanted[] = {[RB_YAML_NULL] = "nothing",
                                         [RB_YAML_SCALAR] = "a single value",
                                         [RB_YAML_LIST] = "a list",
                                         [RB_YAML_MAP] = "a mapping (key: value)"};
    if (node && node->kind != kind)
        return fail_expected(node, wanted[kind], error);
    return node != NULL;
}

bool rb_yaml_keys(const rb_yaml *map, const char *const *known, rb_error *error)
{
    if (!rb_yaml_expect(map, RB_YAML_MAP, error))
        return false;
    for (size_t i = 0; i < map->count; i++) {
        const rb_yaml *value = map->items[i];
        if (rb_names_include(known, value->key))
            continue;
        if (strstr(value->key, RB_NO_BREAK_SPACE))
            return rb_yaml_fail(value, error, "'%.60s' has a no-break space; type a plain one", value->key);
        if (strchr(value->key, ':'))
            return rb_yaml_fail(value, error, "'%.60s' needs a space after its colon", value->key);
        return rb_yaml_fail_unknown(value, error, "key", value->key, known);
    }
    return true;
}

bool rb_yaml_text(const rb_yaml *node, const char **text, rb_error *error)
{
    if (!expect_scalar(node, "text", error))
        return false;
    *text = node->text;
    return true;
}

static bool check_range(const rb_yaml *node, rb_range range, double value, rb_error *error)
{
    if (value > range.max)
        return rb_fail(error, "%.60s is out of range; it must be at most %s", node->text,
                       rb_format_real(range.max).text);
    if (value < range.min || (range.above_min && value == range.min))
        return rb_fail(error, "%.60s is out of range; it must be %s %s", node->text,
                       range.above_min ? "more than" : "at least", rb_format_real(range.min).text);
    return true;
}

bool rb_yaml_real(const rb_yaml *node, rb_range range, double *value, rb_error *error)
{
    if (!expect_scalar(node, "a number", error))
        return false;
    if (!rb_parse_real(node->text, value, error) || !check_range(node, range, *value, error))
        return fail_in_value(node, error);
    return true;
}

bool rb_yaml_count(const rb_yaml *node, uint64_t min, uint64_t max, uint64_t *value, rb_error *error)
{
    if (!expect_scalar(node, "a whole number", error))
        return false;
    const bool parsed = rb_parse_count(node->text, value, error);
    if (parsed && *value >= min && *value <= max)
        return true;
    double real;
    if (parsed || (rb_parse_real(node->text, &real, NULL) && real < 0))
        rb_fail(error, "%.60s is out of range; it must be from %" PRIu64 " to %" PRIu64, node->text, min,
                max);
    return fail_in_value(node, error);
}

bool rb_yaml_bool(const rb_yaml *node, bool *value, rb_error *error)
{
    const char *const *words = RB_NAMES("false", "true", "no", "yes", "off", "on");
    if (!node)
        return false;
    const size_t i = rb_name_index_any_case(words, node->text);
    if (!words[i])
        return fail_expected(node, "true or false", error);
    *value = i % 2 == 1;
    return true;
}

bool rb_yaml_choice(const rb_yaml *node, const char *const *choices, size_t *index, rb_error *error)
{
    if (!expect_scalar(node, "a name", error))
        return false;
    *index = rb_name_index(choices, node->text);
    if (choices[*index])
        return true;
    rb_fail_unknown(error, "value", node->text, choices);
    return fail_in_value(node, error);
}

static bool is_digits(const char *text)
{
    return text[0] != '\0' && text[strspn(text, "0123456789")] == '\0';
}

bool rb_yaml_split_at_comma(const rb_yaml *list, size_t index)
{
    assert(index > 0 && index < list->count);
    const char *whole = list->items[index - 1]->text;
    const rb_yaml *item = list->items[index];
    /* An exponent may follow the decimals, as in 2,5e-3. */
    const char *after_digits = item->text + strspn(item->text, "0123456789");
    return item->after_comma && !item->quoted && is_digits(whole + (whole[0] == '-')) &&
           after_digits > item->text && (!*after_digits || strncasecmp(after_digits, "e-", 2) == 0);
}

static bool fail_decimal_comma(const rb_yaml *list, size_t index, rb_error *error)
{
    rb_fail(error, "'%.30s,%.30s' looks like a decimal comma; write a point, or a space after the comma",
            list->items[index - 1]->text, list->items[index]->text);
    return fail_in_value(list, error);
}

/* A list that has a space after some commas, and none between some pairs of digits, is taken to hold decimal
 * commas. It is not if another comma with no space can only be a separator. */
bool rb_yaml_no_decimal_commas(const rb_yaml *list, rb_error *error)
{
    size_t suspect = 0;
    bool spaced = false, tight = false;
    for (size_t i = 1; i < list->count; i++) {
        const rb_yaml *item = list->items[i];
        const bool split = rb_yaml_split_at_comma(list, i);
        /* Nobody writes five as 05: this is 0,05 or 1,000. */
        if (split && item->text[0] == '0' && is_digits(item->text + 1))
            return fail_decimal_comma(list, i, error);
        if (!item->after_comma)
            spaced = true;
        else if (list->items[i - 1]->after_comma || !split)
            tight = true; /* this comma can only separate, so its author writes lists tightly */
        else if (!suspect)
            suspect = i;
    }
    return !suspect || !spaced || tight || fail_decimal_comma(list, suspect, error);
}

static bool fail_count(const rb_yaml *list, size_t count, rb_error *error)
{
    size_t split = 1;
    while (split < list->count && !rb_yaml_split_at_comma(list, split))
        split++;
    rb_fail(error, "expected %zu number%s, found %zu%s", count, count == 1 ? "" : "s", list->count,
            split < list->count ? "; a comma separates numbers, so write decimals with a point" : "");
    return fail_in_value(list, error);
}

bool rb_yaml_reals(const rb_yaml *list, rb_range range, size_t count, double *values, rb_error *error)
{
    if (!rb_yaml_expect(list, RB_YAML_LIST, error) || !rb_yaml_no_decimal_commas(list, error))
        return false;
    if (list->count != count)
        return fail_count(list, count, error);
    for (size_t i = 0; i < count; i++) {
        rb_yaml named = *list->items[i];
        named.key = list->key;
        if (!rb_yaml_real(&named, range, &values[i], error))
            return false;
    }
    return true;
}

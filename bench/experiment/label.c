#include "experiment/label.h"

#include <math.h>
#include <string.h>

#include "base/text/number.h"
#include "base/text/suggest.h"

label label_of(rb_store *store, const char *name, const swept_value *swept, size_t count)
{
    if (count == 0)
        return (label){name, name, swept, 0};
    size_t size = strlen(name) + sizeof "]";
    for (size_t i = 0; i < count; i++)
        size += strlen(swept[i].key) + strlen(swept[i].value) + strlen(",=");
    char *text = RB_NEW(store, char, size);
    char *end = stpcpy(text, name);
    for (size_t i = 0; i < count; i++) {
        *end++ = i == 0 ? '[' : ',';
        end = stpcpy(end, swept[i].key);
        *end++ = '=';
        end = stpcpy(end, swept[i].value);
    }
    *end = ']';
    return (label){text, name, swept, count};
}

label label_parse(rb_store *store, const char *text)
{
    const label plain = {.text = text, .name = text};
    char *name = rb_store_text(store, text);
    char *rest = strrchr(name, '[');
    if (!rest || name[strlen(name) - 1] != ']')
        return plain;
    name[strlen(name) - 1] = '\0';
    *rest++ = '\0';
    swept_value *swept = NULL;
    size_t count = 0;
    while (rest) {
        char *value = strsep(&rest, ",");
        const char *key = strsep(&value, "=");
        if (!value)
            return plain;
        *RB_APPEND(store, swept, count) = (swept_value){key + strspn(key, " "), value};
    }
    return (label){text, name, swept, count};
}

label label_without(rb_store *store, const label *l, const char *const *keys)
{
    swept_value *kept = RB_NEW(store, swept_value, l->swept_count);
    size_t count = 0;
    for (size_t i = 0; i < l->swept_count && !rb_names_include(keys, ALL_PROBLEMS); i++)
        if (!rb_names_include(keys, l->swept[i].key))
            kept[count++] = l->swept[i];
    return count == l->swept_count ? *l : label_of(store, l->name, kept, count);
}

const char *label_value(const label *l, const char *key)
{
    for (size_t i = 0; i < l->swept_count; i++)
        if (strcmp(l->swept[i].key, key) == 0)
            return l->swept[i].value;
    return NULL;
}

double label_number(const label *l, const char *key)
{
    double value = 0;
    const char *text = label_value(l, key);
    return text && rb_parse_real(text, &value, NULL) ? value : NAN;
}

/* Builds the tree of yaml.h from libyaml's events, within its limits. */
#include "base/yaml/yaml.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <yaml.h>

#include "base/text/number.h"

typedef struct anchor {
    const char *name;
    const rb_yaml *node;
    size_t size, height; /* of its tree, in nodes and in levels */
} anchor;

typedef struct reader {
    rb_store *store;
    const rb_text *text;
    rb_error *error;
    yaml_parser_t parser;
    yaml_event_t event;
    size_t previous_end; /* where the event before this one ended */
    anchor *anchors;
    size_t anchor_count;
    size_t nodes;
    size_t deepest; /* within the node being read */
    bool has_aliases;
} reader;

static rb_yaml *read_node(reader *r, size_t depth);

static bool fail_here(const reader *r, const char *cause)
{
    return rb_fail(r->error, "%s:%zu: %s", r->text->path, r->event.start_mark.line + 1, cause);
}

static size_t line_of_offset(const char *text, size_t offset)
{
    size_t line = 1;
    for (size_t i = 0; i < offset && text[i]; i++)
        line += text[i] == '\n';
    return line;
}

/* Explains the common mistakes that libyaml reports obscurely. NULL if the line shows none. */
static const char *mistake_on_line(const char *text, size_t line)
{
    for (; line > 1 && *text; text++)
        line -= *text == '\n';
    if (text[strspn(text, " ")] == '\t')
        return "this line is indented with a tab; YAML needs spaces";
    if (rb_starts_with(text, "```"))
        return "this line is a Markdown fence; delete it";
    if (memmem(text, strcspn(text, "#\n"), RB_NO_BREAK_SPACE, strlen(RB_NO_BREAK_SPACE)))
        return "this line has a no-break space, as pasted text may; type a plain one";
    return NULL;
}

static bool fail_syntax(const reader *r)
{
    const yaml_parser_t *p = &r->parser;
    if (!p->problem)
        rb_out_of_memory();
    const size_t line = p->error == YAML_READER_ERROR ? line_of_offset(r->text->data, p->problem_offset)
                                                      : p->problem_mark.line + 1;
    /* The parser may notice only on the line after. */
    for (size_t at = line; at > 0 && at + 1 >= line; at--) {
        const char *mistake = mistake_on_line(r->text->data, at);
        if (mistake)
            return rb_fail(r->error, "%s:%zu: %s", r->text->path, at, mistake);
    }
    if (p->context)
        rb_fail(r->error, "not valid YAML: %s (%s that starts on line %zu)", p->problem, p->context,
                p->context_mark.line + 1);
    else
        rb_fail(r->error, "not valid YAML: %s", p->problem);
    return rb_fail_within(r->error, "%s:%zu", r->text->path, line);
}

static bool advance(reader *r)
{
    r->previous_end = r->event.end_mark.index;
    yaml_event_delete(&r->event);
    return yaml_parser_parse(&r->parser, &r->event) || fail_syntax(r);
}

static bool count_nodes(reader *r, size_t count, size_t depth)
{
    r->nodes += count;
    r->deepest = depth > r->deepest ? depth : r->deepest;
    if (depth > RB_YAML_MAX_DEPTH)
        return fail_here(r, rb_store_format(r->store, "nested more than %d deep", RB_YAML_MAX_DEPTH));
    if (r->nodes > RB_YAML_MAX_NODES)
        return fail_here(
            r, rb_store_format(r->store, "more than %d values, with aliases written out", RB_YAML_MAX_NODES));
    return true;
}

static bool read_scalar(reader *r, rb_yaml *node)
{
    const char *text = (const char *)r->event.data.scalar.value;
    /* ROS 2 prints a byte as a string of one character. */
    if (r->event.data.scalar.length == 1 && text[0] == '\0')
        text = "0";
    if (strlen(text) != r->event.data.scalar.length)
        return fail_here(r, "text may not hold a NUL character");
    node->quoted = r->event.data.scalar.style != YAML_PLAIN_SCALAR_STYLE;
    if (node->quoted || !rb_names_include(RB_NAMES("", "~", "null", "Null", "NULL"), text)) {
        node->kind = RB_YAML_SCALAR;
        node->text = rb_store_text(r->store, text);
    }
    return count_nodes(r, rb_yaml_size(node) - 1, 0);
}

/* Shares the anchor's children for now, so that a file of nested aliases is refused before it is built. */
static bool read_alias(reader *r, rb_yaml *node, size_t depth)
{
    const char *name = (const char *)r->event.data.alias.anchor;
    for (size_t i = r->anchor_count; i-- > 0;) {
        const anchor *a = &r->anchors[i];
        if (strcmp(a->name, name) == 0) {
            *node = *a->node;
            r->has_aliases = true;
            return count_nodes(r, a->size - 1, depth + a->height);
        }
    }
    return fail_here(r, rb_store_format(r->store, "no anchor &%.60s is complete before this alias", name));
}

static bool read_list(reader *r, rb_yaml *list, size_t depth)
{
    list->kind = RB_YAML_LIST;
    list->flow = r->event.data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
    while (advance(r)) {
        if (r->event.type == YAML_SEQUENCE_END_EVENT)
            return true;
        const bool after_comma =
            list->flow && list->count > 0 && r->event.start_mark.index == r->previous_end + 1;
        rb_yaml *item = read_node(r, depth + 1);
        if (!item)
            return false;
        rb_yaml_append(r->store, list, item)->after_comma = after_comma;
    }
    return false;
}

static int by_key_then_line(const void *left, const void *right)
{
    const rb_yaml *a = *(const rb_yaml *const *)left, *b = *(const rb_yaml *const *)right;
    const int order = strcmp(a->key, b->key);
    return order ? order : (a->line > b->line) - (a->line < b->line);
}

static bool check_keys_differ(const rb_yaml *map, rb_error *error)
{
    rb_store scratch = {0};
    rb_yaml **sorted = rb_store_copy(&scratch, map->items, map->count, sizeof(rb_yaml *));
    qsort(sorted, map->count, sizeof(rb_yaml *), by_key_then_line);
    bool differ = true;
    for (size_t i = 1; differ && i < map->count; i++)
        if (strcmp(sorted[i - 1]->key, sorted[i]->key) == 0)
            differ = rb_yaml_fail(sorted[i], error, "duplicate key '%.60s', first given on line %zu",
                                  sorted[i]->key, sorted[i - 1]->line);
    rb_store_free(&scratch);
    return differ;
}

/* `<<: *defaults`, or a list of such: adds the keys that the mapping lacks. */
static bool merge(reader *r, rb_yaml *map, const rb_yaml *source)
{
    enum { MAX_MERGED_KEYS = 1000 };
    if (source->kind != RB_YAML_LIST && !rb_yaml_expect(source, RB_YAML_MAP, r->error))
        return false;
    for (size_t i = 0; i < source->count; i++) {
        rb_yaml *item = source->items[i];
        if (map->count > MAX_MERGED_KEYS)
            return rb_yaml_fail(map, r->error, "a merge of more than %d keys", MAX_MERGED_KEYS);
        if (source->kind == RB_YAML_LIST && !merge(r, map, item))
            return false;
        if (source->kind == RB_YAML_MAP && !rb_yaml_get(map, item->key))
            rb_yaml_append(r->store, map, item);
    }
    return true;
}

/* In {radius: 0,5} YAML sees a key 5 with no value. */
static bool check_no_split_number(const rb_yaml *map, const rb_yaml *entry, rb_error *error)
{
    double number;
    if (!map->flow || map->count == 0 || entry->kind != RB_YAML_NULL ||
        !rb_parse_real(entry->key, &number, NULL))
        return true;
    const rb_yaml *before = map->items[map->count - 1];
    if (!rb_parse_real(before->text, &number, NULL))
        return true;
    return rb_yaml_fail(entry, error,
                        "%s: '%.30s,%.30s' has a comma in it; write decimals with a point (0.5), thousands "
                        "with no comma, and lists in [brackets]",
                        before->key, before->text, entry->key);
}

static bool read_entry(reader *r, rb_yaml *map, size_t depth)
{
    if (r->event.type != YAML_SCALAR_EVENT)
        return fail_here(r, "a key must be plain text");
    const char *key = rb_store_text(r->store, (const char *)r->event.data.scalar.value);
    const size_t line = r->event.start_mark.line + 1;
    rb_yaml *value = advance(r) ? read_node(r, depth + 1) : NULL;
    if (!value)
        return false;
    value->key = key;
    value->line = line;
    if (!check_no_split_number(map, value, r->error))
        return false;
    rb_yaml_append(r->store, map, value);
    return true;
}

static bool read_map(reader *r, rb_yaml *map, size_t depth)
{
    map->kind = RB_YAML_MAP;
    map->flow = r->event.data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
    for (;;) {
        if (!advance(r))
            return false;
        if (r->event.type == YAML_MAPPING_END_EVENT)
            break;
        if (!read_entry(r, map, depth))
            return false;
    }
    if (!check_keys_differ(map, r->error))
        return false;
    const rb_yaml *merged = rb_yaml_remove(map, "<<");
    return !merged || merge(r, map, merged);
}

/* The anchor and the tag that stand before a node's content. Either may be NULL. */
typedef struct properties {
    const char *anchor, *tag;
} properties;

static properties kept_properties(rb_store *store, const yaml_char_t *name, const yaml_char_t *tag)
{
    return (properties){name ? rb_store_text(store, (const char *)name) : NULL,
                        tag ? rb_store_text(store, (const char *)tag) : NULL};
}

static properties properties_here(const reader *r)
{
    const yaml_event_t *e = &r->event;
    if (e->type == YAML_SCALAR_EVENT)
        return kept_properties(r->store, e->data.scalar.anchor, e->data.scalar.tag);
    if (e->type == YAML_SEQUENCE_START_EVENT)
        return kept_properties(r->store, e->data.sequence_start.anchor, e->data.sequence_start.tag);
    if (e->type == YAML_MAPPING_START_EVENT)
        return kept_properties(r->store, e->data.mapping_start.anchor, e->data.mapping_start.tag);
    return (properties){0};
}

static bool add_anchor(reader *r, anchor a)
{
    if (r->anchor_count == RB_YAML_MAX_ANCHORS)
        return fail_here(r, rb_store_format(r->store, "more than %d anchors", RB_YAML_MAX_ANCHORS));
    *RB_APPEND(r->store, r->anchors, r->anchor_count) = a;
    return true;
}

static bool read_content(reader *r, rb_yaml *node, size_t depth)
{
    switch (r->event.type) {
    case YAML_SEQUENCE_START_EVENT:
        return read_list(r, node, depth);
    case YAML_MAPPING_START_EVENT:
        return read_map(r, node, depth);
    case YAML_ALIAS_EVENT:
        return read_alias(r, node, depth);
    default:
        return read_scalar(r, node);
    }
}

/* The node that starts at the current event. */
static rb_yaml *read_node(reader *r, size_t depth)
{
    rb_yaml *node = rb_yaml_new(r->store, RB_YAML_NULL);
    node->file = r->text->path;
    node->line = r->event.start_mark.line + 1;
    const properties own = properties_here(r);
    const size_t nodes_before = r->nodes, deepest_before = r->deepest;
    r->deepest = depth;
    if (!count_nodes(r, 1, depth) || !read_content(r, node, depth))
        return NULL;
    if (own.tag && !rb_yaml_apply_tag(r->store, node, own.tag, r->error))
        return NULL;
    const anchor added = {
        .name = own.anchor, .node = node, .size = r->nodes - nodes_before, .height = r->deepest - depth};
    if (added.name && !add_anchor(r, added))
        return NULL;
    r->deepest = deepest_before > r->deepest ? deepest_before : r->deepest;
    return node;
}

static rb_yaml *read_stream(reader *r)
{
    rb_yaml *root = rb_yaml_new(r->store, RB_YAML_NULL);
    root->file = r->text->path;
    root->line = 1;
    while (advance(r)) {
        if (r->event.type == YAML_STREAM_END_EVENT)
            return r->has_aliases ? rb_yaml_copy(r->store, root) : root;
        if (r->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        rb_yaml *document = advance(r) ? read_node(r, 0) : NULL;
        if (!document)
            return NULL;
        if (document->kind == RB_YAML_NULL)
            continue;
        if (root->kind != RB_YAML_NULL) {
            rb_yaml_fail(document, r->error, "a second YAML document starts here; a file may hold only one");
            return NULL;
        }
        root = document;
    }
    return NULL;
}

static void start_parser(yaml_parser_t *parser, const rb_text *text)
{
    if (!yaml_parser_initialize(parser))
        rb_out_of_memory();
    yaml_parser_set_input_string(parser, (const unsigned char *)text->data, text->size);
}

/* Counts values without building them, so that too many cost no memory. Other faults are left for later. */
static bool count_ahead(rb_store *store, const rb_text *text, rb_error *error)
{
    reader r = {.store = store, .text = text, .error = error};
    start_parser(&r.parser, text);
    /* What comes next in each open list or mapping. Keys do not count as values. */
    enum { ITEM, KEY, VALUE } next[RB_YAML_MAX_DEPTH + 2] = {ITEM};
    size_t depth = 0;
    bool within = true;
    while (within && depth <= RB_YAML_MAX_DEPTH && r.event.type != YAML_STREAM_END_EVENT && advance(&r)) {
        const yaml_event_type_t type = r.event.type;
        const bool opens = type == YAML_SEQUENCE_START_EVENT || type == YAML_MAPPING_START_EVENT;
        if (type == YAML_SEQUENCE_END_EVENT || type == YAML_MAPPING_END_EVENT)
            depth--;
        if (!opens && type != YAML_SCALAR_EVENT && type != YAML_ALIAS_EVENT)
            continue;
        within = count_nodes(&r, next[depth] == KEY ? 0 : 1, depth);
        if (next[depth] != ITEM)
            next[depth] = next[depth] == KEY ? VALUE : KEY;
        if (opens)
            next[++depth] = type == YAML_MAPPING_START_EVENT ? KEY : ITEM;
    }
    yaml_event_delete(&r.event);
    yaml_parser_delete(&r.parser);
    return within;
}

/* libyaml takes a tab on an otherwise empty line, which no editor shows, for an indent. */
static rb_text without_tabs_on_blank_lines(rb_store *store, const rb_text *text)
{
    rb_text clean = *text;
    for (size_t start = 0; start < text->size; start += strcspn(text->data + start, "\n") + 1) {
        const char *line = text->data + start;
        const size_t blanks = strspn(line, " \t");
        if ((line[blanks] != '\n' && line[blanks] != '\0') || !memchr(line, '\t', blanks))
            continue;
        if (clean.data == text->data)
            clean.data = rb_store_text(store, text->data);
        memset(clean.data + start, ' ', blanks);
    }
    return clean;
}

rb_yaml *rb_yaml_parse(rb_store *store, const rb_text *typed, rb_error *error)
{
    const rb_text clean = without_tabs_on_blank_lines(store, typed), *text = &clean;
    /* A value takes at least a byte, so most files need no counting. */
    if (text->size > RB_YAML_MAX_NODES && !count_ahead(store, text, error))
        return NULL;
    reader r = {.store = store, .text = text, .error = error};
    start_parser(&r.parser, text);
    rb_yaml *root = read_stream(&r);
    yaml_event_delete(&r.event);
    yaml_parser_delete(&r.parser);
    return root;
}

rb_yaml *rb_yaml_load(rb_store *store, const char *path, rb_error *error)
{
    rb_text text;
    if (!rb_text_read(store, path, RB_YAML_MAX_MEGABYTES * RB_MEGABYTE, &text, error))
        return NULL;
    return rb_yaml_parse(store, &text, error);
}

rb_yaml *rb_yaml_literal(rb_store *store, const char *yaml)
{
    const rb_text text = {.data = rb_store_text(store, yaml), .size = strlen(yaml)};
    rb_error error;
    rb_yaml *root = rb_yaml_parse(store, &text, &error);
    assert(root);
    return root;
}

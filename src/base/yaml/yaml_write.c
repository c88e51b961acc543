/* Writes the tree of yaml.h through libyaml's emitter. */
#include "base/yaml/yaml.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <yaml.h>

enum { LINE_WIDTH = 110, NO_WRAPPING = -1 };

/* With events in a valid order, the emitter can fail only for lack of memory. */
static void emit(yaml_emitter_t *emitter, yaml_event_t *event, int initialised)
{
    if (initialised && yaml_emitter_emit(emitter, event))
        return;
    assert(emitter->error != YAML_EMITTER_ERROR);
    rb_out_of_memory();
}

static int scalar_event(yaml_event_t *event, const char *text, bool quoted)
{
    return yaml_scalar_event_initialize(event, NULL, NULL, (const yaml_char_t *)text, (int)strlen(text), 1, 1,
                                        quoted || strchr(text, '\n') ? YAML_DOUBLE_QUOTED_SCALAR_STYLE
                                                                     : YAML_ANY_SCALAR_STYLE);
}

static void emit_scalar(yaml_emitter_t *emitter, const char *text, bool quoted)
{
    yaml_event_t event;
    if (scalar_event(&event, text, quoted)) {
        emit(emitter, &event, true);
        return;
    }
    /* A file's name or an argument may hold bytes that are not UTF-8, which YAML cannot. */
    rb_store scratch = {0};
    char *masked = rb_store_text(&scratch, text);
    for (char *c = masked; *c; c++)
        if ((unsigned char)*c >= 0x80)
            *c = '?';
    emit(emitter, &event, scalar_event(&event, masked, true));
    rb_store_free(&scratch);
}

static bool is_list_of_numbers(const rb_yaml *node)
{
    for (size_t i = 0; i < node->count; i++)
        if (node->items[i]->kind != RB_YAML_SCALAR || !strchr("0123456789-.", node->items[i]->text[0]))
            return false;
    return true;
}

static void emit_node(yaml_emitter_t *emitter, const rb_yaml *node, bool flow)
{
    yaml_event_t event;
    if (node->kind == RB_YAML_LIST) {
        const yaml_sequence_style_t style =
            flow || is_list_of_numbers(node) ? YAML_FLOW_SEQUENCE_STYLE : YAML_BLOCK_SEQUENCE_STYLE;
        emit(emitter, &event, yaml_sequence_start_event_initialize(&event, NULL, NULL, 1, style));
        for (size_t i = 0; i < node->count; i++)
            emit_node(emitter, node->items[i], node->items[i]->flow);
        emit(emitter, &event, yaml_sequence_end_event_initialize(&event));
    } else if (node->kind == RB_YAML_MAP) {
        const yaml_mapping_style_t style = flow ? YAML_FLOW_MAPPING_STYLE : YAML_BLOCK_MAPPING_STYLE;
        emit(emitter, &event, yaml_mapping_start_event_initialize(&event, NULL, NULL, 1, style));
        for (size_t i = 0; i < node->count; i++) {
            emit_scalar(emitter, node->items[i]->key, false);
            emit_node(emitter, node->items[i], node->items[i]->flow);
        }
        emit(emitter, &event, yaml_mapping_end_event_initialize(&event));
    } else {
        emit_scalar(emitter, node->kind == RB_YAML_NULL ? "null" : node->text, node->quoted);
    }
}

static char *emit_document(rb_store *store, const rb_yaml *node, bool flow, int width)
{
    char *buffer = NULL;
    size_t size = 0;
    FILE *memory = open_memstream(&buffer, &size);
    yaml_emitter_t emitter;
    if (!memory || !yaml_emitter_initialize(&emitter))
        rb_out_of_memory();
    yaml_emitter_set_output_file(&emitter, memory);
    yaml_emitter_set_unicode(&emitter, 1);
    yaml_emitter_set_width(&emitter, width);

    yaml_event_t event;
    emit(&emitter, &event, yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING));
    emit(&emitter, &event, yaml_document_start_event_initialize(&event, NULL, NULL, NULL, 1));
    emit_node(&emitter, node, flow);
    emit(&emitter, &event, yaml_document_end_event_initialize(&event, 1));
    emit(&emitter, &event, yaml_stream_end_event_initialize(&event));
    yaml_emitter_delete(&emitter);

    if (fclose(memory) != 0)
        rb_out_of_memory();
    char *text = rb_store_text(store, buffer);
    free(buffer);
    return text;
}

char *rb_yaml_emit(rb_store *store, const rb_yaml *node)
{
    return emit_document(store, node, false, LINE_WIDTH);
}

char *rb_yaml_inline(rb_store *store, const rb_yaml *node)
{
    char *text = emit_document(store, node, true, NO_WRAPPING);
    text[strcspn(text, "\n")] = '\0';
    return text;
}

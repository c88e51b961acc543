#include "results/label_index.h"

#include <assert.h>
#include <string.h>

#include "base/hash.h"
#include "support/spelling.h"

/* Linear probing: the slot that holds the pair, or the empty one where it belongs. */
static size_t *slot_of(const label_index *index, const char *first, const char *second)
{
    assert(index->count < index->slot_count);
    const size_t mask = index->slot_count - 1;
    size_t at = rb_hash_text(rb_hash_text(0, first), second) & mask;
    for (; index->slots[at]; at = (at + 1) & mask) {
        const label_pair *pair = &index->pairs[index->slots[at] - 1];
        if (strcmp(pair->first, first) == 0 && strcmp(pair->second, second) == 0)
            break;
    }
    return &index->slots[at];
}

size_t label_index_find(const label_index *index, const char *first, const char *second)
{
    const size_t held = index->slot_count ? *slot_of(index, first, second) : 0;
    return held ? held - 1 : LABEL_ABSENT;
}

static void grow(label_index *index)
{
    index->slot_count = index->slot_count ? 4 * index->slot_count : 16;
    index->slots = RB_NEW(index->store, size_t, index->slot_count);
    for (size_t i = 0; i < index->count; i++)
        *slot_of(index, index->pairs[i].first, index->pairs[i].second) = i + 1;
}

size_t label_index_add(label_index *index, const char *first, const char *second)
{
    if (2 * index->count >= index->slot_count)
        grow(index);
    size_t *slot = slot_of(index, first, second);
    if (!*slot) {
        *RB_APPEND(index->store, index->pairs, index->count) =
            (label_pair){rb_store_text(index->store, first), rb_store_text(index->store, second)};
        *slot = index->count;
    }
    return *slot - 1;
}

label_spellings label_spellings_in(rb_store *store)
{
    return (label_spellings){.exact.store = store, .plain.store = store};
}

void label_spellings_add(label_spellings *known, const char *text)
{
    if (label_index_find(&known->exact, text, "") != LABEL_ABSENT)
        return;
    rb_store *store = known->exact.store;
    const size_t number = label_index_add(&known->exact, text, "");
    size_t count = known->plain.count;
    if (label_index_add(&known->plain, plain_spelling(store, text), "") == count)
        *RB_APPEND(store, known->firsts, count) = known->exact.pairs[number].first;
}

const char *label_spelling(label_spellings *known, const char *text)
{
    if (label_index_find(&known->exact, text, "") != LABEL_ABSENT)
        return text;
    rb_store scratch = {0};
    const size_t alike = label_index_find(&known->plain, plain_spelling(&scratch, text), "");
    rb_store_free(&scratch);
    if (alike != LABEL_ABSENT)
        return known->firsts[alike];
    label_spellings_add(known, text);
    return text;
}

#include "report/claims/judge.h"

#include "report/claims/beside_paper.h"
#include "report/claims/wording.h"

static judged_claim judge(rb_store *store, const results *r, const claim *c, const published *paper)
{
    judged_claim j = {.claim = c, .ruling = {CLAIM_SKIPPED, "This folder lacks its problem or planner."}};
    if (measure(store, r, &c->measured, &j.ours))
        j.ruling = rule_on(&c->expected, j.ours.value);
    word_claim(store, &j, &paper->from);
    return j;
}

bool claims_judge(rb_store *store, const results *r, judgement *j, rb_error *error)
{
    claim_list *list = RB_NEW(store, claim_list, 1);
    *j = (judgement){.published = &list->published};
    if (!claims_read(store, r->record->experiment, list, error))
        return false;
    for (size_t i = 0; i < list->count; i++) {
        *RB_APPEND(store, j->claims, j->claim_count) = judge(store, r, &list->items[i], j->published);
        j->verdicts[j->claims[i].ruling.verdict]++;
    }
    for (size_t i = 0; i < list->published.table_count; i++)
        *RB_APPEND(store, j->tables, j->table_count) =
            table_beside_paper(store, r, &list->published.tables[i]);
    if (j->claim_count == 0 && j->table_count > 0 && *list->published.notes)
        table_add_note(store, &j->tables[j->table_count - 1], list->published.notes);
    return true;
}

const char *judgement_tally(rb_store *store, const judgement *j)
{
    const char *text = "";
    for (size_t v = 0; v < CLAIM_VERDICT_COUNT; v++)
        if (j->verdicts[v] > 0)
            text = rb_store_format(store, "%s%s%zu %s", text, *text ? ", " : "", j->verdicts[v],
                                   claim_verdict_names[v]);
    return text;
}

table claims_table(rb_store *store, const judgement *j)
{
    static const table_column columns[] = {
        {"#", TABLE_NUMBER},    {"claim", TABLE_TEXT},     {"verdict", TABLE_TEXT}, {"paper", TABLE_NUMBER},
        {"ours", TABLE_NUMBER}, {"[95%]", TABLE_INTERVAL}, {"evidence", TABLE_TEXT}};
    table t = {.title = rb_store_format(store, "Claims: %s", judgement_tally(store, j)),
               .columns = columns,
               .column_count = RB_COUNT_OF(columns)};
    for (size_t i = 0; i < j->claim_count; i++) {
        const judged_claim *c = &j->claims[i];
        table_add_number(store, &t, rb_store_format(store, "%zu", i + 1), (double)i);
        table_add(store, &t, c->statement);
        table_add_number(store, &t, claim_verdict_names[c->ruling.verdict], c->ruling.verdict);
        table_add_number(store, &t, c->paper, c->claim->expected.ratio.value);
        table_add_number(store, &t, c->value, c->ours.value.least);
        table_add(store, &t, c->interval);
        table_add(store, &t, c->evidence);
    }
    if (*j->published->from.source)
        table_add_note(store, &t, word_provenance(store, &j->published->from, NULL));
    if (*j->published->notes)
        table_add_note(store, &t, j->published->notes);
    return t;
}

#include "report/claims/judge.h"

#include "report/claims/paper_table.h"
#include "report/text_list.h"

static judged_claim judge(rb_store *store, const results *r, const claim *c, const published *paper)
{
    judged_claim j = {.claim = c, .decision = {CLAIM_SKIPPED, "This folder lacks its problem or planner."}};
    if (measure(store, r, &c->measured, &j.ours))
        j.decision = decide_claim(&c->expected, j.ours.value);
    describe_claim(store, &j, &paper->from);
    return j;
}

bool claims_judge(rb_store *store, const results *r, claim_report *report, rb_error *error)
{
    claim_list *list = RB_NEW(store, claim_list, 1);
    *report = (claim_report){.published = &list->published};
    if (!claims_read(store, r->record->experiment, list, error))
        return false;
    for (size_t i = 0; i < list->count; i++) {
        *RB_APPEND(store, report->claims, report->claim_count) =
            judge(store, r, &list->items[i], report->published);
        report->verdicts[report->claims[i].decision.verdict]++;
    }
    for (size_t i = 0; i < list->published.table_count; i++)
        *RB_APPEND(store, report->tables, report->table_count) =
            paper_table(store, r, &list->published.tables[i]);
    if (report->claim_count == 0 && report->table_count > 0 && *list->published.notes)
        table_add_note(store, &report->tables[report->table_count - 1], list->published.notes);
    return true;
}

const char *describe_verdict_counts(rb_store *store, const claim_report *report)
{
    text_list counts = {0};
    for (size_t v = 0; v < CLAIM_VERDICT_COUNT; v++)
        if (report->verdicts[v] > 0)
            text_list_addf(store, &counts, "%zu %s", report->verdicts[v], claim_verdict_names[v]);
    return text_list_join(store, &counts, ", ");
}

table claims_table(rb_store *store, const claim_report *report)
{
    static const table_column columns[] = {{"#", TABLE_NUMBER},     {"claim", TABLE_TEXT},
                                           {"verdict", TABLE_TEXT}, {"paper", TABLE_NUMBER},
                                           TABLE_ESTIMATE("ours"),  {"evidence", TABLE_TEXT}};
    table t = {.title = rb_store_format(store, "Claims: %s", describe_verdict_counts(store, report)),
               TABLE_COLUMNS(columns)};
    for (size_t i = 0; i < report->claim_count; i++) {
        const judged_claim *c = &report->claims[i];
        table_add_number(store, &t, rb_store_format(store, "%zu", i + 1), (double)i);
        table_add(store, &t, c->statement);
        table_add_number(store, &t, claim_verdict_names[c->decision.verdict], c->decision.verdict);
        table_add_number(store, &t, c->paper, c->claim->expected.ratio.value);
        table_add_number(store, &t, c->value, c->ours.value.least);
        table_add(store, &t, c->interval);
        table_add(store, &t, c->evidence);
    }
    if (*report->published->from.source)
        table_add_note(store, &t, describe_provenance(store, &report->published->from, NULL));
    if (*report->published->notes)
        table_add_note(store, &t, report->published->notes);
    return t;
}

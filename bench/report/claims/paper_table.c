#include "report/claims/paper_table.h"

#include "report/claims/wording.h"
#include "report/metrics.h"
#include "report/text_list.h"

enum { KEY_COLUMNS = 2 };

/* The paper's units are in its labels, so ours are plain numbers. */
static void describe_ours(rb_store *store, const results *r, const published_value *v, text_list *notes,
                          const char **value, const char **interval)
{
    measured m;
    *value = v->has_ours ? "-" : "";
    *interval = "";
    if (!v->has_ours || !measure(store, r, &v->ours, &m))
        return;
    const unit u = v->is_percentage ? UNIT_SHARE : UNIT_PLAIN;
    const bracket ours = bracket_scaled(m.value, v->scale);
    *value = format_bracket(store, ours, u, USUAL_DIGITS);
    if (v->ours.has_baseline || !estimator_is_maximum(v->ours.subject.estimator))
        *interval = format_bracket_interval(store, ours, u, USUAL_DIGITS);
    text_list_add(store, notes, describe_unsolved(store, &v->ours.subject, &m.subject));
    text_list_add(store, notes, describe_unsolved(store, &v->ours.baseline, &m.baseline));
}

/* A line with nothing in it is left out. */
static void add_line(rb_store *store, table *t, const char *row_label, const char *whose,
                     const char *const *texts)
{
    const size_t count = t->column_count - KEY_COLUMNS;
    bool filled = false;
    for (size_t i = 0; i < count; i++)
        filled |= *texts[i] != '\0';
    if (!filled)
        return;
    table_add(store, t, row_label);
    table_add(store, t, whose);
    for (size_t i = 0; i < count; i++)
        table_add(store, t, texts[i]);
}

static void add_row(rb_store *store, const results *r, const published_row *row, table *t, text_list *notes)
{
    const size_t count = t->column_count - KEY_COLUMNS;
    const char **theirs = RB_NEW(store, const char *, count), **ours = RB_NEW(store, const char *, count);
    const char **intervals = RB_NEW(store, const char *, count);
    for (size_t i = 0; i < count; i++) {
        theirs[i] = row->in_paper ? row->values[i].text : "";
        describe_ours(store, r, &row->values[i], notes, &ours[i], &intervals[i]);
    }
    add_line(store, t, row->label, "paper", theirs);
    add_line(store, t, row->label, "ours", ours);
    add_line(store, t, row->label, "95%", intervals);
}

static const char *describe_estimators(rb_store *store, const published_table *paper)
{
    bool used[ESTIMATOR_COUNT] = {0};
    for (const published_row *row = paper->rows; row < paper->rows + paper->row_count; row++)
        for (const published_value *v = row->values; v < row->values + paper->column_count; v++)
            used[v->ours.subject.estimator] |= v->has_ours;
    const char *text = "";
    for (size_t e = 0; e < ESTIMATOR_COUNT; e++)
        if (used[e])
            text = rb_store_format(store, "%s%s the %s", text, *text ? ";" : "",
                                   estimate_title(store, (estimator)e, "value"));
    return *text ? rb_store_format(store, " Ours:%s.", text) : "";
}

table paper_table(rb_store *store, const results *r, const published_table *paper)
{
    table_column *columns = RB_NEW(store, table_column, KEY_COLUMNS + paper->column_count);
    columns[0] = columns[1] = (table_column){"", TABLE_KEY};
    for (size_t i = 0; i < paper->column_count; i++)
        columns[KEY_COLUMNS + i] = (table_column){paper->headings[i], TABLE_NUMBER};
    table t = {
        .title = rb_store_format(store, "%s%s%s", paper->from.table, *paper->title ? ": " : "", paper->title),
        .columns = columns,
        .column_count = KEY_COLUMNS + paper->column_count,
        .grouped = true};
    text_list notes = {0};
    text_list_addf(store, &notes, "%s%s", describe_provenance(store, &paper->from, NULL),
                   describe_estimators(store, paper));
    text_list_add(store, &notes, paper->notes);
    for (size_t i = 0; i < paper->row_count; i++)
        add_row(store, r, &paper->rows[i], &t, &notes);
    t.notes = notes.items;
    t.note_count = notes.count;
    return t;
}

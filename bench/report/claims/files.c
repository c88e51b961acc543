#include "report/claims/files.h"

#include "report/claims/wording.h"
#include "report/table_latex.h"
#include "report/table_markdown.h"
#include "report/table_text.h"
#include "results/csv_writer.h"
#include "stats/proportion.h"
#include "support/files.h"

/* Raised only if a column changes its meaning. New columns do not raise it. */
enum { CLAIMS_FORMAT = 1 };

/* Sentences do not fit a terminal's columns, so each claim is a paragraph. */
static void print_claims_text(const table *t, const judgement *j, FILE *out)
{
    rb_store store = {0};
    print_wrapped(t->title, out);
    for (size_t i = 0; i < j->claim_count; i++) {
        const judged_claim *c = &j->claims[i];
        fputc('\n', out);
        print_wrapped(rb_store_format(&store, "%zu. %s", i + 1, c->statement), out);
        print_wrapped(rb_store_format(&store, "  %s: paper %s, ours %s %s",
                                      claim_verdict_names[c->ruling.verdict], c->paper, c->value,
                                      c->interval),
                      out);
        if (*c->evidence)
            print_wrapped(rb_store_format(&store, "  %s", c->evidence), out);
    }
    if (t->note_count > 0)
        fputc('\n', out);
    for (size_t i = 0; i < t->note_count; i++)
        print_wrapped(t->notes[i], out);
    rb_store_free(&store);
}

void judgement_print_text(const judgement *j, FILE *out)
{
    for (size_t i = 0; i < j->table_count; i++) {
        table_print_text(&j->tables[i], out);
        fputc('\n', out);
    }
    if (j->claim_count == 0)
        return;
    rb_store store = {0};
    const table claims = claims_table(&store, j);
    print_claims_text(&claims, j, out);
    fputc('\n', out);
    rb_store_free(&store);
}

static void print_markdown(const judgement *j, FILE *out)
{
    rb_store store = {0};
    const table claims = claims_table(&store, j);
    for (size_t i = 0; i < j->table_count; i++)
        table_print_markdown(&j->tables[i], out);
    if (j->claim_count > 0)
        table_print_markdown(&claims, out);
    rb_store_free(&store);
}

/* A LaTeX table cannot break across pages, so the evidence, its last column, follows it as paragraphs. */
static void print_latex(const judgement *j, FILE *out)
{
    rb_store store = {0};
    const table whole = claims_table(&store, j);
    table brief = {.title = whole.title,
                   .columns = whole.columns,
                   .column_count = whole.column_count - 1,
                   .notes = whole.notes,
                   .note_count = whole.note_count};
    for (size_t row = 0; row < j->claim_count; row++)
        for (size_t column = 0; column < brief.column_count; column++)
            table_add(&store, &brief, table_cell(&whole, row, column));
    print_latex_preface(out);
    for (size_t i = 0; i < j->table_count; i++)
        table_print_latex(&j->tables[i], out);
    if (j->claim_count > 0)
        table_print_latex(&brief, out);
    for (size_t i = 0; i < j->claim_count; i++) {
        if (!*j->claims[i].evidence)
            continue;
        fputs("{\\raggedright ", out);
        print_latex_text(rb_store_format(&store, "Claim %zu. %s", i + 1, j->claims[i].evidence), out);
        fputs("\\par}\n\n", out);
    }
    rb_store_free(&store);
}

/* ---- CSV ---- */

/* The same calls write the header and the rows, so that the two cannot drift apart. */
typedef struct row_writer {
    csv_writer csv;
    bool is_header;
    rb_store store;
} row_writer;

static void put_text(row_writer *w, const char *column, const char *text)
{
    csv_put_text(&w->csv, w->is_header ? column : text);
}

static void put_number(row_writer *w, const char *column, bool applies, double number)
{
    if (w->is_header)
        csv_put_text(&w->csv, column);
    else
        csv_put_number(&w->csv, applies ? number : NAN);
}

static void put_side(row_writer *w, const char *prefix, const quantity *q, const measured_side *side)
{
    const bool given = q->metric != NULL;
    put_text(w, rb_store_format(&w->store, "%sproblem", prefix), side_problem(&w->store, q, side));
    put_text(w, rb_store_format(&w->store, "%splanner", prefix), side_planner(q, side));
    put_text(w, rb_store_format(&w->store, "%smetric", prefix), given ? q->metric->text : "");
    put_text(w, rb_store_format(&w->store, "%sestimator", prefix),
             given ? estimator_names[q->estimator] : "");
    put_number(w, rb_store_format(&w->store, "%ssolved", prefix), side->trials > 0, (double)side->solved);
    put_number(w, rb_store_format(&w->store, "%strials", prefix), side->trials > 0, (double)side->trials);
}

static void put_numbers(row_writer *w, const expectation *e, bracket ours)
{
    const double ratio = e->kind == EXPECT_DIRECTION ? 1 : e->ratio.value;
    const double at_least = e->ratio.side == BOUND_ABOVE ? ratio : e->at_least;
    const double at_most = e->ratio.side == BOUND_BELOW ? ratio : e->at_most;
    put_number(w, "published", e->ratio.side == BOUND_NONE, ratio);
    put_number(w, "published_at_least", isfinite(at_least), at_least);
    put_number(w, "published_at_most", isfinite(at_most), at_most);
    put_number(w, "ours", ours.least == ours.most, ours.least);
    put_number(w, "ours_at_least", true, ours.least);
    put_number(w, "ours_at_most", true, ours.most);
    put_number(w, "low", true, ours.low);
    put_number(w, "high", true, ours.high);
}

static void put_scenes(row_writer *w, const judged_claim *c)
{
    const size_t scenes = c->ours.scene_count, won = scenes_won(c);
    const estimate share = proportion_estimate(won, scenes);
    put_number(w, "scenes", scenes > 0, (double)scenes);
    put_number(w, "scenes_won", scenes > 0, (double)won);
    put_number(w, "scenes_lost", scenes > 0, (double)(c->ours.lower + c->ours.higher - won));
    put_number(w, "scenes_unknown", scenes > 0, (double)c->ours.unknown);
    put_number(w, "share_won", true, share.point.value);
    put_number(w, "share_won_low", true, share.low.value);
    put_number(w, "share_won_high", true, share.high.value);
}

static void put_row(row_writer *w, const judged_claim *c, size_t number)
{
    put_number(w, "claim", true, (double)number);
    put_text(w, "says", c->statement);
    put_text(w, "verdict", claim_verdict_names[c->ruling.verdict]);
    put_numbers(w, &c->claim->expected, c->ours.value);
    put_side(w, "", &c->claim->measured.subject, &c->ours.subject);
    put_side(w, "baseline_", &c->claim->measured.baseline, &c->ours.baseline);
    put_scenes(w, c);
    put_text(w, "source", c->claim->from.source);
    put_text(w, "table", c->claim->from.table);
    put_text(w, "scene", c->claim->from.scene);
    put_text(w, "evidence", c->evidence);
    put_number(w, "format", true, CLAIMS_FORMAT);
    csv_end_row(&w->csv);
}

static void print_csv(const judgement *j, FILE *out)
{
    row_writer w = {.csv = {.stream = out}, .is_header = true};
    put_row(&w, j->claims, 0);
    w.is_header = false;
    for (size_t i = 0; i < j->claim_count; i++)
        put_row(&w, &j->claims[i], i + 1);
    rb_store_free(&w.store);
}

static bool write_file(const judgement *j, const char *folder, const char *name,
                       void (*print)(const judgement *, FILE *), rb_error *error)
{
    rb_store store = {0};
    atomic_file file;
    const bool opened = atomic_file_open(&file, path_join(&store, folder, name), error);
    rb_store_free(&store);
    if (opened)
        print(j, file.stream);
    return opened && atomic_file_commit(&file, error);
}

bool judgement_write(const judgement *j, const char *folder, rb_error *error)
{
    return write_file(j, folder, "claims.txt", judgement_print_text, error) &&
           write_file(j, folder, "claims.md", print_markdown, error) &&
           write_file(j, folder, "claims.tex", print_latex, error) &&
           (j->claim_count == 0 || write_file(j, folder, "claims.csv", print_csv, error));
}

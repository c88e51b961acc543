#include "report/claims/files.h"

#include "report/csv_rows.h"
#include "report/table_latex.h"
#include "report/table_markdown.h"
#include "report/table_text.h"
#include "stats/proportion.h"
#include "support/files.h"

/* Raised only if a column changes its meaning. New columns do not raise it. */
enum { CLAIMS_FORMAT = 1 };

/* Sentences do not fit a terminal's columns, so each claim is a paragraph. */
static void print_claims_text(rb_store *store, const claim_report *report, FILE *out)
{
    const table t = claims_table(store, report);
    print_wrapped(t.title, out);
    for (size_t i = 0; i < report->claim_count; i++) {
        const judged_claim *c = &report->claims[i];
        fputc('\n', out);
        print_wrapped(rb_store_format(store, "%zu. %s", i + 1, c->statement), out);
        print_wrapped(rb_store_format(store, "  %s: paper %s, ours %s %s",
                                      claim_verdict_names[c->decision.verdict], c->paper, c->value,
                                      c->interval),
                      out);
        if (*c->evidence)
            print_wrapped(rb_store_format(store, "  %s", c->evidence), out);
    }
    table_print_notes(&t, out);
    fputc('\n', out);
}

void claim_report_print(rb_store *store, const claim_report *report, FILE *out)
{
    for (size_t i = 0; i < report->table_count; i++) {
        table_print_text(&report->tables[i], out);
        fputc('\n', out);
    }
    if (report->claim_count > 0)
        print_claims_text(store, report, out);
}

static void print_markdown(rb_store *store, const claim_report *report, FILE *out)
{
    const table claims = claims_table(store, report);
    for (size_t i = 0; i < report->table_count; i++)
        table_print_markdown(&report->tables[i], out);
    if (report->claim_count > 0)
        table_print_markdown(&claims, out);
}

/* A LaTeX table cannot break across pages, so the evidence, its last column, follows it as paragraphs. */
static void print_latex(rb_store *store, const claim_report *report, FILE *out)
{
    const table whole = claims_table(store, report);
    table brief = {.title = whole.title,
                   .columns = whole.columns,
                   .column_count = whole.column_count - 1,
                   .notes = whole.notes,
                   .note_count = whole.note_count};
    for (size_t row = 0; row < report->claim_count; row++)
        for (size_t column = 0; column < brief.column_count; column++)
            table_add(store, &brief, table_cell(&whole, row, column));
    print_latex_preface(out);
    for (size_t i = 0; i < report->table_count; i++)
        table_print_latex(&report->tables[i], out);
    if (report->claim_count > 0)
        table_print_latex(&brief, out);
    for (size_t i = 0; i < report->claim_count; i++) {
        if (!*report->claims[i].evidence)
            continue;
        fputs("{\\raggedright ", out);
        print_latex_text(rb_store_format(store, "Claim %zu. %s", i + 1, report->claims[i].evidence), out);
        fputs("\\par}\n\n", out);
    }
}

/* ---- CSV ---- */

static double only_if(bool applies, double number)
{
    return applies ? number : NAN;
}

static void put_side(rb_store *store, csv_rows *w, const char *prefix, const quantity *q,
                     const measured_side *side)
{
    row_put_text(w, prefix, "problem", side_problem(store, q, side));
    row_put_text(w, prefix, "planner", side_planner(q, side));
    row_put_text(w, prefix, "metric", q->metric ? q->metric->text : "");
    row_put_text(w, prefix, "estimator", q->metric ? estimator_names[q->estimator] : "");
    row_put_number(w, prefix, "solved", only_if(side->trials > 0, (double)side->solved));
    row_put_number(w, prefix, "trials", only_if(side->trials > 0, (double)side->trials));
}

static void put_numbers(csv_rows *w, const expectation *e, bracket ours)
{
    const double ratio = e->kind == EXPECT_DIRECTION ? 1 : e->ratio.value;
    const double at_least = e->ratio.side == BOUND_ABOVE ? ratio : e->at_least;
    const double at_most = e->ratio.side == BOUND_BELOW ? ratio : e->at_most;
    row_put_number(w, "published", "", only_if(e->ratio.side == BOUND_NONE, ratio));
    row_put_number(w, "published_at_least", "", only_if(isfinite(at_least), at_least));
    row_put_number(w, "published_at_most", "", only_if(isfinite(at_most), at_most));
    row_put_number(w, "ours", "", only_if(ours.least == ours.most, ours.least));
    row_put_number(w, "ours_at_least", "", ours.least);
    row_put_number(w, "ours_at_most", "", ours.most);
    row_put_number(w, "low", "", ours.low);
    row_put_number(w, "high", "", ours.high);
}

static void put_scenes(csv_rows *w, const judged_claim *c)
{
    const size_t scenes = c->ours.scene_count, won = scenes_won(c);
    const estimate share = proportion_estimate(won, scenes);
    row_put_number(w, "scenes", "", only_if(scenes > 0, (double)scenes));
    row_put_number(w, "scenes_won", "", only_if(scenes > 0, (double)won));
    row_put_number(w, "scenes_lost", "", only_if(scenes > 0, (double)(c->ours.lower + c->ours.higher - won)));
    row_put_number(w, "scenes_unknown", "", only_if(scenes > 0, (double)c->ours.unknown));
    row_put_number(w, "share_won", "", share.point.value);
    row_put_number(w, "share_won_low", "", share.low.value);
    row_put_number(w, "share_won_high", "", share.high.value);
}

static void put_row(rb_store *store, csv_rows *w, const judged_claim *c, size_t number)
{
    row_put_number(w, "claim", "", (double)number);
    row_put_text(w, "says", "", c->statement);
    row_put_text(w, "verdict", "", claim_verdict_names[c->decision.verdict]);
    put_numbers(w, &c->claim->expected, c->ours.value);
    put_side(store, w, "", &c->claim->measured.subject, &c->ours.subject);
    put_side(store, w, "baseline_", &c->claim->measured.baseline, &c->ours.baseline);
    put_scenes(w, c);
    row_put_text(w, "source", "", c->claim->from.source);
    row_put_text(w, "table", "", c->claim->from.table);
    row_put_text(w, "scene", "", c->claim->from.scene);
    row_put_text(w, "evidence", "", c->evidence);
    row_put_number(w, "format", "", CLAIMS_FORMAT);
    row_end(w);
}

static void print_csv(rb_store *store, const claim_report *report, FILE *out)
{
    csv_rows w = {.csv.stream = out};
    put_row(store, &w, report->claims, 0); /* the header */
    for (size_t i = 0; i < report->claim_count; i++)
        put_row(store, &w, &report->claims[i], i + 1);
}

bool claim_report_write(rb_store *store, const claim_report *report, const char *folder, rb_error *error)
{
    static const struct {
        const char *name;
        void (*print)(rb_store *, const claim_report *, FILE *);
    } files[] = {{"claims.txt", claim_report_print},
                 {"claims.md", print_markdown},
                 {"claims.tex", print_latex},
                 {"claims.csv", print_csv}};
    for (size_t i = 0; i < RB_COUNT_OF(files); i++) {
        if (files[i].print == print_csv && report->claim_count == 0)
            continue;
        atomic_file file;
        if (!atomic_file_open(&file, path_join(store, folder, files[i].name), error))
            return false;
        files[i].print(store, report, file.stream);
        if (!atomic_file_commit(&file, error))
            return false;
    }
    return true;
}

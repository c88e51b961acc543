#include "report/page/page.h"

#include <stdlib.h>

#include "report/break_even.h"
#include "report/findings.h"
#include "report/page/html.h"
#include "report/page/run_details.h"
#include "report/pair_tables.h"
#include "report/scenes.h"
#include "report/summary_tables.h"
#include "stats/units.h"
#include "support/data_folder.h"
#include "support/files.h"

/* A browser slows to a crawl on longer tables. */
enum { MOST_ROWS = 2000 };
/* Further warnings are folded away, so that the findings stay in sight. */
enum { MOST_WARNINGS_OPEN = 10 };

typedef struct page_writer {
    rb_store *store;
    const report_contents *in;
    const figure_set *figures;
    FILE *out;
} page_writer;

static void write_table(const page_writer *p, table t, const char *style)
{
    if (table_row_count(&t) > MOST_ROWS) {
        table_add_note(p->store, &t,
                       rb_store_format(p->store,
                                       "Only the first %d of %zu rows are shown. summary.csv has every cell, "
                                       "and `report --pool` joins scenes.",
                                       MOST_ROWS, table_row_count(&t)));
        t.cell_count = MOST_ROWS * t.column_count;
    }
    html_table(&t, style, p->out);
}

static void write_list(const char *const *items, size_t count, FILE *out)
{
    fputs("<ul>\n", out);
    for (size_t i = 0; i < count; i++)
        html_element("li", items[i], out);
    fputs("</ul>\n", out);
}

/* They come before any number, since one may say that a file was not read as its writer meant. */
static void write_warnings(const page_writer *p, const run_record *record)
{
    const size_t count = record->warning_count,
                 open = count < MOST_WARNINGS_OPEN ? count : MOST_WARNINGS_OPEN;
    if (count == 0)
        return;
    fputs("<aside id=\"warnings\">\n", p->out);
    html_element("h2", rb_store_format(p->store, "The run gave %s", counted(p->store, count, "warning")),
                 p->out);
    write_list(record->warnings, open, p->out);
    if (open < count) {
        fprintf(p->out, "<details><summary>%zu more</summary>\n", count - open);
        write_list(record->warnings + open, count - open, p->out);
        fputs("</details>\n", p->out);
    }
    fputs("</aside>\n", p->out);
}

/* ---- Sections. Each writes nothing if it has nothing to show. ---- */

static void write_findings(const page_writer *p)
{
    const text_list found = findings_of(p->store, p->in);
    write_list(found.items, found.count, p->out);
    for (size_t i = 0; i < p->in->cautions.count; i++)
        html_element("p class=\"caution\"", p->in->cautions.items[i], p->out);
}

static void write_results(const page_writer *p)
{
    table comparison = comparison_table(p->store, &p->in->summary, p->in->pairs);
    comparison.title = "Success and medians, over all trials";
    write_table(p, comparison, "");
    write_table(p, cost_table(p->store, &p->in->summary), "");
    write_table(p, restricted_mean_table(p->store, &p->in->summary), "");
    write_table(p, mean_table(p->store, &p->in->summary), "");
    write_table(p, exponent_table(p->store, &p->in->curves), "");
    write_table(p, break_even_table(p->store, p->in->summary.unpooled), "");
}

static void write_claims(const page_writer *p)
{
    const claim_report *report = &p->in->claims;
    write_table(p, claims_table(p->store, report), "claims");
    if (report->claim_count > 0)
        html_element(
            "p class=\"note\"",
            "A ratio is the planner's value over the baseline's. Reproduced: the interval bears the claim "
            "out, and any published ratio is matched to a factor of 1.5 or better. Same direction: the sign "
            "agrees, but not the size. Inconclusive: the interval allows either answer. Contradicted: it "
            "lies on the other side.",
            p->out);
    for (size_t i = 0; i < report->table_count; i++)
        write_table(p, report->tables[i], "");
}

static void write_pairs(const page_writer *p)
{
    write_table(p, pair_table(p->store, &p->in->summary, p->in->pairs), "");
    write_table(p, scene_pair_table(p->store, &p->in->summary, p->in->pairs), "");
    write_table(p, length_pair_table(p->store, &p->in->summary, p->in->pairs), "");
}

static void write_figures(const page_writer *p)
{
    const figure_set *figures = p->figures;
    if (figures->plotter.gnuplot_absent)
        html_element("p class=\"note\"", gnuplot_absent_message, p->out);
    for (const figure_page *f = figures->pages; f < figures->pages + figures->page_count; f++)
        html_figure(rb_store_format(p->store, "%s/%s.svg", figures->plotter.folder, f->file), f->caption,
                    p->out);
    if (figures->cut_short)
        html_element("p class=\"note\"", "A figure has too many pages, and lacks the last problems.", p->out);
}

static void write_scenes(const page_writer *p)
{
    const results *r = p->in->summary.unpooled;
    for (size_t i = 0; i < r->cell_count; i = problem_end(r, i)) {
        const char *problem = r->cells[i].problem.text;
        html_figure(scene_image_path(p->store, r->folder, problem), problem, p->out);
    }
}

static void write_run_details(const page_writer *p)
{
    run_details_write(p->store, p->in->summary.results->record, p->out);
}

/* ---- The whole ---- */

typedef struct page_section {
    const char *id, *heading;
    void (*write)(const page_writer *p);
} page_section;

static const page_section sections[] = {
    {"findings", "Findings", write_findings},
    {"results", "Results", write_results},
    {"claims", "Claims", write_claims},
    {"pairs", "Pairwise", write_pairs},
    {"figures", "Figures", write_figures},
    {"scenes", "Scenes", write_scenes},
    {"repeat", "Repeating the run", write_run_details},
};

/* Sections are written aside first, since the links above them must leave out the empty ones. */
static const char *section_body(page_writer p, const page_section *s, rb_error *error)
{
    char *bytes = NULL;
    size_t size = 0;
    p.out = open_memstream(&bytes, &size);
    if (p.out)
        s->write(&p);
    const char *body = p.out && fclose(p.out) == 0 ? rb_store_text(p.store, bytes) : NULL;
    free(bytes);
    if (!body)
        rb_fail(error, "out of memory while writing " PAGE_FILE);
    return body;
}

static bool write_asset(const page_writer *p, const char *tag, const char *name, rb_error *error)
{
    rb_text text;
    if (!rb_text_read(p->store, rb_store_format(p->store, "%s/plots/%s", data_folder(), name), RB_MEGABYTE,
                      &text, error))
        return false;
    fprintf(p->out, "<%s>\n%s</%s>\n", tag, text.data, tag);
    return true;
}

static bool write_top(const page_writer *p, rb_error *error)
{
    const run_record *record = p->in->summary.results->record;
    const rb_yaml *description = rb_yaml_given(record->experiment, "description");
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
          "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "
          "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n",
          p->out);
    html_element("title", rb_store_format(p->store, "%s: rrtbench report", record->name), p->out);
    if (!write_asset(p, "style", "page.css", error))
        return false;
    fputs("</head>\n<body>\n<header>\n", p->out);
    html_element("h1", record->name, p->out);
    if (description)
        html_element("p", description->text, p->out);
    html_element("p class=\"note\"", summary_extent(p->store, &p->in->summary), p->out);
    fputs("</header>\n", p->out);
    write_warnings(p, record);
    return true;
}

static bool write_page(const page_writer *p, rb_error *error)
{
    const char *bodies[RB_COUNT_OF(sections)];
    if (!write_top(p, error))
        return false;
    fputs("<nav>\n", p->out);
    for (size_t i = 0; i < RB_COUNT_OF(sections); i++) {
        bodies[i] = section_body(*p, &sections[i], error);
        if (!bodies[i])
            return false;
        if (*bodies[i])
            fprintf(p->out, "<a href=\"#%s\">%s</a>\n", sections[i].id, sections[i].heading);
    }
    fputs("</nav>\n<main>\n", p->out);
    for (size_t i = 0; i < RB_COUNT_OF(sections); i++)
        if (*bodies[i])
            fprintf(p->out, "<section id=\"%s\">\n<h2>%s</h2>\n%s</section>\n", sections[i].id,
                    sections[i].heading, bodies[i]);
    fputs("</main>\n", p->out);
    if (!write_asset(p, "script", "page.js", error))
        return false;
    fputs("</body>\n</html>\n", p->out);
    return true;
}

bool page_write(const char *path, const report_contents *contents, const figure_set *figures, rb_error *error)
{
    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    const page_writer p = {.store = contents->store, .in = contents, .figures = figures, .out = file.stream};
    if (write_page(&p, error))
        return atomic_file_commit(&file, error);
    atomic_file_abandon(&file);
    return false;
}

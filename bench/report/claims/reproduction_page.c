#include "report/claims/reproduction_page.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "experiment/bundled.h"
#include "report/cautions.h"
#include "report/claims/budget_text.h"
#include "report/table_markdown.h"

static void print_see_link(const char *words, const char *page, FILE *out)
{
    fprintf(out, " See [%s](", words);
    for (const unsigned char *c = (const unsigned char *)page; *c; c++)
        fprintf(out, isalnum(*c) || strchr("-_./#:", *c) ? "%c" : "%%%02X", *c);
    fputs(").", out);
}

/* ---- What was run ---- */

static const char *describe_trials(rb_store *store, const completeness *c)
{
    const char *held = c->fewest_trials == c->most_trials
                           ? rb_store_format(store, "%zu", c->most_trials)
                           : rb_store_format(store, "%zu to %zu", c->fewest_trials, c->most_trials);
    return c->fewest_trials < c->full_trials ? rb_store_format(store, "%s of %" PRIu64, held, c->full_trials)
                                             : held;
}

/* Problems that share a budget are named together. */
static const char *describe_budgets(rb_store *store, const results *r)
{
    text_list budgets = {0};
    for (size_t i = 0; i < r->cell_count; i++)
        text_list_add(store, &budgets, describe_limits(store, &r->cells[i].budget));
    for (size_t b = 0; budgets.count > 1 && b < budgets.count; b++) {
        text_list problems = {0};
        for (size_t i = 0; i < r->cell_count; i++)
            if (strcmp(describe_limits(store, &r->cells[i].budget), budgets.items[b]) == 0)
                text_list_add(store, &problems, r->cells[i].problem.name);
        budgets.items[b] =
            rb_store_format(store, "%s on %s", budgets.items[b], text_list_join(store, &problems, ", "));
    }
    return budgets.count ? text_list_join(store, &budgets, "; ") : "not recorded";
}

static const char *describe_machine(rb_store *store, const run_record *record)
{
    text_list machines = {0};
    for (const recorded_machine *m = record->machines; m < record->machines + record->machine_count; m++)
        text_list_addf(store, &machines, "%s (%s), %s", m->cpu, m->simd,
                       counted(store, m->workers, "worker"));
    if (machines.count == 0)
        return "not recorded";
    return rb_store_format(store, "%s; rrtbench %s (%.10s%s), %.10s",
                           text_list_join(store, &machines, " and "), record->version, record->commit,
                           strstr(record->commit, "-dirty") ? ", edited" : "", record->date);
}

/* "" unless all runs are from one machine, build and day. */
static const char *shared_machine(rb_store *store, const reproduction *all)
{
    text_list machines = {0};
    for (size_t i = 0; i < all->run_count; i++)
        text_list_add(store, &machines, describe_machine(store, all->runs[i].results->record));
    return machines.count == 1 ? machines.items[0] : "";
}

/* ---- The overview ---- */

static const char *describe_not_run(rb_store *store, const reproduction *all)
{
    size_t count;
    const bundled_experiment *bundled = bundled_experiments(store, &count);
    text_list absent = {0};
    for (const bundled_experiment *e = bundled; e < bundled + count; e++) {
        if (strncmp(e->name, PAPERS_PREFIX, strlen(PAPERS_PREFIX)) != 0)
            continue;
        const char *name = e->name + strlen(PAPERS_PREFIX);
        if (!reproduction_find(all, name))
            text_list_addf(store, &absent, "%s%s", name, e->needs_data ? " (needs outside data)" : "");
    }
    return text_list_join(store, &absent, ", ");
}

static const char *describe_scene_kinds(rb_store *store, const claim_report *report)
{
    text_list kinds = {0};
    text_list_add(store, &kinds, report->published->from.scene);
    for (const judged_claim *c = report->claims; c < report->claims + report->claim_count; c++)
        text_list_add(store, &kinds, c->claim->from.scene);
    return text_list_join(store, &kinds, " and ");
}

static table overview(rb_store *store, const reproduction *all)
{
    static const table_column columns[] = {{"Experiment", TABLE_KEY},
                                           {"Scene", TABLE_TEXT},
                                           {"Trials", TABLE_NUMBER},
                                           {"Run", TABLE_TEXT},
                                           {"Claims", TABLE_TEXT}};
    table t = {TABLE_COLUMNS(columns)};
    for (const judged_run *run = all->runs; run < all->runs + all->run_count; run++) {
        table_add(store, &t, run->results->record->name);
        table_add(store, &t, describe_scene_kinds(store, &run->claim_report));
        table_add(store, &t, describe_trials(store, &run->completeness));
        table_add(store, &t, describe_completeness(store, &run->completeness));
        table_add(store, &t,
                  run->claim_report.claim_count ? describe_verdict_counts(store, &run->claim_report)
                                                : "none");
    }
    const char *not_run = describe_not_run(store, all);
    if (*not_run)
        table_add_note(store, &t, rb_store_format(store, "Not run: %s.", not_run));
    const char *machine = shared_machine(store, all);
    if (*machine)
        table_add_note(store, &t, rb_store_format(store, "Machine: %s.", machine));
    return t;
}

static void print_introduction(rb_store *store, const reproduction *all, const page_links *links, FILE *out)
{
    claim_report total = {0};
    for (size_t i = 0; i < all->run_count; i++) {
        total.claim_count += all->runs[i].claim_report.claim_count;
        for (size_t v = 0; v < CLAIM_VERDICT_COUNT; v++)
            total.verdicts[v] += all->runs[i].claim_report.verdicts[v];
    }
    fprintf(out,
            "# The papers' claims, against our results\n\n"
            "<!-- Written by `rrtbench claims`: edits here are lost. -->\n\n**%s%s%s.**",
            counted(store, total.claim_count, "claim"), total.claim_count ? ": " : "",
            describe_verdict_counts(store, &total));
    if (links->rules)
        print_see_link("how a verdict is reached", links->rules, out);
    fputs("\n\nEach experiment comes from the fullest run at hand. A run that is not marked *full* is weaker "
          "evidence:\nfewer trials widen its intervals, and smaller budgets stop slow planners early, which "
          "leaves bounds in place\nof values and flatters a mean over solved trials. Each run's own report "
          "has the paper's tables and figures.\n\n",
          out);
}

/* ---- One experiment ---- */

static const char how_to_read[] =
    "## Reading the tables\n\n"
    "- `a / b` under *Measured* is a ratio: for time or nodes, below 1 means that `a` needs less.\n"
    "- *Paper* is the published figure. `< 1` or `> 1` is a direction alone, and a range is the claim's "
    "tolerance.\n"
    "- *Reproduced*: our interval bears the claim out, and our estimate is within a factor of 1.5 of any "
    "published ratio,\n  which the interval need not hold. *Same direction*: the side of 1 agrees, but not "
    "the size. *Inconclusive*: the\n  interval allows either answer. *Contradicted*: it lies wholly on the "
    "other side, however slightly.\n"
    "- `<` or `>` under *Ours* is a bound, and `unknown` is bounded on neither side: the budget under "
    "*Notes* stopped trials.\n"
    "- Intervals are rounded outward, and not corrected for the number of claims. An end of 0 or `inf` is "
    "open. `(too few)`\n  solved trials or scenes leave both open, and `(a maximum)` speaks only of the "
    "trials that were run.\n\n";

static table claims_in_brief(rb_store *store, const claim_report *report)
{
    static const table_column columns[] = {{"Claim", TABLE_TEXT},   {"Measured", TABLE_TEXT},
                                           {"Paper", TABLE_NUMBER}, TABLE_ESTIMATE("Ours"),
                                           {"Verdict", TABLE_TEXT}, {"Notes", TABLE_TEXT}};
    table t = {TABLE_COLUMNS(columns)};
    for (const judged_claim *c = report->claims; c < report->claims + report->claim_count; c++) {
        const char *scene = c->claim->from.scene;
        const bool own_scene = strcmp(scene, report->published->from.scene) != 0;
        table_add(store, &t,
                  own_scene ? rb_store_format(store, "%s (%s scene)", c->statement, scene) : c->statement);
        table_add(store, &t, *c->claim->says ? c->measures : "");
        table_add(store, &t, c->paper);
        table_add(store, &t, c->value);
        table_add(store, &t, c->interval);
        table_add(store, &t, claim_verdict_names[c->decision.verdict]);
        table_add(store, &t, describe_caveats(store, c));
    }
    return t;
}

static const char *describe_circumstances(rb_store *store, const judged_run *run, bool with_machine)
{
    const results *r = run->results;
    text_list sentences = {0};
    text_list_add(store, &sentences, describe_provenance(store, &run->claim_report.published->from, NULL));
    text_list_add(store, &sentences, run->claim_report.published->notes);
    text_list_addf(store, &sentences, "Trials: %s (%s). Budget used: %s.",
                   describe_trials(store, &run->completeness),
                   describe_completeness(store, &run->completeness), describe_budgets(store, r));
    if (with_machine)
        text_list_addf(store, &sentences, "Machine: %s.", describe_machine(store, r->record));
    const summary s = summarise(store, r, NULL);
    const text_list warnings = cautions_about(store, &s);
    for (size_t i = 0; i < warnings.count; i++)
        text_list_add(store, &sentences, warnings.items[i]);
    return text_list_join(store, &sentences, " ");
}

static void print_run(rb_store *store, const judged_run *run, bool with_machine, const page_links *links,
                      FILE *out)
{
    const char *name = run->results->record->name;
    fputs("## ", out);
    print_markdown_text(name, out);
    fputs("\n\n", out);
    print_markdown_text(describe_circumstances(store, run, with_machine), out);
    for (const discussion *d = links->discussions; d < links->discussions + links->discussion_count; d++) {
        if (strncmp(name, d->prefix, strlen(d->prefix)) == 0) {
            print_see_link("our reading, and what was ruled out", d->page, out);
            break;
        }
    }
    fputs("\n\n", out);
    const table claims = claims_in_brief(store, &run->claim_report);
    table_print_markdown(&claims, out);
}

void reproduction_print(const reproduction *all, const page_links *links, FILE *out)
{
    rb_store store = {0};
    print_introduction(&store, all, links, out);
    const table runs = overview(&store, all);
    table_print_markdown(&runs, out);
    fputs(how_to_read, out);
    const bool machines_differ = !*shared_machine(&store, all);
    for (const judged_run *run = all->runs; run < all->runs + all->run_count; run++)
        if (run->claim_report.claim_count > 0)
            print_run(&store, run, machines_differ, links, out);
    rb_store_free(&store);
}

#include "report/page/run_details.h"

#include <inttypes.h>

#include "base/yaml/yaml.h"
#include "report/page/html.h"
#include "results/label_index.h"
#include "stats/units.h"

enum { MOST_LISTED = 12 };

static void write_fact(const char *name, const char *value, FILE *out)
{
    if (!*value)
        return;
    html_element("dt", name, out);
    html_element("dd", value, out);
}

static void write_machines(rb_store *store, const run_record *record, FILE *out)
{
    label_index seen = {.store = store};
    for (const recorded_machine *m = record->machines; m < record->machines + record->machine_count; m++) {
        const char *text = rb_store_format(store, "%s; %s; %s; %s", m->host, m->cpu, m->simd,
                                           counted(store, m->workers, "worker"));
        const size_t known = seen.count;
        if (label_index_add(&seen, text, "") == known && known < MOST_LISTED)
            write_fact("Machine", text, out);
    }
    if (seen.count > MOST_LISTED)
        write_fact("Machines", rb_store_format(store, "%zu in all; see " RUN_FILE, seen.count), out);
    write_fact("Pinning", record->pin, out);
    const time_inflation *i = &record->inflation;
    if (i->trials > 0)
        write_fact("Interference",
                   rb_store_format(store,
                                   "With %" PRIu64
                                   " workers, trials took %.3f [%.3f, %.3f] times as long as alone (%" PRIu64
                                   " repeated).",
                                   i->workers, i->ratio, i->low, i->high, i->trials),
                   out);
}

static void write_inputs(rb_store *store, const run_record *record, FILE *out)
{
    for (size_t i = 0; i < record->input_count && i < MOST_LISTED; i++)
        write_fact("Input",
                   rb_store_format(store, "%s (hash %016" PRIx64 ")", record->inputs[i].path,
                                   record->inputs[i].hash),
                   out);
    if (record->input_count > MOST_LISTED)
        write_fact("Inputs", rb_store_format(store, "%zu in all; see " RUN_FILE, record->input_count), out);
}

void run_details_write(rb_store *store, const run_record *record, FILE *out)
{
    if (!record->root)
        return;
    if (*record->command)
        html_element("pre", record->command, out);
    fputs("<dl>\n", out);
    write_fact("Began", record->date, out);
    /* Imported logs have neither. */
    if (record->trials > 0)
        write_fact("Trials",
                   rb_store_format(store, "%" PRIu64 " of each planner on each problem, from seed %" PRIu64,
                                   record->trials, record->seed),
                   out);
    write_machines(store, record, out);
    write_fact("Version", record->version, out);
    write_fact("Commit", record->commit, out);
    write_fact("Compiler", record->compiler, out);
    write_fact("Flags", record->flags, out);
    write_inputs(store, record, out);
    fputs("</dl>\n", out);
    if (!record->experiment)
        return;
    fputs("<details><summary>The experiment, with every default filled in</summary>\n", out);
    html_listing(rb_yaml_emit(store, record->experiment), out);
    fputs("</details>\n", out);
}

#include "ompl/log_names.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/display_text.h"

const log_property run_properties[PROPERTY_COUNT] = {
    [METRIC_SECONDS] = {"time", "REAL"},
    [METRIC_CPU_SECONDS] = {"cpu_time", "REAL"},
    [METRIC_ITERATIONS] = {"iterations", "INTEGER"},
    [METRIC_NODES] = {"graph_states", "INTEGER"},
    [METRIC_CHECKS] = {"state_collision_checks", "INTEGER"},
    [METRIC_PATH_LENGTH] = {"solution_length", "REAL"},
    [METRIC_MEMORY_BYTES] = {"memory", "REAL"},
    [PROPERTY_SOLVED] = {"solved", "BOOLEAN"},
    [PROPERTY_STATUS] = {"status", "ENUM"},
    [PROPERTY_APPROXIMATE] = {"approximate_solution", "BOOLEAN"},
    [PROPERTY_CORRECT] = {"correct_solution", "BOOLEAN"},
    [PROPERTY_OUTCOME] = {"rrtbench_status", "TEXT"},
    [PROPERTY_TRIAL] = {"trial", "INTEGER"},
    [PROPERTY_SEED] = {"trial_seed", "TEXT"},
    [PROPERTY_DIGEST] = {"digest", "TEXT"},
};

/* Of several names for one property, the first that a log has is taken. MoveIt describes the path after each
 * stage of planning, and before it had `final_path`, the last stage was the result. */
static const struct {
    const char *name;
    size_t property;
} synonyms[] = {
    {"success", PROPERTY_SOLVED},
    {"total_time", METRIC_SECONDS},
    {"final_path_correct", PROPERTY_CORRECT},
    {"path_interpolate_correct", PROPERTY_CORRECT},
    {"path_simplify_correct", PROPERTY_CORRECT},
    {"path_plan_correct", PROPERTY_CORRECT},
    {"correct", PROPERTY_CORRECT},
    {"final_path_length", METRIC_PATH_LENGTH},
    {"path_interpolate_length", METRIC_PATH_LENGTH},
    {"path_simplify_length", METRIC_PATH_LENGTH},
    {"path_plan_length", METRIC_PATH_LENGTH},
    {"length", METRIC_PATH_LENGTH},
};

static void rename_unless_present(const char **names, size_t count, const char *from, const char *to)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(names[i], to) == 0)
            return;
    for (size_t i = 0; i < count; i++)
        if (strcmp(names[i], from) == 0)
            names[i] = to;
}

void log_translate_names(const char **names, size_t count)
{
    for (size_t i = 0; i < RB_COUNT_OF(synonyms); i++)
        rename_unless_present(names, count, synonyms[i].name, run_properties[synonyms[i].property].name);
    /* OMPL's is the whole process's, while memory_bytes is what the planner took. */
    for (size_t i = 0; i < count; i++)
        if (strcmp(names[i], run_properties[METRIC_MEMORY_BYTES].name) == 0)
            names[i] = "process_memory_mb";
}

enum { ESCAPE_LENGTH = 3 };

static const char *escape(rb_store *store, const char *text, bool keep_spaces, bool keep_non_ascii)
{
    char *escaped = RB_NEW(store, char, strlen(text) * ESCAPE_LENGTH + 1);
    char *out = escaped;
    for (const char *at = text; *at; at++) {
        const unsigned char byte = (unsigned char)*at;
        /* Readers trim lines, so a space at either end is escaped. */
        const bool kept_space = byte == ' ' && keep_spaces && at > text && at[1];
        if ((byte > ' ' && byte < 0x7F && byte != '%') || kept_space || (byte >= 0x80 && keep_non_ascii))
            *out++ = *at;
        else
            out += snprintf(out, ESCAPE_LENGTH + 1, "%%%02X", byte);
    }
    return escaped;
}

const char *log_escape_line(rb_store *store, const char *text)
{
    return escape(store, text, true, strcmp(display_text(store, text), text) == 0);
}

const char *log_escape_word(rb_store *store, const char *text)
{
    return escape(store, text, false, false);
}

const char *log_unescape(rb_store *store, const char *text)
{
    char *plain = rb_store_text(store, text);
    char *out = plain;
    for (const char *at = text; *at; at++, out++) {
        *out = *at;
        if (*at == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            *out = (char)strtol((const char[]){at[1], at[2], '\0'}, NULL, 16);
            at += 2;
        }
    }
    *out = '\0';
    return plain;
}

char *log_plain_name(rb_store *store, const char *name)
{
    char *plain = rb_store_text(store, name);
    for (char *at = plain; *at; at++)
        *at = isalnum((unsigned char)*at) ? (char)tolower((unsigned char)*at) : '_';
    return plain;
}

const char *log_column_name(rb_store *store, const char *name)
{
    /* The words that SQLite refuses as a name, and the columns that the database has already. */
    static const char taken[] =
        " add all alter and as autoincrement between case check collate column commit constraint create"
        " default deferrable delete distinct drop else escape except exists foreign from group having in"
        " index insert intersect into is isnull join limit not nothing notnull null on or order primary"
        " references returning select set table then to transaction union unique update using values when"
        " where id experimentid plannerid name totaltime timelimit memorylimit runcount version hostname"
        " cpuinfo date seed setup ";
    const char *plain = log_plain_name(store, name);
    const bool usable =
        isalpha((unsigned char)*plain) && !strstr(taken, rb_store_format(store, " %s ", plain));
    return usable ? plain : rb_store_format(store, "x_%s", plain);
}

#include "ompl/log_reader.h"

#include <string.h>
#include <strings.h>

#include "base/text/number.h"
#include "base/text/text.h"
#include "ompl/log_names.h"

enum { MOST_LOG_MEGABYTES = 2000, MOST_PROPERTIES = 2000 };

typedef struct log_parser {
    rb_store *store;
    rb_lines lines;
    ompl_log *log;
    rb_loader *loader;
    rb_error *error;
} log_parser;

#define FAIL(p, format, ...) \
    rb_fail((p)->error, "%s:%zu: " format, (p)->log->path, (p)->lines.number ? (p)->lines.number : 1, \
            __VA_ARGS__)

#define HERE(p) RB_PLACE((p)->log->path, (p)->lines.number)

/* ---- Lines ---- */

static char *next_filled(rb_lines *lines)
{
    char *line = rb_lines_next(lines);
    while (line && !*line)
        line = rb_lines_next(lines);
    return line;
}

/* NULL at the end of the file, with an error. */
static char *need_line(log_parser *p, const char *what, bool may_be_blank)
{
    char *line = may_be_blank ? rb_lines_next(&p->lines) : next_filled(&p->lines);
    if (!line)
        FAIL(p, "the log is cut short: it ends before %s", what);
    return line;
}

/* What follows the prefix, or NULL. */
static const char *after(const char *line, const char *prefix)
{
    const size_t length = strlen(prefix);
    return strncasecmp(line, prefix, length) == 0 ? line + length + strspn(line + length, " \t") : NULL;
}

/* The first word of a line such as "3 planners" if `rest` follows it, or NULL. */
static const char *word_before(log_parser *p, const char *line, const char *rest)
{
    const int length = (int)strcspn(line, " \t");
    return after(line + length + strspn(line + length, " \t"), rest)
               ? rb_store_format(p->store, "%.*s", length, line)
               : NULL;
}

/* A NULL line means that need_line has set the error already. */
static bool count_in(log_parser *p, const char *line, const char *rest, uint64_t *count)
{
    if (!line)
        return false;
    const char *word = word_before(p, line, rest);
    if (word && rb_parse_count(word, count, NULL))
        return true;
    return FAIL(p, "expected a count and '%s', but found '%.60s'", rest, line);
}

static bool read_count(log_parser *p, const char *rest, uint64_t *count)
{
    return count_in(p, need_line(p, rb_store_format(p->store, "the number of %s", rest), false), rest, count);
}

static const char *text_of(const log_parser *p, const char *text)
{
    return p->log->is_own ? log_unescape(p->store, text) : text;
}

/* "time REAL" without its type. */
static char *without_type(char *declaration)
{
    char *space = strrchr(declaration, ' ');
    if (space)
        *space = '\0';
    return declaration;
}

static bool read_settings(log_parser *p, uint64_t count, bool typed, swept_value **items, size_t *item_count)
{
    for (uint64_t i = 0; i < count; i++) {
        char *line = need_line(p, "its last property", false);
        if (!line)
            return false;
        char *equals = strstr(line, " =");
        if (!equals)
            return FAIL(p, "expected 'NAME = VALUE', but found '%.60s'", line);
        *equals = '\0';
        *RB_APPEND(p->store, *items, *item_count) =
            (swept_value){typed ? without_type(line) : line, text_of(p, after(equals + 1, "="))};
    }
    return true;
}

/* ---- The experiment ---- */

/* Free text, so whatever does not parse is no error. The first dimension is the state space's. */
static void take_description(log_parser *p, const char *line)
{
    ompl_log *log = p->log;
    const char *value = NULL;
    if ((value = after(line, "- dimension:")) && log->dof == 0)
        rb_parse_count(value, &log->dof, NULL);
    else if ((value = after(line, "model name")) && *value == ':' && !*log->cpu)
        log->cpu = text_of(p, after(value, ":"));
    else if (log->is_own && (value = after(line, "- problem:")))
        log->label = text_of(p, value);
    else if (log->is_own && (value = after(line, "- most iterations:")))
        rb_parse_count(value, &log->budget.iterations, NULL);
    else if (log->is_own && (value = after(line, "- most nodes:")))
        rb_parse_count(value, &log->budget.nodes, NULL);
}

static bool read_description(log_parser *p)
{
    for (const char *line; (line = need_line(p, "the closing |>>>", false));) {
        log_setup_take(&p->log->setup, line);
        if (after(line, "|>>>"))
            return true;
        take_description(p, line);
    }
    return false;
}

/* MoveIt writes -1 for no limit. */
static bool read_limit(log_parser *p, const char *word, double *limit)
{
    if (strcmp(word, "inf") == 0 || strcmp(word, "-1") == 0)
        return true;
    return (rb_parse_real(word, limit, NULL) && *limit >= 0) ||
           FAIL(p, "the limit '%.60s' is not a number from 0", word);
}

/* Warns unless the line is a known one. A line with `|` names an enum's values, which no release changes. */
static void pass_over(log_parser *p, const char *line)
{
    const char *const *known =
        RB_NAMES("is the random seed", "runs per planner", "seconds spent to collect the data", "enum type",
                 "seconds per run", "MB per run", "experiment properties", "planners");
    for (const char *const *rest = known; *rest; rest++)
        if (word_before(p, line, *rest))
            return;
    if (strchr(line, '|') || after(line, "Running on") || after(line, "Starting at"))
        return;
    const char *nearest = rb_nearest_name(after(line + strcspn(line, " \t"), ""), known);
    rb_loader_warn(p->loader, HERE(p), "ignoring the unknown line '%.60s'%s", line,
                   nearest ? rb_store_format(p->store, "; did you mean '%s'?", nearest) : "");
}

static bool take_heading(log_parser *p, const char *line)
{
    ompl_log *log = p->log;
    const char *value = NULL;
    uint64_t count = 0;
    double megabytes = 0;
    if (after(line, "<<<|"))
        return read_description(p);
    if (word_before(p, line, "experiment properties"))
        return count_in(p, line, "experiment properties", &count) &&
               read_settings(p, count, true, &log->properties, &log->property_count);
    if ((value = word_before(p, line, "seconds per run")))
        return read_limit(p, value, &log->budget.seconds);
    if ((value = word_before(p, line, "MB per run"))) {
        const bool read = read_limit(p, value, &megabytes);
        log->budget.memory_bytes =
            read && megabytes < LOG_MOST_MEGABYTES ? (size_t)(megabytes * LOG_MEGABYTE) : 0;
        return read;
    }
    if ((value = after(line, "Running on ")) && strcmp(value, "UNKNOWN") != 0)
        log->host = text_of(p, value);
    else if ((value = after(line, "Starting at ")))
        log->date = value;
    else
        pass_over(p, line);
    return true;
}

static bool read_title(log_parser *p, const char *line)
{
    ompl_log *log = p->log;
    const char *library = word_before(p, line, "version");
    if (library && strcmp(library, "Experiment") != 0) {
        log->library = line;
        log->is_own = strcmp(library, LOG_OWN_LIBRARY) == 0;
        line = need_line(p, "the experiment's name", false);
        if (!line)
            return false;
    }
    log->line = p->lines.number;
    const char *name = strcmp(line, "Experiment") == 0 ? LOG_NO_NAME : after(line, "Experiment ");
    if (!name)
        return FAIL(p, "not an OMPL benchmark log: expected 'Experiment NAME', but found '%.60s'", line);
    log->experiment = text_of(p, name);
    return true;
}

/* ---- The planners ---- */

static bool read_names(log_parser *p, uint64_t count, log_table *t)
{
    if (count > MOST_PROPERTIES)
        return FAIL(p, "more than %d properties", MOST_PROPERTIES);
    for (uint64_t i = 0; i < count; i++) {
        char *line = need_line(p, "the last property's name", false);
        if (!line)
            return false;
        const char *name = log_plain_name(p->store, without_type(line));
        for (size_t k = 0; k < t->name_count; k++)
            if (strcmp(t->names[k], name) == 0)
                rb_loader_warn(p->loader, HERE(p), "two properties are named '%.60s'; only one is kept",
                               name);
        *RB_APPEND(p->store, t->names, t->name_count) = name;
    }
    return true;
}

static bool check_run(log_parser *p, const char *row, size_t wanted)
{
    size_t found = 0;
    for (const char *at = row; (at = strchr(at, ';')); at++)
        found++;
    return (found == wanted && row[strlen(row) - 1] == ';') ||
           FAIL(p, "%zu whole values, but a run has %zu; the log is cut short or damaged", found, wanted);
}

/* A run that has no progress has a blank line. */
static bool read_table(log_parser *p, uint64_t name_count, bool is_progress, log_table *t)
{
    uint64_t count = 0;
    if (!read_names(p, name_count, t) || !read_count(p, "runs", &count))
        return false;
    for (uint64_t i = 0; i < count; i++) {
        char *row = need_line(p, "the planner's last run", is_progress);
        if (!row || (!is_progress && !check_run(p, row, t->name_count)))
            return false;
        size_t line_count = t->row_count;
        *RB_APPEND(p->store, t->lines, line_count) = p->lines.number;
        *RB_APPEND(p->store, t->rows, t->row_count) = row;
    }
    return true;
}

static bool read_planner(log_parser *p, log_planner *planner)
{
    static const char full_stop[] = "the full stop that ends a planner";
    const char *line = need_line(p, "the next planner", false);
    uint64_t count = 0;
    if (!line)
        return false;
    *planner = (log_planner){.name = text_of(p, line), .line = p->lines.number};
    if (!read_count(p, "common properties", &count) ||
        !read_settings(p, count, false, &planner->settings, &planner->setting_count) ||
        !read_count(p, "properties for each run", &count) || !read_table(p, count, false, &planner->runs))
        return false;
    if (!p->log->is_own)
        log_translate_names(planner->runs.names, planner->runs.name_count);
    line = need_line(p, full_stop, false);
    if (line && word_before(p, line, "progress properties")) {
        if (!count_in(p, line, "progress properties", &count) ||
            !read_table(p, count, true, &planner->progress))
            return false;
        line = need_line(p, full_stop, false);
    }
    if (!line)
        return false;
    return strcmp(line, ".") == 0 || FAIL(p, "expected %s, but found '%.60s'", full_stop, line);
}

static bool read_log(log_parser *p, const char *line)
{
    if (!read_title(p, line))
        return false;
    while ((line = need_line(p, "the number of planners", false)) && !word_before(p, line, "planners"))
        if (!take_heading(p, line))
            return false;
    uint64_t count = 0;
    if (!count_in(p, line, "planners", &count))
        return false;
    for (uint64_t i = 0; i < count; i++)
        if (!read_planner(p, RB_APPEND(p->store, p->log->planners, p->log->planner_count)))
            return false;
    return true;
}

bool logs_read(rb_store *store, const char *path, log_list *logs, rb_error *error)
{
    rb_text text;
    if (!rb_text_read(store, path, MOST_LOG_MEGABYTES * RB_MEGABYTE, &text, error))
        return false;
    for (size_t i = 0; i < logs->count; i++)
        if (logs->items[i].hash == text.hash)
            return rb_fail(error, "%s: the same log as %s, whose runs would count twice", path,
                           logs->items[i].path);
    logs->loader.store = store;
    log_parser p = {.store = store, .lines = rb_text_lines(&text), .loader = &logs->loader, .error = error};
    const char *line = next_filled(&p.lines);
    if (!line)
        return rb_fail(error, "%s:1: the log is empty", path);
    for (; line; line = next_filled(&p.lines)) {
        p.log = RB_APPEND(store, logs->items, logs->count);
        *p.log = (ompl_log){
            .path = path, .hash = text.hash, .library = "", .host = "", .cpu = "", .date = "", .label = ""};
        if (!read_log(&p, line))
            return false;
    }
    return true;
}

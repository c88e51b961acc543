#include "ompl/log_labels.h"

#include <assert.h>
#include <string.h>

#include "ompl/log_names.h"
#include "support/spelling.h"
#include "support/strings.h"

typedef struct labeller {
    rb_store *store;
    rb_loader *loader;
    log_part *parts;
    size_t part_count;
} labeller;

/* ---- Problems ---- */

/* A problem, as the first of its logs describes it. */
typedef struct logged_problem {
    const ompl_log *log;
    label stated, unique;
} logged_problem;

typedef struct problem_list {
    logged_problem *items;
    size_t count;
} problem_list;

static label stated_label(rb_store *store, const ompl_log *log)
{
    label stated = label_of(store, log->experiment, log->properties, log->property_count);
    stated.text = *log->label ? log->label : stated.text;
    return stated;
}

/* NULL if nothing shows that the logs are of different problems. */
static const char *difference(const ompl_log *a, const ompl_log *b)
{
    return a->is_own || b->is_own ? NULL : log_setup_difference(&a->setup, &b->setup);
}

static size_t problem_of(const labeller *l, problem_list *problems, const ompl_log *log)
{
    const label stated = stated_label(l->store, log);
    for (size_t i = 0; i < problems->count; i++) {
        const logged_problem *known = &problems->items[i];
        if (!reads_alike(known->stated.text, stated.text) || difference(known->log, log))
            continue;
        if (known->log != log && strcmp(stated.text, LOG_NO_NAME) == 0)
            rb_loader_warn(l->loader, RB_PLACE(log->path, log->line),
                           "logs with no name are pooled, since nothing in them shows two problems");
        return i;
    }
    *RB_APPEND(l->store, problems->items, problems->count) = (logged_problem){log, stated, stated};
    return problems->count - 1;
}

static const logged_problem *namesake(const problem_list *problems, const logged_problem *p)
{
    for (const logged_problem *other = problems->items; other < problems->items + problems->count; other++)
        if (other != p && reads_alike(other->stated.text, p->stated.text))
            return other;
    return NULL;
}

/* Unlike problems of one name take the names of their files too. */
static void separate_namesakes(const labeller *l, const problem_list *problems)
{
    label_index used = {.store = l->store};
    for (logged_problem *p = problems->items; p < problems->items + problems->count; p++) {
        const logged_problem *other = namesake(problems, p);
        if (!other)
            continue;
        const char *stem =
            rb_store_format(l->store, "%s@%s", p->stated.name, rb_file_stem(l->store, p->log->path));
        const char *name = stem;
        for (size_t number = 2; label_index_find(&used, name, p->stated.text) != LABEL_ABSENT; number++)
            name = rb_store_format(l->store, "%s#%zu", stem, number);
        label_index_add(&used, name, p->stated.text);
        p->unique = label_of(l->store, name, p->stated.swept, p->stated.swept_count);
        if (other < p)
            rb_loader_warn(l->loader, RB_PLACE(p->log->path, p->log->line),
                           "the %s of '%.60s' is not that in %.200s, so the problems are kept apart, each "
                           "with its file's name; --rename can pool them",
                           difference(other->log, p->log), p->stated.text, other->log->path);
    }
}

static void label_problems(const labeller *l)
{
    problem_list problems = {0};
    size_t *numbers = RB_NEW(l->store, size_t, l->part_count);
    for (size_t i = 0; i < l->part_count; i++)
        numbers[i] = problem_of(l, &problems, l->parts[i].log);
    separate_namesakes(l, &problems);
    for (size_t i = 0; i < l->part_count; i++)
        l->parts[i].problem_label = problems.items[numbers[i]].unique;
}

/* ---- Planners ---- */

static bool has_setting(const log_planner *p, const swept_value *wanted)
{
    for (size_t i = 0; i < p->setting_count; i++)
        if (strcmp(p->settings[i].key, wanted->key) == 0)
            return strcmp(p->settings[i].value, wanted->value) == 0;
    return false;
}

/* OMPL estimates a projection's cell sizes from random states, so they differ from log to log by chance. */
static bool is_estimated(const swept_value *setting)
{
    return starts_with(setting->key, "projection") && strstr(setting->key, ".cellsize.");
}

static bool tells_apart(const labeller *l, const log_part *part, const swept_value *setting)
{
    for (const log_part *other = l->parts; other < l->parts + l->part_count; other++)
        if (strcmp(other->problem_label.text, part->problem_label.text) == 0 &&
            reads_alike(other->planner->name, part->planner->name) &&
            (other->log == part->log || !is_estimated(setting)) && !has_setting(other->planner, setting))
            return true;
    return false;
}

/* OMPL lets two planners share a name. They are labelled by the settings in which they differ. */
static void label_planner(const labeller *l, log_part *part)
{
    const log_planner *p = part->planner;
    swept_value *own = NULL;
    size_t count = 0;
    for (size_t i = 0; i < p->setting_count; i++)
        if (tells_apart(l, part, &p->settings[i]))
            *RB_APPEND(l->store, own, count) = p->settings[i];
    part->planner_label = label_of(l->store, p->name, own, count);
}

/* In a log of our own, the name is the whole label, and the settings are its swept values. */
static void label_own_planner(const labeller *l, log_part *part)
{
    const log_planner *p = part->planner;
    const size_t suffix = strlen(label_of(l->store, "", p->settings, p->setting_count).text);
    const size_t length = strlen(p->name);
    const char *name =
        rb_store_format(l->store, "%.*s", (int)(suffix < length ? length - suffix : length), p->name);
    part->planner_label =
        (label){.text = p->name, .name = name, .swept = p->settings, .swept_count = p->setting_count};
}

/* ---- Both ---- */

/* Labels may hold `=` themselves, so the label is looked for in the option, and not the reverse. */
static bool rename_label(rb_store *store, label *old, const char *from_to)
{
    const size_t length = strlen(old->text);
    if (!starts_with(from_to, old->text) || from_to[length] != '=' || !from_to[length + 1])
        return false;
    *old = label_of(store, from_to + length + 1, NULL, 0);
    return true;
}

static bool apply_rename(const labeller *l, const char *from_to)
{
    bool used = false;
    for (log_part *part = l->parts; part < l->parts + l->part_count; part++) {
        used |= rename_label(l->store, &part->problem_label, from_to);
        used |= rename_label(l->store, &part->planner_label, from_to);
    }
    if (used)
        return true;
    return rb_fail(l->loader->error, "--rename %s: give FROM=TO, where FROM is a label such as '%s' or '%s'",
                   from_to, l->parts->problem_label.text, l->parts->planner_label.text);
}

bool log_parts_label(rb_loader *loader, log_part *parts, size_t count, const char *const *renames,
                     size_t rename_count)
{
    assert(count > 0);
    const labeller l = {.store = loader->store, .loader = loader, .parts = parts, .part_count = count};
    label_problems(&l);
    label_spellings known = label_spellings_in(l.store);
    for (log_part *part = parts; part < parts + count; part++) {
        if (part->log->is_own)
            label_own_planner(&l, part);
        else
            label_planner(&l, part);
        part->planner_label.text = label_spelling(&known, part->planner_label.text);
    }
    for (size_t i = 0; i < rename_count; i++)
        if (!apply_rename(&l, renames[i]))
            return false;
    return true;
}

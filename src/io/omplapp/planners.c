
/* The [planner] section of a .cfg file. Declared in omplapp.h. */
#include <string.h>
#include <strings.h>

#include "io/omplapp/omplapp.h"

/* One of OMPL's planners that has a counterpart here. */
typedef struct counterpart {
    const char *theirs, *ours;
    bool with_controls;
    bool improves;         /* it goes on after its first path, unless that meets the objective's threshold */
    const char *goal_bias; /* OMPL's default, or NULL if it has no such parameter */
} counterpart;

static const counterpart counterparts[] = {
    {.theirs = "rrt", .ours = "rrt", .goal_bias = "0.05"},
    {.theirs = "rrtconnect", .ours = "rrt-connect"},
    {.theirs = "rrtstar", .ours = "rrt-star", .improves = true, .goal_bias = "0.05"},
    {.theirs = "rrt", .ours = "kino-rrt", .with_controls = true, .goal_bias = "0.05"},
    {.theirs = "sst", .ours = "sst", .with_controls = true, .improves = true, .goal_bias = "0.05"},
};

static const char *const *const their_planners =
    RB_NAMES("rrt", "rrtconnect", "rrtstar", "rrtxstatic", "lazyrrt", "lbtrrt", "lazylbtrrt", "trrt", "prm",
             "prmstar", "lazyprm", "lazyprmstar", "spars", "spars2", "kpiece", "bkpiece", "lbkpiece", "est",
             "biest", "projest", "sbl", "stride", "pdst", "sst", "fmt", "bfmt", "bitstar", "abitstar",
             "aitstar", "syclopest", "sycloprrt", "cforest", "aps", "anytimepathshortening");

typedef struct cfg_planners {
    rb_loader *loader;
    bool with_controls;
    const rb_yaml *threshold; /* of the objective, or NULL */
    bool of_length;           /* whether that objective is path length, as it is here */
    const counterpart *last;  /* NULL if the planner last named is one that we lack */
    rb_yaml *list;
    rb_yaml *latest[RB_COUNT_OF(counterparts)];
    size_t counts[RB_COUNT_OF(counterparts)];
    rb_name_list lacking;
    const rb_yaml *first_lacking;
} cfg_planners;

static const counterpart *counterpart_of(const cfg_planners *p, const char *name)
{
    for (size_t i = 0; i < RB_COUNT_OF(counterparts); i++)
        if (strcmp(counterparts[i].theirs, name) == 0 && counterparts[i].with_controls == p->with_controls)
            return &counterparts[i];
    return NULL;
}

static void set_threshold(const cfg_planners *p, const counterpart *kind, const rb_yaml *entry)
{
    rb_store *store = p->loader->store;
    if (!entry || !kind->improves)
        return;
    rb_yaml *threshold = rb_yaml_copy(store, entry);
    if (strcasecmp(entry->text, "inf") == 0 || strcasecmp(entry->text, "infinity") == 0)
        threshold->text = "1e300"; /* our numbers must be finite */
    if (p->of_length && !kind->with_controls)
        rb_yaml_set(store, p->latest[kind - counterparts], "cost_threshold", threshold);
    else if (!rb_ini_is_zero(entry))
        rb_loader_warn(p->loader, entry, "objective.threshold is left out, since %s has another cost here",
                       kind->ours);
}

static void add_planner(cfg_planners *p, const counterpart *kind, const rb_yaml *at)
{
    rb_store *store = p->loader->store;
    const size_t index = (size_t)(kind - counterparts);
    rb_yaml *planner = rb_yaml_place(rb_yaml_new(store, RB_YAML_MAP), at->file, at->line);
    rb_yaml_set(store, planner, "type", rb_yaml_new_text(store, kind->ours));
    if (++p->counts[index] > 1)
        rb_yaml_set(store, planner, "name",
                    rb_yaml_new_text(store, rb_store_format(store, "%s-%zu", kind->ours, p->counts[index])));
    if (kind->goal_bias)
        rb_yaml_default(store, planner, "goal_bias", kind->goal_bias);
    p->latest[index] = rb_yaml_append(store, p->list, planner);
    set_threshold(p, kind, p->threshold);
}

static void set_parameter(const cfg_planners *p, const counterpart *kind, const char *name,
                          const rb_yaml *entry)
{
    rb_store *store = p->loader->store;
    rb_yaml *planner = p->latest[kind - counterparts];
    if (strcmp(name, "name") == 0)
        rb_yaml_set(store, planner, "name", rb_ompl_text(store, entry));
    else if (strcmp(name, "goal_bias") == 0 && kind->goal_bias)
        rb_yaml_set(store, planner, "goal_bias", rb_yaml_copy(store, entry));
    else if (strcmp(name, "range") != 0 || kind->with_controls)
        rb_loader_warn(p->loader, entry, "%s.%.60s is not supported, and is left out", kind->theirs, name);
    else if (!rb_ini_is_zero(entry)) /* to OMPL, 0 is the default */
        rb_yaml_set(store, planner, "step", rb_yaml_copy(store, entry));
}

static void note_lacking(cfg_planners *p, const char *name, const rb_yaml *at)
{
    for (size_t i = 0; i < p->lacking.count; i++)
        if (strcmp(p->lacking.names[i], name) == 0)
            return;
    rb_name_list_add(p->loader->store, &p->lacking, name);
    p->first_lacking = p->first_lacking ? p->first_lacking : at;
}

/* `rrt=` adds a planner, and `rrt.range=10` goes to the latest of its kind. */
static void read_planner_entry(cfg_planners *p, const char *key, const rb_yaml *entry)
{
    const size_t length = strcspn(key, ".");
    const char *name = rb_store_format(p->loader->store, "%.*s", (int)length, key);
    const counterpart *kind = counterpart_of(p, name);
    if (strcmp(name, "problem") == 0) {
        if (p->last && strcmp(key, "problem.objective.threshold") == 0)
            set_threshold(p, p->last, entry);
        else
            rb_loader_warn(p->loader, entry, "%.60s is left out: all planners get the same problem", key);
        return;
    }
    p->last = kind;
    if (!rb_names_include(their_planners, name) && rb_nearest_name(name, their_planners)) {
        rb_loader_warn_unknown(p->loader, entry, "planner", name, their_planners);
        return;
    }
    if (!kind) {
        note_lacking(p, name, entry);
        return;
    }
    if (!key[length] || !p->latest[kind - counterparts])
        add_planner(p, kind, entry);
    if (key[length])
        set_parameter(p, kind, key + length + 1, entry);
}

rb_yaml *rb_ompl_planners(rb_loader *loader, const rb_yaml *ini)
{
    enum { MOST_NAMED = 256 };
    const rb_yaml *objective = rb_yaml_get(ini, "problem.objective");
    objective = objective ? objective : rb_yaml_get(ini, "planner.problem.objective");
    cfg_planners p = {.loader = loader,
                      .threshold = rb_yaml_get(ini, "problem.objective.threshold"),
                      .of_length = !objective || rb_yaml_is(objective, "length"),
                      .with_controls = rb_yaml_get(ini, "problem.control") != NULL,
                      .list = rb_yaml_new(loader->store, RB_YAML_LIST)};
    for (size_t i = 0; i < ini->count; i++) {
        const char *key = rb_ini_name_in(ini->items[i], "planner");
        if (key)
            read_planner_entry(&p, key, ini->items[i]);
    }
    const char *fallback = p.with_controls ? "kino-rrt" : "rrt-connect";
    const bool none = p.list->count == 0;
    if (none)
        rb_yaml_append(loader->store, p.list, rb_yaml_new_text(loader->store, fallback));
    if (p.first_lacking)
        rb_loader_warn(loader, p.first_lacking, "left out planners that rrtbench lacks: %.511s%s%s",
                       rb_name_list_join(loader->store, p.lacking, MOST_NAMED), none ? "; running " : "",
                       none ? fallback : "");
    return p.list;
}

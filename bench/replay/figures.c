#include "replay/figures.h"

#include <inttypes.h>

#include "draw/scene.h"
#include "replay/controls.h"
#include "replay/joint_space.h"
#include "replay/profiles.h"
#include "support/files.h"

static scene_request named(rb_store *store, scene_request r, const char *kind)
{
    r.name = rb_store_format(store, "%s-%s", r.name, kind);
    return r;
}

/* A figure may be seen without the program's output, so its heading mentions a mismatch. */
static const char *caveat(const repeated_trial *t)
{
    return t->recorded.digest != 0 && t->recorded.digest != t->outcome.digest ? " (not as recorded)" : "";
}

static bool draw_trial(figure_set *figures, rb_store *store, const repeated_trial *t, uint64_t index,
                       bool animate, rb_error *error)
{
    const cell *c = t->cell;
    const rb_path *path = &t->outcome.path;
    const char *heading =
        rb_store_format(store, "%s, %s, trial %" PRIu64 ": %s%s", c->problem_label.text,
                        c->planner_label.text, index, rb_status_name(t->outcome.status), caveat(t));
    const scene_request r = {safe_file_name(store, c->planner_label.text), heading, c->problem};
    if (!scene_draw_trial(figures, named(store, r, "scene"), &t->outcome, error))
        return false;
    if (path->count > 1 && scene_has_key_points(c->problem) &&
        !scene_draw_key_points(figures, named(store, r, "key-points"), path, error))
        return false;
    if (t->notes.count > 0 && !scene_draw_notes(figures, named(store, r, "notes"), &t->notes, error))
        return false;
    if (path_has_controls(c->problem, path) &&
        !controls_draw(figures, named(store, r, "controls"), path, error))
        return false;
    return !animate || path->count < 2 || scene_draw_motion(figures, named(store, r, "motion"), path, error);
}

static bool draw_together(figure_set *figures, rb_store *store, const repeated_trial *trials, size_t count,
                          uint64_t index, rb_error *error)
{
    labelled_outcome *outcomes = RB_NEW(store, labelled_outcome, count);
    const char *planners = "";
    for (size_t i = 0; i < count; i++) {
        const char *planner = trials[i].cell->planner_label.text;
        outcomes[i].planner = rb_store_format(store, "%s%s", planner, caveat(&trials[i]));
        outcomes[i].outcome = &trials[i].outcome;
        planners = rb_store_format(store, "%s%s%s", planners, i > 0 ? "_" : "", planner);
    }
    const cell *c = trials[0].cell;
    const char *heading = rb_store_format(store, "%s, trial %" PRIu64, c->problem_label.text, index);
    const scene_request r = {safe_file_name(store, planners), heading, c->problem};
    if (joint_space_fits(c->problem) &&
        !joint_space_draw(figures, named(store, r, "joint-space"), outcomes, count, error))
        return false;
    return !profiles_fit(c->problem, outcomes, count) ||
           profiles_draw(figures, named(store, r, "profiles"), outcomes, count, error);
}

bool replay_draw(figure_set *figures, const repeated_trial *trials, size_t count, uint64_t index,
                 bool animate, rb_error *error)
{
    rb_store store = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++)
        ok = draw_trial(figures, &store, &trials[i], index, animate, error);
    if (ok)
        ok = draw_together(figures, &store, trials, count, index, error);
    rb_store_free(&store);
    return ok;
}

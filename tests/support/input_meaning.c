#include "support/input_meaning.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/hash.h"
#include "base/yaml/yaml.h"
#include "io/clouds/cloud_file.h"
#include "io/mesh/mesh_file.h"
#include "ompl/import.h"
#include "problems/states.h"
#include "results/results.h"
#include "support/files.h"

/* These keep a fuzzer's outsize mutants quick. */
enum { MOST_CELLS = 16, MOST_PROBED_DOF = 32, PROBES = 48 };

/* assimp, the only C++ here, leaks a little when it refuses a file.
 * NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
__attribute__((visibility("default"))) const char *__lsan_default_suppressions(void)
{
    return "leak:operator new\n";
}

static const char *with_line(rb_store *store, const char *text, const char *name, uint64_t hash)
{
    return rb_store_format(store, "%s%s %016" PRIx64 "\n", text, name, hash);
}

static uint64_t hash_reals(uint64_t hash, const double *values, size_t count)
{
    return values ? rb_hash_bytes(hash, values, count * sizeof *values) : hash;
}

static uint64_t hash_budget(uint64_t hash, rb_budget b)
{
    return rb_hash_word(rb_hash_word(rb_hash_word(hash_reals(hash, &b.seconds, 1), b.iterations), b.nodes),
                        b.memory_bytes);
}

/* A problem's obstacles and body show in which seeded states collide. */
static uint64_t hash_problem(rb_store *store, const rb_problem *problem)
{
    const rb_space *space = &problem->space;
    uint64_t hash = hash_reals(0, problem->start, space->size);
    hash = hash_reals(hash_reals(hash, space->lower, space->size), space->upper, space->size);
    hash = hash_reals(hash_reals(hash, &problem->size, 1), &problem->edges.resolution, 1);
    rb_rng rng = rb_rng_seeded(1);
    double *state = RB_NEW(store, double, space->size);
    for (int i = 0; i < PROBES && problem->dof <= MOST_PROBED_DOF; i++) {
        rb_space_sample(space, &rng, state);
        hash = rb_hash_word(hash, rb_state_collides(problem, state));
    }
    return hash;
}

static const char *cells_meaning(rb_store *store, const experiment *e)
{
    const char *text = with_line(store, "", e->name, rb_hash_word(e->seed, e->trials));
    for (size_t i = 0; i < e->problem_count && i < MOST_CELLS; i++)
        text = with_line(store, text, e->problems[i].label.text, hash_problem(store, e->problems[i].problem));
    for (const cell *c = e->cells; c < e->cells + e->cell_count && c < e->cells + MOST_CELLS; c++)
        text = with_line(store, text, c->planner_label.text,
                         hash_budget(rb_hash_bytes(0, c->settings, c->planner->settings_size), c->budget));
    return text;
}

/* The resolved tree shows every number that was read, but its paths are absolute. */
static uint64_t hash_tree(uint64_t hash, const rb_yaml *node)
{
    hash = rb_hash_text(hash, node->text[0] == '/' ? strrchr(node->text, '/') : node->text);
    for (size_t i = 0; i < node->count; i++)
        hash = hash_tree(hash, node->items[i]);
    return hash;
}

const char *experiment_meaning(rb_store *store, const char *path, rb_error *error)
{
    const experiment_overrides overrides = {.planners_optional = PLANNERS_OPTIONAL};
    const experiment *e = experiment_load(store, path, &overrides, error);
    if (!e)
        return NULL;
    const char *meaning = cells_meaning(store, e), *record = rb_yaml_emit(store, e->resolved);
    const char *record_path = rb_store_format(store, "%s.recorded", path);
    const experiment *again = write_whole_file(record_path, record, strlen(record), error)
                                  ? experiment_load(store, record_path, &overrides, error)
                                  : NULL;
    if (!again || strcmp(cells_meaning(store, again), meaning) != 0) {
        fprintf(stderr, "%s does not load as %s did: %s\n", record_path, path,
                again ? "it differs" : error->message);
        abort();
    }
    return with_line(store, meaning, "resolved", hash_tree(0, e->resolved));
}

const char *states_meaning(rb_store *store, const char *path, rb_error *error)
{
    static const rb_part parts[] = {{RB_PART_VECTOR, 3, 1}, {RB_PART_ROTATION, 4, 1}};
    static const double lower[] = {-9, -9, -9, -1, -1, -1, -1}, upper[] = {9, 9, 9, 1, 1, 1, 1};
    const rb_problem body = {
        .type = "rigid-body",
        .space = {.size = 7, .parts = parts, .part_count = 2, .lower = lower, .upper = upper}};
    rb_path rows;
    if (!rb_states_read(store, path, &body, 0, &rows, error))
        return NULL;
    return with_line(store, "", "states", hash_reals(0, rows.rows, rows.count * rows.width));
}

const char *mesh_meaning(rb_store *store, const char *path, rb_error *error)
{
    rb_mesh_file file;
    if (!rb_mesh_read(store, path, RB_MESH_Y_UP, &file, error))
        return NULL;
    const uint64_t centre = rb_hash_bytes(0, &file.vertex_mean, sizeof file.vertex_mean);
    return with_line(store, "", rb_store_format(store, "%zu triangles", file.mesh.count),
                     rb_hash_bytes(centre, file.mesh.triangles, file.mesh.count * sizeof(rb_triangle)));
}

const char *cloud_meaning(rb_store *store, const char *path, rb_error *error)
{
    const rb_cloud_kind kind = strcmp(strrchr(path, '.'), ".bt") == 0 ? RB_OCTOMAP : RB_POINT_CLOUD;
    rb_cloud_file file;
    if (!rb_cloud_read(store, path, kind, &file, error))
        return NULL;
    return with_line(store, "", "cubes", rb_hash_bytes(0, file.cubes, file.count * sizeof(rb_cube)));
}

static uint64_t hash_trials(const results *r, const result_cell *c)
{
    uint64_t hash = hash_budget(c->dof, c->budget);
    for (size_t i = 0; i < c->count; i++) {
        hash = rb_hash_word(rb_hash_word(rb_hash_word(hash, c->trial[i]), c->seed[i]), c->digest[i]);
        hash = rb_hash_text(rb_hash_word(hash, c->status[i]), r->hosts[c->host[i]]);
        if (c->improvements && c->improvements[i].count)
            hash =
                rb_hash_bytes(hash, c->improvements[i].items, c->improvements[i].count * sizeof(improvement));
    }
    for (size_t i = 0; i < r->metric_count; i++)
        hash = hash_reals(rb_hash_text(hash, r->metric_names[i]), c->metrics[i], c->count);
    return hash;
}

const char *results_meaning(rb_store *store, const char *path, rb_error *error)
{
    const results *r = results_read(store, path, error);
    if (!r)
        return NULL;
    const char *text = with_line(store, "", r->record->name, r->trial_count);
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count && c < r->cells + MOST_CELLS; c++)
        text = with_line(store, text, rb_store_format(store, "%s/%s", c->problem.text, c->planner.text),
                         hash_trials(r, c));
    return text;
}

const char *ompl_log_meaning(rb_store *store, const char *path, rb_error *error)
{
    const import_request request = {.folder = rb_store_format(store, "%s.imported", path),
                                    .command = "import"};
    remove(path_join(store, request.folder, TRIALS_FILE));
    remove(path_join(store, request.folder, RUN_FILE));
    log_list logs = {0};
    size_t count;
    if (!logs_read(store, path, &logs, error) ||
        logs_import(store, &logs, &request, &count, error) != EXIT_DONE)
        return NULL;
    return results_meaning(store, request.folder, error);
}

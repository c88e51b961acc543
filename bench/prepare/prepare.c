#include "prepare/prepare.h"

#include <inttypes.h>
#include <omp.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "base/hash.h"
#include "base/yaml/yaml.h"

typedef struct build {
    const cell *cell;
    size_t chunk_count;
    size_t stride; /* 1 builds every chunk */
    cache_entry *entry;
    atomic_size_t next_chunk;
    atomic_bool failed;
} build;

static rb_preparation_job job_of(const build *b)
{
    return (rb_preparation_job){
        .problem = b->cell->problem, .settings = b->cell->settings, .bytes = b->entry->bytes};
}

/* Returns the CPU time that this thread spent. */
static double take_chunks(build *b)
{
    const double began = rb_cpu_clock();
    const rb_checker_ops *ops = b->cell->problem->checker_ops;
    rb_preparation_job job = job_of(b);
    if (ops->open) {
        job.worker_state = ops->open(job.problem);
        if (!job.worker_state)
            b->failed = true;
    }
    for (size_t chunk = b->next_chunk++; chunk < b->chunk_count && !b->failed; chunk = b->next_chunk++)
        if (chunk % b->stride == 0 || chunk + 1 == b->chunk_count)
            b->cell->planner->preparation->build_chunk(&job, chunk);
    if (job.worker_state)
        ops->close(job.worker_state);
    return rb_cpu_clock() - began;
}

static bool build_block(build *b, size_t workers, rb_error *error)
{
    const rb_preparation *preparation = b->cell->planner->preparation;
    const double began = rb_wall_clock();
    double cpu_seconds = 0;
    uint64_t threads = 0;
    memset(b->entry->bytes, 0, b->entry->size);
#pragma omp parallel num_threads((int)workers) reduction(+ : cpu_seconds, threads)
    {
        cpu_seconds += take_chunks(b);
        threads++;
    }
    /* Ends the pool's threads, which a forked child would wait for in vain. */
    omp_pause_resource_all(omp_pause_soft);
    if (b->failed)
        return rb_fail(error, "cannot set up %s for a worker", b->cell->problem_label.text);

    const double finish_began = rb_cpu_clock();
    const rb_preparation_job job = job_of(b);
    if (preparation->finish)
        preparation->finish(&job);
    cpu_seconds += rb_cpu_clock() - finish_began;
    b->entry->built = (build_time){rb_wall_clock() - began, cpu_seconds, threads};
    return true;
}

/* The key covers what a block is meant to depend on, but any source file may shape it. So this build makes an
 * even sample of the chunks and the whole index again, in place, and no byte may change. */
static bool builds_the_same(const cell *c, size_t chunk_count, cache_entry *entry)
{
    enum { SAMPLED_CHUNKS = 8 };
    const uint64_t before = rb_hash_bytes(0, entry->bytes, entry->size);
    build b = {
        .cell = c, .chunk_count = chunk_count, .stride = 1 + chunk_count / SAMPLED_CHUNKS, .entry = entry};
    take_chunks(&b);
    if (b.failed)
        return false;
    const rb_preparation_job job = job_of(&b);
    if (c->planner->preparation->finish)
        c->planner->preparation->finish(&job);
    return rb_hash_bytes(0, entry->bytes, entry->size) == before;
}

static bool fetch(const char *path, const cell *c, size_t chunk_count, cache_entry *entry, FILE *messages)
{
    rb_error why;
    cache_result result = path ? cache_read(path, entry, &why) : CACHE_MISS;
    if (result == CACHE_OTHER_BUILD) {
        result = builds_the_same(c, chunk_count, entry) ? CACHE_HIT : CACHE_UNUSABLE;
        rb_fail(&why, "it is stale: another build of rrtbench made it, and this one builds other bytes");
    }
    if (result == CACHE_UNUSABLE && messages)
        fprintf(messages, "warning: rebuilding %s: %s\n", path, why.message);
    return result == CACHE_HIT;
}

/* A cache that cannot be written costs the next run time, and nothing else. */
static void keep(const char *path, const char *name, const cache_entry *entry, FILE *messages)
{
    rb_error why;
    const bool kept = path && cache_write(path, entry, &why);
    if (!messages)
        return;
    fprintf(messages, "Built the %s (%.1f MB) in %.2f s%s%s\n", name, (double)entry->size / 1e6,
            entry->built.seconds, kept ? ", and kept it in " : ".", kept ? path : "");
    if (path && !kept)
        fprintf(messages, "warning: the %s is not cached: %s\n", name, why.message);
}

static bool fetch_or_build(preparations *set, prepared_cell *item, rb_preparation_shape shape,
                           prepare_request request, rb_error *error)
{
    const char *name = item->cell->planner->preparation->name;
    const size_t room = (shape.size / RB_PREPARED_ALIGNMENT + 1) * RB_PREPARED_ALIGNMENT;
    item->owned = aligned_alloc(RB_PREPARED_ALIGNMENT, room);
    if (!item->owned)
        return rb_fail(error, "no memory for a %s of %.0f MB", name, (double)shape.size / 1e6);

    cache_entry entry = {.key = shape.key, .bytes = item->owned, .size = shape.size};
    const char *path = cache_path(&set->store, name, shape.key);
    item->cached = fetch(path, item->cell, shape.chunk_count, &entry, request.messages);
    if (!item->cached) {
        build b = {.cell = item->cell, .chunk_count = shape.chunk_count, .stride = 1, .entry = &entry};
        if (!build_block(&b, request.workers ? request.workers : (size_t)omp_get_num_procs(), error))
            return false;
        keep(path, name, &entry, request.messages);
    }
    item->block = (rb_prepared){entry.bytes, entry.size};
    item->checksum = rb_hash_bytes(0, entry.bytes, entry.size);
    item->built = entry.built;
    return true;
}

static bool prepare_cell(preparations *set, const cell *c, prepare_request request, rb_error *error)
{
    const rb_preparation_shape shape = c->planner->preparation->shape(c->problem, c->settings);
    prepared_cell *item = RB_APPEND(&set->store, set->items, set->count);
    for (const prepared_cell *earlier = set->items; earlier < item; earlier++) {
        if (earlier->key != shape.key || earlier->cell->planner->preparation != c->planner->preparation)
            continue;
        *item = *earlier;
        item->cell = c;
        item->owned = NULL;
        return true;
    }
    *item = (prepared_cell){.cell = c, .key = shape.key};
    return fetch_or_build(set, item, shape, request, error);
}

bool preparations_make(preparations *set, const cell *cells, size_t cell_count, prepare_request request,
                       rb_error *error)
{
    for (size_t i = 0; i < cell_count; i++)
        if (cells[i].planner->preparation && !prepare_cell(set, &cells[i], request, error))
            return false;
    return true;
}

const rb_prepared *preparations_find(const preparations *set, const cell *c)
{
    for (size_t i = 0; set && c->planner->preparation && i < set->count; i++)
        if (set->items[i].cell == c)
            return &set->items[i].block;
    return NULL;
}

static rb_yaml *hex(rb_store *store, uint64_t value)
{
    return rb_yaml_new_text(store, rb_store_format(store, "0x%016" PRIx64, value));
}

static rb_yaml *describe(rb_store *store, const prepared_cell *item)
{
    rb_yaml *map = rb_yaml_new(store, RB_YAML_MAP);
    rb_yaml_set(store, map, "problem", rb_yaml_new_text(store, item->cell->problem_label.text));
    rb_yaml_set(store, map, "planner", rb_yaml_new_text(store, item->cell->planner_label.text));
    rb_yaml_set(store, map, "what", rb_yaml_new_text(store, item->cell->planner->preparation->name));
    rb_yaml_set(store, map, "key", hex(store, item->key));
    rb_yaml_set(store, map, "checksum", hex(store, item->checksum));
    rb_yaml_set(store, map, "bytes", rb_yaml_new_count(store, item->block.size));
    rb_yaml_set(store, map, "cached", rb_yaml_new_bool(store, item->cached));
    rb_yaml_set(store, map, "seconds", rb_yaml_new_real(store, item->built.seconds));
    rb_yaml_set(store, map, "cpu_seconds", rb_yaml_new_real(store, item->built.cpu_seconds));
    rb_yaml_set(store, map, "workers", rb_yaml_new_count(store, item->built.workers));
    return map;
}

void preparations_record(const preparations *set, rb_store *store, rb_yaml *root)
{
    if (!set || set->count == 0)
        return;
    rb_yaml *list = rb_yaml_set(store, root, "prepared", rb_yaml_new(store, RB_YAML_LIST));
    for (size_t i = 0; i < set->count; i++)
        rb_yaml_append(store, list, describe(store, &set->items[i]));
}

void preparations_close(preparations *set)
{
    for (size_t i = 0; i < set->count; i++)
        free(set->items[i].owned);
    rb_store_free(&set->store);
    *set = (preparations){0};
}

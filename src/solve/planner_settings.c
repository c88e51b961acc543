#include "solve/planner_settings.h"

#include "io/parameters.h"
#include "planners/registry.h"
#include "trial/post_process.h"

static const char *const entry_keys[] = {"type", "name", "sweep", "swept", NULL};

/* NULL for a planner whose paths cannot be post-processed. */
static const rb_param *post_params_of(const rb_planner *planner)
{
    return planner->needs & RB_DYNAMICS ? NULL : rb_post_params;
}

void rb_planner_add_keys(rb_store *store, const rb_planner *planner, rb_name_list *names)
{
    rb_params_add_names(store, planner->params, names);
    rb_params_add_names(store, post_params_of(planner), names);
}

const char *const *rb_planner_reserved_keys(rb_store *store)
{
    rb_name_list keys = {0};
    rb_name_list_add_all(store, &keys, entry_keys);
    rb_params_add_names(store, rb_post_params, &keys);
    return rb_name_list_end(store, &keys);
}

const void *rb_planner_settings_read(rb_loader *loader, const rb_planner *planner, rb_yaml *entry,
                                     rb_post_settings *post)
{
    rb_store *store = loader->store;
    rb_name_list keys = {0};
    rb_planner_add_keys(store, planner, &keys);
    rb_name_list_add_all(store, &keys, entry_keys);
    if (!rb_yaml_keys(entry, rb_name_list_end(store, &keys), loader->error))
        return NULL;
    unsigned char *settings = rb_store_alloc(store, 1, planner->settings_size);
    *post = (rb_post_settings){0};
    const bool read = rb_params_read(loader, planner->params, entry, settings) &&
                      rb_params_read(loader, post_params_of(planner), entry, (unsigned char *)post);
    return read ? settings : NULL;
}

void rb_planner_add_names(rb_store *store, const rb_planner *planners, size_t count, rb_name_list *names)
{
    for (size_t i = 0; i < count; i++)
        rb_name_list_add(store, names, planners[i].name);
}

void rb_fail_unknown_planner(rb_loader *loader, const rb_yaml *entry, rb_name_list *others)
{
    const rb_yaml *type = rb_yaml_get(entry, "type");
    for (const rb_planner *const *planner = rb_planners; *planner; planner++)
        rb_name_list_add(loader->store, others, (*planner)->name);
    rb_fail_unknown(loader->error, "planner", type->text, rb_name_list_end(loader->store, others));
    rb_yaml_fail_at(type, loader->error);
}

#include "solve/planner_settings.h"

#include "io/parameters.h"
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

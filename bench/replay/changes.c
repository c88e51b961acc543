#include "replay/changes.h"

#include <string.h>
#include <sys/stat.h>

#include "base/text/text.h"
#include "base/yaml/yaml.h"
#include "support/build_info.h"
#include "support/display_text.h"

static const rb_input *find_input(const experiment *e, const char *path)
{
    for (size_t i = 0; i < e->input_count; i++)
        if (strcmp(e->inputs[i].path, path) == 0)
            return &e->inputs[i];
    return NULL;
}

/* A missing file does not count, since results are often copied without their experiment file. */
static bool was_edited(rb_store *store, const rb_input *then)
{
    struct stat status;
    rb_text text;
    rb_error ignored;
    if (stat(then->path, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    return rb_text_read(store, then->path, RB_YAML_MAX_MEGABYTES * RB_MEGABYTE, &text, &ignored) &&
           text.hash != then->hash;
}

void mention_changed_inputs(const run_record *record, const experiment *reloaded, FILE *out)
{
    rb_store store = {0};
    for (size_t i = 0; i < record->input_count; i++) {
        const rb_input *then = &record->inputs[i], *now = find_input(reloaded, then->path);
        if (now ? now->hash != then->hash : was_edited(&store, then))
            fprintf(out, "%s has changed since the run; the repeat uses %s.\n",
                    display_text(&store, then->path),
                    now ? "it as it is now" : "what " RUN_FILE " recorded of it");
    }
    rb_store_free(&store);
}

void mention_other_build(const run_record *record, FILE *out)
{
    const build_info build = this_build();
    rb_store store = {0};
    if (strcmp(record->version, build.version) != 0 || strcmp(record->commit, build.commit) != 0)
        fprintf(out, "The results are from rrtbench %s (%s); this is %s (%s).\n",
                display_text(&store, record->version), display_text(&store, record->commit), build.version,
                build.commit);
    rb_store_free(&store);
}

#include "io/foreign.h"

static const rb_foreign_format *const formats[] = {&rb_dynobench_format, &rb_ompl_cfg_format, NULL};

static const rb_foreign_format *format_by_extension(const char *path)
{
    for (const rb_foreign_format *const *format = formats; *format; format++)
        if ((*format)->extension && rb_has_extension(path, (*format)->extension))
            return *format;
    return NULL;
}

static const rb_foreign_format *format_by_keys(const rb_yaml *root)
{
    for (const rb_foreign_format *const *format = formats; root && *format; format++)
        if ((*format)->recognises && root->kind == RB_YAML_MAP && (*format)->recognises(root))
            return *format;
    return NULL;
}

const rb_yaml *rb_load_in_own_keys(rb_loader *loader, const char *path, rb_file_role role)
{
    const char *key = rb_store_format(loader->store, "translation %d %s", (int)role, path);
    const rb_yaml *kept = rb_loader_kept(loader, key);
    if (kept)
        return kept;
    rb_foreign_file file = {.path = rb_store_text(loader->store, path)};
    const rb_foreign_format *format = format_by_extension(path);
    if (!format) {
        file.root = rb_loader_yaml(loader, path);
        format = format_by_keys(file.root);
        if (!format)
            return file.root;
    } else if (!rb_loader_text(loader, path, RB_FOREIGN_MAX_MEGABYTES * RB_MEGABYTE, &file.text)) {
        return NULL;
    }
    const bool as_experiment = role == RB_FILE_AS_EXPERIMENT && format->experiment;
    rb_yaml *translated = as_experiment ? format->experiment(loader, &file) : format->problem(loader, &file);
    if (!translated)
        return NULL;
    if (!translated->file)
        rb_yaml_place(translated, file.path, 1);
    rb_yaml_inherit_places(translated);
    rb_loader_warn_of_encoding(loader, &file.text, translated);
    rb_loader_keep(loader, key, translated);
    return translated;
}

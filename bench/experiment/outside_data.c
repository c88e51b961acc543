#include "experiment/outside_data.h"

#include "support/files.h"

bool outside_data_find(rb_loader *loader, rb_yaml *root)
{
    const rb_yaml *needs = rb_yaml_given(root, "needs_data");
    const char *what = NULL;
    if (needs && !rb_yaml_text(needs, &what, loader->error))
        return false;
    rb_yaml *data = rb_yaml_given(root, "data");
    if (!data)
        return !what || rb_yaml_fail(needs, loader->error,
                                     "this experiment needs outside data; name its folder with "
                                     "--set data=FOLDER. It needs: %s",
                                     what);
    if (!rb_loader_path(loader, data))
        return false;
    loader->data_folder = data->text;
    return is_folder(data->text) || rb_yaml_fail(data, loader->error, "data: %s is not a folder", data->text);
}

#include "support/plugins.h"

#include "support/command.h"

const char *build_plugin(const char *folder, const char *name, const char *source)
{
    const char *file =
        write_file(folder, text_of("%s.c", name), text_of("#include <rrtbench.h>\n%s\n", source));
    const char *object = path_in(folder, text_of("%s.so", name));
    const command_result result = run_shell("cc -shared -fPIC -Isrc '%s' -o '%s'", file, object);
    assert_status(result, 0);
    return object;
}

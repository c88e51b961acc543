#include "support/installing.h"

#include "support/command.h"

/* The outer make's options and job server are not meant for this one. */
#define MAKE "env -u MAKEFLAGS -u MAKELEVEL make"

const char *unpack_tarball(void)
{
    const char *folder = temp_folder();
    const command_result result =
        run_shell(MAKE " dist BUILD='%s/build' TARBALL='%s/source.tar.gz' && cd '%s' && "
                       "tar -xzf source.tar.gz && mv rrtbench-*/ tree",
                  folder, folder, folder);
    assert_status(result, 0);
    return path_in(folder, "tree");
}

void make_in(const char *tree, const char *arguments)
{
    const command_result result =
        run_shell("cd '%s' && mkdir -p build && built=$(dirname '%s') && "
                  "cp \"$built\"/rrtbench \"$built\"/librrtbench.* build && " MAKE
                  " -o build/rrtbench -o build/librrtbench.a -o build/librrtbench.so.1 BUILD=build %s",
                  tree, rrtbench_path(), arguments);
    assert_status(result, 0);
}

const char *installed_copy(void)
{
    const char *tree = unpack_tarball(), *prefix = temp_folder();
    make_in(tree, text_of("install PREFIX='%s'", prefix));
    assert_status(run_shell("rm -r '%s'", tree), 0);
    return prefix;
}

#include "support/build_info.h"

#include "build_stamp.h" /* written by the Makefile */

#ifdef __clang__
#define COMPILER __VERSION__
#else
#define COMPILER "gcc " __VERSION__
#endif

build_info this_build(void)
{
    return (build_info){.version = BUILD_VERSION,
                        .commit = BUILD_COMMIT,
                        .compiler = COMPILER,
                        .flags = BUILD_FLAGS,
                        .source_hash = BUILD_SOURCE_HASH,
                        .source_folder = BUILD_SOURCE_FOLDER};
}

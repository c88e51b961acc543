/* Compiling plug-ins for tests. */
#ifndef TESTS_SUPPORT_PLUGINS_H
#define TESTS_SUPPORT_PLUGINS_H

/* Builds FOLDER/NAME.so from C source, which follows an include of rrtbench.h, and returns its path. */
const char *build_plugin(const char *folder, const char *name, const char *source);

#endif

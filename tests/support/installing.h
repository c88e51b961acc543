/* Installing from the tarball, with the build under test standing in for a fresh build of it. */
#ifndef TESTS_SUPPORT_INSTALLING_H
#define TESTS_SUPPORT_INSTALLING_H

/* Gives the folder of the tree. */
const char *unpack_tarball(void);
/* Runs make there, with the program and the libraries taken as built. */
void make_in(const char *tree, const char *arguments);
/* Installs under a new prefix, removes the tree, and gives the prefix. */
const char *installed_copy(void);

#endif

/* Finding the bundled experiments and plot scripts, wherever the program has been put. */
#ifndef BENCH_SUPPORT_DATA_FOLDER_H
#define BENCH_SUPPORT_DATA_FOLDER_H

/* The absolute path of the folder that holds configs/ and plots/: $RRTBENCH_DATA if that is set, or else
 * the first that exists of ../share/rrtbench and .. from the program, and the tree it was built from.
 * Never NULL: failing all, it is where an installed copy keeps them, for error messages to name. */
const char *data_folder(void);

#endif

# MPI is built in where pkg-config finds Open MPI. `make MPI=no` leaves it out, and MPI_PACKAGE names another.
MPI_PACKAGE ?= ompi-c
MPI ?= $(shell pkg-config --exists $(MPI_PACKAGE) 2>/dev/null && echo yes)

ifneq ($(filter yes 1,$(MPI)),)
MPI_FLAGS := -DWITH_MPI $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(MPI_PACKAGE)))
MPI_LIBRARIES := $(shell pkg-config --libs $(MPI_PACKAGE))
endif

LIBRARIES += $(MPI_LIBRARIES)
$(BUILD)/obj/bench/run/cluster/cluster.o: private OWN_FLAGS := $(MPI_FLAGS)
tidy/bench/run/cluster/cluster.c: private INCLUDES += $(MPI_FLAGS)
$(BUILD)/obj/tests/e2e/test_mpi.o: private INCLUDES += $(MPI_FLAGS)
tidy/tests/e2e/test_mpi.c: private INCLUDES += $(MPI_FLAGS)

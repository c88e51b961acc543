/* The clocks that time trials. */
#ifndef RB_BASE_CLOCK_H
#define RB_BASE_CLOCK_H

/* Seconds from an arbitrary origin: monotonic, and the calling thread's CPU time. */
double rb_wall_clock(void);
double rb_cpu_clock(void);

#endif

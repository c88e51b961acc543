/* What `replay` draws of these planners' working. Without a canvas, nothing happens. */
#ifndef RB_PLANNERS_RETRACTION_NOTES_H
#define RB_PLANNERS_RETRACTION_NOTES_H

#include "rrtbench.h"

/* States are drawn where the tree's are: at the tip, or at the body's centre. */
void rb_note_line(const rb_trial *trial, const char *title, const double *from, const double *to);
void rb_note_dot(const rb_trial *trial, const char *title, const double *state);

#endif

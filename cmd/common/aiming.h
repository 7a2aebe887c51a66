/* The options that say what a best model is, and the reading of a formula with its wishes. */
#ifndef COMMON_AIMING_H
#define COMMON_AIMING_H

#include "common/formula_input.h"

extern const Option aim_options[];

bool has_aim(void);

/* Reads the first operand. A plain formula gets the weights of the aim, or else a weight of 1 for
 * each rule; but without `is_wanted` and without an aim it stays plain, and the view is of no use.
 */
Wishes read_wishes(CnfNotes *notes, Formula *formula, bool is_wanted);

#endif

/* The options that say what a best model is, and the reading of a formula with its wishes. */
#ifndef COMMON_AIMING_H
#define COMMON_AIMING_H

#include "common/formula_input.h"
#include "tools/wishes/wishes.h"

extern const Option aim_options[];

/* Was any of them given? */
bool has_aim(void);

/* Reads the first operand. With --soft, or if wishes are wanted and none of the options was given,
 * each rule of a plain formula gets the weight 1. If it stays plain, the view is of no use. */
Wishes read_wishes(CnfNotes *notes, Formula *formula, bool is_wanted);

#endif

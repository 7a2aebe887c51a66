/* The options that say what a best model is, and the reading of a formula with its wishes. */
#ifndef COMMON_AIMING_H
#define COMMON_AIMING_H

#include "common/formula_input.h"
#include "tools/wishes/wishes.h"

/* The table of --fewest-true, --most-true, --near and --soft. */
extern const Option aim_options[];

/* Was any of those options given? Exits if two were given that exclude each other. */
bool has_aim(void);

/* Reads the formula that the first operand names, adds the unit clauses of the aim, and makes the
 * formula compact. Exits on an error. The result borrows from `notes` and `formula`.
 *
 * In a formula without weights, each rule becomes a wish of weight 1 if --soft was given, or if the
 * caller needs wishes (`is_wanted`) and none of the options was given. If the formula ends up with
 * neither weights nor an aim, the result has no weights and must not be used to price a model. */
Wishes read_wishes(CnfNotes *notes, Formula *formula, bool is_wanted);

#endif

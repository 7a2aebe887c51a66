/* Hidden variables that may as well be shown. A count branches only on shown variables, so hidden
 * ones can hold a formula together that would otherwise fall apart. */
#ifndef COUNT_DEFINED_H
#define COUNT_DEFINED_H

#include "tools/count/preprocess.h"

/* Shows each hidden variable whose value follows from shown ones, where its own clauses tell that.
 * Where they leave it a choice that does not matter, appends clauses to `added` that make the
 * choice. The count stays the same. Linear time. */
bool show_defined(Preprocessed *preprocessed, Formula *added);

#endif

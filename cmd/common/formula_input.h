/* The options of the CNF reader, and the calls that use them. Each reads the first operand. */
#ifndef COMMON_FORMULA_INPUT_H
#define COMMON_FORMULA_INPUT_H

#include "common/cli.h"
#include "format/cnf/reader.h"

extern const Option cnf_options[];

#define PROJECT_OPTION(target) \
    VALUE(OPTION_TEXT, "project", "LIST", target, "tell models apart by these variables: a,b,3-7")

/* Notes to read into. */
CnfNotes cnf_notes(void);

void read_formula(CnfNotes *notes, Formula *formula);

void read_into_sink(CnfNotes *notes, ClauseSink sink);

#endif

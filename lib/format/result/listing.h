/* Writes what is known of all the models: each of them, or what they have in common. */
#ifndef RESULT_LISTING_H
#define RESULT_LISTING_H

#include "base/effort.h"
#include "base/report.h"
#include "format/answer/writer.h"
#include "question/models/space.h"

/* A line a model, until there is none left, `limit` are written or the output fails. Tells the
 * effort how many there were. If its time runs out first, the solver's verdict is UNKNOWN. */
bool write_models(Output *output, const Space *space, const Symbols *symbols, AnswerFormat format,
                  uint64_t limit, Effort *effort);

/* For lines of literals by name: warns if a name starts with the '!' that marks a false one. */
void warn_of_negated_name(const Symbols *symbols, Report *report);

/* The names of the columns, for FORMAT_TABLE. */
void write_table_header(Output *output, const Symbols *symbols);

/* The solver's fixed literals, the classes of space_equivalences, and the verdict. */
void write_backbone(Output *output, const Solver *solver, const Words *classes,
                    const Symbols *symbols, AnswerFormat format);

#endif

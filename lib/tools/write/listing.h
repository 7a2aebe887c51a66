/* Writes what is known of all the models: each of them, or what they have in common. */
#ifndef WRITE_LISTING_H
#define WRITE_LISTING_H

#include "core/base/report.h"
#include "format/answer/writer.h"
#include "tools/models/enumerate.h"

/* A model differs from the one before mostly in its last few variables, so the line is kept, and
 * written again only from the first change on. All zero at first, but for the first three. */
typedef struct {
    Output *output;
    const Symbols *symbols;
    AnswerFormat format;
    char *text;
    size_t *starts; /* by column, and one past the last */
} ModelWriter;

/* For models of at most so many columns. Free the writer even if this fails. */
bool model_writer_start(ModelWriter *writer, size_t columns);

/* For a ModelSink whose context is such a writer: a line a model. */
bool write_listed_model(void *context, const ListedModel *model);

void model_writer_free(ModelWriter *writer);

/* For lines of literals by name: warns if a name starts with the '!' that marks a false one. */
void warn_of_negated_name(const Symbols *symbols, Report *report);

/* What comes before a list: that warning, or the names of a table's columns. */
void write_list_head(const ModelWriter *writer, Report *report);

/* The solver's fixed literals, the classes of space_equivalences, and the verdict. */
void write_backbone(Output *output, const Solver *solver, const Words *classes,
                    const Symbols *symbols, AnswerFormat format);

#endif

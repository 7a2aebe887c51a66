/* The options of the two readers, and the calls that use them. Each reads the first operand. */
#ifndef COMMON_READING_H
#define COMMON_READING_H

#include "algorithm/engine/solver.h"
#include "common/cli.h"
#include "format/cnf/reader.h"
#include "format/graph/reader.h"

extern const Option cnf_options[], edge_options[];

#define THREADS_OPTION                                      \
    VALUE(OPTION_NUMBER, "threads", "N", &cli.threads,      \
          "use at most N threads; the output is the same"), \
        .least = 1, .most = UINT32_MAX
#define ASSUME_OPTION(target)                       \
    VALUE(OPTION_TEXT, "assume", "LITERAL", target, \
          "add a unit clause, by number or name; repeatable")
#define PROJECT_OPTION(target) \
    VALUE(OPTION_TEXT, "project", "LIST", target, "tell models apart by these variables: a,b,3-7")

/* Notes to read into. `assumptions` may be NULL. */
CnfNotes cnf_notes(const Arguments *assumptions);

void read_formula(CnfNotes *notes, Formula *formula);

void read_into_sink(CnfNotes *notes, ClauseSink sink);

void read_into_solver(CnfNotes *notes, Solver *solver);

void read_graph(EdgeList *list, bool wants_labels);

#endif

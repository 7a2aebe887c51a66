#include "format/result/dialogue.h"

#include "question/models/prefer.h"

static bool take(void *context, const Batch *batch)
{
    Dialogue *dialogue = context;
    return batch->wide.width && !dialogue->oracle.searching->kind
               ? refuse_wide_clause(dialogue->input, batch->line, batch->wide, &(Numbering){0},
                                    dialogue->advice)
               : oracle_add(&dialogue->oracle, batch);
}

static bool write_kept_model(const Dialogue *dialogue)
{
    Answer answer;
    Value *values;
    const bool ok = session_answer(&dialogue->oracle.session, &answer, &values);
    if (ok)
        answer_write(dialogue->output, &answer, dialogue->symbols, dialogue->style);
    numbering_free(&answer.numbering);
    memory_free(values);
    return ok;
}

/* To write a model takes linear time anyway, so this starts afresh. */
static bool write_preferred_model(Dialogue *dialogue, Literals assumptions)
{
    Solver solver = {0};
    bool ok = oracle_send(&dialogue->oracle, solver_sink(&solver));
    for (uint32_t i = 0; ok && i < assumptions.width; i++)
        ok = sink_unit(solver_sink(&solver), assumptions.items[i]);
    ok = ok && solver_propagate(&solver) &&
         solver_search_preferring(&solver, dialogue->preferred, dialogue->oracle.searching);
    Answer answer = solver_answer(&solver);
    answer.unused_true = dialogue->preferred;
    dialogue->oracle.verdict = answer.verdict;
    if (ok)
        answer_write(dialogue->output, &answer, dialogue->symbols, dialogue->style);
    solver_free(&solver);
    return ok;
}

static bool write_answer(Dialogue *dialogue, Literals assumptions)
{
    const AnswerStyle style = dialogue->style;
    const Verdict verdict = dialogue->oracle.verdict;
    if (style.no_model || verdict == UNKNOWN) {
        write_verdict(dialogue->output, verdict, style.format);
        return true;
    }
    if (style.format == FORMAT_NAMES && !symbols_settle(dialogue->symbols))
        return false;
    if (verdict == SATISFIABLE)
        return dialogue->prefers ? write_preferred_model(dialogue, assumptions)
                                 : write_kept_model(dialogue);
    if (!oracle_failed(&dialogue->oracle, &dialogue->failed))
        return false;
    write_verdict(dialogue->output, verdict, style.format);
    write_failed(dialogue->output, &dialogue->failed, dialogue->symbols, style.format);
    return true;
}

static bool ask(void *context, Literals assumptions)
{
    Dialogue *dialogue = context;
    dialogue->input->tied = dialogue->output;
    if (!dialogue->questions++ && dialogue->on_first_answer)
        dialogue->on_first_answer();
    if (dialogue->timeout > 0)
        effort_limit(dialogue->oracle.searching->effort, dialogue->timeout);
    if (!oracle_solve(&dialogue->oracle, assumptions) ||
        !(dialogue->style.quiet || write_answer(dialogue, assumptions)))
        return false;
    return !dialogue->output->error;
}

Listener dialogue_listener(Dialogue *dialogue)
{
    return (Listener){{take, dialogue}, ask};
}

void dialogue_free(Dialogue *dialogue)
{
    oracle_free(&dialogue->oracle);
    memory_free(dialogue->failed.items);
}

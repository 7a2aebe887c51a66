#include "common/tracing.h"

const Observer *start_trace(bool wanted, Narrator narrator)
{
    static Narrator kept;
    static Observer observer;
    if (!wanted)
        return NULL;
    progress_stop();
    kept = narrator;
    kept.context.output = cli.errors;
    observer = narrator_observer(&kept);
    return &observer;
}

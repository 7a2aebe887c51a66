/* Literals that can be made true without a search, found for many variables at a time. */
#ifndef ENGINE_WINDOW_H
#define ENGINE_WINDOW_H

#include "data/implications.h"

enum { WINDOW = 64 };

/* The literals of the next few unset variables. */
typedef struct {
    Literal literals[2 * WINDOW];
    uint32_t count;
} Window;

/* Takes unset variables from `next` on, and returns the one after the last that it looked at. If
 * a variable has a literal that implies nothing, that is made true instead. */
Variable window_fill(Window *window, const Implications *lists, Value *values, Variable next,
                     Variable last);

/* Makes true the window's literals that imply only what is true already. */
void window_fix_harmless(const Window *window, const Implications *implications, Value *values);

#endif

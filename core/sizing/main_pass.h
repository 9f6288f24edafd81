/* The sizing of a tree as numbers, and one pass over it. */
#pragma once

#include "sizing/main_shape.h"

#define DRIP_SIZING_ROUNDING_M 1e-9

/* Heads are those needed at the source. */
typedef struct {
    const DripTree *tree;
    int n_sizes;   /* by rising bore */
    double *cost;  /* [reach][size]; INFINITY where the size is not allowed */
    double *loss;  /* [reach][size][shift] */
    double *floor; /* [reach][shift]: what its end needs without friction; -INFINITY for nothing */
    double cap[DRIP_MAX_SHIFTS]; /* what each shift has; may be INFINITY */
    double head_price;           /* of a metre of the greatest head needed */
    const DripMainShape *shape;  /* NULL while any size may follow any other */
    double fault_price; /* high, so that the shape gives way only where nothing else will do */
    gint64 work;        /* counts up, and bounds the search without a clock */
} DripMainSizing;

static inline double *drip_sizing_loss(const DripMainSizing *sizing, int reach, int size)
{
    return &sizing->loss[((gsize)reach * sizing->n_sizes + size) * sizing->tree->n_shifts];
}

/* One pass of dynamic programming, which finds the cheapest design that it can see from the
 * reference. FALSE when it finds none within the caps. */
gboolean drip_sizing_pass(DripMainSizing *sizing, const int *reference, const double *levels,
                          int *sizes);

/* The way for a buried main. */
#pragma once

#include "land/land.h"

/* It borrows the land, and serves one thread. */
typedef struct DripRouter DripRouter;

DripRouter *drip_router_new(const DripLand *land);
void drip_router_free(DripRouter *router);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripRouter, drip_router_free)

/* The way has few bends, and passes through no hole but one in which an end stands. Returns its
 * length, with a metre outside the fields counted as three, and appends the DripPoints from a to b
 * unless `points` is NULL. */
double drip_router_path(DripRouter *router, DripPoint a, DripPoint b, GArray *points);

/* The user's own word on single pipes: a price, or that the dealer has none. */
#pragma once

#include "catalogues/pipe.h"

typedef struct {
    const DripPipe *pipe;
    double price; /* per m; NAN to go by weight */
    gboolean stocked;
} DripListedPrice;

/* Of DripListedPrice, and empty for a table that is left out. NULL when refused. */
GArray *drip_price_list_read(const DripArg *arg, GError **error);

/* NULL for a pipe that is not on the list. */
const DripListedPrice *drip_price_list_find(const GArray *list, const DripPipe *pipe);

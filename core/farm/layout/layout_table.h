/* A layout as the table that users keep and edit. */
#pragma once

#include "farm/layout/layout.h"

enum {
    DRIP_LAYOUT_PART,
    DRIP_LAYOUT_NAME,
    DRIP_LAYOUT_FROM,
    DRIP_LAYOUT_X,
    DRIP_LAYOUT_Y,
    DRIP_LAYOUT_PIPE,
    DRIP_LAYOUT_FIELD,
    DRIP_LAYOUT_SHIFT,
    DRIP_LAYOUT_SHARE,
    DRIP_LAYOUT_HEAD,
    DRIP_LAYOUT_DIRECTION,
    DRIP_LAYOUT_COLUMNS,
};

/* The choices of the first column are "rows" and then the parts after the source, in order. */
extern const DripParam drip_layout_columns[];

/* NULL when refused. */
DripLayout *drip_layout_read(const DripJob *job, const DripArg *arg, DripCall *call);

gboolean drip_layout_write(const DripLayout *layout, DripResult *result, GError **error);

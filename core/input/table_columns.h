/* Finds where a table's columns stand, and where its data starts. For table_open.c. */
#pragma once

#include "input/table.h"

/* Sets the places, the units and first_row. Leaves header_row at -1 when there is no header. */
gboolean drip_table_place_columns(DripTable *table, DripHeader header, GError **error);

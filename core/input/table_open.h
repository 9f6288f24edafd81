/* Opening a table: finding its header, its columns and the end of its data. */
#pragma once

#include "input/table.h"

/* FALSE for a table that is left out, or is still only a header. */
gboolean drip_table_has_rows(const DripArg *arg);

/* Finds `columns` (the last has no name) in the argument's grid. A header may carry a unit as
 * "Length (ft)", as "length_ft", or in a row of units below it. A table without data is refused,
 * and a last row of totals is left out. The explanation warns of every other column with numbers,
 * and of a column taken by its position under an unknown heading. */
gboolean drip_table_open(DripTable *table, const DripArg *arg, const DripParam *columns,
                         DripHeader header, GError **error);

/* Leaves out a column that was found, with the warning for any other that is not used. */
void drip_table_drop(DripTable *table, int column);

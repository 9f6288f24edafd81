/* The keys that differ from field to field: the table `fields`, and a named dripline's figures. */
#pragma once

#include "functions/call.h"
#include "input/spec.h"
#include "input/table.h"
#include "land/land.h"

/* The spec of each field, with its row of `fields` and its dripline's figures laid over it.
 * `groups` are the keys that may differ by field. They borrow from the spec. NULL when refused. */
GPtrArray *drip_field_specs(const DripSpec *spec, const DripLand *land, DripKeyGroups groups,
                            DripCall *call);

/* The plot that a cell names; a blank will do for the only one. -1 when refused. */
int drip_table_field(const DripTable *table, int row, int column, const DripLand *land,
                     GError **error);

/* Importing a map: a file's bytes in, and the tables that DRIP_FARM takes out. */
#pragma once

#include "maps/read/file.h"
#include "maps/read/parts.h"

/* `held` has an item for each part. */
gboolean drip_map_import(const DripMapFile *file, const DripHeld *held, DripImport *import,
                         GError **error);
void drip_import_clear(DripImport *import);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DripImport, drip_import_clear)

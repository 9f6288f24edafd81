/* The search for a layout. It sketches many designs, and solves the few best exactly.
 *
 * 1. field_search: for each field alone, the best options, which are ways to run rows and spines.
 * 2. farm_search: candidates, which take an option for each field and split its spines into blocks,
 *    each tried with its shifts, main and pump. refine then moves their valves.
 * 3. Here: the best candidates become layouts, and are checked as a user's would be.
 *
 * These hold throughout:
 * - Only a farm that drip_farm_check() has judged is returned. The sketch never passes one.
 * - What passes beats what does not, whatever it costs. Then the least total cost wins, as
 *   preference.h weighs it, which for those that fail favours the nearest.
 * - Effort is counted in work, never by a clock, and a tie goes to the earlier. So one job gives
 *   one design, on every machine.
 * - Where the sketch passes what the solver fails, the search is run again with a safety factor. */
#pragma once

#include "farm/search/outcome.h"

/* Offers its farms to the outcome. */
gboolean drip_search(const DripJob *job, DripOutcome *outcome, GError **error);

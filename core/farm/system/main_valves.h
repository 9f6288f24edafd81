/* The air valves and the relief valve of a farm's main, which follows the ground between nodes. */
#pragma once

#include "farm/system/system.h"

/* Sets the system's air valves, its heads at the main's inlet, and its relief valve. */
void drip_add_main_valves(DripSystem *system, const DripSolution *solution, GArray *findings);

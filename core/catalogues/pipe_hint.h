/* What to tell someone whose pipe is not in the catalogues. */
#pragma once

#include "catalogues/pipe_entry.h"

/* To end a refusal: "; the nearest is PVC 63 PN6", the sizes that there are, or "". Free it. */
char *drip_pipe_hint(const GArray *list, char **words);

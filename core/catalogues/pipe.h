/* Pipes, driplines and their catalogues, found by name. */
#pragma once

#include "catalogues/pipe_entry.h"
#include "input/param.h"

typedef enum { DRIP_PIPES, DRIP_DRIPLINES, DRIP_CATALOGUES } DripPipeKind;

/* Of DripPipe. Pipes include driplines; a catalogue has only its name, source and series. */
const GArray *drip_pipe_list(DripPipeKind kind);

/* The one entry that the name fits; NULL, with the nearest names in the error, for none or many. */
const DripPipe *drip_pipe_find(DripPipeKind kind, const char *name, GError **error);

/* The same, but a name may fit several entries that agree on the double at `offset`. */
const DripPipe *drip_pipe_find_for(DripPipeKind kind, const char *name, gsize offset,
                                   GError **error);

/* Whether text that is no measure was meant as a name: "63 PN6" is, "16 mmm" is not. */
gboolean drip_pipe_is_meant(const char *text);

/* The bore for a name, in the form of DripParam's read_text. */
gboolean drip_pipe_read_bore(const char *name, double *bore_mm, GError **error);

/* Whether a name leaves the class open, as "HDPE 63 SDR 17" does. */
gboolean drip_pipe_is_open(const char *name);

/* The pipe that a cell names, or the weakest of those that it may mean; NULL for a measure. */
const DripPipe *drip_pipe_in_cell(const DripCell *cell);

/* Warns where the name of a pipe or a catalogue may as well have meant plastic irrigation pipe. */
void drip_pipe_warn_of_twin(const DripPipe *pipe, const char *name, DripRemarks *remarks);

/* A bore, which a pipe's name may stand for. */
extern const DripNames drip_pipe_names;
#define DRIP_ANY_BORE DRIP_BORE, DRIP_WITHIN(1, 3000), .names = &drip_pipe_names

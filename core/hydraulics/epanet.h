/* Writes an EPANET input file, in L/min, m and mm, from nodes and links given in any order. */
#pragma once

#include "base/result.h"
#include "hydraulics/tube.h"

#define DRIP_EPANET_MAX_NODES 250000 /* four lines each must fit in a sheet */

typedef struct {
    const char *id; /* at most 31 characters, none of them a space or a semicolon */
    double elevation_m;
    double x, y;
} DripEpanetNode;

typedef struct DripEpanet DripEpanet;

/* `emitters` are the laws of all the outlets to come, whose heads lie between the two given.
 * NULL, with a reason, for more nodes than fit in a sheet. */
DripEpanet *drip_epanet_new(double nodes, const DripFriction *friction, const DripEmitter *emitters,
                            int n_emitters, double head_min_m, double head_max_m, GError **error);
void drip_epanet_free(DripEpanet *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripEpanet, drip_epanet_free)

/* The source, with its head above the node's elevation. */
void drip_epanet_reservoir(DripEpanet *file, const DripEpanetNode *node, double head_m);
void drip_epanet_junction(DripEpanet *file, const DripEpanetNode *node);

/* head_m is the head that we found there, which tells on what part of its law the outlet runs. */
void drip_epanet_outlet(DripEpanet *file, const DripEpanetNode *node, const DripEmitter *emitter,
                        double head_m);

/* A link is named after the node that it leads to. The tube's connections count at an outlet. */
void drip_epanet_pipe(DripEpanet *file, const char *from, const char *to, double length_m,
                      const DripTube *tube, gboolean at_outlet);

/* A valve that holds head_m after it. EPANET allows none right at a reservoir. */
void drip_epanet_regulator(DripEpanet *file, const char *from, const char *to, double bore_mm,
                           double head_m);

/* The file as a column of lines. Its title gives our own figures, to compare with EPANET's. */
gboolean drip_epanet_finish(DripEpanet *file, double inflow_lph, DripResult *result,
                            GError **error);

/* Why a design fails, as data. Whoever checks a design records findings, and whoever shows a result
 * puts them into words. */
#pragma once

#include <glib.h>

typedef enum {
    /* In a farm's pipes and shifts. */
    DRIP_FAULT_DRY_ROWS,      /* their length; the place is the first field that has some */
    DRIP_FAULT_BLOCK,         /* its drip_excess() is over 1; the place is the block */
    DRIP_FAULT_VALVE_FLOW,    /* the place is the block */
    DRIP_FAULT_HOURS,         /* of all the shifts */
    DRIP_FAULT_SOURCE_FLOW,   /* of the largest shift */
    DRIP_FAULT_SOURCE_HEAD,   /* the place is the shift that needs it */
    DRIP_FAULT_MAIN_VELOCITY, /* the place is the node that the pipe leads to */
    DRIP_FAULT_MAIN_RATING,   /* likewise */
    /* At the source. */
    DRIP_FAULT_NO_PUMP,    /* none on the user's list gives this head */
    DRIP_FAULT_OVERLOAD,   /* the power at the shaft, and the motor's */
    DRIP_FAULT_CAVITATION, /* the NPSH that there is, and that is needed */
    DRIP_FAULT_DRAWS_AIR,  /* the depth of the water while pumping */
    DRIP_FAULT_SMALL_TANK,
    DRIP_FAULT_RELIEF, /* the relief valve's setting, and the working head */
    /* Within a block or a lateral. */
    DRIP_FAULT_STARVED,     /* it loses all its pressure */
    DRIP_FAULT_ABOVE_WATER, /* the least head in its submain, which is under 0 */
    DRIP_FAULT_DRY_OUTLETS,
    DRIP_FAULT_UNREGULATED_OUTLETS,
    DRIP_FAULT_FLOW_VARIATION,
    DRIP_FAULT_V_H,
    DRIP_FAULT_EU,
    DRIP_FAULT_CV, /* the best eu that the emitters' own variation allows */
    DRIP_FAULT_LEAST_HEAD,
    DRIP_FAULT_GREATEST_HEAD,
    DRIP_FAULT_VELOCITY,
    DRIP_FAULT_RATING,
} DripFault;

enum { DRIP_N_PIPE_FAULTS = DRIP_FAULT_NO_PUMP };

typedef struct {
    DripFault kind;
    int place; /* where its kind names one; else 0 */
    double value, limit;
} DripFinding;

/* An empty list of DripFinding. */
GArray *drip_findings_new(void);
void drip_find(GArray *findings, DripFault kind, int place, double value, double limit);

static inline const DripFinding *drip_finding(const GArray *findings, guint index)
{
    return &g_array_index(findings, DripFinding, index);
}

/* Appends a clause, after "; " when there is one already. */
void drip_add_clause(GString *text, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* "pass", or "fail: " and the clauses. Free it. */
char *drip_verdict_of(const GString *clauses);

/* What a farm's design needs beyond its pipes: the pump and its intake, a tank, the filter, the
 * valves that guard the main, and the bill. */
#pragma once

#include "farm/advice/remedy.h"
#include "functions/function.h"

typedef enum {
    DRIP_CAVITATES = 1,
    DRIP_DRAWS_AIR = 2,
    DRIP_UNSUITED_PUMP = 4,
    DRIP_SMALL_TANK = 8,
    DRIP_MISSET_RELIEF = 16,
} DripTrouble;

typedef struct {
    DripAirValve valve;
    int node; /* whose pipe it stands on */
    DripPoint at;
} DripFarmAirValve;

typedef struct {
    const char *group; /* as "Laterals"; lines stand group by group */
    const char *item;
    const char *size;
    double quantity; /* pieces, or m */
    double pack_m;   /* of a coil or stick; 0 for a length that is neither; NAN for pieces */
    gboolean sticks;
    double price;
    gboolean typed; /* the price is the user's */
} DripBillLine;

/* A figure that does not apply is NAN. */
struct DripSystem {
    gpointer
        flushes; /* see farm/system/flush.h; found for every block when one is first asked for */
    int n_duties;
    DripDuty duties[DRIP_MAX_FARM_SHIFTS]; /* with the hours of a peak day */
    gboolean pumped;
    gboolean buys_pump;
    DripPumpModel pump; /* the user's, the best of a list, or a level curve at the duty */
    double motor_kw;    /* of each pump */
    double shutoff_m;
    double input_kw; /* the greatest */
    double daily_kwh;
    double drive_saving; /* a share of the energy at fixed speed */
    double drive_worth;
    DripIntake intake;
    DripTank tank;
    DripSolar solar;
    DripFilter filter;
    double control_loss_m;
    double inlet_head_m; /* the greatest at which the water enters the main */
    double standing_m;   /* the same against shut valves */
    GArray *air_valves;  /* of DripFarmAirValve */
    double relief_m;
    const DripValveSize *relief_size;
    gboolean injects;
    unsigned troubles; /* of DripTrouble */
    GString *faults;   /* the same in clauses */
    GArray *bill;      /* of DripBillLine */
    GStringChunk *strings;
    double cost;
};

/* The last step of drip_farm_check(). Sets the farm's `system` and `cost`, and may add a fault. A
 * pump from a list also sets its heads and its energy. */
void drip_system_design(DripFarm *farm);
void drip_system_free(DripSystem *system);

/* Sets air_valves, and the relief valve. */
void drip_system_guard(DripSystem *system, const DripFarm *farm);

/* The head that the source gives at any flow; a pump yet to be bought has a usual curve. */
double drip_system_head_m(const DripSystem *system, const DripFarm *farm, double flow_lph);

void drip_system_remedies(const DripFarm *farm, GArray *remedies);

/* FALSE for a change that is none of theirs. */
gboolean drip_system_change(DripSupply *supply, const DripChange *change);

extern const DripOutput drip_system_outputs[];

#include "farm/job/keys.h"

#define TABLE .form = DRIP_FORM_GRID, DRIP_OPTIONAL

const DripParam drip_planting_keys[] = {
    {"row_spacing", DRIP_ANY_SPACING, .help = "The distance between rows of the crop"},
    {"peak_gross_demand", DRIP_DAILY_DEPTH, DRIP_WITHIN(0.01, 100), .fitted = {1, 20},
     .help = "The water to put on the field on a peak day, as DRIP_BALANCE gives it"},
    {"efficiency", DRIP_ANY_EFFICIENCY, DRIP_DEFAULT(0.9),
     .help = "The efficiency that this demand allows for; a block with a lower eu runs longer"},
    {"row_direction", DRIP_ANGLE, DRIP_WITHIN(-360, 360), DRIP_OPTIONAL,
     .help = "The rows' direction, clockwise from north; proposed if left out. 90 runs them along "
             "field_length"},
    {"laterals_per_row", DRIP_COUNT, DRIP_WITHIN(1, 8), DRIP_DEFAULT(1),
     .help = "The laterals for each row, taken to lie evenly apart"},
    {"headland", DRIP_LENGTH, DRIP_WITHIN(0, 1000), DRIP_DEFAULT(0),
     .help = "The strip left free inside the outline and round its holes"},
    {"dripline", .form = DRIP_FORM_TEXT, DRIP_OPTIONAL,
     .help = "A name in DRIP_DRIPLINE, which supplies whatever of its figures is not given"},
    {"takeoff_coefficient", DRIP_NUMBER, DRIP_WITHIN(0, 100), DRIP_DEFAULT(3),
     .help = "The loss where a lateral leaves the submain, in the lateral's velocity heads"},
    {"lateral_price", DRIP_ANY_PRICE,
     .help = "The price of a metre of lateral; the example is 0.15, or 0.45 where it compensates"},
    {"emitter_price", DRIP_ANY_PRICE,
     .help = "The price of an emitter that is bought apart from the tube"},
    {NULL},
};

const DripParam drip_farm_keys[] = {
    {"fields", TABLE,
     .help = "A row for each field: its name under field, and a column for any key that differs"},
    {"layout", TABLE,
     .help = "The result \"layout\", perhaps edited: it is checked, and only blanks are chosen"},
    {"hours", DRIP_HOURS, DRIP_WITHIN(0.1, 24), DRIP_DEFAULT(24),
     .help = "The hours in a day for all the shifts; sun_hours, if only that is given"},
    {"submain_pipes", TABLE,
     .help = "The pipes for submains, as pipes; PE80 of PN6 and PN10 if both are left out"},
    {"main_pipes", TABLE,
     .help = "The pipes for the main, as pipes; PVC of PN6 to PN16 if both are left out"},
    {"price_list", TABLE,
     .help =
         "A table of single pipes among those: pipe, and its price per m or \"no\" under stocked"},
    {"max_sizes", DRIP_COUNT, DRIP_WITHIN(1, 6), DRIP_DEFAULT(2),
     .help = "1 keeps each submain to one size; a farm's submains never get more than 2"},
    {"main_velocity", DRIP_VELOCITY, DRIP_ABOVE(0, 20), DRIP_OPTIONAL,
     .help = "The greatest velocity in the main; max_velocity if left out, or else 1.5 m/s, with "
             "2 m/s in the blocks"},
    {"closing_time", DRIP_SECONDS, DRIP_WITHIN(0, 3600), DRIP_DEFAULT(10),
     .help = "The time that a valve takes to close, for the surge that the main must bear"},
    {"valve_loss", DRIP_HEAD, DRIP_WITHIN(0, 100), DRIP_OPTIONAL,
     .help = "The least head that a block's valve takes; 2 m if left out, but at most 5% of "
             "source_head"},
    {"max_block_flow", DRIP_ANY_FLOW, DRIP_OPTIONAL, .help = "The most that one valve may pass"},
    {"valve_setting", DRIP_CHOICES("nominal", "available"), .optional = TRUE,
     .help = "With \"available\", emitters run under their nominal flow where source_head is too "
             "low for it"},
    {NULL},
};

const DripParam drip_price_keys[] = {
    {"price_factor", DRIP_NUMBER, DRIP_WITHIN(1e-6, 1e9), DRIP_DEFAULT(1),
     .help = "Turns the example prices, which are made up in round dollars, into your money"},
    {"plastic_price", DRIP_ANY_PRICE,
     .help = "The price of a kg of pipe that has none; the example is 3"},
    {"takeoff_price", DRIP_ANY_PRICE,
     .help = "The price of a lateral's start connector and end closure; the example is 0.7"},
    {"valve_price", DRIP_ANY_PRICE,
     .help = "The price of a block's valve with its air and flush valves, before what follows its "
             "flow; the example is 16"},
    {"valve_flow_price", DRIP_ANY_PRICE, .help = "What each m3/h adds to that; the example is 7"},
    {"headworks_price", DRIP_ANY_PRICE,
     .help = "The price of filter, injector and meter, before what follows their flow; the example "
             "is 25"},
    {"headworks_flow_price", DRIP_ANY_PRICE,
     .help = "What each m3/h adds to that; the example is 50"},
    {"pump_price", DRIP_ANY_PRICE,
     .help = "The price of pump and motor, before what follows their power; the example is 150"},
    {"pump_power_price", DRIP_ANY_PRICE,
     .help = "What each kW of motor adds to that; the example is 250"},
    {"trench_price", DRIP_ANY_PRICE,
     .help = "The price of a metre of trench for the main; the example is 0.5"},
    {"submain_trench_price", DRIP_ANY_PRICE,
     .help = "The same for submains, which lie on the ground if it is left out"},
    {"fittings_share", DRIP_SHARE, DRIP_WITHIN(0, 1), DRIP_DEFAULT(0.15),
     .help = "The price of tees, bends and reducers, as a share of the submains' and the main's"},
    {"spare_share", DRIP_SHARE, DRIP_WITHIN(0, 0.5), DRIP_DEFAULT(0.03),
     .help = "The length bought beyond what is laid, for cutting and snaking"},
    {"energy_price", DRIP_NUMBER, DRIP_WITHIN(0, 1e6), DRIP_OPTIONAL,
     .help = "The price of a kWh; the example is 0.15, or 0 for a solar pump"},
    {"peak_days", DRIP_DAYS, DRIP_WITHIN(1, 366), DRIP_DEFAULT(100),
     .help = "The peak days that use as much water as a year"},
    {"annual_hours", DRIP_HOURS, DRIP_ABOVE(0, 8784), DRIP_OPTIONAL,
     .help = "In place of peak_days, the hours of pumping in a year"},
    {"years", DRIP_NUMBER, DRIP_ABOVE(0, 200), DRIP_DEFAULT(10),
     .help = "The years over which energy is counted"},
    {"discount_rate", DRIP_SHARE, DRIP_WITHIN(0, 0.99), DRIP_DEFAULT(0),
     .help = "The yearly rate at which later energy bills are discounted"},
    {NULL},
};

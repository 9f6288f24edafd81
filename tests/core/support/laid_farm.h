/* Farms with a kept layout, which owe nothing to the search, and the tables that they give. */
#pragma once

#include "support/expect.h"

/* A level field from (0, 0) to (100, 40), with 20 rows that run east at y = 1, 3, ... 39. Each
 * metre of row takes 4 L/h at any head, so the field takes 8000 L/h and gets its 6 mm in 3 h.
 * Friction is that of farm_loss_m(). A key that is given again replaces the one here. */
#define PLAIN_ROWS                                                                                 \
    "\"row_direction\"; 90; \"row_spacing\"; 2; \"spacing\"; 0.5; \"diameter\"; 16; \"flow\"; 2; " \
    "\"exponent\"; 0; \"regulation_head\"; 8; \"peak_gross_demand\"; 6; "                          \
    "\"friction\"; \"hazen-williams\"; \"source_x\"; 0; \"source_y\"; 0"
#define PLAIN_FIELD "\"field_length\"; 100; \"field_width\"; 40; " PLAIN_ROWS

/* The items with a layout, which is put together as by printf. Its rows are parted by "|" and may
 * stop short. Their cells are parted by commas: part, name, from, x, y, pipe, shift, share, head
 * and field. */
const char *laid(const char *items, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Moves the plain field's source to (0, -100). The ground is straight from there to y = -50, and
 * from there to the field; both heights are above the field's. */
const char *with_far_source(const char *items, double source_m, double midway_m);

/* Cuts the plain field into blocks A, B and C of 2400, 4000 and 1600 L/h, in these shifts. They lie
 * in that order on one main with a bore of 59 mm, whose source is at (0, -100). */
const char *in_three_blocks(const char *items, int shift_a, int shift_b, int shift_c);

/* The formula for one result of DRIP_FARM. */
const char *farm(const char *result, const char *items);

/* A cell's text; "" where it has none. */
const char *words_at(DripGrid table, int row, int column);

int column_of(DripGrid table, const char *header);

/* The number under a header. */
double figure(DripGrid table, int row, const char *header);

/* The first row that starts with these words in its first two columns; 0 for none. */
int row_of(DripGrid table, const char *first, const char *second);

/* The quantity in such a row of a bill; 0 for none. */
double billed(DripGrid bill, const char *item, const char *size);

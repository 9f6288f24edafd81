/* The inputs of a model function: ranges of label | value | unit, and labels with their values. */
#pragma once

#include "input/param.h"

/* Keys come in groups, each ending with a nameless key; a list of groups ends with NULL. */
typedef const DripParam *const *DripKeyGroups;

typedef struct DripSpec DripSpec;

/* Reads the items for `keys`. A label that is only in `vocabulary` belongs to another function
 * and is passed over. The spec borrows from the items. */
DripSpec *drip_spec_read(const DripGrid *items, int n_items, DripKeyGroups keys,
                         DripKeyGroups vocabulary, GError **error);
void drip_spec_free(DripSpec *spec);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripSpec, drip_spec_free)

/* Has the readers of its values and tables tell `remarks` what they pass over. */
void drip_spec_listen(DripSpec *spec, DripRemarks *remarks);

/* A key that the function does not have reads as absent, with NAN for its number. */
const DripArg *drip_spec_arg(const DripSpec *spec, const char *key);
double drip_spec_number(const DripSpec *spec, const char *key);
gboolean drip_spec_given(const DripSpec *spec, const char *key);

/* The key's number if it is given, whatever its default. */
double drip_spec_number_or(const DripSpec *spec, const char *key, double otherwise);

/* A copy in which these arguments, each of one of its keys, stand as a later item. */
DripSpec *drip_spec_with(const DripSpec *spec, const DripArg *args, int count);

/* Reads a value into such a copy, as a later item; a blank clears the key. It borrows the value. */
gboolean drip_spec_set(DripSpec *spec, const char *key, const DripCell *value, GError **error);

/* A copy that outlasts the items, and lacks the keys `left_out`. NULL when memory is short. */
DripSpec *drip_spec_keep(const DripSpec *spec, const char *const *left_out);

/* Refuses a spec that lacks the key. */
gboolean drip_spec_need(const DripSpec *spec, const char *key, GError **error);

/* Picks among keys that exclude each other (the list ends with NULL); *chosen is -1 for none. A
 * later item overrides a range, but two in one range, or both in the formula, are refused. A key
 * that holds its default gives way. */
gboolean drip_spec_choose(const DripSpec *spec, const char *const *keys, int *chosen,
                          GError **error);

/* TRUE when `key` is given, and `other` is not or stands in an earlier item. */
gboolean drip_spec_outranks(const DripSpec *spec, const char *key, const char *other);

/* By the places that drip_spec_nth() counts: 1 when the first stands in a later item, and 2 more
 * when it was typed in the formula. With the values, that is all that a spec can tell. */
int drip_spec_standing(const DripSpec *spec, int index, int other);

/* For explanations: every key in order, the labels passed over, and those repeated in a range. */
int drip_spec_count(const DripSpec *spec);
const DripArg *drip_spec_nth(const DripSpec *spec, int index);
const char *drip_spec_unused(const DripSpec *spec);
const char *drip_spec_repeated(const DripSpec *spec);

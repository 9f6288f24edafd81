/* What mends each fault of the headworks. */
#include "farm/system/system.h"

static void suggest(GArray *remedies, const char *words, DripChange change)
{
    DripRemedy remedy = {.count = 1, .at = {change}};
    g_strlcpy(remedy.words.text, words, sizeof remedy.words.text);
    g_array_append_val(remedies, remedy);
}

static void replace_pump(const DripFarm *farm, GArray *remedies)
{
    gboolean owned = farm->job->supply.pumps.owned;
    suggest(remedies, owned ? "buy another pump" : "buy a pump that is not on the list",
            (DripChange){owned ? "pump_curve" : "pump_list", -1, NAN});
    DripRemedy *remedy = &g_array_index(remedies, DripRemedy, remedies->len - 1);
    if (owned)
        remedy->at[remedy->count++] = (DripChange){"pump_power", -1, NAN};
}

void drip_system_remedies(const DripFarm *farm, GArray *remedies)
{
    const DripSystem *system = farm->system;
    if (system->troubles & DRIP_CAVITATES)
        suggest(remedies, "use a submersible pump",
                (DripChange){"pump_place", -1, NAN, {"submerged"}});
    if (system->troubles & DRIP_DRAWS_AIR) {
        double depth_m = ceil(system->intake.lift_m + 5);
        g_autofree char *words =
            g_strconcat("hang the pump at ", drip_show(depth_m, DRIP_LENGTH).text, NULL);
        suggest(remedies, words, (DripChange){"pump_depth", -1, depth_m});
    }
    if (system->troubles & DRIP_UNSUITED_PUMP)
        replace_pump(farm, remedies);
    if (system->troubles & DRIP_SMALL_TANK)
        suggest(remedies, "buy a larger tank", (DripChange){"tank_volume", -1, NAN});
    if (system->troubles & DRIP_MISSET_RELIEF)
        suggest(remedies, "let the relief valve's setting be chosen",
                (DripChange){"relief_head", -1, NAN});
}

gboolean drip_system_change(DripSupply *supply, const DripChange *change)
{
    DripSource *source = &supply->works.source;
    if (g_str_equal(change->key, "pump_place"))
        source->place = DRIP_UNDER_WATER;
    else if (g_str_equal(change->key, "pump_depth"))
        source->pump_depth_m = change->number;
    else if (g_str_equal(change->key, "tank_volume"))
        source->tank_volume_l = change->number;
    else if (g_str_equal(change->key, "relief_head"))
        supply->works.safety.relief_head_m = change->number;
    else
        return FALSE;
    return TRUE;
}

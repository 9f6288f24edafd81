#include "mains/safety.h"

const DripParam drip_main_safety_keys[] = {
    {"rating_check", DRIP_CHOICES("static", "full"), .optional = TRUE,
     .help = "What the ratings must bear: the head at rest, or also surge and the pump's shut-off "
             "head, in water of this temperature"},
    {"closing_time", DRIP_SECONDS, DRIP_WITHIN(0, 3600), DRIP_OPTIONAL,
     .help = "The time in which a valve shuts, for surge; a sudden stop if left out"},
    {NULL},
};

DripPipeStrength drip_main_strength(const DripMain *line, const char *name, double rating_m)
{
    return drip_safety_strength(&line->safety, name, rating_m, line->friction.temperature_c);
}

static double peak_velocity(const DripMain *line, int reach, double bore_mm)
{
    return drip_velocity_m_s(drip_main_peak_flow_lph(line, reach), bore_mm);
}

/* Michaud's rise for pipes in a row goes with the sum of length × velocity from the source. */
static double surge_m(const DripMain *line, int reach, double bore_mm, double wave_speed_m_s,
                      gboolean sized)
{
    const DripMainPipe *at = line->tree.at;
    double velocity = peak_velocity(line, reach, bore_mm);
    double momentum = at[reach].length_m * velocity;
    for (int i = at[reach].parent; i != DRIP_SOURCE && line->safety.closing_s > 0; i = at[i].parent)
        momentum +=
            at[i].length_m * (sized ? peak_velocity(line, i, at[i].bore_mm) : line->max_velocity);
    return velocity > 0
               ? drip_surge_m(wave_speed_m_s, velocity, momentum / velocity, line->safety.closing_s)
               : 0;
}

static double shutoff_m(const DripMain *line)
{
    return line->pump.count > 0 ? fmin(line->pump.shutoff_m, line->safety.relief_head_m) : NAN;
}

double drip_main_bearable_m(const DripMain *line, int reach, double bore_mm, double cold_rating_m,
                            const DripPipeStrength *strength)
{
    double fall_m = drip_main_static_head_m(line, reach, 0);
    if (!line->full_check)
        return cold_rating_m - fall_m;
    if (shutoff_m(line) + fall_m > strength->rating_m)
        return -G_MAXDOUBLE;
    return strength->rating_m - fall_m -
           surge_m(line, reach, bore_mm, strength->wave_speed_m_s, FALSE);
}

DripMainLoad drip_main_load(const DripMain *line, int reach, double source_head_m)
{
    const DripMainPipe *at = &line->tree.at[reach];
    DripPipeStrength strength = drip_main_strength(line, at->pipe, at->rating_m);
    return (DripMainLoad){drip_main_static_head_m(line, reach, source_head_m),
                          surge_m(line, reach, at->bore_mm, strength.wave_speed_m_s, TRUE),
                          drip_main_static_head_m(line, reach, shutoff_m(line)), strength.rating_m};
}

char *drip_main_burst(const DripMain *line, int reach, double source_head_m)
{
    if (!line->full_check)
        return NULL;
    DripMainLoad load = drip_main_load(line, reach, source_head_m);
    gboolean surged = load.working_m + load.surge_m > load.rating_m + DRIP_MAIN_TOLERANCE_M;
    if (!surged && !(load.shutoff_m > load.rating_m + DRIP_MAIN_TOLERANCE_M))
        return NULL;
    return g_strdup_printf(
        "the pipe to %s bears %s and may meet %s %s", line->tree.at[reach].to,
        drip_show_briefly(load.rating_m, DRIP_HEAD).text,
        drip_show_briefly(surged ? load.working_m + load.surge_m : load.shutoff_m, DRIP_HEAD).text,
        surged ? "with surge" : "against shut valves, so it needs a relief valve set lower");
}

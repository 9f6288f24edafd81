#include "farm/job/crop.h"

#include "catalogues/soils.h"
#include "water/params.h"
#include "water/wetted.h"

const DripParam drip_crop_keys[] = {
    {"crop", .form = DRIP_FORM_TEXT, DRIP_OPTIONAL,
     .help = "A name in DRIP_CROP, for its roots and its tolerance of salt"},
    {"soil", .form = DRIP_FORM_TEXT, DRIP_OPTIONAL,
     .help = "A texture in DRIP_SOIL, for the ground that is wetted"},
    {"intake_rate", DRIP_ANY_INTAKE, DRIP_OPTIONAL, .help = "Or the soil's basic intake rate"},
    {"root_depth", DRIP_ANY_ROOT_DEPTH, DRIP_OPTIONAL,
     .help = "The depth to be wetted; the crop's if left out"},
    {"cover", DRIP_ANY_PART, DRIP_DEFAULT(1),
     .help = "The share of the ground that the grown crop shades"},
    {"min_wetted", DRIP_ANY_PART, DRIP_DEFAULT(DRIP_LEAST_WETTED),
     .help = "The share of that ground that should be wet, a rule of thumb"},
    {"ec_water", DRIP_ANY_WATER_SALINITY, DRIP_OPTIONAL, .help = "The salinity of the water"},
    {"threshold_ece", DRIP_SALINITY, DRIP_ABOVE(0, 30), DRIP_OPTIONAL,
     .help = "The soil salinity up to which the crop yields in full; the crop's if left out"},
    {"yield_loss", DRIP_ANY_PART, DRIP_OPTIONAL,
     .help = "The share that each dS/m above it costs; the crop's if left out"},
    {"leaching", DRIP_ANY_LEACHING, DRIP_DEFAULT(0),
     .help = "The leaching that peak_gross_demand already includes"},
    {"drainage", DRIP_ANY_LEACHING, DRIP_DEFAULT(0),
     .help = "The same for the share that drains from bags or slabs, which are watered in pulses"},
    {"pulses", DRIP_ANY_PULSES, DRIP_OPTIONAL, .help = "The pulses on a peak day"},
    {"pulse_volume", DRIP_ANY_PULSE_VOLUME, DRIP_OPTIONAL,
     .help = "Or the most that an emitter gives at a time; 0.1 L with only drainage"},
    {NULL},
};

gboolean drip_field_crop_read(DripFieldCrop *crop, const DripSpec *spec, DripCall *call)
{
    const DripCrop *known = NULL;
    const DripSoil *soil = NULL;
    if ((drip_spec_given(spec, "crop") &&
         (known = drip_crop_find(drip_spec_arg(spec, "crop")->text, call)) == NULL) ||
        (drip_spec_given(spec, "soil") &&
         (soil = drip_soil_find(drip_spec_arg(spec, "soil")->text, call)) == NULL))
        return FALSE;
    DripSaltTolerance listed =
        known != NULL ? drip_salt_tolerance(known) : (DripSaltTolerance){NAN, NAN};
    double drainage = drip_spec_number(spec, "drainage");
    double leaching = MAX(drip_spec_number(spec, "leaching"), drainage);
    *crop = (DripFieldCrop){
        {drip_spec_number_or(spec, "threshold_ece", listed.threshold_ds_m),
         drip_spec_number_or(spec, "yield_loss", listed.loss_per_ds_m)},
        drip_spec_number(spec, "ec_water"),
        leaching > 0 ? 1 - drip_spec_number(spec, "efficiency") * (1 - leaching) : 0,
        drip_spec_number_or(spec, "root_depth",
                            known != NULL && known->roots_m.low > 0 ? known->roots_m.low : NAN),
        drip_spec_number_or(spec, "intake_rate", soil != NULL ? soil->intake_mm_h : NAN),
        drip_spec_number(spec, "cover"),
        drip_spec_number(spec, "min_wetted"),
        drainage > 0 || drip_spec_given(spec, "pulses") || drip_spec_given(spec, "pulse_volume"),
        drip_spec_number(spec, "pulses"),
        drip_spec_number(spec, "pulse_volume"),
    };
    return TRUE;
}

#include "catalogues/pipe_tables.h"

#define SECOND .second = TRUE

const char drip_product_source[] =
    "The maker's data sheet, by way of the OpenCADIrrigation catalogues (CC0). Loss coefficients "
    "other than Netafim's may be estimates.";
static const char gravity[] =
    "The flow, and the least head of the tests, from the study \"Characterization of drip emitters "
    "and computing distribution uniformity in a drip irrigation system at low pressure under "
    "uniform land slopes\". The bore and exponent are those of T-Tape 508. The maker rates it from "
    "4.1 m only.";
static const char t_systems[] = "T-Systems' figures for T-Tape. Makers differ.";
static const char typical[] =
    "A typical bore, not checked against a maker's sheet; they run from about 10.2 to 10.6 mm.";

/* Where the source gives k for q = k h^x, the nominal head is the one at which k gives the flow. */
const DripProduct drip_products[] = {
    {"Netafim UniRam AS", "16010", "", "uniram", 14.2, 1.3, 0, 10, 5.1, {1, 1.6, 2.3, 3.5}},
    {"Netafim UniRam AS", "16012", "", "uniram", 14.2, 1.3, 0, 10, 5.1, {1, 1.6, 2.3, 3.5}},
    {"Netafim UniRam AS", "20010", "", "uniram", 17.5, 0.4, 0, 10, 5.1, {1.6, 2.3}},
    {"Netafim UniRam AS", "20012", "", "uniram", 17.5, 0.4, 0, 10, 5.1, {1.6, 2.3}},
    {"Netafim UniRam AS", "23010", "", "uniram", 20.8, 0.3, 0, 10, 5.1, {1.6}},
    {"Netafim DripNet PC", "16150", "", "dripnet", 16.2, 0.4, 0, 10, 4.1, {1, 1.6}},
    {"Netafim DripNet PC", "16250", "", "dripnet", 15.5, 0.55, 0, 10, 4.1, {2}},
    {"Netafim DripNet PC", "16008", "", "dripnet", 14.2, 0.72, 0, 10, 4.1, {1.6}},
    {"Netafim DripNet PC", "22150", "", "dripnet", 22.2, 0.18, 0, 10, 4.1, {1.6}},
    {"Netafim Streamline X", "16060", "", "streamline", 16.2, 0.1, 0.48, 10, 4.1, {0.75}},
    {"Netafim Streamline X", "16060", "", "streamline", 16.2, 0.1, 0.45, 10, 4.1, {1.1}},
    {"Netafim Streamline X", "16080", "", "streamline", 16.2, 0.1, 0.45, 10, 4.1, {1.6}},
    {"Netafim Streamline X", "22080", "", "streamline", 22.2, 0.01, 0.45, 10, 4.1, {1.05}},
    {"Toro Aqua-Traxx",
     "16",
     "5/8",
     "aquatraxx",
     16.13,
     0.1,
     0.5,
     5.61,
     3.1,
     {0.51, 0.76, 1.01, 1.27, 2.01}},
    {"Toro Aqua-Traxx", "22", "7/8", "aquatraxx", 22.35, 0.05, 0.5, 5.61, 3.1, {1.01}},
    {"Toro BlueLine PC", "16", "", "blueline", 13.97, 0.8, 0, 10, 7, {2, 4}},
    {"Toro BlueLine PC", "18", "", "blueline", 15.75, 0.64, 0, 10, 7, {2, 4}},
    {"Toro BlueLine PC", "20", "", "blueline", 18.03, 0.27, 0, 10, 7, {2}},
    {"Jain Turbo Excel Plus", "16", "", "excel", 14.2, 0.4, 0.45, 10, 5, {1.2}},
    {"Jain Turbo Excel Plus", "16", "", "excel", 14.2, 0.4, 0.46, 10, 5, {2, 4}},
    {"Jain Turbo Excel Plus", "20", "", "excel", 18, 0.3, 0.46, 10, 5, {4}},
    {"Jain J-Turbo Line Super", "16", "", "super", 14.2, 0.4, 0.48, 10, 5, {2.2}},
    {"Jain Turbo Cascade PC", "16", "", "cascade", 14.2, 0.4, 0, 10, 5, {1.6, 2.2}},
    {"Jain Turbo Cascade PC", "20", "", "cascade", 18, 0.3, 0, 10, 5, {3.8}},
    {"Raindrip tube", "1/2 in", "", "raindrip", 13.21, .outside_mm = 15.75},
    {"DripWorks tube", "1/2 in", "", "dripworks", 15.24, .outside_mm = 17.78},
    {"Rivulis D5000", "16 35 mil", "PC", "5000", 13.8, 0.4, 0, 10, 5.1, {1, 1.5, 2}, SECOND},
    {"Rivulis D5000", "16 15 mil", "PC", "5000", 16.4, 0.3, 0, 10, 5.1, {1}, SECOND},
    {"Rivulis D5000", "17", "PC", "5000", 15.3, 0.3, 0, 10, 5.1, {1.5}, SECOND},
    {"Rivulis D5000", "20", "PC", "5000", 17.6, 0.3, 0, 10, 5.1, {2}, SECOND},
    {"Rivulis Hydro PC", "16", "", "hydro", 13.8, 0.4, 0, 10, 8.2, {1.6, 2.2}, SECOND},
    {"Rivulis Hydro PC", "20", "", "hydro", 17.6, 0.3, 0, 10, 8.2, {3.6}, SECOND},
    {"Rivulis T-Tape", "508", "16 5/8", "ttape", 15.9, 0.1, 0.595, 5.61, 4.1, {0.5, 0.75}, SECOND},
    {"Rivulis T-Tape", "508", "16 5/8", "ttape", 15.9, 0.1, 0.513, 5.39, 4.1, {1}, SECOND},
    {"Rivulis T-Tape", "710", "22 7/8", "ttape", 22.2, 0.05, 0.513, 5.39, 4.1, {1}, SECOND},
    {"Rivulis Ro-Drip", "16", "5/8", "rodrip", 15.9, 0.1, 0.585, 5.42, 4.1, {1}, SECOND},
    {"Rivulis Ro-Drip", "16", "5/8", "rodrip", 15.9, 0.1, 0.585, 5.61, 4.1, {1.5}, SECOND},
    {"Rain Bird XFD", "16", "PC", "xfd", 13.6, 0.4, 0, 10, 6, {2.3, 3.5}, SECOND},
    {"Rain Bird XFS", "16", "PC", "xfs", 13.6, 0.4, 0, 10, 6, {2.3}, SECOND},
    {"Irritec Multibar C", "16", "PC", "multibar", 13.6, 1, 0, 10, 5.1, {1.6, 2.1, 3.8}, SECOND},
    {"Irritec Multibar C", "20", "PC", "multibar", 17.5, 0.65, 0, 10, 5.1, {2.1, 3.8}, SECOND},
    {"Irritec P1", "16", "5/8", "p", 15.9, 0.1, 0.5, 7.03, 4.2, {0.49, 0.95, 1.25}, SECOND},
    {"Irritec P1", "22", "7/8", "p", 22.2, 0.05, 0.5, 7.03, 4.2, {0.95}, SECOND},
    {"low-head tape",
     "16",
     "gravity drip 5/8",
     "low gravity",
     15.9,
     0.1,
     0.513,
     5.62,
     0.61,
     {1.02},
     SECOND,
     .source = gravity},
    {"drip tube", "12", "", "tube", 10.2, .outside_mm = 12, SECOND, .source = typical},
    {"drip tape", "10", "3/8", "tape", 9.5, SECOND, .source = t_systems},
    {"drip tape", "35", "1-3/8", "tape", 35, SECOND, .source = t_systems},
    {NULL},
};

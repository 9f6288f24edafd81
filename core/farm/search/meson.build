core_sources += files(
  'candidate.c',
  'directions.c',
  'farm_search.c',
  'field_option.c',
  'field_search.c',
  'lateral_sketch.c',
  'refine.c',
  'search.c',
  'spines.c',
  'zones.c',
)

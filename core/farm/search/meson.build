core_sources += files(
  'candidate.c', 'candidate_layout.c', 'coarse_ground.c', 'design.c', 'directions.c',
  'farm_search.c', 'field_option.c', 'field_search.c', 'lateral_sketch.c', 'outcome.c',
  'preference.c', 'refine.c', 'search.c', 'spines.c', 'zones.c',
)

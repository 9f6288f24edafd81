core_sources += files(
  'drawing.c',
  'page.c',
  'page_labels.c',
  'page_land_labels.c',
  'page_map.c',
  'page_panel.c',
  'page_place.c',
  'plan.c',
  'plan_blocks.c',
  'plan_style.c',
  'room.c',
  'svg.c',
)

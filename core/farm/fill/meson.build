core_sources += files(
  'block_size.c', 'fill.c', 'mainline_size.c', 'rare_sizes.c', 'route.c', 'shifts.c', 'submain.c',
)

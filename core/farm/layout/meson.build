core_sources += files(
  'lay.c',
  'layout.c',
  'layout_read.c',
  'layout_write.c',
  'rows.c',
)

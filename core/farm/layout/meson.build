core_sources += files(
  'geometry.c', 'lay.c', 'layout.c', 'layout_read.c', 'layout_write.c', 'rows.c',
)

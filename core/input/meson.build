core_sources += files(
  'degrees.c',
  'heading.c',
  'number.c',
  'param.c',
  'remarks.c',
  'sections.c',
  'spec.c',
  'table.c',
  'table_columns.c',
  'table_open.c',
  'value.c',
)

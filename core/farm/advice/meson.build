core_sources += files(
  'advice.c',
  'remedy.c',
  'system_remedy.c',
)

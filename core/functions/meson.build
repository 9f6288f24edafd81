core_sources += files(
  'cache.c',
  'call.c',
  'explain.c',
  'form.c',
  'function.c',
  'model.c',
  'run.c',
  'scalar.c',
  'verdict.c',
)

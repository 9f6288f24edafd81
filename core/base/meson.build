core_sources += files(
  'cell.c', 'error.c', 'finding.c', 'hint.c', 'memory.c', 'result.c', 'root.c', 'text.c',
)

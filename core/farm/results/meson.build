core_sources += files(
  'advice_table.c', 'bill_words.c', 'epanet.c', 'explain.c', 'field_report.c', 'figures.c',
  'model.c', 'shared_design.c', 'stamp.c', 'system_results.c', 'system_words.c', 'tables.c',
  'verdict.c', 'views.c', 'views_checks.c', 'views_path.c', 'views_plan.c', 'warnings.c',
)

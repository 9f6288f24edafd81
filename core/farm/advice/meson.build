core_sources += files('advice.c', 'remedy.c')

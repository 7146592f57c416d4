slidestar_tests(ui_tests slidestar_ui)
target_precompile_headers(ui_tests PRIVATE desk.h)

slidestar_tests(ui_tests slidestar_ui)
target_precompile_headers(ui_tests PRIVATE desk.h)
set_target_properties(ui_tests PROPERTIES UNITY_BUILD "${CMAKE_UNITY_BUILD}")

slidestar_tests(cli_tests slidestar_study)
target_compile_definitions(cli_tests PRIVATE SLIDESTAR_CLI="$<TARGET_FILE:slidestar-cli>")
add_dependencies(cli_tests slidestar-cli)
set_target_properties(cli_tests PROPERTIES UNITY_BUILD "${CMAKE_UNITY_BUILD}")

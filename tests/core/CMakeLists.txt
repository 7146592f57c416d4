# Unlike the tests, these searches do real work, so they are compiled as the product is.
add_library(test_reference STATIC ../support/reference.cpp)
slidestar_target(test_reference)
set_target_properties(test_reference PROPERTIES AUTOMOC OFF)
target_link_libraries(test_reference PRIVATE slidestar::core)

slidestar_tests(core_tests slidestar_study slidestar_training test_reference rapidcheck)
# As one unit, the tests compile in a third of the time.
set_target_properties(core_tests PROPERTIES UNITY_BUILD "${CMAKE_UNITY_BUILD}")

add_executable(slidestar-bench classwork.cpp main.cpp measures.cpp reading.cpp settings.cpp)
slidestar_target(slidestar-bench)
set_target_properties(slidestar-bench PROPERTIES AUTOMOC OFF)
target_link_libraries(slidestar-bench PRIVATE slidestar_study benchmark::benchmark)

# Only that they run: times are for people to judge.
add_test(NAME Benchmarks COMMAND slidestar-bench --size 3x3 --count 3 --benchmark_min_time=0.01
    "--benchmark_filter=-MB/(4|16|64)|/180000")

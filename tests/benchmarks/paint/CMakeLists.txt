add_executable(slidestar-paint-bench main.cpp photos.cpp play.cpp)
slidestar_target(slidestar-paint-bench)
set_target_properties(slidestar-paint-bench PROPERTIES AUTOMOC OFF)
target_link_libraries(slidestar-paint-bench PRIVATE slidestar_ui benchmark::benchmark)

find_package(CLI11 2.1 REQUIRED)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(slidestar-cli ${cli_sources})
slidestar_target(slidestar-cli)
target_link_libraries(slidestar-cli PRIVATE slidestar_study CLI11::CLI11)
# Optimising CLI11 fully takes a minute and gains nothing.
target_compile_options(slidestar-cli PRIVATE $<$<CONFIG:Release>:-O1>)
install(TARGETS slidestar-cli)

if(SLIDESTAR_WINDOW)
    add_executable(slidestar desktop/main.cpp)
    slidestar_target(slidestar)
    target_link_libraries(slidestar PRIVATE slidestar_ui)
    install(TARGETS slidestar)
endif()

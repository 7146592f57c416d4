# What teaches the guide of the anytime search, and the reader of digits. No program that users run needs it.
file(GLOB_RECURSE training_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER training_sources EXCLUDE REGEX "/main\\.cpp$")
add_library(slidestar_training STATIC EXCLUDE_FROM_ALL ${training_sources})
slidestar_target(slidestar_training)
target_link_libraries(slidestar_training PUBLIC slidestar_study)
if(NOT MSVC) # square roots may then be taken in vectors, and every processor rounds alike
    target_compile_options(slidestar_training PRIVATE -fno-math-errno -ffp-contract=off)
endif()

function(slidestar_trainer target folder)
    add_executable(${target} EXCLUDE_FROM_ALL ${folder}/main.cpp)
    slidestar_target(${target})
    target_link_libraries(${target} PRIVATE slidestar_training CLI11::CLI11 ${ARGN})
    slidestar_optimise(${target} 0)
endfunction()

slidestar_trainer(slidestar-train guide)
if(SLIDESTAR_WINDOW)
    slidestar_trainer(slidestar-train-digits digits Qt6::Gui)
endif()

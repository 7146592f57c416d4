cmake_minimum_required(VERSION 3.25)
project(slidestar VERSION 1.0.0 DESCRIPTION "A sliding-puzzle game with an optimal solver" LANGUAGES CXX)

# A project that takes Slidestar in through FetchContent gets the solver alone, and needs no Qt.
option(SLIDESTAR_PROGRAMS "Build slidestar-cli and the libraries above the solver" ${PROJECT_IS_TOP_LEVEL})
option(SLIDESTAR_WINDOW "Build the window, which needs Qt" ${SLIDESTAR_PROGRAMS})
option(SLIDESTAR_TESTS "Build the tests and the benchmarks" OFF)
option(SLIDESTAR_FUZZ "Build the libFuzzer targets, which needs Clang" OFF)
option(SLIDESTAR_STRICT "Treat warnings as errors" OFF)

include(GNUInstallDirs)

if(PROJECT_IS_TOP_LEVEL)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release)
    endif()
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)

# What every target of the product shares.
function(slidestar_target target)
    target_include_directories(${target} PRIVATE ${slidestar_SOURCE_DIR})
    target_compile_definitions(${target} PRIVATE SLIDESTAR_VERSION="${slidestar_VERSION}")
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
        -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
        # GCC 12 reports overlaps that cannot happen inside std::string's operator+.
        $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
        $<$<BOOL:${SLIDESTAR_STRICT}>:-Werror>)
endfunction()

add_subdirectory(core)
if(SLIDESTAR_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg Charts)
    add_subdirectory(ui)
endif()
if(SLIDESTAR_PROGRAMS)
    add_subdirectory(app)
    add_subdirectory(resources)
endif()
if(SLIDESTAR_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(SLIDESTAR_FUZZ)
    add_subdirectory(tests/fuzz)
endif()

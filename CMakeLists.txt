cmake_minimum_required(VERSION 3.25)
if(CMAKE_HOST_APPLE AND CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR AND NOT DEFINED ENV{CONDA_PREFIX})
    set(CMAKE_OSX_DEPLOYMENT_TARGET 13.3 CACHE STRING "The first macOS whose library can print a double")
endif()
project(slidestar VERSION 1.2.0 DESCRIPTION "A sliding-puzzle game with an optimal solver" LANGUAGES CXX)

# A project that takes Slidestar in through FetchContent gets the solver alone, and needs no Qt.
option(SLIDESTAR_PROGRAMS "Build slidestar-cli and the libraries above the solver" ${PROJECT_IS_TOP_LEVEL})
option(SLIDESTAR_WINDOW "Build the window, which needs Qt" ${SLIDESTAR_PROGRAMS})
option(SLIDESTAR_TESTS "Build the tests and the benchmarks" OFF)
option(SLIDESTAR_FUZZ "Build the libFuzzer targets, which needs Clang" OFF)
option(SLIDESTAR_STRICT "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release)
    endif()
    if(WIN32 OR APPLE) # their packages are a folder to open, with the programs at the top
        set(CMAKE_INSTALL_BINDIR . CACHE PATH "Programs")
        set(CMAKE_INSTALL_DOCDIR manual CACHE PATH "Documentation")
    endif()
    set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON) # for libraries outside the system's folders
endif()
include(GNUInstallDirs)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
if(MSVC)
    add_compile_options(/utf-8 /permissive- /Zc:__cplusplus /bigobj)
endif()

if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU") # see core/system/compiler.h
    include(CheckCXXCompilerFlag)
    check_cxx_compiler_flag(-Wa,-muse-unaligned-vector-move SLIDESTAR_UNALIGNED_VECTOR_MOVES)
    if(SLIDESTAR_UNALIGNED_VECTOR_MOVES)
        add_compile_options(-Wa,-muse-unaligned-vector-move)
        add_compile_definitions(SLIDESTAR_UNALIGNED_VECTOR_MOVES)
    endif()
endif()

include(resources/cmake/dependencies.cmake)

# What every target of the product shares.
function(slidestar_target target)
    target_include_directories(${target} PRIVATE ${slidestar_SOURCE_DIR})
    target_compile_definitions(${target} PRIVATE SLIDESTAR_VERSION="${slidestar_VERSION}")
    if(MSVC)
        target_compile_options(${target} PRIVATE /W3 /wd4244 /wd4267 $<$<BOOL:${SLIDESTAR_STRICT}>:/WX>)
    else()
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
            -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
            # GCC 12 reports overlaps that cannot happen inside std::string's operator+.
            $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
            # Clang 19 reports a deprecation inside the stable_sort of libstdc++ 12.
            $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>
            $<$<BOOL:${SLIDESTAR_STRICT}>:-Werror>)
        if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
            # It misjudges a reference into a static list, an empty std::optional, and a loop that it has unrolled.
            target_compile_options(${target} PRIVATE
                -Wno-dangling-reference -Wno-maybe-uninitialized -Wno-stringop-overflow)
        endif()
    endif()
endfunction()

# For code whose speed does not matter: less optimising shortens the first build. Under a sanitizer,
# optimising it would take longer than its tests do.
function(slidestar_optimise target level)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<IF:$<CONFIG:Debug,Sanitize>,-O0,-O${level}>)
    endif()
endfunction()

add_subdirectory(core)
if(SLIDESTAR_WINDOW)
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

# The solver. It links nothing but the thread library, and is what gets installed.
file(GLOB_RECURSE solver_sources CONFIGURE_DEPENDS
    system/*.cpp puzzle/*.cpp reading/text/*.cpp heuristics/*.cpp search/*.cpp)
list(FILTER solver_sources EXCLUDE REGEX "/system/os_[a-z]*\\.cpp$")
if(WIN32)
    list(APPEND solver_sources system/os_windows.cpp)
    # The macros of windows.h must reach no other file.
    set_source_files_properties(system/os_windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
    list(APPEND solver_sources system/os_posix.cpp system/os_$<IF:$<PLATFORM_ID:Darwin>,macos,linux>.cpp)
endif()
add_library(slidestar_core STATIC ${solver_sources})
add_library(slidestar::core ALIAS slidestar_core)
slidestar_target(slidestar_core)
set_target_properties(slidestar_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_features(slidestar_core PUBLIC cxx_std_20)
target_compile_options(slidestar_core PUBLIC ${SLIDESTAR_LIBRARY_FLAGS})
target_link_options(slidestar_core PUBLIC ${SLIDESTAR_LIBRARY_FLAGS})
if(NOT MSVC)
    # Without a build type the solver would be twenty times slower than its users expect.
    target_compile_options(slidestar_core PRIVATE $<$<CONFIG:>:-O3> $<$<PLATFORM_ID:Linux>:-fno-semantic-interposition>)
endif()
target_include_directories(slidestar_core SYSTEM PRIVATE ${SLIDESTAR_HEADERS})
target_link_libraries(slidestar_core PUBLIC Threads::Threads)

# Callers write <slidestar/slidestar.h>, whether the library is installed or built beside them.
file(CONFIGURE OUTPUT include/slidestar/slidestar.h
    CONTENT "#include \"${CMAKE_CURRENT_SOURCE_DIR}/slidestar.h\"\n")
target_include_directories(slidestar_core INTERFACE
    $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

if(PROJECT_IS_TOP_LEVEL)
    foreach(header slidestar.h system/errors.h puzzle/board.h puzzle/costs.h puzzle/puzzle.h
                   puzzle/notation.h reading/text/read_board.h heuristics/patterns/table_size.h
                   heuristics/choice.h search/solve.h)
        cmake_path(GET header PARENT_PATH folder)
        install(FILES ${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/slidestar/${folder})
    endforeach()

    include(CMakePackageConfigHelpers)
    set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/slidestar)
    write_basic_package_version_file(slidestarConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
    install(TARGETS slidestar_core EXPORT slidestarTargets)
    install(EXPORT slidestarTargets NAMESPACE slidestar:: DESTINATION ${package_dir})
    install(FILES slidestarConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/slidestarConfigVersion.cmake
        DESTINATION ${package_dir})
endif()

# What both programs need above the solver.
if(SLIDESTAR_PROGRAMS)
    file(GLOB_RECURSE study_sources CONFIGURE_DEPENDS *.cpp)
    list(REMOVE_ITEM study_sources ${solver_sources})
    list(FILTER study_sources EXCLUDE REGEX "/core/system/[a-z_]*\\.cpp$")
    add_library(slidestar_study STATIC ${study_sources})
    slidestar_target(slidestar_study)
    set_target_properties(slidestar_study PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_include_directories(slidestar_study INTERFACE ${slidestar_SOURCE_DIR})
    target_link_libraries(slidestar_study PUBLIC slidestar::core PRIVATE slidestar::lua)
    target_include_directories(slidestar_study SYSTEM PRIVATE ${SLIDESTAR_HEADERS} ${SLIDESTAR_TOML_INCLUDE})
    if(NOT MSVC) # so that every processor rounds the digits' network alike
        set_source_files_properties(reading/pictures/matrix.cpp PROPERTIES COMPILE_OPTIONS -ffp-contract=off)
    endif()
    # It sets macros that must reach no other file.
    set_source_files_properties(comparison/setup/toml_text.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# A library built with a sanitizer only links into programs that are built the same way.
if(CMAKE_CXX_FLAGS MATCHES -fsanitize OR CMAKE_CROSSCOMPILING)
    return()
endif()

function(package_test name way)
    add_test(NAME ${name} COMMAND ${CMAKE_COMMAND}
        -DWAY=${way} -DSOURCE=${slidestar_SOURCE_DIR} -DBINARY=${slidestar_BINARY_DIR} -DCONFIG=$<CONFIG>
        -DWORK=${CMAKE_CURRENT_BINARY_DIR}/${way} -DGIT=${GIT_EXECUTABLE}
        -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER} -DLAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/build_example.cmake)
    set_tests_properties(${name} PROPERTIES LABELS package)
endfunction()

find_package(Git QUIET)
package_test(InstalledPackageTest find_package)
if(GIT_FOUND AND EXISTS ${slidestar_SOURCE_DIR}/.git)
    package_test(FetchedPackageTest FetchContent)
endif()

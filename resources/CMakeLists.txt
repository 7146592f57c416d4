# What each system needs beside the programs, and the package that holds it all. Icons, pictures and examples
# are inside the window's binary.
install(FILES ../README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ../docs lessons scripts DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Slidestar project")
set(CPACK_PACKAGE_DESCRIPTION "Play by hand, watch the shortest solution, and compare A* heuristics.
Includes slidestar-cli, and the solver as the CMake package slidestar::core.")
if(WIN32)
    include(windows/package.cmake)
elseif(APPLE)
    include(macos/package.cmake)
else()
    include(linux/package.cmake)
endif()
include(CPack)

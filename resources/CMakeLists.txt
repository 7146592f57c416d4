# What each system needs beside the programs, and the package that holds it all. Icons, pictures and examples
# are inside the window's binary.
install(FILES ../README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ../docs lessons scripts DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Slidestar project")
set(CPACK_PACKAGE_DESCRIPTION "Play by hand, watch the shortest solution, and compare A* heuristics.
Includes slidestar-cli, and the solver as the CMake package slidestar::core.")

# Has CPack put the libraries in `folder`. The other arguments are the Qt plug-ins that this system needs, as
# kind/name; each is taken if this Qt has it.
macro(carry_libraries folder)
    list(PREPEND CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/cmake/carry_libraries.cmake)
    set(CPACK_SLIDESTAR_PROGRAM_FOLDER ${CMAKE_INSTALL_BINDIR})
    set(CPACK_SLIDESTAR_LIBRARY_FOLDER ${folder})
    if(SLIDESTAR_WINDOW)
        set(plugins ${ARGN} platforms/offscreen iconengines/svgicon
            imageformats/svg imageformats/jpeg imageformats/gif imageformats/webp)
        list(TRANSFORM plugins REPLACE "(.+)/(.+)"
            "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS}/\\1/*\\2${CMAKE_SHARED_MODULE_SUFFIX}")
        file(GLOB CPACK_SLIDESTAR_PLUGINS ${plugins})
    endif()
endmacro()

# The libraries that are only headers are inside the programs, so every package has licences to carry.
set(SLIDESTAR_LICENCES "" CACHE PATH "For a package: a folder with the licence texts of libraries that are not Debian's")
set(CPACK_SLIDESTAR_LICENCES ${SLIDESTAR_LICENCES})
set(CPACK_SLIDESTAR_LICENCE_FOLDER ${CMAKE_INSTALL_DOCDIR}/licences)
set(CPACK_SLIDESTAR_BUILT_ON ${SLIDESTAR_LUA_LIBRARY} ${Qt6_CONFIG} ${CLI11_CONFIG} ${SLIDESTAR_TOML_ORIGIN}
    ${XXHASH_INCLUDE_DIR}/xxhash.h ${UTFCPP_INCLUDE_DIR}/utf8.h ${JSON_INCLUDE_DIR}/nlohmann/json.hpp)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/cmake/carry_licences.cmake)
set(CPACK_VERBATIM_VARIABLES ON)

if(WIN32)
    include(windows/package.cmake)
elseif(APPLE)
    include(macos/package.cmake)
else()
    include(linux/package.cmake)
endif()
include(CPack)

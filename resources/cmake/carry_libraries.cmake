# CPack runs this before it packs a folder that must run anywhere. It copies in Qt's plug-ins, and every library
# that they and the programs load, but for those that the system has. It lists the originals in `carried`.
cmake_minimum_required(VERSION 3.25)
if(CPACK_GENERATOR STREQUAL "DEB") # which depends on the libraries' own packages
    return()
endif()

set(root "${CPACK_TEMPORARY_DIRECTORY}")
file(GLOB programs "${root}/${CPACK_SLIDESTAR_PROGRAM_FOLDER}/slidestar*")
set(library_folder "${root}/${CPACK_SLIDESTAR_LIBRARY_FOLDER}")
foreach(plugin IN LISTS CPACK_SLIDESTAR_PLUGINS)
    cmake_path(GET plugin PARENT_PATH kind)
    cmake_path(GET kind FILENAME kind)
    file(COPY "${plugin}" DESTINATION "${library_folder}/${kind}")
endforeach()
if(CPACK_SLIDESTAR_PLUGINS)
    cmake_path(RELATIVE_PATH CPACK_SLIDESTAR_LIBRARY_FOLDER BASE_DIRECTORY "${CPACK_SLIDESTAR_PROGRAM_FOLDER}"
        OUTPUT_VARIABLE way)
    file(WRITE "${root}/${CPACK_SLIDESTAR_PROGRAM_FOLDER}/qt.conf" "[Paths]\nPlugins = ${way}\n")
endif()

set(folders ${CPACK_SLIDESTAR_DLL_FOLDERS})
if(folders AND NOT CMAKE_HOST_WIN32)
    set(CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM windows+pe)
    # In a cross build, older CMakes look for the names in lower case. They are shown each library under both.
    set(folders "${CPACK_TOPLEVEL_DIRECTORY}/dll-links")
    file(MAKE_DIRECTORY "${folders}")
    list(TRANSFORM CPACK_SLIDESTAR_DLL_FOLDERS APPEND "/*.dll" OUTPUT_VARIABLE patterns)
    foreach(pattern IN LISTS patterns)
        file(GLOB libraries "${pattern}")
        foreach(library IN LISTS libraries)
            cmake_path(GET library FILENAME name)
            string(TOLOWER "${name}" lower_name)
            foreach(link "${folders}/${name}" "${folders}/${lower_name}")
                if(NOT EXISTS "${link}")
                    file(CREATE_LINK "${library}" "${link}" SYMBOLIC)
                endif()
            endforeach()
        endforeach()
    endforeach()
endif()
if(CPACK_OBJDUMP_EXECUTABLE)
    set(CMAKE_GET_RUNTIME_DEPENDENCIES_TOOL objdump)
    set(CMAKE_GET_RUNTIME_DEPENDENCIES_COMMAND "${CPACK_OBJDUMP_EXECUTABLE}")
endif()

# What is not found, or is found in Windows' own folder, is part of Windows.
file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${programs} MODULES ${CPACK_SLIDESTAR_PLUGINS} DIRECTORIES ${folders}
    RESOLVED_DEPENDENCIES_VAR libraries UNRESOLVED_DEPENDENCIES_VAR not_found
    PRE_EXCLUDE_REGEXES ${CPACK_SLIDESTAR_SYSTEMS_OWN} POST_EXCLUDE_REGEXES "[Ss]ystem32")
list(FILTER not_found EXCLUDE REGEX "\\.(dll|drv)$")
if(not_found)
    message(FATAL_ERROR "The package needs these libraries, which are missing: ${not_found}")
endif()

set(carried ${CPACK_SLIDESTAR_PLUGINS})
file(MAKE_DIRECTORY "${library_folder}")
foreach(library IN LISTS libraries)
    file(REAL_PATH "${library}" original)
    if(folders) # a DLL gets its capitals back
        set(library "${original}")
    endif()
    cmake_path(GET library FILENAME name)
    file(COPY_FILE "${original}" "${library_folder}/${name}" ONLY_IF_DIFFERENT)
    list(APPEND carried "${original}")
endforeach()

# A ZIP that runs where it is unpacked: the programs, Qt's plug-ins, and every library that those load.
set(CPACK_GENERATOR ZIP)
set(CPACK_PACKAGE_FILE_NAME slidestar-${slidestar_VERSION}-windows)

set(binaries $<TARGET_FILE:slidestar-cli>)
cmake_path(GET SLIDESTAR_LUA_LIBRARY PARENT_PATH lua_folder)
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
set(folders ${lua_folder} ${lua_folder}/../bin ${compiler_folder} ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})

if(SLIDESTAR_WINDOW)
    list(APPEND binaries $<TARGET_FILE:slidestar>)
    list(APPEND folders $<TARGET_FILE_DIR:Qt6::Core>)
    set(plugins ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS})
    file(GLOB picture_formats RELATIVE ${plugins}
        ${plugins}/imageformats/qjpeg.dll ${plugins}/imageformats/qgif.dll ${plugins}/imageformats/qwebp.dll)
    foreach(plugin platforms/qwindows.dll iconengines/qsvgicon.dll imageformats/qsvg.dll ${picture_formats})
        cmake_path(GET plugin PARENT_PATH kind)
        install(FILES ${plugins}/${plugin} DESTINATION ${CMAKE_INSTALL_BINDIR}/${kind})
        list(APPEND binaries ${plugins}/${plugin})
    endforeach()
endif()

if(MSVC)
    set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION ${CMAKE_INSTALL_BINDIR})
    include(InstallRequiredSystemLibraries)
else()
    install(CODE "
        set(CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM windows+pe)
        set(CMAKE_GET_RUNTIME_DEPENDENCIES_TOOL objdump)
        set(CMAKE_GET_RUNTIME_DEPENDENCIES_COMMAND \"${CMAKE_OBJDUMP}\")")
endif()
install(CODE "
    set(binaries \"${binaries}\")
    set(folders \"${folders}\")
    set(destination \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}\")")
install(CODE [[
    # In a cross build CMake looks for the names in lower case, so it is shown the libraries under those.
    set(staging "${CMAKE_CURRENT_BINARY_DIR}/runtime-libraries")
    file(REMOVE_RECURSE "${staging}")
    if(NOT CMAKE_HOST_WIN32)
        file(MAKE_DIRECTORY "${staging}")
        foreach(folder IN LISTS folders)
            file(GLOB libraries "${folder}/*.dll")
            foreach(library IN LISTS libraries)
                cmake_path(GET library FILENAME name)
                string(TOLOWER "${name}" name)
                if(NOT EXISTS "${staging}/${name}")
                    file(CREATE_LINK "${library}" "${staging}/${name}" SYMBOLIC)
                endif()
            endforeach()
        endforeach()
        set(folders "${staging}")
    endif()
    # What is not found, or is found in Windows' own folder, is part of Windows.
    file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${binaries} DIRECTORIES ${folders}
        RESOLVED_DEPENDENCIES_VAR libraries UNRESOLVED_DEPENDENCIES_VAR systems_own
        PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" POST_EXCLUDE_REGEXES "[Ss]ystem32")
    foreach(library IN LISTS libraries)
        file(REAL_PATH "${library}" library)
        file(INSTALL "${library}" DESTINATION "${destination}" FOLLOW_SYMLINK_CHAIN)
    endforeach()
]])

# A ZIP that runs where it is unpacked.
set(CPACK_GENERATOR ZIP)
set(CPACK_PACKAGE_FILE_NAME slidestar-${slidestar_VERSION}-windows)

cmake_path(GET SLIDESTAR_LUA_LIBRARY PARENT_PATH lua_folder)
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
set(CPACK_SLIDESTAR_DLL_FOLDERS ${lua_folder} ${lua_folder}/../bin ${compiler_folder} ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
if(SLIDESTAR_WINDOW)
    list(APPEND CPACK_SLIDESTAR_DLL_FOLDERS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS})
endif()
set(CPACK_SLIDESTAR_SYSTEMS_OWN ^api-ms- ^ext-ms-)
carry_libraries(${CMAKE_INSTALL_BINDIR} platforms/windows)

if(MSVC)
    set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION ${CMAKE_INSTALL_BINDIR})
    include(InstallRequiredSystemLibraries)
endif()

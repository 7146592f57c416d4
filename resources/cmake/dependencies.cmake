# Finds all that the chosen parts need, and says in one message what is missing or too old.
include(CheckCXXSourceCompiles)
include(CMakePushCheckState)

set(missing "")
# Notes `what` unless the variable `found` is true. The last two are its packages' names.
macro(require found what debian conda)
    if(NOT ${found})
        string(APPEND missing "\n  ${what} (Debian: ${debian}, conda-forge: ${conda})")
    endif()
endmacro()

macro(require_package package version debian conda)
    find_package(${package} ${version} CONFIG QUIET ${ARGN})
    string(JOIN " " wanted ${package} ${version})
    if(NOT "${version}" STREQUAL "")
        string(APPEND wanted " or newer")
    endif()
    if(NOT "${ARGN}" STREQUAL "")
        string(REPLACE "COMPONENTS;" "" parts "${ARGN}")
        string(REPLACE ";" ", " parts "${parts}")
        string(APPEND wanted ", with ${parts}")
    endif()
    if(${package}_CONSIDERED_VERSIONS)
        list(GET ${package}_CONSIDERED_VERSIONS 0 present)
        if(present VERSION_LESS "${version}")
            string(APPEND wanted " - found only ${present}")
        endif()
    endif()
    require(${package}_FOUND "${wanted}" "${debian}" "${conda}")
endmacro()

find_package(Threads REQUIRED)

# Conda's compiler has no plain `ar` beside it, and a lab's machine may have none of its own.
foreach(tool AR RANLIB)
    if(NOT CMAKE_${tool} AND CMAKE_CXX_COMPILER_${tool})
        set(CMAKE_${tool} ${CMAKE_CXX_COMPILER_${tool}} CACHE FILEPATH "The compiler's own" FORCE)
        set(CMAKE_${tool} ${CMAKE_CXX_COMPILER_${tool}})
    endif()
endforeach()

# libc++ has std::stop_token only behind a flag until version 20. Whoever includes the headers needs it too.
set(probe "#include <stop_token>\n#include <ranges>\nint main() { return std::stop_token().stop_requested(); }")
cmake_push_check_state(RESET)
set(CMAKE_REQUIRED_QUIET ON)
check_cxx_source_compiles("${probe}" SLIDESTAR_HAS_CXX20)
if(NOT SLIDESTAR_HAS_CXX20)
    set(CMAKE_REQUIRED_FLAGS -fexperimental-library)
    check_cxx_source_compiles("${probe}" SLIDESTAR_HAS_EXPERIMENTAL_CXX20)
    require(SLIDESTAR_HAS_EXPERIMENTAL_CXX20
        "A C++20 compiler: g++ 12, Clang 19, Xcode 16.3 or Visual Studio 2022" g++ cxx-compiler)
    set(SLIDESTAR_LIBRARY_FLAGS -fexperimental-library)
endif()
cmake_pop_check_state()

# The solver needs three libraries that are only headers, and the same on every system, so a cross build may take
# this machine's. They are copied, since the other headers in their folder may not suit the target.
set(SLIDESTAR_HEADERS ${PROJECT_BINARY_DIR}/headers)
function(slidestar_copy_headers variable header)
    find_path(${variable} ${header} PATH_SUFFIXES utf8cpp)
    find_path(${variable} ${header} PATH_SUFFIXES utf8cpp PATHS /usr/include /usr/local/include /opt/homebrew/include
        NO_CMAKE_FIND_ROOT_PATH)
    foreach(name IN LISTS ARGN)
        if(EXISTS ${${variable}}/${name})
            file(REAL_PATH ${${variable}}/${name} original)
            file(COPY ${original} DESTINATION ${SLIDESTAR_HEADERS} NO_SOURCE_PERMISSIONS)
        endif()
    endforeach()
endfunction()

# Notes `what` unless a line of the copied header matches `pattern`.
macro(require_header header pattern what debian conda)
    set(matched "")
    if(EXISTS ${SLIDESTAR_HEADERS}/${header})
        file(STRINGS ${SLIDESTAR_HEADERS}/${header} matched REGEX "${pattern}")
    endif()
    require(matched "${what}" "${debian}" "${conda}")
endmacro()

slidestar_copy_headers(XXHASH_INCLUDE_DIR xxhash.h xxhash.h)
require_header(xxhash.h "define XXH_VERSION_M(AJOR +[1-9]|INOR +([89]|1[0-9]))" "xxHash 0.8 or newer" libxxhash-dev xxhash)
slidestar_copy_headers(UTFCPP_INCLUDE_DIR utf8/checked.h utf8.h utf8)
require_header(utf8.h "include" "utfcpp" libutfcpp-dev utfcpp)
slidestar_copy_headers(JSON_INCLUDE_DIR nlohmann/json.hpp nlohmann)
require_header(nlohmann/json_fwd.hpp "abi_macros|define NLOHMANN_JSON_VERSION_M(AJOR +[4-9]|INOR +(1[1-9]|[2-9][0-9]))"
    "nlohmann/json 3.11 or newer" nlohmann-json3-dev nlohmann_json)

# Lua has no CMake package, and CMake's own module learns of each version late.
function(slidestar_find_lua)
    function(is_recent_lua result folder)
        file(STRINGS ${folder}/lua.h minor REGEX "define LUA_VERSION_MINOR(_N)?[ \t]+\"?[45]")
        if(NOT minor)
            set(${result} FALSE PARENT_SCOPE)
        endif()
    endfunction()
    find_path(SLIDESTAR_LUA_INCLUDE lua.h VALIDATOR is_recent_lua
        PATH_SUFFIXES lua5.4 lua54 lua-5.4 lua5.5 lua55 lua-5.5 lua)
    if(NOT SLIDESTAR_LUA_INCLUDE)
        return()
    endif()
    file(STRINGS ${SLIDESTAR_LUA_INCLUDE}/lua.h minor REGEX "define LUA_VERSION_MINOR(_N)?[ \t]+\"?[45]")
    string(REGEX MATCH "[45]" minor "${minor}")
    find_library(SLIDESTAR_LUA_LIBRARY NAMES lua5.${minor} lua5${minor} lua-5.${minor} lua NAMES_PER_DIR)
    if(SLIDESTAR_LUA_LIBRARY)
        add_library(slidestar::lua UNKNOWN IMPORTED)
        set_target_properties(slidestar::lua PROPERTIES
            IMPORTED_LOCATION ${SLIDESTAR_LUA_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${SLIDESTAR_LUA_INCLUDE})
    endif()
endfunction()

# Only toml++'s headers are used, so nothing more is needed at run time. A cross build may take a copy of
# this machine's here too.
function(slidestar_find_toml)
    find_package(tomlplusplus 3.3 CONFIG QUIET)
    if(tomlplusplus_FOUND)
        get_target_property(folder tomlplusplus::tomlplusplus INTERFACE_INCLUDE_DIRECTORIES)
        set(SLIDESTAR_TOML_INCLUDE ${folder} PARENT_SCOPE)
        set(SLIDESTAR_TOML_ORIGIN ${tomlplusplus_CONFIG} PARENT_SCOPE)
    elseif(CMAKE_CROSSCOMPILING)
        find_path(folder toml++/toml.h PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CACHE NO_CMAKE_FIND_ROOT_PATH)
        if(folder)
            file(COPY ${folder}/toml++ DESTINATION ${PROJECT_BINARY_DIR}/toml)
            set(SLIDESTAR_TOML_INCLUDE ${PROJECT_BINARY_DIR}/toml PARENT_SCOPE)
            set(SLIDESTAR_TOML_ORIGIN ${folder}/toml++/toml.h PARENT_SCOPE)
        endif()
    endif()
endfunction()

if(SLIDESTAR_PROGRAMS)
    slidestar_find_lua()
    require(SLIDESTAR_LUA_LIBRARY "Lua 5.4 or 5.5" liblua5.4-dev lua)
    slidestar_find_toml()
    require(SLIDESTAR_TOML_INCLUDE "toml++ 3.3 or newer" libtomlplusplus-dev tomlplusplus)
    require_package(CLI11 2.1 libcli11-dev cli11)
endif()
if(SLIDESTAR_WINDOW)
    require_package(Qt6 6.4 "qt6-base-dev qt6-svg-dev qt6-charts-dev" "qt6-main qt6-charts"
        COMPONENTS Widgets Svg Charts PrintSupport)
    if(Qt6_FOUND AND UNIX AND NOT APPLE)
        find_package(Qt6 QUIET OPTIONAL_COMPONENTS DBus)
    endif()
endif()
if(SLIDESTAR_TESTS)
    require_package(Qt6 6.4 qt6-base-dev qt6-main COMPONENTS Test)
    require_package(rapidcheck "" librapidcheck-dev rapidcheck)
    require_package(benchmark "" libbenchmark-dev benchmark)
endif()

if(missing)
    message(FATAL_ERROR "Slidestar needs these, which are missing or too old:${missing}\n"
        "Install them, or get them all with: conda env create -f environment.yml")
endif()

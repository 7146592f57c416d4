# Builds and runs the program of docs/library.md, with the CMakeLists.txt that the page shows for WAY.
# FetchContent takes the last commit of the checkout, not its uncommitted changes.
cmake_minimum_required(VERSION 3.25)

function(run)
    execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output ERROR_VARIABLE errors RESULT_VARIABLE result)
    if(NOT result EQUAL 0)
        message(FATAL_ERROR "${ARGN}\nended with ${result}:\n${output}${errors}")
    endif()
    set(output "${output}" PARENT_SCOPE)
endfunction()

function(code_block variable language word)
    file(READ ${SOURCE}/docs/library.md page)
    if(NOT page MATCHES "```${language}\n([^`]*${word}[^`]*)```")
        message(FATAL_ERROR "docs/library.md has no ${language} block with ${word}")
    endif()
    set(${variable} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

code_block(program cpp main)
code_block(project cmake ${WAY})
code_block(expected text moves)

file(REMOVE_RECURSE ${WORK})
if(WAY STREQUAL find_package)
    run(${CMAKE_COMMAND} --install ${BINARY}/core --config ${CONFIG} --prefix ${WORK}/prefix)
    set(options -DCMAKE_PREFIX_PATH=${WORK}/prefix)
else()
    run(${GIT} -C ${SOURCE} rev-parse HEAD)
    string(STRIP ${output} commit)
    string(REGEX REPLACE "GIT_REPOSITORY [^)]*" "GIT_REPOSITORY \"file://${SOURCE}\" GIT_TAG ${commit}"
        project "${project}")
    set(options -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=16)
endif()
file(WRITE ${WORK}/example/main.cpp "${program}")
file(WRITE ${WORK}/example/CMakeLists.txt "${project}")

run(${CMAKE_COMMAND} -S ${WORK}/example -B ${WORK}/build -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${COMPILER}
    -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O0 -DCMAKE_RUNTIME_OUTPUT_DIRECTORY_DEBUG=${WORK}/bin
    -DCMAKE_CXX_COMPILER_LAUNCHER=${LAUNCHER} -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON ${options})
run(${CMAKE_COMMAND} --build ${WORK}/build --config Debug --parallel 2)
run(${CMAKE_COMMAND} -E env XDG_CACHE_HOME=${WORK}/cache ${WORK}/bin/example)
if(NOT output STREQUAL expected)
    message(FATAL_ERROR "The program printed\n${output}but the page says\n${expected}")
endif()
file(REMOVE_RECURSE ${WORK})

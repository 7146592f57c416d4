# The solver as another project takes it in, with no flag of its own: for trying compilers and systems.
cmake_minimum_required(VERSION 3.25)
project(elsewhere LANGUAGES CXX)
add_subdirectory(../../.. slidestar)
add_executable(elsewhere main.cpp)
target_link_libraries(elsewhere PRIVATE slidestar::core)
target_include_directories(elsewhere PRIVATE ../../..) # for the shuffles, which are not public

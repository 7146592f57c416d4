# Job alone needs only Qt Core, so it is tested under the thread sanitizer too, where no window is built.
slidestar_tests(job_tests)
target_sources(job_tests PRIVATE ../../ui/jobs/job.cpp ../../ui/jobs/job.h)
target_include_directories(job_tests PRIVATE ${slidestar_SOURCE_DIR})
set_target_properties(job_tests PROPERTIES UNITY_BUILD "${CMAKE_UNITY_BUILD}")

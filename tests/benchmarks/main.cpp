#include "tests/benchmarks/classwork.h"
#include "tests/benchmarks/measures.h"
#include "tests/benchmarks/reading.h"

#include <benchmark/benchmark.h>

#include <iostream>

int main(int argc, char** argv) {
    using namespace slidestar;
    benchmark::Initialize(&argc, argv, [] { std::cout << bench::usage; });
    try {
        const bench::Settings settings = bench::readSettings(std::span(argv, argc).subspan(1));
        bench::registerBenchmarks(settings);
        bench::registerReading();
        bench::registerClasswork();
        benchmark::RunSpecifiedBenchmarks();
        benchmark::Shutdown();
        return 0;
    } catch (const InputError& error) {
        std::cerr << "slidestar-bench: " << error.what() << '\n';
        return 2;
    }
}

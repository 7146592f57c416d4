#pragma once

#include <QObject>
#include <QTest>

#include <functional>
#include <map>
#include <memory>
#include <string>

namespace slidestar::test {

/// The test classes of one program, by name. One program for many classes keeps linking short.
inline std::map<std::string, std::function<std::unique_ptr<QObject>()>>& suites() {
    static std::map<std::string, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

template <class Suite>
bool registerSuite(const char* name) noexcept {
    suites()[name] = [] { return std::make_unique<Suite>(); };
    return true;
}

/// Runs the class that the first argument names; the other arguments go to Qt Test.
inline int runSuite(int argc, char** argv) {
    if (argc < 2 || !suites().contains(argv[1])) {
        for (const auto& [name, make] : suites()) {
            qInfo("%s", name.c_str());
        }
        return 2;
    }
    return QTest::qExec(suites().at(argv[1])().get(), argc - 1, argv + 1);
}

} // namespace slidestar::test

/// Put after a test class. CMake finds these lines, and makes each a CTest test.
#define SLIDESTAR_SUITE(Class)                                                                               \
    [[maybe_unused]] const bool registered##Class = slidestar::test::registerSuite<Class>(#Class);

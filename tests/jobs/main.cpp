#include "tests/support/suite.h"

#include <QCoreApplication>

/// Qt is not built with ThreadSanitizer, which therefore cannot see its locks. This hides only the calls that
/// Qt itself makes into the C library. Job and the work that it runs are checked in full.
// NOLINTNEXTLINE(bugprone-reserved-identifier): the sanitizer looks for this name
extern "C" const char* __tsan_default_suppressions() {
    return "called_from_lib:libQt6Core.so\ncalled_from_lib:libQt6Test.so\n";
}

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return slidestar::test::runSuite(argc, argv);
}

#include "tests/support/suite.h"

#include <QTemporaryDir>

/// Qt is not built with ThreadSanitizer, which therefore cannot see how Qt Test waits for its watchdog
/// thread. This hides only the calls that Qt itself makes into the C library; the code under test uses no Qt.
// NOLINTNEXTLINE(bugprone-reserved-identifier): the sanitizer looks for this name
extern "C" const char* __tsan_default_suppressions() {
    return "called_from_lib:libQt6Core.so\ncalled_from_lib:libQt6Test.so\n";
}

int main(int argc, char** argv) {
    // A solve without a store of its own must not find the user's tables.
    const QTemporaryDir cache;
    qputenv("XDG_CACHE_HOME", cache.path().toLocal8Bit());
    return slidestar::test::runSuite(argc, argv);
}

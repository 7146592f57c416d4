#include "tests/support/suite.h"

#include <QTemporaryDir>

int main(int argc, char** argv) {
    // A solve without a store of its own must not find the user's tables.
    const QTemporaryDir cache;
    qputenv("XDG_CACHE_HOME", cache.path().toLocal8Bit());
    return slidestar::test::runSuite(argc, argv);
}

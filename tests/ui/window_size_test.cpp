#include "tests/ui/desk.h"

#include <QSpinBox>

namespace slidestar::test {

class WindowSizeTest : public QObject {
    Q_OBJECT

private slots:
    /// First, since only a program's first window is made under the desktop's font.
    static void theWindowHasTheThemesTypeface() {
        Desk desk;
        QCOMPARE(desk.find<QLabel>("Moves").font().family(), QApplication::font().family());
    }

    static void everyPageFitsTheSmallestWindow() {
        Desk desk;
        desk.menu("1. What a heuristic is"); // for its bar
        for (const char* page : {"Play", "Compare", "Search tree", "Experiment", "My heuristic"}) {
            desk.clickTab(page);
            if (page == std::string("Experiment")) {
                desk.find<QSpinBox>("Count").setValue(2);
            }
            desk.key(Qt::Key_Return, Qt::ControlModifier);
            desk.settle();
            QCOMPARE(desk.window().minimumSizeHint().expandedTo({960, 540}), QSize(960, 540));
        }
    }
};

SLIDESTAR_SUITE(WindowSizeTest)

} // namespace slidestar::test

#include "window_size_test.moc"

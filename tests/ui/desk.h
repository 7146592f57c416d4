#pragma once

#include "core/puzzle/notation.h"
#include "core/reading/text/read_board.h"
#include "tests/support/suite.h"
#include "ui/parts/board/board_input.h"
#include "ui/parts/widgets/notice.h"
#include "ui/parts/widgets/transport.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QLabel>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

namespace slidestar::test {

/// The real window in a home of its own, and a user's hands. What cannot be found throws, which fails the
/// test.
class Desk {
public:
    Desk();
    /// A second window in the home of `first`.
    explicit Desk(const Desk* first);
    ~Desk();
    Desk(const Desk&) = delete;
    Desk& operator=(const Desk&) = delete;

    void open();
    void close();
    /// Ends the window as a kill would: the data folder stays as it is at this moment.
    void kill();

    ui::Session& session() { return *session_; }
    ui::MainWindow& window() { return *window_; }
    const Game& game() { return session_->current.game(); }
    QString board() { return QString::fromStdString(toText(game().board())); }
    QString path(const QString& name) const { return QDir(home_).filePath(name); }
    QString write(const QString& name, const QByteArray& contents) const;
    QByteArray read(const QString& name) const;
    /// The contents of all files in and below the data folder, by their paths.
    QMap<QString, QByteArray> dataFiles() const;
    /// Makes the data folder hold these and no others.
    void restoreData(const QMap<QString, QByteArray>& files) const;
    /// Whether one of them holds these words.
    bool hasSaved(const QByteArray& words) const;

    /// The visible widgets of a type and, unless it is empty, an accessible name.
    template <class Widget>
    QList<Widget*> all(const QString& name = {}, QWidget* within = nullptr) {
        QList<Widget*> found = (within ? within : window_.get())->template findChildren<Widget*>();
        found.removeIf([&](Widget* each) {
            return !each->isVisible() || (!name.isEmpty() && each->accessibleName() != name);
        });
        return found;
    }
    template <class Widget>
    Widget& find(const QString& name = {}, QWidget* within = nullptr) {
        const QList<Widget*> found = all<Widget>(name, within);
        if (found.empty()) {
            throw std::runtime_error(std::string(Widget::staticMetaObject.className()) +
                                     " not found: " + name.toStdString());
        }
        return *found.front();
    }

    QString text(const QString& name, QWidget* within = nullptr) { return find<QLabel>(name, within).text(); }
    /// Empty if that notice says nothing.
    QString notice(const QString& name = "Message");
    /// All that the Play page's card says, with spaces between its parts.
    QString card();
    QString cell(const QString& table, int row, const QString& column);
    int rows(const QString& table) { return find<QTableView>(table).model()->rowCount(); }
    /// Whether any visible label contains these words.
    bool shows(const QString& words);

    QAbstractButton& button(const QString& text);
    void click(const QString& text);
    void clickTab(const QString& text);
    void clickTile(int tile);
    void choose(const QString& combo, const QString& item);
    /// An entry of the window's menus, or of a button on show; with `button`, of the one with that name.
    void menu(const QString& text, const QString& button = {});
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Presses the arrow key for each letter of "ULDR".
    void arrows(const QString& letters);
    void paste(const QString& text);
    void drop(const QString& file);
    /// Types into the one line of the dialog that is open, and accepts it.
    static void answer(const QString& text);
    /// Answers the file dialog that is open.
    void answerWithFile(const QString& file);
    /// Opens "Algorithm and limits", calls `change`, and closes it.
    void inMethodPanel(const std::function<void()>& change);

    /// Turns to the editor, and returns its text and that of each draft in its menu, sorted.
    QStringList drafts();

    bool busy();
    /// Waits until every job and save has ended and has been heard.
    void settle();

private:
    QTemporaryDir scratch_;
    QString home_ = scratch_.path();
    std::unique_ptr<ui::Session> session_;
    std::unique_ptr<ui::MainWindow> window_;
};

/// How long to wait for what must come; a slow machine is no failure.
inline constexpr int patience = 120'000;

} // namespace slidestar::test

#define EVENTUALLY(condition)                                                                                \
    QVERIFY2(QTest::qWaitFor([&] { return condition; }, slidestar::test::patience), #condition)
#define SAYS(text, words) QVERIFY2(QString(text).contains(words), qPrintable(text))

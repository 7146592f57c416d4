#include "tests/ui/desk.h"

#include "ui/jobs/job.h"
#include "ui/parts/pickers/method_picker.h"

#include <QClipboard>
#include <QDirIterator>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QRegularExpression>

namespace slidestar::test {

Desk::Desk() {
    qputenv("XDG_DATA_HOME", path("data").toLocal8Bit());
    qputenv("XDG_CONFIG_HOME", path("config").toLocal8Bit());
    open();
}

Desk::Desk(const Desk* first) : home_(first->home_) {
    open();
}

Desk::~Desk() {
    close();
}

void Desk::open() {
    close();
    session_ = std::make_unique<ui::Session>();
    window_ = std::make_unique<ui::MainWindow>(*session_);
    window_->resize(1024, 640);
    window_->show();
    if (!QTest::qWaitForWindowActive(window_.get())) {
        throw std::runtime_error("the window did not open");
    }
    settle();
}

void Desk::close() {
    if (window_) {
        window_->close();
    }
    window_.reset();
    session_.reset();
}

void Desk::kill() {
    settle();
    const QMap<QString, QByteArray> left = dataFiles();
    window_.reset();
    session_.reset();
    restoreData(left);
}

void Desk::restoreData(const QMap<QString, QByteArray>& files) const {
    QDir(path("data")).removeRecursively();
    for (const QString& file : files.keys()) {
        write(file, files[file]);
    }
}

QMap<QString, QByteArray> Desk::dataFiles() const {
    QMap<QString, QByteArray> files;
    for (QDirIterator each(path("data"), QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        const QString file = each.next();
        files[file] = read(file);
    }
    return files;
}

bool Desk::hasSaved(const QByteArray& words) const {
    const QMap<QString, QByteArray> files = dataFiles();
    return std::ranges::any_of(files.keys(), [&](const QString& file) {
        return !file.endsWith(".unfinished") && files[file].contains(words);
    });
}

QString Desk::write(const QString& name, const QByteArray& contents) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    QFile file(path(name));
    if (!file.open(QFile::WriteOnly) || file.write(contents) != contents.size()) {
        throw std::runtime_error("cannot write " + name.toStdString());
    }
    return path(name);
}

QByteArray Desk::read(const QString& name) const {
    QFile file(path(name));
    return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

QString Desk::notice(const QString& name) {
    const QList<ui::Notice*> found = all<ui::Notice>(name);
    return found.empty() ? QString() : found.front()->text();
}

QString Desk::card() {
    QStringList parts;
    for (QFrame* frame : all<QFrame>("Card")) {
        for (const QLabel* label : frame->findChildren<QLabel*>()) {
            parts << label->text();
        }
    }
    return parts.join(' ').simplified();
}

QString Desk::cell(const QString& table, int row, const QString& column) {
    const QAbstractItemModel* model = find<QTableView>(table).model();
    for (int index = 0; index < model->columnCount(); ++index) {
        if (model->headerData(index, Qt::Horizontal).toString().remove("↑ ").remove("↓ ") == column) {
            return model->index(row, index).data().toString();
        }
    }
    throw std::runtime_error("no column " + column.toStdString());
}

bool Desk::shows(const QString& words) {
    return std::ranges::any_of(all<QLabel>(),
                               [&](const QLabel* label) { return label->text().contains(words); });
}

QAbstractButton& Desk::button(const QString& text) {
    QApplication::processEvents();
    for (QAbstractButton* each : all<QAbstractButton>({}, QApplication::activeModalWidget())) {
        if (each->text().replace(QRegularExpression("&(.)"), "\\1").trimmed() == text) {
            return *each;
        }
    }
    throw std::runtime_error("no button " + text.toStdString());
}

void Desk::click(const QString& text) {
    QAbstractButton& target = button(text);
    QTest::mouseClick(&target, Qt::LeftButton, {}, {10, target.height() / 2});
    QApplication::processEvents();
}

void Desk::clickTab(const QString& text) {
    for (QTabBar* bar : all<QTabBar>()) {
        for (int index = 0; index < bar->count(); ++index) {
            if (bar->tabText(index) == text) {
                QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
                QApplication::processEvents();
                return;
            }
        }
    }
    throw std::runtime_error("no tab " + text.toStdString());
}

void Desk::clickTile(int tile) {
    auto& view = find<ui::PlayableBoard>();
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.cellRect(view.board().cellOf(tile)).center());
}

void Desk::choose(const QString& combo, const QString& item) {
    auto& box = find<QComboBox>(combo);
    const int index = box.findText(item);
    if (index < 0) {
        throw std::runtime_error("no item " + item.toStdString());
    }
    QTest::keyClick(&box, Qt::Key_Home);
    for (int step = 0; step < index && box.currentIndex() != index; ++step) {
        QTest::keyClick(&box, Qt::Key_Down);
    }
}

void Desk::menu(const QString& text, const QString& button) {
    for (QMenu* each : window_->findChildren<QMenu*>()) {
        const QObject* parent = each;
        while (qobject_cast<const QMenu*>(parent) != nullptr) {
            parent = parent->parent();
        }
        const auto* owner = qobject_cast<const QToolButton*>(parent);
        if (!button.isEmpty() && (owner == nullptr || owner->accessibleName() != button)) {
            continue;
        }
        emit each->aboutToShow();
        for (QAction* action : each->actions()) {
            if (action->text().remove('&').section('\t', 0, 0) == text &&
                (owner == nullptr || owner->isVisible())) {
                action->trigger();
                QApplication::processEvents();
                return;
            }
        }
    }
    throw std::runtime_error("no menu entry " + text.toStdString());
}

void Desk::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    if (!QApplication::activeModalWidget() && !window_->isActiveWindow()) {
        window_->activateWindow(); // there is no window manager to do it when a dialog closes
        std::ignore = QTest::qWaitForWindowActive(window_.get());
    }
    QTest::keyClick(QApplication::focusWidget() ? QApplication::focusWidget() : window_.get(), key,
                    modifiers);
}

void Desk::arrows(const QString& letters) {
    for (const QChar letter : letters) {
        key(std::array{Qt::Key_Up, Qt::Key_Down, Qt::Key_Left,
                       Qt::Key_Right}[QString("UDLR").indexOf(letter)]);
    }
}

void Desk::paste(const QString& text) {
    QApplication::clipboard()->setText(text);
    key(Qt::Key_V, Qt::ControlModifier);
    settle();
}

void Desk::drop(const QString& file) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(file)});
    QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window_.get(), &enter);
    QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window_.get(), &drop);
    settle();
}

void Desk::answer(const QString& text) {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr) {
        throw std::runtime_error("no dialog is open");
    }
    auto* line = dialog->findChild<QLineEdit*>();
    line->selectAll();
    QTest::keyClicks(line, text);
    QTest::keyClick(line, Qt::Key_Return);
    QApplication::processEvents();
}

void Desk::answerWithFile(const QString& file) {
    auto& dialog = find<QFileDialog>();
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    dialog.findChild<QLineEdit*>("fileNameEdit")->setText(file);
    static_cast<QDialog&>(dialog).accept();
    settle();
}

void Desk::inMethodPanel(const std::function<void()>& change) {
    QTest::mouseClick(&find<ui::MethodPicker>(), Qt::LeftButton);
    change();
    QApplication::activePopupWidget()->close();
    QApplication::processEvents();
    window_->activateWindow();
    QApplication::processEvents();
}

QStringList Desk::drafts() {
    clickTab("My heuristic");
    QStringList texts{find<QPlainTextEdit>("Script").toPlainText()};
    for (QMenu* each : window_->findChildren<QMenu*>()) {
        emit each->aboutToShow();
        for (QAction* action : each->actions()) {
            if (action->text().startsWith("Another window's draft")) {
                action->trigger();
                texts << find<QPlainTextEdit>("Script").toPlainText();
            }
        }
    }
    texts.sort();
    return texts;
}

bool Desk::busy() {
    return std::ranges::any_of(window_->findChildren<ui::Job*>(), &ui::Job::running);
}

void Desk::settle() {
    QApplication::processEvents();
    if (!QTest::qWaitFor([this] { return !busy() && !session_->saves.busy(); }, patience)) {
        throw std::runtime_error("a job does not end");
    }
    QApplication::processEvents();
}

} // namespace slidestar::test

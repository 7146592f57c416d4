#include "ui/parts/dialogs/dialog.h"

#include "ui/parts/widgets/layout.h"

#include <QFileDialog>
#include <QMessageBox>

namespace slidestar::ui {

namespace {

QFileDialog* fileDialog(QWidget* parent, const QString& title, std::function<void(const QString&)> use) {
    auto* dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, std::move(use),
                     Qt::QueuedConnection); // once it has closed, since `use` may open another
    return dialog;
}

} // namespace

Dialog::Dialog(QWidget* parent, const QString& title, const QString& accept)
    : QDialog(parent),
      buttons_(new QDialogButtonBox(accept.isEmpty() ? QDialogButtonBox::Close
                                                     : QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    if (QPushButton* ok = buttons_->button(QDialogButtonBox::Ok)) {
        ok->setText(accept);
    }
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void Dialog::setBody(QLayout* body) {
    setLayout(column({{body, 1}, buttons_}, 14, 16));
}

void Dialog::allowAccepting(bool allowed) {
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(allowed);
}

QPushButton* Dialog::addChoice(const QString& title, std::function<void()> act) {
    QPushButton* choice = button(title, this, [this, act = std::move(act)] {
        reject();
        act();
    });
    buttons_->addButton(choice, QDialogButtonBox::ActionRole);
    return choice;
}

void askToOpen(QWidget* parent, const QString& title, const QStringList& filters,
               std::function<void(const QString&)> use) {
    QFileDialog* dialog = fileDialog(parent, title, std::move(use));
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    dialog->setNameFilters(filters);
    dialog->open();
}

void askForFolder(QWidget* parent, const QString& title, std::function<void(const QString&)> use) {
    QFileDialog* dialog = fileDialog(parent, title, std::move(use));
    dialog->setFileMode(QFileDialog::Directory);
    dialog->open();
}

void askToSave(QWidget* parent, const QString& suggestion, std::function<void(const QString&)> use) {
    // The suffix is added here. Qt would add it after a desktop's dialog has asked about the name as typed.
    const QString suffix = '.' + QFileInfo(suggestion).suffix();
    const auto complete = [parent, suffix, use = std::move(use)](const QString& typed) {
        const QString path = typed.endsWith(suffix, Qt::CaseInsensitive) ? typed : typed + suffix;
        if (path != typed && QFileInfo::exists(path)) {
            confirmReplacing(parent, path, [use, path] { use(path); });
        } else {
            use(path);
        }
    };
    QFileDialog* dialog = fileDialog(parent, Dialog::tr("Save as"), complete);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilter('*' + suffix);
    dialog->selectFile(suggestion);
    dialog->open();
}

void ask(QWidget* parent, const QString& question, const std::vector<Message::Offer>& answers) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, "Slidestar", {}, QMessageBox::Cancel, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(question);
    for (const Message::Offer& answer : answers) {
        const bool first = &answer == &answers.front();
        QPushButton* choice =
            box->addButton(answer.title, first ? QMessageBox::AcceptRole : QMessageBox::DestructiveRole);
        // The box would shrink its buttons to the least width that the style sheet gives.
        choice->setMinimumWidth(choice->sizeHint().width());
        if (first) {
            box->setDefaultButton(choice);
        }
        QObject::connect(box, &QDialog::finished, parent, [box, choice, act = answer.act] {
            if (box->clickedButton() == choice) {
                act();
            }
        });
    }
    box->open();
}

void confirm(QWidget* parent, const QString& question, const QString& accept, std::function<void()> act) {
    ask(parent, question, {{accept, std::move(act)}});
}

void confirmReplacing(QWidget* parent, const QString& path, std::function<void()> act) {
    confirm(parent, Dialog::tr("%1 exists already. Replace it?").arg(QFileInfo(path).fileName()),
            Dialog::tr("Replace"), std::move(act));
}

} // namespace slidestar::ui

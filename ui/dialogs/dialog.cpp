#include "ui/dialogs/dialog.h"

#include "ui/theme/theme.h"
#include "ui/widgets/layout.h"

#include <QFileDialog>

namespace slidestar::ui {

namespace {

QFileDialog* fileDialog(QWidget* parent, const QString& title, std::function<void(const QString&)> use) {
    auto* dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, std::move(use));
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

void askToOpen(QWidget* parent, const QString& title, const QStringList& filters,
               std::function<void(const QString&)> use) {
    QFileDialog* dialog = fileDialog(parent, title, std::move(use));
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    dialog->setNameFilters(filters);
    dialog->open();
}

void askToSave(QWidget* parent, const QString& suggestion, std::function<void(const QString&)> use) {
    QFileDialog* dialog = fileDialog(parent, Dialog::tr("Save as"), std::move(use));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->setNameFilter("*." + dialog->defaultSuffix());
    dialog->selectFile(suggestion);
    dialog->open();
}

void confirm(QWidget* parent, const QString& question, const QString& accept, std::function<void()> act) {
    auto* dialog = new Dialog(parent, "Slidestar", accept);
    dialog->setBody(column({paragraph(question)}));
    dialog->setMinimumWidth(lineHeight() * 22);
    QObject::connect(dialog, &QDialog::accepted, parent, std::move(act));
    dialog->open();
}

} // namespace slidestar::ui

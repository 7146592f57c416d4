#pragma once

#include "ui/text/message.h"

#include <QDialog>
#include <QDialogButtonBox>

namespace slidestar::ui {

/// A dialog with its buttons below, which deletes itself when it closes. Show it with open().
class Dialog : public QDialog {
    Q_OBJECT

public:
    /// Without an `accept` title there is only a Close button.
    Dialog(QWidget* parent, const QString& title, const QString& accept = {});

    void setBody(QLayout* body);
    [[nodiscard]] QDialogButtonBox& buttons() const { return *buttons_; }
    void allowAccepting(bool allowed);
    /// A further button, which closes the dialog and then acts.
    QPushButton* addChoice(const QString& title, std::function<void()> act);

private:
    QDialogButtonBox* buttons_;
};

/// Asks for a file, and calls `use` with it unless the user cancels.
void askToOpen(QWidget* parent, const QString& title, const QStringList& filters,
               std::function<void(const QString&)> use);
void askForFolder(QWidget* parent, const QString& title, std::function<void(const QString&)> use);
/// The name gets the extension of `suggestion`, unless it ends with that.
void askToSave(QWidget* parent, const QString& suggestion, std::function<void(const QString&)> use);

/// Asks a question that has these answers and Cancel. Enter gives the first.
void ask(QWidget* parent, const QString& question, const std::vector<Message::Offer>& answers);
/// Calls `act` if the user agrees.
void confirm(QWidget* parent, const QString& question, const QString& accept, std::function<void()> act);
void confirmReplacing(QWidget* parent, const QString& path, std::function<void()> act);

} // namespace slidestar::ui

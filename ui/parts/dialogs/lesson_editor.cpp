#include "ui/parts/dialogs/lesson_editor.h"

#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/data_table.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/text_box.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include <numeric>

namespace slidestar::ui {

namespace {

/// Works on a copy.
class LessonEditor final : public Dialog {
public:
    LessonEditor(QWidget* parent, OpenLesson& open)
        : Dialog(parent, tr("Edit the lesson"), tr("Keep these changes")), lesson_(open.lesson()),
          origins_(lesson_.steps.size()), list_(new DataTable(tr("Set-ups"))),
          title_(named(new QLineEdit, tr("Title"))), notes_(named(new TextBox, tr("Notes"))),
          up_(button(tr("Move up"), this, [this] { moveTo(selected() - 1); })),
          down_(button(tr("Move down"), this, [this] { moveTo(selected() + 1); })),
          remove_(button(tr("Remove"), this, [this] { removeSelected(); })) {
        std::iota(origins_.begin(), origins_.end(), 0);
        auto* name = named(new QLineEdit(toQt(lesson_.title)), tr("Lesson's title"));
        auto* form = new QFormLayout;
        form->addRow(tr("Title"), title_);
        form->addRow(tr("Notes"), notes_);
        setBody(column({row({label(name->accessibleName()), name}),
                        {row({{column({list_, row({up_, down_, remove_})}), 1}, {form, 1}}, 16), 1}},
                       12));
        resize(lineHeight() * 46, lineHeight() * 22);

        connect(name, &QLineEdit::textEdited, this,
                [this](const QString& text) { lesson_.title = text.toStdString(); });
        connect(title_, &QLineEdit::textEdited, this, [this](const QString& text) {
            lesson_.steps[selected()].title = text.toStdString();
            list_->refresh();
        });
        connect(notes_, &TextBox::textChanged, this,
                [this] { lesson_.steps[selected()].notes = notes_->text().toStdString(); });
        connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                &LessonEditor::showSelected);
        connect(this, &QDialog::accepted, &open, [this, &open] {
            const auto current = std::ranges::find(origins_, open.current());
            open.edit(lesson_, current != origins_.end()
                                   ? std::optional<std::size_t>(current - origins_.begin())
                                   : std::nullopt);
        });
        showList(open.current().value_or(0));
        list_->setFocus();
    }

private:
    [[nodiscard]] std::size_t selected() const { return list_->currentRow().value_or(0); }

    void moveTo(std::size_t place) {
        std::swap(lesson_.steps[place], lesson_.steps[selected()]);
        std::swap(origins_[place], origins_[selected()]);
        showList(place);
    }

    void removeSelected() {
        const std::size_t place = selected();
        lesson_.steps.erase(lesson_.steps.begin() + static_cast<std::ptrdiff_t>(place));
        origins_.erase(origins_.begin() + static_cast<std::ptrdiff_t>(place));
        showList(std::min(place, origins_.size() - 1));
    }

    void showList(std::size_t place) {
        list_->setContent(
            {{tr("Set-up"), [this](std::size_t step) { return TableCell{titleOf(lesson_, step)}; }, false},
             {tr("Page"), [this](std::size_t step) { return TableCell{titleOf(lesson_.steps[step].page)}; },
              false}},
            lesson_.steps.size());
        list_->selectRow(static_cast<int>(place));
        showSelected();
    }

    void showSelected() {
        const QSignalBlocker unedited(notes_);
        title_->setText(toQt(lesson_.steps[selected()].title));
        notes_->setText(toQt(lesson_.steps[selected()].notes));
        up_->setEnabled(selected() > 0);
        down_->setEnabled(selected() + 1 < origins_.size());
        remove_->setEnabled(origins_.size() > 1);
    }

    Lesson lesson_;
    /// Where each set-up stood before.
    std::vector<std::size_t> origins_;
    DataTable* list_;
    QLineEdit* title_;
    TextBox* notes_;
    QPushButton* up_;
    QPushButton* down_;
    QPushButton* remove_;
};

} // namespace

QString titleOf(const Lesson& lesson, std::size_t step) {
    const QString title = toQt(lesson.steps[step].title).left(120).simplified();
    return title.isEmpty() ? Dialog::tr("Set-up %1").arg(step + 1) : title;
}

void editLesson(QWidget* parent, OpenLesson& lesson) {
    (new LessonEditor(parent, lesson))->open();
}

} // namespace slidestar::ui

#include "ui/pages/editor/script_editor.h"

#include "core/heuristics/heuristic.h"
#include "core/reading/text/decoding.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/dialogs/questions.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

#include <QDateTime>
#include <QFileInfo>

namespace slidestar::ui {

namespace {

struct Example {
    QString title;
    QString name;

    [[nodiscard]] QString text() const {
        QFile file(":/scripts/" + name + ".lua");
        return file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }
};

std::vector<Example> examples() {
    return {{ScriptEditor::tr("Manhattan distance"), "my-manhattan"},
            {ScriptEditor::tr("Tiles out of row and column"), "out-of-row-and-column"},
            {ScriptEditor::tr("Nilsson's sequence score"), "nilsson"},
            {ScriptEditor::tr("The larger of two built-ins"), "larger-of-two"},
            {ScriptEditor::tr("Admissible, but not consistent"), "inconsistent"}};
}

std::string textOf(const QFileInfo& script) {
    QFile file(script.filePath());
    return file.open(QFile::ReadOnly | QFile::Text) ? file.read(scriptLimit.bytes + 1).toStdString() : "?";
}

QString textOfDraft(const SharedFolder::File& draft) try {
    return toQt(decodeText(draft.bytes));
} catch (const InputError& error) {
    throw InputError(concat("is damaged (", error.what(), ")"));
}

std::optional<std::string> savedText(const QString& name) {
    const QFileInfoList files = AvailableHeuristics::files();
    const auto found = std::ranges::find(files, name, &QFileInfo::completeBaseName);
    return found != files.end() ? std::optional(textOf(*found)) : std::nullopt;
}

} // namespace

ScriptEditor::ScriptEditor(Session& session)
    : session_(session), name_(named(new QLineEdit, tr("Script name"))),
      unsaved_(label(tr("● Not saved"), "muted")), editor_(named(new CodeEditor, tr("Script"))),
      draft_(session.saves, {"drafts/*.lua", {"draft*.lua"}, session.warner()}, textOfDraft) {
    auto* menu = new QMenu(tr("Open"), this);
    QAction* saver = makeAction(tr("Save"), {}, this, [this] { save(); }, {QKeySequence::Save});
    QToolButton* saving = actionButton(saver, Qt::ToolButtonTextOnly);
    attachMenu(saving, new QMenu(saving), QToolButton::MenuButtonPopup);
    saving->menu()->addAction(tr("Rename…"), this, &ScriptEditor::rename);
    saving->menu()->addAction(tr("Delete…"), this, &ScriptEditor::remove);
    connect(saving->menu(), &QMenu::aboutToShow, this, [this, saving] {
        for (QAction* action : saving->menu()->actions()) {
            action->setEnabled(savedText(name()).has_value());
        }
    });
    setLayout(column(
        {row({label(tr("Name"), "heading"), {name_, 1}, unsaved_, menuButton(menu), saving}), {editor_, 1}}));
    setFocusProxy(editor_);

    const Example first = examples().front();
    const std::vector<SharedFolder::File> drafts = draft_.others();
    const QString text =
        !drafts.empty() && draft_.takeUp(drafts.front()) ? textOfDraft(drafts.front()) : first.text();
    const QString name = session.settings.get(setting::draftName);
    name_->setText(name.isEmpty() ? first.name : name);
    editor_->setPlainText(text);
    trusted_ = text == first.text();
    safe_ = first.text().toStdString();

    draftSoon_.setSingleShot(true);
    draftSoon_.setInterval(400);
    connect(&draftSoon_, &QTimer::timeout, this, &ScriptEditor::keepDraft);
    connect(name_, &QLineEdit::textChanged, this, [this] { draftSoon_.start(); });
    connect(editor_, &QPlainTextEdit::textChanged, this, [this] {
        if (!draftSoon_.isActive()) {
            draftSoon_.start();
        }
        emit changed();
    });
    connect(editor_, &CodeEditor::typed, this, [this] {
        trust();
        emit changed();
    });
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMenu(*menu); });
    connect(&session.heuristics, &AvailableHeuristics::changed, this, &ScriptEditor::markUnsaved);
    connect(name_, &QLineEdit::textChanged, this, &ScriptEditor::markUnsaved);
    connect(this, &ScriptEditor::changed, this, &ScriptEditor::markUnsaved);
    markUnsaved();
}

ScriptEditor::~ScriptEditor() {
    if (draftSoon_.isActive()) {
        keepDraft();
    }
}

Script ScriptEditor::script() const {
    return {name().isEmpty() ? "draft" : name().toStdString(), editor_->toPlainText().toStdString()};
}

void ScriptEditor::fillMenu(QMenu& menu) {
    menu.clear();
    menu.addAction(tr("Examples"))->setEnabled(false);
    for (const Example& example : examples()) {
        menu.addAction(example.title, this, [this, example] { load(example.name, example.text(), true); });
    }
    menu.addSeparator();
    for (const HeuristicChoice& heuristic : session_.heuristics.all()) {
        if (heuristic.kind()->scripted) {
            menu.addAction(plainLabel(titleOf(heuristic)), this, [this, heuristic] {
                load(titleOf(heuristic), toQt(*heuristic.kind()->source), false);
            });
        }
    }
    menu.addSeparator();
    addOtherDrafts(menu);
    menu.addAction(tr("A file…"), this, [this] {
        askToOpen(this, tr("Open a script"), {tr("Lua scripts (*.lua)"), tr("All files (*)")},
                  [this](const QString& path) { open(path); });
    });
}

void ScriptEditor::addOtherDrafts(QMenu& menu) {
    for (const SharedFolder::File& draft : draft_.others()) {
        if (isKept(textOfDraft(draft).toStdString())) {
            continue;
        }
        const QString time = QLocale().toString(QFileInfo(draft.path).lastModified(), QLocale::ShortFormat);
        menu.addAction(tr("Another window's draft, %1").arg(time), this, [this, draft] {
            keepDraft(); // it stays in its own file, and in this menu
            if (draft_.takeUp(draft)) {
                trusted_ = false;
                name_->setText("draft");
                editor_->replaceText(textOfDraft(draft));
                safe_ = {};
            }
        });
    }
}

bool ScriptEditor::isKept(const std::string& text) {
    return text.empty() ||
           std::ranges::any_of(AvailableHeuristics::files(),
                               [&](const QFileInfo& saved) { return textOf(saved) == text; }) ||
           std::ranges::any_of(examples(),
                               [&](const Example& each) { return each.text().toStdString() == text; });
}

void ScriptEditor::open(const QString& path) {
    try {
        load(QFileInfo(path).completeBaseName(), toQt(readScript(toPath(path)).text), false);
    } catch (const InputError& error) {
        session_.complain(toQt(error.what()));
    }
}

bool ScriptEditor::offer(const HeuristicChoice& heuristic) {
    const bool welcome = mayReplace();
    if (welcome) {
        load(titleOf(heuristic), toQt(*heuristic.kind()->source), false);
    }
    return welcome;
}

void ScriptEditor::load(const QString& name, const QString& text, bool trusted) {
    const auto replace = [=, this] {
        trusted_ = trusted;
        name_->setText(name);
        editor_->replaceText(text);
        safe_ = script().text;
    };
    if (mayReplace()) {
        replace();
    } else {
        confirm(this, tr("The text in the editor is not saved. Replace it?"), tr("Replace"), replace);
    }
}

void ScriptEditor::save() {
    const auto write = [this] {
        try {
            session_.heuristics.save(name(), editor_->toPlainText());
            safe_ = script().text;
            emit session_.said(
                {Message::Kind::Success, tr("Saved as %1. It is now among the heuristics on every page.")
                                             .arg(AvailableHeuristics::pathOf(name()))});
        } catch (const std::runtime_error& error) {
            session_.complain(sentence(error));
        }
    };
    // Only the text that these edits began from may be replaced unasked.
    if (const std::optional<std::string> saved = savedText(name());
        saved && saved != safe_ && saved != script().text) {
        confirm(this, tr("A script called “%1” is saved already. Replace it?").arg(name()), tr("Replace"),
                write);
    } else {
        write();
    }
}

/// An example is not marked until it is changed.
void ScriptEditor::markUnsaved() {
    const std::string text = script().text;
    const std::optional<std::string> saved = savedText(name());
    const auto isThis = [&](const Example& each) {
        return each.name == name() && each.text().toStdString() == text;
    };
    unsaved_->setVisible(saved ? *saved != text : std::ranges::none_of(examples(), isThis));
}

void ScriptEditor::rename() {
    askForText(this, tr("Rename"), tr("New name"), name(), [this](const QString& newName) {
        try {
            session_.heuristics.rename(name(), newName.trimmed());
            name_->setText(newName.trimmed());
        } catch (const std::runtime_error& error) {
            session_.complain(sentence(error));
        }
    });
}

void ScriptEditor::remove() {
    confirm(this, tr("Delete the saved script “%1”? The text in the editor stays.").arg(name()), tr("Delete"),
            [this] {
                try {
                    session_.heuristics.remove(name());
                    safe_ = {};
                } catch (const std::runtime_error& error) {
                    session_.complain(sentence(error));
                }
            });
}

void ScriptEditor::keepDraft() {
    draft_.keep(script().text);
    session_.settings.set(setting::draftName, name());
}

} // namespace slidestar::ui

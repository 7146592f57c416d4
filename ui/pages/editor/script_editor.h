#pragma once

#include "core/comparison/script/script.h"
#include "ui/pages/editor/code_editor.h"
#include "ui/session/draft.h"
#include "ui/session/session.h"

#include <QLabel>
#include <QLineEdit>
#include <QMenu>

namespace slidestar::ui {

/// The editor with its name, Open, Save, Rename and Delete. Its draft keeps itself on disk. It never runs a
/// script.
class ScriptEditor : public QWidget {
    Q_OBJECT

public:
    explicit ScriptEditor(Session& session);
    ~ScriptEditor() override;

    [[nodiscard]] Script script() const;
    [[nodiscard]] CodeEditor& code() const { return *editor_; }

    /// Whether the text may run unasked: it is an example, or the user has typed in it. Text from a file may
    /// not.
    [[nodiscard]] bool trusted() const { return trusted_; }
    void trust() { trusted_ = true; }

    void open(const QString& path);
    /// Takes the script in, unless that would lose the text that is there.
    bool offer(const HeuristicChoice& heuristic);

signals:
    void changed();

private:
    void fillMenu(QMenu& menu);
    void load(const QString& name, const QString& text, bool trusted);
    void save();
    void rename();
    void remove();
    void markUnsaved();
    void keepDraft();
    void addOtherDrafts(QMenu& menu);
    [[nodiscard]] bool mayReplace() const { return script().text == safe_ || isKept(script().text); }
    /// Whether the text exists apart from its draft.
    [[nodiscard]] static bool isKept(const std::string& text);
    [[nodiscard]] QString name() const { return name_->text().trimmed(); }

    Session& session_;
    QLineEdit* name_;
    QLabel* unsaved_;
    CodeEditor* editor_;
    Draft draft_;
    QTimer draftSoon_;
    bool trusted_ = false;
    /// The text as it was last opened or saved.
    std::string safe_;
};

} // namespace slidestar::ui

#pragma once

#include "core/classroom/marking/verdict.h"
#include "ui/pages/page.h"
#include "ui/pages/tree/tree_view.h"
#include "ui/parts/board/board_view.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/pickers/heuristic_picker.h"
#include "ui/parts/pickers/method_picker.h"
#include "ui/parts/widgets/data_table.h"
#include "ui/parts/widgets/transport.h"

#include <QStackedWidget>

namespace slidestar::ui {

/// The real search, one expansion at a time.
class TreePage : public Page {
    Q_OBJECT

public:
    explicit TreePage(Session& session);

    /// A student's trace, at its wrong step or its end.
    void showTrace(const Verdict& verdict);
    [[nodiscard]] const ExportButton* exportButton() const override { return export_; }

protected:
    void run() override;
    [[nodiscard]] Setup chosen() const override;
    void choose(const LessonStep& step) override;
    void subjectChanged() override;
    [[nodiscard]] Transport* transport() const override { return transport_; }
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] QLayout* viewControls();
    void showTree(const std::shared_ptr<const SearchTree>& tree, const std::string& origin,
                  const QString& conventions);
    [[nodiscard]] QString sentenceFor(const SearchTree::Moment& moment) const;
    void showAfter(qint64 steps, bool revealed = false);
    void showOpenList();
    void judge(std::uint32_t state);
    void showText(const QString& text);
    void showInstructions();

    HeuristicPicker* heuristic_;
    MethodPicker* method_;
    QLabel* counts_;
    QLabel* conventions_;
    DataTable* openList_;
    QStackedWidget* stage_;
    BoardView* board_;
    QLabel* placeholder_;
    TreeLegend* legend_;
    TreeView* view_;
    QLabel* narration_;
    QCheckBox* choosing_;
    Transport* transport_;
    ExportButton* export_;
    std::shared_ptr<const SearchTree> tree_;
    std::shared_ptr<const TreePicture> picture_;
    /// What was found of the trace that is on show.
    QString finding_;
    /// The states in the rows of the open list.
    std::vector<std::uint32_t> listed_;
};

} // namespace slidestar::ui

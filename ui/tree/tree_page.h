#pragma once

#include "ui/exports/export_button.h"
#include "ui/pickers/heuristic_picker.h"
#include "ui/pickers/method_picker.h"
#include "ui/session/page.h"
#include "ui/tree/tree_view.h"
#include "ui/widgets/data_table.h"
#include "ui/widgets/transport.h"

#include <QStackedWidget>

namespace slidestar::ui {

/// The real search, one expansion at a time.
class TreePage : public Page {
    Q_OBJECT

public:
    explicit TreePage(Session& session);

protected:
    void run() override;
    void subjectChanged() override;

private:
    [[nodiscard]] QLayout* viewControls();
    void showAfter(qint64 expansions);
    void showText(const QString& text);
    void invite();

    HeuristicPicker* heuristic_;
    MethodPicker* method_;
    QLabel* counts_;
    DataTable* openList_;
    QStackedWidget* stage_;
    QLabel* placeholder_;
    TreeView* view_;
    QLabel* narration_;
    Transport* transport_;
    ExportButton* export_;
    std::shared_ptr<const SearchTree> tree_;
    std::shared_ptr<const TreePicture> picture_;
    std::optional<Board> goal_;
};

} // namespace slidestar::ui

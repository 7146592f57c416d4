#include "ui/pages/play/coach.h"

#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

Coach::Coach(Session& session, Advisor& advisor, BoardView& board)
    : session_(session), view_(board), advisor_(advisor) {
    setTextFormat(Qt::PlainText);
    setAccessibleName(tr("Coach"));
    setAlignment(Qt::AlignCenter);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setRole(this, "heading");
    connect(&advisor_, &Advisor::learned, this, &Coach::speak);
    connect(&session.current, &CurrentGame::changed, this, &Coach::speak);
    connect(&session.settings, &Settings::changed, this, &Coach::speak);
    speak();
}

void Coach::hint() {
    hinted_ = session_.current.game().board();
    speak();
}

void Coach::speak() {
    const Board board = session_.current.game().board();
    const bool coaching = session_.settings.get(setting::coach);
    if (hinted_ != board) {
        hinted_.reset();
    }
    if (!coaching && !hinted_) {
        clear();
        return;
    }
    advisor_.think(board);
    const PathCache& ways = advisor_.ways();
    const std::optional<PathCache::Advice> advice = ways.adviceFor(board);
    if (!advice) {
        setText(advisor_.thinking() && board != ways.goal() ? tr("Thinking…") : QString());
        return;
    }
    QStringList words;
    if (hinted_) {
        view_.showHint(advice->next);
        words << tr("Slide %1.").arg(moveText(board, advice->next));
    }
    if (coaching) {
        words << progressText(ways, *advice);
    }
    if (text() != words.join(' ')) {
        setText(words.join(' '));
        announce(text());
    }
    session_.current.markAssisted();
}

QString Coach::progressText(const PathCache& ways, const PathCache::Advice& advice) const {
    if (!advice.proven) {
        return tr("It can be done in %1; fewer may do.").arg(movesText(advice.movesLeft));
    }
    const Game& game = session_.current.game();
    QString left = tr("%1 to go.").arg(movesText(advice.movesLeft));
    const std::optional<PathCache::Advice> before =
        game.played().empty() ? std::nullopt
                              : ways.adviceFor(game.board().after(opposite(game.played().back())));
    if (!before || !before->proven) {
        return left;
    }
    return (advice.movesLeft < before->movesLeft ? tr("That move helped.") : tr("That move led away.")) +
           ' ' + left;
}

} // namespace slidestar::ui

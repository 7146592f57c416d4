#include "ui/parts/pickers/heuristic_picker.h"

#include "core/comparison/experiment/batch.h"
#include "core/heuristics/catalog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/series_color.h"

#include <QEvent>
#include <QPainter>
#include <QStandardItemModel>

namespace slidestar::ui {

namespace {

QIcon swatchOf(const HeuristicChoice& heuristic) {
    QPixmap dot(48, 48);
    dot.fill(Qt::transparent);
    QPainter painter(&dot);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(seriesColor(heuristic));
    painter.drawEllipse(dot.rect());
    return dot;
}

std::set<std::string> namesOf(const std::vector<HeuristicChoice>& heuristics, const Rules& rules) {
    std::set<std::string> names;
    for (const HeuristicChoice& heuristic : heuristics) {
        names.insert(heuristic.kind() ? heuristic.name() : resolve(heuristic, rules).name);
    }
    return names;
}

bool suitsRules(const HeuristicChoice& heuristic, const Rules& rules) {
    return !heuristic.kind() || heuristic.kind()->suits(rules);
}

} // namespace

QString explanationOf(const HeuristicChoice& heuristic, const Rules& rules) {
    if (!heuristic.kind()) {
        return QObject::tr("The strongest admissible one for this board: %1.")
            .arg(translated(resolve(heuristic, rules).title).toLower());
    }
    const std::array verdicts{QObject::tr("Admissible."),
                              QObject::tr("Not admissible: paths may be too long."),
                              QObject::tr("Its paths count as proven once it has passed Check.")};
    const HeuristicKind& kind = *heuristic.kind();
    const QString explanation = translated(kind.explanation) + ' ';
    if (!kind.suits(rules)) {
        return explanation + (kind.fits(rules.shape)
                                  ? QObject::tr("It counts moves, and cannot weigh them by their prices.")
                                  : QObject::tr("This board is too large for it."));
    }
    const bool weighs = rules.costs.given() && !kind.source && kind.name != "zero";
    return explanation + (weighs ? QObject::tr("Each move counts at its price.") + ' ' : QString()) +
           verdicts[static_cast<std::size_t>(kind.admissible)];
}

HeuristicPicker::HeuristicPicker(Session& session, const QString& name)
    : session_(session), combo_(comboBox(tr("Heuristic"), {QString()})),
      explanation_(paragraph({}, "muted")) {
    combo_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setLayout(column({row({label(tr("Heuristic"), "heading"), {combo_, 1}}), explanation_}));
    connect(combo_, &QComboBox::currentIndexChanged, this, [this] {
        choose(toQt(choice().name()));
        emit chosen();
    });
    connect(&session.heuristics, &AvailableHeuristics::renamed, this,
            [this](const std::string& from, const std::string& to) {
                renamedTo_ = choice().name() == from ? toQt(to) : QString();
            });
    connect(&session.heuristics, &AvailableHeuristics::changed, this, &HeuristicPicker::refill);
    connect(&session.current, &CurrentGame::replaced, this, &HeuristicPicker::refill);
    refill();
    choose(name);
}

void HeuristicPicker::choose(const QString& name) {
    const auto found = std::ranges::find(choices_, name.toStdString(), &HeuristicChoice::name);
    combo_->setCurrentIndex(found != choices_.end() && suitsRules(*found, rules())
                                ? static_cast<int>(found - choices_.begin())
                                : 0);
    explanation_->setText(explanationOf(choice(), rules()));
    explanation_->setVisible(choice().kind() != nullptr);
    combo_->setToolTip(plainTip(explanation_->text()));
}

void HeuristicPicker::addControl(QWidget* control) {
    auto* lines = qobject_cast<QBoxLayout*>(layout());
    lines->insertWidget(lines->indexOf(explanation_), control);
}

void HeuristicPicker::refill() {
    const bool renamed = !renamedTo_.isEmpty();
    const QString before = renamed ? std::exchange(renamedTo_, {}) : toQt(choice().name());
    const QSignalBlocker quiet(combo_);
    choices_ = session_.heuristics.all();
    choices_.emplace(choices_.begin());
    combo_->clear();
    for (const HeuristicChoice& heuristic : choices_) {
        auto* item = new QStandardItem(titleOf(heuristic));
        item->setToolTip(plainTip(explanationOf(heuristic, rules())));
        item->setEnabled(suitsRules(heuristic, rules()));
        qobject_cast<QStandardItemModel*>(combo_->model())->appendRow(item);
    }
    choose(before);
    if (renamed) {
        emit chosen();
    }
}

HeuristicChecklist::HeuristicChecklist(Session& session) : session_(session) {
    setLayout(column({label(tr("Heuristics"), "heading")}, 4));
    connect(&session.heuristics, &AvailableHeuristics::renamed, this,
            [this](const std::string& from, const std::string& to) {
                if (ticked_ && ticked_->erase(from) > 0) {
                    ticked_->insert(to);
                }
            });
    connect(&session.heuristics, &AvailableHeuristics::changed, this, &HeuristicChecklist::refill);
    connect(&session.current, &CurrentGame::replaced, this, &HeuristicChecklist::refresh);
    refill();
}

std::vector<HeuristicChoice> HeuristicChecklist::choices() const {
    std::vector<HeuristicChoice> list;
    for (const auto& [heuristic, box] : boxes_) {
        if (box->isChecked()) {
            list.push_back(heuristic);
        }
    }
    return list;
}

void HeuristicChecklist::tick(const std::vector<HeuristicChoice>& heuristics, const Rules& rules) {
    ticked_.reset();
    if (!heuristics.empty() && namesOf(heuristics, rules) != namesOf(defaultRivals(rules), rules)) {
        ticked_ = namesOf(heuristics, rules);
    }
    refresh();
}

void HeuristicChecklist::setRules(std::optional<Rules> rules) {
    rules_ = std::move(rules);
    refresh();
}

void HeuristicChecklist::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        refresh();
    }
}

void HeuristicChecklist::refill() {
    for (const auto& [heuristic, box] : std::exchange(boxes_, {})) {
        delete box;
    }
    for (const HeuristicChoice& heuristic : session_.heuristics.all()) {
        auto* box = new QCheckBox(plainLabel(titleOf(heuristic)));
        box->setIconSize({10, 10});
        box->setFocusPolicy(Qt::TabFocus);
        box->setMinimumWidth(1);
        layout()->addWidget(box);
        boxes_.emplace_back(heuristic, box);
        connect(box, &QCheckBox::clicked, this, [this] {
            ticked_ = namesOf(choices(), session_.current.rules());
            emit changed();
        });
    }
    refresh();
}

void HeuristicChecklist::refresh() {
    const Rules rules = rules_.value_or(session_.current.rules());
    const std::vector<HeuristicChoice> rivals = defaultRivals(rules);
    for (const auto& [heuristic, box] : boxes_) {
        const bool wanted = ticked_
                                ? ticked_->contains(heuristic.name())
                                : std::ranges::count(rivals, heuristic.name(), &HeuristicChoice::name) > 0;
        box->setEnabled(suitsRules(heuristic, rules));
        box->setChecked(wanted && suitsRules(heuristic, rules));
        box->setIcon(swatchOf(heuristic));
        box->setToolTip(plainTip(explanationOf(heuristic, rules)));
    }
}

} // namespace slidestar::ui

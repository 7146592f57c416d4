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

HeuristicList::HeuristicList(Session& session, const QString& name, Entries entries)
    : session_(session), entries_(std::move(entries)), box_(comboBox(name, {QString()})) {
    setParent(box_);
    box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(box_, &QComboBox::currentIndexChanged, this, [this](int index) {
        if (index < std::ssize(choices_)) {
            emit chosen();
        } else {
            box_->setCurrentIndex(0);
            emit lastEntryChosen();
        }
    });
    connect(&session.heuristics, &AvailableHeuristics::renamed, this,
            [this](const std::string& from, const std::string& to) {
                renamedTo_ = choice().name() == from ? toQt(to) : QString();
            });
    connect(&session.heuristics, &AvailableHeuristics::changed, this, &HeuristicList::refill);
    connect(&session.current, &CurrentGame::replaced, this, &HeuristicList::refill);
    refill();
}

void HeuristicList::choose(const QString& name) {
    const auto found = std::ranges::find(choices_, name.toStdString(), &HeuristicChoice::name);
    box_->setCurrentIndex(
        found != choices_.end() && allows(*found) ? static_cast<int>(found - choices_.begin()) : 0);
}

bool HeuristicList::allows(const HeuristicChoice& heuristic) const {
    return !entries_.forCurrentBoard || suitsRules(heuristic, session_.current.rules());
}

void HeuristicList::refill() {
    const bool renamed = !renamedTo_.isEmpty();
    const QString before = renamed ? std::exchange(renamedTo_, {}) : toQt(choice().name());
    const QSignalBlocker quiet(box_);
    choices_ = session_.heuristics.all();
    choices_.emplace(choices_.begin());
    box_->clear();
    for (const HeuristicChoice& heuristic : choices_) {
        auto* item = new QStandardItem(heuristic.kind() ? titleOf(heuristic) : entries_.first);
        if (entries_.forCurrentBoard) {
            item->setToolTip(plainTip(explanationOf(heuristic, session_.current.rules())));
        }
        item->setEnabled(allows(heuristic));
        qobject_cast<QStandardItemModel*>(box_->model())->appendRow(item);
    }
    if (!entries_.last.isEmpty()) {
        box_->addItem(entries_.last);
    }
    choose(before);
    emit refilled();
    if (renamed) {
        emit chosen();
    }
}

HeuristicPicker::HeuristicPicker(Session& session, const QString& name)
    : list_(new HeuristicList(session, tr("Heuristic"),
                              {.first = titleOf(HeuristicChoice()), .forCurrentBoard = true})),
      explanation_(paragraph({}, "muted")) {
    setLayout(column({row({label(tr("Heuristic"), "heading"), {list_->box(), 1}}), explanation_}));
    choose(name);
    const auto explain = [this, &session] {
        explanation_->setText(explanationOf(choice(), session.current.rules()));
        explanation_->setVisible(choice().kind() != nullptr);
        list_->box()->setToolTip(plainTip(explanation_->text()));
    };
    explain();
    connect(list_, &HeuristicList::refilled, this, explain);
    connect(list_, &HeuristicList::chosen, this, explain);
    connect(list_, &HeuristicList::chosen, this, &HeuristicPicker::chosen);
}

void HeuristicPicker::addControl(QWidget* control) {
    auto* lines = qobject_cast<QBoxLayout*>(layout());
    lines->insertWidget(lines->indexOf(explanation_), control);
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

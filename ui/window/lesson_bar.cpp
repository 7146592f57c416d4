#include "ui/window/lesson_bar.h"

#include "core/comparison/report/command_line.h"
#include "core/system/strings.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/dialogs/lesson_editor.h"
#include "ui/parts/dialogs/questions.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/text/sentence.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QDateTime>
#include <QFileInfo>
#include <QMenu>
#include <QPushButton>

namespace slidestar::ui {

namespace {

/// As much as two lines hold. The tooltip has the rest.
void showInTwoLines(QLabel& label, const QString& text) {
    const QString whole = text.left(2000).trimmed();
    const QString words =
        whole.count('\n') < 2 ? whole : whole.split('\n', Qt::SkipEmptyParts).join(" · ").simplified();
    const QFontMetrics metrics = label.fontMetrics();
    QString shown = words;
    for (int width = 2 * label.width();
         width > 0 && metrics.boundingRect(QRect(0, 0, label.width(), 0), Qt::TextWordWrap, shown).height() >
                          metrics.height() * 5 / 2;
         width -= metrics.height()) {
        shown = metrics.elidedText(words.simplified(), Qt::ElideRight, width);
    }
    label.setText(shown);
    label.setToolTip(shown == whole ? QString() : plainTip(whole).replace('\n', "<br>"));
}

/// A lesson with no title is known by those of its set-ups.
QString menuTitleOf(const Lesson& lesson) {
    QStringList steps;
    for (std::size_t index = 0; index < lesson.steps.size(); ++index) {
        steps << titleOf(lesson, index);
    }
    return (lesson.title.empty() ? steps.join(", ") : toQt(lesson.title)).simplified().left(60);
}

} // namespace

LessonBar::LessonBar(Session& session, QList<Page*> pages)
    : session_(session), pages_(std::move(pages)), lesson_(session.saves, session.warner()),
      list_(named(menuButton(new QMenu(this)), tr("Set-ups"))),
      title_(named(paragraph({}, "heading"), tr("Set-up"))), notes_(named(paragraph(), tr("Notes"))),
      save_(button(tr("Save"), this, [this] { save(false); })) {
    const auto close = [this] { settleChanges([this] { lesson_.close(); }); };
    editing_ = {makeAction(tr("&Edit the lesson…"), {}, this, [this] { editLesson(this, lesson_); }),
                makeAction(tr("&Save the lesson"), {}, this, [this] { save(false); }),
                makeAction(tr("Save the lesson &as…"), {}, this, [this] { save(true); }),
                makeAction(tr("&Close the lesson"), "close", this, close)};
    clicker_ = {makeAction(tr("&Back a step"), "back", this, [this] { click(false); }, {Qt::Key_PageUp}),
                makeAction(tr("&Next step"), "forward", this, [this] { click(true); }, {Qt::Key_PageDown})};
    commands_ =
        QList{makeAction(tr("A&dd to lesson…"), {}, this, [this] { add(); }, {Qt::CTRL | Qt::Key_L})} +
        editing_ + QList{unsavedMenu()->menuAction()} + clicker_;

    for (QLabel* each : {title_, notes_}) {
        each->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    setRole(this, "header");
    setLayout(row({row({actionButton(clicker_[0]), list_, actionButton(clicker_[1])}, 2),
                   {title_, 1},
                   {notes_, 3},
                   save_,
                   actionButton(editing_.back())},
                  12));
    layout()->setContentsMargins(10, 3, 10, 4);

    connect(list_->menu(), &QMenu::aboutToShow, this, [this] {
        list_->menu()->clear();
        for (std::size_t index = 0; index < lesson_.lesson().steps.size(); ++index) {
            addChoice(
                list_->menu(), plainLabel(titleOf(lesson_.lesson(), index)), [] { return false; },
                [this, index] { showStep(index); })
                ->setChecked(index == lesson_.current());
        }
        list_->menu()->addSeparator();
        list_->menu()->addActions({commands_.front(), editing_.front()});
    });
    sinceStart_.start();
    connect(&lesson_, &OpenLesson::changed, this, &LessonBar::refresh);
    for (const Page* page : std::as_const(pages_)) {
        connect(page, &Page::finished, this, &LessonBar::takeClicks,
                Qt::QueuedConnection); // after its results
        connect(page, &Page::started, this, [this] { sinceStart_.start(); });
    }
    refresh();
    if (!lesson_.othersUnsaved().empty()) {
        const auto tell = [this] {
            session_.inform(tr("Another window left a lesson too. It is in Lesson > Other unsaved lessons."));
        };
        QMetaObject::invokeMethod(this, tell, Qt::QueuedConnection); // once there is a window to show it
    }
}

QMenu* LessonBar::unsavedMenu() {
    auto* menu = new QMenu(tr("&Other unsaved lessons"), this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const SharedFolder::File& file : lesson_.othersUnsaved()) {
            const QString time =
                QLocale().toString(QFileInfo(file.path).lastModified(), QLocale::ShortFormat);
            menu->addAction(plainLabel(menuTitleOf(readKeptLesson(file))) + '\t' + time, this,
                            [this, file] { lesson_.takeUp(file); });
        }
        if (menu->isEmpty()) {
            menu->addAction(tr("There are none"))->setEnabled(false);
        }
    });
    return menu;
}

void LessonBar::open(const Lesson& lesson, const QString& path) {
    settleChanges([this, lesson, path] {
        lesson_.open(lesson, path);
        clicks_.clear();
        showStep(0);
    });
}

void LessonBar::setPresenting(bool presenting) {
    presenting_ = presenting;
    refresh();
}

Page& LessonBar::pageOnShow() const {
    const auto found = std::ranges::find_if(pages_, [](const Page* page) { return !page->isHidden(); });
    return **found;
}

void LessonBar::showStep(std::size_t index) {
    const LessonStep step = lesson_.lesson().steps[index];
    // The usual command would name files that are only inside the lesson.
    const bool hasFiles =
        std::ranges::any_of(step.items, [](const ConfigItem& item) { return !filesNamedBy(item).empty(); });
    const std::string command =
        hasFiles && !lesson_.path().isEmpty() && !lesson_.modified()
            ? withShellNamed(concat("slidestar-cli ", commandName(commandOf(step.page)), " --config ",
                                    shellWord(lesson_.path().toStdString()), " --setup ", index + 1))
            : "";
    Page* const page = pages_[static_cast<int>(step.page)];
    page->use(step, command);
    lesson_.setCurrent(index);
    emit pageWanted(page);
    announce(titleOf(lesson_.lesson(), index));
}

void LessonBar::click(bool forward) {
    constexpr qint64 longSearch = 5000;
    if (pageOnShow().busy() && sinceStart_.hasExpired(longSearch)) {
        clicks_.clear();
        pageOnShow().pressMainButton(); // which is Stop
        return;
    }
    if (clicks_.empty()) {
        sinceClick_.start();
    }
    clicks_.push_back(forward);
    takeClicks();
}

void LessonBar::takeClicks() {
    constexpr qint64 moment = 1000;
    if (!clicks_.empty() &&
        sinceClick_.hasExpired(moment)) { // they would hurry past results that nobody has seen
        clicks_.clear();
    }
    for (; !clicks_.empty() && !pageOnShow().busy(); clicks_.pop_front()) {
        const bool forward = clicks_.front();
        const std::optional<std::size_t> current = lesson_.current();
        if (lesson_.isOpen() && !current) {
            showStep(0);
        } else if (forward ? pageOnShow().advance() : pageOnShow().retreat()) {
            continue;
        } else if (current && (!forward || *current + 1 < lesson_.lesson().steps.size())) {
            showStep(forward ? *current + 1 : *current - (*current > 0 ? 1 : 0));
        } else if (current) {
            session_.inform(tr("That was the lesson's last step."));
        }
    }
}

void LessonBar::add() {
    try {
        askForText(this, tr("Add to lesson"), tr("Title"), {},
                   [this, shown = pageOnShow().step()](const QString& title) {
                       try {
                           LessonStep step = shown;
                           step.title = title.trimmed().toStdString();
                           lesson_.add(step);
                       } catch (const InputError& error) {
                           session_.complain(sentence(error));
                       }
                   });
    } catch (const InputError& error) {
        session_.complain(sentence(error));
    }
}

void LessonBar::save(bool elsewhere, const std::function<void()>& then) {
    const auto write = [this, then](const QString& path) {
        try {
            lesson_.saveAs(path);
        } catch (const WriteError& error) {
            session_.complain(sentence(error));
            return;
        }
        emit session_.said({Message::Kind::Success, tr("Saved %1").arg(path)});
        if (then) {
            then();
        }
    };
    if (elsewhere || lesson_.path().isEmpty()) {
        askToSave(window(), "lesson.toml", write);
    } else if (lesson_.wouldLoseComments()) {
        confirm(window(),
                tr("Saving rewrites %1 without its # comments. Save all the same?")
                    .arg(QFileInfo(lesson_.path()).fileName()),
                tr("Save"), [this, write] { write(lesson_.path()); });
    } else {
        write(lesson_.path());
    }
}

void LessonBar::settleChanges(const std::function<void()>& then) {
    if (!lesson_.modified()) {
        then();
        return;
    }
    const auto drop = [this, then] {
        lesson_.close();
        then();
    };
    ask(window(), tr("The lesson has changes that are not saved."),
        {{tr("Save"), [this, then] { save(false, then); }}, {tr("Drop the changes"), drop}});
}

void LessonBar::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void LessonBar::refresh() {
    const Lesson& lesson = lesson_.lesson();
    const std::optional<std::size_t> current = lesson_.current();
    setFixedHeight(2 * lineHeight() + 10);
    setHidden(!lesson_.isOpen());
    for (QAction* action : std::as_const(editing_)) {
        action->setEnabled(lesson_.isOpen());
    }
    for (QAction* action : std::as_const(clicker_)) {
        action->setEnabled(lesson_.isOpen() || presenting_);
    }
    save_->setVisible(lesson_.modified());
    list_->setText(
        tr("%1 of %2").arg(current ? countText(*current + 1) : "–", countText(lesson.steps.size())));
    list_->setToolTip(
        plainTip(lesson.title.empty() ? QFileInfo(lesson_.path()).fileName() : toQt(lesson.title).left(200)));
    const QString title = current ? titleOf(lesson, *current) : toQt(lesson.title);
    const QString notes = current              ? toQt(lesson.steps[*current].notes)
                          : lesson_.modified() ? tr("This lesson has changes that are not saved.")
                                               : QString();
    auto* const line = qobject_cast<QBoxLayout*>(layout());
    line->setStretchFactor(title_, std::clamp(static_cast<int>(title.size()) * 4 / 3, 24, 100));
    line->setStretchFactor(notes_, std::clamp(static_cast<int>(notes.size()), 24, 160));
    line->activate();
    showInTwoLines(*title_, title);
    showInTwoLines(*notes_, notes);
}

} // namespace slidestar::ui

#include "ui/window/last_setups.h"

#include "core/classroom/lesson/lesson_text.h"
#include "core/heuristics/heuristic.h"
#include "ui/session/open_lesson.h"

namespace slidestar::ui {

namespace {

/// The step without what would slow the next start, or is kept elsewhere.
LessonStep worthKeeping(LessonStep step) {
    constexpr std::size_t mostBoards = 1000;
    Setup& setup = step.setup;
    const auto isLarge = [](const HeuristicChoice& each) {
        return each.kind() && each.kind()->source && !each.kind()->scripted;
    };
    std::erase_if(setup.lineup.heuristics, isLarge);
    if (isLarge(setup.method.heuristic) ||
        (step.page == PageKind::Heuristic && setup.method.heuristic.kind()->scripted)) {
        setup.method.heuristic = {};
    }
    if (setup.puzzles && setup.puzzles->size() > mostBoards) {
        setup.puzzles.reset();
        setup.file.reset();
    }
    return step;
}

} // namespace

LastSetups::LastSetups(Session& session, QList<Page*> pages, QObject* parent)
    : QObject(parent), pages_(std::move(pages)),
      draft_(session.saves, {"setups/*.toml", {"setups.toml"}, session.warner()}, readKeptLesson) {
    Lesson latest;
    if (const std::vector<SharedFolder::File> files = draft_.others(); !files.empty()) {
        QStringList paths;
        std::ranges::transform(files, std::back_inserter(paths), &SharedFolder::File::path);
        draft_.takeUp(files.front(), paths);
        latest = readKeptLesson(files.front());
    }
    for (LessonStep& step : latest.steps) {
        // The Play page's heuristic is a setting, which can name any but a guest.
        if (const std::string name = session.settings.get(setting::heuristic).toStdString();
            step.page == PageKind::Play && step.setup.method.heuristic.name() != name) {
            const std::vector<HeuristicChoice>& all = session.heuristics.all();
            const auto found = std::ranges::find(all, name, &HeuristicChoice::name);
            step.setup.method.heuristic = found != all.end() ? *found : HeuristicChoice();
        }
        steps_[step.page] = step;
        pages_[static_cast<int>(step.page)]->restore(step);
    }
    for (const Page* page : std::as_const(pages_)) {
        connect(page, &Page::started, this, &LastSetups::save);
    }
}

void LastSetups::save() {
    Lesson lesson;
    for (const Page* page : std::as_const(pages_)) {
        const auto kind = static_cast<PageKind>(pages_.indexOf(page));
        try {
            const LessonStep step = worthKeeping({.page = kind, .setup = page->chosen()});
            lesson.add(step);
            steps_[kind] = step;
        } catch (const InputError&) {
            if (steps_.contains(kind)) {
                lesson.add(steps_.at(kind));
            }
        }
    }
    if (!lesson.steps.empty()) {
        draft_.keep(lessonText(lesson));
    }
}

} // namespace slidestar::ui

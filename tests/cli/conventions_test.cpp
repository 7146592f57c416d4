#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class ConventionFlagsTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

private slots:
    void conventionsComeFromFlagsOrAFile() {
        const std::string config =
            terminal_.file("course.toml", "goal = 'blank-first'\nalgorithm = 'bfs'\nblank_order = 'UDLR'\n"
                                          "goal-test = 'generation'\nno-parent-pruning = true\n");
        for (const Arguments& arguments :
             {wordsOf("solve 618402735 --goal blank-first --algorithm bfs --blank-order udlr --goal-test "
                      "generation --no-parent-pruning"),
              Arguments{"solve", "618402735", "--config", config}}) {
            QCOMPARE(
                terminal_.json(arguments).fields({"length", "expanded", "generated", "max_depth", "weight"}),
                "20 38417 103992 20 null");
            VERIFY_HOLDS(terminal_.run(arguments).out,
                         "Conventions: the blank's order UDLR, goal test at generation, no parent pruning");
        }
    }

    void whatCannotApplyIsRefused() {
        for (const auto& [line, reason] :
             {std::pair("solve 123406758 --blank-order UDL", "U, D, L and R once each"),
              {"solve 123406758 --algorithm ids --tree-search", "tree search cannot apply to ids"},
              {"compare 123406758 --algorithms bfs,ida --ties newest", "cannot apply to bfs or ida"},
              {"compare 123406758 --algorithms bfs,beam", "there is no \"beam\""},
              {"compare 123406758 --algorithm bfs --algorithms dfs", "either --algorithm or --algorithms"},
              {"compare 123406758 --algorithms astar --weights 2", "--weights is for weighted"},
              {"compare 123406758 --weights 0.5", "not a number from 1"},
              {"experiment --seed 1 --by-depth", "give --summary"}}) {
            VERIFY_HOLDS(terminal_.run(wordsOf(line)).refusal(), reason);
        }
    }
};

SLIDESTAR_SUITE(ConventionFlagsTest)

} // namespace slidestar::test

#include "conventions_test.moc"

#include "core/classroom/worksheet/worksheet_words.h"
#include "core/comparison/tree/tree_layout.h"

namespace slidestar {

namespace {

/// Only packages that every LaTeX has. XeLaTeX and LuaLaTeX, which have \Umathcode, take UTF-8 as it is. A
/// letter that the engine cannot set is printed as its number.
constexpr const char* latexPreamble = R"(\ifdefined\Umathcode
  \newcommand{\letter}[2]{\iffontchar\font"#2 #1\else[U+#2]\fi}
\else
  \usepackage[utf8]{inputenc}
  \IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
  \newcommand{\letter}[2]{\ifcsname u8:\detokenize{#1}\endcsname#1\else[U+#2]\fi}
\fi
\usepackage[margin=18mm]{geometry}
\usepackage{graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\pagestyle{empty}
\newcommand{\tile}[1]{\makebox[1.1em]{#1}}
\begin{document}
\raggedright
)";

/// The words as they are, with nothing that LaTeX would obey.
std::string latexText(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const char32_t code = takeUtf8(text);
        std::string letter;
        appendUtf8(letter, code);
        if (code > 127) {
            plain += code == U'\u00a0' ? "~"
                                       : concat("\\letter{", letter, "}{", std::hex, std::uppercase,
                                                static_cast<unsigned>(code), '}');
        } else if (code < ' ' || code == 127) {
            plain += ' ';
        } else if (std::string_view("#$%&_{}").find(letter) != std::string_view::npos) {
            plain += '\\' + letter;
        } else if (std::string_view("\\^~<>|\"`").find(letter) != std::string_view::npos) {
            plain += concat("\\texttt{\\char", static_cast<int>(code), '}');
        } else {
            plain += code == '-' || code == '[' ? '{' + letter + '}' : letter;
        }
    }
    return plain;
}

std::string latexBoard(const Board& board) {
    const Shape shape = board.shape();
    std::string text = concat("\\begin{tabular}{|*{", shape.cols(), R"(}{@{\,}c@{\,}|}}\hline )");
    for (int cell = 0; cell < shape.cells(); ++cell) {
        text += concat("\\tile{", board.at(cell) == 0 ? "" : std::to_string(board.at(cell)),
                       shape.colOf(cell) + 1 < shape.cols() ? "}&" : R"(}\\\hline )");
    }
    return text + "\\end{tabular}";
}

/// In points, and shrunk if the page needs that.
std::string latexTree(const SearchTree::Moment& moment, const WorksheetWords& words) {
    const TreeLayout layout(moment);
    const Shape shape = moment.states.front().board->shape();
    const double boardHeight = 14.0 * shape.rows();
    const double column = std::max(76.0, 16.5 * shape.cols() + 26);
    const double row = boardHeight + 52;
    const double width = column * layout.columns;
    const double height = row * layout.rows;
    const auto put = [&](TreeLayout::Place place, double right, double up, const std::string& what) {
        return concat("\\put(", place.x * column + right, ',', height - place.y * row + up, "){", what,
                      "}\n");
    };
    const auto node = [&](const SearchTree::State& state, TreeLayout::Place place, const std::string& name,
                          const std::string& below) {
        const TreeLayout::Place parent = layout.states[state.parent];
        const std::array<double, 4> edge{parent.x * column, height - parent.y * row - boardHeight / 2 - 15,
                                         place.x * column, height - place.y * row + boardHeight / 2 + 13};
        return put(place, 0, 0, "\\makebox(0,0){" + latexBoard(*state.board) + '}') +
               put(place, 0, boardHeight / 2 + 6, "\\makebox(0,0){\\footnotesize " + latexText(name) + '}') +
               put(place, 0, -boardHeight / 2 - 8, "\\makebox(0,0){\\scriptsize " + latexText(below) + '}') +
               (state.depth == 0 ? ""
                                 : concat("\\qbezier(", edge[0], ',', edge[1], ")(", (edge[0] + edge[2]) / 2,
                                          ',', (edge[1] + edge[3]) / 2, ")(", edge[2], ',', edge[3], ")\n"));
    };
    std::string picture;
    for (std::size_t number = 0; number < moment.states.size(); ++number) {
        const SearchTree::State& state = moment.states[number];
        picture += node(state, layout.states[number], concat('#', number), words.values(state));
        if (const double left = -8.2 * shape.cols() - 9; state.order > 0) {
            picture += put(layout.states[number], left, boardHeight / 2, "\\circle{15}") +
                       put(layout.states[number], left, boardHeight / 2,
                           concat(R"(\makebox(0,0){\small\bfseries )", state.order, '}'));
        }
    }
    for (std::size_t index = 0; index < moment.skipped.size(); ++index) {
        picture += node(moment.skipped[index].child, layout.skipped[index], "",
                        words.skipped(moment.skipped[index]));
    }
    return concat("\\begin{center}\\scalebox{", std::min({1.0, 490 / width, 520 / height}),
                  "}{\\begin{picture}(", width, ',', height, ")\n", picture,
                  "\\end{picture}}\\end{center}\n");
}

std::string latexTerms(const std::vector<std::pair<std::string, std::string>>& terms) {
    return join(terms, "", [](const auto& term) {
        return concat("\\hangindent=1.5em \\textbf{", latexText(term.first), ":} ", latexText(term.second),
                      "\\par\n");
    });
}

} // namespace

std::string worksheetLatex(const Worksheet& sheet, bool key, const Language& language) {
    const WorksheetWords words(sheet, language);
    const std::string title = concat("{\\Large\\bfseries ", latexText(words.title(key)), "\\par}\n");
    const std::string rules = concat(latexText(words.task()), "\\par\n{\\small\\setlength{\\parskip}{1pt}\n",
                                     latexTerms(words.rules()), "}\n");
    std::string text = concat("\\documentclass[11pt,", sheet.brief.letterPaper ? "letter" : "a4",
                              "paper]{article}\n", latexPreamble);
    if (key) {
        text += concat(title, latexText(sheet.brief.notes), "\\par\n", rules, latexText(words.legend()),
                       "\\par\n{\\small\\ttfamily ", latexText(words.command()), "\\par}\n\\newpage\n");
    }
    for (std::size_t index = 0; index < sheet.questions.size(); ++index) {
        const SearchTree& tree = *sheet.questions[index];
        const SearchTree::Moment last = tree.after(tree.steps());
        const std::string heading = concat("\n{\\large\\bfseries ", latexText(words.heading(index)), '}');
        const auto captioned = [](const std::string& caption, const Board& board) {
            return concat("\\begin{tabular}{@{}c@{}}", latexText(caption), R"(\\[2pt]{\large)",
                          latexBoard(board), "}\\end{tabular}");
        };
        text += key ? concat(heading, "\\par\n", latexTree(last, words), latexTerms(words.steps(tree)))
                    : concat('\n', title, heading, "\\hfill ", latexText(words.nameLine()),
                             " \\rule{65mm}{0.4pt}\\par\\smallskip\n",
                             captioned(words.startCaption(), *last.states.front().board), "\\qquad\n",
                             captioned(words.goalCaption(), tree.goal()), "\\par\\smallskip\n", rules,
                             "\\medskip\\hrule\n");
        text += "\\newpage\n";
    }
    return text + "\\end{document}\n";
}

} // namespace slidestar

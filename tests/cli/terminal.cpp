#include "tests/cli/terminal.h"

#include <QJsonDocument>

namespace slidestar::test {

std::vector<QJsonObject> Ending::objects() const {
    std::vector<QJsonObject> all;
    for (const std::string& line : split(out, '\n')) {
        const QJsonDocument document = QJsonDocument::fromJson(QByteArray::fromStdString(line));
        if (!document.isObject()) {
            throw std::runtime_error("not a JSON object: " + line);
        }
        all.push_back(document.object());
    }
    return all;
}

std::string Ending::fields(std::initializer_list<const char*> names) const {
    if (out.empty()) {
        return "no output: " + err;
    }
    return join(objects(), "; ", [&](const QJsonObject& object) {
        return join(names, " ", [&](const char* name) {
            const QJsonValue value = object[name];
            return value.isUndefined() ? "missing"
                   : value.isNull()    ? "null"
                                       : value.toVariant().toString().toStdString();
        });
    });
}

std::string Ending::refusal() const {
    return code == 2 && out.empty() ? err
                                    : concat("(exit code ", code, ", ", out.size(), " bytes of output)");
}

Ending Terminal::run(const Arguments& arguments, const std::string& input) const {
    QProcess process;
    start(process, arguments);
    process.write(QByteArray::fromStdString(input));
    return finish(process);
}

Ending Terminal::json(Arguments arguments, const std::string& input) const {
    arguments.insert(arguments.end(), {"--format", "json"});
    return run(arguments, input);
}

void Terminal::start(QProcess& process, const Arguments& arguments) const {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_CACHE_HOME", QString::fromStdString(os::toText(cache().parent_path())));
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(QString::fromStdString(os::toText(path())));
    QStringList list;
    std::ranges::transform(arguments, std::back_inserter(list), QString::fromStdString);
    process.start(SLIDESTAR_CLI, list);
}

Ending Terminal::finish(QProcess& process) {
    constexpr int hangsAfterMilliseconds = 240'000;
    process.closeWriteChannel();
    process.waitForFinished(hangsAfterMilliseconds);
    const bool exited = process.state() == QProcess::NotRunning &&
                        process.error() != QProcess::FailedToStart &&
                        process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

} // namespace slidestar::test

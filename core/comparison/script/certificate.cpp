#include "core/comparison/script/certificate.h"

#include "core/puzzle/notation.h"
#include "core/system/checksum.h"
#include "core/system/files.h"
#include "core/system/strings.h"

#include <cstring>

namespace slidestar {

namespace {

// A certificate's file is its subject (format version, goal, costs and script), the values, and their
// checksum.

std::string subjectOf(const Script& script, const HeuristicContext& context) {
    return concat("Slidestar check 1\n", toText(context.goal), context.costs.given() ? " " : "",
                  context.costs.text(), '\n', script.text);
}

std::filesystem::path certificatePath(const TableStore& store, const std::string& subject) {
    return store.directory() / "checks" / concat(std::hex, checksum(subject), ".check");
}

std::string checksumText(std::string_view values) {
    return concat(checksum(values));
}

/// Throws InputError if there is no sound file.
Certificate loadCertificate(const TableStore& store, const std::string& subject, int cells) {
    Certificate certificate{std::vector<float>(solvableBoardCount(cells))};
    const std::string file = store.directory().empty()
                                 ? ""
                                 : readFile(certificatePath(store, subject), {16 * megabyte, "a check"});
    const std::string_view rest = std::string_view(file).substr(std::min(file.size(), subject.size()));
    const std::string_view values = rest.substr(0, certificate.bytes());
    if (!file.starts_with(subject) || values.size() != certificate.bytes() ||
        rest.substr(values.size()) != checksumText(values)) {
        throw InputError("no check is recorded");
    }
    std::memcpy(certificate.values.data(), values.data(), values.size());
    return certificate;
}

/// Every edit of a script gets a file of its own, so only the newest are kept.
void removeOldest(const std::filesystem::path& directory) {
    constexpr std::size_t kept = 40;
    std::multimap<std::filesystem::file_time_type, std::filesystem::path> files;
    std::error_code error;
    for (const auto& entry : std::filesystem::directory_iterator(directory, error)) {
        files.emplace(entry.last_write_time(error), entry.path());
    }
    for (; files.size() > kept; files.erase(files.begin())) {
        std::filesystem::remove(files.begin()->second, error);
    }
}

} // namespace

void keepCertificate(const Script& script, const HeuristicContext& context, Certificate certificate) {
    TableStore& store = context.tables;
    const std::string subject = subjectOf(script, context);
    const auto kept = store.remember<Certificate>(subject, {}, [&] { return std::move(certificate); });
    if (store.directory().empty()) {
        return;
    }
    const std::filesystem::path path = certificatePath(store, subject);
    const std::string_view values(reinterpret_cast<const char*>(kept->values.data()), kept->bytes());
    std::error_code error;
    std::filesystem::create_directories(path.parent_path(), error);
    try {
        writeAtomically(path, {subject, values, checksumText(values)}, os::Durability::Cached);
    } catch (const WriteError&) {
        return; // it holds for this run of the program, and a later one can check again
    }
    removeOldest(path.parent_path());
}

std::shared_ptr<const Certificate> findCertificate(const Script& script, const HeuristicContext& context) {
    const int cells = context.goal.shape().cells();
    if (cells > maxEnumerableCells) {
        return nullptr;
    }
    try {
        const std::string subject = subjectOf(script, context);
        return context.tables.remember<Certificate>(
            subject, {}, [&] { return loadCertificate(context.tables, subject, cells); });
    } catch (const InputError&) {
        return nullptr;
    }
}

} // namespace slidestar

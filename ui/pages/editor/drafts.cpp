#include "ui/pages/editor/drafts.h"

#include "core/reading/text/decoding.h"
#include "core/system/errors.h"
#include "core/system/strings.h"
#include "ui/text/wording.h"

#include <QDir>

namespace slidestar::ui {

namespace {

constexpr const char* firstDraft = "draft.lua";

QFileInfoList allDrafts() {
    return QDir(dataPath({})).entryInfoList({firstDraft, "draft-*.lua"}, QDir::Files, QDir::Time);
}

} // namespace

Drafts::Drafts(Warn warn) : warn_(std::move(warn)), file_(firstDraft, warn_) {}

std::optional<QString> Drafts::open(const QString& fileName) {
    DataFile file(fileName, warn_);
    std::optional<QString> text;
    file.read([&](const std::string& bytes) {
        try {
            text = toQt(decodeText(bytes));
        } catch (const InputError& error) {
            throw InputError(concat("is damaged (", error.what(), ")"));
        }
        own_ = bytes;
        file_ = file;
        claim_.reset();
    });
    return text;
}

std::optional<QString> Drafts::openLatest() {
    const QFileInfoList drafts = allDrafts();
    return drafts.empty() ? std::nullopt : open(drafts.front().fileName());
}

bool Drafts::claim() {
    if (!claim_ || !claim_->isLocked()) {
        QDir().mkpath(dataPath({}));
        claim_ = std::make_unique<QLockFile>(file_.path() + ".lock");
        claim_->setStaleLockTime(0); // the lock is held until its program ends
        std::ignore = claim_->tryLock(0);
    }
    return claim_->error() != QLockFile::LockFailedError; // writing the file reports any other failure
}

bool Drafts::write(const std::string& text) {
    std::optional<std::string> onDisk;
    file_.read([&](const std::string& bytes) { onDisk = bytes; });
    if (text == own_ && onDisk && onDisk->starts_with(text)) {
        return false;
    }
    const bool taken = (onDisk && onDisk != own_) || !claim();
    for (int number = 2; taken; ++number) {
        file_ = DataFile(QString("draft-%1.lua").arg(number), warn_);
        claim_.reset();
        if (!QFileInfo::exists(file_.path()) && claim()) {
            break;
        }
    }
    if (file_.write(text)) {
        own_ = text;
    }
    return taken;
}

QFileInfoList Drafts::others() const {
    QFileInfoList drafts = allDrafts();
    drafts.removeAll(QFileInfo(file_.path()));
    return drafts;
}

} // namespace slidestar::ui

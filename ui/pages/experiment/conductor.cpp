#include "ui/pages/experiment/conductor.h"

#include "ui/text/wording.h"

namespace slidestar::ui {

Conductor::Conductor(const Batch& batch, Findings findings, Report report, Publish publish)
    : batch_(batch), findings_(std::move(findings)), report_(std::move(report)), publish_(std::move(publish)),
      tally_(batch) {
    findings_.boards = batch.boards;
    findings_.repeats = repeatsIn(batch).repeats();
}

void Conductor::progressed(const Progress& progress) {
    const std::scoped_lock lock(mutex_);
    if (progress.tablesBuilt) { // the one long thing before the first result
        report_(QObject::tr("Building pattern tables, once"), *progress.tablesBuilt);
    } else {
        tell(); // runs that ended just before a long one
    }
}

void Conductor::tell() {
    const double now = findings_.seconds = watch_.seconds();
    const std::size_t done = findings_.runs.size();
    if (now >= nextReport_) {
        const std::size_t planned = batch_.boards * batch_.contenders().size();
        report_(QObject::tr("%1 of %2 runs").arg(countText(done), countText(planned)),
                static_cast<double>(done) / static_cast<double>(planned));
        nextReport_ = now + 0.05;
    }
    if (now >= nextPublishing_ && std::exchange(published_, done) != done) {
        findings_.lines = tally_.lines();
        publish_(findings_);
        // Statistics and a copy of many runs take time, of which this spends a twentieth at most.
        nextPublishing_ = now + std::max(0.3, 20 * (watch_.seconds() - now));
    }
}

Findings Conductor::run(const std::stop_token& stop) && {
    const auto keep = [this](Run run) {
        const std::scoped_lock lock(mutex_);
        tally_.add(run);
        findings_.runs.push_back(std::move(run));
        tell();
    };
    tell();
    try {
        runBatch(batch_, stop, keep, this);
    } catch (const InputError& error) {
        if (findings_.runs.empty()) {
            throw;
        }
        findings_.error = sentence(error);
    }
    findings_.seconds = watch_.seconds();
    report_(QObject::tr("Finding the boards' depths"), 1);
    tally_.measureDepths(stop);
    findings_.lines = tally_.lines();
    findings_.running = false;
    return std::move(findings_);
}

} // namespace slidestar::ui

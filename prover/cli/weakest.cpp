#include "prover/cli/weakest.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "prover/cli/attempt.h"
#include "prover/cli/destinations.h"
#include "prover/portfolio/clock.h"
#include "prover/solve/modal_cube.h"

namespace margay {
namespace {

// Most systems are settled at once, and each that is settles others. So all get a short turn first.
constexpr double kFirstTurnSeconds = 0.25;
constexpr double kTurnGrowth = 4;

std::vector<std::string> names_of_systems(const ModalCube::Systems& systems) {
  std::vector<std::string> names;
  for (const ModalSystem* system : systems) names.emplace_back(system->name);
  return names;
}

class SystemSearch {
 public:
  SystemSearch(const Options& options, Supervisor& supervisor)
      : options_(options), supervisor_(supervisor) {
    // What was proved in the problem's own logic may fail in a weaker one.
    if (options_.focus.proved) options_.focus.proved->clear();
    options_.files.clear();
    options_.printed = {options.printed.contains("explain") ? "explain" : "tables"};
    options_.print_core = true;
    options_.request.minimize = options_.request.answers = false;
  }

  SystemsReport run(double deadline) {
    for (double turn = 0; !cube_.undecided().empty();) {
      const double share =
          (deadline - seconds_now()) / static_cast<double>(cube_.undecided().size());
      if (share <= turn) break;
      turn = std::min(share, std::max(kFirstTurnSeconds, turn * kTurnGrowth));
      bool needs_time = false;
      for (const ModalSystem* system : cube_.undecided()) {
        if (cube_.holds(*system) || cube_.fails(*system) || supervisor_.is_stopped()) continue;
        needs_time |= try_in(*system, turn) == Status::kTimeout;
      }
      if (!needs_time) break;
    }
    return {names_of_systems(cube_.weakest_holding()), names_of_systems(cube_.strongest_failing()),
            names_of_systems(cube_.undecided()), names_of_systems(cube_.just_below()), evidence()};
  }

  // Faults that no system is to blame for, such as a full disk.
  const std::vector<ReportedWarning>& warnings() const { return warnings_; }

 private:
  Status try_in(const ModalSystem& system, double seconds) {
    Options options = options_;
    options.focus.system = system.name;
    options.request.start = seconds_now();
    options.request.seconds = seconds;
    move_outputs_into(options, options.focus.system);
    Report report = attempt(options, supervisor_);
    const Status status = report.status;
    if (is_proof(status)) cube_.note_proof(system);
    if (is_disproof(status)) cube_.note_countermodel(system);
    if (exit_code_of(status) > 1)
      warnings_.push_back({kSystemFailed, "in " + options.focus.system + ": " + report.message});
    if (is_answer(status)) answers_.emplace(&system, std::move(report));
    return status;
  }

  // A system without a countermodel of its own is served by that of a stronger one.
  std::vector<Report> evidence() {
    std::set<const ModalSystem*> shown;
    for (const auto& systems :
         {cube_.weakest_holding(), cube_.strongest_failing(), cube_.just_below()}) {
      shown.insert(systems.begin(), systems.end());
    }
    std::vector<Report> reports;
    for (auto& [system, report] : answers_) {
      if (shown.contains(system)) reports.push_back(std::move(report));
    }
    return reports;
  }

  Options options_;
  Supervisor& supervisor_;
  ModalCube cube_;
  std::map<const ModalSystem*, Report> answers_;
  std::vector<ReportedWarning> warnings_;
};

}  // namespace

Report attempt_in_all_systems(const Options& options, Supervisor& supervisor) {
  Options own = options;
  own.request.seconds /= 2;
  Report report = attempt(own, supervisor);
  if (exit_code_of(report.status) > 1) return report;
  SystemSearch search(options, supervisor);
  report.systems = search.run(options.request.start + options.request.seconds);
  report.warnings.insert(report.warnings.end(), search.warnings().begin(), search.warnings().end());
  report.total_seconds = seconds_now() - options.request.start;
  return report;
}

}  // namespace margay

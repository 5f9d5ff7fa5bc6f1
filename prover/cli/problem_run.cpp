#include "prover/cli/problem_run.h"

#include <filesystem>
#include <utility>

#include "prover/cli/attempt.h"
#include "prover/cli/destinations.h"
#include "prover/cli/weakest.h"
#include "prover/portfolio/clock.h"
#include "trusted/verdict/saved_goals.h"

namespace margay {
namespace {

Report survey_of(const Options& options, Supervisor& supervisor) {
  const Options reading{.action = Action::kSurvey,
                        .problem = options.problem,
                        .focus = options.focus,
                        .request = options.request};
  Report report = attempt(reading, supervisor);
  if (report.status == Status::kSuccess && options.seeks_weakest && !report.survey.has_systems) {
    return {Status::kUsageError, "--weakest needs a problem in a modal or hybrid logic"};
  }
  return report;
}

Printout answer_to(Options options, const std::optional<std::string>& subfolder,
                   Supervisor& supervisor) {
  if (supervisor.is_stopped()) return untried_printout(options);
  if (subfolder) move_outputs_into(options, *subfolder);
  return printout_of(
      (options.seeks_weakest ? attempt_in_all_systems : attempt)(options, supervisor), options);
}

void go_goal_by_goal(Options options, const std::vector<std::string>& goals,
                     const std::string& subfolder, Supervisor& supervisor,
                     absl::FunctionRef<void(const Printout&)> emit) {
  options.print_core = true;
  const std::optional<std::string> last = options.focus.goal;
  std::set<std::string>& proved = options.focus.proved.emplace();
  for (const std::string& goal : goals) {
    options.focus.goal = goal;
    options.request.start = seconds_now();
    const Printout printout =
        answer_to(options, std::filesystem::path(subfolder) / folder_name(goal), supervisor);
    if (is_proof(printout.status)) proved.insert(goal);
    emit(printout);
    if (goal == last) return;
  }
}

}  // namespace

void run_problem(const Options& options, const std::optional<std::string>& subfolder,
                 Supervisor& supervisor, absl::FunctionRef<void(const Printout&)> emit) {
  if (options.action != Action::kProve || (!options.goes_goal_by_goal && !options.seeks_weakest)) {
    return emit(answer_to(options, subfolder, supervisor));
  }
  const Report surveyed = survey_of(options, supervisor);
  if (surveyed.status != Status::kSuccess) return emit(printout_of(surveyed, options));
  Options known = options;
  known.texts = &surveyed.survey.texts;
  if (!options.goes_goal_by_goal) return emit(answer_to(known, subfolder, supervisor));
  if (surveyed.survey.goals.empty())
    return emit(answer_to(known, subfolder.value_or(""), supervisor));
  go_goal_by_goal(known, surveyed.survey.goals, subfolder.value_or(""), supervisor, emit);
}

}  // namespace margay

#include "trusted/translate/read_problem.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "trusted/tptp/modal_words.h"
#include "trusted/tptp/source.h"
#include "trusted/translate/datatypes.h"
#include "trusted/translate/dependent/erasure.h"
#include "trusted/translate/logics/logics.h"
#include "trusted/translate/modal/embedding.h"
#include "trusted/translate/tuple_laws.h"

namespace margay {
namespace {

void impose_system(Reading& reading, const std::string& system) {
  const auto conditions = tptp::frame_conditions_of(std::string(tptp::kModalSystemPrefix) + system);
  if (!conditions)
    throw InputFailure(Status::kUsageError, "no modal system is named " + tptp::quoted(system));
  if (!reading.logic || !reading.logic->definition->system.empty()) {
    throw InputFailure(Status::kUsageError, "--system needs a problem in a modal or hybrid logic");
  }
  for (Modality& modality : reading.logic->modalities) modality.conditions = *conditions;
}

void leave_out(Problem& problem, const std::string& name) {
  problem.set_aside([&](const Formula& formula) {
    return formula.name == name && formula.role != Role::kConjecture &&
           formula.role != Role::kBackground;
  });
  if (std::ranges::count(problem.aside, name, &Formula::name) == 0) {
    throw InputFailure(Status::kUsageError,
                       "the problem has no premise named " + tptp::quoted(name));
  }
}

std::unique_ptr<const Problem> translated(const std::string& path,
                                          std::optional<std::string_view> text,
                                          ReadOptions options) {
  options.logics = all_logics();
  Reading reading = read_input(path, text, options);
  const Focus& focus = options.focus;
  Problem& problem = *reading.problem;
  assume_tuple_laws(problem);
  if (!reading.logic && !reading.dependent_types) {
    assume_datatype_laws(problem, reading.datatype_members, LawsOf::kMentioned);
  } else if (!reading.datatype_members.empty()) {
    problem.leave_unstated("datatypes beside dependent types or a non-classical logic");
  }
  if (!focus.system.empty()) impose_system(reading, focus.system);
  if (reading.logic) embed(problem, std::move(*reading.logic));
  if (reading.dependent_types) erase_dependent_types(problem, *reading.dependent_types);
  if (focus.goal) {
    problem.set_aside(
        [&](const Formula& formula) { return reading.goals_aside.contains(formula.goal); });
  }
  for (const std::string& name : focus.without) {
    if (name != focus.goal) leave_out(problem, name);
  }
  pose_obligations(problem, focus.goal);
  return std::move(reading.problem);
}

}  // namespace

std::unique_ptr<const Problem> read_problem(const std::string& path, const ReadOptions& options) {
  return translated(path, {}, options);
}

std::unique_ptr<const Problem> parse_problem(std::string_view text, const std::string& name,
                                             const ReadOptions& options) {
  return translated(name, text, options);
}

ReadOptions options_from_environment() {
  const char* root = std::getenv("TPTP");
  return {.tptp_root = root == nullptr ? "" : root};
}

}  // namespace margay

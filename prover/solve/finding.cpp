#include "prover/solve/finding.h"

#include <algorithm>
#include <utility>

#include "certify/lambdapi/definitions_module.h"
#include "certify/lambdapi/model_module.h"
#include "certify/tables/failing_values.h"
#include "certify/tstp/input.h"
#include "certify/valuation/valuation_views.h"
#include "prover/model/evaluation.h"
#include "prover/solve/back_ends.h"

namespace margay {
namespace {

bool ignores_goal(const Problem& problem, const ClauseList& steps) {
  const Role goal = problem.has(Role::kConjecture) ? Role::kConjecture : Role::kNegatedConjecture;
  return problem.has(goal) && std::ranges::none_of(steps, [&](const Clause* clause) {
           return clause->step().rule == Rule::kInput && clause->step().input()->role == goal;
         });
}

}  // namespace

Finding finding_of(const Refutation& refutation, const Statement& statement,
                   const Request& request) {
  Finding finding{.found_at = seconds_now()};
  const Problem& problem = statement.problem();
  const ClauseList steps = ancestors(refutation.empty_clause);
  for (const Clause* clause : steps) ++finding.evidence.used[clause->step().rule];
  for (const Formula* formula : quoted_formulas(problem, steps)) {
    if (formula->role == Role::kConjecture) continue;
    finding.premises.push_back(static_cast<uint32_t>(formula - problem.formulas.data()));
  }
  finding.ignores_goal = ignores_goal(problem, steps);

  FoundProof proof(statement, refutation);
  if (request.check || request.wants_certificate) finding.evidence.modules = proof.modules(request);
  for (const BackEnd& back_end : back_ends()) {
    if (!request.texts.contains(back_end.name)) continue;
    finding.evidence.texts.emplace(back_end.name, back_end.write(proof, request));
  }
  finding.writing_seconds = seconds_now() - finding.found_at;
  return finding;
}

Finding finding_of(const Disproof& disproof, const Statement& statement, const Request& request) {
  Finding finding{.is_model = true, .found_at = seconds_now()};
  finding.evidence.model_module =
      write_lambdapi_model(statement, disproof.terms.signature(), disproof.model);
  const FoundModel model{disproof, finding.evidence.model_module};
  bool is_tabulated = false;
  const auto tabulate = [&] {
    if (!std::exchange(is_tabulated, true))
      tabulate_definitions(disproof.model, disproof.terms, request.shows_definitions);
  };
  for (const ModelBackEnd& back_end : model_back_ends()) {
    if (!request.texts.contains(back_end.name)) continue;
    if (back_end.shows_definitions) tabulate();
    finding.evidence.texts.emplace(back_end.name, back_end.write(model, request));
  }
  // Only a modal problem needs the tables of its definitions for this.
  if (statement.problem().kripke) tabulate();
  finding.evidence.failing_values = failing_values(disproof.terms.signature(), disproof.model);
  if (request.wants_model_data) {
    tabulate();
    finding.evidence.model = model_data(disproof.terms.signature(), disproof.model);
  }
  finding.writing_seconds = seconds_now() - finding.found_at;
  return finding;
}

Finding finding_of(const DefinedDisproof& disproof, const Statement& statement, Terms& terms,
                   const Request& request) {
  Finding finding{.is_model = true, .found_at = seconds_now()};
  Evidence& evidence = finding.evidence;
  evidence.is_by_definitions = true;
  evidence.model_module = write_lambdapi_definitions(statement, disproof.proof);
  evidence.failing_values = failing_values(statement.problem(), disproof.valuation);
  const FoundDefinitions model{statement.problem(), terms, disproof.valuation,
                               evidence.model_module};
  for (const ModelBackEnd& back_end : model_back_ends()) {
    if (request.texts.contains(back_end.name))
      evidence.texts.emplace(back_end.name, back_end.write_definitions(model, request));
  }
  if (request.wants_model_data)
    evidence.model = valuation_data(statement.problem(), disproof.valuation);
  finding.writing_seconds = seconds_now() - finding.found_at;
  return finding;
}

CheckedAnswer checked(const Finding& finding, const Statement& statement) {
  if (finding.is_model) return {statement, as_model_package(finding.evidence.model_module)};
  return {statement, as_package(finding.evidence.modules)};
}

}  // namespace margay

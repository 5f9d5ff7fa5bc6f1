#include "prover/cli/evidence.h"

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>

#include "certify/check/checker.h"
#include "certify/lambdapi/model_module.h"
#include "certify/lambdapi/package.h"
#include "certify/lambdapi/problem_module.h"
#include "prover/cli/back_ends.h"
#include "prover/cli/core.h"
#include "prover/model/evaluation.h"
#include "prover/portfolio/clock.h"

namespace margay {
namespace {

// problem.lp is written from the problem, so as a rule the two need no comparing. But a fact is
// stated by the search, and so are the types at which a premise about sorts is taken.
bool needs_comparison(const ClauseList& steps) {
  return std::ranges::any_of(steps, [](const Clause* clause) {
    const InputFormula* input = clause->step().input();
    if (input == nullptr || input->source == nullptr) return false;
    return input->source->role == Role::kBackground ||
           (input->source->ranges_over_sorts && !input->type_arguments.empty());
  });
}

void expect_accepted(const LambdapiModules& modules, Problem& problem, const ClauseList& steps) {
  std::optional<std::string> reference;
  if (needs_comparison(steps)) reference = write_whole_problem_module(problem);
  std::vector<PackageFile> files = package_files(modules, LambdapiBase::kBundled);
  const check::Verdict verdict = check::check_package(
      {std::move(files[0].text), std::move(files[1].text), std::move(files[2].text),
       std::move(files[3].text), std::move(files[4].text)},
      reference);
  if (verdict.refusal) throw std::logic_error("the checker refuses " + verdict.refusal->message());
}

bool ignores_goal(const Problem& problem, const ClauseList& steps) {
  const Role goal = problem.has(Role::kConjecture) ? Role::kConjecture : Role::kNegatedConjecture;
  return problem.has(goal) && std::ranges::none_of(steps, [&](const Clause* clause) {
           return clause->step().rule == Rule::kInput && clause->step().input()->role == goal;
         });
}

Report report_of(const Options& options, Problem& problem, const Refutation& refutation) {
  const double start = seconds_now();
  Report report{problem.has(Role::kConjecture) ? Status::kTheorem : Status::kUnsatisfiable};
  const ClauseList steps = ancestors(refutation.empty_clause);
  FoundProof proof(problem, refutation);
  if (options.check) {
    const LambdapiModules& modules = proof.modules();
    const double written = seconds_now();
    expect_accepted(modules, problem, steps);
    report.seconds.checking = seconds_now() - written;
  }
  report.message = options.check ? "Every step of the proof has passed the built-in checker."
                                 : "The proof has not been checked, because of --no-check.";

  for (const Clause* clause : steps) ++report.used[clause->step().rule];
  report.premises = premises_of(problem, steps);
  if (ignores_goal(problem, steps)) {
    report.message +=
        "\nWarning: the proof does not use the conjecture, so the axioms contradict each other.";
  }

  if (!options.certificate_folder.empty()) report.modules = proof.modules();
  for (const BackEnd& back_end : back_ends()) {
    if (options.printed.contains(back_end.name) || options.files.contains(back_end.name)) {
      report.texts.emplace(back_end.name, back_end.write(proof, options));
    }
  }
  report.seconds.writing = seconds_now() - start - report.seconds.checking;
  return report;
}

// Here a formula that is left out would be a fault, so the whole problem is always compared.
void expect_accepted(const std::string& model_module, Problem& problem) {
  std::vector<PackageFile> files = model_package_files(model_module);
  const check::Verdict verdict = check::check_model_package(
      {std::move(files[0].text), std::move(files[1].text), std::move(files[2].text)},
      write_whole_problem_module(problem));
  if (verdict.refusal) throw std::logic_error("the checker refuses " + verdict.refusal->message());
}

Report report_of(const Options& options, Problem& problem, const Disproof& disproof) {
  const double start = seconds_now();
  Report report{problem.has(Role::kConjecture) ? Status::kCounterSatisfiable
                                               : Status::kSatisfiable};
  std::string module = write_lambdapi_model(problem, disproof.model);
  if (options.check) {
    const double written = seconds_now();
    expect_accepted(module, problem);
    report.seconds.checking = seconds_now() - written;
  }
  report.message = options.check ? "A finite model has passed the built-in checker."
                                 : "The model has not been checked, because of --no-check.";

  if (!options.model_folder.empty()) report.model_module = std::move(module);
  bool is_tabulated = false;
  for (const ModelBackEnd& back_end : model_back_ends()) {
    if (!options.printed.contains(back_end.name) && !options.files.contains(back_end.name))
      continue;
    if (back_end.shows_definitions && !std::exchange(is_tabulated, true)) {
      tabulate_definitions(disproof.model, disproof.terms);
    }
    report.texts.emplace(back_end.name, back_end.write(problem, disproof));
  }
  report.seconds.writing = seconds_now() - start - report.seconds.checking;
  return report;
}

Report report_of(const Options& /*options*/, Problem& /*problem*/, NoAnswer /*nothing*/) {
  return {Status::kGaveUp};
}

}  // namespace

Report report_of_answer(const Options& options, Problem& problem, const Answer& answer) {
  return std::visit([&](const auto& kind) { return report_of(options, problem, kind); }, answer);
}

}  // namespace margay

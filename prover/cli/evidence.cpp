#include "prover/cli/evidence.h"

#include <algorithm>
#include <stdexcept>

#include "certify/check/checker.h"
#include "certify/dot.h"
#include "certify/lambdapi.h"
#include "certify/package.h"
#include "certify/tstp.h"
#include "prover/portfolio/clock.h"

namespace margay {
namespace {

void expect_accepted(const LambdapiModules& modules) {
  std::vector<PackageFile> files = package_files(modules, LambdapiBase::kBundled);
  const check::Verdict verdict = check::check_package(
      {std::move(files[0].text), std::move(files[1].text), std::move(files[2].text),
       std::move(files[3].text), std::move(files[4].text)});
  if (verdict.refusal) throw std::logic_error("the checker refuses " + verdict.refusal->message());
}

bool has_role(const Problem& problem, Role role) {
  return std::ranges::count(problem.formulas, role, &Formula::role) > 0;
}

bool ignores_goal(const Problem& problem, const ClauseList& steps) {
  const Role goal =
      has_role(problem, Role::kConjecture) ? Role::kConjecture : Role::kNegatedConjecture;
  return has_role(problem, goal) && std::ranges::none_of(steps, [&](const Clause* clause) {
           return clause->step().rule == Rule::kInput && clause->step().input->role == goal;
         });
}

}  // namespace

Report report_of_proof(const Options& options, Problem& problem, const Clauses& clauses,
                       const Clause* refutation) {
  const double start = seconds_now();
  Report report{has_role(problem, Role::kConjecture) ? Status::kTheorem : Status::kUnsatisfiable};
  const bool wants_certificate = options.print_lambdapi || !options.certificate_folder.empty();
  LambdapiModules modules;
  if (options.check || wants_certificate) modules = write_lambdapi(problem, clauses, refutation);
  if (options.check) {
    const double written = seconds_now();
    expect_accepted(modules);
    report.seconds.checking = seconds_now() - written;
  }
  report.message = options.check ? "Every step of the proof has passed the built-in checker."
                                 : "The proof has not been checked, because of --no-check.";

  const ClauseList steps = ancestors(refutation);
  for (const Clause* clause : steps) ++report.used[clause->step().rule];
  if (ignores_goal(problem, steps)) {
    report.message +=
        "\nWarning: the proof does not use the conjecture, so the axioms contradict each other.";
  }

  if (wants_certificate) report.modules = std::move(modules);
  if (options.print_tstp) report.tstp = write_tstp(problem, clauses, refutation);
  if (!options.dot_file.empty()) report.dot = write_dot(problem, clauses, refutation);
  report.seconds.writing = seconds_now() - start - report.seconds.checking;
  return report;
}

}  // namespace margay

// One strategy's attempt on a problem given as text, within the test's own process.
#pragma once

#include <algorithm>
#include <string_view>
#include <utility>

#include "certify/lambdapi/problem_module.h"
#include "certify/lambdapi/proof_module.h"
#include "certify/lambdapi/script_module.h"
#include "prover/solve/engines.h"
#include "support/certificates.h"
#include "support/parsed_problem.h"

namespace margay {

class ProofSearch {
 public:
  // Giving up after `given_limit` given clauses keeps a test finite without reading a clock.
  ProofSearch(std::string_view text, Strategy strategy, int given_limit)
      : parsed_(text), strategy_(std::move(strategy)) {
    strategy_.given_limit = given_limit;
    engine_ = make_engine({problem(), parsed_.terms(), parsed_.input()}, strategy_, statistics_);
    const Answer answer = engine_->run();
    if (const auto* found = std::get_if<Refutation>(&answer)) {
      clauses_ = &found->clauses;
      refutation_ = found->empty_clause;
    }
  }

  const Problem& problem() { return parsed_.problem(); }
  Signature& signature() { return parsed_.terms().signature(); }
  const std::vector<InputFormula>& input() const { return parsed_.input(); }
  bool proved() const { return refutation_ != nullptr; }
  const Statistics& statistics() const { return statistics_; }
  bool fired(Rule rule) const { return statistics_.fired[rule] > 0; }

  // The rest need a proof.
  bool proof_uses(Rule rule) const {
    return std::ranges::any_of(ancestors(refutation_),
                               [&](const Clause* clause) { return clause->step().rule == rule; });
  }
  Elaboration elaboration() const { return {*clauses_, refutation_}; }
  LambdapiModules certificate() { return write_lambdapi(parsed_.statement(), elaboration()); }
  LambdapiModules script() {
    return write_lambdapi_script(parsed_.statement(), *clauses_, refutation_);
  }

  // Both take both styles, and compare them with the problem. The first spares the start of
  // Lambdapi.
  std::string refusal_by_checker() {
    return checker_refusal(as_package(certificate()), &parsed_.statement()) +
           checker_refusal(as_package(script()), &parsed_.statement());
  }
  void expect_certified() {
    for (const LambdapiModules& modules : {certificate(), script()})
      expect_valid_certificate(modules, LambdapiBase::kBundled, &parsed_.statement());
  }

 private:
  ParsedProblem parsed_;
  Statistics statistics_;
  Strategy strategy_;
  std::unique_ptr<Engine> engine_;
  const Clauses* clauses_ = nullptr;
  const Clause* refutation_ = nullptr;
};

}  // namespace margay

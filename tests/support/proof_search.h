// One strategy's attempt on a problem given as text, within the test's own process.
#pragma once

#include <algorithm>
#include <string_view>

#include "certify/lambdapi.h"
#include "certify/lambdapi_problem.h"
#include "prover/search/attempt.h"
#include "support/certificates.h"
#include "support/parsed_problem.h"

namespace margay {

class ProofSearch {
 public:
  // Giving up after `given_limit` given clauses keeps a test finite without reading a clock.
  ProofSearch(std::string_view text, Strategy strategy, int given_limit)
      : parsed_(text), clauses_(parsed_.terms(), statistics_.fired) {
    strategy.given_limit = given_limit;
    refutation_ = attempt(parsed_.input(), strategy, clauses_, statistics_);
  }

  Problem& problem() { return parsed_.problem(); }
  const std::vector<InputFormula>& input() const { return parsed_.input(); }
  bool proved() const { return refutation_ != nullptr; }
  bool fired(Rule rule) const { return statistics_.fired[rule] > 0; }

  // The rest need a proof.
  bool proof_uses(Rule rule) const {
    return std::ranges::any_of(ancestors(refutation_),
                               [&](const Clause* clause) { return clause->step().rule == rule; });
  }
  LambdapiModules certificate() { return write_lambdapi(problem(), clauses_, refutation_); }

  // Both also compare the certificate with the problem. The first spares the start of Lambdapi.
  std::string refusal_by_checker() {
    return checker_refusal(as_package(certificate()), write_whole_problem_module(problem()));
  }
  void expect_certified() {
    expect_valid_certificate(certificate(), LambdapiBase::kBundled,
                             write_whole_problem_module(problem()));
  }

 private:
  ParsedProblem parsed_;
  Statistics statistics_;
  Clauses clauses_;
  const Clause* refutation_ = nullptr;
};

}  // namespace margay

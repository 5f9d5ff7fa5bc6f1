// Easy modal theorems that come in any size: the tableau's work and the text of its derivation must
// grow with them, and no faster.
#include <absl/strings/match.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_split.h>
#include <doctest/doctest.h>

#include <string>
#include <variant>

#include "certify/lambdapi/proof_module.h"
#include "certify/tstp/derivation.h"
#include "prover/tableau/tableau_engine.h"
#include "support/certificates.h"
#include "support/family.h"
#include "support/parsed_problem.h"

namespace margay {
namespace {

struct TableauProof {
  TableauProof(const char* system, const std::string& formulas) {
    ParsedProblem parsed(absl::StrCat("tff(s,logic,$modal == [$modalities == $modal_system_",
                                      system, "]).", formulas));
    const Strategy strategy;
    Statistics statistics;
    const auto engine = make_tableau_engine({parsed.problem(), parsed.terms(), parsed.input()},
                                            strategy, statistics);
    const Answer answer = engine->run();
    const auto* refutation = std::get_if<Refutation>(&answer);
    if (refutation == nullptr) return;
    clauses = refutation->empty_clause->id();
    derivation = write_tstp(parsed.problem(), refutation->clauses, refutation->empty_clause);
    const Elaboration elaboration(refutation->clauses, refutation->empty_clause);
    CHECK(checker_refusal(as_package(write_lambdapi(parsed.statement(), elaboration)),
                          &parsed.statement()) == "");
  }

  size_t clauses = 0;  // Made on the way. None without a proof.
  std::string derivation;
};

void expect_tableau_in_proportion(const char* system, int size, const Family& family) {
  CAPTURE(family(2));
  const TableauProof small(system, family(size / 10));
  const TableauProof large(system, family(size));
  REQUIRE(small.clauses > 0);
  REQUIRE(large.clauses > 0);
  CHECK(large.clauses <= 15 * small.clauses);
  CHECK(large.derivation.size() <= 15 * small.derivation.size());
}

std::string nested(int depth, const char* opening, const char* core) {
  return joined(depth, "", [&](int) { return opening; }) + core + std::string(depth, ')');
}

TEST_CASE("a frame condition is not tried on every modality") {
  expect_tableau_in_proportion("S4", 300, [](int n) {
    const auto knows = [](int i) { return absl::StrCat("tff(a", i, ",axiom,[#a", i, "] p)."); };
    return joined(n, "", knows) + "tff(g,conjecture,p).";
  });
}

TEST_CASE("a deep modal formula is not restated at each level") {
  expect_tableau_in_proportion("K", 700, [](int n) {
    return absl::StrCat("tff(g,conjecture,", nested(n, "([.] ", "(p & q)"), " => ",
                        nested(n, "([.] ", "p"), ").");
  });
  expect_tableau_in_proportion("K", 500, [](int n) {
    return absl::StrCat("tff(a,axiom,", nested(n, "<.> (r & ", "p & q"), "). tff(g,conjecture,",
                        nested(n, "<.> (r & ", "p"), ").");
  });
}

TEST_CASE("layers keep the depth of a formula") {
  const std::string problem = absl::StrCat("tff(g,conjecture,", nested(100, "([.] ", "p"), " => ",
                                           nested(132, "([.] ", "p"), ").");
  CHECK(TableauProof("K", problem).clauses == 0);
  CHECK(TableauProof("K4", problem).clauses > 0);
}

TEST_CASE("the step that names a formula in layers cites the definitions of them all") {
  const TableauProof proof("K",
                           absl::StrCat("tff(g,conjecture,", nested(100, "([.] ", "$true"), ")."));
  size_t definitions = 0;
  for (const absl::string_view line : absl::StrSplit(proof.derivation, '\n')) {
    definitions += absl::StartsWith(line, "thf(def") && absl::StrContains(line, ", definition, ");
    if (!absl::StrContains(line, "inference(name,")) continue;
    for (size_t i = 1; i <= definitions; ++i) {
      CHECK(absl::StrContains(line, absl::StrCat(" def", i, "_definition")));
    }
    break;
  }
  CHECK(definitions == 4);
}

}  // namespace
}  // namespace margay

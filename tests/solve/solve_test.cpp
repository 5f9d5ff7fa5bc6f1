// The prover as a front end sees it.
#include <doctest/doctest.h>
#include <gmpxx.h>
#include <sys/resource.h>
#include <unistd.h>

#include <string>
#include <vector>

#include "prover/portfolio/child.h"
#include "prover/solve/solve.h"
#include "trusted/translate/read_problem.h"

namespace margay {
namespace {

constexpr const char* kSyllogism =
    "fof(men,axiom,![X]:(man(X) => mortal(X))). fof(idle,axiom,r). fof(s,axiom,man(socrates)).";

std::vector<std::string> core_names(const Result& result) {
  std::vector<std::string> names;
  for (const Formula* premise : result.core) names.push_back(premise->name);
  return names;
}

TEST_CASE("solve() returns a proof with its core, its witnesses and its texts") {
  const auto problem = parse_problem(std::string(kSyllogism) + "fof(q,question,?[X]:mortal(X)).");
  int interim_results = 0;
  const Result result =
      solve(*problem, {.texts = {"tstp"}, .on_interim = [&](const Result& so_far) {
                         ++interim_results;
                         CHECK(so_far.witnesses.state == Witnesses::State::kStillSought);
                       }});
  CHECK(result.status == Status::kTheorem);
  CHECK((result.checked && result.checked->status() == Status::kTheorem));
  CHECK(core_names(result) == std::vector<std::string>{"men", "s"});
  CHECK(result.witnesses.answers.at(0).alternatives ==
        std::vector<std::vector<std::string>>{{"socrates"}});
  CHECK(result.evidence.texts.size() == 1);
  CHECK(result.evidence.texts.at("tstp").find("$false") != std::string::npos);
  CHECK(result.seconds.checking > 0);
  CHECK(interim_results == 1);
}

TEST_CASE("solve() leaves the problem as it was, so it can be asked again") {
  const auto problem = parse_problem("tff(g,conjecture,?[X:$int]:X = $sum(2,3)).");
  const size_t declarations = problem->declarations.size();
  const Result first = solve(*problem, {.answers = true});
  const Result second =
      solve(*problem, {.check = false, .wants_certificate = true, .style = LambdapiStyle::kTerm});
  CHECK(first.status == Status::kTheorem);
  CHECK(first.witnesses.state == Witnesses::State::kFound);
  CHECK(second.evidence.modules.proof == first.evidence.modules.proof);
  CHECK_FALSE(second.checked);
  CHECK(problem->declarations.size() == declarations);
}

TEST_CASE("solve() gives warnings and the reason for giving up as data") {
  const auto contradictory =
      parse_problem("fof(a,axiom,p). fof(b,axiom,~p). fof(g,conjecture,q). fof(h,conjecture,r).");
  const Result proof = solve(*contradictory, {});
  REQUIRE(proof.warnings.size() == 2);
  CHECK(proof.warnings[0].code == "several-conjectures");
  CHECK(proof.warnings[1].code == kContradictoryAxioms);

  const auto wrong = parse_problem(std::string(kSyllogism) + "fof(g,conjecture,mortal(zeus)).");
  CHECK(solve(*wrong, {}).status == Status::kCounterSatisfiable);
  CHECK(solve(*wrong, {.strategy = Strategy()}).reason == Reason::kStrategiesExhausted);
  CHECK(solve(*wrong, {.start = seconds_now() - 2, .seconds = 1}).reason == Reason::kTimeLimit);
  const auto streams = parse_problem("tff(t,type-codatatype,t:$tType). tff(a,axiom,![X:t]:X = X).");
  const Result barred = solve(*streams, {.mode = Mode::kDisprove});
  CHECK(barred.reason == Reason::kNoModelFinder);
  CHECK(barred.detail == "the role 'type-codatatype'");
}

TEST_CASE("a number for which there is no memory ends a worker as any other allocation does") {
#ifdef __SANITIZE_ADDRESS__
  MESSAGE("SKIPPED the test of GMP's memory: AddressSanitizer needs its addresses");
#else
  Child child([](const Reply&) {
    make_gmp_report_exhausted_memory();
    const rlimit limit{virtual_bytes(getpid()) + (size_t{1} << 28), RLIM_INFINITY};
    setrlimit(RLIMIT_AS, &limit);
    mpz_class huge = 1;
    huge <<= size_t{1} << 34;
  });
  std::optional<Fate> fate;
  while (!fate) fate = child.receive();
  CHECK(fate->kind == Fate::Kind::kOutOfMemory);
#endif
}

}  // namespace

}  // namespace margay

// The whole program, with a search that makes an unsound step.
#include <doctest/doctest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

#include "prover/cli/run.h"
#include "prover/portfolio/schedule.h"
#include "support/sandbox.h"

namespace margay {
namespace {

using OnEnd = const std::function<void(const Clause*)>&;

// Drops the conjecture's literal, which no elaboration can justify.
const Clause* lose_a_literal(std::span<const InputFormula> input, const Strategy&, Clauses& clauses,
                             Statistics&, OnEnd on_end) {
  on_end(clauses.derive({}, Rule::kDD, clauses.input(input.back())));
  return nullptr;
}

// Claims the conjecture by definition. That elaborates, to a term that only the checker refuses.
const Clause* define_the_goal(std::span<const InputFormula> input, const Strategy&,
                              Clauses& clauses, Statistics&, OnEnd on_end) {
  const Clause* denial = clauses.input(input.back());
  const Literal claim = (*denial)[0].negated();
  const Clause* defined = clauses.derive({&claim, 1}, {.rule = Rule::kDefine});
  const std::array<Premise, 2> premises = {{{denial}, {defined}}};
  on_end(clauses.derive({}, {.rule = Rule::kSR, .premises = premises}));
  return nullptr;
}

template <Search kLater>
const Clause* cheat_in_first_slice(std::span<const InputFormula> input, const Strategy& strategy,
                                   Clauses& clauses, Statistics& statistics, OnEnd on_end) {
  const bool is_first = to_string(strategy) == to_string(schedule_for(input, 60)[0].strategy);
  return (is_first ? define_the_goal : kLater)(input, strategy, clauses, statistics, on_end);
}

const Clause* search_for_ever(std::span<const InputFormula>, const Strategy&, Clauses&, Statistics&,
                              OnEnd) {
  pause();
  return nullptr;
}

CommandResult run_with(Search search, const std::string& problem,
                       std::vector<std::string> arguments = {}) {
  arguments.push_back(MARGAY_SOURCE_DIR "/tests/cases/" + problem);
  std::array<int, 2> ends{};
  REQUIRE(pipe(ends.data()) == 0);
  const pid_t child = fork();
  if (child == 0) {
    dup2(ends[1], STDOUT_FILENO);
    dup2(ends[1], STDERR_FILENO);
    _exit(run_margay(arguments, search));
  }
  close(ends[1]);
  CommandResult result;
  for (char letter = 0; read(ends[0], &letter, 1) == 1;) result.out += letter;
  close(ends[0]);
  int status = 0;
  waitpid(child, &status, 0);
  result.exit_code = WEXITSTATUS(status);
  return result;
}

}  // namespace

TEST_CASE("an unsound step gives Error, whether the elaborator or the checker finds it") {
  const std::vector<std::string> one_slice = {"--strategy", "default"};
  const CommandResult unjustified = run_with(lose_a_literal, "not-captured.p", one_slice);
  CHECK(unjustified.status() == "Error");
  CHECK(unjustified.says("A proof was dropped (cannot certify a DD step"));

  const CommandResult refused = run_with(define_the_goal, "not-captured.p", one_slice);
  CHECK(refused.status() == "Error");
  CHECK(refused.exit_code == 3);
  CHECK(refused.says("A proof was dropped (the checker refuses proof.lp"));
}

TEST_CASE("only --no-check lets an unsound step through, and the output says so") {
  const CommandResult result =
      run_with(define_the_goal, "not-captured.p", {"--strategy", "default", "--no-check"});
  CHECK(result.status() == "Theorem");
  CHECK(result.says("has not been checked"));
}

TEST_CASE("after a dropped proof the search goes on") {
  const CommandResult proved = run_with(cheat_in_first_slice<attempt>, "cantor.p");
  CHECK(proved.status() == "Theorem");
  CHECK(proved.says("A proof was dropped"));
  CHECK(run_with(cheat_in_first_slice<search_for_ever>, "cantor.p", {"-t", "2"}).status() ==
        "Error");
}

TEST_CASE("the comment after the status says that the proof was checked") {
  Sandbox box;
  CHECK(box.run(R"(margay "$CASES"/cantor.p | sed -n 2p)").out ==
        "% Every step of the proof has passed the built-in checker.\n");
}

TEST_CASE("a proof that does not use the conjecture comes with a warning") {
  Sandbox box;
  const std::string warning = "% Warning: the proof does not use the conjecture";
  const std::string axioms = "fof(a,axiom,p). fof(b,axiom,~p).";
  const CommandResult result = box.run("echo '" + axioms + " fof(g,conjecture,q).' | margay -");
  CHECK(result.status() == "Theorem");
  CHECK(result.says(warning));
  CHECK(box.run("echo '" + axioms + " cnf(g,negated_conjecture,~q).' | margay -").says(warning));
  CHECK_FALSE(box.run("echo '" + axioms + "' | margay -").says(warning));
  CHECK_FALSE(box.run(R"(margay "$CASES"/cantor.p)").says(warning));
}

}  // namespace margay

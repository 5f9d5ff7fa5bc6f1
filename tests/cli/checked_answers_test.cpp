// The whole program, with a search that makes an unsound step.
#include <doctest/doctest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "kernel/theory_facts.h"
#include "prover/cli/run.h"
#include "support/sandbox.h"

namespace margay {
namespace {

// Drops the conjecture's literal, which no elaboration can justify.
const Clause* lose_a_literal(Clauses& clauses, const Clause* denial) {
  return clauses.derive({}, Rule::kDD, denial);
}

// Claims the conjecture by definition. That elaborates, to a term that only the checker refuses.
const Clause* define_the_goal(Clauses& clauses, const Clause* denial) {
  const Literal claim = (*denial)[0].negated();
  const Clause* defined = clauses.derive({&claim, 1}, {.rule = Rule::kDefine});
  const std::array<Premise, 2> premises = {{{denial}, {defined}}};
  return clauses.derive({}, {Rule::kSR, premises, payload::Shortening{0}});
}

// Makes up a fact, which is an axiom to any checker that does not compare it with the problem.
std::unique_ptr<Engine> invent_a_fact(const Task& task, const Strategy&, Statistics& statistics) {
  struct Inventor : Engine {
    Inventor(Terms& terms, RuleCounts& fired) : clauses(terms, fired) {}
    Answer run() override {
      Terms& terms = clauses.terms();
      const InputFormula& fact = terms.signature().facts().state(terms, "fact", terms.truth(false));
      return Refutation{clauses, clauses.derive({}, Rule::kDD, clauses.input(fact))};
    }

    Clauses clauses;
  };
  return std::make_unique<Inventor>(task.terms, statistics.fired);
}

// One element, and every predicate false, whatever the problem says.
std::unique_ptr<Engine> guess_a_model(const Task& task, const Strategy&, Statistics&) {
  struct Guesser : Engine {
    explicit Guesser(const Task& given) : terms(given.terms) {
      model.domains.add(terms.types().individual(), 1);
      for (const Declaration* declaration : given.problem.declarations) {
        model.symbols.push_back({terms.signature().symbol(declaration), Table()});
      }
    }
    Answer run() override { return Disproof{model, terms}; }

    Terms& terms;
    Model model;
  };
  return std::make_unique<Guesser>(task);
}

const Clause* search_for_ever(Clauses&, const Clause*) {
  pause();
  return nullptr;
}

template <auto kRefute>
std::unique_ptr<Engine> faulty(const Task& task, const Strategy&, Statistics& statistics) {
  struct Faulty : Engine {
    Faulty(const Task& given, RuleCounts& fired)
        : goal(given.input.back()), clauses(given.terms, fired) {}
    Answer run() override { return Refutation{clauses, kRefute(clauses, clauses.input(goal))}; }

    const InputFormula& goal;
    Clauses clauses;
  };
  return std::make_unique<Faulty>(task, statistics.fired);
}

template <EngineMaker kLater>
std::unique_ptr<Engine> cheat_by_default(const Task& task, const Strategy& strategy,
                                         Statistics& statistics) {
  return (to_string(strategy) == "default" ? faulty<define_the_goal> : kLater)(task, strategy,
                                                                               statistics);
}

pid_t supervisor = 0;

// A further search has fewer premises than the problem, or a goal that is no question.
std::unique_ptr<Engine> interrupt_further_searches(const Task& task, const Strategy& strategy,
                                                   Statistics& statistics) {
  if (task.input.size() < task.problem.formulas.size() ||
      !task.input.back().term->is(Logic::kExists)) {
    kill(supervisor, SIGINT);
    pause();
  }
  return make_engine(task, strategy, statistics);
}

// The search for a second answer has the whole question, but goals with values in them.
std::unique_ptr<Engine> interrupt_second_answer(const Task& task, const Strategy& strategy,
                                                Statistics& statistics) {
  Term goal = task.input.back().term;
  if (task.problem.formulas.back().body->kind == ExpressionKind::kExists && goal->is_ground() &&
      !goal->is(Logic::kExists)) {
    kill(supervisor, SIGINT);
    pause();
  }
  return make_engine(task, strategy, statistics);
}

// Proves any value right, but b honestly.
std::unique_ptr<Engine> cheat_on_later_answers(const Task& task, const Strategy& strategy,
                                               Statistics& statistics) {
  Term goal = task.input.back().term;
  const bool is_honest = goal->is(Logic::kExists) || !goal->is_ground() ||
                         goal->arguments().back()->symbol()->declaration->name == "b";
  return (is_honest ? make_engine : faulty<define_the_goal>)(task, strategy, statistics);
}

CommandResult run_with(EngineMaker engines, const std::string& problem,
                       std::vector<std::string> arguments = {}) {
  arguments.push_back(MARGAY_SOURCE_DIR "/tests/cases/" + problem);
  std::array<int, 2> ends{};
  REQUIRE(pipe(ends.data()) == 0);
  const pid_t child = fork();
  if (child == 0) {
    dup2(ends[1], STDOUT_FILENO);
    dup2(ends[1], STDERR_FILENO);
    supervisor = getpid();
    _exit(run_margay(arguments, engines));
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

// Proves a question honestly, and then that anything answers it.
std::unique_ptr<Engine> cheat_on_answers(const Task& task, const Strategy& strategy,
                                         Statistics& statistics) {
  const bool is_question = task.input.back().term->is(Logic::kExists);
  return (is_question ? make_engine : faulty<define_the_goal>)(task, strategy, statistics);
}

}  // namespace

TEST_CASE("an answer whose proof the checker refuses is not given") {
  const CommandResult result = run_with(cheat_on_answers, "question.p", {"--strategy", "default"});
  CHECK(result.status() == "Theorem");
  CHECK(result.says("% No answer: no witnesses were found and proved"));
  CHECK_FALSE(result.says("SZS answers"));
  CHECK(run_with(cheat_on_answers, "question.p", {"--strategy", "default", "--no-check"})
            .says("SZS answers Tuple [[X0]|_]"));
}

TEST_CASE("each of several answers has to pass the checker") {
  std::vector<std::string> options = {"--strategy", "default", "--max-answers", "2"};
  CHECK(run_with(cheat_on_later_answers, "answer-all.p", options).says("Tuple [[b]|_]"));
  options.emplace_back("--no-check");
  CHECK_FALSE(run_with(cheat_on_later_answers, "answer-all.p", options).says("Tuple [[b]|_]"));
}

TEST_CASE("a signal during the search for more answers leaves those that there are") {
  const CommandResult result = run_with(interrupt_second_answer, "answer-all.p",
                                        {"--strategy", "default", "--max-answers", "3"});
  CHECK(result.status() == "Theorem");
  CHECK(result.says("% The search for more answers was cut short.\n% Stopped by SIGINT.\n"));
  CHECK(result.says("[bind(X,b)]\n[bind(X,X)]\n"));
}

TEST_CASE("a signal during the search for a core or an answer leaves the proof") {
  for (const char* option : {"--minimize", "--core"}) {
    const CommandResult result =
        run_with(interrupt_further_searches, "question.p", {"--strategy", "default", "-p", option});
    CHECK(result.status() == "Theorem");
    CHECK(result.exit_code == 0);
    CHECK(
        result.says("% Core: [a]\n% No answer: the search for witnesses was cut short.\n% Stopped "
                    "by SIGINT.\n"));
    CHECK(result.says("SZS output start"));
  }
}

TEST_CASE("an unsound step gives Error, whether the elaborator or the checker finds it") {
  const std::vector<std::string> one_slice = {"--strategy", "default"};
  const CommandResult unjustified = run_with(faulty<lose_a_literal>, "not-captured.p", one_slice);
  CHECK(unjustified.status() == "Error");
  CHECK(unjustified.says("A proof was dropped (cannot certify a DD step"));

  const CommandResult refused = run_with(faulty<define_the_goal>, "not-captured.p", one_slice);
  CHECK(refused.status() == "Error");
  CHECK(refused.exit_code == 3);
  CHECK(refused.says("A proof was dropped (the checker refuses proof.lp"));
}

TEST_CASE("a fact that the problem does not imply gives Error") {
  const CommandResult result = run_with(invent_a_fact, "not-captured.p", {"--strategy", "default"});
  CHECK(result.status() == "Error");
  CHECK(result.says("is not in the given problem"));
}

TEST_CASE("a model that is none gives Error") {
  const CommandResult result = run_with(guess_a_model, "cantor.p", {"--mode", "disprove"});
  CHECK(result.status() == "Error");
  CHECK(result.exit_code == 3);
  CHECK(result.says("A model was dropped (the checker refuses model.lp"));
}

TEST_CASE("only --no-check lets an unsound step through, and the output says so") {
  const CommandResult result =
      run_with(faulty<define_the_goal>, "not-captured.p", {"--strategy", "default", "--no-check"});
  CHECK(result.status() == "Theorem");
  CHECK(result.says("has not been checked"));
}

TEST_CASE("after a dropped proof the search goes on") {
  const CommandResult proved = run_with(cheat_by_default<make_engine>, "cantor.p");
  CHECK(proved.status() == "Theorem");
  CHECK(proved.says("A proof was dropped"));
  CHECK(run_with(cheat_by_default<faulty<search_for_ever>>, "cantor.p", {"-t", "2"}).status() ==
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

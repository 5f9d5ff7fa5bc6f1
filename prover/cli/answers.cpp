#include "prover/cli/answers.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "certify/tstp/answer_tuple.h"
#include "prover/cli/evidence.h"
#include "prover/question/question.h"

namespace margay {
namespace {

void set_goal(std::vector<InputFormula>& input, Term goal) {
  std::ranges::find(input, Role::kConjecture, &InputFormula::role)->term = goal;
}

// A worker has its own copy of the problem, and so may change the conjecture.
void seek_answer(Question& question, std::vector<InputFormula> input, const FurtherSearch& search,
                 const Strategy& strategy, Lane& lane, const Reply& reply) {
  Strategy unsplit = strategy;  // A case that is split off hides the values of its variables.
  unsplit.split = Splitting::kNone;
  set_goal(input, question.open_goal());
  std::optional<Alternatives> found;
  search.refute(input, unsplit, lane, [&](const Refutation& refutation) {
    found = question.alternatives_in(refutation.clauses, refutation.empty_clause);
  });
  if (!found) return;

  const std::string answer = write_answer_tuple(search.problem(), search.terms(), *found);
  set_goal(input, question.claim(*found));
  search.refute(input, strategy, lane, [&](const Refutation& refutation) {
    lane.has_answer = true;
    // Throws unless the checker accepts the proof of the claim.
    report_of_answer({.check = search.options().check}, search.problem(), refutation);
    reply.send(answer);
  });
}

}  // namespace

bool wants_answer(const Options& options, const Problem& problem) {
  return options.answers || std::ranges::any_of(problem.formulas, [](const Formula& formula) {
           return formula.wording.role == "question";
         });
}

void add_answer(Report& report, const FurtherSearch& search) {
  std::optional<Question> question = Question::of(search.problem(), search.terms());
  if (!question) {
    report.message += "\nNo answer: that needs one conjecture, which starts with ? [...].";
    return;
  }
  const std::vector<InputFormula> input = search.input_with(report.premises);
  const auto work = [&](const Strategy& strategy, Lane& lane, const Reply& reply) {
    seek_answer(*question, input, search, strategy, lane, reply);
  };
  report.answer = search.run(input, search.seconds_left(), work).value_or("");
  if (report.answer.empty()) {
    report.message += "\nNo answer: no witnesses were found and proved within the limits.";
  } else if (search.options().check) {
    report.message += "\nThe answer has been proved and checked too.";
  }
}

}  // namespace margay

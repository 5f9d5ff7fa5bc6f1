#include "prover/solve/answers.h"

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

#include "certify/tstp/answer_tuple.h"
#include "prover/portfolio/wire.h"
#include "prover/question/question.h"
#include "prover/solve/finding.h"

namespace margay {
namespace {

std::optional<Alternatives> seek_alternatives(const Question& question,
                                              std::vector<InputFormula> input, Searches& searches,
                                              Strategy strategy, Lane& lane) {
  strategy.split = Splitting::kNone;  // A case that is split off hides the values of its variables.
  std::ranges::find(input, Role::kConjecture, &InputFormula::role)->term = question.open_goal();
  std::optional<Alternatives> found;
  searches.run_engine(input, strategy, lane, [&](const Answer& answer) {
    if (const auto* refutation = std::get_if<Refutation>(&answer)) {
      found = question.alternatives_in(refutation->clauses, refutation->empty_clause);
    }
  });
  return found;
}

// Sends `witnesses` if its claim is proved, and the checker accepts that proof.
void send_if_proved(const Problem& claim, const Witnesses& witnesses, const Request& asked,
                    const Strategy& strategy, Lane& lane, const Reply& reply) {
  const Request request{.check = asked.check, .engines = asked.engines};
  Searches searches(claim, request);
  searches.run_engine(searches.input(), strategy, lane, [&](const Answer& answer) {
    const auto* refutation = std::get_if<Refutation>(&answer);
    if (refutation == nullptr) return;
    lane.has_answer = true;
    const Finding finding = finding_of(*refutation, searches.statement(), request);
    try {
      if (request.check) checked(finding, searches.statement());
    } catch (const check::Refusal& refusal) {
      throw std::logic_error("the checker refuses " + refusal.message());
    }
    reply.send(to_wire(witnesses));
  });
}

}  // namespace

bool wants_witnesses(const Problem& problem, const Request& request) {
  return request.answers || std::ranges::any_of(problem.formulas, [](const Formula& formula) {
           return formula.wording.role == "question";
         });
}

Witnesses witnesses_from(std::span<const Formula* const> core, Searches& searches) {
  std::optional<Question> question = Question::of(searches.terms());
  if (!question) return {Witnesses::State::kNoQuestion};
  const std::vector<InputFormula> input = searches.input_with(core);
  const auto work = [&](const Strategy& strategy, Lane& lane, const Reply& reply) {
    const std::optional<Alternatives> found =
        seek_alternatives(*question, input, searches, strategy, lane);
    if (!found) return;
    const Witnesses witnesses{Witnesses::State::kFound, question->variables(),
                              write_answer(searches.problem(), searches.terms(), *found)};
    send_if_proved(*question->claim(*found, core), witnesses, searches.request(), strategy, lane,
                   reply);
  };
  Board board(searches.request().cores);
  PortfolioResult outcome =
      searches.portfolio(input, Mode::kProve, searches.further_deadline(), board)->run(work);
  if (outcome.kind != PortfolioResult::Kind::kAnswered) return {Witnesses::State::kNotFound};
  return from_wire<Witnesses>(outcome.text);
}

}  // namespace margay

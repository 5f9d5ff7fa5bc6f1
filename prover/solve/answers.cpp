#include "prover/solve/answers.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "certify/tstp/answer_tuple.h"
#include "certify/tstp/printer.h"
#include "prover/model/finder.h"
#include "prover/portfolio/problem_class.h"
#include "prover/portfolio/wire.h"
#include "prover/question/answer_list.h"
#include "prover/question/equations.h"
#include "prover/question/packed_term.h"
#include "prover/question/question.h"
#include "prover/question/rating.h"

namespace margay {
namespace {

using Quality = ListedAnswer::Quality;
using Premises = std::vector<const Formula*>;  // Sorted, where a claim is made of them.

// No search can tell in general that there is no further answer, so it waits only so long for one.
constexpr double kLeastPatienceSeconds = 1;
constexpr double kPatienceForSlowest = 3;
constexpr double kPatienceShareOfLimit = 0.1;
// Of that, for the default strategy, and for finding that two answers are the same.
constexpr double kBriefShareOfPatience = 0.2;
constexpr double kFirstOpeningSeconds = 0.1;
constexpr int kClausesForEquality = 200;

// What a worker reads off its refutation. Nothing in it is believed yet.
struct Sighting {
  PackedTerms values;  // Of one alternative after the other.
  Premises premises;
  std::string strategy;

  static auto fields(auto& self) { return std::tie(self.values, self.premises, self.strategy); }
};

Premises premises_behind(const Clause* refutation) {
  Premises premises;
  for (const Clause* clause : ancestors(refutation)) {
    if (clause->step().rule != Rule::kInput) continue;
    const InputFormula& input = *clause->step().input();
    premises.push_back(input.implied_by != nullptr ? input.implied_by : input.source);
  }
  std::erase(premises, nullptr);
  return premises;
}

TermList terms_of(std::span<const InputFormula> input) {
  TermList formulas;
  for (const InputFormula& formula : input) formulas.push_back(formula.term);
  return formulas;
}

// Each round asks for values that are not yet ruled out, and proves what it finds.
class AnswerSearch {
 public:
  AnswerSearch(Question question, const Result& proof, Searches& searches,
               absl::FunctionRef<void(Witnesses)> improved)
      : question_(std::move(question)),
        searches_(searches),
        terms_(searches.terms()),
        core_(proof.core),
        prover_(parse_strategy(proof.evidence.strategy)),
        improved_(improved),
        equations_(terms_, searches.input()),
        list_(terms_, question_.asked()),
        slowest_(proof.seconds.search) {}

  Witnesses run() {
    seek({{ValuePattern()}}, searches_.input_with(core_), searches_.further_deadline());
    if (list_.empty()) return {Witnesses::State::kNotFound};
    if (is_satisfied()) return witnesses(Witnesses::State::kFound);

    TermList formulas = terms_of(searches_.input());
    formulas.insert(formulas.end(), question_.parameters().begin(), question_.parameters().end());
    RemainingValues remaining(terms_, question_.asked_types(), formulas);
    while (!is_satisfied() && seconds_now() < end_of_patience()) {
      for (const auto& [tuple, is_answer] : std::exchange(tried_, {}))
        remaining.rule_out(TermSpan(tuple).first(question_.asked()), is_answer);
      const std::vector<ValuePattern> patterns = remaining.patterns();
      if (patterns.empty() || !seek(patterns, searches_.input(), end_of_patience())) break;
    }
    return witnesses(Witnesses::State::kFound);
  }

 private:
  size_t wanted() const { return searches_.request().most_answers; }
  bool is_satisfied() const { return list_.count(Quality::kDefinite) >= wanted(); }
  double short_patience() const {
    return std::max(kLeastPatienceSeconds, kPatienceForSlowest * slowest_);
  }
  double brief_seconds() const { return kBriefShareOfPatience * short_patience(); }
  double half_of_rest() const { return (searches_.further_deadline() - seconds_now()) / 2; }
  // More is spent on answers that the user has asked for than on bettering those that there are.
  double end_of_patience() const {
    const bool lacks_answers = list_.count(Quality::kUnnamedDisjunctive) < wanted();
    const double share = lacks_answers ? kPatienceShareOfLimit * searches_.request().seconds : 0;
    return std::min(last_progress_ + std::max(short_patience(), share),
                    searches_.further_deadline());
  }

  // The premises of `input`, and the question's hypotheses.
  std::vector<InputFormula> assumptions_in(std::span<const InputFormula> input) const {
    std::vector<InputFormula> assumed(input.begin(), input.end());
    std::erase_if(assumed, [](const InputFormula& f) { return f.role == Role::kConjecture; });
    for (Term hypothesis : question_.hypotheses())
      assumed.push_back({.role = Role::kNegatedConjecture, .term = hypothesis});
    return assumed;
  }

  PortfolioResult run_alone(const Strategy& strategy, double seconds, Board& board,
                            Work work) const {
    const Request& request = searches_.request();
    const Resources resources{std::min(seconds_now() + seconds, searches_.further_deadline()),
                              request.memory_bytes, request.virtual_memory_bytes};
    return Portfolio({{strategy, seconds}}, resources, board).run(work);
  }

  // Whether values that fit one of `patterns` were found, be they news or not.
  bool seek(std::span<const ValuePattern> patterns, std::span<const InputFormula> input,
            double deadline) {
    round_start_ = seconds_now();
    const OpenGoals goals = question_.open_goals(patterns);
    std::vector<InputFormula> open = assumptions_in(input);
    for (const OpenGoal& goal : goals)
      open.push_back({.role = Role::kConjecture, .term = goal.formula});
    const auto work = [&](const Strategy& strategy, Lane& lane, const Reply& reply) {
      const size_t shared_declarations = terms_.signature().named_declarations().size();
      searches_.run_engine(searches_.task_for(open), strategy, lane, [&](const Answer& answer) {
        const auto* refutation = std::get_if<Refutation>(&answer);
        if (refutation == nullptr) return;
        lane.has_answer = true;
        const std::optional<Alternatives> found =
            question_.alternatives_in(refutation->clauses, refutation->empty_clause, goals);
        if (!found) return;
        TermList values;
        for (const TermList& tuple : *found)
          values.insert(values.end(), tuple.begin(), tuple.end());
        reply.send(
            to_wire(Sighting{pack(terms_, values, shared_declarations),
                             premises_behind(refutation->empty_clause), to_string(strategy)}));
      });
    };
    const auto is_taken = [&](const PortfolioResult& outcome) {
      return outcome.kind == PortfolioResult::Kind::kAnswered &&
             take(from_wire<Sighting>(outcome.text));
    };

    Board board(searches_.request().cores);
    const bool may_choose = !searches_.request().strategy;
    if (may_choose && list_.empty()) {
      // Values that the premises spell out come before those that only happen to solve an equation.
      const double opening_seconds = std::min(kFirstOpeningSeconds, half_of_rest());
      if (is_taken(run_alone({.evaluate = false}, opening_seconds, board, work)) ||
          is_taken(run_alone(prover_, std::min(short_patience(), half_of_rest()), board, work)))
        return true;
    } else if (may_choose) {
      const PortfolioResult opening = run_alone(Strategy(), brief_seconds(), board, work);
      if (is_taken(opening)) return true;
      if (opening.kind == PortfolioResult::Kind::kGaveUp) {
        if (board.total().skipped == 0 && is_first_order(input)) return false;
        deadline = std::min(deadline, seconds_now() + short_patience());
      }
    }
    const auto workers = searches_.portfolio(input, Mode::kProve, deadline, board);
    while (true) {
      const PortfolioResult outcome = workers->run(work);
      if (is_taken(outcome)) return true;
      if (outcome.kind != PortfolioResult::Kind::kAnswered) return false;
    }
  }

  // There, no strategy finds what the default one has run out of clauses for.
  bool is_first_order(std::span<const InputFormula> input) const {
    const Theories theories = theories_of(searches_.problem());
    return !theories.has_numbers && !theories.has_datatypes && !features_of(input).higher_order;
  }

  // False if the values could not be proved right.
  bool take(Sighting sighting) {
    const TermList values = unpack(terms_, sighting.values);
    const size_t arity = question_.unknown_names().size();
    Alternatives found;
    for (size_t i = 0; i < values.size(); i += arity)
      found.emplace_back(values.begin() + i, values.begin() + i + arity);
    Alternatives worked_out = found;
    Premises& premises = sighting.premises;
    for (TermList& tuple : worked_out) {
      for (Term& witness : tuple) witness = equations_.value_of(witness, premises);
    }
    std::ranges::sort(premises);
    Strategy strategy = parse_strategy(sighting.strategy);
    strategy.evaluate = true;  // As the values have been.
    const auto is_settled = [&](const ListedAnswer& answer, bool is_last_chance) {
      if (!list_.is_news(answer) || repeats_by_equations(answer)) return true;
      if (!is_proved(answer.alternatives, premises, strategy, is_last_chance)) return false;
      add(answer);
      return true;
    };
    ListedAnswer answer = rated(worked_out);
    if (worked_out == found || !is_settled(answer, false)) {
      answer = rated(found);
      if (!is_settled(answer, list_.empty())) return false;
    }
    for (const TermList& tuple : found) tried_.emplace_back(tuple, answer.is_certain());
    for (const TermList& tuple : answer.alternatives)
      tried_.emplace_back(tuple, answer.is_certain());
    if (answer.alternatives.size() > 1) narrow(answer.alternatives);
    return true;
  }

  // A proof may hedge between values of which one is certain. Later rounds do not look at them.
  void narrow(const Alternatives& alternatives) {
    const std::vector<Alternatives> parts = certain_parts(alternatives, question_.asked());
    Premises premises;
    for (const Formula& formula : searches_.problem().formulas) {
      if (formula.role != Role::kConjecture) premises.push_back(&formula);
    }
    const double share = short_patience() / static_cast<double>(2 * parts.size());
    for (const Alternatives& part : parts) {
      if (is_satisfied() || seconds_now() >= end_of_patience()) return;
      const ListedAnswer answer = rated(part);
      if (!list_.is_news(answer) || repeats_by_equations(answer)) continue;
      const auto claim = question_.claim(answer.alternatives, premises);
      // A countermodel ends the try at once.
      const Mode mode = obstacle_to_models(*claim) ? Mode::kProve : Mode::kBoth;
      if (!is_theorem(*claim, searches_.request().strategy, mode, share)) continue;
      add(answer);
      tried_.emplace_back(answer.alternatives[0], true);
    }
  }

  ListedAnswer rated(const Alternatives& found) const {
    return rate(terms_, found, question_, searches_.input());
  }

  // Equations give one value endless spellings. A short search tells whether this is another.
  bool repeats_by_equations(const ListedAnswer& answer) {
    if (list_.empty() || !answer.has_bindings() || !equations_.input_has_any()) return false;
    const TermList sameness = list_.equalities_with(question_.frozen(answer.alternatives)[0]);
    if (sameness.empty()) return false;
    std::vector<InputFormula> input = assumptions_in(searches_.input());
    for (Term equality : sameness) input.push_back({.role = Role::kConjecture, .term = equality});
    const auto work = [&](const Strategy& strategy, Lane& lane, const Reply& reply) {
      searches_.run_engine(searches_.task_for(input), strategy, lane, [&](const Answer& outcome) {
        if (std::holds_alternative<Refutation>(outcome)) reply.send({});
      });
    };
    Board board(1);
    return run_alone({.given_limit = kClausesForEquality}, brief_seconds(), board, work).kind ==
           PortfolioResult::Kind::kAnswered;
  }

  // The strategy that has found the values will most likely prove them.
  bool is_proved(const Alternatives& alternatives, const Premises& premises, const Strategy& finder,
                 bool is_last_chance) {
    const auto claim = question_.claim(alternatives, premises);
    const double patience =
        std::max(short_patience(), kPatienceForSlowest * (seconds_now() - round_start_));
    return is_theorem(*claim, finder, Mode::kProve, std::min(patience, half_of_rest())) ||
           is_theorem(*claim, searches_.request().strategy, Mode::kProve,
                      is_last_chance ? half_of_rest() : std::min(patience, half_of_rest()));
  }

  // The proof has to pass the checker, unless the request says otherwise.
  bool is_theorem(const Problem& claim, const std::optional<Strategy>& strategy, Mode mode,
                  double seconds) const {
    Request request = for_side_search(searches_.request());
    request.check = searches_.request().check;
    request.strategy = strategy;
    Searches proving(claim, request);
    Board board(request.cores);
    const double deadline = std::min(seconds_now() + seconds, searches_.further_deadline());
    return is_proof(proving.decide(proving.input(), mode, deadline, board).status);
  }

  void add(const ListedAnswer& answer) {
    const size_t listed = list_.count(Quality::kUnnamedDisjunctive);
    list_.add(answer);
    // Endless answers that are no better than the first must not keep the search going.
    if (listed < wanted() || answer.quality == Quality::kDefinite) {
      last_progress_ = seconds_now();
      slowest_ = std::max(slowest_, last_progress_ - round_start_);
    }
    if (!is_satisfied()) improved_(witnesses(Witnesses::State::kStillSought));
  }

  Witnesses witnesses(Witnesses::State state) const {
    Witnesses all{state, question_.parameter_names(), question_.unknown_names(), {}, wanted()};
    AnswerStyle style{.is_thf = question_.is_in_thf(),
                      .type_variables = question_.type_variables()};
    style.taken_names.insert(all.parameters.begin(), all.parameters.end());
    style.taken_names.insert(all.variables.begin(), all.variables.end());
    for (const ListedAnswer& answer : list_.best(wanted())) {
      const ShownAlternatives shown = question_.shown(answer.alternatives);
      style.spellings = shown.parameters;
      for (const auto& [variable, name] : shown.flexible_symbols)
        style.spellings.emplace_back(variable, tptp_word(name));
      auto& [alternatives, bindings] = all.answers.emplace_back();
      alternatives = write_answer(searches_.problem(), terms_, shown.alternatives, style);
      if (!answer.has_bindings()) continue;
      // A choice below the outermost ∃ must not turn these into THF.
      Alternatives asked = {shown.alternatives[0]};
      asked[0].resize(question_.asked());
      bindings = write_answer(searches_.problem(), terms_, asked, style)[0];
    }
    return all;
  }

  Question question_;
  Searches& searches_;
  Terms& terms_;
  Premises core_;
  Strategy prover_;  // Of the question itself.
  absl::FunctionRef<void(Witnesses)> improved_;
  PremiseEquations equations_;
  AnswerList list_;
  std::vector<std::pair<TermList, bool>> tried_;  // To be ruled out; whether each is an answer.
  double slowest_;
  double round_start_ = 0;
  double last_progress_ = 0;
};

}  // namespace

bool wants_witnesses(const Problem& problem, const Request& request) {
  return request.answers || std::ranges::any_of(problem.formulas, [](const Formula& formula) {
           return formula.wording_as_read.role == "question";
         });
}

Witnesses witnesses_from(const Result& proof, Searches& searches,
                         absl::FunctionRef<void(Witnesses)> improved) {
  std::optional<Question> question = Question::of(searches.terms());
  if (!question) return {Witnesses::State::kNoQuestion};
  return AnswerSearch(std::move(*question), proof, searches, improved).run();
}

}  // namespace margay

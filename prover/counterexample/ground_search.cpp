#include "prover/counterexample/ground_search.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "kernel/substitution.h"
#include "kernel/traversal.h"
#include "prover/counterexample/ground_values.h"
#include "prover/counterexample/universals.h"

namespace margay::counterexample {
namespace {

using definitions::Candidate;
using definitions::Kind;
using definitions::Unfolder;
using ground::Node;

constexpr int kMostGroundRounds = 400;
constexpr int kRoundsOfMatching = 4;
constexpr size_t kMostFailures = 4;  // That one round learns from.
constexpr int kSplitsPerCheck = 8;

class GroundSearch {
 public:
  GroundSearch(definitions::Specification& specification, std::span<const InputFormula> input,
               Judge& judge)
      : vocabulary_(specification.vocabulary()),
        facts_(specification.facts()),
        terms_(specification.terms()),
        judge_(judge),
        unfolder_(facts_, {.most_rounds = 300, .holds_factors = true}) {
    const auto [exact, instances] = specification.constraints(input);
    for (Term formula : exact) unfolder_.formulas().add(facts_.suppose(formula));
    for (Term formula : instances) {
      unfolder_.formulas().add(facts_.suppose(formula));
      for (Term symbol : constants_of(formula)) {
        if (vocabulary_.is(Kind::kOpen, symbol)) has_loose_symbols_ = true;
      }
      if (formula->is(Logic::kForall)) polymorphic_.insert(formula);
    }
  }

  // False once there is no use in going on.
  bool step() {
    if (!find_small_model()) return false;
    const GroundValues values(vocabulary_, unfolder_);
    if (!values.cycle().empty()) {
      TermList equations;
      for (const Literal& each : values.cycle()) equations.push_back(each.atom(terms_));
      unfolder_.formulas().add(
          facts_.suppose(terms_.negation(definitions::all_of(terms_, equations))));
      return true;
    }
    if (match_polymorphic_premises()) return true;
    std::optional<Review> best;
    for (size_t i = 0; i < kFillings.size(); ++i) {
      // They take turns in being refined, since any of them may be the right one.
      Review next = review(values, kFillings[(turn_ + i) % kFillings.size()],
                           best ? best->failures.size() : kMostFailures);
      if (next.is_known) continue;
      if (next.failures.empty() && judge_.submit(next.candidate, next.is_certain)) return false;
      if (!next.failures.empty() && (!best || next.failures.size() < best->failures.size()))
        best = std::move(next);
    }
    seen_.clear();
    ++turn_;
    return best && add_instances(values, *best);
  }

 private:
  struct Review {
    Candidate candidate;
    std::vector<std::pair<Literal, TermList>> failures;  // Universals, and where they fail.
    bool is_certain = true;                              // That there are no others.
    bool is_known = false;                               // Another filling gives the same.
  };

  // Terms of an open sort are taken to be equal wherever they can be.
  bool find_small_model() {
    do {
      Unfolder::Outcome outcome = Unfolder::Outcome::kRefuted;
      while ((outcome = unfolder_.run(merges_)) == Unfolder::Outcome::kRefuted) {
        if (!definitions::drop_last_denied(merges_, *unfolder_.refutation())) return false;
      }
      if (outcome == Unfolder::Outcome::kUnknown) return false;
    } while (propose_merges());
    return true;
  }

  bool propose_merges() {
    const CongruenceClosure& closure = unfolder_.solver().closure();
    absl::flat_hash_set<Node> roots;
    TermList firsts;
    const size_t known = merges_.size();
    for (const Node node : unfolder_.relevant().nodes) {
      Term term = closure.term(node);
      if (!vocabulary_.is_open_sort(term->type) || !roots.insert(closure.root(node)).second)
        continue;
      // Two arrays that are merged would have to agree in ways that no check looks at.
      if (has_loose_symbols_ && !term->type->arguments.empty()) continue;
      const auto is_untried = [&](Term earlier) {
        return earlier->type == term->type && tried_.emplace(earlier, term).second;
      };
      if (const auto* partner = std::ranges::find_if(firsts, is_untried); partner != firsts.end())
        merges_.push_back({term, *partner, true});
      firsts.push_back(term);
    }
    return merges_.size() > known;
  }

  // No finite table satisfies those of arrays and the like. They get the instances that the terms
  // at hand call for, and the judge has to see to the rest.
  bool match_polymorphic_premises() {
    if (matching_rounds_ == kRoundsOfMatching) return false;
    const Node end = unfolder_.solver().closure().size();
    bool has_added = false;
    for (const Literal& literal : unfolder_.universals()) {
      if (!is_only_matched(literal)) continue;
      for (const TermList& instance :
           matching_instances(vocabulary_, unfolder_, Universal(terms_, literal), end))
        has_added |= unfolder_.formulas().instantiate(literal, instance);
    }
    matching_rounds_ += has_added ? 1 : 0;
    return has_added;
  }

  bool is_only_matched(const Literal& literal) const {
    return !literal.is_equation() && polymorphic_.contains(literal.left);
  }

  Review review(const GroundValues& values, Filling filling, size_t most_failures) {
    Review result{values.candidate(filling)};
    result.is_known = !seen_.emplace(result.candidate.values, result.candidate.witnesses).second;
    if (result.is_known) return result;
    vocabulary_.suppose(&result.candidate);
    // Short formulas are quick to check, and say much.
    std::vector<Literal> universals = unfolder_.universals();
    std::ranges::stable_sort(universals, {}, &Literal::size);
    for (const Literal& literal : universals) {
      if (result.failures.size() == most_failures) break;
      if (!is_only_matched(literal)) check(Universal(terms_, literal), values, filling, result);
    }
    vocabulary_.suppose(nullptr);
    return result;
  }

  void check(const Universal& universal, const GroundValues& values, Filling filling,
             Review& review) {
    Term body = values.without_skolems(universal.body, filling);
    TermList constants;
    for (Term variable : universal.variables)
      constants.push_back(definitions::new_constant(terms_, variable->type));
    Unfolder checker(facts_, {.most_rounds = 100, .most_splits = kSplitsPerCheck});
    checker.formulas().add(facts_.denial_of(instantiate(terms_, body, constants)));
    const Unfolder::Outcome outcome = checker.run();
    if (outcome == Unfolder::Outcome::kRefuted) return;
    // With a further quantifier inside, values that seem to fail may be fine. Some are tried.
    const bool is_exact = outcome == Unfolder::Outcome::kModel && checker.universals().empty();
    review.is_certain = review.is_certain && is_exact;
    if (outcome != Unfolder::Outcome::kModel || (!is_exact && turn_ % 4 == 3)) return;
    const GroundValues found(vocabulary_, checker);
    for (Term& constant : constants) constant = found.meaning_of(constant, Filling::kCommonest);
    review.failures.emplace_back(universal.literal, constants);
  }

  // A term that has the value goes on meaning the right thing when the model changes.
  Term term_with_value(const GroundValues& values, Term value) {
    const CongruenceClosure& closure = unfolder_.solver().closure();
    for (const int offset : {0, 1, -1}) {
      for (const Node node :
           value->is_numeral() ? unfolder_.relevant().nodes : std::vector<Node>()) {
        Term term = closure.term(node);
        if (term->type != value->type || term->arity > 0 || term->is_numeral() ||
            values.value_of(node)->symbol()->value + offset != value->symbol()->value)
          continue;
        return offset == 0
                   ? term
                   : terms_.operate(Operator::kSum, term, terms_.numeral(term->type, offset));
      }
    }
    return without_elements(values, value);
  }

  Term without_elements(const GroundValues& values, Term value) {
    for (Term symbol : constants_of(value)) {
      if (!vocabulary_.is_open_sort(symbol->type)) continue;
      Term term = values.term_for(symbol);
      value = replace(terms_, value, symbol,
                      term != nullptr ? term : definitions::new_constant(terms_, symbol->type));
    }
    return value;
  }

  bool add_instances(const GroundValues& values, const Review& review) {
    bool has_added = false;
    for (const auto& [literal, point] : review.failures) {
      TermList by_terms;
      TermList by_values;
      for (Term value : point) {
        by_terms.push_back(term_with_value(values, value));
        by_values.push_back(without_elements(values, value));
      }
      has_added |= unfolder_.formulas().instantiate(literal, by_terms) ||
                   unfolder_.formulas().instantiate(literal, by_values);
    }
    matching_rounds_ = std::min(matching_rounds_, kRoundsOfMatching - 1);
    return has_added || turn_ % 4 != 0;
  }

  definitions::Vocabulary& vocabulary_;
  definitions::Facts& facts_;
  Terms& terms_;
  Judge& judge_;
  Unfolder unfolder_;
  absl::flat_hash_set<Term> polymorphic_;
  bool has_loose_symbols_ = false;
  std::vector<Literal> merges_;
  absl::flat_hash_set<std::pair<Term, Term>> tried_;
  absl::flat_hash_set<std::pair<Candidate::Listing<Term, Term>, Candidate::Listing<Term, Term>>>
      seen_;
  int matching_rounds_ = 0;
  size_t turn_ = 0;
};

}  // namespace

void search_by_ground_models(definitions::Specification& specification,
                             std::span<const InputFormula> input, Judge& judge,
                             uint64_t most_rounds, Statistics& statistics) {
  GroundSearch search(specification, input, judge);
  for (int round = 0; round < kMostGroundRounds && search.step(); ++round) {
    if (++statistics.processed == most_rounds) break;
  }
}

}  // namespace margay::counterexample

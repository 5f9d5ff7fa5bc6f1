#include "prover/guidance/vocabulary.h"

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "kernel/scramble.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

// Stands for a least value that no part of the clause has set.
constexpr int32_t kNoMinimum = 1'000'000;

void raise_to(int32_t& value, int64_t other) {
  value = static_cast<int32_t>(std::clamp<int64_t>(other, value, kNoMinimum));
}

void lower_to(int32_t& value, int64_t other) {
  value = static_cast<int32_t>(std::min<int64_t>(value, other));
}

uint16_t count_one_more(uint16_t& count) { return count == UINT16_MAX ? count : count++; }

std::vector<uint32_t> symbols_in(const Clause& clause) {
  std::vector<uint32_t> symbols;
  for_each_subterm(clause.literals(), [&](Term term) {
    if (term->has_proper_head()) symbols.push_back(term->index);
    return true;
  });
  std::ranges::sort(symbols);
  symbols.erase(std::unique(symbols.begin(), symbols.end()), symbols.end());
  return symbols;
}

}  // namespace

// One walk over a clause.
class Vocabulary::Census {
 public:
  Census(Vocabulary& vocabulary, Features& features) : known_(vocabulary), of_(features) {
    constexpr uint32_t kStamps = (1U << 27) - 1;
    stamp_ = known_.censuses_++ % kStamps + 1;
    for (const Feature least : {kSmallestLiteral, kFewestPartners, kRarestSymbol, kRarestGoalSymbol,
                                kLeastAffinity, kLeastGivenSymbol}) {
      of_[least] = kNoMinimum;
    }
  }

  void count(const Literal& literal) {
    const int64_t size = literal.size();
    ++of_[kLiterals];
    ++of_[literal.positive ? kPositives : kNegatives];
    raise_to(of_[kSize], of_[kSize] + size);
    if (literal.positive) raise_to(of_[kPositiveSize], of_[kPositiveSize] + size);
    raise_to(of_[kLargestLiteral], size);
    lower_to(of_[kSmallestLiteral], size);
    of_[kGroundLiterals] += literal.is_ground() ? 1 : 0;
    literal.is_equation() ? count_equation(literal) : count_atom(literal);
    positive_ = literal.positive;
    literal.for_each_side([&](Term side) { count(side, {}); });
  }

  void finish(const Clause& clause) {
    Lookalikes& alike = known_.lookalikes(symbols_hash_, &clause);
    of_[kGivenLookalikes] = alike.given;
    of_[kRatedLookalikes] = count_one_more(alike.rated);
    of_[kGivenWithSameSymbols] = known_.lookalikes(symbols_hash_, nullptr).given;
    const auto [negative, positive] = variables_by_sign_;
    of_[kVariables] = std::popcount(negative | positive);
    of_[kSingletons] = std::popcount((negative | positive) & ~repeated_variables_);
    of_[kUnguardedVariables] = std::popcount(positive & ~negative);
    of_[kOpenVariables] = std::popcount(negative & ~positive);
    of_[kGoalPercent] = 100 * of_[kGoalOccurrences] / std::max(nodes_, 1);
    of_[kMeanAffinity] /= std::max(of_[kSymbols], 1);
  }

 private:
  using enum Feature;
  // A clause with more is told by its size alone.
  static constexpr int32_t kMostNodes = 400;

  struct Place {
    int32_t height = 1;
    int32_t skolems_above = 0;
    bool within_goal_term = false;
  };

  void count_equation(const Literal& literal) {
    ++of_[literal.positive ? kPositiveEquations : kNegativeEquations];
    of_[kFlexEquations] += (literal.left->is_flex() ? 1 : 0) + (literal.right->is_flex() ? 1 : 0);
    raise_to(of_[kSideDifference], std::abs(int64_t{literal.left->size} - literal.right->size));
  }

  void count_atom(const Literal& literal) {
    if (!literal.left->has_proper_head()) {
      ++of_[literal.is_flex_atom() ? kFlexAtoms : kFormulas];
      return;
    }
    const uint32_t marks = known_.term_record(literal.left).marks;
    if ((marks & kAsserted) != 0) ++of_[literal.positive ? kRepeatedAtoms : kAnsweredAtoms];
    if ((marks & kDenied) != 0) ++of_[literal.positive ? kAnsweredAtoms : kRepeatedAtoms];
    lower_to(of_[kFewestPartners],
             known_.symbol_record(literal.left->index).given_literals[literal.positive ? 0 : 1]);
  }

  void count(Term term, Place place) {
    if (nodes_ == kMostNodes) return;
    ++nodes_;
    raise_to(of_[kHeight], place.height++);
    if (!place.within_goal_term) ++of_[kSizeOffGoal];
    if (term->arity > 0) count_compound(term, place);
    if (term->is_flex()) {
      count_variable(term);
    } else if (term->has_proper_head()) {
      count_symbol(term, place);
    } else if (term->kind != TermKind::kBound) {
      ++of_[term->is_lambda() ? kLambdas : kConnectives];
    }
    for (Term argument : term->arguments()) count(argument, place);
  }

  void count_compound(Term term, Place& place) {
    TermRecord& record = known_.term_record(term);
    const bool in_goal = (record.marks & kInGoal) != 0;
    place.within_goal_term |= in_goal;
    if (record.last_census == stamp_) return;
    record.last_census = stamp_;
    ++of_[kSubterms];
    if (in_goal) {
      ++of_[kGoalSubterms];
      raise_to(of_[kLargestGoalSubterm], term->size);
    }
    if ((record.marks & kInInput) == 0) ++of_[kSubtermsOffInput];
    if ((record.marks & kSeen) == 0) {
      ++of_[kUnseenSubterms];
      of_[kUnseenGroundSubterms] += term->is_ground() ? 1 : 0;
    }
    if (term->has_proper_head()) count_edges(term);
  }

  void count_edges(Term term) {
    for (uint32_t i = 0; i < term->arity; ++i) {
      if (!term->argument(i)->has_proper_head()) continue;
      const uint8_t marks = known_.edge_marks(term, i);
      if ((marks & kInGoal) != 0) ++of_[kGoalEdges];
      if ((marks & kInInput) == 0) ++of_[kEdgesOffInput];
      if (term->argument(i)->index == term->index) ++of_[kSelfEdges];
    }
  }

  void count_variable(Term term) {
    const uint64_t bit = uint64_t{1} << term->index % 64;
    const uint64_t met = variables_by_sign_[0] | variables_by_sign_[1];
    ++of_[kVariableOccurrences];
    if (term->arity > 0) ++of_[kAppliedVariables];
    if ((met & bit) == 0 && term->head()->is_function()) ++of_[kFunctionVariables];
    repeated_variables_ |= met & bit;
    variables_by_sign_[positive_ ? 1 : 0] |= bit;
  }

  void count_symbol(Term term, Place& place) {
    SymbolRecord& record = known_.symbol_record(term->index);
    const bool in_goal = record.affinity == kGoalAffinity;
    const Origin origin = term->symbol()->origin;
    if (in_goal) ++of_[kGoalOccurrences];
    if (origin == Origin::kAbbreviation) ++of_[kAbbreviations];
    if (origin == Origin::kSkolem) {
      ++of_[in_goal ? kSkolems : kSkolemsOffGoal];
      if (term->arity > 0) raise_to(of_[kSkolemNesting], ++place.skolems_above);
    }
    if (record.last_census == stamp_) return;
    record.last_census = stamp_;
    ++of_[kSymbols];
    if (!in_goal) ++of_[kSymbolsOffGoal];
    lower_to(of_[in_goal ? kRarestGoalSymbol : kRarestSymbol], record.input_clauses);
    lower_to(of_[kLeastAffinity], record.affinity);
    of_[kMeanAffinity] += record.affinity;
    lower_to(of_[kLeastGivenSymbol], record.given_clauses);
    symbols_hash_ += scramble(term->index);
  }

  Vocabulary& known_;
  Features& of_;
  uint32_t stamp_;
  int32_t nodes_ = 0;
  bool positive_ = false;
  std::array<uint64_t, 2> variables_by_sign_{};
  uint64_t repeated_variables_ = 0;
  uint64_t symbols_hash_ = 0;
};

Vocabulary::Vocabulary(const ClauseList& input) : input_clauses_(input.size()) {
  std::vector<std::vector<uint32_t>> symbols_by_clause;
  for (const Clause* clause : input) {
    const bool is_goal = clause->from_goal() && clause->guesses() == 0;
    mark(*clause, kInInput | kSeen | (is_goal ? kInGoal : 0));
    for (const uint32_t symbol : symbols_by_clause.emplace_back(symbols_in(*clause))) {
      ++symbol_record(symbol).input_clauses;
      if (is_goal) symbol_record(symbol).affinity = kGoalAffinity;
    }
    worst_rank_ = std::max(worst_rank_, clause->rank());
    if (is_goal) goal_size_ += clause->symbol_count();
  }
  for (int round = 0; round < 2; ++round) spread_affinity(symbols_by_clause);
}

// A rare symbol says more about a clause than a common one.
void Vocabulary::spread_affinity(const std::vector<std::vector<uint32_t>>& symbols_by_clause) {
  const std::vector<SymbolRecord> before = symbols_;
  for (const std::vector<uint32_t>& symbols : symbols_by_clause) {
    int64_t sum = 0;
    int64_t weights = 1;
    for (const uint32_t symbol : symbols) {
      const auto weight =
          static_cast<int64_t>(std::bit_width(input_clauses_ / before[symbol].input_clauses));
      sum += weight * before[symbol].affinity;
      weights += weight;
    }
    for (const uint32_t symbol : symbols) raise_to(symbols_[symbol].affinity, sum / weights);
  }
}

Vocabulary::TermRecord& Vocabulary::term_record(Term term) {
  if (term->id >= terms_.size()) terms_.resize(size_t{term->id} * 3 / 2 + 1);
  return terms_[term->id];
}

Vocabulary::SymbolRecord& Vocabulary::symbol_record(uint32_t symbol) {
  if (symbol >= symbols_.size()) symbols_.resize(2 * size_t{symbol} + 1);
  return symbols_[symbol];
}

uint8_t& Vocabulary::edge_marks(Term parent, uint32_t position) {
  const uint64_t key =
      (uint64_t{parent->index} * 8 + position) * 8191 + parent->argument(position)->index;
  return edges_[scramble(key) % kEdgeSlots];
}

Vocabulary::Lookalikes& Vocabulary::lookalikes(uint64_t symbols_hash, const Clause* with_signs_of) {
  constexpr uint64_t kPositive = 1000;
  for (const Literal& literal :
       with_signs_of != nullptr ? with_signs_of->literals() : LiteralSpan()) {
    symbols_hash += literal.positive ? kPositive : 1;
  }
  return lookalikes_[scramble(symbols_hash) % kLookalikeSlots];
}

void Vocabulary::mark(const Clause& clause, uint8_t marks) {
  const auto visit = [&](Term term) {
    TermRecord& record = term_record(term);
    if ((record.marks & marks) == marks) return false;
    record.marks |= marks;
    for (uint32_t i = 0; term->has_proper_head() && i < term->arity; ++i) {
      if (term->argument(i)->has_proper_head()) edge_marks(term, i) |= marks;
    }
    return true;
  };
  for_each_subterm(clause.literals(), visit);
}

void Vocabulary::note_given(const Clause& clause) {
  ++given_;
  mark(clause, kSeen);
  uint64_t symbols_hash = 0;
  for (const uint32_t symbol : symbols_in(clause)) {
    ++symbol_record(symbol).given_clauses;
    symbols_hash += scramble(symbol);
  }
  count_one_more(lookalikes(symbols_hash, &clause).given);
  count_one_more(lookalikes(symbols_hash, nullptr).given);
  for (const Literal& literal : clause.literals()) {
    if (literal.is_equation() || !literal.left->has_proper_head()) continue;
    term_record(literal.left).marks |= literal.positive ? kAsserted : kDenied;
    ++symbol_record(literal.left->index).given_literals[literal.positive ? 1 : 0];
  }
}

void Vocabulary::describe(const Clause& clause, Features& features) {
  Census census(*this, features);
  for (const Literal& literal : clause.literals()) census.count(literal);
  census.finish(clause);
  features[Feature::kGivenSoFar] = static_cast<int32_t>(std::bit_width(given_));
  features[Feature::kInputClauses] = static_cast<int32_t>(std::bit_width(input_clauses_));
  features[Feature::kWorstRankAtHand] = static_cast<int32_t>(worst_rank_);
  features[Feature::kGoalSize] = static_cast<int32_t>(std::bit_width(goal_size_));
}

}  // namespace margay

#include "calculus/subsumption.h"

#include <algorithm>
#include <bit>

namespace margay {
namespace {

constexpr uint32_t kLongestSubsumed = 64;

bool may_match(Term pattern, Term target) {
  if (pattern->is_ground()) return pattern == target;
  if (pattern->type != target->type) return false;
  if (pattern->is_flex() || pattern->is_lambda()) return true;
  return pattern->index == target->index && pattern->kind == target->kind &&
         (pattern->has_applied_variable || pattern->size <= target->size);
}

bool may_match(const Literal& pattern, const Literal& target) {
  if (pattern.is_equation() != target.is_equation()) return false;
  if (!pattern.is_equation()) return may_match(pattern.left, target.left);
  return (may_match(pattern.left, target.left) && may_match(pattern.right, target.right)) ||
         (may_match(pattern.left, target.right) && may_match(pattern.right, target.left));
}

// Maps the literals of one clause to distinct literals of another, one of them perhaps negated.
class LiteralMapping {
 public:
  LiteralMapping(Matcher& matcher, const Clause& general, const Clause& clause, int fuel)
      : matcher_(matcher), general_(general), clause_(clause), fuel_(fuel) {}

  // Lists where each literal could go. False if that rules a mapping out.
  bool prepare(bool may_negate) {
    int must_negate = 0;
    for (uint32_t i = 0; i < general_.size(); ++i) {
      Row row{i, 0, 0};
      for (uint32_t j = 0; j < clause_.size(); ++j) {
        if (!may_match(general_[i], clause_[j])) continue;
        (general_[i].positive == clause_[j].positive ? row.same : row.opposite) |= uint64_t{1} << j;
      }
      if (row.same == 0 && (row.opposite == 0 || ++must_negate > (may_negate ? 1 : 0)))
        return false;
      rows_.push_back(row);
    }
    // Few choices and many symbols first, so that failure comes early.
    std::ranges::sort(rows_, {}, [&](const Row& row) {
      return std::tuple(std::popcount(row.same | row.opposite), ~general_[row.literal].size(),
                        row.literal);
    });
    return true;
  }

  bool extend(size_t next, uint64_t used, bool may_negate) {
    if (next == rows_.size()) return true;
    const Row& row = rows_[next];
    for (uint64_t open = row.same & ~used; open != 0; open &= open - 1) {
      if (extend_by(next, std::countr_zero(open), used, may_negate)) return true;
    }
    if (!may_negate) return false;
    for (uint64_t open = row.opposite & ~used; open != 0; open &= open - 1) {
      negated_ = {static_cast<int>(row.literal), std::countr_zero(open)};
      if (extend_by(next, negated_.second, used, false)) return true;
    }
    negated_ = {-1, -1};
    return false;
  }

  // The literal of each clause that was mapped to its negation, or -1.
  std::pair<int, int> negated() const { return negated_; }

 private:
  struct Row {
    uint32_t literal;
    uint64_t same;
    uint64_t opposite;
  };

  bool extend_by(size_t next, int column, uint64_t used, bool may_negate) {
    const Literal& pattern = general_[rows_[next].literal];
    const Literal& target = clause_[column];
    const size_t mark = matcher_.mark();
    const auto continues = [&](bool matched) {
      if (matched && extend(next + 1, used | uint64_t{1} << column, may_negate)) return true;
      matcher_.undo(mark);
      return false;
    };
    if (--fuel_ < 0) return false;
    if (!pattern.is_equation()) return continues(matcher_.match(pattern.left, target.left));
    return continues(matcher_.match(pattern.left, target.left, pattern.right, target.right)) ||
           continues(matcher_.match(pattern.left, target.right, pattern.right, target.left));
  }

  Matcher& matcher_;
  const Clause& general_;
  const Clause& clause_;
  absl::InlinedVector<Row, 8> rows_;
  std::pair<int, int> negated_ = {-1, -1};
  int fuel_;
};

// A guessed instance is redundant in theory, but unification would not find it again.
bool is_guessed_instance(const Clause& clause, const Clause& general) {
  if (clause.is_triggered() && general.size() > 1 && general.variable_bound() > 0 &&
      clause.variables().size() < general.variables().size()) {
    return true;
  }
  return clause.guesses() > general.guesses() && clause.size() == general.size() &&
         std::ranges::any_of(general.variables(), &TermNode::is_function);
}

// Concludes from a match that the matcher still holds.
Subsumption conclude_match(Context& context, Rule rule, const Clause* general, int general_literal,
                           const Clause* clause, int literal) {
  const TermList instance = context.matcher.values(general->variable_bound());
  context.matcher.undo();
  if (rule == Rule::kCS) {
    if (is_guessed_instance(*clause, *general)) return {};
    context.clauses.count(rule);
    return {true, nullptr};
  }
  const std::array<Premise, 2> premises = {{{clause, {}}, {general, instance}}};
  const Clause* shortened = context.clauses.derive(
      literals_without(*clause, literal),
      {rule, premises, payload::Shortening{static_cast<uint32_t>(general_literal)}});
  return {false, shortened};
}

}  // namespace

Subsumption subsume(Context& context, const Clause* general, const Clause* clause,
                    bool may_shorten) {
  if (general->size() > clause->size() || clause->size() > kLongestSubsumed) return {};
  LiteralMapping mapping(context.matcher, *general, *clause, context.matches_per_subsumption);
  if (!mapping.prepare(may_shorten) || !mapping.extend(0, 0, may_shorten)) return {};
  const auto [general_literal, literal] = mapping.negated();
  Rule rule = Rule::kCS;
  if (literal >= 0) rule = Rule::kSR;
  if (literal >= 0 && general->size() == 1) rule = (*general)[0].positive ? Rule::kPSR : Rule::kNSR;
  return conclude_match(context, rule, general, general_literal, clause, literal);
}

bool descend_to_difference(Literal& equation) {
  Term left = equation.left;
  Term right = equation.right;
  if (left->is_lambda() || right->is_lambda() || left->head() != right->head()) return false;
  int differences = 0;
  for (uint32_t i = 0; i < left->arity; ++i) {
    if (left->argument(i) == right->argument(i)) continue;
    ++differences;
    equation.left = left->argument(i);
    equation.right = right->argument(i);
  }
  return differences == 1;
}

Subsumption simplify_reflect(Context& context, const Clause* unit, const Clause* clause,
                             uint32_t index) {
  const Literal& pattern = (*unit)[0];
  Literal target = (*clause)[index];
  if (unit->size() != 1 || !pattern.positive || !pattern.is_equation() || !target.is_equation()) {
    return {};
  }
  do {
    if (context.matcher.match(pattern.left, target.left, pattern.right, target.right) ||
        context.matcher.match(pattern.left, target.right, pattern.right, target.left)) {
      return conclude_match(context, target.positive ? Rule::kCS : Rule::kPSR, unit, 0, clause,
                            static_cast<int>(index));
    }
  } while (descend_to_difference(target));
  return {};
}

}  // namespace margay

#include "calculus/tautologies.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <tuple>

namespace margay {
namespace {

// Scans while it is small, and hashes once scanning would be quadratic.
class LiteralSet {
 public:
  explicit LiteralSet(size_t capacity) : hashed_(capacity > kLongestScan) {}

  bool contains(const Literal& literal) const {
    if (hashed_) return keys_.contains(key_of(literal));
    return std::ranges::any_of(literals_, [&](const Literal& other) {
      return other.positive == literal.positive && other.same_atom(literal);
    });
  }

  void insert(const Literal& literal) {
    literals_.push_back(literal);
    if (hashed_) keys_.insert(key_of(literal));
  }

  const LiteralList& literals() const { return literals_; }

 private:
  static constexpr size_t kLongestScan = 32;
  using Key = std::tuple<Term, Term, bool>;

  static Key key_of(const Literal& literal) {
    if (literal.is_equation() && literal.right->id < literal.left->id) {
      return {literal.right, literal.left, literal.positive};
    }
    return {literal.left, literal.right, literal.positive};
  }

  bool hashed_;
  LiteralList literals_;
  absl::flat_hash_set<Key> keys_;
};

bool is_true_literal(const Literal& literal) {
  if (literal.is_equation()) return literal.positive && literal.left == literal.right;
  return literal.left->is(literal.positive ? Logic::kTrue : Logic::kFalse);
}

}  // namespace

const Clause* drop_duplicate_literals(Context& context, const Clause* clause) {
  if (clause->size() < 2) return nullptr;
  LiteralSet distinct(clause->size());
  for (const Literal& literal : clause->literals()) {
    if (!distinct.contains(literal)) distinct.insert(literal);
  }
  if (distinct.literals().size() == clause->size()) return nullptr;
  return context.clauses.derive(distinct.literals(), Rule::kDD, clause);
}

bool is_tautology(Context& context, const Clause* clause) {
  LiteralSet seen(clause->size());
  for (const Literal& literal : clause->literals()) {
    if (is_true_literal(literal)) {
      context.clauses.count(Rule::kTD1);
      return true;
    }
    if (seen.contains(literal.negated())) {
      context.clauses.count(Rule::kTD2);
      return true;
    }
    seen.insert(literal);
  }
  return false;
}

}  // namespace margay

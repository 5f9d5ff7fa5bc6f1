// Values of which only as much is chosen as an evaluation has looked at.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <memory>
#include <utility>
#include <vector>

#include "prover/definitions/vocabulary.h"

namespace margay::counterexample {

struct Hole {
  Type type;
  Term head = nullptr;  // A constructor, a numeral or a truth value, once one is chosen.
  std::vector<std::unique_ptr<Hole>> parts;  // Its fields; or, of a function, its results
  std::vector<TermList> points;              // at these arguments.
};

class Holes {
 public:
  struct Choice {
    Term head;
    int cost;
  };

  // Those `numerals` are tried besides the small ones.
  Holes(definitions::Vocabulary& vocabulary, std::vector<Term> numerals)
      : vocabulary_(vocabulary), numerals_(std::move(numerals)) {}

  Hole* of_symbol(Term symbol);
  static Hole* result_at(Hole* function, const TermList& point);

  // The cheapest first. Of the elements that nothing has taken yet, one is as good as any other.
  const std::vector<Choice>& choices_for(Type type);
  size_t choice_count(Type type);
  void fill(Hole* hole, Term head);
  // In the reverse order of filling.
  void clear(Hole* hole);

  size_t size_of(Type open_sort) const;
  // With defaults for all that is not chosen.
  Term value_of(const Hole* hole);
  definitions::Candidate candidate();

 private:
  std::vector<Choice> numbers_of(Type type);

  definitions::Vocabulary& vocabulary_;
  std::vector<Term> numerals_;
  std::vector<std::pair<Term, std::unique_ptr<Hole>>> symbols_;
  absl::flat_hash_map<Term, Hole*> by_symbol_;
  absl::node_hash_map<Type, std::vector<Choice>> choices_;
  // For each open sort, the holes that were the first to take an element.
  absl::flat_hash_map<const TypeConstructor*, std::vector<const Hole*>> first_takers_;
};

}  // namespace margay::counterexample

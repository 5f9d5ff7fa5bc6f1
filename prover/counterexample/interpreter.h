// Evaluates lazily, so that it looks at no more of a hole than it must. No answer rests on this.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <memory_resource>
#include <span>
#include <vector>

#include <absl/container/flat_hash_set.h>
#include "prover/counterexample/holes.h"

namespace margay::counterexample {

class Interpreter {
 public:
  // Open symbols and Skolem symbols have their values in `holes`, unless a candidate is supposed.
  Interpreter(definitions::Vocabulary& vocabulary, Holes& holes)
      : vocabulary_(vocabulary), terms_(vocabulary.terms()), holes_(holes) {}

  // Of a closed term that is no function. It is null if the work runs out, if it is unknown, or if
  // a hole is in the way. A quantifier over an infinite type tries only a few values.
  Term value_of(Term term, int64_t most_work);
  Hole* hole_in_the_way() const { return in_the_way_; }
  // In any evaluation so far, and at any types.
  bool has_called(const Declaration* symbol) const { return called_.contains(symbol); }
  bool has_sampled() const { return has_sampled_; }
  uint64_t work() const { return work_; }

 private:
  struct Value;
  struct Environment;
  using Values = std::span<Value* const>;
  struct Meaning {
    definitions::Kind kind = definitions::Kind::kBuiltIn;
    uint32_t arity = 0;
    Term value = nullptr;
    Hole* hole = nullptr;
    std::vector<Term> constructors;  // That a match tells apart.
  };

  // These give a value whose head is known, or null.
  Value* force(Value* value);
  Value* open(Hole* hole);
  Value* evaluate(Term term, const Environment* environment, Values further = {});
  Value* apply(Value* function, Values arguments);
  Value* call(Term head, Values arguments);
  Value* match(const Meaning& meaning, Values arguments);
  Value* look_up(Hole* function, Values arguments);
  Value* compute(Term head, Values arguments);
  Value* connect(Logic connective, Values arguments);
  Value* quantify(Logic quantifier, Type type, Value* predicate);
  Value* equal(Value* left, Value* right);

  Term quote(Value* value);
  const Meaning& meaning_of(Term head) {
    const bool is_known = head->index < meanings_.size() && meanings_[head->index] != nullptr;
    return is_known ? *meanings_[head->index] : look_up_meaning(head);
  }
  const Meaning& look_up_meaning(Term head);
  TermList samples_of(Type type, int depth);

  Value* make(const Value& value);
  std::span<Value*> make_list(size_t count);
  Value* delay(Term term, const Environment* environment);
  Value* truth(bool value);
  Values joined(Values first, Values second);

  definitions::Vocabulary& vocabulary_;
  Terms& terms_;
  Holes& holes_;
  std::vector<std::unique_ptr<Meaning>> meanings_;  // By the id of the symbol.
  absl::flat_hash_set<const Declaration*> called_;
  std::vector<std::byte> first_block_ = std::vector<std::byte>(size_t{1} << 20);
  std::pmr::monotonic_buffer_resource memory_{first_block_.data(), first_block_.size()};
  std::deque<Rational> numbers_;
  Hole* in_the_way_ = nullptr;
  bool has_sampled_ = false;
  int64_t work_left_ = 0;
  uint64_t work_ = 0;
  int calls_ = 0;  // That are under way.
};

}  // namespace margay::counterexample

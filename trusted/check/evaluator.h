// The value of a closed term in a finite standard model, by the textbook's clauses. It agrees with
// trusted/axioms/finite.lp, but is quicker: see Evaluator::Guesses and remembered().
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>
#include <absl/container/node_hash_map.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "trusted/check/budget.h"
#include "trusted/check/free_indices.h"
#include "trusted/check/signature.h"
#include "trusted/check/terms.h"

namespace margay::check {

// What a model says besides its definitions, which are in the signature.
struct Structure {
  absl::flat_hash_map<Term, uint64_t> sizes;    // of the sorts, each at least 1
  absl::flat_hash_map<Term, uint64_t> numbers;  // of the elements, from 0 within a sort
  absl::flat_hash_map<Term, Term> preferences;  // by type: the symbol that guides choice
};

// Terms must be well typed. It throws a Fault at anything that the model gives no meaning.
class Evaluator {
 public:
  Evaluator(Terms& terms, const Signature& signature, const Structure& structure, Budget& budget);

  // Of a closed term of a sort, or a formula: then 0 is false and 1 is true.
  uint64_t element(Term term) { return evaluate(term, nullptr).element; }
  // Of a closed term of any type: its result for each tuple of arguments, in lexicographic order.
  std::vector<uint64_t> results(Term type, Term term);

 private:
  struct Value;
  using Function = std::function<Value(const Value&)>;
  struct Value {
    uint64_t element = 0;
    std::shared_ptr<Function> function;

    Value operator()(const Value& argument) const { return (*function)(argument); }
  };
  struct Binding;
  using Scope = std::shared_ptr<Binding>;
  class Guesses;
  enum class Operator : uint8_t;
  struct Primitive {
    Operator meaning;
    size_t arity;
  };
  // `#if T (subject = element) branch (#if T (subject = element) branch (… otherwise))`
  struct Cases {
    Term subject = nullptr;
    absl::flat_hash_map<uint64_t, Term> branches;  // by the number of the element
    Term otherwise = nullptr;
  };

  static Value function(Function body) { return {0, std::make_shared<Function>(std::move(body))}; }

  Value evaluate(Term term, const Scope& scope);
  Value remembered(Term term, const Scope& scope);
  Value compute(Term term, const Scope& scope);
  bool holds(Term formula, const Scope& scope) { return evaluate(formula, scope).element == 1; }
  Value variable(uint32_t index, const Scope& scope);
  Value symbol(Term name);
  Value closure(Term lambda, const Scope& scope);
  Value primitive(Operator meaning, Term head, const TermList& arguments, const Scope& scope);
  const Cases& cases_of(Term conditional);
  bool is_true(Operator meaning, Term head, const TermList& arguments, const Scope& scope);
  bool is_definition(Term left, Term right) const;

  bool has_instance(bool truth, Term quantifier, TermList arguments, const Scope& scope);
  bool try_parts(bool truth, Term body, const TermList& types, const Scope& scope);
  bool try_all(bool truth, Term body, const TermList& types, const Scope& scope);
  bool equal(Term type, const Value& first, const Value& second);
  Value choose(Term type, const Value& set);

  // The values of a type, in lexicographic order.
  bool is_function_type(Term type) const;
  uint64_t count(Term type);
  Value nth(Term type, uint64_t place);
  uint64_t position(Term type, const Value& value);
  void list_results(Term type, const Value& value, std::vector<uint64_t>& results);
  Value arbitrary(Term type, Guesses& guesses);

  Terms& terms_;
  const Signature& signature_;
  const Structure& structure_;
  Budget& budget_;
  absl::flat_hash_map<Term, Primitive> primitives_;
  absl::flat_hash_map<Term, Value> symbols_;
  absl::flat_hash_map<Term, uint64_t> counts_;
  FreeIndices free_indices_{budget_};
  // By a term and the elements that its free variables stand for.
  absl::flat_hash_map<std::pair<Term, absl::InlinedVector<uint64_t, 3>>, Value> remembered_;
  absl::node_hash_map<Term, Cases> cases_;  // by the conditional
};

}  // namespace margay::check

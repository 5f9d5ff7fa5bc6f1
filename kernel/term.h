// Terms: β-normal, η-short spines with de Bruijn indices. They are hash-consed, so two terms are
// αβη-equal exactly when they are the same pointer. Each node caches what the hot loops ask, so
// that first-order terms never pay for λ.
#pragma once

#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "kernel/arena.h"
#include "kernel/signature.h"

namespace margay {

// What stands at the head of a spine, or kLambda.
enum class TermKind : uint8_t { kConstant, kVariable, kBound, kLambda };

using TermSpan = std::span<const Term>;
using TermList = absl::InlinedVector<Term, 8>;

inline constexpr uint32_t kMaxTermSize = 1U << 28;

struct TermNode {
  TermKind kind = TermKind::kConstant;
  Logic logic = Logic::kNone;  // Of the head.
  bool has_lambda : 1 = false;
  bool has_applied_variable : 1 = false;
  bool has_extensional_argument : 1 =
      false;                            // An argument, at any depth, is Boolean or a function.
  uint32_t arity = 0;                   // The one argument of a λ is its body.
  uint32_t index = 0;                   // The head's symbol id, variable or de Bruijn index.
  uint32_t id = 0;                      // Creation order: a repeatable tie-break.
  uint32_t size = 0;                    // Nodes as a tree, up to kMaxTermSize.
  uint32_t loose_bound = 0;             // One more than the highest loose de Bruijn index.
  uint32_t variable_bound = 0;          // One more than the highest free variable index.
  mutable uint32_t irreducible_at = 0;  // The rewriter's cache.
  Type type = nullptr;
  union {
    Term spine_head = nullptr;  // With arguments.
    Symbol leaf_symbol;         // Without.
  };

  TermSpan arguments() const { return {reinterpret_cast<const Term*>(this + 1), arity}; }
  Term argument(size_t i) const { return arguments()[i]; }
  Term head() const { return arity == 0 ? this : spine_head; }  // Not for a λ.
  Symbol symbol() const { return head()->leaf_symbol; }         // kConstant only.
  Term body() const { return argument(0); }                     // kLambda only.

  bool is_lambda() const { return kind == TermKind::kLambda; }
  bool is_constant_headed() const { return kind == TermKind::kConstant; }
  bool has_proper_head() const { return is_constant_headed() && logic == Logic::kNone; }
  bool is_closed_compound() const { return has_proper_head() && arity > 0 && is_closed(); }
  // Unlike a Skolem constant, it only makes sense within the clauses that it was made for.
  bool has_skolem_function_head() const {
    return is_constant_headed() && symbol()->origin == Origin::kSkolem &&
           symbol()->definition->is_function();
  }
  bool is_flex() const { return kind == TermKind::kVariable; }
  bool is_variable() const { return is_flex() && arity == 0; }
  bool is_ground() const { return variable_bound == 0; }
  bool is_closed() const { return loose_bound == 0; }  // Free variables may occur.
  bool is_first_order() const { return !has_lambda && !has_applied_variable; }
  bool is_boolean() const { return type->boolean; }
  bool is_function() const { return type->is_arrow(); }
  bool is_truth_value() const { return logic == Logic::kTrue || logic == Logic::kFalse; }
  // A connective, quantifier or equality with all its arguments, or a truth value.
  bool is_formula() const {
    return logic != Logic::kNone && logic != Logic::kChoice && is_boolean();
  }
  // Of a numeral, or of an arithmetic operator with all its arguments.
  Operator op() const {
    return is_constant_headed() && !is_function() ? symbol()->op : Operator::kNone;
  }
  bool is_numeral() const { return op() == Operator::kNumeral; }
  // A numeral, sum or product, which may equal a term that looks quite different.
  bool is_interpreted_number() const {
    return op() == Operator::kNumeral || (op() >= Operator::kMinus && op() <= Operator::kToReal);
  }
  bool is(Logic connective) const { return logic == connective && is_boolean(); }
};

class TermTable;

// Makes and owns terms. Every function returns a normal form.
class Terms {
 public:
  explicit Terms(Signature& signature);
  ~Terms();
  Terms(const Terms&) = delete;
  Terms& operator=(const Terms&) = delete;

  Signature& signature() { return signature_; }
  Types& types() { return signature_.types(); }

  Term constant(Symbol symbol);
  Term variable(uint32_t index, Type type);
  Term bound(uint32_t index, Type type);
  Term lambda(Type parameter, Term body);
  Term lambda(std::span<const Type> parameters, Term body);
  Term apply(Term function, TermSpan arguments);
  Term apply(Term function, Term argument) { return apply(function, TermSpan(&argument, 1)); }
  // `term` with other arguments, or another body, of the same types.
  Term with_arguments(Term term, TermSpan arguments);

  // Adds `amount` to each de Bruijn index that is loose below `depth` binders.
  Term shift(Term term, int32_t amount, uint32_t depth = 0);
  // The body of `function` seen as a λ, η-expanding it if need be.
  Term body_of(Term function);
  // Replaces the loose index i by values[values.size() - 1 - i], and lowers the indices above.
  Term open(Term term, TermSpan values, uint32_t depth = 0);

  Term truth(bool value) const { return value ? true_ : false_; }
  Term negation(Term formula);
  Term connect(Logic connective, Term left, Term right);
  // For a conjunction that grows from nothing: `so_far` is null at first.
  Term conjoin(Term so_far, Term next) {
    return so_far == nullptr ? next : connect(Logic::kAnd, so_far, next);
  }
  Term equation(Term left, Term right);
  // kForall, kExists or kChoice, applied to a predicate.
  Term quantify(Logic quantifier, Term predicate);

  bool is_number(Term term) const { return signature_.sort_of(term->type).has_value(); }
  bool is_integer(Term term) const {
    return term->type == signature_.number_type(NumberSort::kInteger);
  }
  Term numeral(Type type, const Rational& value) {
    return constant(signature_.numeral(type, value));
  }
  Term operate(Operator op, Term operand) {
    return apply(constant(signature_.operation(op, operand->type)), operand);
  }
  Term operate(Operator op, Term left, Term right) {
    return apply(constant(signature_.operation(op, left->type)), std::array{left, right});
  }

  // A value that no term has in `irreducible_at` yet.
  uint32_t new_epoch() { return ++epoch_; }

 private:
  friend class Collector;
  Term leaf(TermKind kind, uint32_t index, Type type, Symbol symbol);
  Term spine(Term head, TermSpan arguments, Type type);

  Signature& signature_;
  Arena arena_;
  std::unique_ptr<TermTable> table_;
  std::vector<Term> constants_;
  Term true_ = nullptr;
  Term false_ = nullptr;
  uint32_t epoch_ = 0;
};

// Whether the loose de Bruijn index `index` occurs in `term`.
bool has_loose_index(Term term, uint32_t index);

}  // namespace margay

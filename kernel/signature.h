// The constants of a search. A Declaration may be polymorphic; a Symbol is a declaration at given
// type arguments, and is what terms contain. The problem is frozen, so the types, symbols and facts
// that a search adds are kept here.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "kernel/operator.h"
#include "kernel/rational.h"
#include "trusted/problem/expression.h"
#include "trusted/problem/numbers.h"
#include "trusted/problem/problem.h"

namespace margay {

class TheoryFacts;
struct TermNode;
using Term = const TermNode*;

enum class Origin : uint8_t {
  kLogic,
  kInput,
  // `definition` is λx̄. ∃y. φ or λx̄. ∀y. φ. The symbol applied to x̄ is a y that makes φ true,
  // respectively false, if there is one.
  kSkolem,
  // The symbol stands for `definition`.
  kAbbreviation,
};

struct SymbolNode {
  const Declaration* declaration = nullptr;
  std::vector<Type> type_arguments;
  Type type = nullptr;
  uint32_t id = 0;
  Origin origin = Origin::kInput;
  Term definition = nullptr;
  Operator op = Operator::kNone;
  Rational value;  // Of a numeral.
};
using Symbol = const SymbolNode*;

class Signature {
 public:
  explicit Signature(const Problem& problem);
  ~Signature();
  Signature(const Signature&) = delete;
  Signature& operator=(const Signature&) = delete;

  const Problem& problem() const { return problem_; }
  Types& types() { return types_; }
  Expressions expressions() { return {types_, pool_}; }
  // The conjunction of the problem's conjectures, or null if it has none.
  const Expression* conjecture();

  Symbol symbol(const Declaration* declaration, std::span<const Type> type_arguments = {});
  Symbol logical(Logic logic, Type type_argument = nullptr);
  // Symbol ids are dense, from 0.
  uint32_t symbol_count() const;
  Symbol symbol_at(uint32_t id) const;

  // A Skolem symbol or an abbreviation. It has no name until a back end gives it one.
  Symbol introduce(Origin origin, Type type, Term definition = nullptr);
  // A constant with a name, which the problem lacks. A polymorphic one is given at its variables.
  Symbol add(Declaration declaration);
  Origin origin_of(const Declaration* declaration) const;
  // The problem's own, and then those that were added.
  const std::vector<const Declaration*>& named_declarations() const { return named_; }

  // Null if the problem has no numbers of that sort.
  Type number_type(NumberSort sort) const { return number_types_[static_cast<size_t>(sort)]; }
  std::optional<NumberSort> sort_of(Type type) const;
  // These two are added if the problem lacks them. Of its numerals for one number, the first
  // serves.
  Symbol numeral(Type type, const Rational& value);
  Symbol operation(Operator op, Type operands);
  // Null unless it declares a numeral or an operator.
  Symbol arithmetic_symbol(const Declaration* declaration) const;

  // What searches have stated of the symbols whose meaning is built in.
  TheoryFacts& facts();
  const TheoryFacts& facts() const;

 private:
  struct Tables;
  Symbol declare(Declaration declaration, Origin origin, Term definition);
  Symbol add_built_in(std::string name, Type type, Operator op, const Rational& value);
  void interpret(SymbolNode& symbol, Operator op, const Rational& value);

  const Problem& problem_;
  Types types_;
  Pool pool_;
  std::vector<const Declaration*> named_;
  std::array<Type, 3> number_types_{};
  std::unique_ptr<Tables> tables_;
};

}  // namespace margay

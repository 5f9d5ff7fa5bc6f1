// Constants. A Declaration may be polymorphic; a Symbol is a declaration at given type arguments,
// and is what terms contain.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "kernel/type.h"

namespace margay {

class TheoryFacts;
struct TermNode;
using Term = const TermNode*;

// The constants of the base theory. The last four take one type argument.
enum class Logic : uint8_t {
  kNone,
  kTrue,
  kFalse,
  kNot,
  kAnd,
  kOr,
  kImplies,
  kIff,
  kEquals,
  kForall,
  kExists,
  kChoice,
};

enum class Origin : uint8_t {
  kLogic,
  kInput,
  // `definition` is λx̄. ∃y. φ or λx̄. ∀y. φ. The symbol applied to x̄ is a y that makes φ true,
  // respectively false, if there is one.
  kSkolem,
  // The symbol stands for `definition`.
  kAbbreviation,
};

// How the input writes a symbol. It declares only the first two.
enum class Notation : uint8_t {
  kWord,         // Its name, in quotes if need be.
  kReserved,     // Its name, never in quotes: a distinct object or a word with a dollar sign.
  kBuiltIn,      // Likewise; numbers too.
  kConditional,  // $ite
  kDescription,  // @-
};

struct Declaration {
  std::string name;  // Without quotes or escapes. Printers name the symbols that a search adds.
  std::vector<Type> type_parameters;
  Type type = nullptr;
  Origin origin = Origin::kInput;
  Logic logic = Logic::kNone;
  Notation notation = Notation::kWord;
  Term definition = nullptr;
  uint32_t id = 0;
  bool is_distinct_object = false;  // It differs from every other one.
};

struct SymbolNode {
  const Declaration* declaration = nullptr;
  std::vector<Type> type_arguments;
  Type type = nullptr;
  uint32_t id = 0;

  Origin origin() const { return declaration->origin; }
};
using Symbol = const SymbolNode*;

class Signature {
 public:
  Signature();
  ~Signature();
  Signature(const Signature&) = delete;
  Signature& operator=(const Signature&) = delete;

  Types& types() { return types_; }

  // A new declaration, distinct from all others whatever its name. Sets the id.
  const Declaration* declare(Declaration declaration);
  const Declaration* declaration_of(Logic logic) const;

  Symbol symbol(const Declaration* declaration, std::span<const Type> type_arguments = {});
  Symbol logical(Logic logic, Type type_argument = nullptr);

  // Symbol ids are dense, from 0.
  uint32_t symbol_count() const;
  Symbol symbol_at(uint32_t id) const;

  // What searches have stated of the symbols whose meaning is built in.
  TheoryFacts& facts();
  const TheoryFacts& facts() const;

 private:
  struct Tables;
  Types types_;
  std::unique_ptr<Tables> tables_;
};

}  // namespace margay

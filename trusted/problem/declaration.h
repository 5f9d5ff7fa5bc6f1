// The constants of a problem, and those of the logic.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "trusted/problem/type.h"

namespace margay {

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

// How the input writes a symbol. It declares only the first two.
enum class Notation : uint8_t {
  kWord,         // Its name, in quotes if need be.
  kReserved,     // Its name, never in quotes: a distinct object or a word with a dollar sign.
  kBuiltIn,      // Likewise; numbers too.
  kConditional,  // $ite
  kDescription,  // @-
};

struct Declaration {
  std::string name;  // Without quotes or escapes.
  std::vector<Type> type_parameters;
  Type type = nullptr;
  Logic logic = Logic::kNone;
  Notation notation = Notation::kWord;
  uint32_t id = 0;
  bool is_distinct_object = false;  // It differs from every other one.
};

}  // namespace margay

// A non-classical logic as data: what its specification and connectives look like, and what they
// mean in a Kripke structure. trusted/translate/logics/ has one file for each.
//
// Meanings are written in THF. There `world` is the type of worlds, a proposition is a set of
// worlds, and the logic's relations and symbols go by their names.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "trusted/problem/problem.h"

namespace margay {

struct ModalLogic;
using Words = std::vector<std::string_view>;

struct ConnectiveForm {
  enum class Index : uint8_t {
    kNone,
    kOptional,  // It picks a modality, whose relation is `sees` in the meaning,
    kRequired,  // as here.
    kNominal,   // It is the first operand.
    kVariable,  // It is a proposition in the argument, and the operand is a function of that.
  };

  Words names;
  std::string_view symbol;   // That stands for it in the embedding. Without one, it is its operand.
  std::string_view meaning;  // From the operands to a proposition.
  Index index = Index::kNone;
  size_t arity = 1;
  std::string_view formula_key;  // Of a parameter that is the first operand.
  std::string_view group_key;    // Of one that lists modalities. `sees` is then their union.
  bool negates_argument = false;
  bool takes_nominal = false;  // As its argument.
  std::string_view family;     // Such as "deontic": two families on one modality get a warning.
  std::string_view when;       // If not empty: only under this value of a key.
};

struct LogicDefinition {
  struct Key {
    std::string_view name;
    Words values;
    bool takes_just_one = false;  // Otherwise any number, or none.
  };
  struct Relation {
    std::string_view name;
    std::string_view verb;  // For a person: "w1 VERB w2".
    std::string_view when;
  };
  struct Symbol {
    std::string_view name;
    std::string_view type;
    std::string_view when;
  };
  struct Condition {
    std::string_view name;
    Words when;  // Any one of these values asks for it. Without any, it always holds.
    std::string_view formula;
  };

  Words names;
  bool is_propositional = false;  // Otherwise it has $domains, $designation and $terms.
  // That every modality has. Without one, $modalities gives them.
  std::string_view system;
  // Whether its formulas look only at worlds that the actual one reaches.
  bool looks_only_ahead = false;
  std::vector<Key> keys;
  std::vector<Relation> relations;
  std::vector<Symbol> symbols;
  std::vector<ConnectiveForm> connectives;
  std::vector<Condition> conditions;
  // For connectives that change how those within them are read. Runs before the translation.
  void (*prepare)(Problem&, ModalLogic&) = nullptr;

  bool needs_no_keys() const {
    return !system.empty() && std::ranges::none_of(keys, &Key::takes_just_one);
  }
};

using Logics = std::span<const LogicDefinition* const>;

inline const LogicDefinition* find_logic(Logics logics, std::string_view name) {
  for (const LogicDefinition* logic : logics) {
    if (std::ranges::count(logic->names, name) > 0) return logic;
  }
  return nullptr;
}

}  // namespace margay

#include "kernel/signature.h"

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <utility>

#include "kernel/theory_facts.h"

namespace margay {

struct Signature::Tables {
  std::deque<Declaration> declarations;  // The logical ones first, in the order of Logic.
  std::deque<SymbolNode> symbols;
  absl::flat_hash_map<std::pair<const Declaration*, std::vector<Type>>, Symbol> instances;
  absl::flat_hash_map<std::pair<Logic, Type>, Symbol> logical;
  TheoryFacts facts;
};

Signature::Signature() : tables_(std::make_unique<Tables>()) {
  Type o = types_.boolean();
  Type a = types_.variable("A");
  Type binary = types_.arrow(o, types_.arrow(o, o));
  Type predicate = types_.arrow(a, o);
  const auto add = [&](Logic logic, const char* name, Type type) {
    declare({.name = name,
             .type_parameters = type->polymorphic ? std::vector{a} : std::vector<Type>{},
             .type = type,
             .origin = Origin::kLogic,
             .logic = logic});
  };
  add(Logic::kTrue, "$true", o);
  add(Logic::kFalse, "$false", o);
  add(Logic::kNot, "~", types_.arrow(o, o));
  add(Logic::kAnd, "&", binary);
  add(Logic::kOr, "|", binary);
  add(Logic::kImplies, "=>", binary);
  add(Logic::kIff, "<=>", binary);
  add(Logic::kEquals, "=", types_.arrow(a, predicate));
  add(Logic::kForall, "!!", types_.arrow(predicate, o));
  add(Logic::kExists, "??", types_.arrow(predicate, o));
  add(Logic::kChoice, "@@+", types_.arrow(predicate, a));
}

Signature::~Signature() = default;

const Declaration* Signature::declare(Declaration declaration) {
  declaration.id = static_cast<uint32_t>(tables_->declarations.size());
  return &tables_->declarations.emplace_back(std::move(declaration));
}

const Declaration* Signature::declaration_of(Logic logic) const {
  return &tables_->declarations[static_cast<size_t>(logic) - 1];
}

Symbol Signature::symbol(const Declaration* declaration, std::span<const Type> type_arguments) {
  const std::vector<Type> arguments(type_arguments.begin(), type_arguments.end());
  Symbol& known = tables_->instances[{declaration, arguments}];
  if (known == nullptr) {
    Type type = types_.substitute(declaration->type, declaration->type_parameters, arguments);
    tables_->symbols.push_back({declaration, arguments, type, symbol_count()});
    known = &tables_->symbols.back();
  }
  return known;
}

Symbol Signature::logical(Logic logic, Type type_argument) {
  Symbol& known = tables_->logical[{logic, type_argument}];
  if (known == nullptr) {
    known = symbol(declaration_of(logic), {&type_argument, type_argument == nullptr ? 0U : 1U});
  }
  return known;
}

uint32_t Signature::symbol_count() const { return static_cast<uint32_t>(tables_->symbols.size()); }

Symbol Signature::symbol_at(uint32_t id) const { return &tables_->symbols[id]; }

TheoryFacts& Signature::facts() { return tables_->facts; }

const TheoryFacts& Signature::facts() const { return tables_->facts; }

}  // namespace margay

#include "kernel/signature.h"

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <utility>

#include "kernel/theory_facts.h"

namespace margay {

struct Signature::Tables {
  std::deque<Declaration> declarations;  // Their ids follow those of the problem's.
  std::deque<SymbolNode> symbols;
  absl::flat_hash_map<std::pair<const Declaration*, std::vector<Type>>, Symbol> instances;
  absl::flat_hash_map<std::pair<Logic, Type>, Symbol> logical;
  TheoryFacts facts;
};

Signature::Signature(const Problem& problem)
    : problem_(problem),
      types_(&problem.types),
      named_(problem.declarations),
      tables_(std::make_unique<Tables>()) {}

Signature::~Signature() = default;

const Expression* Signature::conjecture() {
  const std::vector<const Expression*> conjectures = problem_.conjectures();
  return conjectures.empty() ? nullptr : expressions().connect(ExpressionKind::kAnd, conjectures);
}

Symbol Signature::symbol(const Declaration* declaration, std::span<const Type> type_arguments) {
  const std::vector<Type> arguments(type_arguments.begin(), type_arguments.end());
  Symbol& known = tables_->instances[{declaration, arguments}];
  if (known == nullptr) {
    Type type = types_.substitute(declaration->type, declaration->type_parameters, arguments);
    const Origin origin = declaration->logic == Logic::kNone ? Origin::kInput : Origin::kLogic;
    tables_->symbols.push_back({declaration, arguments, type, symbol_count(), origin});
    known = &tables_->symbols.back();
  }
  return known;
}

Symbol Signature::logical(Logic logic, Type type_argument) {
  Symbol& known = tables_->logical[{logic, type_argument}];
  if (known == nullptr) {
    known = symbol(problem_.declaration_of(logic),
                   {&type_argument, type_argument == nullptr ? 0U : 1U});
  }
  return known;
}

uint32_t Signature::symbol_count() const { return static_cast<uint32_t>(tables_->symbols.size()); }

Symbol Signature::symbol_at(uint32_t id) const { return &tables_->symbols[id]; }

Symbol Signature::declare(Declaration declaration, Origin origin, Term definition) {
  declaration.id = problem_.next_declaration_id() + tables_->declarations.size();
  symbol(&tables_->declarations.emplace_back(std::move(declaration)));
  SymbolNode& made = tables_->symbols.back();
  made.origin = origin;
  made.definition = definition;
  return &made;
}

Symbol Signature::introduce(Origin origin, Type type, Term definition) {
  return declare({.type = type}, origin, definition);
}

Symbol Signature::add(Declaration declaration) {
  Symbol made = declare(std::move(declaration), Origin::kInput, nullptr);
  named_.push_back(made->declaration);
  return made;
}

Origin Signature::origin_of(const Declaration* declaration) const {
  if (declaration->logic != Logic::kNone) return Origin::kLogic;
  const auto known = tables_->instances.find({declaration, {}});
  return known == tables_->instances.end() ? Origin::kInput : known->second->origin;
}

TheoryFacts& Signature::facts() { return tables_->facts; }

const TheoryFacts& Signature::facts() const { return tables_->facts; }

}  // namespace margay

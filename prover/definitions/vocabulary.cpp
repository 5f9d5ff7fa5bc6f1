#include "prover/definitions/vocabulary.h"

#include <algorithm>
#include <array>
#include <utility>

#include "kernel/traversal.h"
#include "trusted/translate/datatype_families.h"

namespace margay::definitions {
namespace {

// No variable of TPTP has this name.
constexpr std::string_view kResultVariable = "ρ";

}  // namespace

Vocabulary::Vocabulary(World& world) : world_(world) {
  for (const Datatype& datatype : world.problem->datatypes) {
    for (const Declaration* each : datatype.constructors) kinds_[each] = Kind::kConstructor;
  }
}

Vocabulary::Vocabulary(World& world, const Vocabulary& parent) : Vocabulary(world) {
  conditional_ = parent.conditional_;
  matches_ = parent.matches_;
  for (const auto& [type, match] : matches_) kinds_[match] = Kind::kMatch;
  for (const Declaration* declaration : world.problem->declarations) {
    const auto found = parent.definitions_.find(declaration);
    if (found == parent.definitions_.end()) continue;
    Term symbol = transported(terms(), found->second.symbol);
    define(symbol, transported(terms(), found->second.value));
  }
}

Kind Vocabulary::kind_of(Term term) const {
  if (!term->has_proper_head() || term->symbol()->op != Operator::kNone) return Kind::kBuiltIn;
  if (term->symbol()->origin != Origin::kInput) return Kind::kSkolem;
  const Declaration* declaration = declaration_of(term);
  if (declaration->notation == Notation::kConditional) return Kind::kConditional;
  if (const auto found = kinds_.find(declaration); found != kinds_.end()) return found->second;
  return definitions_.contains(declaration) ? Kind::kDefined : Kind::kOpen;
}

Term Vocabulary::instance(const Declaration* declaration, std::span<const Type> types) const {
  return terms().constant(world_.signature.symbol(declaration, types));
}

Term Vocabulary::generic(const Declaration* declaration) const {
  return instance(declaration, declaration->type_parameters);
}

Term Vocabulary::declare(std::string name, Type type, std::vector<Type> parameters) {
  return terms().constant(world_.signature.add(
      {.name = std::move(name), .type_parameters = std::move(parameters), .type = type}));
}

bool Vocabulary::is_open_sort(Type type) const {
  return type->kind == TypeKind::kBase && !type->boolean && !is_datatype(type) &&
         !world_.signature.sort_of(type);
}

TermList Vocabulary::constructors_of(Type type) {
  TermList constructors;
  if (const Datatype* datatype = world_.problem->datatype(type->constructor)) {
    for (const Declaration* each : datatype->constructors)
      constructors.push_back(instance(each, DatatypeFamilies::type_arguments_for(*each, type)));
  } else if (supposed_ != nullptr && is_open_sort(type)) {
    while (constructors.size() < listed_for(supposed_->sizes, type->constructor, size_t{1}))
      constructors.push_back(element(type, constructors.size()));
  }
  return constructors;
}

Term Vocabulary::element(Type sort, size_t number) {
  std::vector<const Declaration*>& elements = elements_[sort->constructor];
  while (elements.size() <= number) {
    elements.push_back(declare_element(world_.signature, sort->constructor, elements.size()));
    kinds_[elements.back()] = Kind::kConstructor;
  }
  return instance(elements[number], sort->arguments);
}

Term Vocabulary::default_value(Type type) {
  std::vector<Type> enclosing;
  return default_value(type, enclosing);
}

// Null if each value would have a part of an enclosing type.
Term Vocabulary::default_value(Type type, std::vector<Type>& enclosing) {
  if (type->boolean) return terms().truth(false);
  if (world_.signature.sort_of(type)) return terms().numeral(type, 0);
  if (is_open_sort(type)) return element(type, 0);
  if (type->kind == TypeKind::kVariable)
    return terms().quantify(Logic::kChoice, terms().lambda(type, terms().truth(true)));
  if (type->is_arrow()) {
    Term result = default_value(type->codomain(), enclosing);
    return result == nullptr ? nullptr : terms().lambda(type->domain(), result);
  }
  if (std::ranges::count(enclosing, type) > 0) return nullptr;
  enclosing.push_back(type);
  TermList constructors = constructors_of(type);
  std::ranges::stable_sort(constructors, {}, [](Term each) { return each->type->arity; });
  Term value = nullptr;
  for (size_t i = 0; value == nullptr && i < constructors.size(); ++i) {
    TermList fields;
    for (Type field : constructors[i]->type->parameters())
      fields.push_back(default_value(field, enclosing));
    if (std::ranges::count(fields, nullptr) == 0) value = terms().apply(constructors[i], fields);
  }
  enclosing.pop_back();
  return value;
}

Term Vocabulary::conditional(Term condition, Term then, Term otherwise) {
  if (then == otherwise) return then;
  if (conditional_ == nullptr) {
    Types& types = terms().types();
    Type result = types.variable(kResultVariable);
    conditional_ =
        world_.signature
            .add({.name = "ite",
                  .type_parameters = {result},
                  .type = types.arrow(std::array{types.boolean(), result, result}, result),
                  .notation = Notation::kConditional})
            ->declaration;
  }
  return terms().apply(instance(conditional_, {&then->type, 1}),
                       std::array{condition, then, otherwise});
}

Term Vocabulary::declare_match(const TypeConstructor* type) {
  Types& types = terms().types();
  Type subject = world_.problem->datatype(type)->constructors[0]->type->result;
  Type result = types.variable(kResultVariable);
  std::vector<Type> parameters = {subject};
  for (Term constructor : constructors_of(subject)) {
    const std::vector<Type> fields = constructor->type->parameters();
    parameters.push_back(
        types.arrow(fields.empty() ? std::vector{types.boolean()} : fields, result));
  }
  std::vector<Type> variables = subject->arguments;
  variables.push_back(result);
  return declare("match·" + type->name, types.arrow(parameters, result), variables);
}

Term Vocabulary::match(Term subject, TermSpan branches) {
  const Declaration*& match = matches_[subject->type->constructor];
  if (match == nullptr) {
    match = declaration_of(declare_match(subject->type->constructor));
    kinds_[match] = Kind::kMatch;
  }
  Type result = branches[0]->type;
  const uint32_t fields = std::max(constructors_of(subject->type)[0]->type->arity, 1U);
  for (uint32_t i = 0; i < fields; ++i) result = result->codomain();
  std::vector<Type> types = subject->type->arguments;
  types.push_back(result);
  return terms().apply(terms().apply(instance(match, types), subject), branches);
}

Term Vocabulary::branch(TermSpan fields, Term body) const {
  return fields.empty() ? terms().lambda(terms().types().boolean(), body)
                        : abstract(terms(), fields, body);
}

Term Vocabulary::enter(Term branch, TermSpan fields) const {
  return fields.empty() ? terms().apply(branch, terms().truth(true))
                        : terms().apply(branch, fields);
}

void Vocabulary::define(Term symbol, Term value) {
  if (definitions_.erase(declaration_of(symbol)) > 0) instances_.clear();
  if (value != nullptr) definitions_[declaration_of(symbol)] = {symbol, value};
}

Term Vocabulary::value_of(Term symbol) {
  const Kind kind = kind_of(symbol);
  if (kind == Kind::kOpen && supposed_ != nullptr) {
    Term value = listed_for(supposed_->values, symbol);
    return value != nullptr ? value : default_value(symbol->type);
  }
  if (kind != Kind::kDefined) return nullptr;
  const auto [generic, value] = definitions_.at(declaration_of(symbol));
  if (symbol == generic) return value;
  Term& known = instances_[symbol];
  if (known == nullptr) known = transported(terms(), value, types_of(generic), types_of(symbol));
  return known;
}

}  // namespace margay::definitions

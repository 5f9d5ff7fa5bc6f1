#include "certify/rocq/signature.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <vector>

#include "certify/names/symbol_names.h"
#include "certify/rocq/numbers.h"
#include "kernel/theory_facts.h"
#include "trusted/statement/identifiers.h"

namespace margay {
namespace {

// clang-format off
constexpr const char* kReservedRocqWords[] = {
    // Keywords, also those of SSReflect and of arithmetic, which a user may import.
    "Axiom", "CoFixpoint", "Definition", "Eval", "Fixpoint", "Hypothesis", "IF", "Inline",
    "Parameter", "Prop", "SProp", "Set", "Theorem", "Type", "Variable", "as", "at", "by", "cofix",
    "discriminated", "else", "end", "exists", "exists2", "fix", "for", "forall", "fun", "if", "in",
    "is", "lazymatch", "let", "match", "mod", "multimatch", "of", "return", "then", "using",
    "where", "with",
    // All other global names are written with their module, which nothing can hide.
    "True", "False", "inhabited", "inhabits",
};
// clang-format on

// Whether no function of its type could exist if `parameter` were empty.
bool needs_inhabitant(const Declaration& declaration, Type parameter) {
  return declaration.type->result == parameter &&
         std::ranges::count(declaration.type->parameters(), parameter) == 0;
}

}  // namespace

RocqSignature::RocqSignature(const Signature& symbols, bool has_inductives)
    : symbols_(symbols), has_inductives_(has_inductives) {
  const Problem& problem = symbols.problem();
  for (const char* word : kReservedRocqWords) taken_.try_take(word);
  if (!problem.number_types.empty()) {
    for (const std::string_view word : rocq_number_words()) taken_.try_take(std::string(word));
  }
  std::vector<NameRequest> requests;
  for (const TypeConstructor* constructor : problem.type_constructors) {
    requests.push_back({constructor->name, "_t", &names_[constructor]});
  }
  for (const Declaration* declaration : symbols.named_declarations()) {
    requests.push_back({declaration->name, "_", &names_[declaration]});
  }
  std::vector<const Formula*> conjectures;
  for (const Formula& formula : problem.formulas) {
    if (formula.role == Role::kConjecture) {
      conjectures.push_back(&formula);
    } else {
      requests.push_back({formula.name, "_ax", &names_[&formula]});
    }
  }
  for (const Formula& fact : symbols.facts().formulas()) {
    requests.push_back({fact.name, "_ax", &names_[&fact]});
  }
  std::string_view theorem = conjectures.empty() ? "contradiction" : "conjectures";
  if (conjectures.size() == 1) theorem = conjectures[0]->name;
  requests.push_back({theorem, "_thm", &theorem_});
  const TypeConstructor* individual = problem.types.individual()->constructor;
  requests.push_back({"i", "_t", &names_[individual]});
  assign_identifiers(requests, taken_);

  name_inhabitant(individual);
  for (const TypeConstructor* constructor : problem.type_constructors) name_inhabitant(constructor);
  for (const Declaration* symbol : problem.declarations) name_variables(symbol->type_parameters);
  for (const Formula& formula : problem.formulas) name_variables(formula.type_parameters);
}

bool RocqSignature::is_constructor(const Declaration* declaration) const {
  const Datatype* built = symbols_.problem().datatype(declaration->type->result->constructor);
  return has_inductives_ && built != nullptr &&
         std::ranges::count(built->constructors, declaration) > 0;
}

void RocqSignature::name_inhabitant(const void* head) {
  inhabitants_[head] = taken_.take(names_.at(head) + "_inhabited");
}

void RocqSignature::name_variables(std::span<const Type> variables) {
  for (Type variable : variables) {
    if (names_.contains(variable)) continue;
    names_[variable] = taken_.take(plain_identifier(variable->name));
    name_inhabitant(variable);
  }
}

std::string RocqSignature::fresh(std::string name) const {
  while (is_taken(name)) name += '\'';
  return name;
}

std::string RocqSignature::type(Type type) {
  return type->arguments.empty() ? bare_type(type) : "(" + bare_type(type) + ")";
}

std::string RocqSignature::bare_type(Type type) {
  if (type->boolean) return "Prop";
  if (type->is_arrow()) {
    Type domain = type->domain();
    return absl::StrCat(domain->is_arrow() ? this->type(domain) : bare_type(domain), " -> ",
                        bare_type(type->codomain()));
  }
  if (type->kind == TypeKind::kVariable) return names_.at(type);
  if (const std::optional<NumberSort> sort = symbols_.sort_of(type)) return rocq_number_type(*sort);
  mentions_.add(type->constructor);
  std::string text = names_.at(type->constructor);
  for (Type argument : type->arguments) absl::StrAppend(&text, " ", this->type(argument));
  return text;
}

std::string RocqSignature::inhabited(Type type) {
  if (type->boolean) return "(inhabits True)";
  if (symbols_.sort_of(type)) return "(inhabits 0%" + bare_type(type) + ")";
  if (type->is_arrow()) {
    return absl::StrCat("(inhabits (fun _ : ", bare_type(type->domain()), " => ",
                        some_element(type->codomain()), "))");
  }
  const void* head = type->constructor;
  if (head == nullptr) {
    head = type;
  } else {
    mentions_.add(type->constructor);
    inhabited_.insert(type->constructor);
  }
  std::string text = inhabitants_.at(head);
  for (Type argument : type->arguments) {
    absl::StrAppend(&text, " ", this->type(argument), " ", inhabited(argument));
  }
  return type->arguments.empty() ? text : "(" + text + ")";
}

std::string RocqSignature::some_element(Type type) {
  return absl::StrCat("(", kEpsilon, " ", inhabited(type), " (fun _ : ", bare_type(type),
                      " => True))");
}

std::string RocqSignature::constant(const Declaration* declaration,
                                    std::span<const Type> type_arguments) {
  if (declaration->logic == Logic::kTrue) return "True";
  if (declaration->logic == Logic::kFalse) return "False";
  if (declaration->logic == Logic::kChoice) {
    return absl::StrCat(kEpsilon, " ", inhabited(type_arguments[0]));
  }
  if (Symbol arithmetic = symbols_.arithmetic_symbol(declaration)) {
    const std::string text = rocq_arithmetic_symbol(symbols_, arithmetic);
    return text.find(' ') == std::string::npos ? text : "(" + text + ")";
  }
  mentions_.add(declaration);
  std::string text = names_.at(declaration);
  if (is_constructor(declaration)) {
    // Rocq takes its types in the order of the datatype's parameters.
    const std::vector<Type>& own = declaration->type_parameters;
    for (Type parameter : declaration->type->result->arguments)
      absl::StrAppend(&text, " ",
                      type(type_arguments[std::ranges::find(own, parameter) - own.begin()]));
    return text;
  }
  for (size_t i = 0; i < type_arguments.size(); ++i) {
    absl::StrAppend(&text, " ", type(type_arguments[i]));
    if (needs_inhabitant(*declaration, declaration->type_parameters[i])) {
      absl::StrAppend(&text, " ", inhabited(type_arguments[i]));
    }
  }
  return text;
}

const std::string& RocqSignature::premise(const Formula* formula) {
  premises_.insert(formula);
  return names_.at(formula);
}

std::string RocqSignature::type_binder(Type variable, bool is_inhabited) {
  const std::string name = type(variable);
  if (!is_inhabited) return absl::StrCat("forall ", name, " : Type, ");
  return absl::StrCat("forall (", name, " : Type) (", inhabited(variable), " : inhabited ", name,
                      "), ");
}

std::string RocqSignature::type_binders(const Formula& formula) {
  std::string text;
  for (Type parameter : formula.type_parameters) text += type_binder(parameter, true);
  return text;
}

std::string RocqSignature::declare(const TypeConstructor* constructor) {
  const std::string& name = names_.at(constructor);
  std::string text = absl::StrCat("Variable ", name, " : ");
  std::string binders;
  std::string applied = name;
  for (uint32_t i = 1; i <= constructor->arity; ++i) {
    const std::string argument = fresh(absl::StrCat("A", i));
    text += "Type -> ";
    absl::StrAppend(&binders, "forall ", argument, " : Type, inhabited ", argument, " -> ");
    absl::StrAppend(&applied, " ", argument);
  }
  absl::StrAppend(&text, "Type", rocq_line_end(name, constructor->name));
  if (!inhabited_.contains(constructor)) return text;
  return absl::StrCat(text, "Hypothesis ", inhabitants_.at(constructor), " : ", binders,
                      "inhabited ", binders.empty() ? applied : "(" + applied + ")", ".\n");
}

std::string RocqSignature::declare(const Declaration* declaration) {
  const std::string& name = names_.at(declaration);
  std::string text = absl::StrCat("Variable ", name, " : ");
  for (Type parameter : declaration->type_parameters) {
    text += type_binder(parameter, needs_inhabitant(*declaration, parameter));
  }
  return absl::StrCat(text, bare_type(declaration->type), rocq_line_end(name, declaration->name));
}

std::string RocqSignature::declarations(const std::string& inductives) {
  std::string text;
  const TypeConstructor* individual = symbols_.problem().types.individual()->constructor;
  if (mentions_.contains(individual)) text += declare(individual);
  for (const TypeConstructor* constructor : symbols_.problem().type_constructors) {
    if (has_inductives_ && symbols_.problem().datatype(constructor) != nullptr) continue;
    if (mentions_.contains(constructor) && !number_sort(symbols_.problem(), constructor))
      text += declare(constructor);
  }
  text += inductives;
  for (const Declaration* declaration : symbols_.named_declarations()) {
    if (mentions_.contains(declaration) && !is_constructor(declaration))
      text += declare(declaration);
  }
  return text;
}

// In a comment, a quotation mark would start a string, and a star could end the comment.
std::string rocq_line_end(const std::string& name, std::string_view original) {
  if (name == original) return ".\n";
  return absl::StrCat(". (* '",
                      absl::StrReplaceAll(printable_ascii(original), {{"\"", "%22"}, {"*", "%2A"}}),
                      "' *)\n");
}

}  // namespace margay

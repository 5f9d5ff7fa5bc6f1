#include "certify/lambdapi/names.h"

#include <algorithm>
#include <deque>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "certify/lambdapi/arithmetic_names.h"
#include "certify/names/identifiers.h"
#include "kernel/expression.h"
#include "kernel/theory_facts.h"

namespace margay {
namespace {

// clang-format off
constexpr const char* kReservedLambdapiWords[] = {
    // Keywords.
    "abort", "admit", "admitted", "all_hyps", "apply", "as", "assert", "assertnot", "associative",
    "assume", "assumption", "begin", "builtin", "change", "coerce_rule", "commutative", "compute",
    "constant", "debug", "end", "eval", "fail", "first_hyp", "flag", "focus", "generalize", "have",
    "in", "induction", "inductive", "infix", "injective", "left", "let", "notation", "off", "on",
    "opaque", "open", "orelse", "postfix", "prefix", "print", "private", "proofterm", "protected",
    "prover", "prover_timeout", "quantifier", "refine", "reflexivity", "remove", "repeat",
    "require", "rewrite", "right", "rule", "search", "sequential", "set", "simplify", "solve",
    "symbol", "symmetry", "try", "type", "TYPE", "unif_rule", "verbose", "why3", "with",
    // The ASCII names of the library and of the certificate's own parts.
    "Set", "Prop", "el", "em", "o", "eq_refl", "ind_eq", "funExt", "propExt", "feq", "conjecture",
    "theorem", "nc", "base", "rules", "problem", "proof", "Certificate", "Stdlib",
};
// clang-format on

// An older certificate has a premise distinct_objects for each object but the first of
// its type, just before the formula that first mentions the object. Those premises still ask for
// their names, so that everything else keeps the name that it has there.
class FormerObjectPremises {
 public:
  void request_names(const Formula& next, std::vector<NameRequest>& requests) {
    for_each_subexpression(next.body, [&](const Expression* part) {
      if (part->is_constant() && part->declaration->is_distinct_object &&
          objects_.insert(part->declaration).second && !types_.insert(part->type).second) {
        requests.push_back({"distinct_objects", "_ax", &names_.emplace_back()});
      }
    });
  }

 private:
  std::unordered_set<const Declaration*> objects_;
  std::unordered_set<Type> types_;
  std::deque<std::string> names_;
};

}  // namespace

struct LambdapiNames::Tables {
  UniqueNames taken;
  std::unordered_map<const void*, std::string> names;

  // Type variables are bound, so they need only differ from each other and from what is global.
  void name_type_variables(const Problem& problem) {
    UniqueNames bound;
    const auto name_all = [&](const std::vector<Type>& variables) {
      for (Type variable : variables) {
        std::string& name = names[variable];
        while (name.empty() || taken.is_taken(name)) name = bound.take(variable->name);
      }
    };
    for (const Declaration* declaration : problem.declarations) {
      name_all(declaration->type_parameters);
    }
    for (const Formula& formula : problem.formulas) name_all(formula.type_parameters);
  }
};

LambdapiNames::LambdapiNames(const Problem& problem) : tables_(std::make_unique<Tables>()) {
  UniqueNames& taken = tables_->taken;
  auto& names = tables_->names;
  for (const char* word : kReservedLambdapiWords) taken.try_take(word);

  std::vector<NameRequest> requests;
  for (const TypeConstructor* constructor : problem.type_constructors) {
    requests.push_back({constructor->name, "_t", &names[constructor]});
  }
  for (const Declaration* declaration : problem.declarations) {
    if (problem.signature.facts().was_added(declaration)) {
      names[declaration] = lambdapi_spelling(*arithmetic_meaning(problem, *declaration));
    } else {
      requests.push_back({declaration->name, "_", &names[declaration]});
    }
  }
  const bool has_objects =
      std::ranges::any_of(problem.declarations, &Declaration::is_distinct_object);
  FormerObjectPremises former_premises;
  for (const Formula& formula : problem.formulas) {
    if (has_objects) former_premises.request_names(formula, requests);
    requests.push_back({formula.name, "_ax", &names[&formula]});
  }
  assign_identifiers(requests, taken);
  tables_->name_type_variables(problem);
  for (const Formula& fact : problem.signature.facts().formulas()) {
    names[&fact] = taken.take(plain_identifier(fact.name));
  }
}

LambdapiNames::~LambdapiNames() = default;

const std::string& LambdapiNames::type_constructor(const TypeConstructor* constructor) const {
  return tables_->names.at(constructor);
}

const std::string& LambdapiNames::declaration(const Declaration* declaration) const {
  return tables_->names.at(declaration);
}

const std::string& LambdapiNames::formula(const Formula* formula) const {
  return tables_->names.at(formula);
}

bool LambdapiNames::is_taken(std::string_view name) const {
  return name == "ι" || name == "τ" || name == "π" || tables_->taken.is_taken(std::string(name));
}

std::string LambdapiNames::type(Type type) const {
  std::string text;
  append_type(text, type);
  return text;
}

void LambdapiNames::append_type(std::string& text, Type type, bool is_operand) const {
  const bool bracketed = is_operand && !type->arguments.empty();
  if (bracketed) text += '(';
  if (type->is_arrow()) {
    append_type(text, type->domain(), type->domain()->is_arrow());
    text += " ⤳ ";
    append_type(text, type->codomain(), false);
  } else if (type->kind == TypeKind::kVariable) {
    text += tables_->names.at(type);
  } else {
    const auto declared = tables_->names.find(type->constructor);
    text += declared != tables_->names.end() ? declared->second : type->boolean ? "o" : "ι";
    for (Type argument : type->arguments) {
      text += ' ';
      append_type(text, argument);
    }
  }
  if (bracketed) text += ')';
}

}  // namespace margay

#include "certify/lambdapi/model_module.h"

#include <absl/strings/escaping.h>
#include <absl/strings/str_cat.h>

#include <vector>

#include "certify/lambdapi/names.h"
#include "certify/lambdapi/problem_module.h"
#include "trusted/problem/expression.h"

namespace margay {
namespace {

std::string lambdapi_list(const std::vector<std::string>& members) {
  std::string text;
  for (const std::string& member : members) absl::StrAppend(&text, "(#cons ", member, " ");
  return absl::StrCat(text, "#nil", std::string(members.size(), ')'));
}

class ModelModuleWriter {
 public:
  ModelModuleWriter(const Statement& statement, Signature& signature, const Model& model)
      : problem_(statement.problem()),
        groups_(statement.groups()),
        signature_(signature),
        model_(model),
        names_(statement, signature) {}

  std::string write() {
    text_ = "require open Certificate.finite;\nflag \"eta_equality\" on;\n";
    for (Type sort : model_.domains.sorts()) domain(sort);
    text_ += "\n// The symbols.\n";
    for (size_t i = 0; i < model_.choices.size(); ++i) choice(model_.choices[i], i + 1);
    for (const Interpretation& meaning : model_.symbols) symbol(meaning);

    text_ += "\n// The problem.\n";
    for (Type sort : model_.domains.sorts()) distinct_objects(sort);
    for (const check::Group& group : groups_) {
      distinct({group.members.begin(), group.members.end()});
    }
    for (const Formula& premise : problem_.formulas) {
      if (premise.role == Role::kConjecture || !distinct_groups(premise).empty()) continue;
      formula(names_.formula(&premise), premise.name, premise.body, "⊤");
    }
    if (const Expression* goal = signature_.conjecture()) {
      formula("conjecture", "conjecture", goal, "⊥");
    }
    return std::move(text_);
  }

 private:
  void domain(Type sort) {
    const std::string name = names_.type(sort);
    text_ += '\n';
    if (sort != problem_.types.individual()) {
      absl::StrAppend(&text_, "constant symbol ", name, " : Set");
      end(name, sort->constructor->name);
    }
    std::vector<std::string> elements;
    for (Element i = 0; i < model_.domains.size(sort); ++i) {
      elements.push_back(element(sort, i));
      absl::StrAppend(&text_, "constant symbol ", elements[i], " : τ ", name, ";\n");
    }
    absl::StrAppend(&text_, "rule #elements ", name, " ↪ ", lambdapi_list(elements));
    for (size_t i = 0; i < elements.size(); ++i) {
      absl::StrAppend(&text_, "\nwith #number ", elements[i], " ↪ ",
                      i == 0 ? "#zero" : absl::StrCat("#next (#number ", elements[i - 1], ")"));
    }
    text_ += ";\n";
  }

  void choice(const Interpretation& meaning, size_t number) {
    const std::string name = absl::StrCat("ε#", number);
    define(name, meaning);
    absl::StrAppend(&text_, ";\nrule #preferred ", names_.type(meaning.symbol->type->codomain()),
                    " ↪ ", name, ";\n");
  }

  void symbol(const Interpretation& meaning) {
    const Declaration* declaration = meaning.symbol->declaration;
    define(names_.declaration(declaration), meaning);
    end(names_.declaration(declaration), declaration->name);
  }

  void define(const std::string& name, const Interpretation& meaning) {
    Type type = meaning.symbol->type;
    absl::StrAppend(&text_, "symbol ", name, " : τ ", names_.type(type), " ≔ ");
    if (meaning.definiens != nullptr) {
      text_ += write_expression(names_, meaning.definiens);
    } else if (meaning.table) {
      function(type, *meaning.table, 0);
    } else {
      absl::StrAppend(&text_, "#if ", names_.type(type->codomain()->domain()));
    }
  }

  void distinct_objects(Type sort) {
    std::vector<std::string> objects;
    for (const Declaration* declaration : problem_.declarations) {
      if (problem_.differs_in_models(*declaration) && declaration->type == sort) {
        objects.push_back(names_.declaration(declaration));
      }
    }
    if (objects.size() > 1) distinct(objects);
  }

  void distinct(const std::vector<std::string>& constants) {
    absl::StrAppend(&text_, "assert ⊢ #distinct ", lambdapi_list(constants), " ≡ ⊤;\n");
  }

  void formula(const std::string& name, const std::string& original, const Expression* body,
               const char* truth) {
    absl::StrAppend(&text_, "symbol ", name, " : Prop ≔ ", write_expression(names_, body));
    end(name, original);
    absl::StrAppend(&text_, "assert ⊢ ", name, " ≡ ", truth, ";\n");
  }

  void end(const std::string& name, const std::string& original) {
    text_ += name == original ? ";\n" : "; // '" + absl::CHexEscape(original) + "'\n";
  }

  std::string element(Type type, Element index) const {
    if (type->boolean) return index == 1 ? "⊤" : "⊥";
    return absl::StrCat(names_.type(type), "#", index + 1);
  }

  // Its variables are numbered after the `outer` ones.
  void function(Type type, const Table& table, size_t outer) {
    size_t number = outer;
    for (Type parameter : type->parameters()) {
      absl::StrAppend(&text_, "λ #x", ++number, " : τ ", names_.type(parameter), ", ");
    }
    cases(type, table, outer + 1, number);
  }

  // On the variables from number `next` to number `last`.
  void cases(Type type, const Table& table, size_t next, size_t last) {
    for (const auto& [argument, rest] : table.cases) {
      absl::StrAppend(&text_, "(#if ", names_.type(type->result), " ");
      comparison(type->domain(), argument, next, last);
      cases(type->codomain(), rest, next + 1, last);
      text_ += ' ';
    }
    absl::StrAppend(&text_, element(type->result, table.result),
                    std::string(table.cases.size(), ')'));
  }

  void comparison(Type type, const Value& value, size_t variable, size_t last) {
    absl::StrAppend(&text_, "(@= ", names_.type(type), " #x", variable, " ");
    if (type->is_arrow()) text_ += '(';
    function(type, model_.domains.table_of(type, value), last);
    text_ += type->is_arrow() ? ")) " : ") ";
  }

  const Problem& problem_;
  const std::vector<check::Group>& groups_;
  Signature& signature_;
  const Model& model_;
  const LambdapiNames names_;
  std::string text_;
};

}  // namespace

std::string write_lambdapi_model(const Statement& statement, Signature& signature,
                                 const Model& model) {
  return ModelModuleWriter(statement, signature, model).write();
}

}  // namespace margay

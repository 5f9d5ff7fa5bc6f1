#include "certify/tstp/interpretation.h"

#include <absl/container/flat_hash_set.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <map>
#include <vector>

#include "certify/tstp/kripke_interpretation.h"
#include "certify/tstp/printer.h"
#include "kernel/to_term.h"
#include "trusted/statement/unique_names.h"

namespace margay {
namespace {

// A longer table is given as a λ-term, which names only the cases that differ from the rest.
constexpr uint64_t kMostTuplesListed = 4096;

using Texts = std::vector<std::string>;

class InterpretationWriter {
 public:
  InterpretationWriter(const Problem& problem, Terms& terms, const Model& model,
                       TstpLanguage language)
      : problem_(problem), terms_(terms), model_(model), printer_(problem, terms, language) {}

  bool sufficed() const { return printer_.sufficed(); }

  std::string write() {
    declare_problem();
    for (Type sort : model_.domains.sorts()) describe_domain(sort);
    for (const Interpretation& meaning : model_.symbols) describe_symbol(meaning);
    for (const Interpretation& meaning : model_.choices) describe_choice(meaning);
    // The format has at least one formula, even for a problem without symbols.
    if (statements_.empty()) state("mappings", {"$true"});
    return declarations_ + statements_;
  }

 private:
  struct Domain {
    std::string promotion;
    Texts elements;
  };

  bool is_thf() const { return printer_.language() == TstpLanguage::kThf; }

  void declare_problem() {
    SymbolNames names(terms_.signature());
    absl::flat_hash_set<const void*> interpreted;
    for (Type sort : model_.domains.sorts()) interpreted.insert(sort->constructor);
    for (const Interpretation& meaning : model_.symbols)
      interpreted.insert(meaning.symbol->declaration);
    for (const TypeConstructor* sort : problem_.type_constructors) {
      symbols_.try_take(names.of(sort));
      if (interpreted.contains(sort)) declare(names.of(sort), printer_.typing(sort));
    }
    for (const Declaration* declaration : problem_.declarations) {
      symbols_.try_take(names.of(declaration));
      if (declaration->notation > Notation::kReserved || !interpreted.contains(declaration))
        continue;
      declare(names.of(declaration), printer_.typing(declaration));
    }
  }

  void describe_domain(Type sort) {
    const bool is_individual = sort == terms_.types().individual();
    const std::string stem = is_individual ? "i" : printable_ascii(sort->constructor->name);
    const std::string elements = new_symbol("d_" + stem, "$tType");
    Domain& domain = domains_[sort];
    domain.promotion = new_symbol("d2" + stem, elements + " > " + type_text(sort));
    Texts cases;
    for (Element i = 0; i < model_.domains.size(sort); ++i) {
      domain.elements.push_back(new_symbol(absl::StrCat("d_", stem, "_", i + 1), elements));
      cases.push_back("(D = " + domain.elements.back() + ")");
    }
    const auto promoted = [&](const char* variable) {
      return applied(domain.promotion, {variable});
    };
    Texts parts = {absl::StrCat("(! [X: ", type_text(sort), "] : ? [D: ", elements,
                                "] : (X = ", promoted("D"), "))"),
                   absl::StrCat("(! [D: ", elements, "] : (", absl::StrJoin(cases, " | "), "))")};
    if (cases.size() > 1) parts.push_back(applied("$distinct", domain.elements));
    parts.push_back(absl::StrCat("(! [D: ", elements, ", E: ", elements, "] : ((", promoted("D"),
                                 " = ", promoted("E"), ") => (D = E)))"));
    state(stem + "_domain", parts);
  }

  void describe_symbol(const Interpretation& meaning) {
    const std::string name = printable_ascii(meaning.symbol->declaration->name) + "_values";
    if (meaning.definiens != nullptr) {
      state(name, {printer_.closure({}, to_term(terms_, meaning.definition->body))});
    } else if (meaning.table && meaning.symbol->declaration->notation == Notation::kBuiltIn) {
      describe_numeral(meaning.symbol->declaration->name, meaning.table->result);
    } else if (meaning.table) {
      const std::string head = is_thf() ? printer_.closure({}, terms_.constant(meaning.symbol))
                                        : printer_.name(meaning.symbol->declaration);
      state(name, mappings(head, meaning.symbol->type, *meaning.table));
    }
  }

  // Only an untyped formula reads an integer as an individual, and it cannot hold a typed element.
  void describe_numeral(const std::string& numeral, Element element) {
    const std::string name = new_symbol("d_numeral_" + numeral, "$i");
    state(
        numeral + "_values",
        {absl::StrCat("(", name, " = ", element_text(terms_.types().individual(), element), ")")});
    absl::StrAppend(&statements_, "fof(", tptp_word(lines_.take(numeral + "_name")),
                    ", interpretation, ", numeral, " = ", name, ").\n");
  }

  // As Model::choices has it: the preferred value if it will do, or else the first that does.
  void describe_choice(const Interpretation& meaning) {
    Type type = meaning.symbol->type;
    Type member = type->codomain();
    const std::string preference = new_symbol("d_preferred", type_text(type));
    const std::string preferred = applied(preference, {"P"});
    Texts parts = mappings(preference, type, meaning.table.value_or(Table()));
    if (model_.domains.count(member) <= kMostTuplesListed) {
      std::string chosen = absl::StrCat("($ite @ (P @ ", preferred, ") @ ", preferred, " @ ");
      for (uint64_t i = 0; i < model_.domains.count(member); ++i) {
        const std::string candidate = value_text(member, model_.domains.nth(member, i), 0);
        absl::StrAppend(&chosen, "($ite @ (P @ ", candidate, ") @ ", candidate, " @ ");
      }
      absl::StrAppend(&chosen, preferred, std::string(model_.domains.count(member) + 1, ')'));
      parts.push_back(for_all_sets(member, equation_for_choice(member, chosen)));
    } else {
      parts.push_back(for_all_sets(
          member, absl::StrCat("(((P @ ", preferred, ") | (~ (? [X: ", type_text(member),
                               "] : (P @ X)))) => ", equation_for_choice(member, preferred), ")")));
    }
    state("choice_values", parts);
  }

  std::string equation_for_choice(Type member, const std::string& value) const {
    return absl::StrCat("((@+ [X: ", type_text(member), "] : (P @ X)) = ", value, ")");
  }

  std::string for_all_sets(Type member, const std::string& formula) const {
    return absl::StrCat("(! [P: ", type_text(member), " > $o] : ", formula, ")");
  }

  Texts mappings(const std::string& head, Type type, const Table& table) const {
    const uint64_t tuples = model_.domains.width(type);
    if (!is_first_order(type) || tuples > kMostTuplesListed) {
      return {absl::StrCat("(", head, " = ", function_text(type, table, 0), ")")};
    }
    const std::vector<Type> parameters = type->parameters();
    Texts parts;
    for (uint64_t i = 0; i < tuples; ++i) {
      const std::vector<Value> tuple = model_.domains.nth_tuple(type, i);
      Texts arguments;
      for (size_t k = 0; k < tuple.size(); ++k) {
        arguments.push_back(element_text(parameters[k], tuple[k][0]));
      }
      const std::string term = applied(head, arguments);
      const Element result = table.at(tuple);
      if (type->is_predicate()) {
        parts.push_back(result == 1 ? term : "(~ " + term + ")");
      } else {
        parts.push_back(absl::StrCat("(", term, " = ", element_text(type->result, result), ")"));
      }
    }
    return parts;
  }

  std::string element_text(Type type, Element element) const {
    if (type->boolean) return element == 1 ? "$true" : "$false";
    const Domain& domain = domains_.at(type);
    return applied(domain.promotion, {domain.elements[element]});
  }

  std::string value_text(Type type, const Value& value, size_t outer) const {
    return function_text(type, model_.domains.table_of(type, value), outer);
  }

  // Its variables are numbered after the `outer` ones.
  std::string function_text(Type type, const Table& table, size_t outer) const {
    Texts variables;
    for (Type parameter : type->parameters()) {
      variables.push_back(
          absl::StrCat("A", outer + variables.size() + 1, ": ", type_text(parameter)));
    }
    const std::string body = cases_text(type, table, outer + 1, outer + variables.size());
    if (variables.empty()) return element_text(type, table.result);
    return absl::StrCat("(^ [", absl::StrJoin(variables, ", "), "] : ", body, ")");
  }

  // On the variables from number `next` to number `last`.
  std::string cases_text(Type type, const Table& table, size_t next, size_t last) const {
    std::string text;
    for (const auto& [argument, rest] : table.cases) {
      absl::StrAppend(&text, "($ite @ (A", next, " = ", value_text(type->domain(), argument, last),
                      ") @ ", cases_text(type->codomain(), rest, next + 1, last), " @ ");
    }
    return absl::StrCat(text, element_text(type->result, table.result),
                        std::string(table.cases.size(), ')'));
  }

  std::string type_text(Type type) const {
    if (!type->is_arrow()) return printer_.name(type->constructor);
    return absl::StrCat("(", type_text(type->domain()), " > ", type_text(type->codomain()), ")");
  }

  std::string applied(const std::string& head, const Texts& arguments) const {
    if (arguments.empty()) return head;
    return is_thf() ? absl::StrCat("(", head, " @ ", absl::StrJoin(arguments, " @ "), ")")
                    : absl::StrCat(head, "(", absl::StrJoin(arguments, ", "), ")");
  }

  std::string new_symbol(const std::string& wanted, const std::string& type) {
    const std::string name = symbols_.take(wanted);
    declare(name, tptp_word(name) + ": " + type);
    return tptp_word(name);
  }

  std::string line(const std::string& name, const std::string& role, const std::string& formula) {
    return absl::StrCat(std::string(keyword_of(printer_.language())), "(",
                        tptp_word(lines_.take(name)), ", ", role, ",", formula, ").\n");
  }

  void declare(const std::string& name, const std::string& typing) {
    declarations_ += line(name + "_type", "type", " " + typing);
  }

  void state(const std::string& name, const Texts& conjuncts) {
    statements_ += line(name, "interpretation",
                        absl::StrCat("\n    ( ", absl::StrJoin(conjuncts, "\n    & "), " )"));
  }

  const Problem& problem_;
  Terms& terms_;
  const Model& model_;
  TstpPrinter printer_;
  UniqueNames symbols_;
  UniqueNames lines_;
  std::map<Type, Domain> domains_;
  std::string declarations_;
  std::string statements_;
};

bool may_suit_tff(const Problem& problem, const Model& model) {
  const auto is_thf = [](const Formula& formula) { return language_of(formula) == "thf"; };
  const auto is_listed = [&](const Interpretation& meaning) {
    Type type = meaning.symbol->type;
    return is_first_order(type) && model.domains.width(type) <= kMostTuplesListed;
  };
  return model.choices.empty() && std::ranges::none_of(problem.formulas, is_thf) &&
         std::ranges::all_of(model.symbols, is_listed);
}

}  // namespace

std::string write_interpretation(const Problem& problem, Terms& terms, const Model& model) {
  if (has_kripke_form(problem, model)) return write_kripke_interpretation(problem, terms, model);
  if (may_suit_tff(problem, model)) {
    InterpretationWriter writer(problem, terms, model, TstpLanguage::kTff);
    std::string text = writer.write();
    if (writer.sufficed()) return text;
  }
  return InterpretationWriter(problem, terms, model, TstpLanguage::kThf).write();
}

}  // namespace margay

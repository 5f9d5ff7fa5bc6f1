#include "certify/tstp/kripke_interpretation.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include "certify/tstp/printer.h"
#include "trusted/statement/unique_names.h"

namespace margay {
namespace {

constexpr uint64_t kMostMappings = 4096;

using Conjuncts = std::vector<std::string>;

std::string call_text(const std::string& head, const std::vector<std::string>& arguments) {
  return arguments.empty() ? head : absl::StrCat(head, "(", absl::StrJoin(arguments, ", "), ")");
}

class KripkeWriter {
 public:
  KripkeWriter(const Problem& problem, const KripkeVocabulary& kripke, Terms& terms,
               const Model& model)
      : kripke_(kripke), model_(model), printer_(problem, terms, TstpLanguage::kTff) {
    SymbolNames names(terms.signature());
    for (const TypeConstructor* sort : problem.type_constructors) symbols_.try_take(names.of(sort));
    for (const Declaration* symbol : problem.declarations) symbols_.try_take(names.of(symbol));
  }

  std::string write() {
    for (Type sort : model_.domains.sorts()) {
      if (sort != kripke_.world && !printer_.is_built_in(sort->constructor))
        declare(type_text(sort), "$tType");
    }
    for (const Declaration* symbol : kripke_.rigid_symbols) declare_symbol(symbol, false);
    for (const Declaration* symbol : kripke_.flexible_symbols) declare_symbol(symbol, true);
    for (Type sort : model_.domains.sorts()) declare_elements(sort);

    Conjuncts parts = frame();
    for (Element w = 0; w < worlds().size(); ++w) {
      parts.push_back(absl::StrCat("$in_world(", worlds()[w], ",\n        ( ",
                                   absl::StrJoin(facts_in(w), "\n        & "), " ))"));
    }
    return absl::StrCat(text_, "tff(", tptp_word(lines_.take("worlds")),
                        ", interpretation,\n    ( ", absl::StrJoin(parts, "\n    & "), " )).\n");
  }

 private:
  struct Domain {
    std::string type;
    std::string promotion;
    std::vector<std::string> elements;
  };

  const std::vector<std::string>& worlds() { return domains_[kripke_.world].elements; }
  std::string type_text(Type type) const { return printer_.name(type->constructor); }

  std::string declare(const std::string& word, const std::string& type) {
    const std::string line =
        word.starts_with('\'') || word.starts_with('"') || word.starts_with('$') ? "symbol" : word;
    absl::StrAppend(&text_, "tff(", tptp_word(lines_.take(line + "_type")), ", type, ", word, ": ",
                    type, ").\n");
    return word;
  }

  std::string declare_new(const std::string& wanted, const std::string& type) {
    return declare(tptp_word(symbols_.take(wanted)), type);
  }

  void declare_symbol(const Declaration* symbol, bool is_flexible) {
    if (symbol->notation > Notation::kReserved || !model_.interprets(symbol)) return;
    std::vector<std::string> parameters;
    for (Type parameter : symbol->type->parameters()) parameters.push_back(type_text(parameter));
    if (is_flexible) parameters.pop_back();
    const std::string product = absl::StrJoin(parameters, " * ");
    declare(printer_.name(symbol), (parameters.empty()       ? ""
                                    : parameters.size() == 1 ? product + " > "
                                                             : "(" + product + ") > ") +
                                       type_text(symbol->type->result));
  }

  void declare_elements(Type sort) {
    Domain& domain = domains_[sort];
    const bool is_world = sort == kripke_.world;
    const std::string stem = printable_ascii(type_in_a_name(sort));
    domain.type = is_world ? "$world" : declare_new("d_" + stem, "$tType");
    if (!is_world)
      domain.promotion = declare_new("d2" + stem, domain.type + " > " + type_text(sort));
    for (Element i = 1; i <= model_.domains.size(sort); ++i) {
      domain.elements.push_back(declare_new(
          is_world ? absl::StrCat("w", i) : absl::StrCat("d_", stem, "_", i), domain.type));
    }
  }

  // That these are all that there is of the domain's type, and that its elements differ.
  static void enumerate(const Domain& domain, const std::vector<std::string>& members,
                        Conjuncts& parts) {
    parts.push_back(
        absl::StrCat("(! [D: ", domain.type, "] : (D = ", absl::StrJoin(members, " | D = "), "))"));
    if (domain.elements.size() > 1) parts.push_back(call_text("$distinct", domain.elements));
  }

  Conjuncts frame() {
    Conjuncts parts;
    enumerate(domains_[kripke_.world], worlds(), parts);
    parts.push_back("$local_world = " + worlds()[model_.at(kripke_.actual_world, {})]);
    for (Element from = 0; from < worlds().size(); ++from) {
      for (Element to = 0; to < worlds().size(); ++to) {
        const bool sees = model_.at(kripke_.accessibilities[0].relation, {from, to}) == 1;
        parts.push_back((sees ? "" : "~ ") +
                        call_text("$accessible_world", {worlds()[from], worlds()[to]}));
      }
    }
    return parts;
  }

  Conjuncts facts_in(Element world) {
    Conjuncts parts;
    for (Type sort : model_.domains.sorts()) {
      if (sort != kripke_.world) describe_domain(sort, world, parts);
    }
    for (const Declaration* symbol : kripke_.rigid_symbols) describe_symbol(symbol, {}, parts);
    for (const Declaration* symbol : kripke_.flexible_symbols)
      describe_symbol(symbol, world, parts);
    return parts.empty() ? Conjuncts{"$true"} : parts;
  }

  // Within a world, the quantifiers range over what exists there.
  void describe_domain(Type sort, Element world, Conjuncts& parts) {
    const Domain& domain = domains_[sort];
    const auto existence =
        std::ranges::find(kripke_.existences, sort, &KripkeVocabulary::Existence::type);
    std::vector<std::string> existing;
    for (Element i = 0; i < domain.elements.size(); ++i) {
      if (existence == kripke_.existences.end() || model_.at(existence->predicate, {i, world}) == 1)
        existing.push_back(domain.elements[i]);
    }
    parts.push_back(absl::StrCat("(! [X: ", type_text(sort), "] : ? [D: ", domain.type,
                                 "] : X = ", domain.promotion, "(D))"));
    enumerate(domain, existing, parts);
    for (const std::string& element : existing)
      parts.push_back(absl::StrCat("(? [D: ", domain.type, "] : D = ", element, ")"));
    parts.push_back(absl::StrCat("(! [D: ", domain.type, ", E: ", domain.type, "] : (",
                                 domain.promotion, "(D) = ", domain.promotion, "(E) => D = E))"));
  }

  // A flexible symbol is given the world.
  void describe_symbol(const Declaration* symbol, std::optional<Element> world, Conjuncts& parts) {
    if (symbol->notation == Notation::kConditional || !model_.interprets(symbol)) return;
    const std::vector<Type> parameters = symbol->type->parameters();
    for (uint64_t i = 0; i < model_.domains.width(symbol->type); ++i) {
      std::vector<Value> tuple = model_.domains.nth_tuple(symbol->type, i);
      if (world && tuple.back()[0] != *world) continue;
      const Element result = model_.of(symbol).table.value().at(tuple);
      if (world) tuple.pop_back();
      std::vector<std::string> arguments;
      for (const Value& value : tuple)
        arguments.push_back(element_text(parameters[arguments.size()], value[0]));
      const std::string term = call_text(printer_.name(symbol), arguments);
      parts.push_back(symbol->type->is_predicate()
                          ? (result == 1 ? "" : "~ ") + term
                          : term + " = " + element_text(symbol->type->result, result));
    }
  }

  std::string element_text(Type type, Element element) {
    if (type->boolean) return element == 1 ? "$true" : "$false";
    return call_text(domains_[type].promotion, {domains_[type].elements[element]});
  }

  const KripkeVocabulary& kripke_;
  const Model& model_;
  TstpPrinter printer_;
  UniqueNames symbols_;
  UniqueNames lines_;
  std::map<Type, Domain> domains_;
  std::string text_;
};

}  // namespace

bool has_kripke_form(const Problem& problem, const Model& model) {
  if (!problem.kripke || !model.choices.empty()) return false;
  const KripkeVocabulary& kripke = *problem.kripke;
  const auto can_be_listed = [&](const Declaration* symbol) {
    // In a typed formula, an integer that is only a name would be read as a number.
    if (problem.differs_in_models(*symbol) && !symbol->is_distinct_object) return false;
    return symbol->notation == Notation::kConditional || !model.interprets(symbol) ||
           (is_first_order(symbol->type) && model.domains.width(symbol->type) <= kMostMappings &&
            model.of(symbol).table);
  };
  return kripke.has_systems && kripke.accessibilities.size() == 1 &&
         kripke.accessibilities[0].index.empty() &&
         std::ranges::all_of(kripke.rigid_symbols, can_be_listed) &&
         std::ranges::all_of(kripke.flexible_symbols, can_be_listed) &&
         std::ranges::none_of(kripke.existences,
                              [](const auto& existence) { return existence.type->is_arrow(); });
}

std::string write_kripke_interpretation(const Problem& problem, Terms& terms, const Model& model) {
  return KripkeWriter(problem, problem.kripke.value(), terms, model).write();
}

}  // namespace margay

#include "certify/tstp/valuation_text.h"

#include <absl/strings/str_cat.h>

#include <algorithm>

#include "certify/tstp/printer.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

// What `write` makes in the least language that can say it.
template <typename Write>
auto in_language_of(const Problem& problem, Terms& terms, TstpLanguage least, const Write& write) {
  const auto is_in_thf = [](const Formula& formula) { return language_of(formula) == "thf"; };
  for (auto language = std::ranges::any_of(problem.formulas, is_in_thf) ? TstpLanguage::kThf
                                                                        : least;
       ; language = static_cast<TstpLanguage>(static_cast<int>(language) + 1)) {
    TstpPrinter printer(terms.signature().problem(), terms, language);
    auto text = write(printer);
    if (printer.sufficed() || language == TstpLanguage::kThf) return text;
  }
}

// Binds the variables that `condition` equates with values. False if it says anything else.
bool read_point(Term condition, TermList& point) {
  if (condition->is(Logic::kAnd))
    return read_point(condition->argument(0), point) && read_point(condition->argument(1), point);
  if (!condition->is(Logic::kEquals) || !condition->argument(0)->is_variable() ||
      !condition->argument(1)->is_ground())
    return false;
  point[condition->argument(0)->index] = condition->argument(1);
  return true;
}

class ValuationWriter {
 public:
  ValuationWriter(TstpPrinter& printer, Terms& terms) : printer_(printer), terms_(terms) {}

  ValuationText write(const Valuation& valuation) {
    ValuationText text;
    for (const auto& [variable, value] : valuation.witnesses)
      text.witnesses.push_back(meaning(variable, nullptr, value));
    for (const auto& [sort, constructors] : valuation.domains) {
      ValuationText::Domain& domain = text.domains.emplace_back();
      domain.sort = sort->constructor->name;
      domain.is_finite = std::ranges::none_of(constructors, &TermNode::is_function);
      for (Term each : constructors)
        domain.constructors.push_back(
            each->is_function() ? printer_.name(each->symbol()->declaration) : term(each));
    }
    for (const auto& [symbol, value, is_remainder] : valuation.symbols) {
      text.symbols.push_back(meaning(symbol->symbol()->declaration->name, symbol, value));
      text.symbols.back().is_remainder = is_remainder;
      if (is_remainder) text.symbols.back().equations.back() += " where no premise defines it";
    }
    for (const auto& [symbol, premise, is_remainder] : valuation.defined)
      text.defined.push_back({.name = symbol->symbol()->declaration->name,
                              .type = symbol->type,
                              .equations = {term(premise)}});
    return text;
  }

 private:
  std::string term(Term closed) { return printer_.closure({}, closed); }

  std::string call(const std::string& variable, Term symbol, TermSpan arguments) {
    if (symbol != nullptr) return term(terms_.apply(symbol, arguments));
    std::string text = variable;
    for (Term argument : arguments) absl::StrAppend(&text, " @ ", term(argument));
    return arguments.empty() ? text : "(" + text + ")";
  }

  // Of a symbol, or else of the variable with that name.
  ValuationText::Meaning meaning(const std::string& name, Term symbol, Term value) {
    ValuationText::Meaning text{name, value->type};
    const TermList parameters = variables_for(terms_, value->type->parameters());
    Term rest = terms_.apply(value, parameters);
    for (TermList point = parameters;
         !parameters.empty() && rest->arity == 3 && rest->has_proper_head() &&
         rest->symbol()->declaration->notation == Notation::kConditional &&
         read_point(rest->argument(0), point) && rest->argument(1)->is_ground();
         point = parameters, rest = rest->argument(2)) {
      std::vector<std::string>& entry = text.entries.emplace_back();
      for (Term argument : point) entry.push_back(term(argument));
      entry.push_back(term(rest->argument(1)));
      text.equations.push_back(absl::StrCat(call(name, symbol, point), " = ", entry.back()));
    }
    (parameters.empty() ? text.value : text.otherwise) = term(rest);
    text.equations.push_back(absl::StrCat(text.entries.empty() ? "" : "otherwise ",
                                          call(name, symbol, parameters), " = ", term(rest)));
    return text;
  }

  TstpPrinter& printer_;
  Terms& terms_;
};

std::string for_all_types(std::span<const Type> variables, const std::string& formula) {
  std::string text;
  for (Type variable : variables)
    absl::StrAppend(&text, text.empty() ? "! [" : ", ", variable->name, ": $tType");
  return text.empty() ? formula : absl::StrCat(text, "] : (", formula, ")");
}

// That each member of a finite sort is one of its elements, and that those differ.
Term enumeration(Terms& terms, const Valuation::Domain& domain) {
  Term cases = nullptr;
  Term differences = nullptr;
  for (size_t i = 0; i < domain.constructors.size(); ++i) {
    Term one = terms.equation(terms.variable(0, domain.sort), domain.constructors[i]);
    cases = cases == nullptr ? one : terms.connect(Logic::kOr, cases, one);
    for (size_t k = 0; k < i; ++k)
      differences = terms.conjoin(
          differences,
          terms.negation(terms.equation(domain.constructors[k], domain.constructors[i])));
  }
  return terms.conjoin(differences,
                       quantify_over(terms, Logic::kForall, variables_of(cases), cases));
}

std::string interpretation_in(TstpPrinter& printer, const Problem& problem,
                              const Valuation& valuation) {
  Terms& terms = *valuation.terms;
  std::string text = valuation.divides_by_zero ? "% A division by zero gives 0.\n" : "";
  size_t count = 0;
  const auto add = [&](const char* stem, const char* role, const std::string& formula) {
    absl::StrAppend(&text, std::string(keyword_of(printer.language())), "(", stem, "_", ++count,
                    ", ", role, ", ", formula, ").\n");
  };
  const auto declare_if_new = [&](Term symbol) {
    if (std::ranges::count(problem.declarations, symbol->symbol()->declaration) == 0)
      add("type", "type", printer.typing(symbol->symbol()->declaration));
  };
  for (const Valuation::Domain& domain : valuation.domains) {
    std::ranges::for_each(domain.constructors, declare_if_new);
    if (std::ranges::none_of(domain.constructors, &TermNode::is_function)) {
      add("domain", "interpretation",
          for_all_types(domain.sort->arguments, printer.closure({}, enumeration(terms, domain))));
      continue;
    }
    absl::StrAppend(&text, "% The members of ", printer.name(domain.sort->constructor),
                    " are the terms that these build:");
    for (Term each : domain.constructors)
      absl::StrAppend(&text, " ", printer.name(each->symbol()->declaration));
    text += '\n';
  }
  for (const auto& [symbol, value, is_remainder] : valuation.symbols) {
    const TermList parameters = variables_for(terms, symbol->type->parameters());
    Term call = terms.apply(symbol, parameters);
    Term body = terms.apply(value, parameters);
    Term equation =
        call->is_boolean() ? terms.connect(Logic::kIff, call, body) : terms.equation(call, body);
    // As a formula, it would contradict the premises.
    if (is_remainder) text += "% Where the equations below say nothing: ";
    add("mapping", "interpretation",
        for_all_types(symbol->symbol()->type_arguments, printer.closure(parameters, equation)));
  }
  for (const auto& [symbol, premise, is_remainder] : valuation.defined)
    add("equations", "interpretation",
        for_all_types(symbol->symbol()->type_arguments, printer.closure({}, premise)));
  return text;
}

}  // namespace

ValuationText valuation_text(const Problem& problem, const Valuation& valuation) {
  return in_language_of(problem, *valuation.terms, TstpLanguage::kFof, [&](TstpPrinter& printer) {
    return ValuationWriter(printer, *valuation.terms).write(valuation);
  });
}

std::string write_defined_interpretation(const Problem& problem, const Valuation& valuation) {
  return in_language_of(problem, *valuation.terms, TstpLanguage::kTff, [&](TstpPrinter& printer) {
    return interpretation_in(printer, problem, valuation);
  });
}

}  // namespace margay

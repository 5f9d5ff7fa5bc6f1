#include "certify/tstp.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "certify/mentions.h"
#include "certify/tstp_printer.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

using IntroducedSymbols = std::vector<const Declaration*>;  // Sorted by id.

std::string_view tstp_role(Role role) {
  switch (role) {
    case Role::kHypothesis:
      return "hypothesis";
    case Role::kDefinition:
      return "definition";
    case Role::kNegatedConjecture:
      return "negated_conjecture";
    case Role::kConjecture:
      return "conjecture";
    default:
      return "axiom";
  }
}

// A formula's name, unlike a symbol's, may be an integer.
std::string tstp_formula_name(const std::string& name) {
  const bool is_integer = name.size() < 10 && (name[0] != '0' || name.size() == 1) &&
                          std::ranges::all_of(name, absl::ascii_isdigit);
  return is_integer ? name : tptp_word(name);
}

// TPTP's names start in lower case: CNFNeg is cnf_neg, and LiftEq is lift_eq.
std::string tstp_rule_name(Rule rule) {
  const std::string_view name = name_of(rule);
  std::string word;
  for (size_t i = 0; i < name.size(); ++i) {
    const bool starts_word = i > 0 && absl::ascii_isupper(name[i]) && i + 1 < name.size() &&
                             absl::ascii_islower(name[i + 1]);
    if (starts_word) word += '_';
    word += absl::ascii_tolower(name[i]);
  }
  return word;
}

bool relies_on_abbreviations(Rule rule) {
  return rule == Rule::kDefine || rule == Rule::kName || rule == Rule::kSplit ||
         rule == Rule::kComponent;
}

class TstpWriter {
 public:
  TstpWriter(Problem& problem, const Clauses& clauses)
      : problem_(problem),
        clauses_(clauses),
        symbol_names_(problem),
        printer_(clauses.terms(), symbol_names_) {}

  std::string write(const Clause* refutation) {
    const ClauseList derivation = ancestors(refutation);
    for (const Clause* clause : derivation) {
      if (clause->step().input != nullptr) quote_sources(*clause->step().input);
    }
    for (const Clause* clause : derivation) add_step(*clause);
    return declarations() + formulas_;
  }

 private:
  struct Written {
    std::string name;
    IntroducedSymbols symbols;
  };

  // Returns the name that it got.
  std::string add_line(std::string& section, const std::string& wanted, std::string_view role,
                       const std::string& formula, const std::string& source = {}) {
    std::string name = tstp_formula_name(formula_names_.take(printable_ascii(wanted)));
    absl::StrAppend(&section, "thf(", name, ", ", std::string(role), ", ", formula,
                    source.empty() ? "" : ", ", source, ").\n");
    return name;
  }

  void quote_sources(const InputFormula& input) {
    if (input.source != nullptr) return quote(*input.source);
    if (!conjectures_.empty()) return;
    for (const Formula& formula : problem_.formulas) {
      if (formula.role != Role::kConjecture) continue;
      quote(formula);
      conjectures_.push_back(quoted_[&formula]);
    }
  }

  void quote(const Formula& formula) {
    std::string& name = quoted_[&formula];
    if (!name.empty()) return;
    mentions_.add(formula.body);
    const std::string source =
        formula.role == Role::kBackground
            ? "introduced(theory, [], [])"
            : absl::StrCat("file(", tptp_word(printable_ascii(formula.file)), ", ",
                           tstp_formula_name(printable_ascii(formula.name)), ")");
    name = add_line(formulas_, formula.name, tstp_role(formula.role), printer_.formula(formula),
                    source);
  }

  void add_step(const Clause& clause) {
    const LiteralList statement = clauses_.statement(clause);
    Written written{.symbols = note_symbols(statement)};
    const InputFormula* input = clause.step().input;
    if (input != nullptr && input->source != nullptr && input->type_arguments.empty()) {
      written.name = quoted_[input->source];
    } else {
      const bool is_negation = input != nullptr && input->source == nullptr;
      const std::string source =
          input != nullptr ? input_source(*input) : rule_source(clause.step(), written.symbols);
      written.name = add_line(formulas_, absl::StrCat("c", ++steps_),
                              is_negation ? "negated_conjecture" : "plain",
                              printer_.clause(statement), source);
    }
    written_[&clause] = std::move(written);
  }

  static std::string inference(const std::string& rule, const std::string& information,
                               const std::vector<std::string>& parents) {
    return absl::StrCat("inference(", rule, ", [", information, "], [",
                        absl::StrJoin(parents, ", "), "])");
  }

  std::string input_source(const InputFormula& input) {
    if (input.source == nullptr) return inference("negate_conjecture", "status(cth)", conjectures_);
    return inference("instantiate_types", "status(thm)", {quoted_[input.source]});
  }

  std::string rule_source(const Step& step, const IntroducedSymbols& symbols) {
    std::vector<std::string> parents;
    std::unordered_set<const Declaration*> inherited;
    for (const Premise& premise : step.premises) {
      const Written& parent = written_.at(premise.clause);
      if (std::ranges::count(parents, parent.name) == 0) parents.push_back(parent.name);
      inherited.insert(parent.symbols.begin(), parent.symbols.end());
    }
    for (const Declaration* symbol : symbols) {
      if (symbol->origin == Origin::kAbbreviation &&
          (relies_on_abbreviations(step.rule) || !inherited.contains(symbol))) {
        const Written& defined = definition(symbol);
        parents.push_back(defined.name);
        inherited.insert(defined.symbols.begin(), defined.symbols.end());
      }
    }
    // Equal formulas share a Skolem symbol, so a step may choose one that is not new.
    bool chooses = step.rule == Rule::kCNFEx || step.rule == Rule::kNFE;
    std::vector<std::string> skolems;
    for (const Declaration* symbol : symbols) {
      if (symbol->origin != Origin::kSkolem || inherited.contains(symbol)) continue;
      chooses = true;
      if (announced_.insert(symbol).second) skolems.push_back(symbol_names_.of(symbol));
    }
    const std::string new_symbols =
        skolems.empty()
            ? ""
            : absl::StrCat(", new_symbols(skolem, [", absl::StrJoin(skolems, ", "), "])");
    const std::string rule = tstp_rule_name(step.rule);
    if (parents.empty()) {
      return absl::StrCat("introduced(", chooses ? "definition" : "tautology", ", [", rule,
                          new_symbols, "], [])");
    }
    return inference(rule, chooses ? "status(esa)" + new_symbols : "status(thm)", parents);
  }

  const Written& definition(const Declaration* abbreviation) {
    Written& written = written_[abbreviation];
    if (!written.name.empty()) return written;
    Terms& terms = clauses_.terms();
    const Literal equation{terms.constant(terms.signature().symbol(abbreviation)),
                           abbreviation->definition};
    const std::string& name = symbol_names_.of(abbreviation);
    written.symbols = note_symbols({&equation, 1});
    std::erase_if(written.symbols, [](auto* symbol) { return symbol->origin != Origin::kSkolem; });
    written.name = add_line(
        formulas_, name + "_definition", "definition", printer_.clause({&equation, 1}),
        absl::StrCat("introduced(definition, [new_symbols(definition, [", name, "])], [])"));
    return written;
  }

  // Notes all that must be declared, and returns the symbols that the search added.
  IntroducedSymbols note_symbols(LiteralSpan literals) {
    IntroducedSymbols symbols;
    const auto visit = [&](Term term) {
      mentions_.add(term->type);
      if (term->is_lambda()) return true;
      mentions_.add(term->head()->type);
      if (!term->is_constant_headed()) return true;
      const Declaration* declaration = term->symbol()->declaration;
      for (Type type : term->symbol()->type_arguments) mentions_.add(type);
      if (declaration->origin > Origin::kInput) {
        if (!mentions_.contains(declaration)) introduced_.push_back(declaration);
        symbols.push_back(declaration);
      }
      mentions_.add(declaration);
      return true;
    };
    for (const Literal& literal : literals) {
      literal.for_each_side([&](Term side) { for_each_subterm(side, visit); });
    }
    std::ranges::sort(symbols, {}, &Declaration::id);
    symbols.erase(std::unique(symbols.begin(), symbols.end()), symbols.end());
    return symbols;
  }

  std::string declarations() {
    std::string section;
    const auto declare = [&](const auto* item) {
      if (!mentions_.contains(item)) return;
      add_line(section, symbol_names_.of(item) + "_type", "type", printer_.typing(item));
    };
    std::ranges::for_each(problem_.type_constructors, declare);
    std::ranges::for_each(problem_.declarations, declare);
    std::ranges::for_each(introduced_, declare);
    return section;
  }

  Problem& problem_;
  const Clauses& clauses_;
  SymbolNames symbol_names_;
  TstpPrinter printer_;
  UniqueNames formula_names_;
  Mentions mentions_;
  std::vector<const Declaration*> introduced_;
  std::unordered_set<const Declaration*> announced_;  // In a new_symbols record.
  std::unordered_map<const Formula*, std::string> quoted_;
  std::vector<std::string> conjectures_;
  std::unordered_map<const void*, Written> written_;  // Clauses, and abbreviations' definitions.
  size_t steps_ = 0;
  std::string formulas_;
};

}  // namespace

std::string write_tstp(Problem& problem, const Clauses& clauses, const Clause* refutation) {
  return TstpWriter(problem, clauses).write(refutation);
}

}  // namespace margay

#include "certify/tstp/derivation.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/ascii.h>

#include <optional>
#include <stdexcept>
#include <string_view>
#include <utility>
#include <vector>

#include "certify/names/step_names.h"
#include "certify/tstp/input.h"
#include "certify/tstp/lines.h"
#include "certify/tstp/printer.h"
#include "certify/tstp/symbols.h"

namespace margay {
namespace {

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

TstpLanguage least_language_of(const std::vector<const Formula*>& formulas) {
  TstpLanguage least = TstpLanguage::kFof;
  for (const Formula* formula : formulas) {
    const std::string_view language = language_of(*formula);
    if (language == "thf") return TstpLanguage::kThf;
    if (language != "fof" && language != "cnf") least = TstpLanguage::kTff;
  }
  return least;
}

// Nothing if some step goes beyond `language`.
std::optional<std::string> write_in(TstpLanguage language, const Problem& problem,
                                    const Clauses& clauses, const ClauseList& derivation) {
  const std::vector<const Formula*> quoted = quoted_formulas(problem, derivation);
  if (language < least_language_of(quoted)) return {};
  TstpPrinter printer(problem, clauses.terms(), language);
  TstpLines lines(keyword_of(language));
  TstpSymbols symbols(clauses, derivation, printer, lines);
  TstpInput input(clauses.terms(), printer, lines, symbols);

  input.quote(quoted);
  absl::flat_hash_map<const Clause*, const TstpLine*> written;
  const StepNames names(problem, derivation);
  const auto write = [&](const Clause* clause) {
    const Step& step = clause->step();
    const std::string name = names.of(clause);
    lines.begin_step(name.empty() ? step.input()->source->name : name);
    TstpReason reason{tstp_rule_name(step.rule)};
    for (const Premise& premise : step.premises)
      reason.parents.push_back(written.at(premise.clause));
    written[clause] = step.input() != nullptr ? input.line_of(*clause)
                                              : symbols.derive(*clause, std::move(reason));
    if (!name.empty()) lines.end_step(written[clause]);
  };
  // The goal goes first, since other formulas may be instantiated at the types that it introduces.
  for (const Clause* clause : derivation) {
    const InputFormula* formula = clause->step().input();
    if (formula != nullptr && formula->source == nullptr) write(clause);
  }
  for (const Clause* clause : derivation) {
    if (!written.contains(clause)) write(clause);
    if (!printer.sufficed()) return {};
  }
  input.discharge_assumptions(written.at(derivation.back()));
  symbols.declare_mentioned(problem);
  if (!printer.sufficed()) return {};
  return lines.text();
}

}  // namespace

// A verifier hands each step to a prover, and provers refuse first-order formulas beside THF. So a
// derivation stays in the language of its input if it can.
std::string write_tstp(const Problem& problem, const Clauses& clauses, const Clause* refutation) {
  const ClauseList derivation = ancestors(refutation);
  for (const TstpLanguage language : {TstpLanguage::kFof, TstpLanguage::kTff, TstpLanguage::kThf}) {
    if (auto text = write_in(language, problem, clauses, derivation)) return std::move(*text);
  }
  throw std::logic_error("a step goes beyond THF");
}

}  // namespace margay

// Where a derivation meets its problem: the formulas that it quotes, the negation of the
// conjectures, and the discharge of assumptions.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>
#include <vector>

#include "certify/tstp/lines.h"
#include "certify/tstp/printer.h"
#include "certify/tstp/symbols.h"
#include "kernel/clause.h"
#include "trusted/problem/problem.h"

namespace margay {

// The formulas of the problem's text that `derivation` starts from, each once.
std::vector<const Formula*> quoted_formulas(const Problem& problem, const ClauseList& derivation);

class TstpInput {
 public:
  TstpInput(Terms& terms, TstpPrinter& printer, TstpLines& lines, TstpSymbols& symbols)
      : terms_(terms), printer_(printer), lines_(lines), symbols_(symbols) {}

  // Comes before all other lines, so that the input keeps its names.
  void quote(const std::vector<const Formula*>& formulas);
  // The line for a clause of Rule::kInput.
  const TstpLine* line_of(const Clause& clause);
  void discharge_assumptions(const TstpLine* contradiction);

 private:
  const TstpLine* quotation_of(Formula formula);
  const TstpLine* negated_conjecture(const Clause& clause);
  std::string as_operand(const Formula& formula);

  Terms& terms_;
  TstpPrinter& printer_;
  TstpLines& lines_;
  TstpSymbols& symbols_;
  std::vector<const Formula*> formulas_;
  absl::flat_hash_map<const Formula*, const TstpLine*> quotations_;
};

}  // namespace margay

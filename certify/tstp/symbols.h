// Writes formulas after whatever introduces their symbols: a definition for each abbreviation, a
// Skolemisation for each Skolem symbol, and in the end the declarations.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <string>
#include <vector>

#include "certify/tstp/lines.h"
#include "certify/tstp/printer.h"
#include "certify/tstp/sharing.h"
#include "kernel/clause.h"
#include "trusted/problem/mentions.h"

namespace margay {

class TstpSymbols {
 public:
  TstpSymbols(const Clauses& clauses, const ClauseList& derivation, TstpPrinter& printer,
              TstpLines& lines);

  // For a formula that is quoted.
  void mention(const Formula& formula);

  // The lines for `clause`, of which the last is returned. `reason` has those of its premises.
  const TstpLine* derive(const Clause& clause, TstpReason reason);

  void declare_mentioned(const Problem& problem);

 private:
  // A line, and the formula that it states for all values of the free variables.
  struct Known {
    const TstpLine* line = nullptr;
    Term formula = nullptr;
  };

  void introduce(Term term, std::vector<std::string>& arbitrary);
  void define(const Declaration* abbreviation);
  void cite_definitions(const Clause& clause, TstpParents& parents) const;
  void cite_inner_definitions(const Clause& clause, TstpParents& parents) const;
  const TstpLine* conclude(std::string formula, TstpReason reason);

  bool skolemize_outright(Term witness, Known& known);
  void skolemize_conditionally(const Declaration* skolem, const TstpParents& occasion);
  const TstpLine* skolemize(Term witness, Term predicate, const TstpParents& parents);

  const Clauses& clauses_;
  Terms& terms_;
  TstpPrinter& printer_;
  TstpLines& lines_;
  TstpSharing sharing_;
  Mentions mentions_;
  absl::flat_hash_set<const Declaration*> chosen_;  // Skolem symbols that some step is about.
  std::vector<const Declaration*> introduced_;
  // The line that says what a symbol means. Null for an arbitrary constant.
  absl::flat_hash_map<const Declaration*, const TstpLine*> meanings_;
  TstpParents uncited_definitions_;
};

}  // namespace margay

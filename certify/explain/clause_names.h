// Names for the free variables of clauses. A variable is named after the quantifier that it came
// from, and keeps that name from premise to conclusion.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "certify/explain/language.h"
#include "kernel/clause.h"

namespace margay::explain {

// Teaches `language` the names of the bound variables in `input`.
void learn_binders(Language& language, const InputFormula& input);

class ClauseNames {
 public:
  explicit ClauseNames(Language& language) : language_(language) {}

  // To be called with each step, premises first. It also names the Skolem symbol that it chooses.
  void follow(const Clause* clause);
  void name_skolem(Symbol symbol, Term predicate);

  // By index. A variable may have no name, and two may have the same.
  std::vector<std::string>& of(const Clause* clause) { return names_[clause]; }

 private:
  void open_quantifiers(const Clause* clause, Term formula, TermSpan values);

  Language& language_;
  std::unordered_map<const Clause*, std::vector<std::string>> names_;
};

}  // namespace margay::explain

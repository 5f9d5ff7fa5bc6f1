// The parts that turn a term of the search into text, joined up.
#pragma once

#include "certify/explain/expansion.h"
#include "certify/explain/formula_printer.h"
#include "certify/explain/vocabulary.h"
#include "certify/names/binder_names.h"

namespace margay::explain {

struct Language {
  explicit Language(Terms& all_terms)
      : terms(all_terms),
        problem(terms.signature().problem()),
        binders(terms),
        expansion(terms, binders),
        vocabulary(terms.signature()),
        printer(terms, binders, vocabulary) {}

  Terms& terms;
  const Problem& problem;
  BinderNames binders;
  Expansion expansion;
  Vocabulary vocabulary;
  FormulaPrinter printer;
};

}  // namespace margay::explain

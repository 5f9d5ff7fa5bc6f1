// A fixture for tests that read "these clauses in, exactly these out".
//
// Terms are THF over vocabulary.h. A clause lists its literals with their polarities, and ≃ makes a
// literal an equation:   + p @ X ; - f @ X ≃ a
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "calculus/context.h"
#include "support/parsed_problem.h"

namespace margay {

class ClauseBench {
 public:
  // Above the index of every variable of the vocabulary.
  static constexpr uint32_t kFreshVariable = 16;

  ClauseBench();

  Term term(std::string_view thf);
  const Clause* clause(std::string_view text);

  // These agree when the rule and the clauses do, up to the order of clauses, literals and sides,
  // and to the names of variables and new symbols. No conclusion is the empty text.
  std::string exactly(Rule rule, std::initializer_list<std::string_view> conclusions);
  static std::string got(const ClauseList& conclusions);
  static std::string got(const Clause* conclusion);

  // For a rule that appends its conclusions.
  template <typename Function, typename... Arguments>
  std::string got_from(Function rule, const Arguments&... arguments) {
    ClauseList conclusions;
    rule(context, arguments..., conclusions);
    return got(conclusions);
  }

  static std::string show(Term term);

  ParsedProblem vocabulary;
  Terms& terms = vocabulary.terms();
  RuleCounts fired;
  Clauses clauses{terms, fired};
  Context context{clauses};

 private:
  LiteralList literals(std::string_view text);
  Term adopt(Term foreign);
  Type adopt(Type foreign);
};

}  // namespace margay

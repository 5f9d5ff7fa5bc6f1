// Lets a test write its terms in TPTP.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "kernel/input_formula.h"
#include "kernel/term.h"
#include "trusted/statement/statement.h"

namespace margay {

// Throws InputFailure on bad text, and std::out_of_range when asked for a name that it lacks.
class ParsedProblem {
 public:
  explicit ParsedProblem(std::string_view text);

  const Problem& problem() { return *problem_; }
  const Statement& statement() const { return statement_; }
  Terms& terms() { return terms_; }
  const std::vector<InputFormula>& input() const { return input_; }

  // These three are for monomorphic names.
  Term formula(std::string_view name);
  Term constant(std::string_view name);
  Type type(std::string_view name);

 private:
  std::unique_ptr<const Problem> problem_;
  Statement statement_;
  Signature signature_;
  Terms terms_;
  std::vector<InputFormula> input_;
};

}  // namespace margay

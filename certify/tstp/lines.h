// The annotated formulas of a derivation: their names, roles and sources. Nothing else spells out
// a source, so a reader that wants plainer ones is served by a change here alone.
#pragma once

#include <deque>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "trusted/problem/problem.h"
#include "trusted/statement/unique_names.h"

namespace margay {

// As the problem spells it. A formula's name, unlike a symbol's, may be an integer.
std::string tstp_formula_name(const Formula& formula);
// The same for a name that must differ from those taken so far.
std::string take_tstp_name(UniqueNames& names, std::string_view wanted, bool is_number = false);

struct TstpLine {
  std::string name;
  std::string_view language;
  std::string_view role;
  std::string formula;
  std::string source;
  std::set<std::string> assumptions;  // The lines with the role `assumption` that it rests on.
};

using TstpParents = std::vector<const TstpLine*>;

struct TstpReason {
  std::string rule;
  TstpParents parents;                 // None for a tautology.
  std::vector<std::string> arbitrary;  // New constants of which the derivation assumes nothing.
};

struct TstpWitness {
  std::string variable;
  std::string symbol;
  std::string term;
};

class TstpLines {
 public:
  explicit TstpLines(std::string_view language) : language_(language) {}

  // The lines from here on lead to the step `name`, and are called name_1, name_2 and so on.
  void begin_step(std::string name);
  // If `line` is the latest, it states that step, and gets its name. Nothing may cite it yet.
  void end_step(const TstpLine* line);

  void declare(const std::string& symbol, std::string typing);
  // An input formula in its own words.
  const TstpLine* quote(const Formula& formula);
  const TstpLine* define(const std::string& symbol, std::string equation,
                         const std::vector<std::string>& arbitrary);
  const TstpLine* conclude(std::string formula, const TstpReason& reason);
  const TstpLine* skolemize(std::string formula, const TstpLine* parent,
                            const std::vector<TstpWitness>& witnesses);
  const TstpLine* conjoin_conjectures(std::string formula, const TstpParents& conjectures);
  const TstpLine* negate_conjecture(std::string formula, const TstpLine* conjecture);
  // `formula` says that one of `assumptions` is false.
  void discharge(std::string formula, const TstpLine* contradiction,
                 const TstpParents& assumptions);

  std::string text() const;

 private:
  TstpLine& add(std::deque<TstpLine>& section, std::string_view wanted_name, std::string_view role,
                std::string formula, bool is_number = false);
  TstpLine& add_step(std::string_view role, std::string formula);
  const TstpLine* infer(std::string_view role, std::string formula, const std::string& rule,
                        std::string information, const TstpParents& parents);

  std::string_view language_;
  UniqueNames names_;
  std::deque<TstpLine> declarations_;
  std::deque<TstpLine> formulas_;
  std::string step_;
  size_t step_lines_ = 0;
};

}  // namespace margay

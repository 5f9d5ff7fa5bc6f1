#include "certify/explain/reasons.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <array>
#include <set>

namespace margay::explain {
namespace {

struct Remark {
  RuleSet rules;
  const char* words;
};

constexpr auto kRemarks = std::to_array<Remark>({
    {{Rule::kPFE}, "as equal functions have equal values"},
    {{Rule::kNFE}, "as different functions differ somewhere"},
    {{Rule::kNBE}, "as just one of the two sides holds"},
    {{Rule::kDecomp}, "as equal arguments give equal values"},
    {{Rule::kINJ}, "as an injective function has an inverse"},
    {{Rule::kACI}, "as choice picks a member if there is one"},
    {{Rule::kCases}, "as a formula is true or false"},
    {{Rule::kFac}, "merging alternatives"},
    {{Rule::kResolve}, "ruling out alternatives"},
    {{Rule::kCongruence}, "by substituting equals"},
    {{Rule::kArith}, "by arithmetic"},
    {{Rule::kLaw}, "by a law of arithmetic"},
});

std::string name_in_words(const Formula& formula) {
  return formula.is_named_by_number ? formula.name : quoted_if_needed(formula.name);
}

std::string background_in_words(const Formula& formula) {
  if (formula.name.starts_with("distinct")) return "distinct objects differ";
  return "built in: " + name_in_words(formula);
}

std::string source_in_words(const Formula& formula, const Language& language) {
  if (formula.role == Role::kBackground) return background_in_words(formula);
  if (language.problem.kripke && formula.file.empty()) {
    return "a condition of the logic: " + name_in_words(formula);
  }
  if (formula.file.empty() && formula.role != Role::kBackground)
    return "from the types: " + name_in_words(formula);
  const char* role = formula.role == Role::kHypothesis          ? "hypothesis "
                     : formula.role == Role::kDefinition        ? "definition "
                     : formula.role == Role::kNegatedConjecture ? "negated conjecture "
                                                                : "axiom ";
  return role + name_in_words(formula);
}

// The lines that are cited for `use`. Empty if there are none.
Prose cited_for(Citation::Use use, const std::vector<WordedCitation>& citations) {
  std::set<std::pair<LineNumber, std::vector<std::string>>> chosen;
  for (const WordedCitation& citation : citations) {
    if (citation.use == use) chosen.emplace(citation.line, citation.bindings);
  }

  std::vector<LineNumber> lines;
  std::vector<Prose> items;
  for (const auto& [line, bindings] : chosen) {
    lines.push_back(line);
    items.emplace_back().reference(line);
    if (bindings.empty()) continue;
    items.back().words(" (with ").formula(absl::StrJoin(bindings, ", ")).words(")");
  }
  const bool is_plain =
      std::ranges::all_of(chosen, [](const auto& each) { return each.second.empty(); });
  return is_plain ? Prose().references(lines) : Prose().list(items);
}

}  // namespace

std::string conjecture_in_words(const Problem& problem) {
  if (problem.count(Role::kConjecture) > 1) return "the conjunction of the conjectures";
  const auto goal = std::ranges::find(problem.formulas, Role::kConjecture, &Formula::role);
  return "the conjecture " + name_in_words(*goal);
}

Prose reason_for_input(const InputFormula& input, const Language& language) {
  Prose reason;
  if (input.role == Role::kConjecture) {
    return reason.words("the opposite of " + conjecture_in_words(language.problem));
  }
  reason.words(source_in_words(*input.source, language));
  for (size_t i = 0; i < input.type_arguments.size(); ++i) {
    reason.words(i == 0 ? ", with " : ", ")
        .formula(absl::StrCat(language.vocabulary.type(input.source->type_parameters[i]),
                              " := ", language.vocabulary.type(input.type_arguments[i])));
  }
  return reason;
}

Prose reason_for_step(const std::vector<WordedCitation>& citations, RuleSet rules) {
  using enum Citation::Use;
  Prose reason;
  const auto add = [&](const char* words, const Prose& lines = {}) {
    reason.words(reason.empty() ? "" : ", ").words(words).append(lines);
  };
  const auto cite = [&](Citation::Use use, const char* words) {
    if (const Prose lines = cited_for(use, citations); !lines.empty()) add(words, lines);
  };
  const bool is_part = rules.is_within(kRestating | RuleSet{Rule::kCNFConj});
  const bool is_direction = rules.is_within(kRestating | RuleSet{Rule::kPBE, Rule::kPFE});
  cite(kFact, is_part && rules.has(Rule::kCNFConj)    ? "part of "
              : is_direction && rules.has(Rule::kPBE) ? "one direction of "
                                                      : "from ");
  cite(kDefinition, "unfolding ");
  cite(kEquation, "replacing equals by ");
  cite(kChoice, "by the choice in ");
  if (reason.empty() && !rules.meets({Rule::kACI, Rule::kCongruence, Rule::kArith, Rule::kLaw}))
    return reason.words("by logic alone");
  for (const Remark& remark : kRemarks) {
    if (rules.meets(remark.rules)) add(remark.words);
  }
  return reason;
}

}  // namespace margay::explain

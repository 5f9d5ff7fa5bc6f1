#include "prover/arithmetic/laws.h"

#include <absl/strings/str_split.h>

#include <algorithm>
#include <string>

#include "kernel/theory_facts.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr const char* kLawTable =
#include "embedded/trusted/axioms/arithmetic.laws.inc"
    ;

// Reads a formula in prefix form, about one type of numbers.
struct LawReader {
  Terms& terms;
  Arithmetic& arithmetic;
  Type type;
  NumberSort sort;
  std::span<const std::string> words;

  Term closed_formula() {
    Term formula = next();
    TermList variables = variables_of(formula);
    std::ranges::sort(variables, std::greater<>(), &TermNode::index);
    for (Term variable : variables) {
      formula = terms.quantify(Logic::kForall, abstract(terms, variable, formula));
    }
    return formula;
  }

  Term next() {
    const std::string& word = words[0];
    words = words.subspan(1);
    if (word == "x" || word == "y" || word == "z") return terms.variable(word[0] - 'x', type);
    if (word == "0" || word == "1") return arithmetic.symbol({sort, word}, type);
    TermList operands = {next()};
    if (word == "¬") return terms.negation(operands[0]);
    if (word != "uminus" && word != "abs") operands.push_back(next());
    if (word == "=") return terms.equation(operands[0], operands[1]);
    for (const auto& [sign, connective] :
         {std::pair("∧", Logic::kAnd), std::pair("∨", Logic::kOr), std::pair("⇒", Logic::kImplies),
          std::pair("⇔", Logic::kIff)}) {
      if (word == sign) return terms.connect(connective, operands[0], operands[1]);
    }
    const bool compares = word.starts_with("less") || word.starts_with("greater");
    Type signature = terms.types().arrow(std::vector(operands.size(), type),
                                         compares ? terms.types().boolean() : type);
    return terms.apply(arithmetic.symbol({sort, word}, signature), operands);
  }
};

}  // namespace

std::vector<InputFormula> arithmetic_laws(Terms& terms, Arithmetic& arithmetic, Laws wanted) {
  std::vector<InputFormula> laws;
  const std::vector<std::string> lines = absl::StrSplit(kLawTable, '\n', absl::SkipEmpty());
  for (const std::string& line : lines) {
    if (line.starts_with('#')) continue;
    const std::vector<std::string> words = absl::StrSplit(line, ' ', absl::SkipEmpty());
    const std::pair<std::string, std::string> occasion = absl::StrSplit(words[2], '+');
    if (parse_strategy("laws=" + occasion.first).laws > wanted) continue;
    for (const auto& [type, sort] : arithmetic.number_types()) {
      if (words[1].find("ZQR"[static_cast<size_t>(sort)]) == std::string::npos ||
          (!occasion.second.empty() && !arithmetic.has_symbol({sort, occasion.second}))) {
        continue;
      }
      Term law =
          LawReader{terms, arithmetic, type, sort, std::span(words).subspan(3)}.closed_formula();
      laws.push_back(terms.signature().facts().state(terms, words[0], law));
      if (words[0].ends_with("_definition")) laws.back().role = Role::kDefinition;
    }
  }
  return laws;
}

}  // namespace margay

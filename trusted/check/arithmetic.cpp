#include "trusted/check/arithmetic.h"

#include <algorithm>
#include <array>
#include <optional>
#include <sstream>
#include <string>

#include "trusted/check/operators.h"

namespace margay::check {
namespace {

constexpr const char* kLaws =
#include "embedded/trusted/axioms/arithmetic.laws.inc"
    ;

// In the order of kSortLetters.
constexpr std::array<std::string_view, 3> kSortSigns = {"ℤ", "ℚ", "ℝ"};
constexpr std::string_view kSortLetters = "ZQR";
constexpr int kDeepestFact = 64;

struct Meaning {
  char sort = 0;  // 0 if there is no meaning
  std::string_view word;
};

Meaning read_meaning(std::string_view text) {
  for (size_t i = 0; i < kSortSigns.size(); ++i) {
    if (text.starts_with(kSortSigns[i]))
      return {kSortLetters[i], text.substr(kSortSigns[i].size())};
  }
  return {};
}

class Interpreter {
 public:
  Interpreter(const Notes& notes, Terms& terms) : notes_(notes), terms_(terms) {}

  Meaning meaning_of(Term symbol) const {
    const auto noted = notes_.meanings.find(terms_.name(symbol));
    return read_meaning(noted == notes_.meanings.end() ? terms_.name(symbol)
                                                       : std::string_view(noted->second));
  }

  // A truth value is 0 or 1.
  std::optional<Number> value_of(Term term, int depth = 0) {
    const auto [head, arguments] = terms_.spine(term);
    const std::string_view name = terms_.name(head);
    const bool is_equation = name == "=" || name == "≠";  // its first argument is a type
    std::vector<Number> values;
    for (size_t i = is_equation ? 1 : 0; i < arguments.size(); ++i) {
      const auto value = depth < kDeepestFact ? value_of(arguments[i], depth + 1) : std::nullopt;
      if (!value) return {};
      values.push_back(*value);
    }
    if (is_equation && values.size() == 2) return Number((values[0] == values[1]) == (name == "="));
    if (name == "¬" && values.size() == 1) return Number(values[0] == 0);
    const auto [sort, word] = meaning_of(head);
    if (sort == 0) return {};
    return values.empty() ? read_number(word, sort) : apply_operator(word, values);
  }

  bool is_law(Term formula) {
    for (; variables_ < 3; ++variables_) {
      const auto [head, arguments] = terms_.spine(formula);
      if (terms_.name(head) != "∀" || arguments.at(1)->form != Form::kLambda) break;
      if (!is_of_the_sort(arguments[0], "")) return false;
      formula = arguments[1]->right;
    }
    if (variables_ == 0 || !write_in_prefix_form(formula, 0)) return false;
    std::istringstream table(kLaws);
    for (std::string line; std::getline(table, line);) {
      std::string name, sorts, occasion, law;
      std::istringstream columns(line);
      columns >> name >> sorts >> occasion >> std::ws;
      std::getline(columns, law);
      if (!name.starts_with('#') && sorts.find(sort_) != sorts.npos && law + ' ' == text_)
        return true;
    }
    return false;
  }

 private:
  // A law is about one sort.
  bool is_of_the_sort(Term symbol, std::string_view word) {
    const Meaning meaning = meaning_of(symbol);
    if (sort_ == 0) sort_ = meaning.sort;
    return meaning.sort != 0 && meaning.sort == sort_ && meaning.word == word;
  }

  // Every word has a fixed number of operands, since a law holds no function as an argument.
  bool write_in_prefix_form(Term term, int depth) {
    const auto [head, arguments] = terms_.spine(term);
    std::string_view word = terms_.name(head);
    const bool is_equation = word == "=";
    if (head->form == Form::kVariable) {
      word = std::string_view("xyz").substr(variables_ - 1 - head->number, 1);
    } else if (is_equation) {
      if (arguments.size() != 3 || !is_of_the_sort(arguments[0], "")) return false;
    } else if (word != "¬" && word != "∧" && word != "∨" && word != "⇒" && word != "⇔") {
      word = meaning_of(head).word;
      if (!is_of_the_sort(head, word)) return false;
    }
    text_.append(word).push_back(' ');
    return depth < kDeepestFact &&
           std::all_of(arguments.begin() + (is_equation ? 1 : 0), arguments.end(),
                       [&](Term argument) { return write_in_prefix_form(argument, depth + 1); });
  }

  const Notes& notes_;
  Terms& terms_;
  // Of the law being read.
  uint32_t variables_ = 0;
  char sort_ = 0;
  std::string text_;
};

// Absent if the problem has no numbers of that sort.
Term set_of_sort(char sort, const Notes& notes, Terms& terms) {
  if (sort == 'o') return terms.symbol("o");
  const auto type = notes.number_types.find(std::string(kSortSigns[kSortLetters.find(sort)]));
  return type == notes.number_types.end() ? nullptr : terms.symbol(type->second);
}

}  // namespace

bool is_arithmetic_symbol(std::string_view name, Term type, const Notes& notes, Terms& terms) {
  const auto [sort, word] = read_meaning(name);
  if (sort == 0) return false;
  const std::optional<Operator> known =
      read_number(word, sort) ? Operator{0, sort} : find_operator(word, sort);
  const Term numbers = set_of_sort(sort, notes, terms);
  Term expected = known && numbers ? set_of_sort(known->result, notes, terms) : nullptr;
  if (!expected) return false;
  for (size_t i = 0; i < known->arity; ++i) {
    expected = terms.apply(terms.symbol("⤳"), {numbers, expected});
  }
  return type == terms.make(Form::kTermsOf, expected);
}

bool is_arithmetic_fact(Term formula, const Notes& notes, Terms& terms) {
  Interpreter interpreter(notes, terms);
  const std::optional<Number> value = interpreter.value_of(formula);
  return value ? *value == 1 : interpreter.is_law(formula);
}

}  // namespace margay::check

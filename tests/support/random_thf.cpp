#include "support/random_thf.h"

#include <array>
#include <cstdlib>
#include <map>

namespace margay {
namespace {

struct TypeGrammar {
  std::string_view thf;
  std::vector<std::string_view> constants;
  // %x is a term of type x, and #x binds a variable for the rest. Repeats make a form likelier.
  std::vector<std::string_view> productions;
};

const TypeGrammar& grammar_of_type(char type) {
  // clang-format off
  static const std::map<char, TypeGrammar> kGrammar = {
      {'s', {"$o", {"s", "s", "s", "t", "t", "t", "$true", "$false"},
             {"~ %s", "~ %s", "%s & %s", "%s & %s", "%s | %s", "%s | %s", "%s => %s", "%s => %s",
              "%s <=> %s", "%s <~> %s", "%s <= %s", "%s ~| %s", "%s ~& %s",
              "%p @ %a", "%p @ %a", "%p @ %a", "%p @ %a", "%r @ %a @ %a", "%n @ %s", "%k @ %p",
              "%a = %a", "%a = %a", "%a != %a", "%s = %s", "%p = %p", "%f = %f",
              "! [#a] : %s", "! [#a] : %s", "? [#a] : %s", "? [#a] : %s", "! [#s] : %s",
              "? [#s] : %s", "! [#p] : %s", "? [#p] : %s", "! [#f] : %s", "? [#f] : %s",
              "! [#n] : %s", "? [#r] : %s"}}},
      {'a', {"$i", {"a", "b"},
             {"a", "b", "%f @ %a", "%f @ %a", "%f @ %a", "h @ %a @ %a", "%m @ %s", "%e @ %p",
              "@+ [#a] : %s"}}},
      {'f', {"$i > $i", {"f", "f", "g"}, {"f", "^ [#a] : %a"}}},
      {'p', {"$i > $o", {"p", "q"}, {"p", "%r @ %a", "^ [#a] : %s", "^ [#a] : %s"}}},
      {'r', {"$i > $i > $o", {"r"}, {"r", "r", "^ [#a] : %p"}}},
      {'m', {"$o > $i", {"m"}, {"m", "m", "^ [#s] : %a"}}},
      {'n', {"$o > $o", {"n"}, {"n", "(~)", "(&) @ %s", "^ [#s] : %s"}}},
      {'e', {"($i > $o) > $i", {"e"}, {"e", "e", "^ [#p] : %a"}}},
      {'k', {"($i > $o) > $o", {"k"}, {"k", "k", "^ [#p] : %s"}}},
  };
  // clang-format on
  return kGrammar.at(type);
}

}  // namespace

RandomThf RandomThf::with_variables(uint32_t seed) {
  return RandomThf(seed, {{"X", 'a'}, {"Y", 'a'}, {"B", 's'}, {"F", 'f'}, {"P", 'p'}, {"R", 'r'}});
}

std::string RandomThf::term(char type, int depth) {
  if (depth <= 0 || one_in(6)) return leaf(type);
  const std::string_view production = pick(grammar_of_type(type).productions);
  return production.size() == 1 ? leaf(type) : "(" + expand(production, depth - 1) + ")";
}

std::string RandomThf::first_order_term(int depth) {
  if (depth == 0 || one_in(4)) return pick(std::array{"a", "b", "X", "Y", "Z"});
  std::string text = pick(std::array{"f", "g", "h"});
  for (int arity = text == "h" ? 2 : 1; arity > 0; --arity) {
    text += " @ " + first_order_term(depth - 1);
  }
  return "(" + text + ")";
}

std::string RandomThf::leaf(char type) {
  std::vector<std::string> names;
  for (const Variable& variable : scope_) {
    if (variable.type == type) names.push_back(variable.name);
  }
  if (!names.empty() && !one_in(3)) return pick(names);
  return std::string(pick(grammar_of_type(type).constants));
}

std::string RandomThf::expand(std::string_view production, int depth) {
  const size_t outer = scope_.size();
  std::string text;
  for (size_t i = 0; i < production.size(); ++i) {
    if (production[i] == '%') {
      text += term(production[++i], depth);
    } else if (production[i] == '#') {
      scope_.push_back({"V" + std::to_string(scope_.size()), production[++i]});
      text += scope_.back().name + ": " + std::string(grammar_of_type(production[i]).thf);
    } else {
      text += production[i];
    }
  }
  scope_.resize(outer);
  return text;
}

uint32_t test_scale() {
  const char* scale = std::getenv("MARGAY_TEST_SCALE");
  return scale == nullptr ? 1 : std::stoul(scale);
}

}  // namespace margay

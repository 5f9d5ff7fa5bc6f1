// Random Kripke structures, and random modal formulas that know their own value in one. This is the
// semantics said directly, and shares no code with the reader or the embedding.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <random>
#include <string>
#include <vector>

namespace margay::kripke_sample {

// $i and s have two members each. A property is a set of individuals, as two bits.
enum Sort : uint8_t { kI, kS, kProperty, kTruth };
constexpr std::array kSortNames = {"$i", "s", "($i > $o)", "$o"};
constexpr unsigned members_of(Sort sort) { return sort == kProperty ? 4 : 2; }

constexpr unsigned kMostWorlds = 3;
using PerWorld = std::array<unsigned, kMostWorlds>;

struct Structure {
  unsigned worlds = kMostWorlds;
  unsigned actual = 0;
  std::array<PerWorld, 2> successors{};  // Of {$box} and of {$box(#a)}, as sets of bits.
  std::array<PerWorld, 3> domains{};     // By sort, likewise.
  std::map<char, PerWorld> symbols;      // A bit for each argument.

  bool sees(size_t modality, unsigned from, unsigned to) const {
    return (successors[modality][from] >> to & 1) != 0;
  }
  bool exists(Sort sort, unsigned member, unsigned world) const {
    return sort == kTruth || (domains[sort][world] >> member & 1) != 0;
  }
  unsigned value(char symbol, unsigned argument, unsigned world) const {
    return symbols.at(symbol)[world] >> argument & 1;
  }
};

// c: $i, k: s, f: $i > $i, g: s > $i, q: $o, p: $i > $o, b: $o > $o and h: ($i > $o) > $o.
constexpr std::string_view kFunctions = "ckfg";
constexpr std::string_view kPredicates = "qpbh";

struct Situation {
  const Structure& structure;
  unsigned world;
  std::vector<unsigned> variables;
};

struct Phrase {
  std::string text;
  std::function<unsigned(const Situation&)> value;
};

class Phrases {
 public:
  Phrases(std::mt19937& random, bool is_higher_order)
      : random_(random), is_higher_order_(is_higher_order) {}

  std::string declarations() const {
    const std::string open = is_higher_order_ ? "thf(d,type," : "tff(d,type,";
    std::string text;
    for (const char* typing : {"s: $tType", "c: $i", "k: s", "f: $i > $i", "g: s > $i", "q: $o",
                               "p: $i > $o", "b: $o > $o"}) {
      text += open + typing + ").\n";
    }
    return text + "thf(d,type,h: ($i > $o) > $o).\n";
  }

  Phrase of(Sort sort, int depth) {
    std::vector<size_t> fitting;
    for (size_t i = 0; i < scope_.size(); ++i) {
      if (scope_[i] == sort) fitting.push_back(i);
    }
    if (!fitting.empty() && (sort != kTruth || depth <= 0) && pick(3) > 0) {
      const size_t i = fitting[pick(fitting.size())];
      return {"X" + std::to_string(i), [i](const Situation& at) { return at.variables[i]; }};
    }
    if (sort == kTruth) return depth <= 0 ? atom(depth) : formula(depth - 1);
    if (sort == kProperty) return property(depth);
    if (sort == kS) return constant('k');
    if (depth < -1 || pick(2) == 0) return constant('c');
    return pick(2) == 0 ? applied('f', of(kI, depth - 1)) : applied('g', of(kS, depth - 1));
  }

  // λx. φ, where φ has the given depth.
  Phrase abstraction(int depth) {
    const std::string head = "(^ [X" + std::to_string(scope_.size()) + ": $i] : ";
    const Phrase body = below(kI, depth);
    return {head + body.text + ")", [body](const Situation& at) {
              return body.value(with(at, 0)) | body.value(with(at, 1)) << 1;
            }};
  }

 private:
  size_t pick(size_t count) { return random_() % count; }

  static Situation with(Situation at, unsigned member) {
    at.variables.push_back(member);
    return at;
  }

  Phrase below(Sort variable, int depth) {
    scope_.push_back(variable);
    Phrase body = of(kTruth, depth);
    scope_.pop_back();
    return body;
  }

  static Phrase constant(char name) {
    return {{name}, [name](const Situation& at) { return at.structure.value(name, 0, at.world); }};
  }

  Phrase applied(char name, const Phrase& argument) const {
    return {is_higher_order_ ? std::string("(") + name + " @ " + argument.text + ")"
                             : name + ("(" + argument.text + ")"),
            [name, argument](const Situation& at) {
              return at.structure.value(name, argument.value(at), at.world);
            }};
  }

  Phrase property(int depth) {
    if (depth >= 0 && pick(3) > 0) return abstraction(depth - 1);
    return {"p", [](const Situation& at) { return at.structure.symbols.at('p')[at.world] & 3; }};
  }

  Phrase atom(int depth) {
    const size_t kind = pick(is_higher_order_ ? 8 : 5);
    if (kind == 0) return constant('q');
    if (kind <= 2) return applied('p', of(kI, depth));
    if (kind == 5) return applied('h', of(kProperty, depth));
    if (kind >= 6) {
      const Phrase set = of(kProperty, depth);
      const Phrase member = of(kI, depth);
      return {"(" + set.text + " @ " + member.text + ")",
              [=](const Situation& at) { return set.value(at) >> member.value(at) & 1; }};
    }
    const auto sort = static_cast<Sort>(pick(is_higher_order_ ? 3 : 2));
    const Phrase left = of(sort, depth);
    const Phrase right = of(sort, depth);
    return {
        "(" + left.text + (kind == 3 ? " = " : " != ") + right.text + ")",
        [=](const Situation& at) { return (left.value(at) == right.value(at)) == (kind == 3); }};
  }

  Phrase formula(int depth) {
    const size_t kind = pick(12);
    if (kind < 4) return modal(depth);
    if (kind < 7) return quantified(depth);
    if (kind == 7) return atom(depth);
    const Phrase left = of(kTruth, depth);
    if (kind == 8) {
      if (pick(2) == 0) return applied('b', left);
      return {"(~ " + left.text + ")", [left](const Situation& at) { return !left.value(at); }};
    }
    // Each connective with its truth table, at bit 2 × left + right.
    constexpr std::array<std::pair<const char*, unsigned>, 9> kConnectives = {{{"&", 8},
                                                                               {"|", 14},
                                                                               {"=>", 11},
                                                                               {"<=", 13},
                                                                               {"<=>", 9},
                                                                               {"<~>", 6},
                                                                               {"~|", 1},
                                                                               {"~&", 7},
                                                                               {"=", 9}}};
    const auto connective = kConnectives[pick(kConnectives.size())];
    const Phrase right = of(kTruth, depth);
    return {"(" + left.text + " " + connective.first + " " + right.text + ")",
            [=](const Situation& at) {
              return connective.second >> (2 * left.value(at) + right.value(at)) & 1;
            }};
  }

  Phrase quantified(int depth) {
    auto sort = static_cast<Sort>(pick(6) % 4);
    if (sort == kProperty && !is_higher_order_) sort = kI;
    const bool is_universal = pick(2) == 0;
    const std::string head = std::string(is_universal ? "(! [X" : "(? [X") +
                             std::to_string(scope_.size()) + ": " + kSortNames[sort] + "] : ";
    const Phrase body = below(sort, depth);
    return {head + body.text + ")", [=](const Situation& at) {
              for (unsigned x = 0; x < members_of(sort); ++x) {
                if (!at.structure.exists(sort, x, at.world)) continue;
                if ((body.value(with(at, x)) != 0) != is_universal) return !is_universal;
              }
              return is_universal;
            }};
  }

  Phrase modal(int depth) {
    constexpr std::array kBoxes = {"$box", "$necessary", "$obligatory", "$knows", "$believes"};
    constexpr std::array kDiamonds = {"$dia", "$possible", "$permissible", "$canKnow",
                                      "$canBelieve"};
    const size_t modality = pick(2);
    const bool is_box = pick(2) == 0;
    const size_t spelling = pick(is_box ? 8 : 7);
    const bool is_forbidden = spelling == 7;
    const Phrase body = of(kTruth, depth);
    std::string text;
    if (spelling == 5 || spelling == 6) {
      text =
          (is_box ? "[" : "<") + std::string(modality == 0 ? "." : "#a") + (is_box ? "] " : "> ");
      text += body.text;
    } else {
      const char* name = is_forbidden ? "$forbidden" : (is_box ? kBoxes : kDiamonds)[spelling];
      text = std::string("{") + name + (modality == 0 ? "" : "(#a)") + "} @ (" + body.text + ")";
    }
    return {"(" + text + ")", [=](const Situation& at) {
              for (unsigned next = 0; next < at.structure.worlds; ++next) {
                if (!at.structure.sees(modality, at.world, next)) continue;
                const bool is_so =
                    (body.value({at.structure, next, at.variables}) != 0) != is_forbidden;
                if (is_so != is_box) return !is_box;
              }
              return is_box;
            }};
  }

  std::mt19937& random_;
  bool is_higher_order_;
  std::vector<Sort> scope_;
};

}  // namespace margay::kripke_sample

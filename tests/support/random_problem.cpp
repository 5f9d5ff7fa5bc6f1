#include "support/random_problem.h"

#include <algorithm>
#include <array>
#include <map>

namespace margay {
namespace {

// Valid whatever terms fill the holes. %x1 is the hole 1 of type x; see random_thf.h.
constexpr std::array kValidSchemas = {
    "((%s1 => %s2) & (%s2 => %s3)) => (%s1 => %s3)",
    "((%s1 <=> %s2) <=> %s3) <=> (%s1 <=> (%s2 <=> %s3))",
    "(%s1 & (%s2 | %s3)) = ((%s1 & %s2) | (%s3 & %s1))",
    "(! [X: $i] : (%p1 @ X)) => (%p1 @ %a1)",
    "(%k1 @ %p1) => (? [P: $i > $o] : (%k1 @ P))",
    "? [X: $i] : ((%p1 @ X) => (! [Y: $i] : (%p1 @ Y)))",
    "(? [X: $i] : ! [Y: $i] : (%r1 @ X @ Y)) => (! [Y: $i] : ? [X: $i] : (%r1 @ X @ Y))",
    "(! [X: $i] : ((%p1 @ X) | (%p2 @ X))) => ((! [X: $i] : (%p1 @ X)) | (? [X: $i] : (%p2 @ X)))",
    "((%a1 = %a2) & (%p1 @ %a1)) => (%p1 @ %a2)",
    "(! [X: $i] : ((%f1 @ X) = (%f2 @ X))) => ((%k1 @ (^ [X: $i] : (%p1 @ (%f1 @ X))))"
    " => (%k1 @ (^ [X: $i] : (%p1 @ (%f2 @ X)))))",
    "(! [X: $i] : ((%p1 @ X) <=> (%p2 @ X))) => ((%e1 @ %p1) = (%e1 @ %p2))",
    "(%f1 = %f2) => ((%f1 @ %a1) = (%f2 @ %a1))",
    "(%m1 @ (%s1 & %s2)) = (%m1 @ (%s2 & %s1))",
    "((%n1 @ %s1) & (%n1 @ (~ %s1))) => (%n1 @ %s2)",
    "(%n1 @ (%n1 @ (%n1 @ %s1))) = (%n1 @ %s1)",
    "(! [P: $i > $o] : ((P @ %a1) => (P @ %a2))) => ((%f1 @ %a2) = (%f1 @ %a1))",
    "(! [R: $i > $i > $o] : ((! [X: $i] : (R @ X @ X)) => (R @ %a1 @ %a2))) => (%a1 = %a2)",
    "(%p1 @ %a1) => (%p1 @ (@+ [X: $i] : (%p1 @ X)))",
    "((! [P: $i > $o, X: $i] : ((P @ X) => (P @ (%e1 @ P)))) & (%p1 @ %a1)) => (%p1 @ (%e1 @ %p1))",
    "(! [X: $i, Y: $i] : (((%f1 @ X) = (%f1 @ Y)) => (X = Y)))"
    " => (? [G: $i > $i] : ! [X: $i] : ((G @ (%f1 @ X)) = X))",
    "(%a1 != %a2) => (? [F: $i > $i] : (((F @ %a1) = %a3) & ((F @ %a2) = %a4)))",
    "(%a1 != %a2) => (? [P: $i > $o] : ((P @ %a1) & ~ (P @ %a2)))",
    "? [P: $i > $o] : ! [X: $i] : ((%r1 @ X) != P)",
    "((! [X: $i] : ((%p1 @ X) => (%p1 @ (%f1 @ X)))) & (%p1 @ %a1)) => (%p1 @ (%f1 @ (%f1 @ %a1)))",
};

// It may well be circular, or contradict the other premises.
std::string random_definition(RandomThf& random) {
  switch (random.below(4)) {
    case 0:
      return "s = " + random.term('s', 2);
    case 1:
      return random.term('f', 2) + " = f";
    case 2:
      return "p = " + random.term('p', 2);
    default:
      return "! [X: $i, Y: $i] : ((r @ Y @ X) <=> (" + random.term('r', 3) + " @ X @ Y))";
  }
}

}  // namespace

std::string schema_instance(RandomThf& random, bool near_miss) {
  const std::string_view schema = random.pick(kValidSchemas);
  int until_miss = near_miss ? random.below(std::ranges::count(schema, '%')) : -1;
  std::map<std::string_view, std::string> holes;
  std::string text;
  for (size_t i = 0; i < schema.size(); ++i) {
    if (schema[i] != '%') {
      text += schema[i];
      continue;
    }
    const std::string fresh = random.term(schema[i + 1], random.below(3));
    text += until_miss-- == 0 ? fresh : holes.try_emplace(schema.substr(i, 3), fresh).first->second;
    i += 2;
  }
  return text;
}

std::string random_problem(RandomThf& random) {
  std::string text;
  const auto add = [&](const std::string& role, const std::string& formula) {
    text += "thf(f" + std::to_string(text.size()) + "," + role + ",(" + formula + ")).\n";
  };
  while (random.one_in(4))
    add(random.one_in(3) ? "axiom" : "definition", random_definition(random));
  if (random.one_in(4)) {
    for (int count = 1 + random.below(3); count > 0; --count) add("axiom", random.term('s', 3));
    add("conjecture", random.term('s', 4));
    return text;
  }
  // A second goal puts other literals beside each inference, and n hides a goal in an argument.
  std::string goal = "(" + schema_instance(random, random.one_in(2)) + ")";
  if (random.one_in(4)) goal = "(" + goal + " & (" + schema_instance(random, false) + "))";
  if (random.one_in(8)) goal = "(n @ $true) => (n @ " + goal + ")";
  add("conjecture", goal);
  return text;
}

}  // namespace margay

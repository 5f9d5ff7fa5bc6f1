// What the reader says of a logic specification that is missing, wrong or out of scope.
#include <doctest/doctest.h>

#include <string>

#include "support/sandbox.h"
#include "trusted/translate/logics/logics.h"
#include "trusted/translate/read_problem.h"

namespace margay {
namespace {

std::string complaint_about(const std::string& text) {
  try {
    return read_input("text", text, {.logics = all_logics()}).logic ? "modal" : "classical";
  } catch (const InputFailure& failure) {
    return std::string(name_of(failure.status())) + ": " + failure.what();
  }
}

std::string logic_of(const std::string& entries) {
  return "tff(s,logic,$modal == [" + entries + "]).\n";
}

void expect_complaint(const std::string& text, const std::string& status,
                      const std::string& cause) {
  const std::string complaint = complaint_about(text);
  INFO(text, "\n", complaint);
  CHECK(complaint.starts_with(status + ": "));
  CHECK(complaint.find(cause) != std::string::npos);
}

// What follows "for example: " in the hint.
std::string advice_on(const std::string& text) {
  const std::string complaint = complaint_about(text);
  const std::string mark = "for example: ";
  REQUIRE(complaint.find(mark) != std::string::npos);
  return complaint.substr(complaint.find(mark) + mark.size());
}

TEST_CASE("pasting the advice mends a missing specification, key by key") {
  const std::string formula = "tff(g,conjecture,! [X] : ({$box} @ (p(X,c)))).";
  expect_complaint(formula, "InputError", "$modalities");
  CHECK(complaint_about(advice_on(formula) + formula) == "modal");

  std::string entries;
  for (const char* key : {"$modalities", "$domains", "$designation"}) {
    expect_complaint(logic_of(entries) + formula, "InputError", std::string("gives no ") + key);
    entries.insert(0, advice_on(logic_of(entries) + formula));
  }
  CHECK(complaint_about(logic_of(entries) + formula) == "modal");
}

TEST_CASE("a contradictory or malformed specification is refused by its key") {
  const char* const cases[][2] = {
      {"$domains == $constant, $domains == $varying", "$domains cannot be both"},
      {"$quantification == $constant, $domains == $varying", "$domains cannot be both"},
      {"$terms == [$local, $global]", "$terms cannot be both"},
      {"$designation == [c == $rigid, c == $flexible]", "$designation cannot be both"},
      {"$modalities == [$modal_system_K, $modal_system_S5]", "$modalities cannot be both"},
      {"$modalities == $modal_system_K, $modalities == $modal_system_D",
       "$modalities is given twice"},
      {"$modalities == [[#a] == $modal_system_K, <#a> == $modal_system_D]", "is given twice"},
      {"$modalities == [{$box(#b)} == $modal_system_K]", "no $modalities for the index 'a'"},
      {"$modalities == [c == $modal_system_K]", "for connectives alone"},
      {"$modalities == []", "$modalities has an empty list"},
      {"$modalities == s5", "$modalities takes one of"},
      {"$domains == $rigid", "$domains takes one of $constant, $varying"},
      {"$domains == [$constant, $o == $varying]", "$domains cannot make this exception"},
      {"$designation == [$rigid, $o == $rigid]", "$designation cannot make this exception"},
      {"$designation == [$rigid, d == $flexible]", "'d', which is no type or symbol"},
      {"$domains == [$constant, c == $varying]", "'c', which is no type of"},
      {"$domain == $constant", "found '$domain'"},
      {"$constant", "expected $domains"},
  };
  for (const auto& row : cases) {
    const bool has_modalities = std::string(row[0]).starts_with("$modalities");
    expect_complaint(
        logic_of(row[0] + std::string(has_modalities ? "" : ", $modalities == $modal_system_K")) +
            "tff(g,conjecture,[#a] p(c)).",
        "InputError", row[1]);
  }
  const std::string logic = logic_of("$modalities == $modal_system_K");
  expect_complaint(logic + logic_of("$modalities == $modal_system_B"), "InputError", "twice");
  expect_complaint(logic + "tff(a,axiom-lcoal,p).", "InputError", "found 'lcoal'");
  expect_complaint("tff(s,logic,$modal).", "SyntaxError", "'=='");
  expect_complaint(logic + "tff(a,axiom,{$box} p).", "SyntaxError", "'@'");
  expect_complaint(logic + "tff(a,axiom,$box(p)).", "TypeError", "in braces");
  expect_complaint(logic + "thf(a,axiom,! [X: $i] : [.] X).", "TypeError", "expected type $o");
}

TEST_CASE("other logics and what has no agreed meaning are refused by name") {
  const std::string logic = logic_of("$modalities == $modal_system_K");
  const std::string cases[][2] = {
      {"thf(s,logic,$$conditional == []).", "$$conditional"},
      {logic_of("$modalities == $modal_system_GL"), "$modal_system_GL"},
      {logic + "tff(a,axiom,{$knows(#a, $depth := 2)} @ (p)).", "parameters"},
      {logic + "tff(a,axiom,! [X] : ({$knows(#X)} @ (p))).", "index"},
      {logic + "tff(a,axiom,(.) p).", "(.)"},
      {logic + "thf(h,type,h: ($o > $o) > $o). thf(a,axiom,h @ ({$box})).",
       "applied to no formula"},
      {logic + "tff(a,axiom,$let(q: $o, q := p, [.] q)).", "$let"},
      {logic + "tff(p,type,p: !> [A: $tType] : (A > $o)).", "type variables"},
  };
  for (const auto& row : cases) expect_complaint(row[0], "Inappropriate", row[1]);
  expect_complaint(logic + "tff(a,axiom,{$future} @ (p)).", "InputError", "the problem's logic");
}

TEST_CASE("the specification may be spelled in every way that files do") {
  for (const char* text : {
           "thf(s,logic,( $alethic_modal == [($modalities == $modal_system_S5)] )).",
           "tff(g,conjecture,[.] p). tff(s,logic,$deontic_modal == [$modalities == "
           "$modal_system_D]).",
           "thf(s,logic,$epistemic_modal == [$modalities == [({$knows(#1)} == "
           "[$modal_axiom_T])]]).",
           "tff(s,logic,$doxastic_modal == [$constants == $rigid, $quantification == $varying]).",
           "tff(s,logic,$modal == [$modalities == [[.] == $modal_system_K]]). tff(a,axiom,<.> p).",
           "tff(s,logic,$modal == [$domains == [$i == $varying]]). tff(a,axiom,! [X] : p(X)).",
       }) {
    INFO(text);
    CHECK(complaint_about(text) == "modal");
  }
  CHECK(complaint_about("tff(a,axiom-local,p,[#a]).") == "classical");
}

TEST_CASE("two families of connectives on one modality earn a warning") {
  const std::string logic = logic_of("$modalities == $modal_system_K");
  const auto warnings = [&](const std::string& formula) {
    return read_input("text", logic + "tff(a,axiom," + formula + ").", {.logics = all_logics()})
        .problem->warnings.size();
  };
  CHECK(warnings("{$knows} @ ({$believes} @ (p))") == 1);
  CHECK(warnings("{$knows(#a)} @ ({$believes(#b)} @ ([#a] p))") == 0);
}

std::string warning_codes(const std::string& modalities, const std::string& formula) {
  const auto problem = parse_problem(
      logic_of("$domains == $constant, $designation == $rigid, $modalities == " + modalities) +
      "thf(p,type,p:$o). thf(c,type,c:$i). thf(a,axiom," + formula + ").");
  std::string codes;
  for (const Warning& warning : problem->warnings) codes += warning.code;
  return codes;
}

TEST_CASE("an exception earns a warning if no formula uses it, or if it is for another family") {
  const auto except = [](const std::string& connective) {
    return "[$modal_system_K, " + connective + " == $modal_system_S5]";
  };
  CHECK(warning_codes(except("{$knows}"), "{$believes} @ p") == "one-modality");
  CHECK(warning_codes(except("{$knows}"), "{$canKnow} @ p") == "");
  CHECK(warning_codes(except("{$box(#alise)}"), "[#alice] p") == "unused-modality");
  CHECK(warning_codes(except("{$box}"), "[#alice] p") == "unused-modality");
  CHECK(warning_codes(except("{$box(#+1)}"), "[#1] p") == "");
}

TEST_CASE("a variable for a formula earns a warning where its rigidity shows") {
  for (const char* formula :
       {"![P:$o]:([.] P)", "?[P:$i>$o]:(<.> (P @ c))", "(^[P:$o]:([.] P)) @ p"}) {
    CHECK_MESSAGE(warning_codes("$modal_system_K", formula) == "rigid-variable", formula);
  }
  for (const char* formula :
       {"[.] (![P:$o]:P)", "![P:$o]:(P | ([.] p))", "![X:$i]:([.] (X = c))"}) {
    CHECK_MESSAGE(warning_codes("$modal_system_K", formula) == "", formula);
  }
}

TEST_CASE("numeric indices are compared by value") {
  const auto modalities = [](const std::string& first, const std::string& second) {
    return logic_of("$modalities == $modal_system_K") + "tff(a,axiom,[#" + first + "] [#" + second +
           "] p).";
  };
  const auto count = [&](const std::string& first, const std::string& second) {
    return parse_problem(modalities(first, second))
        ->kripke.value_or(KripkeVocabulary())
        .accessibilities.size();
  };
  CHECK(count("1", "+1") == 1);
  CHECK(count("0", "-0") == 1);
  CHECK(count("1/2", "2/4") == 1);
  CHECK(count("10.0", "1e1") == 1);
  CHECK(count("1", "-1") == 2);
  CHECK(count("1", "'1'") == 2);
  expect_complaint(modalities("1", "1.0"), "Inappropriate", "one value and two types");
}

TEST_CASE("an argument of a local symbol must exist only if some variable has its type") {
  const auto status = [](const std::string& terms, const std::string& formulas) {
    return Sandbox()
        .run("margay -t 20 - <<'END'\n" +
             logic_of("$domains == $varying, $designation == $rigid, $modalities == "
                      "$modal_system_K, $terms == " +
                      terms) +
             "tff(a,type,a:$tType). tff(f,type,f:a>$i). tff(g,type,g:$i>a). tff(c,type,c:a)." +
             formulas + "\nEND")
        .status();
  };
  const std::string exists = "tff(goal,conjecture,?[X]:X=f(c)).";
  CHECK(status("[$local, c == $global]", exists) == "Theorem");
  CHECK(status("[$local, c == $global]", exists + "tff(x,axiom,![Y:a]:Y=Y).") ==
        "CounterSatisfiable");
  CHECK(status("$local", "tff(goal,conjecture,![X]:([.] (?[Y]:Y=f(g(X))))).") == "Theorem");
}

}  // namespace
}  // namespace margay

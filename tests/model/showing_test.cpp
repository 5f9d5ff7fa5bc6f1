// What is shown of a model: the failing values, the defined symbols, and nothing that is unused.
#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "certify/tables/failing_values.h"
#include "certify/tables/kripke_tables.h"
#include "certify/tables/model_tables.h"
#include "prover/model/evaluation.h"
#include "support/model_search.h"
#include "support/sandbox.h"

namespace margay {
namespace {

using Entries = std::vector<std::string>;

const std::string kLogicK =
    "tff(s,logic,$modal == [$domains == $varying, $designation == $rigid, $terms == $global, "
    "$modalities == $modal_system_K]).";

Entries failing_values_in(const std::string& text) {
  INFO(text);
  ModelSearch search(text, 5);
  REQUIRE(search.found());
  CHECK(search.refusal_by_checker() == "");
  return failing_values(search.terms().signature(), search.model());
}

std::string tables_for(const std::string& text, bool shows_definitions) {
  ModelSearch search(text, 6);
  REQUIRE(search.found());
  tabulate_definitions(search.model(), search.terms(), shows_definitions);
  Signature& signature = search.terms().signature();
  const auto& kripke = search.problem().kripke;
  return kripke ? write_kripke_tables(signature, search.model(), *kripke, shows_definitions)
                : write_model_tables(signature, search.model(), shows_definitions);
}

bool has_part(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

TEST_CASE("a failing value is a smallest term, if one denotes it") {
  CHECK(failing_values_in("fof(a,axiom,father(ann) != ann)."
                          "fof(g,conjecture,![X,Y]:(X = ann => Y != father(X))).") ==
        Entries{"X = ann", "Y = father(ann)"});
  CHECK(failing_values_in("fof(a,axiom,$distinct(a,f(a),f(f(a)),f(f(f(a)))) & g(a,a) = f(f(f(a))))."
                          "fof(g,conjecture,![X]:X != f(f(f(a)))).") == Entries{"X = g(a, a)"});
  CHECK(failing_values_in("fof(g,conjecture,![X,Y,Z]:(X != 'Ann\\'s' | Y != \"b\" | Z != 7 | X = Y"
                          "| X = Z)).") == Entries{"X = 'Ann\\'s'", "Y = \"b\"", "Z = 7"});
  CHECK(failing_values_in("tff(c,type,unused:$i). tff(g,conjecture,![X]:p(X)).") ==
        Entries{"X = i#1"});
  CHECK(failing_values_in("fof(g,conjecture,(![X]:X != a) <= q).") == Entries{"X = a"});
  CHECK(failing_values_in("tff(g,conjecture,![X:[$i,$i]]:(a = b | X != [a,b])).") ==
        Entries{"X = [a, b]"});
  CHECK(
      failing_values_in("thf(k,type,k:($i>$o)>$i). thf(p,type,p:$i>$o)."
                        "thf(g,conjecture,![X:$i,B:$o,Q:$i>$o]:((X != (k @ p)) | B | (Q @ X))).") ==
      Entries{"X = (k @ p)", "B = $false", "Q = {}"});
  CHECK(failing_values_in("fof(a,axiom,?[X]:p(X)).").empty());
}

TEST_CASE("a conjecture without variables fails for the values of its symbols") {
  CHECK(failing_values_in("fof(a,axiom,r). fof(g,conjecture,p => q).") ==
        Entries{"p = true", "q = false"});
}

TEST_CASE("a modal conjecture fails in a world, for values of its own variables") {
  CHECK(failing_values_in(kLogicK + "tff(g,conjecture,p).") == Entries{"in world#1"});
  CHECK(failing_values_in(kLogicK + "tff(g,conjecture,![Who]:(Who = ann => [.] p(Who))).") ==
        Entries{"in world#1", "Who = ann"});
  const std::string nested = kLogicK + "tff(g,conjecture,p(c) => [.] ![Y]:(p(Y) | Y != c)).";
  CHECK(failing_values_in(nested) == Entries{"in world#1", "Y = c in world#2"});
  CHECK(tables_for(nested, false)
            .starts_with("The conjecture fails in world#1 for:\n  Y = i#1 in world#2\nIn all"));

  ModelSearch global(kLogicK + "tff(h,hypothesis,p). tff(g,conjecture-global,p).", 2);
  REQUIRE(global.found());
  const KripkeVocabulary kripke = global.problem().kripke.value_or(KripkeVocabulary());
  CHECK(global.model().failing_world == 1 - global.model().at(kripke.actual_world, {}));

  // Here a is b in the actual world, and c in the other.
  CHECK(failing_values_in("tff(s,logic,$modal == [$domains == $constant, $designation == "
                          "$flexible, $terms == $global, $modalities == $modal_system_K])."
                          "tff(g,conjecture,![X]:(X = a => [.] ![Y]:(Y = a => X = Y))).") ==
        Entries{"in world#1", "X = a", "Y = a in world#2"});
}

TEST_CASE("defined symbols are all shown on request") {
  const std::string text = R"(
      thf(a,type,a:$i). thf(n,type,some:($i>$o)>$o). thf(v,type,vast:($i>$i>$o)>$o).
      thf(d,definition,some = (^[P:$i>$o]:(P @ a))).
      thf(e,definition,vast = (^[R:$i>$i>$o]:(R @ a @ a))).
      thf(g,conjecture,![U:$i,V:$i,X:$i,Y:$i,Z:$i]:~ $distinct(a,U,V,X,Y,Z)).
      thf(t,type,all:$i>$i>$i>$o). thf(f,definition,all = (^[X:$i,Y:$i,Z:$i]:$true)).)";
  const std::string usual = tables_for(text, false);
  CHECK(usual.starts_with("The conjecture fails for:\n  U = i#"));
  CHECK(has_part(usual, "and 2 as the problem defines them"));
  CHECK_FALSE(has_part(usual, "(i#6, i#6, i#6)"));
  const std::string full = tables_for(text, true);
  CHECK(has_part(full, "some = {{i#"));
  CHECK(has_part(full, "(i#6, i#6, i#6)"));
  CHECK(has_part(full, "vast is as e defines it"));

  std::string many = "fof(g,conjecture,$false).";
  for (int i = 0; i < 70; ++i) many += "fof(d,definition,p" + std::to_string(i) + " <=> $true).";
  CHECK_FALSE(has_part(tables_for(many, false), "p69 = true"));
  CHECK(has_part(tables_for(many, true), "p69 = true"));

  const std::string modal =
      "thf(s,logic,$modal == [$domains == $constant, $designation == $rigid, $terms == $global, "
      "$modalities == $modal_system_K]). thf(t,type,all:($i>$o)>$o)."
      "thf(d,definition,all = (^[P:$i>$o]:![X:$i]:(P @ X))). thf(g,conjecture,$false).";
  CHECK(has_part(tables_for(modal, false), "all is as the problem defines it"));
  CHECK(has_part(tables_for(modal, true), "all = {{i#1}}"));
}

TEST_CASE("an unused declaration that can have no table is left out of every form of a model") {
  const std::string numbers = "tff(n,type,left_out:$int). tff(m,type,left_out_too:$real>$o).";
  const std::string rest = "tff(k,type,kept:$i). tff(g,conjecture,p).";
  for (const std::string& problem :
       {numbers + rest, kLogicK + numbers + rest,
        "tff(i,type,left_out:!>[A:$tType]:(A>A)). tff(j,type,left_out_too:!>[A:$tType]:$o)." + rest,
        "tff(l,type,left_out:$tType>$tType). tff(c,type,left_out_too:left_out($i))." + rest}) {
    CAPTURE(problem);
    Sandbox box;
    const CommandResult run =
        box.run("cat > problem.p <<'END'\n" + problem +
                "\nEND\nmargay problem.p -p --tables --explain --model out --dot out.dot");
    CHECK(run.status() == "CounterSatisfiable");
    CHECK(run.says("kept = i#1"));
    CHECK_FALSE(run.says("left_out"));
    CHECK_FALSE(box.run("cat out/model.lp out.dot").says("left_out"));
    CHECK(box.run("margay --check-model out --problem problem.p").status() == "Success");
  }
}

TEST_CASE("integers without types are names that differ") {
  ModelSearch search("fof(a,axiom,p(0) & p(1) & p(-1) & p(\"0\")).", 1);
  REQUIRE(search.found());
  CHECK(search.sizes() == std::vector<uint32_t>{4});
  CHECK(search.refusal_by_checker() == "");
  if (can_run_lambdapi()) CHECK(search.refusal_by_lambdapi() == "");
}

}  // namespace
}  // namespace margay

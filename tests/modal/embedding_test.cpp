// The embedding against Kripke's semantics, said directly.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <map>
#include <random>
#include <string>
#include <vector>

#include "modal/embedded_truth.h"
#include "modal/kripke_sample.h"

namespace margay::kripke_sample {
namespace {

constexpr std::array kDomainWords = {"$constant", "$varying", "$cumulative", "$decreasing"};

struct Semantics {
  std::array<size_t, 3> domains{};  // By sort, among kDomainWords.
  std::string flexible;             // Of kFunctions.
  std::string local;
  std::string text;
};

// Each combination of the defaults, with or without exceptions.
Semantics numbered_semantics(unsigned n, bool has_exceptions) {
  const size_t domains = n % 4;
  const bool is_flexible = (n & 4) != 0;
  const bool is_local = (n & 8) != 0;
  Semantics semantics{
      {domains, domains, domains}, is_flexible ? "ckfg" : "", is_local ? "ckfg" : ""};
  std::array<std::string, 3> values = {kDomainWords[domains], is_flexible ? "$flexible" : "$rigid",
                                       is_local ? "$local" : "$global"};
  if (has_exceptions) {
    semantics.domains[kS] = (domains + 1) % 4;
    semantics.domains[kProperty] = 0;
    semantics.flexible = is_flexible ? "ckg" : "f";
    semantics.local = is_local ? "cfg" : "k";
    values = {"[" + values[0] + ", s == " + kDomainWords[semantics.domains[kS]] +
                  ", ($i > $o) == $constant]",
              "[" + values[1] + (is_flexible ? ", f == $rigid]" : ", f == $flexible]"),
              "[" + values[2] + (is_local ? ", s == $global]" : ", s == $local]")};
  }
  semantics.text = "thf(s,logic,$modal == [$domains == " + values[0] +
                   ", $designation == " + values[1] + ", $terms == " + values[2] +
                   ", $modalities == $modal_system_K]).\n";
  return semantics;
}

// Its domains and terms need not be as the semantics wants, but often are.
Structure random_structure(std::mt19937& random, const Semantics& semantics) {
  Structure structure{.worlds = static_cast<unsigned>(1 + random() % kMostWorlds)};
  structure.actual = random() % structure.worlds;
  for (PerWorld& successors : structure.successors) {
    for (unsigned& bits : successors) bits = random() % (1U << structure.worlds);
  }
  for (const Sort sort : {kI, kS, kProperty}) {
    for (unsigned& bits : structure.domains[sort]) {
      bits = semantics.domains[sort] == 0 || random() % 2 == 0 ? ~0U : random();
    }
  }
  for (const char name : std::string(kFunctions) + std::string(kPredicates)) {
    PerWorld& table = structure.symbols[name];
    for (unsigned& bits : table) bits = random();
    const bool is_function = kFunctions.find(name) != std::string_view::npos;
    if (is_function && semantics.flexible.find(name) == std::string::npos) table.fill(table[0]);
  }
  return structure;
}

bool has_fitting_domains(const Structure& structure, const Semantics& semantics, unsigned w) {
  for (const Sort sort : {kI, kS, kProperty}) {
    const auto domain = [&](unsigned world) {
      return structure.domains[sort][world] & ((1U << members_of(sort)) - 1);
    };
    if (domain(w) == 0) return false;
    for (unsigned v = 0; v < structure.worlds; ++v) {
      if (!structure.sees(0, w, v) && !structure.sees(1, w, v)) continue;
      if (semantics.domains[sort] == 2 && (domain(w) & ~domain(v)) != 0) return false;
      if (semantics.domains[sort] == 3 && (domain(v) & ~domain(w)) != 0) return false;
    }
  }
  return true;
}

bool has_local_terms(const Structure& structure, const Semantics& semantics, unsigned w) {
  for (const char name : semantics.local) {
    for (unsigned x = 0; x < (name == 'f' || name == 'g' ? 2U : 1U); ++x) {
      if (name == 'f' && !structure.exists(kI, x, w)) continue;
      if (name == 'g' && !structure.exists(kS, x, w)) continue;
      if (!structure.exists(name == 'k' ? kS : kI, structure.value(name, x, w), w)) return false;
    }
  }
  return true;
}

bool in_every_world(const Structure& structure, const std::function<bool(unsigned)>& holds) {
  for (unsigned w = 0; w < structure.worlds; ++w) {
    if (!holds(w)) return false;
  }
  return true;
}

TEST_CASE("an embedded formula is true just where the modal one is") {
  constexpr std::array<std::pair<const char*, bool>, 10> kRoles = {{{"axiom", false},
                                                                    {"hypothesis", true},
                                                                    {"conjecture", true},
                                                                    {"assumption", false},
                                                                    {"axiom-local", true},
                                                                    {"lemma-$local", true},
                                                                    {"hypothesis-global", false},
                                                                    {"conjecture-$global", false},
                                                                    {"definition", false},
                                                                    {"negated_conjecture", false}}};
  std::mt19937 random(1);
  std::map<bool, int> outcomes;
  for (unsigned n = 0; n < 64; ++n) {
    const Semantics semantics = numbered_semantics(n, (n & 16) != 0);
    const bool is_higher_order = (n & 32) != 0;
    Phrases phrases(random, is_higher_order);
    std::vector<Phrase> formulas;
    std::string text = semantics.text + phrases.declarations();
    for (size_t i = 0; i < 2 * kRoles.size(); ++i) {
      formulas.push_back(phrases.of(kTruth, 4));
      text += (is_higher_order ? "thf(f," : "tff(f,") + std::string(kRoles[i / 2].first) + "," +
              formulas.back().text + ").\n";
    }
    INFO(semantics.text);
    EmbeddedTruth embedded(text);
    for (int round = 0; round < 8; ++round) {
      const Structure structure = random_structure(random, semantics);
      for (size_t i = 0; i < formulas.size(); ++i) {
        const auto holds = [&](unsigned w) { return formulas[i].value({structure, w, {}}) != 0; };
        const bool expected =
            kRoles[i / 2].second ? holds(structure.actual) : in_every_world(structure, holds);
        INFO(formulas[i].text);
        REQUIRE(embedded.holds(i, structure) == expected);
        ++outcomes[expected];
      }
    }
  }
  CHECK(std::min(outcomes[true], outcomes[false]) > 2000);
}

TEST_CASE("a definition of a flexible symbol holds in every world") {
  std::mt19937 random(2);
  std::map<bool, int> outcomes;
  for (unsigned n = 0; n < 128; ++n) {
    const Semantics semantics = numbered_semantics(n, false);
    Phrases phrases(random, true);
    const Phrase property = phrases.abstraction(2);
    const Phrase proposition = phrases.of(kTruth, 2);
    const std::string text = semantics.text + phrases.declarations() +
                             "thf(p,definition,p = " + property.text +
                             "). thf(q,definition,q <=> " + proposition.text + ").";
    INFO(text);
    EmbeddedTruth embedded(text);
    for (int round = 0; round < 8; ++round) {
      const Structure structure = random_structure(random, semantics);
      const bool defines_p = in_every_world(structure, [&](unsigned w) {
        return property.value({structure, w, {}}) == (structure.symbols.at('p')[w] & 3);
      });
      const bool defines_q = in_every_world(structure, [&](unsigned w) {
        return proposition.value({structure, w, {}}) == structure.value('q', 0, w);
      });
      REQUIRE(embedded.holds(0, structure) == defines_p);
      REQUIRE(embedded.holds(1, structure) == defines_q);
      ++outcomes[defines_p];
    }
  }
  CHECK(std::min(outcomes[true], outcomes[false]) > 50);
}

TEST_CASE("the embedding admits just the structures whose domains and terms are as specified") {
  std::mt19937 random(3);
  for (unsigned n = 0; n < 32; ++n) {
    const Semantics semantics = numbered_semantics(n, (n & 16) != 0);
    INFO(semantics.text);
    EmbeddedTruth embedded(semantics.text + Phrases(random, true).declarations() +
                           "thf(all,axiom,! [X: $i, Y: s, P: $i > $o] : [.] [#a] q).");
    std::map<bool, int> outcomes;
    for (int round = 0; round < 150; ++round) {
      const Structure structure = random_structure(random, semantics);
      const bool expected = in_every_world(structure, [&](unsigned w) {
        return has_fitting_domains(structure, semantics, w) &&
               has_local_terms(structure, semantics, w);
      });
      REQUIRE(embedded.admits(structure) == expected);
      ++outcomes[expected];
    }
    CHECK(outcomes[true] > 0);
    CHECK((outcomes[false] > 0 || semantics.domains == std::array<size_t, 3>{}));
  }
}

// Whether the axiom scheme holds in every world of the frame, whatever set of worlds P is.
bool validates(const PerWorld& successors, const std::string& axiom) {
  constexpr unsigned kAll = (1U << kMostWorlds) - 1;
  const auto box = [&](unsigned set) {
    unsigned result = 0;
    for (unsigned w = 0; w < kMostWorlds; ++w) result |= (successors[w] & ~set) == 0 ? 1U << w : 0;
    return result;
  };
  const auto dia = [&](unsigned set) { return kAll & ~box(~set); };
  for (unsigned p = 0; p <= kAll; ++p) {
    // Each scheme as what must be so, given what.
    const std::map<std::string, std::pair<unsigned, unsigned>> schemes = {
        {"K", {p, p}},
        {"M", {box(p), p}},
        {"T", {box(p), p}},
        {"B", {p, box(dia(p))}},
        {"D", {box(p), dia(p)}},
        {"4", {box(p), box(box(p))}},
        {"5", {dia(p), box(dia(p))}},
        {"CD", {dia(p), box(p)}},
        {"BoxM", {kAll, box(~box(p) | p)}},
        {"C4", {box(box(p)), box(p)}},
        {"C", {dia(box(p)), box(dia(p))}},
        {"everywhere", {box(p), p == kAll ? kAll : 0}},
    };
    if ((schemes.at(axiom).first & ~schemes.at(axiom).second) != 0) return false;
  }
  return true;
}

TEST_CASE("each system and axiom admits just the frames in which its schemes are valid") {
  std::map<std::string, std::vector<std::string>> schemes_of = {
      {"[$modal_axiom_K, $modal_axiom_D, $modal_axiom_CD]", {"D", "CD"}},
      {"[$modal_system_S4, $modal_axiom_C]", {"M", "4", "C"}}};
  const std::map<std::string, std::vector<std::string>> systems = {{"K", {}},
                                                                   {"KB", {"B"}},
                                                                   {"K4", {"4"}},
                                                                   {"K5", {"5"}},
                                                                   {"K45", {"4", "5"}},
                                                                   {"KB5", {"B", "5"}},
                                                                   {"D", {"D"}},
                                                                   {"DB", {"D", "B"}},
                                                                   {"D4", {"D", "4"}},
                                                                   {"D5", {"D", "5"}},
                                                                   {"D45", {"D", "4", "5"}},
                                                                   {"M", {"M"}},
                                                                   {"T", {"M"}},
                                                                   {"B", {"M", "B"}},
                                                                   {"S4", {"M", "4"}},
                                                                   {"S5", {"M", "B", "4"}},
                                                                   {"S5U", {"everywhere"}}};
  for (const auto& [name, schemes] : systems) schemes_of["$modal_system_" + name] = schemes;
  for (const std::string name : {"K", "M", "T", "B", "D", "4", "5", "CD", "BoxM", "C4", "C"}) {
    schemes_of["[$modal_axiom_" + name + "]"] = {name};
  }
  for (const auto& entry : schemes_of) {
    INFO(entry.first);
    const std::string goal = "tff(g,conjecture,[.] [#a] $true).";
    EmbeddedTruth as_default("tff(s,logic,$modal == [$modalities == [" + entry.first +
                             ", {$box(#a)} == $modal_system_K]])." + goal);
    EmbeddedTruth as_exception("tff(s,logic,$modal == [$modalities == [$modal_system_K, [#a] == " +
                               entry.first + "]])." + goal);
    for (unsigned bits = 0; bits < 512; ++bits) {
      const PerWorld frame = {bits & 7, bits >> 3 & 7, bits >> 6};
      const bool expected = std::ranges::all_of(
          entry.second, [&](const std::string& scheme) { return validates(frame, scheme); });
      REQUIRE(as_default.admits({.successors = {frame, PerWorld{2, 4, 0}}}) == expected);
      REQUIRE(as_exception.admits({.successors = {PerWorld{2, 4, 0}, frame}}) == expected);
    }
  }
}

TEST_CASE("S5 is taken for universal only where no formula can tell") {
  const auto admits_two_clusters = [](const std::string& formulas) {
    const PerWorld clusters = {3, 3, 4};
    return EmbeddedTruth("tff(s,logic,$modal == [$modalities == $modal_system_S5])." + formulas)
        .admits({.successors = {clusters, clusters}});
  };
  CHECK_FALSE(admits_two_clusters("tff(a,axiom,[.] q). tff(g,conjecture,q)."));
  CHECK(admits_two_clusters("tff(a,hypothesis,[.] q). tff(g,conjecture-global,q)."));
  CHECK(admits_two_clusters("tff(g,conjecture,[.] q => [#a] q)."));
}

}  // namespace
}  // namespace margay::kripke_sample

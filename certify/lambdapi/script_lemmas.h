// The lemmas of rules.lp that only scripts use, and the rules that they are named after.
#pragma once

#include <string_view>

#include "certify/elaborate/proof.h"

namespace margay {

// Each takes a literal off a disjunction, given its refutation.
enum class CutPlace : uint8_t { kFirst, kSecond, kLastOfTwo };
const NamedLemma& cut_lemma(CutPlace place, bool is_positive);

// What a Skolem symbol is for: a witness, or else a counterexample.
const NamedLemma& choice_lemma(bool is_witness);

// What a script of `rule` writes for a lemma of the library. Null if it has no briefer form.
const NamedLemma* brief_form(Library lemma, Rule rule);

// For an argument of a proof whose formula Lambdapi has yet to infer.
const char* application_lemma(bool takes_term, Rule rule);

// A rule of fixed shape replaces one literal by the last one or two of its conclusion. It is known
// by the outline of its proof term: see Outline in direct_style.cpp. Null if there is no lemma
// for it, and then the term itself is written. A lemma of arity 2 also takes the outline's last
// term.
const NamedLemma* rule_lemma(Rule rule, std::string_view outline);

}  // namespace margay

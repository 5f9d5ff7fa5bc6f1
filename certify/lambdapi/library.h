// The names that stdlib-lp/ has for the lemmas that proofs cite.
#pragma once

#include <string>
#include <string_view>

#include "calculus/identities.h"
#include "certify/elaborate/library.h"

namespace margay {

std::string_view lambdapi_name(Library lemma);
std::string lambdapi_name(Law law);

}  // namespace margay

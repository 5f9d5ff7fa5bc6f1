// A formula of the input as a Rocq user would write it.
#pragma once

#include <string>

#include "certify/rocq/signature.h"
#include "trusted/problem/expression.h"

namespace margay {

std::string rocq_statement(RocqSignature& signature, const Expression* formula);

}  // namespace margay

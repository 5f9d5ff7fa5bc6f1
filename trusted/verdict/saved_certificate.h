// Checks a certificate that a user has stored: the whole job of margay-check, --check and
// --check-model.
#pragma once

#include <cstdint>
#include <string>

#include "trusted/problem/status.h"
#include "trusted/tptp/focus.h"
#include "trusted/tptp/input_failure.h"

namespace margay {

enum class CertificateKind : uint8_t { kProof, kModel };

struct CheckRequest {
  CertificateKind kind = CertificateKind::kProof;
  std::string certificate;  // "-" is standard input.
  std::string problem;      // If there is one, the certificate is also compared with it.
  Focus focus;
  bool is_theory = false;  // See saved_goals.h.
};

struct CheckOutcome {
  Status status;
  std::string message;
  InputFault fault;
};

// Needs the stack that checker.h asks for.
CheckOutcome check_saved(CheckRequest request);

}  // namespace margay

// Checks a certificate that a user has stored: the whole job of margay-check, --check and
// --check-model.
#pragma once

#include <cstdint>
#include <string>

#include "trusted/problem/status.h"

namespace margay {

enum class CertificateKind : uint8_t { kProof, kModel };

struct CheckOutcome {
  Status status;
  std::string message;
};

// The path "-" is standard input. With a `problem`, the certificate is also compared with that
// file. Needs the stack that checker.h asks for.
CheckOutcome check_saved(CertificateKind kind, const std::string& certificate,
                         const std::string& problem);

}  // namespace margay

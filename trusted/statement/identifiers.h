// Identifiers for proof assistants: ASCII, distinct, and as close to the TPTP names as that allows.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "trusted/statement/unique_names.h"

namespace margay {

// `name` with an underscore for each byte that an identifier cannot hold, and a letter in front.
std::string plain_identifier(std::string_view name);

// One thing to be named.
struct NameRequest {
  std::string_view original;
  const char* suffix;  // Added first, if the name is taken.
  std::string* name;
};

// Names that can stay as they are go first, so that no renaming displaces one.
void assign_identifiers(std::span<const NameRequest> requests, UniqueNames& taken);

}  // namespace margay

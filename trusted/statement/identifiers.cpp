#include "trusted/statement/identifiers.h"

#include <absl/strings/ascii.h>

#include <algorithm>

namespace margay {

std::string plain_identifier(std::string_view name) {
  std::string identifier(name);
  std::ranges::replace_if(
      identifier, [](char c) { return !absl::ascii_isalnum(c); }, '_');
  // Digits alone are a numeral, and an underscore alone a wildcard.
  if (identifier.empty() || !absl::ascii_isalpha(identifier[0])) {
    identifier.insert(0, identifier.starts_with('_') ? "s" : "n");
  }
  return identifier;
}

void assign_identifiers(std::span<const NameRequest> requests, UniqueNames& taken) {
  for (const NameRequest& request : requests) {
    const std::string wanted = plain_identifier(request.original);
    if (wanted == request.original && taken.try_take(wanted)) *request.name = wanted;
  }
  for (const NameRequest& request : requests) {
    if (!request.name->empty()) continue;
    const std::string wanted = plain_identifier(request.original);
    *request.name = taken.take(taken.is_taken(wanted) ? wanted + request.suffix : wanted);
  }
}

}  // namespace margay

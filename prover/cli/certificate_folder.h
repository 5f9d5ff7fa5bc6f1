// Puts a certificate on disk whole or not at all, and never over a file of the user's.
#pragma once

#include <span>
#include <string>

#include "certify/lambdapi/package.h"

namespace margay {

// Throws UsageError if write_certificate is bound to fail with files of these names. Leaves nothing
// behind. `option` is the one that named the folder.
void check_certificate_folder(const std::string& option, const std::string& folder,
                              std::span<const PackageFile> files);

// The last of `files` is the proof, or the model. If this throws, an earlier certificate is still
// in place.
void write_certificate(const std::string& option, const std::string& folder,
                       std::span<const PackageFile> files);

bool holds_certificate(const std::string& folder, const std::string& last_file);

}  // namespace margay

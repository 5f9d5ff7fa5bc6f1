// Puts a certificate on disk whole or not at all, and never over a file of the user's.
#pragma once

#include <span>
#include <string>

#include "certify/lambdapi/package.h"

namespace margay {

// Throws UsageError if write_certificate is bound to fail. Leaves nothing behind.
void check_certificate_folder(const std::string& folder);

// The last of `files` is the proof. If this throws, an earlier certificate is still in place.
void write_certificate(const std::string& folder, std::span<const PackageFile> files);

bool holds_certificate(const std::string& folder);

// Throws std::system_error, also if it is only closing the file that fails.
void write_output_file(const std::string& path, std::string_view text);

}  // namespace margay

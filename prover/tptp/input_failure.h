// Why a problem could not be read.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace margay {

enum class InputStatus : uint8_t { kSyntaxError, kTypeError, kInputError, kInappropriate };

// The SZS name.
constexpr std::string_view name_of(InputStatus status) {
  switch (status) {
    case InputStatus::kSyntaxError:
      return "SyntaxError";
    case InputStatus::kTypeError:
      return "TypeError";
    case InputStatus::kInputError:
      return "InputError";
    case InputStatus::kInappropriate:
      return "Inappropriate";
  }
  return {};
}

// what() is the finished message: one or more lines, without a final line break.
class InputFailure : public std::runtime_error {
 public:
  InputFailure(InputStatus status, const std::string& message)
      : std::runtime_error(message), status_(status) {}

  InputStatus status() const { return status_; }

 private:
  InputStatus status_;
};

}  // namespace margay

// Why a problem could not be read.
#pragma once

#include <stdexcept>
#include <string>

#include "trusted/problem/status.h"

namespace margay {

// what() is the finished message: one or more lines, without a final line break.
class InputFailure : public std::runtime_error {
 public:
  InputFailure(Status status, const std::string& message)
      : std::runtime_error(message), status_(status) {}

  Status status() const { return status_; }

 private:
  Status status_;
};

}  // namespace margay

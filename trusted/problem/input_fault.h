// A fault in the input, for programs.
#pragma once

#include <cstddef>
#include <string>

namespace margay {

struct InputFault {
  std::string cause;
  std::string file;
  size_t line = 0;  // From 1, as is the column. 0 if the fault is with the file as a whole.
  size_t column = 0;
};

}  // namespace margay

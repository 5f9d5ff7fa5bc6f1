// What the program says about itself, all made from the option table.
#pragma once

#include <string>

namespace margay {

std::string version_text();
std::string help_text();
std::string full_help_text();
std::string man_page();
std::string bash_completion();

}  // namespace margay

// The symbols and variables in which tests write their THF, so that no test has to declare any.
#pragma once

#include <string_view>

namespace margay {

inline constexpr std::string_view kVocabulary = R"(
thf(a,type,a: $i). thf(b,type,b: $i). thf(c,type,c: $i).
thf(s,type,s: $o). thf(t,type,t: $o). thf(u,type,u: $o).
thf(f,type,f: $i > $i). thf(g,type,g: $i > $i). thf(h,type,h: $i > $i > $i).
thf(p,type,p: $i > $o). thf(q,type,q: $i > $o). thf(r,type,r: $i > $i > $o).
thf(m,type,m: $o > $i). thf(n,type,n: $o > $o).
thf(d,type,d: ($i > $o) > $i). thf(e,type,e: ($i > $o) > $i). thf(k,type,k: ($i > $o) > $o).
)";

// In an expected clause, new_x stands for any symbol that a rule has introduced with the type of x.
inline constexpr std::string_view kNewSymbols = R"(
thf(new_a,type,new_a: $i). thf(new_s,type,new_s: $o). thf(new_p,type,new_p: $i > $o).
thf(new_f,type,new_f: $i > $i). thf(new_h,type,new_h: $i > $i > $i).
)";

// U and V are left for binders.
inline constexpr std::string_view kFreeVariables =
    "X: $i, Y: $i, Z: $i, B: $o, C: $o, F: $i > $i, G: $i > $i, H: $i > $i > $i, "
    "P: $i > $o, Q: $i > $o, R: $i > $i > $o, N: $o > $o, E: ($i > $o) > $i";

}  // namespace margay

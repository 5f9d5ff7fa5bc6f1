// System HOL, taken from Lambdapi's standard library. It stands in for base.lp.

require open Stdlib.Set Stdlib.Prop Stdlib.FOL Stdlib.HOL Stdlib.Impred Stdlib.Eq
  Stdlib.Classic Stdlib.Epsilon Stdlib.FunExt Stdlib.PropExt;

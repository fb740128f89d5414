(** Writes proved.ml. These directives, and the operations of uint63.ml, are trusted. *)
From Coq Require Import ExtrOcamlBasic Uint63.
(** So there is no program unless the proofs go through. *)
From Simrel Require Check Theorems.

Extract Inlined Constant int => "Uint63.t".
Extract Inlined Constant Uint63.add => "Uint63.add".
Extract Inlined Constant Uint63.sub => "Uint63.sub".
Extract Inlined Constant Uint63.lsl => "Uint63.shift_left".
Extract Inlined Constant Uint63.lsr => "Uint63.shift_right".
Extract Inlined Constant Uint63.land => "Uint63.logand".
Extract Inlined Constant Uint63.lor => "Uint63.logor".
Extract Inlined Constant Uint63.lxor => "Uint63.logxor".
Extract Inlined Constant Uint63.eqb => "Uint63.equal".
Extract Inlined Constant Uint63.ltb => "Uint63.less".
Extract Inlined Constant Uint63.leb => "Uint63.at_most".

Extraction "proved.ml" Check.check_preorder Check.check_comparison.

(** What is proved of the two functions that simrel-check-proved calls. The hints come from the
    certificate and from untrusted code, and nothing is assumed of them. *)
From Simrel Require Import Meaning Loops Check LoopsProof CheckProof.

(** If a claim passes, it is exactly the greatest simulation of the kind that was asked for. *)
Theorem preorder_is_exact : forall question claim hints rows,
  check_preorder question claim hints = Passed rows ->
  forall s t, is_state question s = true -> is_state question t = true ->
    related claim s t <-> simulates question s t.
Proof. exact @claim_simulates. Qed.

(** If a comparison passes, both its verdicts are right, be they true or false. *)
Theorem comparison_is_right : forall question claim hints forth back,
  check_comparison question claim hints = Passed (forth, back) ->
  (forth = true <-> is_simulated_by question A B) /\ (back = true <-> is_simulated_by question B A).
Proof.
  intros question claim hints forth back (row & Hrow & H)%bind_passed.
  apply bind_passed in H as (? & Hforth & (? & Hback & [= -> ->])%bind_passed).
  exact (conj (decided Hrow Hforth) (decided Hrow Hback)).
Qed.

(** What [greatest] defines is itself a simulation, and so deserves its name. *)
Theorem greatest_is_a_simulation :
  forall state (M : system state) k, is_simulation M k (greatest M k).
Proof. exact @Simulations.union_is_simulation. Qed.

@NFA-bits
%Initial q0
%Final \true
q0 (a0 & !a1) | a2 q1
q0 \true q0
q1 !(a0 | "x y") & q2
q2 \false q0

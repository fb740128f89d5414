@NFA-explicit
%Alphabet-auto
%Spelled q_p_20q "p q"
%Spelled q_r_7cs "r|s"
%Initial q_p_20q
%Final q_r_7cs
q_p_20q a q_r_7cs

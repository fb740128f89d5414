@NFA-explicit
%Alphabet-auto
%Initial q0 | q1
%Final !q0 & !q1
# a comment
q0 00010 q1
q1 "a b" "(1, 28)"
q1 a \
 q2

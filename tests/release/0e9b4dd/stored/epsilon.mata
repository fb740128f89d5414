@NFA-explicit
%Alphabet-auto
%Epsilon 4294967295
%States-enum p r q
%Initial p
%Final r
p 4294967295 q
q a r

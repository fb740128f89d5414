@NFA-explicit
%States-enum s t
%Epsilon e
%Initial s & !t
%Final
s e t

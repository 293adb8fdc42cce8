% Output, operators, flags and text. The host does this work, so that both engines print alike and
% a rule never holds a real stream.

guarded_write_term(Stream, Term, Options) :- host(write_term(Stream, Term, Options)).
guarded_write_term(Term, Options) :- guarded_write_term(user_output, Term, Options).
guarded_write(Stream, Term) :- guarded_write_term(Stream, Term, [numbervars(true)]).
guarded_write(Term) :- guarded_write(user_output, Term).
guarded_writeq(Stream, Term) :- guarded_write_term(Stream, Term, [quoted(true), numbervars(true)]).
guarded_writeq(Term) :- guarded_writeq(user_output, Term).
guarded_print(Term) :- guarded_write_term(Term, [quoted(true), numbervars(true), portray(true)]).
guarded_write_canonical(Stream, Term) :- guarded_write_term(Stream, Term, [quoted(true), ignore_ops(true)]).
guarded_write_canonical(Term) :- guarded_write_canonical(user_output, Term).
guarded_writeln(Stream, Term) :- guarded_format(Stream, '~w~n', [Term]).
guarded_writeln(Term) :- guarded_writeln(user_output, Term).
guarded_nl(Stream) :- guarded_write(Stream, '\n').
guarded_nl :- guarded_nl(user_output).
guarded_tab(Stream, Expression) :- Count is max(0, Expression), guarded_format(Stream, '~*c', [Count, 32]).
guarded_tab(Expression) :- guarded_tab(user_output, Expression).
guarded_put_char(Stream, Char) :-
    ( atom(Char), atom_length(Char, 1) -> guarded_write(Stream, Char) ; wrong_type(character, Char) ).
guarded_put_char(Char) :- guarded_put_char(user_output, Char).
guarded_put_code(Stream, Code) :- char_code(Char, Code), guarded_write(Stream, Char).
guarded_put_code(Code) :- guarded_put_code(user_output, Code).
guarded_flush_output(Stream) :- guarded_write(Stream, '').
guarded_flush_output.
guarded_set_output(Stream) :- guarded_write(Stream, '').
guarded_current_output(user_output).
guarded_current_input(user_input).

guarded_format(Template) :- guarded_format(Template, []).
guarded_format(Template, Arguments) :- guarded_format(user_output, Template, Arguments).
guarded_format(Sink, Template, Arguments) :-
    (   nonvar(Sink), text_sink(Sink, Text, Convert)
    ->  host(format_text(Template, Arguments, Text)),
        call(Convert)
    ;   host(format(Sink, Template, Arguments))
    ).

text_sink(atom(Atom), Text, Atom = Text).
text_sink(string(Atom), Text, Atom = Text).
text_sink(codes(Codes), Text, atom_codes(Text, Codes)).
text_sink(chars(Chars), Text, atom_chars(Text, Chars)).

guarded_op(Priority, Type, Name) :- host(op(Priority, Type, Name)).
guarded_current_op(Priority, Type, Name) :- host(current_op(Priority, Type, Name)).

guarded_current_prolog_flag(Flag, Value) :- host(current_prolog_flag(Flag, Value)).
guarded_set_prolog_flag(Flag, Value) :-
    host(set_prolog_flag(Flag, Value)),
    ( Flag == occurs_check -> set_prolog_flag(Flag, Value) ; true ).

% Rules are read before they run, so a conversion is recorded and changes nothing.
guarded_char_conversion(From, To) :-
    char_code(From, _),
    char_code(To, _),
    retractall(converted(From, _)),
    assertz(converted(From, To)).
guarded_current_char_conversion(From, To) :- converted(From, To).
guarded_current_char_conversion(Char, Char) :- atom(Char), \+ converted(Char, _).

% Every library is there from the start.
guarded_use_module(Library) :-
    ( nonvar(Library), Library = library(_) -> true ; raise(permission_error(load, file, Library)) ).
guarded_use_module(Library, _) :- guarded_use_module(Library).

guarded_term_to_atom(Term, Atom) :-
    (   var(Atom)
    ->  host(format_text('~q', [Term], Atom))
    ;   host(read_term(Atom, Read)),
        Term = Read
    ).

guarded_name(Atomic, Codes) :- nonvar(Atomic), !, text_atom(Atomic, Atom), atom_codes(Atom, Codes).
guarded_name(Atomic, Codes) :-
    atom_codes(Atom, Codes),
    ( atom_number(Atom, Number) -> Atomic = Number ; Atomic = Atom ).

% "Text" reads as an atom, so the string predicates give atoms too.
text_atom(Text, Atom) :- host(format_text('~a', [Text], Atom)).

guarded_atom_string(Atom, String) :- ( var(Atom) -> text_atom(String, Atom) ; text_atom(Atom, String) ).
guarded_string_concat(A, B, Whole) :-
    ( nonvar(A), nonvar(B) -> host(format_text('~a~a', [A, B], Whole)) ; atom_concat(A, B, Whole) ).
guarded_string_length(String, Length) :- text_atom(String, Atom), atom_length(Atom, Length).
guarded_string_lower(String, Lower) :- downcase_atom(String, Lower).
guarded_string_upper(String, Upper) :- upcase_atom(String, Upper).
guarded_string_chars(String, Chars) :- atom_chars(String, Chars).
guarded_string_codes(String, Codes) :- atom_codes(String, Codes).
guarded_sub_string(String, Before, Length, After, Part) :- sub_atom(String, Before, Length, After, Part).
guarded_split_string(String, Separators, Pad, Parts) :- host(split_string(String, Separators, Pad, Parts)).
guarded_number_string(Number, String) :- ( var(String) -> text_atom(Number, String) ; atom_number(String, Number) ).

package org.rk.dsi.core.c.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Refusal;
import org.rk.dsi.core.source.Token;
import org.rk.dsi.core.text.Words;

/** A file of C after the preprocessor. What is not C is set aside, so that it costs only what depends on it. */
public final class Program {
    private static final int MOST_FAULTS = 2000;
    private static final int LONGEST_RETREAT = 200;

    /** Text outside any function that could not be parsed. */
    public record Unread(List<Token> tokens, Refusal fault) {}

    private final Cursor in;
    private final TypeNames names = new TypeNames();
    private final StatementParser statements;
    private final Map<String, Procedure> procedures = new LinkedHashMap<>();
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Map<String, List<Token>> definitions = new HashMap<>();
    private final List<Stmt> loose = new ArrayList<>();
    private final List<Token> looseTokens = new ArrayList<>();
    private final List<Unread> unread = new ArrayList<>();

    private Program(Cursor in) {
        this.in = in;
        this.statements = new StatementParser(in, names);
    }

    /** The tokens hold no comment. Throws {@link InputException} past a limit. */
    public static Program parse(List<Token> tokens, Place file) {
        Program program = new Program(new Cursor(tokens, file));
        while (!program.in.atEnd()) {
            program.next();
        }
        if (!program.loose.isEmpty()) {
            Stmt.Compound body =
                    new Stmt.Compound(program.loose, program.loose.get(0).place());
            Variable head = new Variable("", Type.Simple.VOID, null, Variable.Storage.PLAIN, body.place());
            program.procedures.put("", new Procedure(head, List.of(), program.looseTokens, () -> body));
        }
        return program;
    }

    /** In the order of the file. */
    public Map<String, Procedure> procedures() {
        return Collections.unmodifiableMap(procedures);
    }

    /** In the order of the file. */
    public Map<String, Variable> variables() {
        return Collections.unmodifiableMap(variables);
    }

    /** The declaration that holds a variable. */
    public List<Token> tokensOf(Variable variable) {
        return definitions.getOrDefault(variable.name(), List.of());
    }

    public List<Token> tokens() {
        return in.all();
    }

    public @Nullable Expr enumerator(String name) {
        return names.enumerators.get(name);
    }

    public List<Unread> unread() {
        return Collections.unmodifiableList(unread);
    }

    private void next() {
        int start = in.position();
        try {
            if (in.is("extern") && in.peek(1).kind() == Token.Kind.STRING) {
                in.moveTo(start + (in.text(2).equals("{") ? 3 : 2));
            } else if (in.is(";") || in.is("}")) {
                in.next();
            } else if (in.peek(0).isName() && in.text(1).equals("(") && isRegistration()) {
                in.next();
                in.skip();
            } else if (statements.startsDeclaration() || definesByMacro()) {
                declaration(start);
            } else {
                loose.add(statements.statement());
                looseTokens.addAll(in.range(start, in.position()));
            }
        } catch (Refusal fault) {
            recover(start, fault);
        }
    }

    private boolean isRegistration() {
        return in.text(0)
                .matches("(MODULE|module|EXPORT|builtin|DEFINE|DECLARE|LOG_MODULE|DT_INST)_\\w+|\\w+_initcall\\w*");
    }

    /** As in <code>REGISTER_DEVICE(name) = {</code>, or a function that does not name its result. */
    private boolean definesByMacro() {
        String after = in.text(in.beyond(1));
        return in.text(1).equals("(")
                && (after.equals("=") || after.equals("{"))
                && !in.text(0).matches("if|for|while|switch");
    }

    private void declaration(int start) {
        DeclarationParser declarations = statements.declarations();
        DeclarationParser.Specifiers specifiers = declarations.specifiers();
        if (in.text(1).equals("(")
                && in.text(0).matches("[A-Z_]+")
                && in.text(in.beyond(1)).equals(";")) {
            in.next();
            in.skip();
            return;
        }
        DeclarationParser.Declarator first = declarations.declarator(specifiers.type());
        List<Variable> parameters = first.parameters();
        if (parameters != null && in.is("{")) {
            procedure(new Variable(first.name(), first.type(), null, specifiers.storage(), first.place()), parameters);
            return;
        }
        for (Variable variable : declarations.variables(specifiers, first)) {
            Variable earlier = variables.get(variable.name());
            if (earlier != null && earlier.initialiser() != null && variable.initialiser() != null) {
                throw variable.place().refusal(Words.quoted(variable.name()) + " is defined twice");
            } else if (earlier == null || earlier.initialiser() == null) {
                variables.put(variable.name(), variable);
                definitions.put(variable.name(), in.range(start, in.position()));
            }
        }
    }

    private void procedure(Variable head, List<Variable> parameters) {
        int open = in.position();
        if (in.beyond(0) == 1) {
            throw head.place().refusal("the function " + Words.quoted(head.name()) + " is never closed");
        } else if (procedures.containsKey(head.name())) {
            throw head.place().refusal(Words.quoted(head.name()) + " is defined twice");
        }
        in.skip();
        names.objects.add(head.name());
        procedures.put(head.name(), new Procedure(head, parameters, in.range(open, in.position()), () -> {
            in.restartAt(open);
            return statements.compound();
        }));
    }

    /** Goes on after the semicolon or the line, since prose has no semicolon. An open brace takes the rest of the file. */
    private void recover(int start, Refusal fault) {
        if (unread.size() == MOST_FAULTS) {
            throw fault.place()
                    .overLimit("more than " + MOST_FAULTS + " lines are not valid C; the first is "
                            + unread.get(0).fault().getMessage());
        }
        int reached = in.position();
        in.restartAt(start);
        boolean cut = false;
        do {
            cut |= in.is("{") && in.beyond(0) == 1;
            in.skip();
        } while (!in.atEnd()
                && (cut
                        || in.position() < reached - LONGEST_RETREAT
                        || !in.is(";") && (!in.peek(0).startsLine() || in.is("{") || in.is("="))));
        unread.add(new Unread(in.range(start, in.position()), fault));
    }
}

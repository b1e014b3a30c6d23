package org.rk.dsi.core.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros that are defined so far, and their expansion. */
public final class Macros {
    private static final String REST = "__VA_ARGS__";

    /** The parameters are null for a macro that takes no brackets. */
    public record Macro(Token name, @Nullable List<String> parameters, List<Token> body) {}

    private final Map<String, Macro> byName = new LinkedHashMap<>();
    private final Set<String> active = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private int produced;
    private final boolean forProgram;
    private int depth;

    /** In a program an argument keeps its own line, and signs never join across the edge of a macro. */
    Macros(boolean forProgram) {
        this.forProgram = forProgram;
    }

    public @Nullable Macro find(String name) {
        return byName.get(name);
    }

    public Collection<Macro> all() {
        return byName.values();
    }

    /** The names of those that were expanded. */
    public Set<String> used() {
        return used;
    }

    /** Takes what follows {@code #define}. */
    void define(List<Token> line) {
        List<String> parameters = null;
        String restName = REST;
        int body = 1;
        if (line.size() > 1 && line.get(1).is('(') && !line.get(1).spaced()) {
            parameters = new ArrayList<>();
            for (body = 2; body < line.size() && !line.get(body - 1).is(')'); body++) {
                if (line.get(body).isWord()) {
                    parameters.add(line.get(body).text());
                } else if (line.get(body).is('.') && !parameters.contains(REST)) {
                    // GNU's "rest..." gives the remaining arguments a name.
                    restName = line.get(body - 1).isWord() ? parameters.remove(parameters.size() - 1) : REST;
                    parameters.add(REST);
                }
            }
        }
        List<Token> text = new ArrayList<>(line.subList(body, line.size()));
        for (int at = 0; at < text.size(); at++) {
            Token token = text.get(at);
            if (token.isWord() && token.text().equals(restName)) {
                text.set(at, new Token(token.kind(), REST, token.place(), token.spaced(), false));
            }
        }
        byName.put(line.get(0).text(), new Macro(line.get(0), parameters, text));
    }

    void undefine(String name) {
        byName.remove(name);
    }

    void expand(List<Token> in, List<Token> out) {
        for (int at = 0; at < in.size(); at++) {
            Token token = in.get(at);
            Macro macro = token.isWord() && !active.contains(token.text()) ? byName.get(token.text()) : null;
            boolean called = at + 1 < in.size() && in.get(at + 1).is('(');
            if (macro == null || macro.parameters() != null && !called) {
                out.add(token);
                continue;
            }
            if (++depth > Limits.NESTING) {
                throw token.place().refusal("macros are nested more than " + Limits.NESTING + " deep here");
            }
            List<List<Token>> arguments = new ArrayList<>();
            if (macro.parameters() != null) {
                at = readArguments(in, at, macro.parameters(), arguments);
            }
            List<Token> replaced = substitute(macro, arguments, token);
            used.add(token.text());
            active.add(token.text());
            int start = out.size();
            expand(replaced, out);
            active.remove(token.text());
            at = finishCall(in, at, out, start);
            depth--;
        }
    }

    /** An expansion may end in the name of a macro whose arguments follow it. Returns the last index that is used. */
    private int finishCall(List<Token> in, int at, List<Token> out, int start) {
        Macro last = out.size() > start ? byName.get(out.get(out.size() - 1).text()) : null;
        if (last == null
                || last.parameters() == null
                || at + 1 == in.size()
                || !in.get(at + 1).is('(')) {
            return at;
        }
        int end = readArguments(in, at, last.parameters(), new ArrayList<>());
        List<Token> call = new ArrayList<>(List.of(out.remove(out.size() - 1)));
        call.addAll(in.subList(at + 1, end + 1));
        expand(call, out);
        return end;
    }

    /** Returns the index of the closing bracket. */
    private int readArguments(List<Token> in, int name, List<String> parameters, List<List<Token>> arguments) {
        arguments.add(new ArrayList<>());
        int open = 0;
        for (int at = name + 2; at < in.size(); at++) {
            Token token = in.get(at);
            boolean inRest = parameters.indexOf(REST) == arguments.size() - 1;
            if (token.is(')') && open == 0) {
                spend(at - name, token);
                return at;
            } else if (token.is(',') && open == 0 && !inRest) {
                arguments.add(new ArrayList<>());
            } else if (!token.isComment()) {
                open += token.is('(') ? 1 : token.is(')') ? -1 : 0;
                arguments.get(arguments.size() - 1).add(token);
            }
        }
        throw in.get(name)
                .place()
                .refusal("the argument list of " + in.get(name).text() + " is never closed; expected ')'");
    }

    private List<Token> substitute(Macro macro, List<List<Token>> arguments, Token call) {
        List<Token> body = macro.body();
        List<Token> result = new ArrayList<>();
        spend(1, call);
        for (int at = 0; at < body.size(); at++) {
            boolean pasted = isPaste(body, at) && !result.isEmpty();
            at += pasted ? 2 : 0;
            Token token = body.get(at);
            List<Token> quoted =
                    token.is('#') && at + 1 < body.size() ? argument(macro, arguments, body.get(at + 1)) : null;
            List<Token> argument = argument(macro, arguments, token);
            List<Token> pieces = new ArrayList<>();
            if (quoted != null) {
                pieces.add(new Token(Token.Kind.STRING, Token.join(quoted), call.place(), true, false));
                at++;
            } else if (argument == null || pasted || isPaste(body, at + 1)) {
                pieces.addAll(argument == null ? List.of(token) : argument);
            } else {
                expand(argument, pieces);
            }
            for (int i = 0; i < pieces.size(); i++) {
                Token piece = pieces.get(i);
                boolean spaced = result.isEmpty() ? call.spaced() : i > 0 ? piece.spaced() : token.spaced() && !pasted;
                String text = piece.text();
                if (pasted
                        && i == 0
                        && piece.isWord()
                        && result.get(result.size() - 1).isWord()) {
                    Token before = result.remove(result.size() - 1);
                    text = before.text() + text;
                    spaced = before.spaced();
                }
                spend(1 + text.length() / 16, call);
                Place place = forProgram && argument != null ? piece.place() : call.place();
                spaced |= forProgram
                        && piece.kind() == Token.Kind.SIGN
                        && (result.isEmpty() || argument != null && i == 0);
                result.add(new Token(piece.kind(), text, place, spaced, result.isEmpty() && call.startsLine()));
            }
        }
        return result;
    }

    private static boolean isPaste(List<Token> body, int at) {
        return at + 2 < body.size() && body.get(at).is('#') && body.get(at + 1).is('#');
    }

    private static @Nullable List<Token> argument(Macro macro, List<List<Token>> arguments, Token token) {
        int index = token.isWord() && macro.parameters() != null
                ? macro.parameters().indexOf(token.text())
                : -1;
        return index < 0 ? null : index < arguments.size() ? arguments.get(index) : List.of();
    }

    private void spend(int count, Token call) {
        produced += count;
        if (produced > Limits.EXPANSION) {
            throw call.place()
                    .refusal("macros expand to more than " + Limits.EXPANSION + " tokens, the most that rkdsi reads");
        }
    }
}

package org.rk.dsi.dsl.saving;

import static org.eclipse.xtext.validation.ValidationMessageAcceptor.INSIGNIFICANT_INDEX;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.AstPackage.Literals;
import org.rk.dsi.dsl.ast.ByteList;
import org.rk.dsi.dsl.ast.Declaration;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.ast.Import;
import org.rk.dsi.dsl.ast.Label;
import org.rk.dsi.dsl.ast.Mark;
import org.rk.dsi.dsl.ast.RouteDeclaration;
import org.rk.dsi.dsl.ast.RouteStage;
import org.rk.dsi.dsl.ast.Run;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ast.Text;
import org.rk.dsi.dsl.ast.Unknown;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.ast.Word;

/**
 * A word or sign of the text, with the entry and the feature that it stands for.
 *
 * @param owner an entry, or the file
 * @param feature null for a keyword that only tells the kind of entry
 */
public record Token(EObject owner, @Nullable EStructuralFeature feature, int index, String text) {
    private static final Pattern STRING = Pattern.compile("\"(?:\\\\[^\\r\\n]|[^\\\\\"\\r\\n])*+\"?|'[^'\\r\\n]*+'?");
    /** What would end a value early, or hide those after it. */
    private static final Pattern STRUCTURE = Pattern.compile("[{}\\[\\]\"'\\r\\n]|/[/*]");

    /** Those of an entry before its block. */
    static List<Token> headerOf(Entry entry) {
        List<Token> tokens = new ArrayList<>();
        if (entry instanceof Setting setting) {
            tokens.add(checked(entry, Literals.SETTING__KEY, INSIGNIFICANT_INDEX, setting.getKey()));
            addValues(entry, Literals.SETTING__VALUES, setting.getValues(), tokens);
        } else if (entry instanceof Unknown unknown) {
            addValues(entry, Literals.UNKNOWN__VALUES, unknown.getValues(), tokens);
        } else if (entry instanceof Import line) {
            tokens.add(keyword(entry, "import"));
            if (line.getPath() != null) {
                addValue(entry, Literals.IMPORT__PATH, INSIGNIFICANT_INDEX, line.getPath(), tokens);
            }
        } else if (entry instanceof Run run) {
            tokens.add(keyword(entry, "run"));
            addName(entry, Literals.RUN__SEQUENCE, run.getSequence(), tokens);
        } else if (entry instanceof RouteDeclaration route) {
            tokens.add(keyword(entry, "route"));
            addStages(route, tokens);
            addName(entry, Literals.ROUTE_DECLARATION__PANEL, route.getPanel(), tokens);
            if (route.getHandover() != null) {
                addValue(entry, Literals.ROUTE_DECLARATION__HANDOVER, INSIGNIFICANT_INDEX, route.getHandover(), tokens);
            }
        } else if (entry instanceof Declaration declaration && entry.eClass() != Literals.DECLARATION) {
            String kind = entry.eClass().getName().replace(Literals.DECLARATION.getName(), "");
            tokens.add(keyword(entry, kind.toLowerCase(Locale.ROOT)));
            addName(entry, Literals.DECLARATION__NAME, declaration, tokens);
        } else {
            throw new UnwritableModel(
                    keyword(entry, ""),
                    "a plain " + entry.eClass().getName() + " cannot be written as text; create one of its subtypes");
        }
        return tokens;
    }

    /** Those of a value, or of a stage of a route without its arrow. */
    static List<Token> partsOf(EObject part) {
        List<Token> tokens = new ArrayList<>();
        List<? extends Value> values = part instanceof RouteStage stage ? stage.getHops() : List.of((Value) part);
        for (Value value : values) {
            if (!tokens.isEmpty()) {
                tokens.add(keyword(part, "+"));
            }
            addValue(part, Literals.VALUE__TEXT, INSIGNIFICANT_INDEX, value, tokens);
        }
        return tokens;
    }

    public static Token keyword(EObject owner, String text) {
        return new Token(owner, null, INSIGNIFICANT_INDEX, text);
    }

    /** Only the parser leaves a bracket open: whoever creates a block or a list means a whole one. */
    static boolean isClosed(EObject bracketed, boolean closed) {
        return closed || NodeModelUtils.getNode(bracketed) == null;
    }

    private static void addStages(RouteDeclaration route, List<Token> tokens) {
        EStructuralFeature feature = Literals.ROUTE_DECLARATION__STAGES;
        for (int at = 0; at < route.getStages().size(); at++) {
            List<Word> hops = route.getStages().get(at).getHops();
            for (int hop = 0; hop < hops.size(); hop++) {
                addValue(route, feature, at, hops.get(hop), tokens);
                tokens.add(new Token(route, feature, at, hop + 1 < hops.size() ? "+" : "->"));
            }
        }
    }

    /** The linker gives a name that it cannot resolve to its proxy. */
    private static void addName(
            Entry entry, EStructuralFeature feature, @Nullable Declaration named, List<Token> tokens) {
        if (named != null && named.getName() != null) {
            tokens.add(checked(entry, feature, INSIGNIFICANT_INDEX, named.getName()));
        }
    }

    private static void addValues(Entry entry, EStructuralFeature feature, List<Value> values, List<Token> tokens) {
        for (int at = 0; at < values.size(); at++) {
            addValue(entry, feature, at, values.get(at), tokens);
        }
    }

    private static void addValue(
            EObject entry, EStructuralFeature feature, int index, Value value, List<Token> tokens) {
        String text = value.getText();
        if (value instanceof ByteList list) {
            tokens.add(new Token(entry, feature, index, "["));
            list.getItems().forEach(item -> addValue(entry, feature, index, item, tokens));
            if (isClosed(list, list.isClosed())) {
                tokens.add(new Token(entry, feature, index, "]"));
            }
        } else if (text != null
                && (value instanceof Mark && text.length() == 1
                        || value instanceof Text && STRING.matcher(text).matches())) {
            tokens.add(new Token(entry, feature, index, text));
        } else if (text != null && value instanceof Text && text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
            tokens.add(new Token(entry, feature, index, '"' + text.replaceAll("[\"\\\\]", "\\\\$0") + '"'));
        } else {
            boolean lacksSign = value instanceof Label && text != null && !text.startsWith("&");
            tokens.add(checked(entry, feature, index, lacksSign ? "&" + text : text));
        }
    }

    private static Token checked(EObject entry, EStructuralFeature feature, int index, @Nullable String text) {
        Token token = new Token(entry, feature, index, String.valueOf(text));
        if (text == null || text.isBlank()) {
            throw new UnwritableModel(
                    token,
                    "'" + feature.getName() + "' of this " + entry.eClass().getName() + " has no text");
        } else if (STRUCTURE.matcher(text).find()) {
            throw new UnwritableModel(token, Words.quoted(text) + " cannot be written as one word or value");
        }
        return token;
    }
}

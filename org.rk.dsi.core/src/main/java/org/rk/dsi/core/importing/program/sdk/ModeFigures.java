package org.rk.dsi.core.importing.program.sdk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Open;
import org.rk.dsi.core.c.machine.Unknown;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.c.syntax.Expr;
import org.rk.dsi.core.c.syntax.Type;
import org.rk.dsi.core.c.syntax.Variable;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.importing.initcode.Mode;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.importing.program.Source;
import org.rk.dsi.core.source.Expression;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Macros;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Token;
import org.rk.dsi.core.text.Words;

/** Gathers the figures of a display mode from what a program assigns and initialises, and failing those from its text. */
final class ModeFigures {
    private static final int DEEPEST = 3;
    private static final Pattern UNSUPPORTED =
            Pattern.compile("(?i).*\\.(dsc_enable|dsc_params\\.enable|ufoe_enable|IsCphy|dual_dsi_type)");

    /** One that a macro gives, as in {@code .h_size = 800}. */
    record Field(String name, long value, Place place) {}

    private final Source source;
    private final Notes notes;
    private final Mode mode;
    private final Map<String, Runnable> assigned = new LinkedHashMap<>();
    private @Nullable Long flags;
    private @Nullable Long widthMm;
    private @Nullable Long heightMm;

    ModeFigures(Source source, Notes notes) {
        this.source = source;
        this.notes = notes;
        this.mode = new Mode(notes);
    }

    /** Those of each macro. */
    static List<List<Field>> fieldsOfMacros(Source source) {
        List<List<Field>> all = new ArrayList<>();
        for (Macros.Macro macro : source.macros().all()) {
            List<Field> fields = new ArrayList<>();
            all.add(fields);
            List<Token> body = macro.body();
            for (int at = 0; at + 4 < body.size(); at++) {
                Long value = body.get(at).is('.')
                                && body.get(at + 2).is('=')
                                && (body.get(at + 4).is(',') || body.get(at + 4).is('}'))
                        ? Expression.valueOf(body.subList(at + 3, at + 4), name -> null)
                        : null;
                if (value != null) {
                    fields.add(new Field(
                            body.get(at + 1).text(), value, body.get(at).place()));
                }
            }
        }
        return all;
    }

    /** Of several values for one field, the last counts. */
    void take(String path, Value value, Place place) {
        Long number = value instanceof Value.Int known ? known.value() : null;
        String text = number != null ? number.toString() : value instanceof Unknown constant ? constant.name() : "";
        if (path.endsWith(".mode_flags")) {
            flags = flags == null ? number : flags;
        } else if (path.endsWith(".physical_width") && number != null && number > 0) {
            widthMm = number;
        } else if (path.endsWith(".physical_height") && number != null && number > 0) {
            heightMm = number;
        } else if (UNSUPPORTED.matcher(path).matches() && (number == null || number != 0) && !text.endsWith("NONE")) {
            notes.error(
                    place,
                    Words.quoted(path)
                            + " asks for compression, C-PHY or a second link, and that setting is not imported");
        } else if (!path.endsWith("]") && assigned.size() < Limits.NOTES) {
            assigned.put(path, () -> mode.takeValue(path, text, number, place));
        }
    }

    /** The run's faults are of no concern, as a struct that cannot be read only gives no figure. */
    void finish(Run run) {
        for (Variable variable : source.program().variables().values()) {
            if (!(variable.type() instanceof Type.Unsized) && variable.initialiser() instanceof Expr.Braces) {
                run.record(() -> takeFields(run.data(), run.data().global(variable.name()), variable, DEEPEST));
            }
        }
        assigned.values().forEach(Runnable::run);
        if (!mode.isComplete()) {
            takeFieldsOfMacros();
        }
        if (!mode.isComplete()) {
            mode.takeMacros(source.macros());
            mode.takeComments(source.written().stream()
                    .takeWhile(token -> !token.text().matches("0[xX]\\w+"))
                    .filter(Token::isComment)
                    .toList());
        }
    }

    /** A component's header may have a macro for each of several panels. */
    private void takeFieldsOfMacros() {
        List<List<Field>> macros = fieldsOfMacros(source);
        List<List<Field>> timings = macros.stream()
                .filter(fields -> fields.stream().anyMatch(field -> field.name().equals("h_size")))
                .toList();
        if (timings.size() > 1) {
            notes.warning(
                    timings.get(0).get(0).place(),
                    "the file has macros for " + timings.size() + " timings; only this first one is imported");
        }
        macros.stream()
                .filter(fields -> timings.indexOf(fields) <= 0)
                .flatMap(List::stream)
                .forEach(field ->
                        mode.takeValue(field.name(), String.valueOf(field.value()), field.value(), field.place()));
    }

    private void takeFields(Data data, Value struct, Variable variable, int depth) {
        data.fields(struct).forEach((name, value) -> {
            Map<String, Value> inner =
                    value instanceof Open || value instanceof Value.Aggregate ? data.fields(value) : Map.of();
            Value typical = inner.get("typ");
            if (inner.isEmpty() || typical != null) {
                Value figure = typical == null ? value : typical;
                take(
                        "." + name,
                        figure,
                        figure instanceof Value.Int number && number.origin() != null
                                ? number.origin()
                                : variable.place());
            } else if (depth > 0 && !name.equals("size")) {
                takeFields(data, value, variable, depth - 1);
            }
        });
    }

    Mode mode() {
        return mode;
    }

    /** The panel may have its timings already. */
    void describe(PanelDraft panel) {
        panel.widthMm = widthMm == null ? panel.widthMm : widthMm;
        panel.heightMm = heightMm == null ? panel.heightMm : heightMm;
        mode.describe(panel, flags, source.whole());
    }
}

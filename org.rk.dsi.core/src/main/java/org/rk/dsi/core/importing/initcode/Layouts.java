package org.rk.dsi.core.importing.initcode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.importing.initcode.Form.Field;
import org.rk.dsi.core.importing.initcode.Roles.Use;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.text.Words;

/**
 * Finds what comes before the command in the calls of one name. One call seldom tells, but a count that is right in
 * every call, or a first byte that is always a packet type, is no accident.
 */
final class Layouts {
    private static final Set<Long> TYPES = Set.of(0x05L, 0x15L, 0x39L, 0x13L, 0x23L, 0x29L, 0x07L, 0x0AL);
    private static final Set<Long> KINDS = Set.of(0x00L, 0x01L, 0x10L, 0x11L);
    private static final Set<Long> WITHOUT_PARAMETERS = Set.of(0x10L, 0x11L, 0x28L, 0x29L);
    private static final int ENOUGH = 3;

    /** In each list the more demanding come first. */
    private static final List<Form> FLAT = forms(
            "type,wait,count,command,data",
            "type,count,command,data",
            "count,type,command,data",
            "type,command,count,data",
            "type,command,data",
            "skip,type,command,data",
            "count,command,data",
            "command,count,data",
            "kind,command,data");

    private static final List<Form> WITH_ARRAY = forms(
            "type,wait,count,command",
            "type,count,command",
            "type,command,count",
            "type,command,count,data",
            "type,command,data,count",
            "command,count,data",
            "count,command,data",
            "command,data,count",
            "command,data,count,wait",
            "command,count,data,wait",
            "count,command",
            "command,count",
            "type,command",
            "command,data",
            "command");

    /**
     * How well a form explains the calls.
     *
     * @param longer the calls that it gives more than a command, as a count of 0 or 1 is often right by chance
     * @param telling those of them that it fits
     * @param sizes how many different sizes the fitting calls have
     */
    private record Fit(Form form, int calls, int fitting, int longer, int telling, int sizes) {
        boolean holds() {
            int percent = form.has(Field.KIND) ? 90 : !form.has(Field.COUNT) ? 80 : calls > ENOUGH ? 75 : 51;
            return 100L * fitting >= (long) percent * calls && 2 * telling >= longer;
        }

        boolean isSure() {
            return fitting >= ENOUGH && (!form.has(Field.COUNT) || sizes > 1);
        }
    }

    private final String text;
    private final Name name;
    private final List<Use> uses;
    private final Notes notes;

    Layouts(String text, List<Use> uses, Notes notes) {
        this.text = text;
        this.name = Name.of(text);
        this.uses = uses;
        this.notes = notes;
    }

    /** Null if the calls have an array, and no form explains what stands beside it. */
    @Nullable
    Form choose() {
        List<Use> withArray = uses.stream()
                .filter(use -> use.statement.arguments().stream().anyMatch(Argument::isList))
                .toList();
        if (!withArray.isEmpty()) {
            return withArray(withArray);
        } else if (2 * count(first -> first > 0xFF) > uses.size()) {
            return Form.parse("address,data");
        } else if (uses.stream().allMatch(use -> use.statement.hasOneNumber())) {
            return ofOneNumber();
        }
        boolean settled =
                text.equals(Statement.REGISTER) || name.parameterCount() >= 0 || name.has("single") && arePairs();
        return settled ? Form.PLAIN : flat();
    }

    private Form ofOneNumber() {
        Form count = Form.parse("count");
        Form type = Form.parse("type");
        if (name.saysType() || name.saysCount()) {
            return name.saysType() ? type : count;
        }
        boolean allLead = uses.stream().allMatch(use -> bytesAfter(use) > 0);
        Fit counting = fit(count, uses);
        if (counting.holds() && counting.telling > 0) {
            return accepted(List.of(counting));
        }
        return allLead && uses.size() > 1 && count(TYPES::contains) == uses.size() && !name.saysCommand()
                ? accepted(List.of(fit(type, uses)))
                : Form.PLAIN;
    }

    private boolean arePairs() {
        return uses.stream().allMatch(use -> use.statement.arguments().size() == 2 && use.tail == 0);
    }

    private Form flat() {
        boolean pairs = arePairs();
        if (pairs && count(KINDS::contains) == uses.size()) {
            return ofPairs();
        }
        List<Fit> holding = new ArrayList<>();
        for (Form form : FLAT) {
            Fit fit = fit(form, uses);
            boolean isPlain = form.has(Field.SKIP) && count(first -> first > ENOUGH) > 0
                    || form.has(Field.COUNT) && fit.telling < (fit.fitting == fit.calls ? 1 : 2)
                    || form.has(Field.KIND) && pairs;
            if (fit.holds() && !isPlain) {
                holding.add(fit);
            }
        }
        holding.sort(Comparator.comparing((Fit fit) -> !fit.isSure()).thenComparing(fit -> -fit.fitting));
        return holding.isEmpty() ? Form.PLAIN : accepted(holding);
    }

    /** Such as {@code (0x01, 0x11)}: a kind and a command, a switch and a byte, or a register and its value. */
    private Form ofPairs() {
        boolean standard = uses.stream()
                .map(use -> use.statement.arguments().get(1).value())
                .allMatch(second -> second != null && WITHOUT_PARAMETERS.contains(second));
        long zeros = count(first -> first == 0);
        long ones = count(first -> first == 1);
        if (standard) {
            return doubted(Form.parse("kind,command,data"), Form.PLAIN);
        } else if (ones > 0
                && zeros + ones == uses.size()
                && uses.get(0).statement.arguments().get(0).is(0)) {
            return doubted(Form.parse("select,data"), Form.PLAIN);
        }
        return ones == 0 ? Form.PLAIN : doubted(Form.PLAIN, Form.parse("kind,command,data"));
    }

    /** An array shows where the data is, so in a call or two a count beside it is one even where it is wrong. */
    private @Nullable Form withArray(List<Use> calls) {
        Form miscounted = null;
        for (Form form : WITH_ARRAY) {
            long shaped = calls.stream().filter(use -> hasShape(form, use)).count();
            if (2 * shaped <= calls.size()) {
                continue;
            }
            Fit fit = fit(form, calls);
            if (form.has(Field.TYPE)
                    ? (fit.fitting > 1 || form.has(Field.DATA)) && fit.holds() && allTyped(form, calls)
                    : fit.holds()) {
                if (miscounted != null && !form.has(Field.COUNT)) {
                    break;
                }
                boolean mayBeCommand = form.has(Field.TYPE) && !fit.isSure();
                return mayBeCommand ? doubted(form, Form.parse("command,count,data")) : form;
            } else if (miscounted == null && !form.has(Field.TYPE) && looksLikeCount(form, calls.get(0))) {
                miscounted = form;
            }
        }
        return calls.size() < ENOUGH ? miscounted : null;
    }

    private static boolean looksLikeCount(Form form, Use use) {
        Form.Reading reading = form.read(use.statement.arguments());
        Argument count = reading == null ? null : reading.fields().get(Field.COUNT);
        return count != null
                && (!count.isMarkedHex() || use.statement.arguments().size() > 2);
    }

    private static boolean allTyped(Form form, List<Use> calls) {
        return 10
                        * calls.stream()
                                .filter(use -> hasValidHead(form.read(use.statement.arguments())))
                                .count()
                >= 9L * calls.size();
    }

    /** Whether the array stands where the form has its bytes. */
    private static boolean hasShape(Form form, Use use) {
        List<Argument> arguments = use.statement.arguments();
        int bytes = form.fields().indexOf(form.has(Field.DATA) ? Field.DATA : Field.COMMAND);
        return arguments.size() == form.fields().size() && arguments.get(bytes).isList();
    }

    private Fit fit(Form form, List<Use> calls) {
        // Most packets have no wait, which tells a column of waits from one of commands.
        boolean waitsSecond = form.fields().indexOf(Field.WAIT) == 1;
        if (waitsSecond
                && 2
                                * calls.stream()
                                        .filter(use -> use.statement.arguments().stream()
                                                .skip(1)
                                                .limit(1)
                                                .anyMatch(wait -> wait.is(0)))
                                        .count()
                        < calls.size()) {
            return new Fit(form, calls.size(), 0, 0, 0, 0);
        }
        Fit with = fit(form, calls, 0);
        Fit without = form.has(Field.COUNT) ? fit(form, calls, 1) : with;
        return without.fitting > with.fitting ? without : with;
    }

    private Fit fit(Form form, List<Use> calls, int uncounted) {
        int fitting = 0;
        int longer = 0;
        int telling = 0;
        Set<Integer> sizes = new HashSet<>();
        for (Use use : calls) {
            Form.Reading reading = form.read(use.statement.arguments());
            if (reading == null || !hasValidHead(reading)) {
                continue;
            }
            int size = reading.byteCount() == 0 ? bytesAfter(use) : reading.byteCount() + use.tail;
            Argument count = reading.fields().get(Field.COUNT);
            longer += size > 1 ? 1 : 0;
            if (size > 0
                    && (count == null
                            || Counts.says(count, size - uncounted)
                            || Counts.isPlaceholder(count, reading))) {
                fitting++;
                telling += size > 1 ? 1 : 0;
                sizes.add(size);
            }
        }
        return new Fit(form, calls.size(), fitting, longer, telling, sizes.size());
    }

    private static boolean hasValidHead(Form.@Nullable Reading reading) {
        if (reading == null) {
            return false;
        }
        Long type = reading.value(Field.TYPE);
        Long kind = reading.value(Field.KIND);
        return (type == null ? !reading.fields().containsKey(Field.TYPE) : TYPES.contains(type))
                && (kind == null ? !reading.fields().containsKey(Field.KIND) : KINDS.contains(kind));
    }

    /** The bytes of the packet that a call with none of its own would announce. */
    private static int bytesAfter(Use use) {
        Use next = use.next;
        return use.tail > 0 || next == null || next.name().equals(use.name())
                ? use.tail
                : next.statement.byteCount() + next.tail;
    }

    /** The best comes first. */
    private Form accepted(List<Fit> fits) {
        if (uses.size() == 1) {
            Statement only = uses.get(0).statement;
            List<String> flags = Stream.concat(fits.stream().map(Fit::form), Stream.of(Form.PLAIN))
                    .map(form -> "--form " + text + "=" + form)
                    .toList();
            throw only.place()
                    .refusal(Words.quoted(only.text()) + " is ambiguous, and no other call shows how to read it; give "
                            + Words.or(flags));
        }
        return fits.get(0).isSure() ? fits.get(0).form : doubted(fits.get(0).form, Form.PLAIN);
    }

    private Form doubted(Form taken, Form other) {
        notes.warning(
                uses.get(0).statement.place(),
                Words.quoted(text) + " is ambiguous, and is read as (" + taken + "); if that is wrong, give --form "
                        + text + "=" + other);
        return taken;
    }

    /** How many calls have a first argument of some kind. */
    private long count(Predicate<Long> wanted) {
        return uses.stream()
                .flatMap(use -> use.statement.arguments().stream().limit(1))
                .map(Argument::value)
                .filter(first -> first != null && wanted.test(first))
                .count();
    }

    private static List<Form> forms(String... spellings) {
        return Arrays.stream(spellings).map(Form::parse).toList();
    }
}

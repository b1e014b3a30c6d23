package org.rk.dsi.core.importing.initcode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.importing.initcode.Form.Field;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** Decides for each name whether its calls start a packet or add to one, from where they stand and what they are called. */
final class Roles {
    /** So many calls with hex numbers are writes, whatever their name. */
    private static final int MANY = 3;

    /** A call that may be a write, among those around it. A wait or the start of a routine parts it from the last. */
    static final class Use {
        final Statement statement;

        @Nullable
        Use previous;

        @Nullable
        Use next;

        /** The bytes of the data calls that follow. */
        int tail;

        Use(Statement statement) {
            this.statement = statement;
        }

        String name() {
            return statement.name();
        }
    }

    private final Map<String, List<Use>> byName = new LinkedHashMap<>();
    private final Map<String, Form> forms = new LinkedHashMap<>();
    private final Map<String, Form> given;
    private final Notes notes;

    private Roles(Map<String, Form> given, Notes notes) {
        this.given = given;
        this.notes = notes;
    }

    /**
     * The form of each name that writes.
     *
     * @param runs the calls that may be writes, in runs with no wait inside
     */
    static Map<String, Form> of(List<List<Statement>> runs, Map<String, Form> given, Notes notes) {
        Roles roles = new Roles(given, notes);
        List<Use> uses = roles.link(runs, roles.writers(runs));
        roles.byName.forEach(roles::findNamedData);
        roles.byName.forEach(roles::findDataByPosition);
        for (int at = uses.size() - 1; at >= 0; at--) {
            Use next = uses.get(at).next;
            uses.get(at).tail = next != null && roles.isData(next) ? next.statement.byteCount() + next.tail : 0;
        }
        Map<String, Form> ordered = new LinkedHashMap<>();
        roles.byName.forEach((name, calls) -> {
            Form form =
                    roles.forms.containsKey(name) ? roles.forms.get(name) : new Layouts(name, calls, notes).choose();
            if (form != null) {
                ordered.put(name, form);
            }
        });
        return ordered;
    }

    private Set<String> writers(List<List<Statement>> runs) {
        Map<String, List<Statement>> all =
                runs.stream().flatMap(List::stream).collect(Collectors.groupingBy(Statement::name));
        Set<String> writers = new HashSet<>(given.keySet());
        Set<String> few = new HashSet<>();
        all.forEach((text, calls) -> {
            Name name = Name.of(text);
            long numeric = calls.stream()
                    .filter(call -> call.arguments().stream().anyMatch(Argument::known))
                    .count();
            long hex = calls.stream().filter(Roles::looksHex).count();
            boolean mostlyHex = 2 * hex > calls.size();
            if (name.isForeign() || numeric == 0) {
                return;
            } else if (name.saysWrite() && (hex > 0 || numeric >= MANY) || mostlyHex && hex >= MANY) {
                writers.add(text);
            } else if (mostlyHex || name.saysCount() || name.saysWrite()) {
                few.add(text);
            }
        });
        if (writers.isEmpty()) {
            few.stream()
                    .filter(name -> all.getOrDefault(name, List.of()).stream().anyMatch(Roles::looksHex))
                    .forEach(writers::add);
        }
        few.stream().filter(name -> Name.of(name).saysData()).forEach(writers::add);
        // A count is often decimal, so its call may show itself only by the byte that always comes after it.
        Map<String, Integer> leading = new HashMap<>();
        for (List<Statement> run : runs) {
            for (int at = 0; at + 1 < run.size(); at++) {
                Statement call = run.get(at);
                Statement next = run.get(at + 1);
                if (!writers.contains(call.name())
                        && call.hasOneNumber()
                        && call.arguments().get(0).known()
                        && writers.contains(next.name())
                        && next.hasOneNumber()) {
                    boolean tells = Name.of(next.name()).saysData()
                            || Name.of(call.name()).saysCount();
                    leading.merge(call.name(), tells && few.contains(call.name()) ? MANY : 1, Integer::sum);
                }
            }
        }
        leading.forEach((name, count) -> {
            if (count >= Math.max(2, all.getOrDefault(name, List.of()).size())
                    && !Name.of(name).isForeign()) {
                writers.add(name);
            }
        });
        return writers;
    }

    private static boolean looksHex(Statement call) {
        return call.arguments().stream()
                .anyMatch(argument -> argument.isMarkedHex()
                        || argument.known()
                                && argument.isBareHex()
                                && argument.text().length() == 2
                                && (call.shape() == Statement.Shape.LINE
                                                && call.arguments().stream().allMatch(Argument::known)
                                        || !argument.text().matches("\\d+")));
    }

    private List<Use> link(List<List<Statement>> runs, Set<String> writers) {
        List<Use> uses = new ArrayList<>();
        for (List<Statement> run : runs) {
            Use previous = null;
            for (Statement call : run) {
                if (writers.contains(call.name())) {
                    Use use = new Use(call);
                    use.previous = previous;
                    if (previous != null) {
                        previous.next = use;
                    }
                    previous = use;
                    uses.add(use);
                    byName.computeIfAbsent(call.name(), name -> new ArrayList<>())
                            .add(use);
                }
            }
        }
        return uses;
    }

    /** A call that is named for data holds whole packets if it has several bytes and nothing before it. */
    private void findNamedData(String name, List<Use> uses) {
        Use first = uses.get(0);
        if (given.containsKey(name)) {
            forms.put(name, given.get(name));
        } else if (Name.of(name).saysData() && (first.previous != null || first.statement.hasOneNumber())) {
            forms.put(name, Form.MORE_DATA);
        }
    }

    private void findDataByPosition(String text, List<Use> uses) {
        Name name = Name.of(text);
        Use leader = uses.get(0).previous;
        if (forms.containsKey(text) || leader == null || name.saysCommand() || name.saysCount() || name.saysType()) {
            return;
        }
        long following = uses.stream().filter(use -> use.previous != null).count();
        boolean continuesLine = text.equals(Statement.BYTES) && leader.statement.shape() == Statement.Shape.LINE;
        boolean continuesCall = name.parameterCount() < 0
                && leader.statement.shape() == uses.get(0).statement.shape()
                && 10 * following >= 9L * uses.size()
                && uses.stream().allMatch(Roles::mayContinue)
                && uses.stream()
                        .noneMatch(use -> use.next != null
                                && Name.of(use.next.name()).saysData()
                                && !isSlipFor(text, use.next.name()));
        if (continuesLine || continuesCall) {
            forms.put(text, Form.MORE_DATA);
            boolean clear = Name.of(leader.name()).saysCommand() && uses.size() >= MANY;
            notes.add(new Note(
                    clear ? Severity.HINT : Severity.WARNING,
                    uses.get(0).statement.place(),
                    Words.quoted(text) + " follows " + Words.quoted(leader.name())
                            + ", so it is read as that command's data; if it starts a new command, give --form " + text
                            + "=" + Form.PLAIN));
        }
    }

    /** As {@code WriteDate} is for {@code WriteData}. */
    private static boolean isSlipFor(String name, String meant) {
        return name.length() > 6
                && name.length() == meant.length()
                && IntStream.range(0, name.length())
                                .filter(at -> name.charAt(at) != meant.charAt(at))
                                .count()
                        == 1;
    }

    /** One byte after one byte, or after a count and a command. */
    private static boolean mayContinue(Use use) {
        Use previous = use.previous;
        if (!use.statement.hasOneNumber() || previous == null || previous.statement.hasOneNumber()) {
            return use.statement.hasOneNumber();
        }
        int run = 0;
        for (Use same = use; same != null && same.name().equals(use.name()); same = same.next) {
            run++;
        }
        List<Argument> head = previous.statement.arguments();
        return head.size() == 2 && (head.get(0).is(run + 1) || head.get(0).is(run));
    }

    private boolean isData(Use use) {
        Form form = forms.get(use.name());
        return form != null && form.fields().equals(List.of(Field.DATA));
    }
}

package org.rk.dsi.dsl.ide.assist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.rk.dsi.core.base.NodeKind;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.model.Knob;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.ast.Declaration;
import org.rk.dsi.dsl.ast.PanelDeclaration;
import org.rk.dsi.dsl.ast.RouteDeclaration;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.ide.api.answer.Proposal;
import org.rk.dsi.dsl.ide.service.BaseLabels;
import org.rk.dsi.dsl.setting.AllowKey;
import org.rk.dsi.dsl.setting.BoardKeys;
import org.rk.dsi.dsl.setting.Deliveries;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.LimitKeys;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.PhyKeys;
import org.rk.dsi.dsl.setting.Scope;
import org.rk.dsi.dsl.setting.StepKeys;
import org.rk.dsi.dsl.setting.TimingKeys;
import org.rk.dsi.dsl.setting.ValueType;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Proposes the next value of a setting, from its key's words, units and examples. */
final class ValueProposals {
    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(\\d+(?:\\.\\d+)?)([A-Za-z]*)");
    private static final List<String> LEVELS = TimingKeys.HSYNC.type().words();

    private final Setting setting;
    private final List<String> written;
    private final Offers offers;

    ValueProposals(Setting setting, List<String> written, Offers offers) {
        this.setting = setting;
        this.written = written;
        this.offers = offers;
    }

    /** Returns whether the setting needs more. */
    boolean offer() {
        Key<?> key = setting.getKey().equals(AllowKey.ALLOW.word())
                ? AllowKey.ALLOW
                : Scope.keyOf(setting).orElse(null);
        if (key == null) {
            return false;
        }
        Matcher number = NUMBER_AND_UNIT.matcher(offers.typed());
        if (number.matches() && !key.type().units().isEmpty()) {
            // After digits alone, a list would take the Enter that was meant to end the line.
            if (!number.group(2).isEmpty()) {
                key.type().units().forEach(unit -> offers.word(number.group(1) + unit, Proposal.Kind.UNIT, "", ""));
            }
            return true;
        }
        return written.isEmpty() ? offerFirst(key) : offerNext(key, written.get(written.size() - 1));
    }

    private boolean offerFirst(Key<?> key) {
        ValueType<?> type = key.type();
        if (key == StepKeys.DCS) {
            offerCommands();
        } else if (key == AllowKey.ALLOW) {
            QuotedProposals.rules()
                    .forEach(
                            rule -> value('"' + rule.id() + '"', rule.severity().spelling()));
        } else if (!levelsOf(key).isEmpty()) {
            levelsOf(key).forEach(level -> value(level, "a level of the PHY"));
        } else if (key == WiringKeys.CLOCK_PARENT) {
            BoardFacts.clockParents(setting).forEach(this::value);
        } else if (key == BoardKeys.KERNEL) {
            BoardFacts.kernels(setting).forEach(kernel -> value(kernel, ""));
        } else {
            type.words().forEach(word -> value(word, ""));
            if ((type.words().isEmpty() || type.words().contains(LimitKeys.MAX))
                    && key.example().matches("\\d.*")) {
                value(key.example(), "for example");
            }
        }
        if (key.word().equals(StepKeys.SUPPLY.word())) {
            offerSupplyNames();
        }
        offerNamed(key);
        return !type.isFlag();
    }

    private boolean offerNext(Key<?> key, String last) {
        ValueType<?> type = key.type();
        String before = String.join(" ", written) + " ";
        List<String> rest =
                type.words().stream().filter(word -> word.startsWith(before)).toList();
        if (!rest.isEmpty()) {
            rest.forEach(word -> value(word.substring(before.length()), ""));
        } else if (last.matches("[\\d.]+") && !type.units().isEmpty()) {
            type.units().forEach(unit -> offers.word(unit, Proposal.Kind.UNIT, "", ""));
        } else if (type.words().contains(LimitKeys.MAX)) {
            return offerRestOfRange(key, last);
        } else if (key == WiringKeys.TE && written.get(0).equals("hardware")) {
            if (written.size() == 1) {
                BoardFacts.tearPins(setting).forEach(pin -> offers.word(pin, Proposal.Kind.PIN, "a TE input", ""));
            }
            return false;
        } else if (Pin.parse(last).isPresent()) {
            LEVELS.forEach(level -> value(level, ""));
        } else if (key == DsiKeys.HS_BLANKING) {
            type.words().stream().filter(word -> !written.contains(word)).forEach(word -> value(word, ""));
            return false;
        } else if (key == StepKeys.DCS || key == StepKeys.GENERIC || key == StepKeys.PACKET) {
            return offerDelivery(last);
        } else if (key == PanelKeys.TIMING && !written.contains("native")) {
            value("native", "the timing that the drivers use");
        } else if (written.size() == 1 && key.word().equals(StepKeys.SUPPLY.word()) && isName(last, type)) {
            type.words().forEach(word -> value(word, ""));
            offerNamed(key);
        } else {
            return false;
        }
        return true;
    }

    private boolean offerRestOfRange(Key<?> key, String last) {
        if (last.equals(LimitKeys.MIN) || last.equals(LimitKeys.MAX) || last.equals(LimitKeys.TO)) {
            value(key.example().replaceAll("^.*\\b(min|max|to) ", ""), "for example");
            return true;
        } else if (written.contains(LimitKeys.MAX) || written.contains(LimitKeys.TO)) {
            return false;
        }
        boolean complete = written.contains(LimitKeys.MIN);
        value(complete ? LimitKeys.MAX : LimitKeys.TO, "the upper end follows");
        return !complete;
    }

    private static List<String> levelsOf(Key<?> key) {
        return Stream.of(Knob.values())
                .filter(knob -> PhyKeys.of(knob) == key)
                .flatMap(knob -> knob.levels().stream().sorted().map(knob::text))
                .toList();
    }

    /** These are rare, so they are offered only once a letter of them is typed. */
    private boolean offerDelivery(String last) {
        if (last.equals("link")) {
            value("0", "the first link");
            value("1", "the second link");
            return true;
        }
        if (!offers.typed().isEmpty() && !written.contains("link")) {
            (Deliveries.WORDS.contains(last) ? List.of("link") : Deliveries.WORDS)
                    .forEach(word -> value(word, "for this command only, if the driver supports it"));
        }
        return false;
    }

    private static boolean isName(String word, ValueType<?> type) {
        return word.matches("[A-Za-z_].*") && !type.words().contains(word);
    }

    /** A key takes pins or labels if its own description shows one. */
    private void offerNamed(Key<?> key) {
        if ((key.type().expected() + key.example()).contains("GPIO")) {
            offerPins();
            if (WiringKeys.kindOfLabel(key) == NodeKind.EXPANDER
                    && BaseLabels.treeOf(setting).isPresent()) {
                BoardFacts.labels(setting, key)
                        .forEach((label, node) -> offers.word(label, Proposal.Kind.LABEL, node, ""));
            }
        }
        if (key.example().startsWith("&")) {
            BoardFacts.labels(setting, key).forEach((label, node) -> offers.word(label, Proposal.Kind.LABEL, node, ""));
        }
        if (key.type().block() != null) {
            offers.template("{ }", Proposal.Kind.TEMPLATE, "", key.meaning(), "{ $0 }");
        }
    }

    private void offerPins() {
        Map<String, String> taken = BoardFacts.takenPins(setting);
        Soc soc = BoardFacts.soc(setting).orElse(null);
        for (int bank = 0; soc != null && bank < soc.gpioBanks(); bank++) {
            for (int pin = 0; pin < soc.pinsIn(bank); pin++) {
                String name = new Pin(bank, pin).toString();
                offers.word(name, Proposal.Kind.PIN, taken.getOrDefault(name, ""), "");
            }
        }
    }

    private void offerCommands() {
        for (DcsCommand command : DcsCommand.values()) {
            if (!command.isRead()) {
                // The brackets stay empty: a made-up parameter could be left in by mistake.
                String text = command.spelling() + (command.minParameters() == 0 ? "" : " [$0]");
                offers.template(
                        command.spelling(),
                        Proposal.Kind.COMMAND,
                        Figures.hexByte(command.opcode()),
                        command.meaning(),
                        text);
            }
        }
    }

    /** The names that the panel gives its supplies, in its voltages or its steps. */
    private void offerSupplyNames() {
        RouteDeclaration route = EcoreUtil2.getContainerOfType(setting, RouteDeclaration.class);
        Optional<? extends Declaration> panel = route == null
                ? Optional.ofNullable(EcoreUtil2.getContainerOfType(setting, PanelDeclaration.class))
                : BoardFacts.panel(route).filter(found -> setting.eContainer() == route.getBody());
        panel.stream()
                .flatMap(declaration -> EcoreUtil2.getAllContentsOfType(declaration, Setting.class).stream())
                .filter(other -> other != setting
                        && other.getKey().equals(setting.getKey())
                        && other.getValues().size() > 1)
                .map(other -> other.getValues().get(0))
                .filter(Word.class::isInstance)
                .forEach(name -> value(name.getText(), "a supply of the panel"));
    }

    private void value(String word, String detail) {
        offers.word(word, Proposal.Kind.VALUE, detail, "");
    }
}

package org.rk.dsi.dsl.doctor.board;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.log.DisplayPart;
import org.rk.dsi.core.evidence.log.ErrorCodes;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Match;
import org.rk.dsi.core.evidence.log.Message;
import org.rk.dsi.core.evidence.log.Message.Trait;
import org.rk.dsi.core.evidence.log.Sighting;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;

/** Judges each known message of a log by the rest of the boot, which may show that it does not matter. */
public final class LogFaults {
    /** One or two come with many a change of mode. */
    private static final int FEWEST_LASTING_UNDERFLOWS = 3;
    /** A VOP's MMU lies inside the VOP's 64 KiB. */
    private static final int SHARED_DIGITS = 4;

    private static final Pattern I2C_DEVICE = Pattern.compile("(\\d{1,2})-00[0-9a-f]{2}");

    private final Evidence boot;
    private final List<Sighting> sightings;
    private final boolean edpIsMeant;

    private LogFaults(Evidence boot, boolean edpIsMeant) {
        this.boot = boot;
        this.sightings = boot.log().all();
        this.edpIsMeant = edpIsMeant;
    }

    /** @param edpIsMeant whether a tree or a .dsi file says that the board has an eDP panel */
    public static List<Symptom> of(Evidence boot, boolean edpIsMeant) {
        LogFaults faults = new LogFaults(boot, edpIsMeant);
        Waits waits = new Waits(boot);
        List<Symptom> found = new ArrayList<>();
        Set<Message> explained = new HashSet<>();
        for (Sighting sighting : faults.sightings) {
            Match match = sighting.match();
            Message message = match.message();
            if (message.isHarmless() && explained.add(message)) {
                found.add(new Symptom(Rule.HARMLESS_LINE, sighting.first().line(), message.means()));
            } else if (message.rule() != null && match.waits()) {
                found.addAll(waits.judge(sighting));
            } else if (message.rule() != null && (match.part() != DisplayPart.MMU || faults.isOfVop(match.device()))) {
                found.add(faults.judge(sighting));
            } else if (message.rule() != null && !faults.namesVop()) {
                found.add(faults.judge(sighting).doubted("this matters only if that MMU belongs to the VOP"));
            }
        }
        return found;
    }

    /** What the table says of a line, under a rule. */
    static Symptom symptom(Rule rule, Sighting sighting, String remark) {
        Match match = sighting.match();
        Message message = match.message();
        String text = match.filled(message.means()) + (match.waits() ? "" : ErrorCodes.gloss(match.code())) + remark;
        Matcher onBus = I2C_DEVICE.matcher(match.device());
        Symptom symptom = new Symptom(rule, sighting.first().line(), text)
                .in(match.part(), match.device())
                .change(match.filled(message.change()))
                .next(message.next().replace("-y BUS", onBus.matches() ? "-y " + onBus.group(1) : "-l"));
        if (match.part() == DisplayPart.PIN) {
            symptom.ownedBy(match.devicePart());
        }
        if (sighting.count() > 1) {
            symptom.also(sighting.last().line(), "the last of " + sighting.count() + " such lines");
        }
        message.traits().forEach(symptom::with);
        // A board has many rails and PWMs, and their names rarely say whether they serve the panel.
        if (match.devicePart() == DisplayPart.RAIL && !DisplayPart.namesPanelRail(match.device())) {
            symptom.with(Trait.CAUSE);
        } else if (match.devicePart() == DisplayPart.PWM) {
            symptom.with(Trait.WEAK);
        }
        return symptom;
    }

    private Symptom judge(Sighting sighting) {
        Match match = sighting.match();
        Rule rule = Rule.withId(Objects.requireNonNull(match.message().rule())).orElseThrow();
        Symptom symptom = symptom(rule, sighting, "");
        if (rule == Rule.SCANOUT_UNDERFLOW) {
            return underflow(sighting, symptom);
        } else if (rule == Rule.EDP_LINK && isFollowedBy(Fact.LINK_TRAINED, sighting)) {
            return symptom.doubted("link training succeeded later");
        } else if (rule == Rule.EDP_LINK && !edpIsMeant && hasOtherPanel()) {
            return symptom.doubted("the board also drives another panel, so this matters only if yours is on eDP");
        } else if (match.message().has(Trait.PROBE) && boot.displayStarted() && match.part() != DisplayPart.BRIDGE) {
            return symptom.doubted("the kernel's display started anyway, so this node may be unused");
        }
        return symptom;
    }

    private Symptom underflow(Sighting sighting, Symptom symptom) {
        List<Sighting> hidden = boot.log().of(Fact.UNDERFLOWS_HIDDEN);
        hidden.forEach(more -> symptom.also(more.first().line(), "more underflows happened, but were not printed"));
        return hidden.isEmpty() && sighting.count() < FEWEST_LASTING_UNDERFLOWS
                ? symptom.doubted("a few underflows are normal when the mode changes")
                : symptom;
    }

    private boolean isFollowedBy(Fact fact, Sighting sighting) {
        return boot.log().of(fact).stream().anyMatch(later -> later.endsAfter(sighting));
    }

    private boolean hasOtherPanel() {
        return !boot.linkRates().isEmpty()
                || boot.scans().stream().anyMatch(scan -> scan.kind().matches("DSI|LVDS|RGB"))
                || boot.log().of(Fact.BOUND).stream()
                        .anyMatch(bound -> bound.match().device().matches(".*(dsi|lvds|rgb)"));
    }

    /** Decoders and cameras have MMUs too. */
    private boolean isOfVop(String mmu) {
        return sightings.stream()
                .map(Sighting::match)
                .anyMatch(match -> match.devicePart() == DisplayPart.VOP
                        && match.device().regionMatches(0, mmu, 0, SHARED_DIGITS));
    }

    private boolean namesVop() {
        return sightings.stream().anyMatch(sighting -> sighting.match().devicePart() == DisplayPart.VOP);
    }
}

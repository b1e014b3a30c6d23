package org.rk.dsi.dsl.rules.dsc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rk.dsi.core.dsc.DscException;
import org.rk.dsi.core.dsc.DscParameters;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.dsc.PpsCalculator;
import org.rk.dsi.core.dsc.RcTables;
import org.rk.dsi.core.model.Dsc;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.DscSource;
import org.rk.dsi.dsl.setting.DscKeys;
import org.rk.dsi.dsl.setting.Key;

/** Whether a maker's own PPS agrees with the settings beside it, and with what the standard recommends. */
final class GivenPpsRules {
    private static final int MOST_FIELDS_SHOWN = 3;

    private GivenPpsRules() {}

    static void checkSettings(Reporter reporter, DscSource dsc, DscParameters pps) {
        compare(reporter, dsc, DscKeys.SLICE_WIDTH, pps.sliceWidth(), String::valueOf);
        compare(reporter, dsc, DscKeys.SLICE_HEIGHT, pps.sliceHeight(), String::valueOf);
        compare(reporter, dsc, DscKeys.BITS_PER_COMPONENT, pps.bitsPerComponent(), String::valueOf);
        compare(reporter, dsc, DscKeys.BITS_PER_PIXEL, pps.bitsPerPixelX16(), DscFixes::bitsPerPixel);
        compare(reporter, dsc, DscKeys.LINE_BUFFER, pps.lineBufferDepth(), String::valueOf);
        compare(reporter, dsc, DscKeys.BLOCK_PREDICTION, pps.blockPrediction(), on -> on ? "on" : "off");
    }

    private static <T> void compare(Reporter reporter, DscSource dsc, Key<T> key, T inPps, Function<T, String> text) {
        dsc.settings()
                .find(key)
                .filter(given -> !given.value().equals(inPps))
                .ifPresent(given -> reporter.report(
                                Rule.DSC_PPS_MISMATCH,
                                given.span(),
                                "'" + key.word() + "' is " + text.apply(given.value()) + ", but the given PPS says "
                                        + text.apply(inPps))
                        .related(ppsSpan(dsc), "the PPS")
                        .fix("Use the value in the PPS", Edits.remove(given.setting())));
    }

    static void checkFields(Reporter reporter, DscSource source, Dsc dsc) {
        Pps pps = dsc.pps();
        DscParameters parameters = pps.parameters(DscSource.defaultTables(dsc.versionMinor()));
        // Both sets of tables are legal with either version, unless the block names one.
        List<RcTables> sets = source.settings().has(DscKeys.TABLES)
                ? source.settings().values(DscKeys.TABLES)
                : List.of(RcTables.values());
        List<List<String>> differences = new ArrayList<>();
        String failure = "";
        for (RcTables tables : sets) {
            try {
                differences.add(
                        differences(pps, PpsCalculator.derive(withVersion(parameters, dsc.versionMinor(), tables))));
            } catch (DscException none) {
                failure = String.valueOf(none.getMessage());
            }
        }
        if (pps.sliceHeight() == 0 || pps.sliceHeight() > pps.picHeight()) {
            reporter.report(
                    Rule.DSC_PARAMETERS,
                    ppsSpan(source),
                    "by the DSC standard, slice_height is " + pps.sliceHeight() + ", but must be from 1 to "
                            + pps.picHeight());
        } else if (pps.versionMajor() != 1 || pps.versionMinor() != dsc.versionMinor()) {
            reporter.report(
                    Rule.DSC_PPS_SUSPECT,
                    ppsSpan(source),
                    "the PPS says version " + pps.versionMajor() + "." + pps.versionMinor()
                            + ", but the device tree will declare 1." + dsc.versionMinor()
                            + "; the encoder and the panel may use different versions");
        } else if (differences.isEmpty()) {
            reporter.report(
                    Rule.DSC_PPS_SUSPECT,
                    ppsSpan(source),
                    "the recommended PPS cannot be calculated for these parameters: " + failure);
        } else {
            List<String> fewest = Collections.min(differences, Comparator.comparingInt(List::size));
            if (!fewest.isEmpty()) {
                int more = fewest.size() - MOST_FIELDS_SHOWN;
                String shown = String.join("; ", fewest.subList(0, Math.min(fewest.size(), MOST_FIELDS_SHOWN)));
                reporter.report(
                        Rule.DSC_PPS_SUSPECT,
                        ppsSpan(source),
                        "the given PPS differs from the recommended PPS for the same parameters: " + shown
                                + (more > 0 ? "; and " + more + " more" : ""));
            }
        }
    }

    private static DscParameters withVersion(DscParameters from, int versionMinor, RcTables tables) {
        return new DscParameters(
                versionMinor,
                from.picWidth(),
                from.picHeight(),
                from.sliceWidth(),
                from.sliceHeight(),
                from.bitsPerComponent(),
                from.bitsPerPixelX16(),
                from.lineBufferDepth(),
                from.blockPrediction(),
                tables);
    }

    private static List<String> differences(Pps given, Pps derived) {
        List<Pps.Field> own = given.fields();
        List<Pps.Field> expected = derived.fields();
        return IntStream.range(0, own.size())
                .filter(i -> !own.get(i).equals(expected.get(i))
                        && !own.get(i).name().equals("pps_identifier"))
                .mapToObj(i -> own.get(i).name() + " is " + own.get(i).value() + ", not "
                        + expected.get(i).value())
                .toList();
    }

    static Span ppsSpan(DscSource dsc) {
        return Syntax.keyword(dsc.settings().all(DscKeys.PPS).get(0).setting());
    }
}

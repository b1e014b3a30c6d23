package org.rk.dsi.cli.phy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.LaneMap;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.phy.DphyTimes;
import org.rk.dsi.core.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The D-PHY calculator. */
@Command(name = "phy", description = "Print the D-PHY timing limits for a lane rate, and calculate register values.")
public final class PhyCommand implements Callable<Integer> {
    private enum Format {
        TEXT,
        JSON
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..2",
            paramLabel = "RATE",
            hideParamSyntax = true,
            description = "The bit rate of one lane, as in 880Mbps, or the frequency of the clock lane, as in 440MHz.")
    private List<String> rate = List.of();

    @Option(
            names = "--time",
            paramLabel = "NAME=TIME",
            description = "A time of the transmitter or the receiver, as in hs-settle=120ns. It is checked,"
                    + " and used for the cycle counts. You can repeat this option.")
    private List<String> times = new ArrayList<>();

    @Option(
            names = "--phy-clock",
            paramLabel = "FREQ",
            description = "Give the DSI transmitter's times in cycles of this clock.")
    private @Nullable String phyClock;

    @Option(
            names = "--csi-clock",
            paramLabel = "FREQ",
            description = "Give the CSI receiver's times in cycles of this clock.")
    private @Nullable String csiClock;

    @Option(
            names = "--lanes",
            paramLabel = "N",
            description = "The number of data lanes, from which the minimum CSI module clock is calculated."
                    + " The default is 4.")
    private int lanes = 4;

    @Option(
            names = "--dsi-map",
            paramLabel = "A:B:C:D",
            description = "A lane map in DSI notation: the number of the data on each of lanes 3 to 0.")
    private @Nullable String dsiMap;

    @Option(
            names = "--csi-map",
            paramLabel = "A:B:C:D",
            description = "A lane map in CSI notation: the number of the lane for each of data 3 to 0.")
    private @Nullable String csiMap;

    @Option(names = "--format", paramLabel = "FORMAT", description = "The output format: text (the default) or json.")
    private Format format = Format.TEXT;

    @Override
    public Integer call() {
        LaneMap map;
        PhyFigures figures;
        try {
            map = map();
            figures = figures();
        } catch (InputException wrong) {
            throw new ParameterException(spec.commandLine(), wrong.getMessage());
        }
        spec.commandLine().getOut().print(format == Format.JSON ? PhyJson.of(figures, map) : PhyText.of(figures, map));
        List<String> problems = figures == null ? List.of() : figures.problems();
        problems.forEach(problem -> spec.commandLine().getErr().println("rkdsi: " + problem));
        return problems.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.INPUT_HAS_ERRORS;
    }

    private @Nullable LaneMap map() {
        if (dsiMap != null && csiMap != null) {
            throw new InputException(
                    "give either --dsi-map or --csi-map, not both; the map is printed in both notations");
        }
        String text = dsiMap != null ? dsiMap : csiMap;
        return text == null
                ? null
                : LaneMap.parse(dsiMap != null ? LaneMap.Sense.DSI : LaneMap.Sense.CSI, text)
                        .orElseThrow(() -> new InputException(Words.quoted(text)
                                + " is not a lane map; a map has each lane's number exactly once, as in 3:2:0:1"));
    }

    /** Null where only a map is asked for. */
    private @Nullable PhyFigures figures() {
        if (lanes < 1 || lanes > PhyType.DPHY.maxLanes()) {
            throw new InputException("--lanes is " + lanes + ", but must be from 1 to 4");
        }
        if (!rate.isEmpty()) {
            return new PhyFigures(
                    new DphyTimes(PhyArguments.times(times), PhyArguments.rate(String.join("", rate))),
                    phyClock == null ? null : PhyArguments.clock(phyClock),
                    csiClock == null ? null : PhyArguments.clock(csiClock),
                    lanes);
        }
        if (dsiMap == null && csiMap == null || phyClock != null || csiClock != null || !times.isEmpty()) {
            throw new InputException(
                    "the timing limits depend on the lane rate; give the rate, as in 'rkdsi phy 880Mbps'");
        }
        return null;
    }
}

package org.rk.dsi.core.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.RawProperty;
import org.rk.dsi.core.packet.Packet;
import org.rk.dsi.core.phy.Escape;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.sim.RouteResult.Outcome;
import org.rk.dsi.core.sim.SimulationOptions.Flip;
import org.rk.dsi.core.sim.panel.Datasheet;
import org.rk.dsi.core.sim.panel.PanelInput;
import org.rk.dsi.core.sim.panel.SimulatedPanel;

class PanelBehaviourTest {
    /** After four commands, five blank lines and the sync packet of the first row. */
    private static final int FIRST_PIXELS = 10;

    private final Rig rig = new Rig();

    @Test
    void thePowerModeIs08BeforeAnd9CAfter() {
        RouteResult result = rig.run().result();
        assertThat(result.powerModeBefore()).hasValue(0x08);
        assertThat(result.powerModeAfter()).hasValue(0x9C);
    }

    @Test
    void aReadTurnsTheBusAndBringsBackErrorsToo() {
        rig.options = new SimulationOptions(
                null, 1, rig.options.window(), List.of(new Flip(null, 2, 5, 0)), null, true, false);
        Rig.Run run = rig.run();
        assertThat(run.result().powerModeBefore()).hasValue(0x08);
        assertThat(run.result().powerModeAfter()).hasValue(0x9C);
        assertThat(IntStream.of(0, 1, 6, 7, 8)
                        .mapToObj(i -> run.packets().get(i).bytes().resized(3).toString()))
                .containsExactly("06 0A 00", "21 08 00", "06 0A 00", "21 9C 00", "02 00 04");
    }

    @Test
    void withoutSleepOutItStaysDark() {
        rig.commands.remove(Rig.SLEEP_OUT);
        RouteResult result = dark("it is asleep: no exit_sleep_mode (0x11)");
        assertThat(result.powerModeAfter()).hasValue(0x0C);
    }

    @Test
    void withoutDisplayOnItStaysDark() {
        rig.commands.remove(Rig.DISPLAY_ON);
        dark("its display is off");
    }

    @Test
    void aSoftResetUndoesWhatCameBefore() {
        rig.commands = List.of(Rig.SLEEP_OUT, Rig.dcs(0x01), Rig.DISPLAY_ON);
        dark("it is asleep");
    }

    @Test
    void aVendorPageHidesTheStandardCommands() {
        rig.commands = List.of(Rig.dcs(0xE0, 0x02), Rig.dcs(0x11, 0x00), Rig.DISPLAY_ON);
        dark("vendor page");
    }

    @Test
    void aGenericSleepOutWorksAndIsNoted() {
        rig.commands = List.of(new Action.Generic(Bytes.of(0x11)), Rig.dcs(0x29, 0x00));
        RouteResult result = rig.run().result();
        assertThat(result.outcome()).isEqualTo(Outcome.CORRECT);
        assertThat(result.notes()).singleElement().asString().contains("generic write");
    }

    @Test
    void commandsAreLostWithoutPowerOrInResetAndAResetForgetsThem() {
        RoutePlan plan = rig.plan();
        PanelInput supply = new PanelInput(PanelInput.Kind.SUPPLY, "vdd");
        SimulatedPanel panel = new SimulatedPanel(
                Datasheet.of(plan.route().panel(), plan.dsi().link()), List.of(supply, PanelInput.RESET));
        Runnable sleepOut = () -> panel.port(0)
                .lowPower(
                        0,
                        Escape.data(new Packet(0, 0x05, Bytes.of(0x11)).toWire().toArray()));
        panel.set(PanelInput.RESET, true, 0);
        sleepOut.run();
        assertThat(panel.look().dark()).containsExactly("its supply vdd is off", "it is held in reset");
        assertThat(panel.powerMode(0)).isEmpty();
        assertThat(panel.faults(0)).singleElement().asString().contains("lost");

        panel.set(supply, true, 0);
        panel.set(PanelInput.RESET, false, 0);
        assertThat(panel.powerMode(0)).hasValue(0x08);
        sleepOut.run();
        assertThat(panel.powerMode(0)).hasValue(0x98);
        panel.set(PanelInput.RESET, true, 0);
        panel.set(PanelInput.RESET, false, 0);
        assertThat(panel.powerMode(0)).hasValue(0x08);

        panel.port(0).lowPower(0, Escape.ultraLowPower());
        sleepOut.run();
        assertThat(panel.powerMode(0)).hasValue(0x08);
    }

    @Test
    void commandModeWaitsForATearSignalThatNeverComes() {
        rig.mode = DsiMode.COMMAND;
        rig.commands.remove(Rig.TEAR_ON);
        dark("set_tear_on");
        rig.commands.add(Rig.TEAR_ON);
        rig.tear = null;
        dark("no TE pin");
        rig.hostProperties = List.of(new RawProperty("disable-hold-mode", ""));
        rig.options = rig.options.withFrames(2);
        RouteResult result = rig.run().result();
        assertThat(result.outcome()).isEqualTo(Outcome.CORRECT);
        assertThat(result.timing().framePicos().orElseThrow()).isCloseTo(410e6, within(50e3));
    }

    @ParameterizedTest
    @CsvSource({"0x2A, 0, 0, 0, 63", "0x2B, 0, 8, 0, 31", "0x3A, 0x55, 0, 0, 0"})
    void aWrongWindowOrPixelFormatSpoilsMemoryWrites(int opcode, int a, int b, int c, int d) {
        rig.mode = DsiMode.COMMAND;
        rig.commands.add(Rig.dcs(opcode, a, b, c, d));
        assertThat(rig.run().result().outcome()).isEqualTo(Outcome.WRONG);
    }

    @Test
    void aWrongPpsGivesAWrongPicture() {
        rig.compress();
        double right = rig.run().result().psnr();
        sendPps(Rig.pps(128, 16));
        RouteResult result = rig.run().result();
        assertThat(result.outcome()).isEqualTo(Outcome.WRONG);
        assertThat(result.psnr()).isLessThan(right - 10);
    }

    @Test
    void aFlippedBitOfTheCompressedStreamGivesAWrongPicture() {
        rig.compress();
        RouteResult clean = rig.run().result();
        assertThat(clean.outcome()).isEqualTo(Outcome.CORRECT);
        RouteResult result = flip(new Flip(null, clean.links().get(0).firstPixelPacket(), 5, 7));
        assertThat(result.outcome()).isEqualTo(Outcome.WRONG);
        assertThat(result.shown()).isNotEqualTo(clean.shown());
    }

    @Test
    void aPpsForAnotherSizeOrWithAWrongChecksumIsRefused() {
        rig.compress();
        rig.options = rig.options.withFlips(List.of(new Flip(null, 1, 20, 0)));
        dark("no intact PPS");
        sendPps(Rig.pps(64, 16).withPicWidth(256));
        dark("256x32");
    }

    @Test
    void decompressionMustBeOnUnlessThePanelHasNoSuchStep() {
        rig.compress();
        rig.commands.set(0, new Action.Compression(false));
        dark("decompression is off");
        rig.commands.remove(0);
        assertThat(rig.run().result().outcome()).isEqualTo(Outcome.CORRECT);
    }

    @ParameterizedTest
    @EnumSource
    void aFlippedPixelBitIsReportedAndShown(PhyType phy) {
        rig.phy = phy;
        rig.scrambling = true;
        RouteResult result = flip(new Flip("dsi0", FIRST_PIXELS, 4 + 3 * 5 + 1, 7));
        assertThat(result.faults()).singleElement().asString().contains("checksum");
        assertThat(result.outcome()).isEqualTo(Outcome.WRONG);
        result.shown().samples()[3 * 5 + 1] ^= (byte) 0x80;
        assertThat(result.shown()).isEqualTo(result.source());
    }

    @Test
    void oneFlippedHeaderBitIsCorrectedAndReported() {
        byte[] clean = rig.run().packetFiles().get(0);
        RouteResult result = flip(new Flip(null, FIRST_PIXELS, 1, 3));
        assertThat(result.faults()).singleElement().asString().contains("ECC corrected");
        assertThat(result.shown()).isEqualTo(result.source());
        assertThat(result.isClean()).isFalse();
        assertThat(rig.run().packetFiles().get(0)).isEqualTo(clean);
    }

    @Test
    void twoFlippedHeaderBitsLoseTheLine() {
        RouteResult result = flip(new Flip(null, FIRST_PIXELS, 1, 3), new Flip(null, FIRST_PIXELS, 0, 0));
        assertThat(result.faults()).singleElement().asString().contains("cannot correct");
        assertThat(Pictures.crop(result.shown(), 0, 0, 128, 1)).isEqualTo(new Picture(128, 1, 8));
        assertThat(Pictures.crop(result.shown(), 0, 1, 128, 31))
                .isEqualTo(Pictures.crop(result.source(), 0, 1, 128, 31));
    }

    @Test
    void aCommandLostOnOneLinkDarkensItsHalf() {
        rig.links = 2;
        RouteResult result = flip(new Flip("dsi1", 2, 1, 0), new Flip("dsi1", 2, 1, 1));
        assertThat(result.dark()).singleElement().asString().startsWith("in the right half, it is asleep");
        assertThat(Pictures.crop(result.shown(), 0, 0, 64, 32)).isEqualTo(Pictures.crop(result.source(), 0, 0, 64, 32));
    }

    @Test
    void aFlipThatHitsNothingIsRefused() {
        assertThatThrownBy(() -> flip(new Flip(null, 2, 4, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("it has 4 bytes");
        assertThatThrownBy(() -> flip(new Flip(null, 79, 0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("carries 79 packets");
    }

    @Test
    void aPictureOfAnotherSizeIsFittedAndNoted() {
        Picture square = new Picture(2, 2, 16);
        square.setPixel(0, 0, 0xFFFF, 0, 0);
        rig.options = rig.options.withPicture(square);
        RouteResult result = rig.run().result();
        assertThat(result.notes()).hasSize(2);
        assertThat(IntStream.of(47, 48, 63, 64).map(x -> result.shown().sample(x, 15, 0)))
                .containsExactly(0, 255, 255, 0);
    }

    private void sendPps(Pps pps) {
        rig.options = new SimulationOptions(
                null, 1, rig.options.window(), List.of(), Bytes.copyOf(pps.toBytes()), false, false);
    }

    private RouteResult flip(Flip... flips) {
        rig.options = rig.options.withFlips(List.of(flips));
        return rig.run().result();
    }

    private RouteResult dark(String reason) {
        RouteResult result = rig.run().result();
        assertThat(result.outcome()).isEqualTo(Outcome.DARK);
        assertThat(result.dark()).anyMatch(text -> text.contains(reason));
        assertThat(result.shown()).isEqualTo(new Picture(128, 32, 8));
        return result;
    }
}

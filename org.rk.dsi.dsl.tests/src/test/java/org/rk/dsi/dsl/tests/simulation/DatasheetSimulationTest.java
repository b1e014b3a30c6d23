package org.rk.dsi.dsl.tests.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.sim.RouteResult;
import org.rk.dsi.core.sim.SimulationOptions;
import org.rk.dsi.core.sim.Simulator;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.dsl.tests.Dsi;

class DatasheetSimulationTest {
    private static final String FILE = """
            panel p {
                dsi { lanes 2  mode video burst }
                timing {
                    clock 27 MHz  refresh 1000 Hz
                    horizontal { active 64  front 200  sync 36  back 200 }
                    vertical { active 32  front 10  sync 2  back 10 }
                }
                limits { %s }
                power-on {
                    supply on  wait %d ms  reset assert  wait %d ms  reset release  wait %d ms
                    dcs [E0 01]  wait %d ms  dcs [E0 00]  dcs exit_sleep_mode  wait %d ms  dcs set_display_on  wait 20 ms
                }
                power-off { dcs set_display_off  dcs enter_sleep_mode  wait 120 ms  reset assert  supply off }
            }
            board b {
                soc rk3326  kernel 5.10
                route vopb -> dsi -> p { supply &vcc  reset GPIO2_B4 active-low }
            }
            """;

    private static RouteResult run(Dsi source) throws IOException {
        Simulator.Outputs nowhere =
                new Simulator.Outputs(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        return Simulator.run(
                RoutePlan.of(source.board().routes().get(0)),
                SimulationOptions.DEFAULT,
                List.of(nowhere),
                (step, done) -> true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''                                | 5 | 0 | 120 | CORRECT  | ''",
                "''                                | 0 | 0 | 120 | DARK     | exit_sleep_mode (0x11) came too early",
                "''                                | 0 | 9 | 120 | DOUBTFUL | a command (0xE0) is lost",
                "''                                | 5 | 0 | 20  | DARK     | set_display_on (0x29) came too early",
                "sleep-out-to-display-on min 20 ms | 5 | 0 | 20  | CORRECT  | ''",
                "reset-to-command min 120 ms       | 5 | 0 | 120 | DARK     | still starting",
                "reset-pulse min 10 ms             | 5 | 0 | 120 | DARK     | it was not reset properly",
                "supply-to-reset min 10 ms         | 5 | 0 | 120 | DARK     | it was not reset properly",
                "off-to-on min 500 ms              | 5 | 0 | 120 | DOUBTFUL | needs at least 500 ms",
                "clock max 20 MHz                  | 5 | 0 | 120 | DOUBTFUL | must be at most 20 MHz"
            })
    void aCommandThatComesTooEarlyIsLost(
            String limits,
            int afterReset,
            int afterFirst,
            int afterSleepOut,
            RouteResult.Outcome outcome,
            String reason)
            throws IOException {
        RouteResult result = run(new Dsi(FILE.formatted(limits, 2, 1, afterReset, afterFirst, afterSleepOut)));
        assertThat(result.outcome()).isEqualTo(outcome);
        assertThat(result.dark() + " " + result.faults()).contains(reason);
    }

    @Test
    void aWaitThatIsAllowedIsTakenToBeEnough() throws IOException {
        Dsi hasty = new Dsi(FILE.formatted("", 2, 1, 0, 0, 20));
        String allowances = "allow \"sleep-out-wait\"  allow \"reset-wait\"\n";
        assertThat(run(hasty.with("limits", allowances + "limits")).isClean()).isTrue();
        assertThat(run(new Dsi(allowances + hasty.text())).isClean()).isTrue();
    }

    @Test
    void thePictureIsCalledRightExactlyWhereNoRuleWarnsOfATime() throws IOException {
        Random random = new Random(14);
        List<String> names = List.of("supply-to-reset", "reset-pulse", "reset-to-command", "sleep-out-to-display-on");
        Set<Boolean> seen = new HashSet<>();
        for (int i = 0; i < 40; i++) {
            String limit = random.nextBoolean()
                    ? ""
                    : names.get(random.nextInt(4)) + (random.nextBoolean() ? " min " : " max ")
                            + (1 + random.nextInt(8)) + " ms";
            Dsi source = new Dsi(FILE.formatted(
                    limit,
                    random.nextInt(6),
                    random.nextInt(6),
                    3 + random.nextInt(9),
                    random.nextInt(3),
                    118 + random.nextInt(9)));
            boolean warned = source.findings().stream().anyMatch(finding -> finding.severity() == Severity.WARNING);
            assertThat(run(source).outcome() == RouteResult.Outcome.CORRECT)
                    .as(source.text())
                    .isEqualTo(!warned);
            seen.add(warned);
        }
        assertThat(seen).hasSize(2);
    }
}

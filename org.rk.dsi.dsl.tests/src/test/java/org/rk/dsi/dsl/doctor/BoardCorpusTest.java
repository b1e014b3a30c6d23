package org.rk.dsi.dsl.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.slip.TreeSlips;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.testing.TestFiles;

/** Whole shipped boards, as they are and with a fault put in. */
class BoardCorpusTest {
    private static final int BOARDS_FOR_A_FAULT = Integer.getInteger("rkdsi.planted", 4);
    private static final int FAULTS_FOR_A_BOARD = 4;
    private static final String BAD_PPS = "the timing is 1140 x 3120 pixels, but the given PPS is for 1440 x 3120";

    /** Each was checked in the board's source; the verdicts are model-labelled. */
    private static final Map<String, String> REAL_FAULTS = Map.of(
            // The USB port's regulator starts first, so the backlight and then the panel do not.
            "rk3399-evb-ind-lpddr4-android-6.1.dts.gz", "GPIO1_C2 is used by both &backlight",
            // The vendor's slip for 1440.
            "rk3588s-tablet-rk806-single-v10-5.10.dts.gz", BAD_PPS,
            "rk3588s-tablet-rk806-single-v10-6.1.dts.gz", BAD_PPS);

    @Test
    void aShippedBoardHasNoErrorButItsListedFault() throws IOException {
        Map<String, List<String>> errors = new TreeMap<>();
        List<Path> boards = boards();
        for (Path board : boards) {
            Visit visit = Visit.of(board);
            assertThat(visit.diagnosis().inputs().get(0).kinds())
                    .as("%s", board)
                    .singleElement()
                    .asString()
                    .startsWith("a whole tree");
            if (!visit.errors().isEmpty()) {
                errors.put(board.getFileName().toString(), visit.errors());
            }
        }

        assertThat(boards).hasSizeGreaterThan(100);
        assertThat(errors).containsOnlyKeys(REAL_FAULTS.keySet());
        errors.forEach(
                (board, found) -> assertThat(found).singleElement().asString().contains(REAL_FAULTS.get(board)));
    }

    @Test
    void theFirstFindingNamesAFaultThatWasPutIn() throws IOException {
        Random random = new Random(Long.getLong("rkdsi.fuzz.seed", 1));
        List<Path> boards = new ArrayList<>(boards().stream()
                .filter(board -> board.toString().endsWith(".dts.gz"))
                .filter(board -> !REAL_FAULTS.containsKey(board.getFileName().toString()))
                .toList());
        Collections.shuffle(boards, random);
        Map<PlantedFault, Integer> planted = new EnumMap<>(PlantedFault.class);
        List<String> missed = new ArrayList<>();
        for (Path board : boards) {
            List<PlantedFault> wanted = new ArrayList<>(Stream.of(PlantedFault.values())
                    .filter(fault -> planted.getOrDefault(fault, 0) < BOARDS_FOR_A_FAULT)
                    .toList());
            Collections.shuffle(wanted, random);
            String source = wanted.isEmpty() ? "" : sourceOf(board);
            TreeSlips own = TreeSlips.of(Tree.ofSource(board, source, List.of(), List.of(), new Notes()), null);
            Boot boot = own.boot();
            // A board's own slip, or a second panel's, may rightly come before a planted warning.
            boolean plain = boot.lit().size() == 1 && own.slips().isEmpty();
            for (PlantedFault fault : wanted.subList(0, plain ? Math.min(wanted.size(), FAULTS_FOR_A_BOARD) : 0)) {
                Optional<String> amendment = fault.amendment(boot, random);
                if (amendment.isPresent()) {
                    planted.merge(fault, 1, Integer::sum);
                    Visit visit = Visit.of(source + "\n" + amendment.get());
                    if (!fault.isNamedBy(visit, (int) (source + "\n").lines().count() + 1)) {
                        missed.add(board.getFileName() + " " + fault + ": " + visit.first());
                    }
                }
            }
        }

        assertThat(missed).isEmpty();
        assertThat(planted)
                .containsOnlyKeys(PlantedFault.values())
                .allSatisfy((fault, count) -> assertThat(count).isGreaterThan(3));
    }

    private static List<Path> boards() throws IOException {
        try (Stream<Path> files = Files.list(TestFiles.shared("corpus/boards"))) {
            return files.filter(file -> file.toString().endsWith(".gz"))
                    .sorted()
                    .toList();
        }
    }

    private static String sourceOf(Path board) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(board))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}

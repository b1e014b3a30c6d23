package org.rk.dsi.core.dsc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BlockSearchTest {
    private static final int WIDTH = 90;

    @Test
    void searchingOnlyWhatChangedGivesTheSameAsSearchingTheWholeLine() {
        CodecSetup setup = new CodecSetup(
                PpsCalculator.derive(new DscParameters(2, WIDTH, 108, WIDTH, 108, 8, 128, 9, true, RcTables.SCR)));
        LineStore lines = new LineStore(setup);
        BlockSearch search = new BlockSearch(setup, lines);
        Random random = new Random(1);
        int[] kept = new int[WIDTH / CodecSetup.GROUP];
        int linesWithBlocks = 0;
        for (int line = 0; line < 20_000; line++) {
            lines.current[LineStore.MARGIN + random.nextInt(WIDTH)] = Lanes.of(255 * random.nextInt(2), 256);
            lines.finish(line);
            search.search(kept, lines.changedFrom(), lines.changedTo());
            int[] whole = new int[kept.length];
            search.search(whole, 0, WIDTH);
            assertThat(kept).isEqualTo(whole);
            linesWithBlocks += Arrays.stream(whole).anyMatch(distance -> distance != BlockSearch.NONE) ? 1 : 0;
        }
        assertThat(linesWithBlocks).isGreaterThan(10_000);
    }
}

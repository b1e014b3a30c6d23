package org.rk.dsi.dsl.tests.makers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.importing.Readers;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.dsl.finding.Rule;

/** Seeded. For a long run, raise {@code -Drkdsi.fuzz.runs}. */
class ProgramFuzzTest {
    private static final int RUNS = Integer.getInteger("rkdsi.fuzz.runs", 500);
    private static final long SEED = Long.getLong("rkdsi.fuzz.seed", 1);
    private static final List<String> PIECES = List.of(
            ("{ } ( ) [ ] ; , = * & . -> ? : - ! ~ << / % ... ## # \" 0 1 -1 255 0x7FFFFFFF 0xFFFFFFFFFFFFFFFF 1.5 'a'"
                            + " if else for while do switch case goto return break sizeof struct union enum typedef static void u8 typeof NULL unknown {} () [] \n")
                    .split(" "));

    @TempDir
    Path folder;

    @Test
    void damagedCodeImportsAsValidTextOrIsRefusedWithItsName() throws IOException {
        List<List<String>> seeds = Stream.concat(
                        Stream.of(
                                        "semantics.c",
                                        "panel-acme-glass.c",
                                        "panel-acme-glass.c",
                                        "cases/jieli-stream.c",
                                        "cases/sprd-designated.c",
                                        "cases/driver-table.c")
                                .map(name -> CFile.named(name).text()),
                        Stream.concat(
                                Stream.of(PlatformCodeTest.MEDIATEK),
                                PlatformCodeTest.programs().map(program -> (String) program.get()[0])))
                .map(text -> List.of(text.split("(?<=\\W)|(?=\\W)")))
                .toList();
        int imported = 0;
        for (long seed = SEED; seed < SEED + RUNS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            CFile code = damaged(seeds.get(random.nextInt(seeds.size())), random);
            Path file = code.savedIn(folder);
            try {
                Readers.read(file, ImportOptions.NONE, new Notes());
                if (imported++ % 10 == 0) {
                    assertThat(Result.of(file).analysis().findings())
                            .as("seed %d", seed)
                            .noneMatch(finding -> finding.rule() == Rule.SYNTAX);
                }
            } catch (InputException refused) {
                assertThat(refused.getMessage())
                        .as("seed %d", seed)
                        .contains("glass.c")
                        .doesNotContain("would not be a valid .dsi file");
            } catch (RuntimeException | StackOverflowError crash) {
                fail("seed " + seed + ":\n" + code.text(), crash);
            }
        }
        assertThat(imported).isBetween(RUNS / 10, RUNS - 1);
    }

    /** Most edits put a word where one of its kind stood, so that the code still parses and gets to run. */
    private static CFile damaged(List<String> seed, Random random) {
        List<String> words = new ArrayList<>(seed);
        List<Integer> solid = IntStream.range(0, seed.size())
                .filter(at -> !seed.get(at).isBlank())
                .boxed()
                .toList();
        List<Integer> names =
                solid.stream().filter(at -> seed.get(at).matches("\\w+")).toList();
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = solid.get(random.nextInt(solid.size()));
            switch (random.nextInt(8)) {
                case 0 -> words.set(at, "");
                case 1 -> words.set(at, PIECES.get(random.nextInt(PIECES.size())));
                case 2 -> words.set(at, PIECES.get(random.nextInt(PIECES.size())) + " " + words.get(at));
                default ->
                    words.set(
                            names.get(random.nextInt(names.size())), seed.get(names.get(random.nextInt(names.size()))));
            }
        }
        return new CFile(String.join("", words));
    }

    /** Java's {@code int} is the judge: it wraps, divides and shifts as C's does on these machines. */
    @Test
    void randomExpressionsHaveTheirValue() throws IOException {
        Random random = new Random(SEED);
        StringBuilder statements = new StringBuilder("int v;\n");
        List<Action> expected = new ArrayList<>();
        for (int run = 0; run < Math.min(RUNS, 5000); run++) {
            Term term = term(random, 4);
            statements.append("v = ").append(term.text()).append("; mipi_dsi_generic_write(dsi, &v, 4);\n");
            expected.add(new Action.Generic(
                    Bytes.of(term.value(), term.value() >> 8, term.value() >> 16, term.value() >> 24)));
        }
        Draft draft =
                Readers.read(CFile.piece("", statements.toString()).savedIn(folder), ImportOptions.NONE, new Notes());

        assertThat(draft.sequences.get(0).steps().items().subList(0, expected.size()))
                .map(item -> ((TimelineDraft.Act) item).action())
                .isEqualTo(expected);
    }

    private record Term(String text, int value) {}

    private static Term term(Random random, int depth) {
        if (depth == 0) {
            int value = random.nextInt(random.nextBoolean() ? 16 : Integer.MAX_VALUE);
            return new Term(random.nextBoolean() ? "0x" + Integer.toHexString(value) : String.valueOf(value), value);
        }
        Term left = term(random, depth - 1);
        Term right = term(random, random.nextInt(depth));
        int a = left.value();
        int b = right.value();
        Term result =
                switch (random.nextInt(12)) {
                    case 0 -> new Term("%s + %s", a + b);
                    case 1 -> new Term("%s - %s", a - b);
                    case 2 -> new Term("%s * %s", a * b);
                    case 3 -> new Term("%s / (%s | 1)", a / (b | 1));
                    case 4 -> new Term("%s %% (%s | 1)", a % (b | 1));
                    case 5 -> new Term("%s << (%s & 31)", a << b);
                    case 6 -> new Term("%s >> (%s & 31)", a >> b);
                    case 7 -> new Term("(int)((u32)%s >> (%s & 31))", a >>> b);
                    case 8 -> new Term("~%s & 0xFF0F ^ -%s", ~a & 0xFF0F ^ -b);
                    case 9 -> new Term("%s < %s ? 7 : -7", a < b ? 7 : -7);
                    case 10 -> new Term("(u32)%s < %s", Integer.compareUnsigned(a, b) < 0 ? 1 : 0);
                    default -> new Term("(s8)%s + (u16)%s", (byte) a + (char) b);
                };
        return new Term("(" + result.text().formatted(left.text(), right.text()) + ")", result.value());
    }
}

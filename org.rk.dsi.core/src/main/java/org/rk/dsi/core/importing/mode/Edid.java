package org.rk.dsi.core.importing.mode;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;

/** An EDID with its CTA-861 and DisplayID extensions. Only detailed timings are read, as only they give the porches. */
record Edid(Place place, Bytes bytes) {
    static final Bytes MAGIC = Bytes.of(0, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0);
    static final int BLOCK = 128;
    static final int EXTENSION_COUNT = 126;

    private static final int DESCRIPTOR = 18;
    private static final int FIRST_DESCRIPTOR = 54;
    private static final int INPUT = 20;
    private static final int DISPLAY_PORT = 5;
    private static final int CTA = 0x02;
    private static final int DISPLAY_ID = 0x70;
    private static final int TYPE_I_TIMINGS = 0x03;
    private static final int TYPE_VII_TIMINGS = 0x22;
    private static final int DISPLAY_ID_TIMING = 20;

    Edid {
        if (bytes.size() < BLOCK) {
            throw place.refusal("this EDID is incomplete: it has " + bytes.size() + " of " + BLOCK + " bytes");
        }
    }

    void check(Notes notes) {
        if (blocks() <= bytes.get(EXTENSION_COUNT)) {
            notes.warning(
                    place,
                    "the EDID declares " + Words.count(bytes.get(EXTENSION_COUNT), "extension block")
                            + ", but contains " + (blocks() - 1)
                            + "; the timings in the missing blocks are not imported");
        }
        for (int block = 0; block < blocks(); block++) {
            if (IntStream.range(block * BLOCK, (block + 1) * BLOCK)
                                    .map(bytes::get)
                                    .sum()
                            % 256
                    != 0) {
                notes.error(
                        place,
                        "the checksum of the EDID's block " + block
                                + " is wrong, so the values in that block may be wrong too");
            }
        }
    }

    /** The preferred one first. */
    List<FoundMode> modes() {
        List<FoundMode> modes = new ArrayList<>();
        descriptors().filter(at -> word(at) != 0).forEach(at -> modes.add(detailed(at)));
        for (int start = BLOCK; start < blocks() * BLOCK; start += BLOCK) {
            if (bytes.get(start) == CTA && bytes.get(start + 2) >= 4) {
                for (int at = start + bytes.get(start + 2);
                        at + DESCRIPTOR < start + BLOCK && word(at) != 0;
                        at += DESCRIPTOR) {
                    modes.add(detailed(at));
                }
            } else if (bytes.get(start) == DISPLAY_ID) {
                addDisplayId(start, modes);
            }
        }
        return modes;
    }

    /** The model's name, or else the last free text, which on a panel is its part number. Empty if it has neither. */
    String name() {
        return Stream.of(0xFC, 0xFE)
                .flatMap(tag -> descriptors()
                        .filter(at -> word(at) == 0 && bytes.get(at + 3) == tag)
                        .mapToObj(this::text)
                        .filter(text -> text.matches("[ -~]++"))
                        .reduce((earlier, later) -> later)
                        .stream())
                .findFirst()
                .orElse("");
    }

    /** A timing has it in millimetres, the base block only in centimetres. Null where both lack it. */
    @Nullable
    Long sizeMm(boolean width) {
        int at = FIRST_DESCRIPTOR;
        long exact = word(at) == 0 ? 0 : width ? joined(at + 12, at + 14, 4, 4) : joined(at + 13, at + 14, 0, 4);
        long rough = bytes.get(21) == 0 || bytes.get(22) == 0 ? 0 : bytes.get(width ? 21 : 22) * 10L;
        // Some give the aspect ratio, or centimetres, in the timing.
        long size = 2 * exact < rough ? rough : exact;
        return size == 0 ? null : size;
    }

    boolean namesDisplayPort() {
        return describesDigitalInput() && (bytes.get(INPUT) & 0x0F) == DISPLAY_PORT;
    }

    /** Null unless it names 6, 8 or 10 bits a colour. */
    @Nullable
    Integer bitsPerPixel() {
        int depth = describesDigitalInput() ? bytes.get(INPUT) >> 4 & 7 : 0;
        return depth >= 1 && depth <= 3 ? 3 * (4 + 2 * depth) : null;
    }

    private boolean describesDigitalInput() {
        return bytes.get(19) >= 4 && bytes.get(INPUT) >= 0x80;
    }

    private int blocks() {
        return Math.min(bytes.size() / BLOCK, 1 + bytes.get(EXTENSION_COUNT));
    }

    private IntStream descriptors() {
        return IntStream.range(0, 4).map(index -> FIRST_DESCRIPTOR + index * DESCRIPTOR);
    }

    private String text(int descriptor) {
        return new String(bytes.toArray(), descriptor + 5, DESCRIPTOR - 5, StandardCharsets.ISO_8859_1)
                .replaceFirst("(?s)[\\n\\x00].*", "")
                .strip();
    }

    private FoundMode detailed(int at) {
        int flags = bytes.get(at + 17);
        int verticalFront = bytes.get(at + 10) >> 4 | (bytes.get(at + 11) >> 2 & 3) << 4;
        int verticalSync = bytes.get(at + 10) & 0x0F | (bytes.get(at + 11) & 3) << 4;
        return new FoundMode(
                place,
                word(at) * 10_000L,
                Edges.of(
                        joined(at + 2, at + 4, 4, 4),
                        joined(at + 8, at + 11, 6, 2),
                        joined(at + 9, at + 11, 4, 2),
                        joined(at + 3, at + 4, 0, 4)),
                Edges.of(joined(at + 5, at + 7, 4, 4), verticalFront, verticalSync, joined(at + 6, at + 7, 0, 4)),
                (flags & 2) != 0,
                (flags & 4) != 0,
                flags < 0x80);
    }

    private void addDisplayId(int start, List<FoundMode> modes) {
        int end = Math.min(start + 5 + bytes.get(start + 2), start + BLOCK - 2);
        for (int block = start + 5; block + 3 <= end; block += 3 + bytes.get(block + 2)) {
            int tag = bytes.get(block);
            int size = DISPLAY_ID_TIMING + (tag == TYPE_VII_TIMINGS ? bytes.get(block + 1) >> 4 & 7 : 0);
            int last = Math.min(end, block + 3 + bytes.get(block + 2)) - size;
            for (int at = block + 3; (tag == TYPE_I_TIMINGS || tag == TYPE_VII_TIMINGS) && at <= last; at += size) {
                long clock = (word(at) | bytes.get(at + 2) << 16) + 1L;
                modes.add(new FoundMode(
                        place,
                        clock * (tag == TYPE_I_TIMINGS ? 10_000 : 1000),
                        displayIdEdges(at + 4),
                        displayIdEdges(at + 12),
                        bytes.get(at + 9) >= 0x80,
                        bytes.get(at + 17) >= 0x80,
                        (bytes.get(at + 3) & 0x10) == 0));
            }
        }
    }

    /** DisplayID stores each figure less one. */
    private Edges displayIdEdges(int at) {
        return Edges.of(word(at) + 1, (word(at + 4) & 0x7FFF) + 1, word(at + 6) + 1, word(at + 2) + 1);
    }

    private int word(int at) {
        return bytes.get(at) | bytes.get(at + 1) << 8;
    }

    /** A byte, with more bits above it from a byte that several figures share. */
    private int joined(int low, int shared, int shift, int bits) {
        return bytes.get(low) | (bytes.get(shared) >> shift & (1 << bits) - 1) << 8;
    }
}

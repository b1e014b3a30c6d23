package org.rk.dsi.core.importing.initcode;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.text.Words;

/**
 * Sets apart the registers of a test jig's SSD2828 bridge, which makers' code writes with the same calls as the panel's.
 * They run from 0xB0 up and hold two bytes; 0xBC takes the size of a packet, and 0xBF its bytes.
 */
final class Bridge {
    private static final int FIRST_REGISTER = 0xB0;
    private static final int CONFIGURATION = 0xB7;
    private static final int SIZE = 0xBC;
    private static final int PAYLOAD = 0xBF;

    private Bridge() {}

    /** Returns the writes that are the bridge's own, and unwraps those that it passes on. */
    static Set<Event.Write> setApart(List<Event.Write> writes, Set<String> settled, Notes notes) {
        Set<Event.Write> own = new HashSet<>();
        boolean anyCounted = writes.stream().anyMatch(write -> write.count != null || write.generic != null);
        Map<String, List<Event.Write>> byName = writes.stream()
                .filter(write ->
                        write.count == null && write.type == null && write.generic == null && !write.bytes.isEmpty())
                .collect(Collectors.groupingBy(write -> write.first.name(), LinkedHashMap::new, Collectors.toList()));
        byName.forEach((name, calls) -> {
            if (settled.contains(name)
                    || 10
                                    * calls.stream()
                                            .filter(write -> write.bytes.get(0) < FIRST_REGISTER)
                                            .count()
                            > calls.size()) {
                return;
            }
            boolean passesOn =
                    IntStream.range(1, calls.size()).anyMatch(at -> announces(calls.get(at - 1), calls.get(at)));
            boolean inWords =
                    3 * calls.stream().filter(write -> write.flaw != null).count() > calls.size();
            boolean inPairs = anyCounted
                    && calls.stream().allMatch(write -> write.bytes.size() % 2 == 1 && write.bytes.size() <= 3);
            boolean setsUp =
                    (inWords || inPairs) && calls.stream().anyMatch(write -> write.bytes.get(0) == CONFIGURATION);
            if (passesOn || setsUp) {
                notes.warning(
                        calls.get(0).first.place(),
                        Words.quoted(name)
                                + " seems to write the registers of an SSD2828 bridge, so only the data that it writes"
                                + " to register 0xBF is imported; if it writes the panel's registers, give --form "
                                + name + "=" + Form.PLAIN);
                unwrap(calls, own);
            }
        });
        return own;
    }

    private static boolean announces(Event.Write size, Event.Write payload) {
        return size.is(SIZE)
                && payload.is(PAYLOAD)
                && size.bytes.size() == 3
                && sizeIn(size) == payload.bytes.size() - 1;
    }

    private static int sizeIn(Event.Write size) {
        return size.bytes.size() == 3 ? size.bytes.get(1) | size.bytes.get(2) << 8 : 0;
    }

    private static void unwrap(List<Event.Write> calls, Set<Event.Write> own) {
        Counts.Claim claim = null;
        boolean inWords = false;
        for (Event.Write write : calls) {
            List<Integer> words = write.words;
            if (write.bytes.get(0) == SIZE && words != null && words.size() > 1) {
                inWords = words.size() == 2;
                claim = new Counts.Claim(write.first, Argument.of(inWords ? words.get(1) : sizeIn(write)), true);
            }
            if (write.bytes.get(0) != PAYLOAD || write.bytes.size() == 1 && write.flaw == null) {
                own.add(write);
                continue;
            }
            write.bytes.remove(0);
            write.count = claim;
            if (inWords && words != null && claim != null && !claim.count().is(words.size() - 1)
                    || words != null && write.flaw != null) {
                splitWords(write, words.subList(1, words.size()));
            }
        }
    }

    /** The low byte goes first, and the last word of an odd size is padded. */
    private static void splitWords(Event.Write write, List<Integer> words) {
        write.flaw = null;
        write.bytes.clear();
        write.onData.values().forEach(write.above::add);
        write.onData.clear();
        words.forEach(word -> write.bytes.addAll(List.of(word & 0xFF, word >> 8)));
        if (write.count != null && write.count.count().is(write.bytes.size() - 1)) {
            write.bytes.remove(write.bytes.size() - 1);
        }
    }
}

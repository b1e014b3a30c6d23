package org.rk.dsi.core.tree.read;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;

/** Reads a flattened tree, as chapter 5 of the Devicetree Specification lays it out. */
final class BinaryReader {
    private static final int MAGIC = 0xD00DFEED;
    private static final int HEADER_SIZE = 40;
    private static final int OLDEST_VERSION = 16;
    private static final int LONGEST_NAME = 1024;
    private static final int BEGIN_NODE = 1;
    private static final int END_NODE = 2;
    private static final int PROPERTY = 3;
    private static final int NOP = 4;

    private final byte[] content;
    private final ByteBuffer words;
    private final Place place;
    private final Tree tree;
    private final Map<Long, String> names = new HashMap<>();
    private long size;
    private long at;

    BinaryReader(String file, byte[] content) {
        this.content = content;
        this.words = ByteBuffer.wrap(content);
        this.place = new Place(file, 0);
        this.tree = new Tree(file);
        this.size = content.length;
    }

    static boolean hasMagic(byte[] content) {
        return content.length >= 4 && ByteBuffer.wrap(content).getInt() == MAGIC;
    }

    Tree read() {
        if (!hasMagic(content)) {
            throw place.refusal("this is not a binary device tree: it does not start with D0 0D FE ED");
        } else if (size < HEADER_SIZE) {
            throw damaged("it ends inside its header");
        } else if (word(4) > TextFile.MAX_BYTES && size > TextFile.MAX_BYTES) {
            throw place.refusal(
                    "the tree is larger than " + (TextFile.MAX_BYTES >> 20) + " MiB, the most that rkdsi reads");
        } else if (word(4) > size) {
            throw damaged("its header gives " + word(4) + " bytes, but the file has " + size);
        } else if (word(20) < OLDEST_VERSION) {
            throw place.refusal("the tree has format version " + word(20) + "; rkdsi reads 16 and later");
        }
        at = word(8);
        long strings = word(12);
        size = word(4);
        readNodes(strings);
        tree.bootCpu = word(28);
        for (long entry = word(16);
                entry >= HEADER_SIZE && entry + 16 <= size && words.getLong((int) entry + 8) != 0;
                entry += 16) {
            tree.reservedMemory.add(words.getLong((int) entry));
            tree.reservedMemory.add(words.getLong((int) entry + 8));
        }
        return tree;
    }

    private void readNodes(long strings) {
        Node node = null;
        boolean started = false;
        while (node != null || !started) {
            long tag = next();
            if (tag == BEGIN_NODE) {
                String name = text(at);
                skip(name.length() + 1);
                node = node == null ? tree.root() : tree.child(node, name, place);
                started = true;
            } else if (tag == END_NODE && node != null) {
                node = node.parent();
            } else if (tag == PROPERTY && node != null) {
                long length = next();
                String name = names.computeIfAbsent(strings + next(), this::text);
                int start = (int) at;
                skip(length);
                Bytes value = Bytes.copyOf(Arrays.copyOfRange(content, start, start + (int) length));
                List<ValuePart> parts = length == 0 ? List.of() : List.of(new ValuePart.Blob(value));
                node.properties.put(name, new Property(name, parts, place, Comments.NONE));
            } else if (tag != NOP) {
                throw damaged("there is no node or property at offset " + (at - 4));
            }
        }
    }

    private long next() {
        skip(4);
        return word(at - 4);
    }

    private void skip(long length) {
        if (at + length > size) {
            throw damaged("an item of " + Words.count(length, "byte") + " at offset " + at
                    + " runs past its end, which is at offset " + size);
        }
        at += (length + 3) / 4 * 4;
    }

    private long word(long offset) {
        return Integer.toUnsignedLong(words.getInt((int) offset));
    }

    private String text(long start) {
        for (long end = start; end < Math.min(size, start + LONGEST_NAME); end++) {
            if (content[(int) end] == 0) {
                return new String(content, (int) start, (int) (end - start), StandardCharsets.ISO_8859_1);
            }
        }
        throw damaged("there is no name at offset " + start);
    }

    private InputException damaged(String cause) {
        return place.refusal("the binary device tree is damaged: " + cause);
    }
}

package org.rk.dsi.core.tree.read;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;

/** A property of a node. Its value reads the same whether it came from source, a decompiler or a binary tree. */
public record Property(String name, List<ValuePart> parts, Place place, Comments comments) {
    /** Whether the value holds no reference and no unknown macro. */
    public boolean isPlain() {
        return parts.stream()
                .noneMatch(part -> part instanceof ValuePart.Reference || part instanceof ValuePart.Unknown);
    }

    /** The value as the kernel sees it. Refuses one that is not plain. */
    public Bytes bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parts.forEach(part -> out.writeBytes(bytesOf(part)));
        return Bytes.copyOf(out.toByteArray());
    }

    /** What one part adds to the value. Refuses a reference or an unknown macro. */
    public byte[] bytesOf(ValuePart part) {
        if (part instanceof ValuePart.Number number) {
            byte[] bytes = new byte[number.size()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (number.value() >> 8 * (bytes.length - 1 - i));
            }
            return bytes;
        } else if (part instanceof ValuePart.Text text) {
            return text.bytes().resized(text.bytes().size() + 1).toArray();
        } else if (part instanceof ValuePart.Blob blob) {
            return blob.bytes().toArray();
        } else if (part instanceof ValuePart.Unknown unknown) {
            throw unknown.place()
                    .refusal(
                            name + " needs the value of " + Words.quoted(unknown.text())
                                    + ", which is not defined; give its header's folder with -I, or define it with -D NAME=VALUE");
        } else if (part instanceof ValuePart.Reference reference) {
            throw place.refusal(name + " has the reference &" + reference.target() + " where a number is expected");
        }
        return new byte[0];
    }

    /** Numbers, references and unknown macros, one for each 32 bits. Bytes that fill no cell are left out. */
    public List<ValuePart> cells() {
        List<ValuePart> cells = new ArrayList<>();
        ByteArrayOutputStream run = new ByteArrayOutputStream();
        for (ValuePart part : parts) {
            if (part instanceof ValuePart.Reference || part instanceof ValuePart.Unknown) {
                flush(run, cells);
                cells.add(part);
            } else {
                run.writeBytes(bytesOf(part));
            }
        }
        flush(run, cells);
        return cells;
    }

    /** Every cell. Refuses a value that is not whole numbers of 32 bits. */
    public List<Long> numbers() {
        int size = bytes().size();
        if (size % 4 != 0 || size == 0) {
            throw place.refusal(name + " has " + Words.count(size, "byte") + ", but must be a number in < >");
        }
        return cells().stream().map(cell -> ((ValuePart.Number) cell).value()).toList();
    }

    /** The first cell, as the drivers read a number. */
    public long number() {
        return numbers().get(0);
    }

    /** Empty if the value is not strings. */
    public List<String> strings() {
        // Most values have one part, and a whole tree is asked for thousands.
        byte[] bytes =
                parts.size() == 1 && (parts.get(0) instanceof ValuePart.Text || parts.get(0) instanceof ValuePart.Blob)
                        ? bytesOf(parts.get(0))
                        : isPlain() ? bytes().toArray() : new byte[0];
        if (bytes.length == 0 || bytes[bytes.length - 1] != 0 || bytes[0] == 0 && bytes.length > 1) {
            return List.of();
        }
        String all = new String(bytes, 0, bytes.length - 1, StandardCharsets.UTF_8);
        return isPrintable(all) || parts.stream().anyMatch(ValuePart.Text.class::isInstance)
                ? List.of(all.split("\0", -1))
                : List.of();
    }

    private static boolean isPrintable(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c != 0 && c < ' ' || c == 0xFFFD) {
                return false;
            }
        }
        return !text.contains("\0\0");
    }

    private void flush(ByteArrayOutputStream run, List<ValuePart> cells) {
        ByteBuffer buffer = ByteBuffer.wrap(run.toByteArray());
        while (buffer.remaining() >= 4) {
            cells.add(new ValuePart.Number(Integer.toUnsignedLong(buffer.getInt()), 4, place));
        }
        run.reset();
    }
}

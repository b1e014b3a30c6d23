package org.rk.dsi.core.evidence;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rk.dsi.core.evidence.text.Line;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.tree.read.Tree;

/**
 * The tree that a board runs, as the gathering script prints it: the size and path of each property, and then all their
 * bytes in that order. The binary tree would be simpler, but holds the serial number and the network addresses.
 */
public final class RunningTree {
    static final String HEADING = "==== the running tree";

    private static final Pattern PROPERTY = Pattern.compile("(\\d{1,8}) \\./(\\S{1,1000})");
    private static final Pattern TOTAL = Pattern.compile("\\d++ total");
    private static final Pattern BYTES = Pattern.compile("(?:[0-9a-f]{2})++");
    private static final Pattern NAME = Pattern.compile("[\\w,.+?#@-]++");

    private record Entry(int size, String path) {}

    private static final class Folder {
        final Map<String, String> properties = new TreeMap<>();
        final Map<String, Folder> children = new TreeMap<>();
    }

    private final Line heading;
    private final List<Entry> entries = new ArrayList<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private boolean ended;

    RunningTree(Line heading) {
        this.heading = heading;
    }

    public Line heading() {
        return heading;
    }

    /** Returns whether the line is its own. */
    boolean read(String line) {
        String text = line.strip();
        ended |= text.startsWith("==== ") || entries.size() > Limits.NODES || bytes.size() > TextFile.MAX_BYTES;
        if (ended) {
            return false;
        }
        Matcher property = PROPERTY.matcher(text);
        if (property.matches()) {
            entries.add(new Entry(Integer.parseInt(property.group(1)), property.group(2)));
        } else if (BYTES.matcher(text).matches()) {
            bytes.writeBytes(HexFormat.of().parseHex(text));
        } else {
            return TOTAL.matcher(text).matches();
        }
        return true;
    }

    /** Throws {@link InputException} if the capture lost a part of it. */
    public Tree tree() {
        long expected = entries.stream().mapToLong(Entry::size).sum();
        if (entries.isEmpty() || expected != bytes.size()) {
            throw new InputException(
                    "the dump of the running device tree is damaged: it lists " + expected + " bytes, but "
                            + bytes.size() + " follow; copy the script's output as a file, not from a terminal");
        }
        byte[] all = bytes.toByteArray();
        Folder root = new Folder();
        int at = 0;
        for (Entry entry : entries) {
            String[] names = entry.path.split("/");
            if (names.length == 0
                    || names.length > Limits.NESTING
                    || !List.of(names).stream().allMatch(NAME.asMatchPredicate())) {
                throw new InputException(
                        "the dump of the running device tree is damaged: it lists a path that is not a valid"
                                + " path of a property");
            }
            Folder folder = root;
            for (int i = 0; i < names.length - 1; i++) {
                folder = folder.children.computeIfAbsent(names[i], name -> new Folder());
            }
            folder.properties.put(
                    names[names.length - 1], HexFormat.ofDelimiter(" ").formatHex(all, at, at + entry.size));
            at += entry.size;
        }
        StringBuilder source = new StringBuilder("/dts-v1/;\n");
        print("/", root, source);
        return Tree.ofSource(Path.of("running-tree"), source.toString(), List.of(), List.of(), new Notes());
    }

    /** On one line, where no name that starts with a hash sign can be taken for a directive. */
    private static void print(String name, Folder folder, StringBuilder source) {
        source.append(name).append(" { ");
        folder.properties.forEach(
                (property, hex) -> source.append(property).append(hex.isEmpty() ? "; " : " = [" + hex + "]; "));
        folder.children.forEach((child, content) -> print(child, content, source));
        source.append("}; ");
    }
}

package org.rk.dsi.core.base;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.tree.read.GpioCells;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;

/** The tree of a real board, to which the generated one will be applied. Nothing may change it, as it is shared. */
public final class BaseTree {
    private static final int REMEMBERED = 4;
    private static final String ADVICE =
            "; give the source's include folders, or use the board's compiled .dtb instead";
    /** An editor asks for the same tree at every key press, and a batch for each of its boards. */
    private static final Map<Request, BaseTree> RECENT = new LinkedHashMap<>();

    private static final Map<Pattern, String> COMMON_PARTS = Map.of(
            Pattern.compile("rockchip,\\w+-pinctrl"), "pinctrl",
            Pattern.compile("rockchip,\\w+-cru"), "cru",
            Pattern.compile("rockchip,\\w+-pmucru"), "pmucru",
            Pattern.compile("rockchip,rk-fb"), "fb",
            Pattern.compile("rockchip,screen"), "rk_screen");

    private record Request(Path file, List<Path> folders, List<String> defines) {}

    private record Version(Path file, FileTime modified, long size) {
        static Version of(Path file) throws IOException {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new FileSystemException(file.toString(), null, "not a file");
            }
            return new Version(file, attributes.lastModifiedTime(), attributes.size());
        }

        boolean isCurrent() {
            try {
                return equals(of(file));
            } catch (IOException gone) {
                return false;
            }
        }
    }

    private final Path file;
    private final boolean isBinary;
    private final Tree tree;
    private final DisplayNodes display;
    private final Map<String, Node> commonParts = new HashMap<>();
    private final Map<NodeKind, List<String>> labelsByKind = new ConcurrentHashMap<>();
    private final List<Version> versions = new ArrayList<>();

    private BaseTree(Path file, boolean isBinary, Tree tree) {
        this.file = file;
        this.isBinary = isBinary;
        this.tree = tree;
        this.display = DisplayNodes.of(tree);
        tree.nodes().forEach(this::addIfCommon);
    }

    /** Reads a binary tree, or source that is complete. Throws {@link InputException} for anything else. */
    public static BaseTree read(Path file) throws IOException {
        return read(file, List.of(), List.of());
    }

    /**
     * Likewise. A tree is read again only when it or a file that it includes has changed.
     *
     * @param folders where a source's includes are, besides its own folder and the kernel's tree around it
     * @param defines each {@code NAME} or {@code NAME=VALUE}
     */
    public static synchronized BaseTree read(Path file, List<Path> folders, List<String> defines) throws IOException {
        Request request = new Request(file.toAbsolutePath().normalize(), folders, defines);
        BaseTree base = RECENT.remove(request);
        if (base == null || !base.versions.stream().allMatch(Version::isCurrent)) {
            Version version = Version.of(file);
            base = load(file, folders, defines);
            base.versions.add(version);
            for (Path included : new LinkedHashSet<>(base.tree.includedFiles())) {
                base.versions.add(Version.of(included));
            }
        }
        if (RECENT.size() == REMEMBERED) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
        RECENT.put(request, base);
        return base;
    }

    /** A self-contained tree that has been read already. */
    public static BaseTree of(Path file, Tree tree) {
        return new BaseTree(
                file, tree.nodes().stream().allMatch(node -> node.place().line() == 0), tree);
    }

    private static BaseTree load(Path file, List<Path> folders, List<String> defines) throws IOException {
        Place whole = new Place(file.toString(), 0);
        byte[] content = Tree.contentOf(file);
        Tree tree = Tree.isBinary(content)
                ? Tree.ofBinary(file, content)
                : source(file, textOf(content, whole), folders, defines);
        Optional<Node> amended = tree.nodes().stream()
                .filter(node -> node.parent() == null && node != tree.root())
                .findFirst();
        if (!tree.isOverlay() && amended.isPresent() && tree.root().child("cpus") != null) {
            throw amended.get()
                    .place()
                    .refusal(amended.get().name() + " is changed here, but the device tree does not define that label");
        } else if (!tree.isSelfContained()) {
            throw whole.refusal("this is "
                    + (tree.isOverlay()
                            ? "an overlay, not the complete device tree of a board"
                            : "not the complete device tree of a board")
                    + "; use the board's compiled .dtb instead");
        }
        return new BaseTree(file, Tree.isBinary(content), tree);
    }

    /** A board's source may include what was generated for it, which would hide the changes that it still needs. */
    private static Tree source(Path file, String text, List<Path> given, List<String> defines) {
        List<Path> folders = KernelFolders.around(file, given);
        Notes notes = new Notes();
        Tree tree = Tree.ofSource(
                file, text, folders, defines, notes, comment -> comment.contains(", generated by rkdsi."));
        for (Note note : notes.all()) {
            if (note.level() != Severity.HINT) {
                throw note.place().refusal(note.message().replace(" from the import", "") + ADVICE);
            }
        }
        boolean needsGenerated = !tree.includedFiles().isEmpty() && !tree.isSelfContained();
        return needsGenerated ? Tree.ofSource(file, text, folders, defines, notes) : tree;
    }

    private static String textOf(byte[] content, Place file) throws IOException {
        if (content.length > TextFile.MAX_BYTES) {
            throw file.refusal(
                    "the file is larger than " + (TextFile.MAX_BYTES >> 20) + " MiB, the most that rkdsi reads");
        }
        try {
            return TextFile.read(new ByteArrayInputStream(content)).text();
        } catch (InputException notText) {
            throw file.refusal("this is neither a binary device tree nor device-tree source");
        }
    }

    public Path file() {
        return file;
    }

    /** The file's name without its folder. */
    public String name() {
        return String.valueOf(file.getFileName());
    }

    public boolean isBinary() {
        return isBinary;
    }

    public Tree tree() {
        return tree;
    }

    public DisplayNodes display() {
        return display;
    }

    /** The labels of one kind of node, or the names that stand for them; those of enabled nodes first. */
    public List<String> labels(NodeKind kind) {
        return labelsByKind.computeIfAbsent(kind, this::findLabels);
    }

    private List<String> findLabels(NodeKind kind) {
        return tree.nodes().stream()
                .filter(kind::includes)
                .sorted(Comparator.comparing(node -> !node.isLive()))
                .flatMap(node -> node.labels().isEmpty()
                        ? Stream.ofNullable(tree.nameOf(node))
                        : node.labels().stream().sorted())
                .toList();
    }

    /** The SoC that the tree says it is for, as in {@code rk3588}. */
    public Optional<String> soc() {
        List<String> compatible = tree.root().strings("compatible");
        return compatible.stream()
                .skip(Math.max(0, compatible.size() - 1))
                .filter(last -> last.startsWith("rockchip,"))
                .map(last -> last.substring("rockchip,".length()))
                .findFirst();
    }

    /** The parts that every SoC has, such as its GPIO banks, by the vendor's labels for them. */
    Map<String, Node> commonParts() {
        return commonParts;
    }

    private void addIfCommon(Node node) {
        String compatible = node.string("compatible");
        if (node.has("gpio-controller") && GpioCells.bank(node) >= 0) {
            commonParts.putIfAbsent("gpio" + GpioCells.bank(node), node);
        } else if (compatible.startsWith("rockchip,")) {
            COMMON_PARTS.forEach((pattern, label) -> {
                if (pattern.matcher(compatible).matches()) {
                    commonParts.putIfAbsent(label, node);
                }
            });
        }
    }
}

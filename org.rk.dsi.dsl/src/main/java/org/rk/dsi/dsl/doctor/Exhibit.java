package org.rk.dsi.dsl.doctor;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rk.dsi.core.evidence.text.TextLines;
import org.rk.dsi.dsl.doctor.symptom.Spans;

/** Something that the user hands in. It is opened once. */
public record Exhibit(String name, Opener opener) {
    private static final int MOST_IN_A_FOLDER = 64;

    public interface Opener {
        InputStream open() throws IOException;
    }

    /** A file, or the files that lie directly in a folder. */
    public static List<Exhibit> at(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(file(path));
        }
        List<Exhibit> all = new ArrayList<>();
        try (Stream<Path> children = Files.list(path)) {
            children.filter(Files::isRegularFile)
                    .filter(child -> !String.valueOf(child.getFileName()).startsWith("."))
                    .limit(MOST_IN_A_FOLDER + 1)
                    .sorted()
                    .forEach(child -> all.add(file(child)));
        }
        if (all.isEmpty() || all.size() > MOST_IN_A_FOLDER) {
            throw new FileSystemException(
                    path.toString(),
                    null,
                    "a folder must contain 1 to " + MOST_IN_A_FOLDER + " files, all from the same board");
        }
        return all;
    }

    /** Text in place of a file's own. */
    public static Exhibit text(String name, String text) {
        return new Exhibit(name, () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static Exhibit standardInput(InputStream in) {
        return new Exhibit(Spans.STANDARD_INPUT, () -> in);
    }

    private static Exhibit file(Path path) {
        return new Exhibit(path.toString(), () -> {
            if (Files.isRegularFile(path) && Files.size(path) > TextLines.MAX_SIZE) {
                throw TextLines.tooLarge(path.toString());
            }
            return Files.newInputStream(path);
        });
    }
}

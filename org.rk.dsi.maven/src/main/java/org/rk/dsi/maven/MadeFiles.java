package org.rk.dsi.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.rk.dsi.core.io.OutputFiles;
import org.rk.dsi.dsl.generator.BaseFiles;

/**
 * The list of the files that one execution made in a folder, with their checksums. It lies in that folder, so it
 * outlives {@code mvn clean} exactly when they do.
 */
final class MadeFiles {
    /** A checksum and BOARD/FILE. No other line is acted on, so a damaged list cannot reach outside the folder. */
    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}+) (\\w[\\w-]*/(?:driver/)?\\w[\\w.,+-]*)");

    private final Path folder;
    private final Path list;

    /** The files of the last run that this one did not make; those that someone has edited are kept. */
    record Stale(List<Path> removed, List<Path> kept) {}

    MadeFiles(Path folder, String execution) {
        this.folder = folder;
        this.list = folder.resolve(".rkdsi").resolve(URLEncoder.encode(execution, UTF_8));
    }

    /** Lists these files in place of the earlier ones, and removes the earlier ones that are neither among them nor a base. */
    Stale replaceWith(List<Path> files, BaseFiles bases) throws IOException {
        Map<String, String> made = new TreeMap<>();
        for (Path file : files) {
            made.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), checksum(file));
        }
        Stale stale = new Stale(new ArrayList<>(), new ArrayList<>());
        for (Map.Entry<String, String> earlier : read().entrySet()) {
            Path file = folder.resolve(earlier.getKey());
            if (made.containsKey(earlier.getKey())
                    || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    || isAmong(file, files)
                    || bases.isTree(file)) {
                continue;
            }
            if (checksum(file).equals(earlier.getValue())) {
                Files.delete(file);
                // This removes the board's folders only once they are empty.
                for (Path above = file.getParent(); above != null && !above.equals(folder); above = above.getParent()) {
                    above.toFile().delete();
                }
                stale.removed.add(file);
            } else {
                stale.kept.add(file);
            }
        }
        StringBuilder text = new StringBuilder();
        made.forEach((name, checksum) -> text.append(checksum + " " + name + "\n"));
        OutputFiles.replace(list, text.toString().getBytes(UTF_8));
        return stale;
    }

    private Map<String, String> read() throws IOException {
        String text = Files.exists(list) ? new String(Files.readAllBytes(list), UTF_8) : "";
        Map<String, String> earlier = new TreeMap<>();
        text.lines()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .forEach(line -> earlier.put(line.group(2), line.group(1)));
        return earlier;
    }

    /** Where a file system ignores case, an old name may lead to a new file. */
    private static boolean isAmong(Path file, List<Path> files) throws IOException {
        for (Path other : files) {
            if (other.toString().equalsIgnoreCase(file.toString()) && Files.isSameFile(file, other)) {
                return true;
            }
        }
        return false;
    }

    private static String checksum(Path file) throws IOException {
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return Long.toHexString(sum.getValue());
    }
}

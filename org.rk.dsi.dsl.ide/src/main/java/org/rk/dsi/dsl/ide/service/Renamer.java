package org.rk.dsi.dsl.ide.service;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.BoardDeclaration;
import org.rk.dsi.dsl.ast.Declaration;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;
import org.rk.dsi.dsl.ide.api.answer.TextChange;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.scoping.Visibility;

/** Renames a panel, sequence or board, unless any name would then mean something else. */
public final class Renamer {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_](?:-?[A-Za-z0-9_]){0,200}");

    private Renamer() {}

    public static List<TextChange> rename(Snapshot snapshot, int offset, String newName, Collection<Path> otherFiles)
            throws RefusedException {
        Declaration declaration = Navigation.declarationAt(snapshot, offset)
                .orElseThrow(
                        () -> new RefusedException("only a panel, a bridge, a sequence or a board can be renamed"));
        requireName(newName);
        if (newName.equals(declaration.getName())) {
            return List.of();
        }
        List<DsiResource> files = Navigation.filesWith(snapshot, otherFiles, declaration.getName(), newName);
        for (DsiResource file : files) {
            requireNoClash(file, declaration, newName);
        }
        return Places.changes(Navigation.mentionsOf(declaration, files).stream()
                .map(span -> new Edit(span, newName))
                .toList());
    }

    public static void requireName(String name) throws RefusedException {
        if (!NAME.matcher(name).matches()) {
            throw new RefusedException(Words.quoted(name)
                    + " is not a valid name; a name starts with a letter, and can contain letters, digits,"
                    + " '_' and '-'");
        } else if (name.equals("route")) {
            throw new RefusedException(
                    "'route' cannot be used as a name, because it is the keyword that starts a route");
        }
    }

    private static void requireNoClash(DsiResource file, Declaration renamed, String newName) throws RefusedException {
        List<Declaration> visible =
                renamed instanceof BoardDeclaration ? Visibility.declaredIn(file) : Visibility.from(file);
        if (visible.stream().map(Mention::nameOf).noneMatch(Mention.nameOf(renamed)::equals)) {
            return;
        }
        Stream<Span> declared = visible.stream()
                .filter(other -> other.eClass() == renamed.eClass() && newName.equals(other.getName()))
                .map(Mention::nameOf);
        // A route may end in an output of the SoC, which a panel of that name would take over.
        Stream<Span> used = Mention.in(file).stream()
                .filter(mention -> mention.kind().isInstance(renamed)
                        && mention.span().text().equals(newName))
                .map(Mention::span);
        Span clash = Stream.concat(declared, used).findFirst().orElse(null);
        if (clash != null) {
            throw new RefusedException("the name '" + newName + "' is already in use at "
                    + clash.source().fileName() + ":" + clash.line());
        }
    }
}

package org.rk.dsi.dsl.parser;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.dsl.ast.SourceFile;
import org.rk.dsi.dsl.finding.Source;

/** A {@code .dsi} file, read in whatever encoding it was saved. */
public class DsiResource extends LazyLinkingResource {
    private @Nullable TextFile file;
    private @Nullable String refusal;
    private @Nullable Source source;

    /** Throws for an object that is in no file. */
    public static DsiResource of(EObject object) {
        return (DsiResource) Objects.requireNonNull(object.eResource());
    }

    public SourceFile root() {
        return (SourceFile) getContents().get(0);
    }

    /** The text that was parsed. */
    public Source source() {
        if (source == null) {
            source = new Source(getURI(), getParseResult().getRootNode().getText());
        }
        return source;
    }

    /** How the text was saved; empty if it came from an editor, or was refused. */
    public Optional<TextFile> file() {
        return Optional.ofNullable(file);
    }

    /** Why the file could not be read as text; it is then parsed as an empty one. */
    public Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** Whether the empty model stands for a file that was refused, and nothing has been added to it. */
    public boolean holdsOnlyItsRefusal() {
        return refusal != null
                && root() == getParseResult().getRootASTElement()
                && root().getEntries().isEmpty();
    }

    /** EMF would empty the file before it asks for the text, which may fail. */
    @Override
    public void save(@Nullable Map<?, ?> options) throws IOException {
        doSave(OutputStream.nullOutputStream(), options);
        super.save(options);
    }

    /** In the encoding that the file had, unless the options name another. */
    @Override
    public void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
        if (!getContents().isEmpty() && holdsOnlyItsRefusal()) {
            throw new IOException(getURI() + " was not read, so saving would empty it: " + refusal);
        } else if (file == null || getContents().isEmpty() || options != null && options.containsKey(OPTION_ENCODING)) {
            super.doSave(out, options);
        } else {
            out.write(file.encode(getSerializer().serialize(root(), SaveOptions.getOptions(options))));
        }
    }

    /** Xtext still tries to link the names in entries that a program has removed. */
    @Override
    protected @Nullable EObject getEObject(String fragment, Triple<EObject, EReference, INode> link) {
        return link.getFirst().eResource() == null ? null : super.getEObject(fragment, link);
    }

    /** The caller may have changed the model, and then its nodes cannot be patched. */
    @Override
    public void update(int offset, int length, String replacement) {
        String text = source().text();
        try {
            reparse(text.substring(0, offset) + replacement + text.substring(offset + length));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Parses only what the edit touches. The model must be as it was parsed. */
    void patch(int offset, int length, String replacement) {
        super.update(offset, length, replacement);
    }

    @Override
    public void reparse(String newContent) throws IOException {
        refusal = null;
        super.reparse(newContent);
    }

    @Override
    protected Reader createReader(InputStream in) throws IOException {
        file = null;
        refusal = null;
        try {
            if (in instanceof LazyStringInputStream typed) {
                return reader(typed.getString());
            }
            TextFile saved = TextFile.read(in);
            Reader reader = reader(saved.text());
            file = saved;
            return reader;
        } catch (InputException notText) {
            refusal = notText.getMessage();
            return new StringReader("");
        }
    }

    private static Reader reader(String text) {
        if (DsiLexer.hasTooManyTokens(text)) {
            throw new InputException("the file has more than " + DsiLexer.MAX_TOKENS
                    + " tokens (words, symbols, spaces and comments), which is the most that rkdsi can read;"
                    + " split it and use 'import'");
        }
        return new StringReader(text);
    }

    @Override
    protected void updateInternalState(IParseResult newParseResult) {
        source = null;
        super.updateInternalState(newParseResult);
    }

    /** The rule {@code syntax} reports what the lexer could not read, in plain words. */
    @Override
    protected void addSyntaxErrors() {}
}

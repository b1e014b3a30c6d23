package org.rk.dsi.dsl.saving;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;
import org.rk.dsi.dsl.ast.SourceFile;
import org.rk.dsi.dsl.parser.OpenFiles;

/**
 * Saves the very text that the validator checks. Xtext's sequencers would throw at any model with a fault, and the
 * validator must be able to report it.
 */
public class DsiSerializer implements ISerializer {
    private final Provider<OpenFiles> files;

    @Inject
    public DsiSerializer(Provider<OpenFiles> files) {
        this.files = files;
    }

    @Override
    public String serialize(EObject object) {
        return serialize(object, SaveOptions.defaultOptions());
    }

    @Override
    public String serialize(EObject object, SaveOptions options) {
        ModelText text = ModelText.of(object, files);
        return (options.isFormatting() && object instanceof SourceFile ? text.formatted(files.get()) : text).text();
    }

    @Override
    public void serialize(EObject object, Writer writer, SaveOptions options) throws IOException {
        writer.write(serialize(object, options));
        writer.flush();
    }

    @Override
    public ReplaceRegion serializeReplacement(EObject object, SaveOptions options) {
        ICompositeNode node = NodeModelUtils.getNode(object);
        if (node == null) {
            throw new IllegalStateException(
                    "this " + object.eClass().getName() + " was never parsed, so it replaces no text");
        }
        return new ReplaceRegion(
                object instanceof SourceFile ? node.getTotalTextRegion() : node.getTextRegion(),
                serialize(object, options));
    }
}

package org.rk.dsi.dsl.saving;

import com.google.inject.Inject;
import com.google.inject.Provider;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.ast.Import;
import org.rk.dsi.dsl.ast.SourceFile;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.parser.OpenFiles;
import org.rk.dsi.dsl.scoping.Imports;

/**
 * Checks a model as it is now. The rules read text, so it parses what saving would write, of the model and of each import
 * that the resource set holds.
 */
public class ModelChecker {
    private static final URI NOWHERE = URI.createURI("untitled.dsi");

    private final Provider<OpenFiles> files;

    @Inject
    public ModelChecker(Provider<OpenFiles> files) {
        this.files = files;
    }

    /** Throws {@link IllegalArgumentException} for a resource of another language, or one that holds nothing. */
    public CheckedModel check(Resource resource) {
        if (resource.getContents().isEmpty() || !(resource.getContents().get(0) instanceof SourceFile file)) {
            throw new IllegalArgumentException(resource.getURI() + " does not contain the model of a .dsi file");
        }
        return check(file);
    }

    /** Takes the root of a model, which need not be in a resource. Throws {@link UnwritableModel}. */
    public CheckedModel check(EObject root) {
        ModelText text = ModelText.of(root, files);
        Resource original = root.eResource();
        if (original instanceof DsiResource file && file.holdsOnlyItsRefusal()) {
            return new CheckedModel(text, Analysis.of(file));
        }
        OpenFiles copies = files.get();
        DsiResource copy =
                copies.open(original == null || original.getURI() == null ? NOWHERE : original.getURI(), text.text());
        if (original != null && original.getResourceSet() != null) {
            copyImports(original.getResourceSet(), copy.getResourceSet(), copies);
        }
        return new CheckedModel(text, Analysis.of(copy));
    }

    private void copyImports(ResourceSet originals, ResourceSet copied, OpenFiles copies) {
        copied.setURIConverter(originals.getURIConverter());
        for (int done = 0; done < copied.getResources().size(); done++) {
            for (Import line : Imports.of((DsiResource) copied.getResources().get(done))) {
                if (line.getPath() != null
                        && copied.getResource(Imports.target(line), false) == null
                        && originals.getResource(Imports.target(line), false) instanceof DsiResource imported
                        && !imported.getContents().isEmpty()
                        && !imported.holdsOnlyItsRefusal()) {
                    copies.open(
                            Imports.target(line),
                            ModelText.of(imported.root(), files).text());
                }
                Imports.find(line);
            }
        }
    }
}

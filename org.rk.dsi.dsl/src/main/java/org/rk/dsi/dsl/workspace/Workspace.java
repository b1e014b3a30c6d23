package org.rk.dsi.dsl.workspace;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.SynchronizedXtextResourceSet;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.rk.dsi.dsl.DsiRuntimeModule;
import org.rk.dsi.dsl.DsiStandaloneSetup;
import org.rk.dsi.dsl.ast.AstPackage;
import org.rk.dsi.dsl.parser.OpenFiles;

/** Files that are opened outside Xtext, which this starts. */
public final class Workspace extends OpenFiles {
    public Workspace() {
        super(injector());
    }

    public static Injector injector() {
        return Language.INJECTOR;
    }

    /** Does a part of the start that needs no injector, so one thread can do it while another makes that. */
    public static void readGrammar() {
        Grammar.PROVIDER.getGrammar(Workspace.class);
    }

    /** Starting Xtext takes most of a short run, so it waits until a file is to be parsed. */
    private static final class Language {
        static final Injector INJECTOR = new Setup(Grammar.PROVIDER).createInjectorAndDoEMFRegistration();
    }

    /** EMF's classes initialise each other in cycles, which two threads must not enter at once. Both start here. */
    private static final class Grammar {
        static final GrammarProvider PROVIDER = provider();

        private static GrammarProvider provider() {
            EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
            EPackage.Registry.INSTANCE.putIfAbsent(AstPackage.eNS_URI, AstPackage.eINSTANCE);
            GrammarProvider provider = new GrammarProvider("org.rk.dsi.dsl.Dsi", Grammar::newFiles);
            provider.setClassLoader(Workspace.class.getClassLoader());
            return provider;
        }

        private static XtextResourceSet newFiles() {
            XtextResourceSet files = new SynchronizedXtextResourceSet();
            files.getResourceFactoryRegistry()
                    .getExtensionToFactoryMap()
                    .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
            return files;
        }
    }

    private static final class Setup extends DsiStandaloneSetup {
        private final GrammarProvider grammar;

        Setup(GrammarProvider grammar) {
            this.grammar = grammar;
        }

        @Override
        public Injector createInjector() {
            return Guice.createInjector(new LateBindings(new DsiRuntimeModule()), this::bindGrammar);
        }

        private void bindGrammar(Binder binder) {
            binder.bind(GrammarProvider.class).toInstance(grammar);
        }
    }
}

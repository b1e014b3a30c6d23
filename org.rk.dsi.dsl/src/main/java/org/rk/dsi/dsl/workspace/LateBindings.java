package org.rk.dsi.dsl.workspace;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.spi.DefaultBindingScopingVisitor;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.LinkedKeyBinding;

/**
 * A module whose classes are examined when they are first asked for. Guice would load and check every service of Xtext
 * at the start, with all that each depends on, and a command needs few of them.
 */
final class LateBindings implements Module {
    private static final DefaultBindingScopingVisitor<Boolean> IS_UNSCOPED = new DefaultBindingScopingVisitor<>() {
        @Override
        public Boolean visitNoScoping() {
            return true;
        }

        @Override
        protected Boolean visitOther() {
            return false;
        }
    };

    private final Module module;

    LateBindings(Module module) {
        this.module = module;
    }

    @Override
    public void configure(Binder binder) {
        Provider<Injector> injector = binder.getProvider(Injector.class);
        for (Element element : Elements.getElements(module)) {
            if (element instanceof LinkedKeyBinding<?> link && link.acceptScopingVisitor(IS_UNSCOPED)) {
                bindLate(binder, link, injector);
            } else {
                element.applyTo(binder);
            }
        }
    }

    private static <T> void bindLate(Binder binder, LinkedKeyBinding<T> link, Provider<Injector> injector) {
        Key<? extends T> target = link.getLinkedKey();
        Provider<T> late = () -> injector.get().getInstance(target);
        binder.withSource(link.getSource()).bind(link.getKey()).toProvider(late);
    }
}

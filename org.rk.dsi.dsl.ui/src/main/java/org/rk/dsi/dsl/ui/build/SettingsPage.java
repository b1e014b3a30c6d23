package org.rk.dsi.dsl.ui.build;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IScopeContext;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PropertyPage;
import org.jspecify.annotations.Nullable;
import org.osgi.service.prefs.BackingStoreException;

/** The output settings: of the workspace among the preferences, and of a project among its properties. */
public final class SettingsPage extends PropertyPage implements IWorkbenchPreferencePage {
    private @Nullable Form form;

    @Override
    public void init(IWorkbench workbench) {}

    @Override
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(page);
        form = new Form(page);
        IProject project = project();
        form.show(
                project == null || OutputSettings.isSetIn(new ProjectScope(project)),
                project == null ? OutputSettings.ofWorkspace() : OutputSettings.of(project));
        return page;
    }

    @Override
    protected void performDefaults() {
        if (form != null) {
            boolean workspace = project() == null;
            form.show(workspace, workspace ? OutputSettings.DEFAULT : OutputSettings.ofWorkspace());
        }
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        if (form == null) {
            return true;
        }
        IProject project = project();
        IScopeContext scope = project == null ? InstanceScope.INSTANCE : new ProjectScope(project);
        try {
            if (form.own.getSelection()) {
                form.settings().storeIn(scope);
            } else {
                OutputSettings.removeFrom(scope);
            }
        } catch (BackingStoreException failure) {
            setErrorMessage("Cannot save the settings: " + failure.getMessage());
            return false;
        }
        // Eclipse runs a builder only for a project that has changed.
        Job.create("Applying the rkdsi settings", (ICoreRunnable) monitor -> {
                    for (IProject each :
                            ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                        if (Nature.isOn(each)) {
                            each.touch(monitor);
                        }
                    }
                })
                .schedule();
        return true;
    }

    private @Nullable IProject project() {
        return Adapters.adapt(getElement(), IProject.class);
    }

    private final class Form {
        final Button own;
        final Button generate;
        final Text folder;

        Form(Composite page) {
            own = checkBox(page, "&Use project-specific settings");
            own.setVisible(project() != null);
            ((GridData) own.getLayoutData()).exclude = project() == null;
            generate = checkBox(page, "&Generate device trees on save");
            new Label(page, SWT.NONE).setText("&Output folder, in the project:");
            folder = new Text(page, SWT.BORDER);
            folder.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
            own.addListener(SWT.Selection, event -> validate());
            folder.addListener(SWT.Modify, event -> validate());
        }

        void show(boolean ownSettings, OutputSettings settings) {
            own.setSelection(ownSettings);
            generate.setSelection(settings.generateOnSave());
            folder.setText(settings.folder());
            validate();
        }

        OutputSettings settings() {
            return new OutputSettings(generate.getSelection(), folder.getText().strip());
        }

        private void validate() {
            generate.setEnabled(own.getSelection());
            folder.setEnabled(own.getSelection());
            setValid(!own.getSelection() || settings().fault().isEmpty());
            setErrorMessage(isValid() ? null : "Enter a folder inside the project");
        }

        private static Button checkBox(Composite page, String label) {
            Button box = new Button(page, SWT.CHECK);
            box.setText(label);
            GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
            return box;
        }
    }
}

package org.rk.dsi.dsl.ui.wizard;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.dsl.ide.api.VendorFiles;
import org.rk.dsi.dsl.ide.api.answer.Conversion;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;
import org.rk.dsi.dsl.ui.Workbench;

/** Asks for the vendor's file and the options, and converts it on Next. */
final class OriginalPage extends WizardPage {
    private static final String AS_IN_FILE = "Detect from the file";

    private final Consumer<Conversion> converted;
    private String file;
    private Supplier<String> flags = () -> "";

    OriginalPage(String file, Consumer<Conversion> converted) {
        super("original");
        this.file = file;
        this.converted = converted;
        setTitle("Vendor File");
        setDescription("Choose a device tree, a driver, a panel maker's init code, a spreadsheet or an EDID.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setLayout(new GridLayout(3, false));
        Text path = row(page, "&File:", 1, () -> new Text(page, SWT.BORDER));
        Button browse = new Button(page, SWT.PUSH);
        browse.setText("B&rowse...");
        Combo soc = row(page, "&SoC:", 2, () -> new Combo(page, SWT.READ_ONLY));
        Combo kernel = row(page, "&Kernel:", 2, () -> new Combo(page, SWT.READ_ONLY));
        Text options = row(page, "&Options:", 2, () -> new Text(page, SWT.BORDER));
        options.setMessage(VendorFiles.FLAGS);
        options.setToolTipText("The same options as for rkdsi import: " + VendorFiles.FLAGS);

        offer(soc, VendorFiles.socs().stream());
        offerKernels(kernel, VendorFiles.socs());
        soc.addListener(
                SWT.Selection,
                event -> offerKernels(
                        kernel, soc.getSelectionIndex() > 0 ? List.of(soc.getText()) : VendorFiles.socs()));
        browse.addListener(
                SWT.Selection,
                event -> Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                        .ifPresent(path::setText));
        path.addModifyListener(event -> {
            file = path.getText().strip();
            setPageComplete(!file.isEmpty());
        });
        path.setText(file);
        setPageComplete(!file.isEmpty());
        flags = () -> flag("--soc", soc) + flag("--kernel", kernel) + options.getText();
        setControl(page);
    }

    @Override
    public boolean canFlipToNextPage() {
        return isPageComplete();
    }

    @Override
    public @Nullable IWizardPage getNextPage() {
        String options = flags.get();
        AtomicReference<Conversion> result = new AtomicReference<>();
        try {
            getContainer().run(true, false, monitor -> {
                monitor.beginTask("Reading " + file, IProgressMonitor.UNKNOWN);
                try {
                    result.set(VendorFiles.convert(Path.of(file), options));
                } catch (RefusedException refused) {
                    throw new InvocationTargetException(refused);
                }
            });
            converted.accept(Objects.requireNonNull(result.get()));
            return super.getNextPage();
        } catch (InvocationTargetException failure) {
            Throwable cause = failure.getTargetException();
            if (!(cause instanceof RefusedException || cause instanceof InvalidPathException)) {
                Workbench.log("rkdsi failed on " + file, cause);
            }
            // The page's own message has room for two lines only.
            Workbench.refuse(getWizard().getWindowTitle(), cause.getMessage());
        } catch (InterruptedException cancelled) {
            Workbench.showStatus("Nothing was imported");
        }
        return null;
    }

    private static <T extends Control> T row(Composite page, String label, int span, Supplier<T> field) {
        new Label(page, SWT.NONE).setText(label);
        T created = field.get();
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(1, SWT.DEFAULT)
                .grab(true, false)
                .span(span, 1)
                .applyTo(created);
        return created;
    }

    private static void offerKernels(Combo kernel, List<String> socs) {
        offer(
                kernel,
                socs.stream()
                        .flatMap(soc -> VendorFiles.kernels(soc).stream())
                        .distinct()
                        .sorted());
    }

    private static void offer(Combo choice, Stream<String> values) {
        String before = choice.getText();
        choice.setItems(Stream.concat(Stream.of(AS_IN_FILE), values).toArray(String[]::new));
        choice.select(Math.max(0, choice.indexOf(before)));
    }

    private static String flag(String name, Combo choice) {
        return choice.getSelectionIndex() > 0 ? name + " " + choice.getText() + " " : "";
    }
}

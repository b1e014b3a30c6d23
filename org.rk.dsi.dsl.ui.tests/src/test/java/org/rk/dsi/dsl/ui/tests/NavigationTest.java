package org.rk.dsi.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class NavigationTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void f3FollowsAnImportAndANameIntoAnotherFile() throws Exception {
        bench.write("panel.dsi", Bench.panel());
        Editor board = bench.open("board.dsi", Bench.BOARD);

        board.at("\"pa|nel.dsi").press("F3");
        assertThat(Editor.active().part().getTitle()).isEqualTo("panel.dsi");

        board.at("-> evb|_1080p").press("F3");
        assertThat(Editor.active().part().getTitle()).isEqualTo("panel.dsi");
        assertThat(Editor.active().selected()).isEqualTo("evb_1080p");
    }

    @Test
    void findReferencesListsTheUsesInOtherFiles() throws Exception {
        bench.write("board.dsi", Bench.BOARD);
        Editor panel = bench.open("panel.dsi", Bench.panel());

        bench.inDialog(() -> panel.at("panel e|vb").press("CTRL+SHIFT+G"), dialog -> {
            Table list = Ui.all(Table.class, dialog).get(0);
            assertThat(Ui.rows(list)).containsExactly("panels/panel.dsi:2", "panels/board.dsi:7");
            list.setSelection(1);
            Ui.click(dialog, "OK");
        });

        assertThat(Editor.active().part().getTitle()).isEqualTo("board.dsi");
    }

    @Test
    void renameChangesOpenAndClosedFilesAndCanBeUndone() throws Exception {
        IFile board = bench.write("board.dsi", Bench.BOARD);
        Editor panel = bench.open("panel.dsi", Bench.panel()).at("|/**").put("// unsaved\n");

        bench.inDialog(() -> panel.at("panel e|vb").press("ALT+SHIFT+R"), dialog -> renameTo("lcd", dialog));

        assertThat(panel.text()).isEqualTo("// unsaved\n" + Bench.panel().replace("evb_1080p", "lcd"));
        assertThat(Bench.read(board)).isEqualTo(Bench.BOARD.replace("evb_1080p", "lcd"));

        bench.inDialog(() -> panel.press("CTRL+Z"), dialog -> Ui.click(dialog, "OK"));
        assertThat(panel.text()).isEqualTo("// unsaved\n" + Bench.panel());
        assertThat(Bench.read(board)).isEqualTo(Bench.BOARD);
    }

    @Test
    void renameRefusesWhatIsNoName() throws Exception {
        Editor editor = bench.open("evb.dsi", Bench.evb());

        bench.inDialog(() -> editor.at("panel e|vb").press("ALT+SHIFT+R"), dialog -> {
            Ui.all(Text.class, dialog).get(0).setText("2 words");
            Ui.screenshot("rename");
            assertThat(Ui.textOf(dialog)).contains("'2 words' is not a valid name");
        });

        assertThat(editor.text()).isEqualTo(Bench.evb());
    }

    @Test
    void renameWorksOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        Editor board = Editor.on(Files.writeString(folder.resolve("board.dsi"), Bench.BOARD));
        Editor panel = Editor.on(Files.writeString(folder.resolve("panel.dsi"), Bench.panel()));

        bench.inDialog(() -> panel.at("panel e|vb").press("ALT+SHIFT+R"), dialog -> renameTo("lcd", dialog));

        assertThat(panel.text()).isEqualTo(Bench.panel().replace("evb_1080p", "lcd"));
        assertThat(board.text()).isEqualTo(Bench.BOARD.replace("evb_1080p", "lcd"));
    }

    @Test
    void theOutlineAndTheEditorFollowEachOther() throws Exception {
        ContentOutline view = (ContentOutline) Ui.page().showView(IPageLayout.ID_OUTLINE);
        Editor editor = bench.open("evb.dsi", Bench.evb());
        Tree tree = (Tree) view.getCurrentPage().getControl();
        assertThat(tree.getItems()).extracting(TreeItem::getText).containsExactly("evb_1080p  panel", "evb1  board");

        editor.at("wait 6|0 ms");
        Ui.eventually(() ->
                assertThat(tree.getSelection()).extracting(TreeItem::getText).containsExactly("power-off  9 steps"));

        tree.getItem(0).setExpanded(false);
        editor.at("board |evb1|").put("renamed").awaitCheck();
        assertThat(tree.getItem(0).getExpanded()).isFalse();
        tree.setSelection(tree.getItem(1));
        tree.notifyListeners(SWT.Selection, new Event());
        assertThat(editor.selected()).isEqualTo("renamed");
    }

    private static void renameTo(String name, Shell dialog) {
        Ui.all(Text.class, dialog).get(0).setText(name);
        Ui.click(dialog, "OK");
    }
}

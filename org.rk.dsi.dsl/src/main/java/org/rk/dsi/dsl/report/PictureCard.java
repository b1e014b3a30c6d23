package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;

import java.util.Base64;
import java.util.stream.Stream;
import org.rk.dsi.core.link.Arithmetic;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.picture.PictureFiles;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.sim.BusResult;
import org.rk.dsi.core.sim.Pictures;
import org.rk.dsi.core.sim.RouteResult;

/** The source beside the panel's picture, reduced so that the page can be mailed, and where they differ most. */
final class PictureCard {
    private static final int PREVIEW_SIDE = 640;
    private static final int DETAIL_WIDTH = 64;
    private static final int DETAIL_HEIGHT = 32;
    private static final int GAIN = 8;

    private final Picture source;
    private final Picture shown;
    private final String caption;
    private final int step;
    private final int width;
    private final int height;
    private int worst;
    private int worstX;
    private int worstY;

    private PictureCard(RoutePlan plan, Picture source, Picture shown) {
        this.caption = plan.route().chain() == null ? "On the panel" : "At the bridge";
        this.source = source;
        this.shown = shown;
        step = (int) Arithmetic.divideUp(Math.max(source.width(), source.height()), PREVIEW_SIDE);
        width = (int) Arithmetic.divideUp(source.width(), step);
        height = (int) Arithmetic.divideUp(source.height(), step);
    }

    static Html of(RouteResult result) {
        return new PictureCard(result.plan(), result.source(), result.shown())
                .draw(result.outcome() == RouteResult.Outcome.DARK, result.psnr());
    }

    static Html of(BusResult result) {
        return new PictureCard(result.plan(), result.source(), result.shown())
                .draw(false, Pictures.psnr(result.source(), result.shown()))
                .add(Stream.concat(result.faults().stream(), result.notes().stream())
                        .map(note -> Parts.note(Parts.sentence(note)))
                        .toList());
    }

    private Html draw(boolean dark, double psnr) {
        Html previews = tag(
                "div.pictures",
                figure(Pictures.fit(source, width, height), "Source"),
                figure(Pictures.fit(shown, width, height), caption));
        Html card = Parts.card("Picture", previews);
        String reduced = step == 1 ? "" : " The pictures are scaled down by a factor of " + step + ".";
        if (dark) {
            return card.add(Parts.note("Where the panel is dark, its picture is black." + reduced));
        } else if (Double.isInfinite(psnr)) {
            return card.add(Parts.note("Every pixel is equal, so the PSNR is infinite." + reduced));
        }
        previews.add(figure(difference(), "Difference × " + GAIN));
        return card.add(
                Parts.note("PSNR " + Parts.number(psnr, 2) + " dB over R, G and B." + reduced),
                tag("h4", "Around the largest error: " + worst + " of 255, at x " + worstX + ", y " + worstY),
                tag("div.pictures.detail", figure(detail(source), "Source"), figure(detail(shown), caption)));
    }

    /** Each dot is the largest error of the pixels that it covers, so that a single one is not averaged away. */
    private Picture difference() {
        int[] largest = new int[width * height];
        for (int y = 0; y < source.height(); y++) {
            compareRow(y, largest);
        }
        Picture map = new Picture(width, height, 8);
        byte[] samples = map.samples();
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) Math.min(255, GAIN * largest[i / 3]);
        }
        return map;
    }

    private void compareRow(int y, int[] largest) {
        byte[] sent = source.samples();
        byte[] seen = shown.samples();
        int start = y * source.bytesPerRow();
        int end = start + source.bytesPerRow();
        for (int from = start; from < end; from += 3 * step) {
            if (sent[from] == seen[from]) {
                from = Pictures.firstDifference(sent, seen, from, end);
                if (from == end) {
                    return;
                }
                from -= (from - start) % (3 * step);
            }
            int dot = y / step * width + (from - start) / (3 * step);
            int error = 0;
            for (int i = from; i < Math.min(end, from + 3 * step); i++) {
                error = Math.max(error, errorAt(sent, seen, i));
            }
            largest[dot] = Math.max(largest[dot], error);
            if (error > worst) {
                int first = from;
                while (errorAt(sent, seen, first) < error) {
                    first++;
                }
                worst = error;
                worstX = (first - start) / 3;
                worstY = y;
            }
        }
    }

    private static int errorAt(byte[] sent, byte[] seen, int index) {
        return Math.abs((sent[index] & 0xFF) - (seen[index] & 0xFF));
    }

    private Picture detail(Picture picture) {
        int columns = Math.min(DETAIL_WIDTH, picture.width());
        int rows = Math.min(DETAIL_HEIGHT, picture.height());
        int left = Math.max(0, Math.min(worstX - columns / 2, picture.width() - columns));
        int top = Math.max(0, Math.min(worstY - rows / 2, picture.height() - rows));
        return Pictures.crop(picture, left, top, columns, rows);
    }

    private static Html figure(Picture picture, String caption) {
        String address = "data:image/png;base64," + Base64.getEncoder().encodeToString(PictureFiles.png(picture));
        return tag("figure", tag("img").set("alt", caption).set("src", address), tag("figcaption", caption));
    }
}

package org.twinq.comparison.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;

/** Renders drawings as PNG, SVG and PDF. */
public final class Images {
    public static final String NO_FONTS =
            "Java finds no fonts, so the report has no static figures. Install some, on Debian or Ubuntu with: apt-get install fontconfig libharfbuzz0b fonts-dejavu-core";

    private static final int PNG_SCALE = 2;

    private Images() {}

    /**
     * Whether this Java can draw text. Without system fonts it loads no other either, and fails in ways that differ
     * between builds.
     */
    public static boolean canDraw() {
        try {
            return Typeface.width("x", 12) > 0;
        } catch (RuntimeException | InternalError | LinkageError e) {
            return false;
        }
    }

    public static byte[] png(Drawing drawing, Size size) throws IOException {
        BufferedImage image = new BufferedImage(
                PNG_SCALE * size.width(), PNG_SCALE * drawing.height(size), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        paint(drawing, graphics, size);
        graphics.dispose();
        return Png.of(image, PNG_SCALE * Size.PIXELS_PER_INCH);
    }

    public static String svg(Drawing drawing, Size size) throws IOException {
        return Svg.of(size.width(), drawing.height(size), graphics -> paint(drawing, graphics, size));
    }

    public static byte[] pdf(Drawing drawing, Size size) throws IOException {
        return Pdf.of(size.width(), drawing.height(size), graphics -> paint(drawing, graphics, size));
    }

    private static void paint(Drawing drawing, Graphics2D graphics, Size size) {
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, size.width(), drawing.height(size));
        drawing.paint(graphics, size);
    }
}

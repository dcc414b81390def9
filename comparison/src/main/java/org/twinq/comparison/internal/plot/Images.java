package org.twinq.comparison.internal.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Renders drawings. All text is drawn as outlines, so an SVG needs no font and can hold no markup of a user's. */
public final class Images {
    public static final int PAGE_WIDTH = 760;
    public static final int PHONE_WIDTH = 380;
    public static final String NO_FONTS =
            "Java finds no fonts, so the numbers are written without figures. Install some, on Debian or Ubuntu with: apt-get install fontconfig libharfbuzz0b fonts-dejavu-core";

    private static final int PIXELS_PER_POINT = 2;
    private static final Pattern SPARE_DIGITS = Pattern.compile("(\\.\\d\\d)\\d++(?![eE])");

    private Images() {}

    /** Whether this Java can draw text. Without fonts it fails in ways that differ between builds. */
    public static boolean canDraw() {
        try {
            return Palette.width("x", Palette.font(12)) > 0;
        } catch (RuntimeException | InternalError | LinkageError e) {
            return false;
        }
    }

    public static byte[] png(Drawing drawing) throws IOException {
        BufferedImage image = new BufferedImage(
                PIXELS_PER_POINT * PAGE_WIDTH,
                PIXELS_PER_POINT * drawing.height(PAGE_WIDTH),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        paint(drawing, graphics, PAGE_WIDTH);
        graphics.dispose();
        return Png.of(image);
    }

    public static String svg(Drawing drawing, int width) throws IOException {
        VectorGraphics2D graphics = new VectorGraphics2D();
        paint(drawing, graphics, width);
        int height = drawing.height(width);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SVGProcessor()
                .getDocument(graphics.getCommands(), new PageSize(width, height))
                .writeTo(out);
        String svg = out.toString(StandardCharsets.UTF_8);
        // The library's own opening tag sizes the page in millimetres.
        String body = svg.substring(svg.indexOf('>', svg.indexOf("<svg")) + 1);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\">"
                + SPARE_DIGITS.matcher(body).replaceAll("$1");
    }

    static void text(Graphics2D graphics, String text, double x, double y) {
        graphics.fill(graphics.getFont()
                .createGlyphVector(new FontRenderContext(null, true, true), text)
                .getOutline((float) x, (float) y));
    }

    private static void paint(Drawing drawing, Graphics2D graphics, int width) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, drawing.height(width));
        drawing.paint(graphics, width);
    }
}

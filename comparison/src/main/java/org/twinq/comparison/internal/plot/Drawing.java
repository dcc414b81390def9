package org.twinq.comparison.internal.plot;

import java.awt.Graphics2D;
import java.io.IOException;
import org.twinq.comparison.internal.format.Csv;

/** A figure, which can be laid out at the width of a page or of a phone. */
public interface Drawing {
    /** The stem of its file names. */
    String name();

    String caption();

    int height(int width);

    void paint(Graphics2D graphics, int width);

    /** Writes the numbers that it shows, in base units. */
    void writeData(Csv csv) throws IOException;
}

package org.twinq.reports.internal.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.text.WordUtils;
import org.twinq.comparison.internal.run.Progress;
import org.twinq.config.internal.Dimension;
import org.twinq.reports.internal.page.TextTable;

/** Where a command speaks. On a terminal progress is a bar; elsewhere it is a line every half minute. */
public final class Terminal {
    private static final int BAR = 24;
    private static final int MOST_ROWS = 45;
    private static final int MOST_NOTES = 8;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private int barWidth;

    public Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** Java cannot see whether stderr alone is a terminal, so the launcher says. */
    public static Terminal system() {
        Charset local = Charset.forName(
                System.getProperty("sun.stdout.encoding", System.getProperty("stdout.encoding", "UTF-8")));
        Charset charset = local.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : local;
        return new Terminal(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                Boolean.getBoolean("twinq.terminal"));
    }

    PrintWriter out() {
        clearBar();
        return out;
    }

    PrintWriter err() {
        clearBar();
        return err;
    }

    void complain(String message) {
        err().println("twinq: " + message.replaceAll("\\p{Cc}+", " "));
    }

    void notes(List<String> notes) {
        notes.stream().limit(MOST_NOTES).forEach(note -> err().println("note: " + note.replaceAll("\\p{Cc}+", " ")));
        if (notes.size() > MOST_NOTES) {
            err().println("note: and " + (notes.size() - MOST_NOTES) + " more, in the report.");
        }
    }

    void paragraph(String text) {
        out().println(WordUtils.wrap(text, 100) + "\n");
    }

    void table(TextTable table) {
        out().println(table.limit(MOST_ROWS).plain());
    }

    Progress progress(String activity) {
        long pause = TimeUnit.MILLISECONDS.toNanos(interactive ? 200 : 30_000);
        long start = System.nanoTime();
        AtomicLong shown = new AtomicLong(start);
        return (fraction, finished, runs) -> {
            long now = System.nanoTime();
            if (now - shown.get() > pause && fraction > 0) {
                shown.set(now);
                long left = Math.round((now - start) / 1e9 * (1 - fraction) / fraction);
                show(
                        activity,
                        fraction,
                        (int) (100 * fraction) + "%  " + (runs > 1 ? finished + "/" + runs + " runs  " : "")
                                + Dimension.TIME.format((double) left, 3) + " left");
            }
        };
    }

    private synchronized void show(String activity, double fraction, String status) {
        if (interactive) {
            int done = (int) (BAR * Math.min(1, fraction));
            String line = activity + " [" + "#".repeat(done) + "-".repeat(BAR - done) + "] " + status;
            err.print("\r" + line + " ".repeat(Math.max(0, barWidth - line.length())));
            err.flush();
            barWidth = line.length();
        } else {
            err.println(activity + ": " + status);
        }
    }

    private synchronized void clearBar() {
        if (barWidth > 0) {
            err.print("\r" + " ".repeat(barWidth) + "\r");
            err.flush();
            barWidth = 0;
        }
    }
}

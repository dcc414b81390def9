package org.twinq.reports.internal.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinq.comparison.Comparison;
import org.twinq.comparison.internal.format.Csv;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.plot.Images;
import org.twinq.comparison.internal.plot.Size;
import org.twinq.core.internal.text.Noted;
import org.twinq.core.internal.text.Spelling;
import org.twinq.core.internal.thread.Parallel;
import org.twinq.reports.internal.output.OutputFolder;

/** Writes a page as one HTML file that needs nothing else, and its figures beside it. */
public final class HtmlReport {
    private static final int MOST_ROWS = 600;
    /** On a phone, each row of a table up to this long becomes a card; a longer table scrolls sideways. */
    private static final int MOST_CARDS = 60;

    private static final int LONGEST_UNBROKEN = 16;

    private final OutputFolder folder;
    private final Set<String> failures = new ConcurrentSkipListSet<>();
    private final Map<String, Map<String, Object>> rendered = new ConcurrentHashMap<>();

    private HtmlReport(OutputFolder folder) {
        this.folder = folder;
    }

    /** The files that a page with these figures gives, as globs if the figures' names are. */
    public static List<String> names(List<String> figures, boolean withData) {
        return Stream.concat(
                        Stream.of("report.html"),
                        figures.stream()
                                .flatMap(figure -> Stream.of(".svg", ".png", ".pdf", ".csv")
                                        .limit(withData ? 4 : 3)
                                        .map(ending -> "figures/" + figure + ending)))
                .toList();
    }

    /**
     * A figure that cannot be drawn is left out.
     *
     * @param withData whether each figure's numbers go beside it as CSV
     * @return a sentence on each thing that is left out
     */
    public static List<String> write(Page page, OutputFolder folder, int threads, boolean withData) throws IOException {
        HtmlReport report = new HtmlReport(folder);
        boolean canDraw = Images.canDraw();
        if (!canDraw) {
            report.failures.add(Images.NO_FONTS);
        }
        Parallel.forEach(threads, page.figures(), figure -> report.render(figure, canDraw, withData));
        Map<String, Object> view = Map.of(
                "title",
                page.title(),
                "lead",
                page.lead(),
                "version",
                Comparison.version(),
                "parts",
                page.parts().stream().map(report::view).toList(),
                "notes",
                Stream.concat(page.notes().stream(), report.failures.stream()).toList());
        try (Reader template = new InputStreamReader(
                Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.mustache")),
                StandardCharsets.UTF_8)) {
            Template compiled = Mustache.compiler().emptyStringIsFalse(true).compile(template);
            folder.text("report.html", compiled.execute(view));
        }
        return List.copyOf(report.failures);
    }

    /**
     * Puts the folder's staged numbers in place before the report is even begun, so that no figure can cost them. Then
     * adds the report, as {@link #write} does.
     */
    public static Noted<Page> publish(Supplier<Page> report, OutputFolder folder, int threads, boolean withData)
            throws IOException {
        folder.commit();
        Page page = report.get();
        List<String> omissions = write(page, folder, threads, withData);
        folder.commit();
        return new Noted<>(page, omissions);
    }

    private void render(Drawing figure, boolean canDraw, boolean withData) {
        String stem = "figures/" + figure.name();
        try {
            if (withData) {
                folder.text(stem + ".csv", out -> figure.writeData(new Csv(out)));
            }
            if (canDraw) {
                String svg = Images.svg(figure, Size.PAGE);
                String phone = Images.svg(figure, Size.PHONE);
                byte[] png = Images.png(figure, Size.PAGE);
                byte[] pdf = Images.pdf(figure, Size.PAGE);
                folder.text(stem + ".svg", svg);
                folder.bytes(stem + ".png", out -> out.write(png));
                folder.bytes(stem + ".pdf", out -> out.write(pdf));
                rendered.put(
                        figure.name(),
                        Map.of("caption", figure.caption(), "page", base64(svg), "phone", base64(phone)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            failures.add("The figure " + Spelling.quote(figure.name()) + " could not be drawn, and is left out ("
                    + Objects.requireNonNullElse(e.getMessage(), e.toString()) + ").");
        }
    }

    private static String base64(String svg) {
        return Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
    }

    private Map<String, Object> view(Page.Part part) {
        Map<String, Object> tables = Map.of(
                "tables",
                part.tables().stream()
                        .map(table -> view(table.limit(MOST_ROWS)))
                        .toList(),
                "figures",
                List.of());
        Map<String, Object> figures = Map.of(
                "tables",
                List.of(),
                "figures",
                part.figures().stream()
                        .flatMap(figure -> Stream.ofNullable(rendered.get(figure.name())))
                        .toList());
        return Map.of(
                "heading",
                part.heading(),
                "text",
                part.text(),
                "code",
                part.code(),
                "blocks",
                part.figuresFirst() ? List.of(figures, tables) : List.of(tables, figures));
    }

    private static Map<String, Object> view(TextTable table) {
        Function<List<String>, List<Map<String, Object>>> cells = row -> IntStream.range(0, row.size())
                .mapToObj(column -> Map.<String, Object>of(
                        "cell",
                        row.get(column),
                        "label",
                        table.headings().get(column),
                        "number",
                        column >= table.labels(),
                        "word",
                        column < table.labels() && row.get(column).length() <= LONGEST_UNBROKEN))
                .toList();
        return Map.of(
                "cards",
                table.rows().size() <= MOST_CARDS
                        || table.labels() == table.headings().size(),
                "headings",
                cells.apply(table.headings()),
                "rows",
                table.rows().stream()
                        .map(row -> Map.of("cells", cells.apply(row)))
                        .toList());
    }
}

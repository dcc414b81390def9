package org.twinq.reports.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page in version 1 of its format, which every later twinq must draw. */
class StoredPageTest {
    private static final String PAGE = """
            {"version": 1, "title": "Old <page>", "lead": "Found.", "notes": [], "withData": true, "sections": [{
              "heading": "Part", "text": "", "figuresFirst": true, "code": "",
              "tables": [{"headings": ["Claim", "Value"], "rows": [["First", "3%"]], "labels": 1}],
              "figures": [
                {"kind": "chart", "name": "figure-1.1", "caption": "A queue",
                 "x": {"label": "Time", "measure": "TIME", "log": false, "categories": []},
                 "y": {"label": "Queue", "measure": "SIZE", "log": true, "categories": []},
                 "curves": [
                   {"label": "point", "colour": {"of": {"name": "point"}}, "style": "LINE", "x": [0, 60], "y": [8, "NaN"],
                    "low": [], "high": [], "inLegend": true},
                   {"label": "paper", "colour": {"fixed": "BLACK"}, "style": "DIAMONDS", "x": [30], "y": [80],
                    "low": [], "high": [], "inLegend": true}]},
                {"kind": "topology", "name": "map", "caption": "A link",
                 "boxes": [{"link": "core", "facts": {"load": 0.5, "error": "NaN"}, "depth": 0, "feeders": []}]}]}]}
            """;

    @TempDir
    Path folder;

    private Twinq report(String page, Object... options) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("page.json.gz")))) {
            out.write(page.getBytes(StandardCharsets.UTF_8));
        }
        return Twinq.run(
                Stream.concat(Stream.of("report", folder), Stream.of(options)).toArray());
    }

    @Test
    void itIsDrawnAtTheSizeAskedForWithItsNumbers() throws IOException {
        assertThat(report(PAGE, "--size", "300px").exit()).isZero();

        assertThat(folder.resolve("report.html")).content().contains("Old &lt;page&gt;", "A link", "3%");
        assertThat(folder.resolve("figures/figure-1.1.svg")).content().contains("width=\"300\"");
        assertThat(Files.readAllLines(folder.resolve("figures/figure-1.1.csv")))
                .containsExactly("series,time_s,queue_bits", "point,0,8", "point,60,", "paper,30,80");
    }

    @Test
    void theFiguresThatANewReportRemovesAreNamed() throws IOException {
        report(PAGE);
        assertThat(report(PAGE.replace("\"map\"", "\"plan\"")).err()).contains("figures/map.pdf");
    }

    @Test
    void damageALaterVersionAndAWindowAreRefused() throws IOException {
        assertThat(report(PAGE.replace("\"map\"", "\"../map\"")).err()).contains("missing or damaged");
        assertThat(report(PAGE.replace(", \"3%\"", "")).err()).contains("missing or damaged");
        assertThat(report(PAGE.replace("\"version\": 1", "\"version\": 2")).err())
                .contains("needs a newer twinq");
        assertThat(report("").err()).contains("is empty");
        assertThat(report(PAGE, "--to", "1min").err()).contains("subfolders");
        assertThat(folder.resolve("report.html")).doesNotExist();
    }
}

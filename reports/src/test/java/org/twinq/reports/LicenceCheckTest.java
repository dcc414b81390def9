package org.twinq.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LicenceCheckTest {
    @Test
    void aLibraryNeedsTheTextItselfAndNotAPointerToIt(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("THIRD-PARTY.txt"), """
                Lists of 4 third-party dependencies.
                     (The (New) BSD License) One (org.example:whole:1.0 - https://example.org)
                     (BSD) Two (org.example:pointer:1.0 - https://example.org)
                     (MIT) Apache 2 tools (org.example:bare:1.0 - no url defined)
                     (Apache-2.0) Four (org.example:apache:1.0 - https://example.org)
                """);
        Files.writeString(
                Files.createDirectory(folder.resolve("whole")).resolve("LICENSE"), "Redistribution and use\nin source");
        Files.writeString(Files.createDirectory(folder.resolve("pointer")).resolve("LICENSE"), "See the BSD License.");
        assertThat(LicenceCheck.missing(folder)).containsExactly("pointer", "bare", "apache");
        Files.writeString(folder.resolve("Apache-2.0.txt"), "");
        assertThat(LicenceCheck.missing(folder)).containsExactly("pointer", "bare");
    }
}

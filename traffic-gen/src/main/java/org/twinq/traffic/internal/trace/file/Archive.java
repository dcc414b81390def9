package org.twinq.traffic.internal.trace.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ChecksumInputStream;
import org.twinq.core.internal.text.Spelling;

/** A zip file. */
final class Archive {

    private Archive() {}

    /** The names of its files, without those that macOS adds. */
    static List<String> entries(Path file) throws IOException {
        try (ZipFile zip = open(file)) {
            return Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipArchiveEntry::getName)
                    .filter(name -> !name.matches("__MACOSX/.*|(.*/)?\\.DS_Store"))
                    .toList();
        }
    }

    static InputStream read(Path file, String name) throws IOException {
        ZipFile zip = open(file);
        try {
            return new Unpacked(checked(zip, zip.getEntry(name)), Files.size(file), zip);
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw new IOException(
                    Spelling.quote(name) + " is encrypted, damaged or packed in a rare way; unpack it first", e);
        }
    }

    /** Commons Compress leaves the checksum to its caller. */
    private static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        return ChecksumInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(entry.getSize())
                .get();
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            return ZipFile.builder().setPath(file).get();
        } catch (IOException | RuntimeException e) {
            throw new IOException("the zip file is damaged or cut off", e);
        }
    }
}

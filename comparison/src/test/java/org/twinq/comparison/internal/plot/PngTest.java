package org.twinq.comparison.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.twinq.core.Seeds;

class PngTest {
    @Test
    void imageIoReadsBackEveryPixel() throws IOException {
        UniformRandomProvider random = Seeds.generator(1);
        BufferedImage image = new BufferedImage(37, 20, BufferedImage.TYPE_3BYTE_BGR);
        for (int dot = 0; dot < 200; dot++) {
            image.setRGB(
                    random.nextInt(37),
                    random.nextInt(12),
                    random.nextInt() & (random.nextBoolean() ? 0xffffff : 0xff0001));
        }

        assertThat(ImageIO.read(new ByteArrayInputStream(Png.of(image))).getRGB(0, 0, 37, 20, null, 0, 37))
                .isEqualTo(image.getRGB(0, 0, 37, 20, null, 0, 37));
    }
}

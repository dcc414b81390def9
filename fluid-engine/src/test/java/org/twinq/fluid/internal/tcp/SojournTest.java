package org.twinq.fluid.internal.tcp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SojournTest {
    private final Sojourn sojourn = new Sojourn();

    private double afterASecond(double backlog, double sent) {
        return sojourn.advance(new DropLaw.Load(1, backlog, 1, sent, 0, 0));
    }

    /** Four bits enter each second for two seconds. Two leave each second, but none in the third. */
    @Test
    void isTheAgeOfTheLastBitThatLeft() {
        assertThat(new double[] {
                    afterASecond(0, 0),
                    afterASecond(2, 2),
                    afterASecond(4, 4),
                    afterASecond(4, 4),
                    afterASecond(2, 6),
                    afterASecond(0, 8)
                })
                .containsExactly(0, 0.5, 1, 1, 2.5, 0);
    }
}

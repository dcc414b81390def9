package org.twinq.reports.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;

class ClaimTest {
    private static final Statement SAID = Statement.of("1", "", "");

    /** Logs of 0, 1 and 2 give a prediction interval of 1 ± 4.303 × √(4/3), which ends at 391. */
    private static final Estimate RUNS = new Estimate(new double[] {1, Math.E, Math.E * Math.E});

    @ParameterizedTest
    @CsvSource({"380,REPRODUCED", "400.0,NOT_REPRODUCED", "4e2,REPRODUCED", "0.010,NOT_REPRODUCED"})
    void aNumberIsJudgedAgainstTheSpreadOfSingleRunsToItsPrintedDigits(String printed, Claim.Verdict verdict) {
        assertThat(SAID.number(printed, Measure.NUMBER, RUNS).verdict()).isEqualTo(verdict);
    }

    @Test
    void aTrendNeedsASlopeThatTheRunsAgreeOn() {
        Function<double[], Claim.Verdict> rising = ends -> SAID.trend(
                        true,
                        Measure.NUMBER,
                        new double[] {0, 1},
                        List.of(new Estimate(new double[3]), new Estimate(ends)))
                .verdict();
        assertThat(Stream.of(new double[] {1, 1.1, 0.9}, new double[] {3, -1, 1}, new double[] {-1, -1.1, -0.9})
                        .map(rising))
                .containsExactly(Claim.Verdict.REPRODUCED, Claim.Verdict.NOT_REPRODUCED, Claim.Verdict.NOT_REPRODUCED);
    }

    @Test
    void onlyTheSourcesOwnNumbersMakeItInconsistent() {
        Claim claim = SAID.about("10", Measure.NUMBER, RUNS);
        assertThat(claim.unlessContradicted(10, 9.5, "").verdict()).isEqualTo(Claim.Verdict.NOT_REPRODUCED);
        assertThat(claim.unlessContradicted(10, 8, "").verdict()).isEqualTo(Claim.Verdict.INCONSISTENT);
    }

    /** The gaps of 1, 1.1 and 0.9 have a margin of 0.25, and those of 3, -1 and 1 one of 5. */
    @Test
    void withoutANumberTheLeadOverTheControlMustBeClearOfTheNoise() {
        Estimate control = new Estimate(new double[] {10, 20, 30});
        Estimate steady = new Estimate(new double[] {11, 21.1, 30.9});

        assertThat(Stream.of(
                        SAID.above("", Measure.NUMBER, steady, control, ""),
                        SAID.below("", Measure.NUMBER, steady, control, ""),
                        SAID.above("", Measure.NUMBER, new Estimate(new double[] {13, 19, 31}), control, "")))
                .extracting(Claim::verdict)
                .containsExactly(Claim.Verdict.REPRODUCED, Claim.Verdict.NOT_REPRODUCED, Claim.Verdict.NOT_REPRODUCED);
    }

    @ParameterizedTest
    @CsvSource({"2,2.4,REPRODUCED", "2.0,2.4,NOT_REPRODUCED", "2.0,2.2,REPRODUCED"})
    void anApproximateNumberIsNoMorePreciseThanItsDigits(String printed, double ours, Claim.Verdict verdict) {
        assertThat(SAID.about(printed, Measure.NUMBER, Claim.exactly(ours)).verdict())
                .isEqualTo(verdict);
    }
}

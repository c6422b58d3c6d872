package org.sbop.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.model.Time;

/** The resource allocation forecast. */
class ForecastTest {
    private static SmallHall hall(String crane, int forecastMinutes, String urgentDue) {
        SmallHall small = new SmallHall("""
                resources: [{id: crane, %s}, {id: fitter}]
                activities:
                  - {product: urgent, id: prepare, duration: 30m, needs: {fitter: 1}}
                  - {product: urgent, id: lift, after: [prepare], duration: 1h, needs: {crane: 1}}
                  - {product: stock, id: lift, duration: 8h, needs: {crane: 1}}
                orders: [{id: U, product: urgent, due: %s}, {id: S, product: stock, due: 2027-03-02 00:00}]
                """.formatted(crane, urgentDue)).rule("EDD");
        small.plan.setForecast(60 * forecastMinutes);
        return small;
    }

    @ParameterizedTest
    @CsvSource({"count: 1", "skills: {hoist: 0.5}"})
    void unitsAreKeptForASuccessorThatOutranksWhatIsReady(String crane) {
        assertThat(hall(crane, 30, "2027-03-01 01:30").start("U/lift")).isEqualTo(0.5);
        assertThat(hall(crane, 30, "2027-03-01 01:30").start("S/lift")).isEqualTo(1.5);
    }

    @Test
    void nothingIsKeptBeyondTheWindow() {
        assertThat(hall("count: 1", 29, "2027-03-01 01:30").start("S/lift")).isZero();
    }

    @Test
    void nothingIsKeptForASuccessorThatOnlyTies() {
        assertThat(hall("count: 1", 60, "2027-03-02 00:00").start("S/lift")).isZero();
    }

    @Test
    void aUnitThatComesFreeInTimeSparesAnIdleOne() {
        SmallHall small = new SmallHall("""
                resources: [{id: fitters, count: 2}]
                activities:
                  - {product: urgent, id: a, duration: 30m, needs: {fitters: 1}}
                  - {product: urgent, id: b, after: [a], duration: 1h, needs: {fitters: 1}}
                  - {product: stock, id: a, duration: 8h, needs: {fitters: 1}}
                orders: [{id: U, product: urgent, due: 2027-03-01 02:00}, {id: S, product: stock, due: 2027-03-02 00:00}]
                """).rule("EDD");
        small.plan.setForecast(Time.HOUR);
        assertThat(small.start("S/a")).isZero();
        assertThat(small.end("U/b")).isEqualTo(1.5);
    }
}

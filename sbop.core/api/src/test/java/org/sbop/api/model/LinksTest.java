package org.sbop.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksTest {
    /** A task of 10 s starts at 0, and one of 4 s must end by 100. They are linked with a lag of 3 s. */
    @ParameterizedTest
    @CsvSource({"FINISH_START, 13, 83", "START_START, 3, 93", "FINISH_FINISH, 9, 87", "START_FINISH, 0, 97"})
    void eachTypeTiesItsOwnPoints(Links.Type type, int earliestOfSecond, int latestOfFirst) {
        Links links = new Links(2, List.of(new Links.Link(0, 1, type, 3)));
        int[] lengths = {10, 4};
        int[] starts = new int[2];

        links.backward(0, 2, lengths, starts, new int[] {Time.NONE, 100});

        assertThat(links.heads(lengths)).containsExactly(0, earliestOfSecond);
        assertThat(starts).containsExactly(latestOfFirst, 96);
    }

    @Test
    void aSkippedTaskBreaksTheChain() {
        Links links = new Links(
                3,
                List.of(
                        new Links.Link(0, 1, Links.Type.FINISH_START, 5),
                        new Links.Link(1, 2, Links.Type.START_START, 5)));
        int[] lengths = {10, Links.SKIPPED, 4};
        int[] starts = {0, 0, 1};
        int[] ends = new int[3];

        links.forward(0, 3, lengths, starts, ends);
        assertThat(ends[2]).isEqualTo(5);

        ends = new int[] {Time.NONE, 50, 100};
        links.backward(0, 3, lengths, starts, ends);
        assertThat(starts).containsExactly(Time.NONE, Time.NONE, 96);
    }

    @Property(seed = "1", tries = 200)
    void bothPassesKeepEveryLinkAndFindTheSameLongestPath(@ForAll long seed) {
        Random random = new Random(seed);
        int[] lengths = random.ints(12, 0, 50).toArray();
        List<Links.Link> all = new ArrayList<>();
        for (int link = 0; link < 20; link++) {
            int to = 1 + random.nextInt(lengths.length - 1);
            all.add(new Links.Link(
                    random.nextInt(to), to, Links.Type.values()[random.nextInt(4)], random.nextInt(30) - 10));
        }
        Links links = new Links(lengths.length, all);
        int[] heads = links.heads(lengths);
        int[] tails = links.tails(lengths);

        for (Links.Link link : all) {
            int from = link.from();
            int length = lengths[link.to()];
            assertThat(heads[link.to()])
                    .isGreaterThanOrEqualTo(link.earliestStart(heads[from], heads[from] + lengths[from], length));
            assertThat(-tails[link.to()])
                    .isGreaterThanOrEqualTo(link.earliestStart(-tails[from], lengths[from] - tails[from], length));
        }
        assertThat(IntStream.range(0, lengths.length)
                        .map(task -> heads[task] + lengths[task])
                        .max())
                .isEqualTo(Arrays.stream(tails).max());
    }
}

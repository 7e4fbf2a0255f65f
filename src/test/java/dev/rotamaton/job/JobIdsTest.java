package dev.rotamaton.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JobIdsTest {
    @Test
    void idsAreUuidsThatSortInOrderOfCreation() {
        List<String> ids = Stream.generate(JobIds::next).limit(10_000).toList();

        assertThat(ids).isSorted().doesNotHaveDuplicates().allMatch(JobIds::isWellFormed);
        assertThat(ids).map(UUID::fromString).allMatch(id -> id.version() == 7 && id.variant() == 2);
    }
}

package dev.rotamaton.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

class ApiKeysTest {
    @Test
    void aKeyBelongsToItsOwnerAndNothingNearItDoes() {
        ApiKeys keys = keys("rotamaton.api-keys", "north:secret-1, north:secret:2,secret-3");

        assertThat(keys.ownerOf("secret-1")).contains("north");
        assertThat(keys.ownerOf("secret:2")).contains("north");
        assertThat(keys.ownerOf("secret-3")).contains("default");
        assertThat(List.of("", "secret-", "secret-11", "SECRET-1", "north", "north:secret-1"))
                .allMatch(guess -> keys.ownerOf(guess).isEmpty());
    }

    @Test
    void keysComeFromTheEnvironmentWhereAnEmptyValueIsNone() {
        assertThat(fromVariable("a:secret-1,b:secret-2").ownerOf("secret-2")).contains("b");
        assertThat(fromVariable("").isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rotamaton.api-keys | a:secret,b: | Entry 2",
                "rotamaton.api-keys | :secret | owner",
                "rotamaton.api-keys | a b:secret | owner",
                "rotamaton.api-keys | a:secret key | without spaces",
                "rotamaton.api-keys | a:secret,b:secret | repeats",
                "rotamaton.api-keys | a:${secret} | not set",
                "rotamaton.api-keys[0].a | secret | not a list",
                "rotamaton.api-keys[1] | a:secret | not a list",
                "rotamaton.api-keys.a | secret | not a list"
            })
    void aWrongSettingIsRefusedWithoutQuotingIt(String name, String value, String advice) {
        assertThatThrownBy(() -> keys(name, value))
                .isInstanceOf(AccessSettingsException.class)
                .hasMessageContaining(advice)
                .hasMessageNotContaining("secret")
                .hasNoCause();
    }

    private static ApiKeys keys(String name, String value) {
        var environment = new MockEnvironment().withProperty(name, value);
        ConfigurationPropertySources.attach(environment);
        return ApiKeys.of(environment);
    }

    private static ApiKeys fromVariable(String value) {
        var environment = new MockEnvironment();
        environment
                .getPropertySources()
                .addFirst(new SystemEnvironmentPropertySource(
                        StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
                        Map.of("ROTAMATON_API_KEYS", value)));
        ConfigurationPropertySources.attach(environment);
        return ApiKeys.of(environment);
    }
}

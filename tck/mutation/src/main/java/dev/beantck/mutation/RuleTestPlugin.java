package dev.beantck.mutation;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.help.PitHelpError;
import org.pitest.testapi.Configuration;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.testapi.TestPluginFactory;
import org.pitest.testapi.TestSuiteFinder;
import org.pitest.testapi.TestUnitFinder;

/** Offers the rules to PIT as a test framework, in the JVMs that PIT starts. */
public final class RuleTestPlugin implements TestPluginFactory, Configuration {

    @Override
    public TestUnitFinder testUnitFinder() {
        return (type, listener) -> type == RuleTests.class ? new RuleTests().all() : List.of();
    }

    @Override
    public TestSuiteFinder testSuiteFinder() {
        return type -> List.of();
    }

    @Override
    public Optional<PitHelpError> verifyEnvironment() {
        return Optional.empty();
    }

    @Override
    public Configuration createTestFrameworkConfiguration(
            TestGroupConfig groups,
            ClassByteArraySource classes,
            Collection<String> runners,
            Collection<String> tests) {
        return this;
    }

    @Override
    public String name() {
        return "beantck";
    }

    @Override
    public String description() {
        return "One test for each rule";
    }
}

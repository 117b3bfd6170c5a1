package dev.beantck.core.internal.verdict;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Words;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/** Spring's names for the words of traces and of the adapter API. */
public final class SpringTerms {
    private static final ResourceBundle TERMS =
            ResourceBundle.getBundle(SpringTerms.class.getPackageName() + ".spring-terms", Locale.ROOT);

    private SpringTerms() {}

    /** As in {@code @PostConstruct (Hook.POST_CONSTRUCT)}, with commas between them. */
    public static String ofMissing(List<String> missing) {
        return missing.stream()
                .map(constant ->
                        TERMS.containsKey(constant) ? TERMS.getString(constant) + " (" + constant + ")" : constant)
                .collect(Collectors.joining(", "));
    }

    /** For the name of a call in a trace, or a kind of injection; any other word stays as it is. */
    static String ofWord(String word) {
        String key = Words.all(Hook.class).contains(word)
                ? "Hook." + Words.constant(Hook.class, word).name()
                : word;
        return TERMS.containsKey(key) ? TERMS.getString(key) : word;
    }
}

package dev.beantck.core.internal.verdict;

import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Words;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/** Spring's names for the words of traces and of the adapter API. */
public final class SpringTerms {
    private static final Map<String, String> TERMS = terms();

    private SpringTerms() {}

    /** As in {@code @PostConstruct (Hook.POST_CONSTRUCT)}, with commas between them. */
    public static String ofMissing(List<String> missing) {
        return missing.stream()
                .map(constant -> TERMS.containsKey(constant) ? TERMS.get(constant) + " (" + constant + ")" : constant)
                .collect(Collectors.joining(", "));
    }

    /** For the name of a call in a trace, or a kind of injection; any other word stays as it is. */
    static String ofWord(String word) {
        return Words.all(Hook.class).contains(word)
                ? Words.constant(Hook.class, word).springTerm()
                : TERMS.getOrDefault(word, word);
    }

    private static Map<String, String> terms() {
        Map<String, String> terms = new HashMap<>();
        ResourceBundle others =
                ResourceBundle.getBundle(SpringTerms.class.getPackageName() + ".spring-terms", Locale.ROOT);
        others.keySet().forEach(key -> terms.put(key, others.getString(key)));
        EnumSet.allOf(Hook.class).forEach(hook -> terms.put("Hook." + hook, hook.springTerm()));
        EnumSet.allOf(Feature.class).forEach(feature -> terms.put("Feature." + feature, feature.springTerm()));
        return terms;
    }
}

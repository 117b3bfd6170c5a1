package dev.beantck.cli.internal.explore.finding;

import dev.beantck.cli.internal.explore.compare.Comparison;
import dev.beantck.cli.internal.explore.compare.Symptom;
import dev.beantck.cli.internal.explore.shrink.Ingredients;
import dev.beantck.cli.internal.explore.shrink.Shrinking;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Groups differences, and decides which are worth shrinking. A difference is taken for a duplicate if one with its
 * symptom has shrunk to a finding whose ingredients it all has. The others are shrunk, but ever fewer of them while
 * their symptom leads to nothing new. So a common difference costs little, and hides neither another symptom nor
 * another cause of the same one.
 */
public final class Findings {
    /** A group of differences, shown by the smallest. */
    public static final class Finding {
        public final String name;
        public final Symptom symptom;
        final Ingredients ingredients;
        public Comparison smallest;
        public int scenarios = 1;

        private Finding(int number, Comparison shrunk) {
            this.symptom = Symptom.of(shrunk);
            this.name = String.format(Locale.ROOT, "%03d-%s", number, symptom.slug());
            this.ingredients = Ingredients.of(shrunk.scenario());
            this.smallest = shrunk;
        }
    }

    /** What has become of the differences that showed one symptom before shrinking. */
    private static final class Lead {
        final Set<Finding> ledTo = new LinkedHashSet<>();
        int unexplainedSinceNews;
    }

    /** After so many, only the 4th, 8th, 16th and so on are shrunk. */
    private static final int SHRUNK_IN_A_ROW = 3;

    private final List<Finding> findings = new ArrayList<>();
    private final Map<Symptom, Lead> leads = new HashMap<>();

    /** Counts the difference, and says whether to shrink it. */
    public boolean wants(Comparison difference) {
        Lead lead = leadOf(difference);
        Ingredients ingredients = Ingredients.of(difference.scenario());
        for (Finding finding : lead.ledTo) {
            if (finding.ingredients.areAllIn(ingredients)) {
                finding.scenarios++;
                return false;
            }
        }
        int count = ++lead.unexplainedSinceNews;
        return count <= SHRUNK_IN_A_ROW || Integer.bitCount(count) == 1;
    }

    /** Gives the finding if it is new, or now has a smaller scenario. */
    public Optional<Finding> add(Comparison original, Comparison shrunk) {
        Lead lead = leadOf(original);
        Finding fresh = new Finding(findings.size() + 1, shrunk);
        for (Finding known : findings) {
            if (known.symptom.equals(fresh.symptom) && known.ingredients.equals(fresh.ingredients)) {
                lead.ledTo.add(known);
                known.scenarios++;
                if (Shrinking.size(shrunk) >= Shrinking.size(known.smallest)) {
                    return Optional.empty();
                }
                known.smallest = shrunk;
                return Optional.of(known);
            }
        }
        findings.add(fresh);
        lead.ledTo.add(fresh);
        lead.unexplainedSinceNews = 0;
        return Optional.of(fresh);
    }

    public List<Finding> all() {
        return List.copyOf(findings);
    }

    private Lead leadOf(Comparison difference) {
        return leads.computeIfAbsent(Symptom.of(difference), symptom -> new Lead());
    }
}

package dev.beantck.cli.internal.options;

import dev.beantck.fixtures.internal.text.InputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One of several equal parts of the rules, counted from 1. */
record Shard(int index, int count) {
    private static final Pattern FORM = Pattern.compile("([1-9][0-9]{0,5})/([1-9][0-9]{0,5})");

    static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new InputException("--shard " + text + ": write I/N with I from 1 to N, as in 2/4");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Deals the items out in turn, so that slow neighbours land in different shards. */
    <T> List<T> of(List<T> items) {
        if (index > items.size()) {
            throw new InputException(
                    "shard " + index + "/" + count + " is empty: there are only " + items.size() + " rules");
        }
        return IntStream.range(0, items.size())
                .filter(i -> i % count == index - 1)
                .mapToObj(items::get)
                .toList();
    }
}

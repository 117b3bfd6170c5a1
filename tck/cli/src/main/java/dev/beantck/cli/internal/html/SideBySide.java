package dev.beantck.cli.internal.html;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import dev.beantck.fixtures.internal.model.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Two traces in two columns, with equal lines at the same height. */
final class SideBySide {
    private static final boolean WITH_EQUAL_PARTS = true;

    record Line(Optional<String> left, Optional<String> right, boolean changed) {}

    private SideBySide() {}

    static List<Line> of(Trace left, Trace right) {
        List<Line> lines = new ArrayList<>();
        for (AbstractDelta<String> part :
                DiffUtils.diff(left.lines(), right.lines(), WITH_EQUAL_PARTS).getDeltas()) {
            List<String> lefts = part.getSource().getLines();
            List<String> rights = part.getTarget().getLines();
            for (int i = 0; i < Math.max(lefts.size(), rights.size()); i++) {
                lines.add(new Line(at(lefts, i), at(rights, i), part.getType() != DeltaType.EQUAL));
            }
        }
        return lines;
    }

    private static Optional<String> at(List<String> lines, int index) {
        return index < lines.size() ? Optional.of(lines.get(index)) : Optional.empty();
    }
}

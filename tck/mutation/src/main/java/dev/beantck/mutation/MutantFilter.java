package dev.beantck.mutation;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.mutationtest.build.InterceptorParameters;
import org.pitest.mutationtest.build.InterceptorType;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.build.MutationInterceptorFactory;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.plugin.Feature;

/** Keeps the wanted mutants, unless they lie in a block such as {@code if (logger.isDebugEnabled()) {...}}. */
final class MutantFilter implements MutationInterceptorFactory, MutationInterceptor {

    private final Predicate<MutationDetails> wanted;
    private @Nullable ClassTree current;

    MutantFilter(Predicate<MutationDetails> wanted) {
        this.wanted = wanted;
    }

    @Override
    public Collection<MutationDetails> intercept(Collection<MutationDetails> mutants, Mutater mutater) {
        return mutants.stream()
                .filter(wanted)
                .filter(mutant -> !buildsLogMessage(mutant))
                .toList();
    }

    private boolean buildsLogMessage(MutationDetails mutant) {
        List<AbstractInsnNode> code = Objects.requireNonNull(current)
                .method(mutant.getId().getLocation())
                .orElseThrow()
                .instructions();
        int position = mutant.getInstructionIndex();
        return code.subList(0, position).stream()
                .anyMatch(instruction -> instruction instanceof MethodInsnNode call
                        && call.owner.endsWith("/logging/Log")
                        && call.getNext() instanceof JumpInsnNode skip
                        && skip.getOpcode() == Opcodes.IFEQ
                        && code.indexOf(skip.label) > position);
    }

    @Override
    public void begin(ClassTree mutated) {
        current = mutated;
    }

    @Override
    public void end() {
        current = null;
    }

    @Override
    public InterceptorType type() {
        return InterceptorType.FILTER;
    }

    @Override
    public MutationInterceptor createInterceptor(InterceptorParameters parameters) {
        return this;
    }

    /** Last, because PIT's own filters must see all the copies of a finally block to count them as one. */
    @Override
    public Feature provides() {
        return Feature.named("selection").withOnByDefault(true).withOrder(Integer.MAX_VALUE);
    }

    @Override
    public String description() {
        return "The wanted mutants";
    }
}

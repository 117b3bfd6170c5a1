package dev.beantck.app.internal.pitfalls;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/**
 * The classes that a method returns, as far as its own code shows. ArchUnit knows what a method constructs but not what
 * becomes of it, and would take a delegate for the result. So this follows the top of the operand stack: from a call,
 * through variables and conditional expressions, to a return.
 */
final class ReturnedTypes extends MethodVisitor {

    private final Set<String> returned = new HashSet<>();
    private final Map<Integer, Set<String>> variables = new HashMap<>();
    private final Map<Label, Set<String>> jumps = new HashMap<>();
    private Set<String> top = Set.of();

    private ReturnedTypes() {
        super(SpringAsmInfo.ASM_VERSION);
    }

    static Stream<JavaClass> of(JavaMethod method) {
        ReturnedTypes types = new ReturnedTypes();
        method.getOwner().getSource().ifPresent(source -> {
            try (InputStream classFile = source.getUri().toURL().openStream()) {
                new ClassReader(classFile).accept(types.visitorOf(method), ClassReader.SKIP_DEBUG);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + source.getUri(), e);
            }
        });
        return method.getCallsFromSelf().stream()
                .flatMap(call ->
                        Stream.of(call.getTargetOwner(), call.getTarget().getRawReturnType()))
                .filter(type -> types.returned.contains(type.getName()))
                .distinct();
    }

    private ClassVisitor visitorOf(JavaMethod method) {
        return new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                return name.equals(method.getName()) && descriptor.equals(method.getDescriptor())
                        ? ReturnedTypes.this
                        : null;
            }
        };
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        Type result = name.equals("<init>") ? Type.getObjectType(owner) : Type.getReturnType(descriptor);
        top = Set.of(result.getClassName());
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
        if (opcode == Opcodes.ASTORE) {
            variables.put(variable, top);
        }
        top = opcode == Opcodes.ALOAD ? variables.getOrDefault(variable, Set.of()) : Set.of();
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        if (opcode == Opcodes.GOTO) {
            jumps.computeIfAbsent(target, label -> new HashSet<>()).addAll(top);
        }
        top = Set.of();
    }

    @Override
    public void visitLabel(Label label) {
        top = new HashSet<>(top);
        top.addAll(jumps.getOrDefault(label, Set.of()));
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode == Opcodes.ARETURN) {
            returned.addAll(top);
        }
        top = Set.of();
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        top = Set.of(Type.getType(descriptor).getClassName());
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        top = Set.of();
    }
}

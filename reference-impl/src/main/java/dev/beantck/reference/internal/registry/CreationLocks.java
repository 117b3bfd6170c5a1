package dev.beantck.reference.internal.registry;

import dev.beantck.reference.ContainerException.CreationFailed;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets one thread at a time create each bean. Threads that create different beans do not hold each other up. */
public final class CreationLocks {
    private final Map<String, Thread> holders = new HashMap<>();
    private final Map<Thread, String> waiting = new HashMap<>();

    /** Waits for the lock. Returns false if the wait could never end, which is what a circular reference is. */
    public synchronized boolean acquire(String name) {
        Thread self = Thread.currentThread();
        try {
            while (!tryAcquire(name)) {
                if (waitsFor(name, self)) {
                    return false;
                }
                waiting.put(self, name);
                wait();
            }
            return true;
        } catch (InterruptedException interruption) {
            self.interrupt();
            throw new CreationFailed(name, "interrupted while another thread was creating it", interruption);
        } finally {
            waiting.remove(self);
        }
    }

    /** Takes the lock only if no thread has it, not even this one. */
    public synchronized boolean tryAcquire(String name) {
        return holders.putIfAbsent(name, Thread.currentThread()) == null;
    }

    public @Nullable Object releaseAfter(String name, Supplier<@Nullable Object> work) {
        try {
            return work.get();
        } finally {
            release(name);
        }
    }

    synchronized void release(String name) {
        holders.remove(name);
        notifyAll();
    }

    public synchronized boolean isHeld(String name) {
        return holders.containsKey(name);
    }

    private boolean waitsFor(@Nullable String name, Thread thread) {
        Thread holder = holders.get(name);
        return holder != null && (holder.equals(thread) || waitsFor(waiting.get(holder), thread));
    }
}

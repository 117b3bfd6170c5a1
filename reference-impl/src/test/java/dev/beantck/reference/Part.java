package dev.beantck.reference;

import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.callback.Disposable;
import dev.beantck.reference.callback.Initializing;
import java.util.List;

/** A bean that writes each of its callbacks into a log. */
public class Part implements Aware.OfName, Initializing, Disposable {
    private final List<String> log;
    String name;
    Object partner;

    public Part(List<String> log) {
        this.log = log;
    }

    static Definition definition(List<String> log) {
        return Definition.of(Part.class).argument(log);
    }

    public void setPartner(Object partner) {
        this.partner = partner;
    }

    @Override
    public void setBeanName(String name) {
        this.name = name;
    }

    @Override
    public void initialize() {
        log.add("initialize " + name);
    }

    void open() {
        log.add("open " + name);
    }

    @Override
    public void dispose() {
        log.add("dispose " + name);
    }
}

package org.twinq.des.internal.link;

/** Places for packets, of one link or shared by a router's links. */
public class Places {
    private final double limit;
    private long taken;

    /** @param limit infinite for none */
    public Places(double limit) {
        this.limit = limit;
    }

    final boolean areFull() {
        return taken >= limit;
    }

    protected final long taken() {
        return taken;
    }

    public void change(double time, int by) {
        taken += by;
    }
}

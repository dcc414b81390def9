package org.twinq.des.internal;

/** Places for packets, of one link or shared by a router's links. */
class Places {
    private final double limit;
    private long taken;

    /** @param limit infinite for none */
    Places(double limit) {
        this.limit = limit;
    }

    final boolean areFull() {
        return taken >= limit;
    }

    final long taken() {
        return taken;
    }

    void change(double time, int by) {
        taken += by;
    }
}

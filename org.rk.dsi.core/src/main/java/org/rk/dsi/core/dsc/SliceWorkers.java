package org.rk.dsi.core.dsc;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.picture.Picture;

/**
 * Codes the slices of a picture on all processors. Slices share nothing, so the result never depends on the order.
 *
 * <p>Without a whole picture, each thread takes a row of slices at a time into a band of its own, and reads or writes
 * that while the others code.
 */
abstract class SliceWorkers implements Runnable {
    private static final int LISTED_FAULTS = 20;

    private final CodecSetup setup;
    private final @Nullable Picture whole;
    private final int slicesPerTurn;
    private final Object taking = new Object();
    private final TreeMap<Integer, String> firstFaults = new TreeMap<>();
    private int nextToTake;
    private int nextToDeliver;
    private int faultCount;
    private volatile @Nullable Throwable failure;

    SliceWorkers(CodecSetup setup, @Nullable Picture whole) {
        this.setup = setup;
        this.whole = whole;
        slicesPerTurn = whole == null ? setup.slicesPerRow : 1;
    }

    /** Bands keep every processor busy only if there are enough of them. */
    static boolean suitsBands(CodecSetup setup) {
        return setup.sliceCount / setup.slicesPerRow >= 2 * Runtime.getRuntime().availableProcessors();
    }

    /** Called by each thread for itself, which also keeps the coders' state on separate cache lines. */
    abstract SliceCoder newCoder(Picture pixels);

    /** Called before each band is coded, from the top one down. */
    void fill(Picture band, int rows) throws IOException {}

    /** Called after a band is coded, in any order; {@link #awaitTurn} puts the calls in order. */
    void deliver(Picture band, int firstSlice) throws IOException {}

    /** Returns what went wrong, one message a slice, in the order of the slices; a long list ends with a count. */
    final List<String> codeAll() {
        int processors = Math.min(setup.sliceCount, Runtime.getRuntime().availableProcessors());
        List<Thread> threads = new ArrayList<>();
        for (int i = 1; i < processors; i++) {
            threads.add(new Thread(this, "dsc-slices"));
        }
        for (Thread thread : threads) {
            thread.start();
        }
        run();
        for (Thread thread : threads) {
            join(thread);
        }
        if (failure instanceof IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        List<String> faults = new ArrayList<>(firstFaults.values());
        if (faultCount > faults.size()) {
            faults.add("and " + (faultCount - faults.size()) + " more slices");
        }
        return faults;
    }

    @Override
    public final void run() {
        try {
            Picture pixels = whole == null ? new Picture(setup.picWidth, setup.sliceHeight, setup.depth) : whole;
            SliceCoder coder = newCoder(pixels);
            for (int first = take(pixels); first < setup.sliceCount; first = take(pixels)) {
                for (int slice = first; slice < first + slicesPerTurn; slice++) {
                    String fault = coder.code(slice);
                    if (fault != null) {
                        record(slice, fault);
                    }
                }
                deliver(pixels, first);
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
    }

    /** Waits until every band above has been delivered; false if one never will be. The caller holds this object's lock. */
    final boolean awaitTurn(int firstSlice) throws InterruptedIOException {
        try {
            while (nextToDeliver != firstSlice && failure == null) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while writing the picture");
        }
        nextToDeliver += slicesPerTurn;
        notifyAll();
        return failure == null;
    }

    private int take(Picture pixels) throws IOException {
        synchronized (taking) {
            int first = failure == null ? nextToTake : setup.sliceCount;
            if (first < setup.sliceCount) {
                // Should the band be unreadable, no other thread may read on and report a later fault in its place.
                nextToTake = setup.sliceCount;
                fill(pixels, setup.visibleHeight(setup.top(first)));
                nextToTake = first + slicesPerTurn;
            }
            return first;
        }
    }

    private synchronized void record(int slice, String fault) {
        faultCount++;
        firstFaults.put(slice, fault);
        if (firstFaults.size() > LISTED_FAULTS) {
            firstFaults.pollLastEntry();
        }
    }

    private synchronized void fail(Throwable cause) {
        failure = cause;
        notifyAll();
    }

    /** A worker ends within one slice, and the result is not whole before it has. */
    private static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

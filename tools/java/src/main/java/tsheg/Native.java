package tsheg;

import java.io.IOException;

/**
 * The calls into the C++ library. A {@code long filter} is an address that {@link #build} gave, and
 * must stay allocated throughout the call: see {@link Gate}. Each {@code byte[]} is a
 * {@link Packet} or a text in UTF-8. C++ takes the constants from the header that javac makes of
 * this class.
 */
final class Native {
    // The kinds of source that a list is put together from.
    static final int LIST_FILE = 0;
    static final int LIST_BYTES = 1;
    static final int LIST_TYPED = 2;
    static final int LIST_ENTRY = 3;
    static final int LIST_STORED_ENTRY = 4;

    // What a search does.
    static final int JOB_FIND = 0;
    static final int JOB_COUNT = 1;
    static final int JOB_TALLY = 2;
    static final int JOB_MASK = 3;
    static final int JOB_KEEP = 4;
    static final int JOB_DROP = 5;
    static final int JOB_WORDS = 6;
    static final int JOB_SEGMENT = 7;

    // Where it writes.
    static final int NOWHERE = 0;
    static final int TO_STREAM = 1;
    static final int TO_PATH = 2;
    static final int IN_PLACE = 3;

    // What it tells or asks its listener.
    static final int ON_FINDING = 0;
    static final int ON_FAULT = 1;
    static final int ON_DONE = 2;
    static final int ON_OUTPUT = 3;
    static final int ON_FOUND = 4;  // the answer is null to stop
    static final int ON_INPUT = 5;  // the answer is the next piece, or null at the end
    static final int ON_HIT = 6;    // the answer is the replacement

    /** The length of the array that {@link #find} is given: enough for eight matches. */
    static final int ROOM = 1 + 3 * 8;

    /** The one way from C++ back into Java. What it throws reaches the native method's caller. */
    interface Listener {
        byte[] on(int event, byte[] packet) throws IOException;
    }

    static {
        NativeLibrary.load();
        start(Listener.class);
    }

    private Native() {}

    private static native void start(Class<Listener> listener);

    // C++ calls this to throw.
    private static void fail(byte[] message) {
        throw new TshegException(Utf8.decode(message));
    }

    static native byte[] optionNames(boolean ofFilterAlone);

    /** Throws if an option is bad, or with {@code together} if a reading contradicts itself. */
    static native void checkOptions(byte[] options, boolean together);

    static native long build(byte[] options, byte[] words, byte[] allowed, byte[] tags);

    static native void free(long filter);

    /** The number of entries, the engine, the memory and the lists' warnings. */
    static native byte[] describe(long filter);

    static native byte[] entry(long filter, int index);

    /** A whole list, as {@link StoredFilter} keeps it. */
    static native byte[] entries(long filter, boolean allowed);

    static native byte[] check(long filter);

    static native byte[] explain(long filter, byte[] text);

    static native byte[] checkText(long filter, byte[] text, byte[] reading);

    // The calls for a plain String take its length too, which saves a call back into the JVM.

    static native boolean contains(long filter, String text, int length);

    static native int count(long filter, String text, int length);

    /**
     * The number of matches and then the begin, end and entry of each, or null if there is none. If
     * they fit they are put in {@code room}, since Java makes an array much faster than JNI does.
     */
    static native int[] find(long filter, String text, int length, int[] room);

    static native String mask(long filter, String text, int length, byte[] mask, Listener replacer);

    // In the calls for UTF-8, a null reading is plain text. A row never fails for its markup.

    static native int countUtf8(long filter, byte[] text, int offset, int length, byte[] reading,
            boolean isRow, Listener warnings, boolean upToOne);

    /** The begin, end, entry and seen text of each match, or null if there is none. */
    static native byte[] findUtf8(long filter, byte[] text, int offset, int length, byte[] reading,
            boolean isRow, Listener warnings);

    /** The masked text, or null if it is unchanged. */
    static native byte[] maskUtf8(long filter, byte[] text, int offset, int length, byte[] reading,
            boolean isRow, Listener warnings, byte[] mask, Listener replacer);

    /** Reads the paths, or if they are null the listener's pieces, and gives the summary. */
    static native byte[] search(long filter, int job, byte[] reading, boolean takesFaults,
            byte[] mask, Listener replacer, int output, byte[] target, byte[] paths,
            Listener listener) throws IOException;

    /** The begin and end of each word, or of each syllable. */
    static native int[] cut(byte[] text, boolean intoWords);

    static native byte[] fromWylie(byte[] wylie);
}

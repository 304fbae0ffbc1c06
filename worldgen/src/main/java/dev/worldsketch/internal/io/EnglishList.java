package dev.worldsketch.internal.io;

import dev.worldsketch.text.Message;
import java.util.AbstractList;
import java.util.List;

/** Messages seen as their English, for API that gives strings. None is written out until it is read. */
public final class EnglishList extends AbstractList<String> {
    private final List<Message> messages;

    public EnglishList(List<? extends CharSequence> texts) {
        messages = texts.stream().map(Message::of).toList();
    }

    /** The messages behind a list of this class. Any other list's strings are the same in every language. */
    public static List<Message> messagesOf(List<String> english) {
        return (english instanceof EnglishList view ? view : new EnglishList(english)).messages;
    }

    @Override
    public String get(int index) {
        return messages.get(index).toString();
    }

    @Override
    public int size() {
        return messages.size();
    }
}

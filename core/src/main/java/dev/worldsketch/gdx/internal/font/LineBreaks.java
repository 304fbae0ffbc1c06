package dev.worldsketch.gdx.internal.font;

/** Where a line of Japanese or Chinese, which have no spaces, may be broken: the rules known as kinsoku shori. */
final class LineBreaks {
    private static final char FIRST_IDEOGRAPHIC = '\u2e80';
    private static final char LAST_IDEOGRAPHIC = '\u9fff';
    private static final char FIRST_FULL_WIDTH = '\uff00';
    private static final char LAST_FULL_WIDTH = '\uffef';

    private static final String NEVER_FIRST = "、。，．・：；？！ー々）」』】〕〉》ぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;?!)%";
    private static final String NEVER_LAST = "（「『【〔〈《(";

    private LineBreaks() {}

    static boolean isAllowedBetween(char before, char after) {
        return (isUnspaced(before) || isUnspaced(after))
                && NEVER_FIRST.indexOf(after) < 0
                && NEVER_LAST.indexOf(before) < 0;
    }

    private static boolean isUnspaced(char letter) {
        return (letter >= FIRST_IDEOGRAPHIC && letter <= LAST_IDEOGRAPHIC)
                || (letter >= FIRST_FULL_WIDTH && letter <= LAST_FULL_WIDTH);
    }
}

package dev.worldsketch.gdx.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.passes.edits.PackFamilies;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.testing.ShippedText;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.TileLayer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bundles against the source: no key is missing or unused, and every pattern fits its arguments. */
class BundlesTest {
    private static final Map<String, String> ENGLISH = ShippedText.english();
    private static final Map<String, String> GERMAN = ShippedText.german();
    private static final Pattern CALL = Pattern.compile("\\bmessage\\(\\s*\"([^\"]*)\"");
    /** Errors' keys are also passed bare, where a message is made only on failure. */
    private static final Pattern KEY = Pattern.compile(CALL.pattern() + "|\"(error\\.[\\w.]+)\"");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)[,}]");

    private static Set<Integer> placeholders(String pattern) {
        return PLACEHOLDER
                .matcher(pattern)
                .results()
                .map(found -> Integer.parseInt(found.group(1)))
                .collect(Collectors.toSet());
    }

    @Test
    void englishHasExactlyTheKeysThatTheSourceUses() {
        Set<String> used = new TreeSet<>();
        Sources.ALL
                .values()
                .forEach(source -> KEY.matcher(source)
                        .results()
                        .forEach(found -> used.add(found.group(1) != null ? found.group(1) : found.group(2))));
        assertThat(used).hasSizeGreaterThan(500);
        // On a touch screen, controls.KEY stands in for KEY; without the play screen, controls.noPlay.KEY.
        List.copyOf(used).stream()
                .flatMap(key -> List.of("controls." + key, "controls.noPlay." + key).stream())
                .filter(ENGLISH::containsKey)
                .forEach(used::add);
        assertThat(without(used, ENGLISH.keySet())).as("missing").isEmpty();
        assertThat(without(ENGLISH.keySet(), used)).as("unused").isEmpty();
    }

    @Test
    void germanHasExactlyTheEnglishKeysAndThoseOfTheGenerator() {
        Set<String> wanted = new TreeSet<>(ENGLISH.keySet());
        Generator generator = Generator.standard();
        generator
                .settings()
                .forEach(setting -> wanted.addAll(List.of(
                        setting.labelMessage().key(),
                        setting.helpMessage().key(),
                        Names.GROUP.title(setting.group()).key())));
        for (Pass pass : generator.passes()) {
            wanted.add(pass.labelMessage().key());
            pass.writes().stream()
                    .filter(BundlesTest::isMask)
                    .forEach(layer -> wanted.add(Names.LAYER.title(layer.id()).key()));
        }
        // These two run only under a policy, or after edits.
        wanted.addAll(List.of("pass.policy", "pass.edits"));
        for (TileLayer layer : TileLayer.values())
            wanted.add(Names.LAYER.title(layer.id()).key());
        assertThat(without(wanted, GERMAN.keySet())).as("missing").isEmpty();
        assertThat(without(GERMAN.keySet(), wanted)).as("unused").isEmpty();
    }

    /** Only masks are shown as overlays. */
    private static boolean isMask(Layer<?> layer) {
        try {
            return layer.cast(new Mask(1, 1)) != null;
        } catch (ClassCastException other) {
            return false;
        }
    }

    private static Set<String> without(Set<String> keys, Set<String> others) {
        return keys.stream().filter(key -> !others.contains(key)).collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void everyCallGivesTheArgumentsThatBothLanguagesShow() {
        List<String> mismatches = new ArrayList<>();
        Sources.ALL.forEach((file, source) -> {
            for (Matcher call = CALL.matcher(source); call.find(); ) {
                String key = call.group(1);
                String rest = Sources.restOfCall(source, call.end()).replaceAll(Sources.LITERAL, "");
                Set<Integer> given = IntStream.range(
                                0, rest.length() - rest.replace(",", "").length())
                        .boxed()
                        .collect(Collectors.toSet());
                for (Map<String, String> language : List.of(ENGLISH, GERMAN)) {
                    if (language.containsKey(key)
                            && !placeholders(language.get(key)).equals(given))
                        mismatches.add(file + " gives " + given.size() + " to " + key + "=" + language.get(key));
                }
            }
        });
        assertThat(mismatches).isEmpty();
    }

    @Test
    void everyPatternIsSoundAndIsFoundInItsLanguage() {
        Language german = Language.of(Locale.GERMANY);
        for (int count : new int[] {0, 1, 2}) {
            Object[] numbers = Collections.nCopies(8, count).toArray();
            ENGLISH.forEach((key, pattern) -> assertThat(
                            Message.message(key, numbers).toString())
                    .as(key)
                    .isEqualTo(Message.withEnglish(key, "broken", numbers).format(Locale.ENGLISH, any -> pattern)));
            GERMAN.keySet()
                    .forEach(key -> assertThat(german.text(Message.withEnglish(key, "broken", numbers)))
                            .as(key)
                            .isNotEqualTo("broken"));
        }
    }

    @Test
    void theShippedPacksNameEverythingInGerman() {
        for (String name : Pack.shippedNames()) {
            Pack pack = Pack.shipped(name);
            PackData data = pack.internals(PackData.class);
            List<Message> names = new ArrayList<>();
            pack.legend().biomes().forEach(biome -> names.add(Names.BIOME.title(biome.name())));
            PackFamilies.of(pack).forEach(family -> names.add(Names.BIOME.title(family.name())));
            pack.legend().tiles().forEach(tile -> names.add(Names.TILE.title(tile.name())));
            pack.structures().forEach(structure -> names.add(Names.STRUCTURE.title(structure)));
            pack.landmarks().forEach(landmark -> names.add(Names.LANDMARK.title(landmark)));
            pack.objects().forEach(object -> names.add(Names.OBJECT.title(object)));
            data.json("loot.json")
                    .orElseThrow()
                    .get("items")
                    .members()
                    .forEach(item -> names.add(Names.ITEM.title(item.name())));
            Set<String> keys = names.stream().map(Message::key).collect(Collectors.toSet());
            assertThat(without(keys, data.names(Locale.GERMAN).keySet()))
                    .as(name)
                    .isEmpty();
        }
    }
}

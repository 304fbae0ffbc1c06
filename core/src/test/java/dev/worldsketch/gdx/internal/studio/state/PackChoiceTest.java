package dev.worldsketch.gdx.internal.studio.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.board.Board;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.gdx.internal.studio.state.workshop.Design;
import dev.worldsketch.gdx.internal.studio.state.workshop.StarterDesigns;
import dev.worldsketch.gdx.internal.studio.state.workshop.StructureExport;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.save.CarriedPack;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding the pack of a save, within what the host allows. */
class PackChoiceTest {
    private static final Generator STANDARD = Generator.standard();
    private static final Generator ALIEN = STANDARD.withPack(Pack.shipped("alien"));
    private static final Recipe RECIPE = Recipe.of(Sketch.blank(8, 4)).withSize(Size.MIN);

    @TempDir
    Path folder;

    private static Optional<Pack> find(Generator hosts, Saved work) {
        return new PackChoice(hosts).search(work, hosts, List.of()).get().map(Generator::pack);
    }

    private Generator withStructure(Generator generator, String packName, String structure) throws IOException {
        Design design =
                StarterDesigns.of(Design.Model.OVERLAPPING, generator.pack().legend());
        Board board = design.newBoard();
        assertThat(board.solve(2)).isTrue();
        return new StructureExport(design, board, generator.pack())
                .entries(structure, false, 20)
                .saveIn(folder.resolve(packName), generator);
    }

    private static Saved autosaveOf(Generator generator) {
        try (Session session = new Session(generator, RECIPE, () -> {})) {
            return session.leastToRestore();
        }
    }

    private void delete(String packName) throws IOException {
        for (String file : List.of("pack.json", "structures.json", ""))
            Files.delete(folder.resolve(packName).resolve(file));
    }

    private Pack modded(String name) throws IOException {
        Path pack = Files.createDirectories(folder.resolve(name));
        Files.writeString(pack.resolve("pack.json"), """
                {"extends": "default", "tiles": {"chalk": {"like": "stone"}}}""");
        return Pack.load(pack);
    }

    @Test
    void onlyAHostWithNoChoiceOfItsOwnOrThatOptsInFreesThePack() throws IOException {
        Saved alien = Saved.of(RECIPE).madeWith(ALIEN.pack());
        assertThat(find(STANDARD, alien).map(Pack::name)).contains("alien");
        for (Generator hosts :
                List.of(STANDARD.withPack(modded("game")), STANDARD.withPolicy(Policy.shipped("sandbox")))) {
            PackChoice choice = new PackChoice(hosts);
            assertThat(choice.search(alien, hosts, List.of()).get()).isEmpty();
            assertThat(choice.allowsWorkshopIn(
                            modded("other").sources().get(0).path().orElseThrow(), hosts.pack()))
                    .isFalse();
            choice.optIn();
            Generator found = choice.search(alien, hosts, List.of()).get().orElseThrow();
            assertThat(found.pack().name()).isEqualTo("alien");
            assertThat(found.policy()).isSameAs(hosts.policy());
        }
        PackChoice game = new PackChoice(STANDARD);
        game.handOverWorlds();
        assertThat(game.isFree()).isFalse();
    }

    @Test
    void aShareCodeFindsItsPackAmongTheRecentOnes() throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("download (2)"));
        Files.writeString(elsewhere.resolve("pack.json"), "{\"name\": \"moon\", \"extends\": \"default\"}");
        Pack moon = Pack.load(elsewhere);
        Saved shared = ShareCode.of(RECIPE, STANDARD.withPack(moon)).saved();
        assertThat(find(STANDARD, shared)).isEmpty();

        PackChoice before = new PackChoice(STANDARD);
        before.recent.keepIn(folder);
        before.remember(moon);
        PackChoice restarted = new PackChoice(STANDARD);
        restarted.recent.keepIn(folder);
        assertThat(restarted.search(shared, STANDARD, List.of()).get().map(Generator::fingerprint))
                .contains(moon.fingerprint());
    }

    @Test
    void workshopStructuresOutlastTheirFolderOnAnyPack() throws IOException {
        for (Generator hosts : List.of(STANDARD, ALIEN, STANDARD.withPack(modded("game")))) {
            Generator made = withStructure(hosts, "my-pack", "Gem Vault");
            assertThat(made.pack().legend().tiles())
                    .isEqualTo(hosts.pack().legend().tiles());
            Saved work = autosaveOf(made);
            delete("my-pack");

            assertThat(work.findPack(List.of()).map(Pack::fingerprint))
                    .as("the command line")
                    .contains(made.fingerprint());
            Generator found =
                    new PackChoice(hosts).search(work, hosts, List.of()).get().orElseThrow();
            assertThat(found.fingerprint()).isEqualTo(made.fingerprint());
            assertThat(found.pack().structures()).contains("Gem Vault");
            try (Session session = new Session(hosts, RECIPE, () -> {})) {
                session.open(work, found, null, false);
                session.change(RECIPE.withSeed(2));
                assertThat(CarriedPack.in(session.leastToRestore().data())).isEqualTo(CarriedPack.in(work.data()));
            }
        }
    }

    @Test
    void aFriendsPackIsNotTakenForMineOfTheSameName() throws IOException {
        Saved friends = autosaveOf(withStructure(STANDARD, "my-pack", "theirs"));
        delete("my-pack");
        Generator mine = withStructure(STANDARD, "my-pack", "ours");
        assertThat(new PackChoice(STANDARD)
                        .search(friends, mine, List.of())
                        .get()
                        .orElseThrow()
                        .pack()
                        .structures())
                .contains("theirs")
                .doesNotContain("ours");
        assertThat(friends.findPack(List.of()).orElseThrow().structures()).contains("theirs");
    }

    @Test
    void myOwnFolderIsUsedWithWhatItHasGainedSince() throws IOException {
        Generator first = withStructure(STANDARD, "my-pack", "first");
        Saved work = autosaveOf(first);
        withStructure(first, "my-pack", "second");
        Pack found = find(STANDARD, work).orElseThrow();
        assertThat(found.structures()).contains("first", "second");
        assertThat(work.warning(found)).isPresent();
    }

    @Test
    void anOldSaveThatNamesNoPackFindsOneWithItsBiomes() {
        Saved old = Saved.of(Recipe.of(Starter.first(ALIEN.pack()).sketch()));
        assertThat(find(STANDARD, old).map(Pack::name)).contains("alien");
        assertThat(find(STANDARD, Saved.of(Recipe.of(Sketch.of(2, 2, (x, y) -> "cheese")))))
                .isEmpty();
    }

    @Test
    void aGameWithNoWorkshopTakesNoStructuresFromASave() throws IOException {
        Saved work = autosaveOf(withStructure(STANDARD, "my-pack", "hoard"));
        PackChoice game = new PackChoice(STANDARD);
        game.handOverWorlds();
        assertThat(game.search(work, STANDARD, List.of()).get()).isEmpty();
    }

    @Test
    void aSaveCarriesNothingButStructures() {
        for (String block : List.of("{ damaged", """
                {"version": 1, "packs": [{"name": "a", "structures.json": "{}", "pack.json": "{\\"tiles\\": {}}"}]}"""))
            assertThat(CarriedPack.in(NamedData.EMPTY.with(CarriedPack.DATA, block)))
                    .isEmpty();
    }
}

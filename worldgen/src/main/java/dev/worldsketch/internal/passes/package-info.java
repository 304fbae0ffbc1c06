/**
 * The built-in passes, a package for each stage. {@link dev.worldsketch.internal.passes.StandardPasses} lists them in
 * the order in which they run. Not API.
 *
 * <pre>
 * sketch     -&gt; biomes -&gt; policy -&gt; edits                                        -&gt; biome map
 * biome map  -&gt; ground -&gt; caves -&gt; liquids -&gt; spawn -&gt; structures -&gt; passages    -&gt; shape, as masks
 * shape      -&gt; materials -&gt; decor -&gt; structures (masonry) -&gt; objects -&gt; routes  -&gt; tiles and objects
 * </pre>
 */
@NullMarked
package dev.worldsketch.internal.passes;

import org.jspecify.annotations.NullMarked;

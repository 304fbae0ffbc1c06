package dev.worldsketch.gdx.internal.studio.state.sketch;

/** What a drag on the sketch does. */
public enum Tool {
    BRUSH("Brush", 'B', "Drag to paint. Right click fills."),
    FILL("Fill", 'F', "Click to fill an area."),
    LINE("Line", 'L', "Drag to draw a straight line."),
    RECTANGLE("Rectangle", 'R', "Drag to draw a filled rectangle."),
    ELLIPSE("Ellipse", 'O', "Drag to draw a filled ellipse."),
    ERASER("Eraser", 'E', "Drag over tunnels, pins or paint. What is unpainted is filled in for you."),
    PICKER("Picker", 'I', "Click to take the biome under the pointer."),
    TUNNEL("Tunnel", 'T', "Drag to dig a tunnel."),
    SPAWN("Start", 'S', "Click where the player should start."),
    STRUCTURE("Structure", 'U', "Click where a structure should stand.");

    public final String label;
    public final char key;
    public final String hint;

    Tool(String label, char key, String hint) {
        this.label = label;
        this.key = key;
        this.hint = hint;
    }

    /** Whether it paints with the chosen biome. */
    public boolean paints() {
        return ordinal() <= ELLIPSE.ordinal();
    }
}

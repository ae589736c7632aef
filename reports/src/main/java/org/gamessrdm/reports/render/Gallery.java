package org.gamessrdm.reports.render;

import java.util.List;

/**
 * A figure of pictures in rows.
 *
 * @param across the tiles in a full row
 */
public record Gallery(String name, Text caption, int across, List<Tile> tiles) implements Exhibit {
  /** One picture, or two with an arrow between them, over some lines of text. */
  public record Tile(List<Image> images, List<Text> lines) {}

  /** A PNG, and the path of its file from the report's folder. */
  public record Image(String file, byte[] png) {}
}

<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.slidestar.Slidestar</id>
  <name>Slidestar</name>
  <summary>Play, solve and study sliding puzzles</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Slidestar is a sliding-puzzle game with an optimal solver. Play boards from 2x2 to 10x10 with numbers or
      pictures, ask for a hint, or watch the shortest solution.
    </p>
    <p>
      For a class on search, it races A* heuristics side by side, grows the search tree step by step, runs
      experiments, and checks whether a heuristic of your own is admissible.
    </p>
  </description>
  <launchable type="desktop-id">org.slidestar.Slidestar.desktop</launchable>
  <provides>
    <binary>slidestar</binary>
    <binary>slidestar-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.2.0" date="2027-01-01"/>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>

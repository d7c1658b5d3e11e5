<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.etspell.etspell</id>
  <name>etspell</name>
  <summary>Write text and correct its spelling</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT AND CC-BY-SA-4.0 AND Apache-2.0 AND BSD-2-Clause AND BSD-3-Clause AND HPND-sell-variant AND LicenseRef-WordNet-3.0</project_license>
  <description>
    <p>
      A text editor that marks misspellings and wrong words as you type, and offers corrections on a right click.
      It checks plain text, markup, and Word and OpenDocument files. Your text never leaves the computer.
    </p>
    <ul>
      <li>Comes with American English, British English and Turkish</li>
      <li>Uses the Hunspell dictionaries of your system, LibreOffice and Firefox, and Voikko for Finnish</li>
      <li>Checks several languages at once</li>
      <li>Remembers your own words, and the corrections that you pick</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.etspell.etspell.desktop</launchable>
  <provides>
    <binary>etspell</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>

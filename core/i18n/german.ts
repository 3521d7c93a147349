/** The built-in texts in German. A site's `i18n/DE.json` wins over them. */
export const GERMAN: Readonly<Record<string, string>> = {
  "Cancel": "Abbrechen",
  "Close": "Schließen",
  "Language": "Sprache",
  "Loading…": "Wird geladen …",
  "Made with Topspin": "Erstellt mit Topspin",
  "Menu": "Menü",
  "Skip to content": "Zum Inhalt springen",
};

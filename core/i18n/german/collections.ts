/** What a collection says to visitors, and the captions of its derived views, in German. */
export const GERMAN_COLLECTIONS: Readonly<Record<string, string>> = {
  "All": "Alle",
  "Another record has this already": "Ein anderer Datensatz hat diesen Wert bereits",
  "Choose a record first: {label} is missing": "Wählen Sie zuerst einen Datensatz: {label} fehlt",
  "Choose at least {count}": "Wählen Sie mindestens {count}",
  "Choose at most {count}": "Wählen Sie höchstens {count}",
  "Choose from: {options}": "Wählen Sie aus: {options}",
  "Delete": "Löschen",
  "Delete this record? This cannot be undone.":
    "Diesen Datensatz löschen? Das lässt sich nicht rückgängig machen.",
  "Edit": "Bearbeiten",
  "Enter a date, such as 2026-12-31": "Geben Sie ein Datum wie 2026-12-31 ein",
  "Enter a number with fewer digits": "Geben Sie eine Zahl mit weniger Stellen ein",
  "Enter a number, such as 12.5": "Geben Sie eine Zahl wie 12.5 ein",
  "Enter a whole number": "Geben Sie eine ganze Zahl ein",
  "Enter an email address, such as name@example.com":
    "Geben Sie eine E-Mail-Adresse wie name@example.com ein",
  "Enter at least {count}": "Geben Sie mindestens {count} ein",
  "Enter at least {count} characters": "Geben Sie mindestens {count} Zeichen ein",
  "Enter at most {count}": "Geben Sie höchstens {count} ein",
  "Enter at most {count} characters": "Geben Sie höchstens {count} Zeichen ein",
  "No": "Nein",
  "Nothing was saved. Another record has the same: {labels}":
    "Nichts gespeichert. Ein anderer Datensatz hat denselben Wert: {labels}",
  "Nothing was saved. Please check: {labels}": "Nichts gespeichert. Bitte prüfen Sie: {labels}",
  "Nothing was saved. Someone else has just changed: {labels}":
    "Nichts gespeichert. Jemand anderes hat gerade geändert: {labels}",
  "Nothing was saved. The portal is being updated; try again shortly":
    "Nichts gespeichert. Das Portal wird gerade aktualisiert; versuchen Sie es gleich noch einmal",
  "Nothing was saved. {label} cannot be changed":
    "Nichts gespeichert. {label} lässt sich nicht ändern",
  "Remove unreadable characters": "Entfernen Sie die unlesbaren Zeichen",
  'Someone else changed this to "{value}"': "Jemand anderes hat dies in „{value}“ geändert",
  "Someone else emptied this": "Jemand anderes hat dies geleert",
  "The database is not available just now. Try again shortly":
    "Die Datenbank ist gerade nicht erreichbar. Versuchen Sie es gleich noch einmal",
  "There is no such record. It may have been deleted":
    "Diesen Datensatz gibt es nicht. Vielleicht wurde er gelöscht",
  "This cannot be changed": "Dies lässt sich nicht ändern",
  "Yes": "Ja",
};

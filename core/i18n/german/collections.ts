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
  "Cannot read the request: the form is incomplete, or has too many parts":
    "Die Anfrage ist nicht lesbar: Das Formular ist unvollständig oder hat zu viele Teile",
  "Choose a file": "Wählen Sie eine Datei",
  "Choose a file of at most {size}": "Wählen Sie eine Datei von höchstens {size}",
  "Choose a picture: PNG, JPEG, GIF, WebP or AVIF":
    "Wählen Sie ein Bild: PNG, JPEG, GIF, WebP oder AVIF",
  "Enter a phone number, such as +49 30 123456":
    "Geben Sie eine Telefonnummer wie +49 30 123456 ein",
  "Enter a web address, such as https://example.com":
    "Geben Sie eine Webadresse wie https://example.com ein",
  "No history is kept of these records": "Zu diesen Datensätzen wird kein Verlauf geführt",
  "Nothing was deleted. Records that you cannot see refer to it":
    "Nichts gelöscht. Datensätze, die Sie nicht sehen können, verweisen darauf",
  "Nothing was deleted. These refer to it: {records}":
    "Nichts gelöscht. Darauf verweisen: {records}",
  "Nothing was restored. A record that it refers to is gone: {label}":
    "Nichts wiederhergestellt. Ein Datensatz, auf den verwiesen wird, fehlt: {label}",
  "Nothing was restored. This field no longer takes its value: {field}":
    "Nichts wiederhergestellt. Dieses Feld nimmt seinen Wert nicht mehr an: {field}",
  "Nothing was saved. The database's disk is full":
    "Nichts gespeichert. Der Speicher der Datenbank ist voll",
  "Nothing was saved. There is such a record already":
    "Nichts gespeichert. Einen solchen Datensatz gibt es bereits",
  "Nothing was saved. This file is no longer kept: {name}":
    "Nichts gespeichert. Diese Datei wird nicht mehr aufbewahrt: {name}",
  "Nothing was saved. This record would not be one of yours":
    "Nichts gespeichert. Dieser Datensatz wäre keiner von Ihren",
  "Nothing was saved. You are not allowed to change: {label}":
    "Nichts gespeichert. Das dürfen Sie nicht ändern: {label}",
  "The portal is being updated; try again shortly":
    "Das Portal wird gerade aktualisiert; versuchen Sie es gleich noch einmal",
  "The search is too long": "Die Suche ist zu lang",
  "There is no such file": "Diese Datei gibt es nicht",
  "There is no such state. It may no longer be kept":
    "Diesen Stand gibt es nicht. Vielleicht wird er nicht mehr aufbewahrt",
  "This takes the database too long. Narrow it down, or try again later":
    "Dafür braucht die Datenbank zu lange. Grenzen Sie es ein oder versuchen Sie es später",
  "You are not allowed to change this": "Dies dürfen Sie nicht ändern",
};

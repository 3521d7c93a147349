export const FORM: Record<string, string> = {
  "Apply changes": "Änderungen übernehmen",
  "Cannot load the choices: {reason}": "Die Auswahl lässt sich nicht laden: {reason}",
  "Choose an option": "Treffen Sie eine Auswahl",
  "Deleted": "Gelöscht",
  "Enter a number": "Geben Sie eine Zahl ein",
  "Enter a whole date": "Geben Sie ein vollständiges Datum ein",
  "Enter an email address": "Geben Sie eine E-Mail-Adresse ein",
  "Enter {max} or less": "Geben Sie höchstens {max} ein",
  "Enter {min} or more": "Geben Sie mindestens {min} ein",
  "Nothing was found": "Nichts gefunden",
  "Please check the marked fields": "Bitte prüfen Sie die markierten Felder",
  "reCAPTCHA is not supported": "reCAPTCHA wird nicht unterstützt",
  "Settings": "Einstellungen",
  "The choices have changed": "Die Auswahl hat sich geändert",
  "This button does not apply to these values": "Diese Schaltfläche passt nicht zu diesen Werten",
  'To confirm, enter the password again and press "{button}".':
    "Geben Sie zur Bestätigung das Passwort erneut ein und wählen Sie „{button}“.",
};
